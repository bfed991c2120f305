"""Faults in fitting calibration lines and curves."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from pytest_metrounc import reference
from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.calibration.prediction_faults import PREDICTION_FAULTS

_LISTS = "x y u_x u_y"
_U_OF_LINE, _U_OF_CURVE = ("u_slope", "u_intercept"), ("u_coefficients", "s_residual")
_PASSES = 30


def _reweighted(name: str, cause: str, change: Callable[[Any], Any]) -> Mistake:
    remedy = "Weight each squared residual by 1 / u^2; check whether the routine wants u, 1 / u or 1 / u^2."
    return Mistake(name, cause, remedy, lambda c: kinds.changed(c, "u_x u_y", lambda u: list(change(u))))


def _small_weights_dropped(c: Given) -> Outputs:
    kept = c.array("u_y") < 30 * min(c.u_y)
    return kinds.changed(c, _LISTS, lambda each: np.compress(kept, each).tolist())


def _relative_divisor(c: Given, divisor: float) -> Outputs:
    return c.times(math.sqrt((len(c.x) - 2) / divisor), *_U_OF_LINE) if c.weights == "relative" else c.right


def _chi2_from_sums(c: Given) -> Outputs:
    x, y, w, line = c.array("x"), c.array("y"), c.array("u_y") ** -2, c.right
    chi2 = max(w @ y**2 - line["intercept"] * (w @ y) - line["slope"] * (w @ (x * y)), 0)
    scaled = c.weights == "relative" and line["chi2"]
    return c.times(math.sqrt(chi2 / line["chi2"]) if scaled else 1, *_U_OF_LINE) | {"chi2": chi2}


def _fixed_weights(c: Given, slope: float) -> Outputs:
    u = np.hypot(c.u_y, slope * c.array("u_x"))
    return dict(vars(reference.line_fit_weighted(x=c.x, y=c.y, u_y=u, weights="known")))


def _effective_variance(c: Given) -> Outputs:
    x, y, slope = c.array("x"), c.array("y"), 0.0
    for _ in range(_PASSES):
        w = np.hypot(c.u_y, slope * c.array("u_x")) ** -2
        dx = x - np.average(x, weights=w)
        slope = (w * dx) @ (y - y[0]) / ((w * dx) @ dx)
    return _fixed_weights(c, slope)


def _observed_abscissae(c: Given) -> Outputs:
    line = _fixed_weights(c, c.right["slope"])
    return c.with_outputs(**{name: line[name] for name in (*_U_OF_LINE, "correlation")})


def _curve_divisor(c: Given, lost: int) -> Outputs:
    return c.times(math.sqrt((len(c.x) - len(c.right["coefficients"])) / (len(c.x) - lost)), *_U_OF_CURVE)


def _rss_from_sums(c: Given) -> Outputs:
    y, coefficients, true = c.array("y"), c.right["coefficients"], c.right["s_residual"]
    design = np.vander(c.array("x"), int(c.degree) + 1, increasing=True)[:, -len(coefficients) :]
    rss = max(y @ y - (y @ design) @ coefficients, 0)
    return c.times(math.sqrt(rss / (len(y) - len(coefficients))) / true if true else 1, *_U_OF_CURVE)


def _from_sums(calculate: Callable[[Given], Outputs]) -> Mistake:
    return Mistake(
        "cancellation",
        "the sum of squared residuals is a difference of large sums, whose digits cancel in a very good fit",
        "Sum the squares of the residuals themselves.",
        calculate,
    )


FAULTS = (
    *faults(
        "line_fit_weighted line_fit_total",
        _reweighted("weights-not-squared", "the weights are 1 / u, not 1 / u^2", np.sqrt),
        _reweighted(
            "weights-squared-twice", "the weights are 1 / u^4, not 1 / u^2", lambda u: np.power(u, 2.0)
        ),
        Mistake(
            "covariance-for-correlation",
            "the covariance of slope and intercept is given for their correlation",
            "Divide it by u_slope * u_intercept.",
            lambda c: c.times(c.right["u_slope"] * c.right["u_intercept"], "correlation"),
        ),
        Mistake(
            "correlation-sign",
            "the correlation of slope and intercept has lost its minus sign",
            "The covariance is -mean(x) * u_slope^2, with the weighted mean.",
            lambda c: c.times(-1, "correlation"),
        ),
        Mistake(
            "reduced-chi2",
            "chi2 is divided by its degrees of freedom",
            "Multiply it by n - 2 in the adapter.",
            lambda c: c.times(1 / (len(c.x) - 2), "chi2"),
        ),
        kinds.negative_accepted("u_x u_y", "uncertainty"),
    ),
    *faults(
        "line_fit_weighted",
        _reweighted("weights-inverted", "the weights are u^2, not 1 / u^2", lambda u: np.power(u, -1.0)),
        Mistake(
            "weights-ignored",
            "every point has the same weight",
            "Pass the weights 1 / u_y^2 to the fit.",
            lambda c: c.recalculated(u_y=[float(np.mean(c.u_y))] * len(c.u_y)),
        ),
        Mistake(
            "always-relative",
            "the uncertainties are scaled by the scatter, although u_y is known",
            "Scale by chi2 / (n - 2) only for relative weights, or report known weights as unsupported.",
            lambda c: c.recalculated(weights="relative"),
        ),
        Mistake(
            "always-known",
            "the uncertainties are not scaled by the scatter, although the weights are relative",
            "Multiply the variances by chi2 / (n - 2), or report relative weights as unsupported.",
            lambda c: c.recalculated(weights="known"),
        ),
        Mistake(
            "weights-as-counts",
            "relative weights are taken as counts of readings, so the divisor of chi2 is their sum less 2",
            "Divide chi2 by n - 2, where n counts the points.",
            lambda c: _relative_divisor(c, float(np.sum(c.array("u_y") ** -2)) - 2),
        ),
        Mistake(
            "divisor-n-1",
            "with relative weights, chi2 is divided by n - 1, not n - 2",
            "A line takes two degrees of freedom: divide by n - 2.",
            lambda c: _relative_divisor(c, len(c.x) - 1),
        ),
        Mistake(
            "small-weights-dropped",
            "points of small weight are left out",
            "Keep every point, however small its weight.",
            _small_weights_dropped,
        ),
        _from_sums(_chi2_from_sums),
    ),
    *faults(
        "line_fit_total",
        Mistake(
            "u-x-ignored",
            "the uncertainty of x is ignored",
            "Use the weights 1 / (u_y^2 + slope^2 * u_x^2), and minimise chi2 over the slope.",
            lambda c: _fixed_weights(c, 0),
        ),
        Mistake(
            "small-u-x-dropped",
            "an uncertainty of x is dropped where it is small against that of y",
            "Keep every u_x, however small.",
            lambda c: c.recalculated(
                u_x=np.where(abs(c.right["slope"]) * c.array("u_x") < c.array("u_y") / 5, 0, c.u_x).tolist()
            ),
        ),
        Mistake(
            "effective-variance",
            "weighted fits are repeated with fixed weights, which does not reach the minimum of chi2",
            "The weights depend on the slope: include that in the minimisation, as York's method does.",
            _effective_variance,
        ),
        Mistake(
            "observed-abscissae",
            "the uncertainties are calculated at the observed x, not the adjusted x",
            "Use x + slope * u_x^2 * weight * residual for x.",
            _observed_abscissae,
        ),
        Mistake(
            "one-ratio",
            "one u_x and one u_y serve for all points, as in Deming regression",
            "Use each point's own uncertainties.",
            lambda c: kinds.changed(c, "u_x u_y", lambda u: [float(np.mean(u))] * len(u)),
        ),
        kinds.swapped("uncertainties-swapped", "u_x", "u_y", "the uncertainties of x and y"),
    ),
    *faults(
        "polynomial_fit",
        Mistake(
            "falling-powers",
            "the coefficients are listed from the highest power down",
            "Reverse both lists in the adapter.",
            lambda c: c.with_outputs(**{n: c.right[n][::-1] for n in ("coefficients", "u_coefficients")}),
        ),
        Mistake(
            "divisor-of-line",
            "the residual variance divides by n - 2, whatever the number of coefficients",
            "Divide by n less the number of coefficients.",
            lambda c: _curve_divisor(c, 2),
        ),
        Mistake(
            "divisor-two-less",
            "the residual variance has two degrees of freedom too few",
            "Divide by n less the number of coefficients.",
            lambda c: _curve_divisor(c, len(c.right["coefficients"]) + 2),
        ),
        Mistake(
            "origin-dof",
            "a curve through the origin loses a degree of freedom for the constant that it does not have",
            "Through the origin, divide by n - degree.",
            lambda c: _curve_divisor(c, c.degree + 1),
        ),
        Mistake(
            "constant-dropped",
            "for a curve through the origin, a constant is fitted and then left out",
            "Leave the column of ones out of the fit.",
            lambda c: {
                name: value[1:] if c.through_origin and name != "s_residual" else value
                for name, value in c.recalculated(through_origin=None).items()
            },
        ),
        Mistake(
            "covariance-unscaled",
            "the covariance of the fit is not scaled by the residual variance",
            "Multiply the uncertainties by s_residual.",
            lambda c: c.times(1 / c.right["s_residual"], "u_coefficients"),
        ),
        Mistake(
            "small-coefficient-dropped",
            "a very small coefficient is set to zero",
            "Keep it: a high power of a large x makes it count.",
            lambda c: c.with_outputs(coefficients=[a * (abs(a) > 1e-12) for a in c.right["coefficients"]]),
        ),
        _from_sums(_rss_from_sums),
    ),
    *PREDICTION_FAULTS,
    *faults(
        "line_fit_weighted line_fit_total polynomial_fit line_prediction inverse_prediction detection_limits",
        kinds.single_precision("x y"),
        kinds.last_left_out(_LISTS, "point"),
        kinds.stops_short(_LISTS, "points", 20),
        kinds.unequal_lengths_accepted(_LISTS),
    ),
)
