"""Suncal, the Sandia uncertainty calculator, which is under the GPL and is only ever called."""

import itertools
import math
from typing import Any

import numpy as np
import suncal
from scipy import stats
from suncal.common.report import Number
from suncal.curvefit import Array, CurveFit

from pytest_metrounc.adapters.tools import _derived, _fits
from pytest_metrounc.adapters.tools._derived import Outputs
from pytest_metrounc.adapters.tools._endless import stopped_if_endless
from pytest_metrounc.adapters.tools._measurement import (
    MONTE_CARLO_NOTE,
    TRIALS,
    Matrix,
    Measurement,
    Numbers,
    simulated_coverage,
)
from pytest_metrounc.adapters.tools._quantities import (
    UNBOUNDED,
    Given,
    Quantity,
    require_limit,
    require_quoted,
    untranslatable,
)
from pytest_metrounc.adapters.tools._suncal_models import OUTPUT, component, gum, simulated
from pytest_metrounc.errors import Unsupported

name = "suncal"
version = suncal.__version__
conventions = ["half_even_rounding"]
note = f"{MONTE_CARLO_NOTE} Readings are taken as independent (autocor=False)."

_GUARD_BANDS = {
    "subtract_u": suncal.risk.guardband_tur.test95,
    "root_sum_of_squares": suncal.risk.guardband_tur.rss,
    "rp10": suncal.risk.guardband_tur.rp10,
    "dobbert": suncal.risk.guardband_tur.dobbert,
}


def type_a(observations: Numbers) -> Outputs:
    mean = _variable().measure(observations, autocor=False)
    (s,) = suncal.datasets.group_stats(np.array([observations])).std_devs
    return {"mean": mean.expected, "u": mean.uncertainty, "dof": mean.degrees_freedom, "s": s}


def anova(groups: Matrix) -> Outputs:
    padded = np.array(list(itertools.zip_longest(*groups, fillvalue=math.nan))).T
    return {"s_r": suncal.datasets.pooled_stats(padded).repeatability, "f": suncal.datasets.anova(padded).f}


def line_fit(x: Numbers, y: Numbers) -> Outputs:
    fit = _fit(Array(x, y))
    return _line(fit) | {"s_residual": fit.residuals.Syx, "dof": fit.degf}


def line_fit_weighted(x: Numbers, y: Numbers, u_y: Numbers, weights: str) -> Outputs:
    return _line(_fit(Array(x, y, uy=u_y), absolute_sigma=_fits.known(weights)))


def line_fit_total(x: Numbers, y: Numbers, u_x: Numbers, u_y: Numbers) -> Outputs:
    fit = CurveFit(Array(x, y, ux=u_x, uy=u_y))
    with stopped_if_endless():
        return _line(fit.calculate_lsq())


def polynomial_fit(x: Numbers, y: Numbers, degree: float) -> Outputs:
    fit = _fit(Array(x, y), func="poly", polyorder=_fits.powers(degree, 0)[-1])
    return {"coefficients": fit.coeffs, "u_coefficients": fit.uncerts, "s_residual": fit.residuals.Syx}


def line_prediction(x: Numbers, y: Numbers, at: float) -> Outputs:
    fit = _fit(Array(x, y))
    return {"value": fit.y(at), "u": fit.confidence_band(at), "dof": fit.degf}


def type_b(distribution: str, **given: float) -> Any:
    if distribution not in UNBOUNDED:
        return _variable().typeb(**component(Quantity.bounded(distribution, given))).uncertainty
    require_quoted(distribution, given)
    names = {"expanded": "unc", "k": "k", "p": "conf", "dof": "df"}
    quoted = {names[key]: value for key, value in given.items()}
    return _variable().typeb("normal" if distribution == "normal" else "t", **quoted).uncertainty


def expanded_uncertainty(u_c: float, k: float, value: float = 0.0) -> Outputs:
    return {"expanded": gum(Measurement.of_sum([Quantity("normal", u_c, value)])).expand(k=k)}


def k_student(dof: float, p: float) -> Any:
    return suncal.ttable.k_factor(p, dof)


def conformance_probability(value: float, u: float, lower: float = -math.inf, upper: float = math.inf) -> Any:
    require_limit(lower, upper)
    return suncal.Limit(lower, upper).probability_conformance(value, u, math.inf)


