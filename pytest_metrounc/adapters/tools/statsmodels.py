"""statsmodels: regression, robust statistics and meta-analysis.

`type_a_weighted` is left out, since the tool's weighted readings are counts and not weights of precision.
"""

from importlib import import_module
from typing import Any

import numpy as np

from pytest_metrounc.adapters.tools import _derived, _fits
from pytest_metrounc.adapters.tools._derived import Outputs
from pytest_metrounc.adapters.tools._measurement import Matrix, Numbers
from pytest_metrounc.adapters.tools._quantities import untranslatable

# The tool has no type annotations.
_linear = import_module("statsmodels.regression.linear_model")
_meta_analysis = import_module("statsmodels.stats.meta_analysis")
_oneway = import_module("statsmodels.stats.oneway")
_scale = import_module("statsmodels.robust.scale")
_weightstats = import_module("statsmodels.stats.weightstats")

_PASSES = 10_000
_METHODS = {"dersimonian_laird": "dl", "mandel_paule": "pm"}

name = "statsmodels"
version = import_module("statsmodels").__version__
note = f"Algorithm A is the tool's Huber estimate, which is allowed {_PASSES:,} passes."


def type_a(observations: Numbers) -> Outputs:
    result = _weightstats.DescrStatsW(observations, ddof=1)
    return {"mean": result.mean, "s": result.std, "u": result.std_mean}


def anova(groups: Matrix) -> Outputs:
    return {"f": _oneway.anova_oneway(groups, use_var="equal").statistic}


def weighted_mean(values: Numbers, u: Numbers) -> Outputs:
    result = _meta_analysis.combine_effects(np.array(values), _variances(u))
    return {"mean": result.mean_effect_fe, "u": result.sd_eff_w_fe, "chi2": result.q}


def consensus(values: Numbers, u: Numbers, method: str) -> Outputs:
    if method not in _METHODS:
        raise untranslatable("an unknown method")
    result = _meta_analysis.combine_effects(np.array(values), _variances(u), _METHODS[method])
    return {"value": result.mean_effect_re, "u": result.sd_eff_w_re, "tau": np.sqrt(result.tau2)}


def robust_summary(results: Numbers) -> Outputs:
    return {"made": _scale.mad(results), "niqr": float(_scale.iqr(results))}


def algorithm_a(results: Numbers) -> Outputs:
    """Huber's proposal 2, with its default c = 1.5, is Algorithm A with the exact constant."""
    mean, s = _scale.Huber(maxiter=_PASSES)(results)
    return {"mean": float(mean), "s": float(s)}


def line_fit(x: Numbers, y: Numbers) -> Outputs:
    fit = _linear.OLS(y, _columns(x)).fit()
    return _fits.line(fit.params, fit.bse) | {"s_residual": np.sqrt(fit.scale), "dof": fit.df_resid}


def line_fit_weighted(x: Numbers, y: Numbers, u_y: Numbers, weights: str) -> Outputs:
    covariance = "fixed scale" if _fits.known(weights) else "nonrobust"
    fit = _linear.WLS(y, _columns(x), weights=1 / _variances(u_y)).fit(cov_type=covariance)
    return _fits.line(fit.params, fit.bse) | {"chi2": fit.ssr}


def polynomial_fit(x: Numbers, y: Numbers, degree: float, through_origin: float = 0) -> Outputs:
    fit = _linear.OLS(y, _columns(x, _fits.powers(degree, through_origin))).fit()
    return {"coefficients": fit.params, "u_coefficients": fit.bse, "s_residual": np.sqrt(fit.scale)}


def line_prediction(x: Numbers, y: Numbers, at: float) -> Outputs:
    result = _linear.OLS(y, _columns(x)).fit().get_prediction(_columns([at]))
    return {"value": result.predicted_mean[0], "u": result.se_mean[0], "dof": result.df}


def _columns(x: Numbers, powers: range = range(2)) -> Any:
    return np.power.outer(np.array(x, dtype=float), powers)


def _variances(u: Numbers) -> Any:
    if any(each < 0 for each in u):
        raise untranslatable("a negative uncertainty, whose sign a variance would lose,")
    return np.square(u, dtype=float)


type_a_trend = _derived.type_a_trend(line_fit)
