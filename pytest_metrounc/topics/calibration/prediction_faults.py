"""Faults in reading values and limits from a calibration line."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from pytest_metrounc import reference
from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics.lines.good_fits import from_r_squared

_SPREADS = ("u", "decision", "detection", "quantification")


@dataclass(frozen=True)
class _Terms:
    """What stands under the root of u. For the limits, that is at x = 0."""

    sample: float
    centre: float
    slope: float


def _at(c: Given) -> float:
    return float(c.at if "at" in c.given else c.right.get("value", 0))


def _sxx(c: Given) -> float:
    return float(np.var(c.x)) * len(c.x)


def _under_root(c: Given, change: Callable[[_Terms], _Terms]) -> Outputs:
    sample = 1 / c.given.get("replicates", math.inf)
    right = _Terms(sample, 1 / len(c.x), (_at(c) - float(np.mean(c.x))) ** 2 / _sxx(c))
    factor = math.sqrt(sum(vars(change(right)).values()) / sum(vars(right).values()))
    return _times(c, factor)


def _times(c: Given, factor: float) -> Outputs:
    """The quantification limit is not proportional to u, so the faults that change u say nothing of it."""
    return {name: value for name, value in c.times(factor, *_SPREADS).items() if name != "quantification"}


def _term(name: str, cause: str, remedy: str, **terms: Callable[[Given], float]) -> Mistake:
    def calculate(c: Given) -> Outputs:
        return _under_root(c, lambda right: replace(right, **{key: each(c) for key, each in terms.items()}))

    return Mistake(name, cause, remedy, calculate)


def _averaged(c: Given) -> Outputs:
    levels = sorted(set(c.x))
    return c.recalculated(x=levels, y=[float(c.array("y")[c.array("x") == at].mean()) for at in levels])


def _x_on_y(c: Given) -> Outputs:
    line = reference.line_prediction(x=c.y, y=c.x, at=c.reading)
    s = reference.line_fit(x=c.y, y=c.x).s_residual
    return c.with_outputs(value=line.value, u=math.hypot(line.u, s / math.sqrt(c.replicates)))


def _slope(c: Given) -> float:
    return reference.line_fit(x=c.x, y=c.y).slope


def _t(c: Given, tails: int = 1, dof: float | None = None) -> float:
    return reference.k_student(dof=dof or len(c.x) - 2, p=1 - 2 * c.alpha / tails).k


def _rule_of_thumb(c: Given) -> Outputs:
    line = reference.line_fit(x=c.x, y=c.y)
    s_x = line.s_residual / abs(line.slope)
    return c.with_outputs(detection=3.3 * s_x, quantification=10 * s_x)


PREDICTION_FAULTS = (
    *faults(
        "line_prediction inverse_prediction",
        _term(
            "covariance-ignored",
            "the covariance of slope and intercept is left out",
            "Add 2 * x * covariance to the variance, or measure x from its mean.",
            slope=lambda c: (_at(c) ** 2 + float(np.mean(c.x)) ** 2) / _sxx(c),
        ),
    ),
    *faults(
        "line_prediction inverse_prediction detection_limits",
        _term(
            "centre-term-missing",
            "the term 1 / n, for the height of the line, is left out",
            "Add 1 / n under the root.",
            centre=lambda c: 0,
        ),
        _term(
            "slope-term-missing",
            "the term for the uncertainty of the slope is left out",
            "Add (x - mean(x))^2 / Sxx under the root.",
            slope=lambda c: 0,
        ),
        _term(
            "levels-for-n",
            "n counts the levels of the standards, not all their readings",
            "Count every calibration reading.",
            centre=lambda c: 1 / len(set(c.x)),
        ),
        Mistake(
            "replicates-averaged",
            "the readings of each standard are averaged before the line is fitted",
            "Fit the line to every reading.",
            _averaged,
        ),
        Mistake(
            "divisor-n-1",
            "the residual variance divides by n - 1, not n - 2",
            "A line takes two degrees of freedom: divide by n - 2.",
            lambda c: _times(c, math.sqrt((len(c.x) - 2) / (len(c.x) - 1))),
        ),
        from_r_squared(*_SPREADS),
    ),
    *faults(
        "line_prediction",
        _term(
            "further-reading",
            "u includes the scatter of a further reading, as a prediction interval does",
            "Leave out the 1 under the root.",
            sample=lambda c: 1,
        ),
    ),
    *faults(
        "inverse_prediction detection_limits",
        _term(
            "sample-term-missing",
            "the scatter of the sample's own readings is left out",
            "Add 1 / replicates under the root.",
            sample=lambda c: 0,
        ),
        Mistake(
            "replicates-ignored",
            "the sample is always taken as read once",
            "Use 1 / replicates under the root, not 1.",
            lambda c: c.recalculated(replicates=1),
        ),
        Mistake(
            "signed-slope",
            "a falling line gives a negative result",
            "Divide by the slope's absolute value.",
            lambda c: c.times(math.copysign(1, _slope(c)), *_SPREADS),
        ),
        Mistake(
            "not-divided-by-slope",
            "the result is left in the unit of the readings",
            "Divide s_residual by the slope's absolute value.",
            lambda c: _times(c, abs(_slope(c))),
        ),
    ),
    *faults(
        "inverse_prediction",
        Mistake("x-on-y", "x is fitted against y", "Fit y against x, then solve the line for x.", _x_on_y),
    ),
    *faults(
        "detection_limits",
        Mistake(
            "two-sided",
            "the decision limit uses the two-sided quantile of t",
            "Take the quantile at 1 - alpha.",
            lambda c: _times(c, _t(c, tails=2) / _t(c)),
        ),
        Mistake(
            "normal-quantile",
            "the quantile is that of the normal distribution",
            "Use Student's t with n - 2 degrees of freedom.",
            lambda c: _times(c, _t(c, dof=math.inf) / _t(c)),
        ),
        Mistake(
            "one-sided-quantification",
            "the quantification limit uses the one-sided quantile of t",
            "Take its quantile at 1 - alpha / 2.",
            lambda c: c.with_outputs(quantification=c.recalculated(alpha=2 * c.alpha)["quantification"]),
        ),
        Mistake(
            "three-decision-limits",
            "the quantification limit is simply three times the decision limit",
            "Solve x = 3 * t * u(x), with the two-sided t.",
            lambda c: c.with_outputs(quantification=3 * c.right["decision"]),
        ),
        Mistake(
            "decision-for-detection",
            "the decision limit is given as the detection limit",
            "Double it, to allow for false negatives.",
            lambda c: c.times(0.5, "detection"),
        ),
        Mistake(
            "fixed-factors",
            "the limits are 3.3 and 10 times s_residual / slope, which is another definition",
            "Use Student's t and the uncertainty of the line, or leave this operation out.",
            _rule_of_thumb,
        ),
    ),
)