def tur_guard_band(tur: float, method: str) -> Any:
    if method not in _GUARD_BANDS:
        raise untranslatable("an unknown method")
    return _GUARD_BANDS[method](tur)


def acceptance_limits(
    p: float, guard: str, u: float, lower: float = -math.inf, upper: float = math.inf, dof: float = math.inf
) -> Outputs:
    """The tool takes the risk that is left, and gives the bands."""
    require_limit(lower, upper)
    if guard != "acceptance":
        raise Unsupported("the tool guards against false acceptance only")
    test = stats.norm(scale=u) if dof == math.inf else stats.t(df=dof, scale=u)
    bands = suncal.risk.guardband.specific(test, lower, upper, 1 - p)
    sides = zip(("lower_band", "upper_band"), bands, (lower, upper), strict=True)
    return {side: band for side, band, limit in sides if not math.isinf(limit)}


def global_risk(
    mean: float,
    sd: float,
    u: float,
    lower: float = -math.inf,
    upper: float = math.inf,
    accept_lower: float | None = None,
    accept_upper: float | None = None,
    distribution: str = "normal",
) -> Outputs:
    """The tool takes SciPy's distributions, and each acceptance limit as a step inwards."""
    require_limit(lower, upper)
    process = _process(distribution, mean, sd)
    given = (
        process,
        stats.norm(scale=u),
        lower,
        upper,
        _step(lower, accept_lower),
        -_step(upper, accept_upper),
    )
    return {
        "consumer": suncal.risk.PFA(*given),
        "producer": suncal.risk.PFR(*given),
        "conditional_consumer": suncal.risk.PFA_conditional(*given),
    }


def round_result(value: float, u: float, digits: int) -> Outputs:
    return {"value": float(str(Number(value, n=digits, matchto=u))), "u": float(str(Number(u, n=digits)))}


def propagate_distributions(p: float, interval: str = "symmetric", **inputs: Any) -> Outputs:
    result = simulated(Measurement.of_model(**inputs))
    low, high, *_ = result.expand(shortest=interval == "shortest", conf=p)
    value, u = result.expected[OUTPUT], result.uncertainty[OUTPUT]
    return {"value": value, "u": u, "low": low, "high": high, "trials": TRIALS}


def coverage_factor(components: list[Given], p: float) -> Outputs:
    measurement = Measurement.of_sum([Quantity.unchecked(each) for each in components])
    result = simulated(measurement)
    low, high, k, _ = result.expand(conf=p)
    return simulated_coverage(measurement, low, high, result.uncertainty[OUTPUT], k)


def propagate_multivariate(**inputs: Any) -> Outputs:
    result = gum(Measurement.of_models(**inputs))
    names, correlation = result.functionnames, result.correlation()
    return {
        "values": [result.expected[each] for each in names],
        "u": [result.uncertainty[each] for each in names],
        "correlation": [[correlation[first][second] for second in names] for first in names],
    }


def _fit(points: Any, **options: Any) -> Any:
    return CurveFit(points, **options).calculate_lsq()


def _line(fit: Any) -> dict[str, Any]:
    return _fits.line(fit.coeffs[::-1], fit.uncerts[::-1]) | {"correlation": fit.correlation[0, 1]}


def _process(distribution: str, mean: float, sd: float) -> Any:
    if distribution == "normal":
        return stats.norm(loc=mean, scale=sd)
    if distribution != "gamma" or not (mean > 0 and sd > 0):
        raise untranslatable("a process without a normal or gamma distribution")
    return stats.gamma(a=(mean / sd) ** 2, scale=sd**2 / mean)


def _step(limit: float, acceptance: float | None) -> float:
    if acceptance is None:
        return 0.0
    if math.isinf(limit):
        raise untranslatable("an acceptance limit without its tolerance limit")
    return acceptance - limit


def _first_order(measurement: Measurement) -> Outputs:
    result = gum(measurement)
    return {"value": result.expected[OUTPUT], "u": result.uncertainty[OUTPUT], "dof": result.degf[OUTPUT]}


def _variable() -> Any:
    return suncal.Model("x").var("x")


type_a_trend = _derived.type_a_trend(line_fit)
combined_uncertainty = _derived.combined_uncertainty(_first_order)
effective_dof = _derived.effective_dof(_first_order)
propagate = _derived.propagate(_first_order)
