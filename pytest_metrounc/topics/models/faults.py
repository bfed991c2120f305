"""Faults in propagation to second order, by finite differences, and to several outputs."""

from collections.abc import Callable
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference import propagate
from pytest_metrounc.reference._expression import evaluate_model
from pytest_metrounc.reference._second_order import combined, expanded
from pytest_metrounc.topics._shared import kinds, known, models, quantities


def _series(c: Given, own: float = 1, mixed: float = 1, third: float = 1) -> Outputs:
    """With factors on the squares of fᵢᵢ, on the squares of the other fᵢⱼ, and on the third derivatives."""
    f = expanded(c.model, c.inputs)
    factors = np.sqrt(np.where(np.eye(len(f.first)), own, mixed))
    return {"u": combined(f._replace(second=factors * f.second, third=third * f.third))}


def _differences(c: Given, change: Callable[[float], float] = float, restored: bool = True) -> Outputs:
    """A forward sheet whose differences are changed, or whose inputs stay where they were moved."""
    if c.step not in (None, "forward"):
        return c.right
    x, terms = models.estimates(c), []
    for name, q in c.inputs.items():
        moved = x | {name: x[name] + quantities.u_of(q)}
        terms.append(f"({change(evaluate_model(c.model, moved) - c.right['value'])!r})*{name}")
        x = x if restored else moved
    units = {name: {"distribution": "normal", "u": 1} for name in x}
    return c.with_outputs(u=propagate(model=" + ".join(terms), inputs=units, correlations=c.correlations).u)


def _doubled_step(c: Given) -> Outputs:
    wide = quantities.each_quantity(c, lambda q: quantities.as_normal(q, 2 * quantities.u_of(q)))
    return c.with_outputs(u=wide["u"] / 2)


def _matrix(c: Given, change: Callable[[Any], Any]) -> Outputs:
    if "correlation" not in c.right:
        return c.right
    return c.with_outputs(correlation=change(np.array(c.right["correlation"])))


def _covariances_independent(c: Given) -> Outputs:
    apart = c.recalculated(correlations=None)
    ratio = np.divide(apart["u"], c.right["u"])
    return _matrix(c, lambda r: np.where(np.eye(len(r)), 1, np.outer(ratio, ratio) * apart["correlation"]))


FAULTS = (
    *faults(
        "propagate_second_order kragten propagate_multivariate",
        *models.OF_FUNCTIONS,
        *quantities.shapes("half-width-for-u", "triangular-as-rectangular"),
        known.small_terms(100, models.without_small),
        kinds.root_missing("u"),
        quantities.NEGATIVE_WIDTH_ACCEPTED,
    ),
    *faults("propagate_second_order propagate_multivariate", *models.OF_DERIVATIVES),
    *faults(
        "kragten propagate_multivariate",
        kinds.ignored("correlations", "the correlations of the inputs are", "Add the covariance terms."),
        Mistake(
            "covariance-once",
            "each pair's covariance term is counted once, not twice",
            "Double the sum over pairs.",
            lambda c: kinds.each_number(c, "correlations", lambda r: r / 2),
        ),
        *models.OF_CORRELATIONS,
    ),
    *faults(
        "propagate_second_order",
        Mistake(
            "first-order",
            "the terms of second order are missing",
            "Add them, or check the software with propagate.",
            lambda c: _series(c, 0, 0, 0),
        ),
        Mistake(
            "half-missing",
            "the squares of the second derivatives lack their factor 1/2",
            "Halve them.",
            lambda c: _series(c, 2, 2),
        ),
        Mistake(
            "pairs-once",
            "each mixed second derivative is counted once, not for both orders of its inputs",
            "Let both sums run over all inputs.",
            lambda c: _series(c, mixed=0.5),
        ),
        Mistake(
            "mixed-terms-missing",
            "the mixed second derivatives are missing, so a product gains nothing",
            "Let both sums run over all inputs.",
            lambda c: _series(c, mixed=0),
        ),
        Mistake(
            "own-terms-missing",
            "the second derivative by one input twice is missing, so a square gains nothing",
            "Include the terms with i = j.",
            lambda c: _series(c, own=0),
        ),
        Mistake(
            "third-halved",
            "the factor 1/2 is applied to the terms with third derivatives too",
            "Halve only the squares of the second derivatives.",
            lambda c: _series(c, third=0.5),
        ),
        models.SQUARE_AT_ZERO,
    ),
    *faults(
        "kragten",
        Mistake(
            "derivatives",
            "the contributions come from derivatives, not from steps of u",
            "Check the software with propagate.",
            lambda c: c.with_outputs(
                u=propagate(model=c.model, inputs=c.inputs, correlations=c.correlations).u
            ),
        ),
        kinds.ignored("step", "the kind of step is", "Follow it, or remove step from the adapter's inputs."),
        Mistake(
            "not-restored",
            "an input stays moved while the later ones are moved",
            "Move one input at a time.",
            lambda c: _differences(c, restored=False),
        ),
        Mistake(
            "signs-lost",
            "the differences lose their signs, which matter with correlation",
            "Keep the signs in the covariance terms.",
            lambda c: _differences(c, abs),
        ),
        Mistake(
            "differences-rounded",
            "each difference is rounded to two significant digits before it is squared",
            "Round only what is reported.",
            lambda c: _differences(c, lambda d: float(f"{d:.2g}")),
        ),
        Mistake(
            "step-of-2u",
            "each input is moved by its expanded uncertainty, and the result is halved",
            "Move it by its standard uncertainty.",
            _doubled_step,
        ),
        Mistake(
            "central-not-halved",
            "the difference from x - u to x + u is not halved",
            "Divide it by 2.",
            lambda c: c.times(2 if c.step == "central" else 1),
        ),
    ),
    *faults(
        "propagate_multivariate",
        Mistake(
            "outputs-independent",
            "the outputs are taken as uncorrelated",
            "Calculate the whole covariance matrix: outputs that share an input are correlated.",
            lambda c: _matrix(c, lambda r: np.eye(len(r))),
        ),
        Mistake(
            "covariance-for-correlation",
            "the covariance matrix stands in for the correlation matrix",
            "Divide each entry by the u of its row and the u of its column.",
            lambda c: _matrix(c, lambda r: r * np.outer(c.right["u"], c.right["u"])),
        ),
        Mistake(
            "correlation-unsigned",
            "the correlations of the outputs have lost their signs",
            "Keep the signs of the sensitivities.",
            lambda c: _matrix(c, np.abs),
        ),
        Mistake(
            "covariances-of-independent-inputs",
            "the correlations of the inputs enter each u, but not the covariances of the outputs",
            "Use the whole covariance matrix of the inputs for both.",
            _covariances_independent,
        ),
        Mistake(
            "sorted-by-name",
            "the results come in the alphabetical order of their names",
            "Keep the order of the list of models.",
            lambda c: kinds.changed(c, "models", lambda given: sorted(given, key=lambda each: each["name"])),
        ),
    ),
)
