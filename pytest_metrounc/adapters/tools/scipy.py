"""The statistics of SciPy."""

import math
import warnings
from importlib.util import find_spec
from typing import Any

import numpy as np
import scipy
from scipy import optimize, stats

from pytest_metrounc.adapters.tools import _derived, _fits
from pytest_metrounc.adapters.tools._derived import Outputs
from pytest_metrounc.adapters.tools._measurement import Matrix, Numbers
from pytest_metrounc.adapters.tools._quantities import UNBOUNDED, Quantity, require_limit
from pytest_metrounc.adapters.tools._refusals import refusing
from pytest_metrounc.errors import Unsupported

name = "scipy"
version = scipy.__version__
conventions = ["scaled_by_chi2"]
note = "The iterative fits, curve_fit and odr, start from the line that linregress gives."


def type_a(observations: Numbers) -> Outputs:
    return {"mean": stats.tmean(observations), "s": stats.tstd(observations), "u": stats.sem(observations)}


@refusing(TypeError, "at least two")
def anova(groups: Matrix) -> Outputs:
    return {"f": stats.f_oneway(*groups).statistic}


def line_fit(x: Numbers, y: Numbers) -> Outputs:
    fit = stats.linregress(x, y)
    return _fits.line((fit.intercept, fit.slope), (fit.intercept_stderr, fit.stderr))


def line_fit_weighted(x: Numbers, y: Numbers, u_y: Numbers, weights: str) -> Outputs:
    """The uncertainties are read from the covariance matrix as the tool's manual says."""
    start, known = stats.linregress(x, y)[:2], _fits.known(weights)
    coefficients, covariance = optimize.curve_fit(
        lambda x, slope, intercept: slope * x + intercept,
        x,
        y,
        start,
        sigma=u_y,
        absolute_sigma=known,
        jac=lambda x, *_: np.vander(x, 2),
    )
    return _fits.line(coefficients[::-1], np.sqrt(np.diag(covariance))[::-1])


def line_fit_total(x: Numbers, y: Numbers, u_x: Numbers, u_y: Numbers) -> Outputs:
    if not find_spec("scipy.odr"):
        raise Unsupported("this version of the tool has no orthogonal distance regression")
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        from scipy import odr
    problem = odr.ODR(odr.RealData(x, y, u_x, u_y), odr.unilinear, stats.linregress(x, y)[:2])
    problem.set_job(deriv=3)  # the model's own derivatives
    fit = problem.run()
    return _fits.line(fit.beta[::-1], fit.sd_beta[::-1]) | {"chi2": fit.sum_square}


def robust_summary(results: Numbers) -> Outputs:
    return {
        "made": stats.median_abs_deviation(results, scale="normal"),
        "median": stats.scoreatpercentile(results, 50),
        "niqr": stats.iqr(results, scale="normal"),
    }


def type_b(distribution: str, **given: float) -> Any:
    if distribution in UNBOUNDED:
        raise Unsupported("the tool does not convert a quoted expanded uncertainty")
    quantity = Quantity.bounded(distribution, given)
    match distribution:
        case "rectangular":
            return stats.uniform.std(scale=2 * quantity.width)
        case "triangular":
            return stats.triang.std(0.5, scale=2 * quantity.width)
        case "arcsine":
            return stats.arcsine.std(scale=2 * quantity.width)
        case "trapezoidal":
            return stats.trapezoid.std(**quantity.trapezoid)
    raise quantity.not_offered()


def k_student(dof: float, p: float) -> Any:
    return stats.t.interval(p, dof)[1]


def sample_kurtosis(observations: Numbers) -> Any:
    return stats.kurtosis(observations, fisher=False)


def spearman(first: Numbers, second: Numbers) -> Outputs:
    return {"r": stats.spearmanr(first, second).statistic}


def conformance_probability(value: float, u: float, lower: float = -math.inf, upper: float = math.inf) -> Any:
    if not hasattr(stats, "Normal"):
        raise Unsupported("the probability of an interval needs SciPy 1.15 or later")
    require_limit(lower, upper)
    return stats.Normal(mu=value, sigma=u).cdf(lower, upper)


type_a_trend = _derived.type_a_trend(line_fit)
