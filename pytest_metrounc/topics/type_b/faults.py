"""Faults in Type B evaluation."""

import math

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference._quantiles import normal_quantile
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics._shared.quantities import SHAPES, Change


def _of_shape(name: str, cause: str, remedy: str, change: Change) -> Mistake:
    def calculate(c: Given) -> Outputs:
        if c.expanded is not None:
            return c.right
        quantity = {key: c.given[key] for key in ("distribution", "beta", "d") if key in c.given}
        quantity = change(quantity | {"half_width": _half_width(c)})
        return (
            {"u": quantity["u"]} if "u" in quantity else c.recalculated(**dict.fromkeys(c.given) | quantity)
        )

    return Mistake(name, cause, remedy, calculate)


def _half_width(c: Given) -> float:
    return float((c.upper - c.lower) / 2 if c.half_width is None else c.half_width)


def _for_shape(c: Given, distribution: str, divisor: float) -> Outputs:
    return {"u": _half_width(c) / divisor} if c.distribution == distribution else c.right


def _containment(c: Given, of_p: float) -> Outputs:
    """With another factor on the variance that comes from p."""
    return {"dof": np.divide(0.5, (c.u_limit / c.limit) ** 2 + of_p * c.u_p**2)}


FAULTS = (
    *faults(
        "type_b",
        *(_of_shape(*shape) for shape in SHAPES),
        Mistake(
            "limits-not-halved",
            "the distance between the limits is taken as the half-width",
            "Halve upper - lower.",
            lambda c: c.times(1 if c.lower is None else 2),
        ),
        Mistake(
            "upper-limit-alone",
            "the upper limit is taken as the half-width, which holds only for limits about zero",
            "Use (upper - lower) / 2.",
            lambda c: (
                c.right
                if c.lower is None
                else c.recalculated(lower=None, upper=None, half_width=abs(c.upper))
            ),
        ),
        Mistake(
            "root-3-rounded",
            "the divisor sqrt(3) is rounded to 1.73",
            "Calculate the root.",
            lambda c: _for_shape(c, "rectangular", 1.73),
        ),
        Mistake(
            "divisor-3",
            "a rectangular half-width is divided by 3, not its root",
            "Divide by sqrt(3).",
            lambda c: _for_shape(c, "rectangular", 3),
        ),
        Mistake(
            "beta-not-squared",
            "a trapezoid's beta is not squared",
            "Use a * sqrt((1 + beta^2) / 6).",
            lambda c: kinds.changed(c, "beta", math.sqrt),
        ),
        Mistake(
            "always-k-2",
            "a quoted expanded uncertainty is always divided by 2",
            "Divide by the k or the quantile that was quoted.",
            lambda c: c.right if c.expanded is None else {"u": c.expanded / 2},
        ),
        Mistake(
            "normal-for-t",
            "the normal quantile stands in for Student's t",
            "Use t with the quoted degrees of freedom.",
            lambda c: c.right if c.dof is None else c.recalculated(distribution="normal", dof=None),
        ),
        kinds.ONE_TAIL,
        kinds.root_missing("u"),
        kinds.single_precision("lower upper"),
        kinds.negative_accepted("half_width expanded", "width"),
        kinds.PERCENTAGE_ACCEPTED,
    ),
    *faults(
        "type_b_dof type_b_dof_containment",
        Mistake(
            "half-missing",
            "the factor 1/2 is missing",
            "Use dof = 1 / (2 * relative variance of u).",
            lambda c: c.times(2),
        ),
        Mistake(
            "not-squared",
            "the relative uncertainty of u is not squared",
            "Use dof = 1 / (2 * relative variance of u).",
            lambda c: {"dof": math.sqrt(c.right["dof"] / 2)},
        ),
        Mistake(
            "rounded-to-nearest",
            "the degrees of freedom are rounded to the nearest whole number",
            "Keep the fraction, or cut it off and declare truncated_dof.",
            lambda c: {"dof": kinds.half_up(c.right["dof"])},
        ),
    ),
    *faults(
        "type_b_dof",
        Mistake(
            "percentage-expected",
            "the relative uncertainty is read as a percentage",
            "Multiply it by 100 in the adapter.",
            lambda c: c.times(1e4),
        ),
        kinds.negative_accepted("relative_uncertainty", "relative uncertainty"),
    ),
    *faults(
        "type_b_dof_containment",
        kinds.ONE_TAIL,
        Mistake(
            "u-p-ignored",
            "the uncertainty of the probability is ignored",
            "Add its term to that of the limit.",
            lambda c: _containment(c, 0),
        ),
        Mistake(
            "exponent-halved",
            "the term for p has exp(z^2 / 2), not exp(z^2)",
            "Square the normal density.",
            lambda c: _containment(c, math.pi / 2 * math.exp((z := normal_quantile(c.p)) ** 2 / 2) / z**2),
        ),
        Mistake(
            "u-limit-absolute",
            "u_limit is not divided by the limit",
            "Use the relative uncertainty of the limit.",
            lambda c: c.recalculated(limit=1),
        ),
    ),
)
