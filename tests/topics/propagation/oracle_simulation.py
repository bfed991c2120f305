"""Interval ends by seeded simulation, with their standard errors, for models that no family covers."""

import numpy as np

from tests.topics.propagation.oracle_model import model_function
from tests.topics.propagation.oracle_shapes import boxes, is_normal


def simulated_ends(output, p, shortest, batches=24, size=125_000, seed=2008):
    """Each end as (mean over the batches, standard error of that mean)."""
    rng, function = np.random.default_rng(seed), model_function(output.model, np, float)
    found = []
    for _ in range(batches):
        deviations = {index: _draw(term, rng, size) for index, term in enumerate(output.terms)}
        found.append(_ends(np.sort(function(output.inputs_at(deviations, float))), p, shortest))
    return [(float(end.mean()), float(end.std(ddof=1) / batches**0.5)) for end in np.transpose(found)]


def _ends(ordered, p, shortest):
    """A smooth fit to the widths places a shortest interval with far less scatter than the least width."""
    levels = np.arange(1, len(ordered) + 1) / (len(ordered) + 1)
    tail = (1 - p) / 2
    if shortest:
        tails = np.linspace(0.2, 0.8, 601) * (1 - p)
        widths = np.interp(tails + p, levels, ordered) - np.interp(tails, levels, ordered)
        least = np.argmin(np.polynomial.Polynomial.fit(tails, widths, 4)(tails))
        if least in (0, len(tails) - 1):
            raise NotImplementedError("The shortest interval is too lopsided or too flat for this method.")
        tail = tails[least]
    return np.interp([tail, tail + p], levels, ordered)


def _draw(term, rng, size):
    if widths := boxes(term):
        return sum(rng.uniform(-float(width), float(width), size) for width in widths)
    if is_normal(term):
        return rng.normal(0, term["u"], size)
    if term["distribution"] == "student_t":
        return rng.normal(0, term["u"], size) / np.sqrt(rng.chisquare(term["dof"], size) / term["dof"])
    if term["distribution"] == "arcsine":
        return term["half_width"] * np.sin(rng.uniform(0, 2 * np.pi, size))
    limit = rng.uniform(term["half_width"] - term["d"], term["half_width"] + term["d"], size)
    return rng.uniform(-limit, limit)
