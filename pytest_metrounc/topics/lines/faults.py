"""Faults in straight lines."""

import math

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.lines.good_fits import from_r_squared

_FROM_RESIDUALS = ("u", "s_residual", "u_slope", "u_intercept")


def _divisor(c: Given, lost: int) -> Outputs:
    n = len(c.y if "y" in c.given else c.observations)
    return c.times(math.sqrt((n - 2) / (n - lost)), *_FROM_RESIDUALS)


def _through_origin(c: Given) -> Outputs:
    x, y = c.array("x"), c.array("y")
    slope = x @ y / (x @ x)
    s = np.linalg.norm(y - slope * x) / math.sqrt(len(x) - 1)
    spread = {"s_residual": s, "u_slope": s / np.linalg.norm(x), "dof": len(x) - 1}
    return {"slope": slope, "intercept": 0.0, "u_intercept": 0.0, **spread}


def _raw_sums(c: Given) -> Outputs:
    x, y, n = c.array("x"), c.array("y"), len(c.x)
    slope = (n * np.sum(x * y) - x.sum() * y.sum()) / (n * np.sum(x * x) - x.sum() ** 2)
    return c.with_outputs(slope=slope, intercept=y.mean() - slope * x.mean())


def _end_points(c: Given) -> Outputs:
    slope = (c.observations[-1] - c.observations[0]) / (len(c.observations) - 1)
    return c.with_outputs(slope=slope)


FAULTS = (
    *faults(
        "line_fit type_a_trend",
        Mistake(
            "divisor-n-1",
            "the residual variance divides by n - 1, not n - 2",
            "A line takes two degrees of freedom: divide by n - 2.",
            lambda c: _divisor(c, 1),
        ),
        Mistake(
            "divisor-n",
            "the residual variance divides by n, not n - 2",
            "A line takes two degrees of freedom: divide by n - 2.",
            lambda c: _divisor(c, 0),
        ),
        from_r_squared(*_FROM_RESIDUALS),
    ),
    *faults(
        "line_fit",
        Mistake(
            "divisor-n-4",
            "the residual variance divides by n - 4, not n - 2",
            "A line takes two degrees of freedom: divide by n - 2.",
            lambda c: _divisor(c, 4),
        ),
        kinds.swapped("axes-swapped", "x", "y", "x and y"),
        Mistake(
            "through-origin",
            "the line is forced through the origin",
            "Fit the intercept too.",
            _through_origin,
        ),
        Mistake(
            "correlation-of-data",
            "the correlation is that of x with y, not of the slope with the intercept",
            "Use -mean(x) / sqrt(mean(x^2)).",
            lambda c: c.with_outputs(correlation=np.corrcoef(c.x, c.y)[0, 1]),
        ),
        Mistake(
            "correlation-sign",
            "the correlation of slope and intercept has lost its minus sign",
            "Use -mean(x) / sqrt(mean(x^2)).",
            lambda c: c.times(-1, "correlation"),
        ),
        Mistake(
            "u-intercept-at-centre",
            "u_intercept is the line's uncertainty at the mean of x, not at x = 0",
            "Use u_slope * sqrt(mean(x^2)).",
            lambda c: c.with_outputs(u_intercept=c.right["s_residual"] / math.sqrt(len(c.x))),
        ),
        Mistake(
            "covariance-unscaled",
            "the covariance of the fit is not scaled by the residual variance",
            "Multiply both uncertainties by s_residual.",
            lambda c: c.times(1 / c.right["s_residual"], "u_slope", "u_intercept"),
        ),
        Mistake(
            "index-for-x",
            "the points are taken as equally spaced at 1, 2, 3 and so on",
            "Pass x to the fit.",
            lambda c: c.recalculated(x=list(range(1, len(c.x) + 1))),
        ),
        Mistake(
            "sorted-separately",
            "x is sorted without y",
            "Keep each pair together.",
            lambda c: c.recalculated(x=sorted(c.x)),
        ),
        Mistake(
            "cancellation",
            "the slope comes from raw sums of squares and products, and their digits cancel",
            "Subtract the means first.",
            _raw_sums,
        ),
        kinds.single_precision("x y"),
        kinds.last_left_out("x y", "point"),
        kinds.stops_short("x y", "points"),
        kinds.unequal_lengths_accepted("x y"),
    ),
    *faults(
        "type_a_trend",
        Mistake(
            "drift-not-removed",
            "u comes from the scatter about the mean, which includes the drift",
            "Take the scatter about the fitted line.",
            lambda c: c.with_outputs(u=np.std(c.observations, ddof=1) / math.sqrt(len(c.observations))),
        ),
        Mistake(
            "s-for-u",
            "u is the standard deviation about the line, not that of the mean",
            "Divide it by sqrt(n).",
            lambda c: c.with_outputs(u=c.right["s_residual"]),
        ),
        Mistake(
            "slope-from-ends",
            "the slope comes from the first and last readings alone",
            "Fit it by least squares.",
            _end_points,
        ),
        Mistake(
            "signed-drift",
            "s_drift takes the sign of the slope",
            "Use the slope's absolute value.",
            lambda c: c.times(math.copysign(1, c.right["slope"]), "s_drift"),
        ),
        Mistake(
            "readings-sorted",
            "the readings are sorted before the line is fitted",
            "Keep them in the order of time.",
            lambda c: c.recalculated(observations=sorted(c.observations)),
        ),
    ),
    *faults("type_a_trend", *kinds.OF_READINGS),
)
