"""The legitimate variants of acceptance limits and global risks, for generated cases."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import numpy as np
from scipy import special

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values

_TABLED = (0.9, 0.95, 0.975, 0.99, 0.995, 0.999)
_MOST_STEPS = 100_000
_GRIDS = ((2, 2, 2), (2, 3, 8), (8, 3, 2))
"""Steps to the smaller of u and sd, below, within and above the tolerance. The tails' errors may cancel."""


def quantile(inputs: Inputs) -> float:
    return reference.k_student(dof=inputs.get("dof", math.inf), p=2 * inputs["p"] - 1).k


def with_quantile(inputs: Inputs, q: float) -> dict[str, Any]:
    """The acceptance limits for another q, which only ever multiplies the uncertainty."""
    name = "u" if "u" in inputs else "relative_u"
    found = reference.acceptance_limits(**{**inputs, name: inputs[name] * q / quantile(inputs)})
    return {name: value for name, value in vars(found).items() if value is not None}


def tabled_quantiles(inputs: Inputs) -> Iterator[Values]:
    """Three decimals, two decimals, and the first rounded again: 1.645, 1.64 and 1.65."""
    dof = inputs.get("dof", math.inf)
    if inputs["p"] in _TABLED and (math.isinf(dof) or dof % 1 == 0):
        q = quantile(inputs)
        for tabled in (round(q, 3), round(q, 2), round(round(q, 3) + 1e-6, 2)):
            with suppress(reference.InvalidInput):  # guard bands that only just fit may overlap
                yield with_quantile(inputs, tabled)


def on_a_grid(inputs: Inputs) -> Iterator[Values]:
    """Another grid may err as far the other way."""
    true = vars(reference.global_risk(**inputs))
    for grid in _GRIDS:
        if found := _simpson(inputs, [min(inputs["u"], inputs["sd"]) / steps for steps in grid]):
            yield found
            yield {name: max(0.0, 2 * true[name] - value) for name, value in found.items()}


def _simpson(inputs: Inputs, steps: list[float]) -> dict[str, float]:
    """Nothing where no grid would serve: the density has a pole, u is tiny, or no item is accepted."""
    mean, sd, u = inputs["mean"], inputs["sd"], inputs["u"]
    gamma, shape = inputs.get("distribution") == "gamma", (mean / sd) ** 2
    start, end = (max(0, mean - 10 * sd), mean + 30 * sd) if gamma else (mean - 10 * sd, mean + 10 * sd)
    if (gamma and shape < 1) or end - start > _MOST_STEPS * max(steps):
        return {}
    lower, upper = inputs.get("lower", -math.inf), inputs.get("upper", math.inf)
    low, high = inputs.get("accept_lower", lower), inputs.get("accept_upper", upper)

    def shares(
        a: float, b: float, step: float, whole: Callable[[float], int] = math.floor
    ) -> tuple[float, float]:
        """Of the items from a to b: those accepted, and those rejected.

        Software may end a tail anywhere, so its steps there can be as long as `step` itself.
        """
        count = 2 * max(1, whole((b - a) / (2 * step)))
        x = np.linspace(a, b, count + 1)
        if gamma:
            rate = shape / mean
            density = rate * np.exp(special.xlogy(shape - 1, rate * x) - rate * x - math.lgamma(shape))
        else:
            density = np.exp(-(((x - mean) / sd) ** 2) / 2) / (sd * math.sqrt(2 * math.pi))
        items = density * np.array([1, *[4, 2] * (count // 2 - 1), 4, 1]) * (b - a) / (3 * count)
        rejected = special.ndtr((low - x) / u) + special.ndtr((x - high) / u)
        return float(items @ (1 - rejected)), float(items @ rejected)

    a, b = (min(max(limit, start), end) for limit in (lower, upper))
    consumer = shares(start, a, steps[0])[0] + shares(b, end, steps[2])[0]
    good, producer = shares(a, b, steps[1], math.ceil)
    if consumer + good <= 0:
        return {}
    risks = {"consumer": consumer, "producer": producer}
    return risks | {"conditional_consumer": consumer / (consumer + good), "conforming": good + producer}
