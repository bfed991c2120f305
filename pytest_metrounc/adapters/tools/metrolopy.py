"""MetroloPy, which is under the GPL and is only ever called."""

import math
from typing import Any

import metrolopy
from metrolopy import gummy

from pytest_metrounc.adapters.tools import _derived, _fits
from pytest_metrounc.adapters.tools._derived import Outputs
from pytest_metrounc.adapters.tools._measurement import (
    MONTE_CARLO_NOTE,
    SEED,
    TRIALS,
    Measurement,
    Numbers,
    shared_dof,
    simulated_coverage,
)
from pytest_metrounc.adapters.tools._quantities import UNBOUNDED, Given, Quantity, require_quoted
from pytest_metrounc.errors import Unsupported

name = "metrolopy"
version = metrolopy.__version__
conventions = ["half_even_rounding", "large_dof_infinite"]
note = MONTE_CARLO_NOTE


def type_a(observations: Numbers) -> Outputs:
    mean = metrolopy.mean(observations)
    return {"mean": mean.x, "u": mean.u, "dof": mean.dof}


def weighted_mean(values: Numbers, u: Numbers) -> Outputs:
    _fits.require_paired(values, u)
    mean = metrolopy.wmean(list(map(gummy, values, u)))
    return {"mean": mean.x, "u": mean.u}


def line_fit(x: Numbers, y: Numbers) -> Outputs:
    fit = metrolopy.PolyFit(x, y, deg=1)
    return _line(fit) | {"s_residual": fit.s, "dof": fit.dof}


def line_fit_weighted(x: Numbers, y: Numbers, u_y: Numbers, weights: str) -> Outputs:
    return _line(metrolopy.PolyFit(x, y, deg=1, uy=u_y, variance_is_known=_fits.known(weights)))


def line_fit_total(x: Numbers, y: Numbers, u_x: Numbers, u_y: Numbers) -> Outputs:
    return _line(metrolopy.PolyFit(x, y, deg=1, ux=u_x, uy=u_y))


def polynomial_fit(x: Numbers, y: Numbers, degree: float, through_origin: float = 0) -> Outputs:
    powers = _fits.powers(degree, through_origin)
    held = {"p0": [0.0] + [1.0] * len(powers), "fix": [True] + [False] * len(powers)}
    fit = metrolopy.PolyFit(x, y, deg=powers[-1], **(held if through_origin else {}))
    return {
        "coefficients": [fit.p[power].x for power in powers],
        "u_coefficients": [fit.p[power].u for power in powers],
        "s_residual": fit.s,
    }


def line_prediction(x: Numbers, y: Numbers, at: float) -> Outputs:
    return _outputs(metrolopy.PolyFit(x, y, deg=1).ypred(at))


def type_b(distribution: str, **given: float) -> Any:
    if distribution in UNBOUNDED:
        require_quoted(distribution, given)
        return gummy(0, u=given.pop("expanded"), **given).u
    limits = {f"{end}_limit": given[end] for end in ("lower", "upper") if end in given}
    return gummy(_bounded(Quantity.bounded(distribution, given), limits)).u


def expanded_uncertainty(u_c: float, k: float, value: float | None = None) -> Outputs:
    result = gummy(value or 0, u_c)
    result.k = k
    expanded = {"expanded": result.U}
    if value is None:
        return expanded
    result.uunit = "%"
    return expanded | {"relative": result.U / 100}


def k_student(dof: float, p: float) -> Any:
    result = gummy(0, 1, dof=dof)
    result.p = p
    return result.k


def round_result(value: float, u: float, digits: int) -> Outputs:
    result = gummy(value, u)
    shown = [result.tostring("ascii", style=style, nsig=digits).replace(" ", "") for style in ("xf", "uf")]
    return {"value": float(shown[0]), "u": float(shown[1])}


def propagate_distributions(p: float, interval: str = "symmetric", **inputs: Any) -> Outputs:
    result = _simulated(Measurement.of_model(**inputs), p, interval)
    low, high = result.cisim
    return {"value": result.xsim, "u": result.usim, "low": low, "high": high, "trials": TRIALS}


def coverage_factor(components: list[Given], p: float) -> Outputs:
    measurement = Measurement.of_sum([Quantity.unchecked(each) for each in components])
    result = _simulated(measurement, p, "symmetric")
    low, high = result.cisim
    return simulated_coverage(measurement, low, high, result.usim, result.ksim)


def propagate_multivariate(**inputs: Any) -> Outputs:
    results = list(map(gummy, _evaluated(Measurement.of_models(**inputs))))
    return {
        "values": [each.x for each in results],
        "u": [each.u for each in results],
        "correlation": gummy.correlation_matrix(results),
    }


def _line(fit: Any) -> dict[str, Any]:
    line = _fits.line([each.x for each in fit.p], [each.u for each in fit.p])
    return line | {"correlation": fit.p[1].correlation(fit.p[0])}


def _first_order(measurement: Measurement) -> Outputs:
    return _outputs(gummy(_evaluated(measurement)))


def _evaluated(measurement: Measurement) -> Any:
    numbers = measurement.numbers(_with_dof, lambda group: _jointly(list(map(_with_dof, group)), measurement))
    return measurement.evaluate(numbers, metrolopy)


def _outputs(result: Any) -> Outputs:
    return {"value": result.x, "u": result.u, "dof": result.dof}


def _simulated(measurement: Measurement, p: float, interval: str) -> Any:
    if any(measurement.quantities[place].distribution != "normal" for place in measurement.correlated):
        raise Unsupported("the tool simulates correlated inputs only as normal ones")
    numbers = measurement.numbers(_shaped, lambda group: _jointly(list(map(_shaped, group)), measurement))
    result = gummy(measurement.evaluate(numbers, metrolopy))
    result.p, result.cimethod = p, interval
    metrolopy.Distribution.set_seed(SEED)
    result.sim(TRIALS)
    return result


def _jointly(group: list[Any], measurement: Measurement) -> Any:
    dof = shared_dof([each.dof for each in group])
    finite = {} if dof == math.inf else {"dof": metrolopy.DoF(dof)}
    values, u = [each.x for each in group], [each.u for each in group]
    return gummy.create(values, u, correlation_matrix=measurement.matrix, **finite)


def _shaped(quantity: Quantity) -> Any:
    """A gummy with finite degrees of freedom is simulated as Student's t, so only that one is given them."""
    if quantity.distribution == "normal":
        return gummy(quantity.value, quantity.width)
    if quantity.distribution == "student_t":
        return gummy(quantity.value, quantity.width, dof=quantity.dof)
    return gummy(_bounded(quantity, {}))


def _with_dof(quantity: Quantity) -> Any:
    shaped = _shaped(quantity)
    return shaped if shaped.dof == quantity.dof else gummy(shaped.x, shaped.u, dof=quantity.dof)


def _bounded(quantity: Quantity, limits: Given) -> Any:
    """Limits, where the case gives them, go to the tool as they are."""
    value, half_width = quantity.value, quantity.width
    extent = limits or {"center": value, "half_width": half_width}
    match quantity.distribution:
        case "rectangular":
            return metrolopy.UniformDist(**extent)
        case "arcsine":
            return metrolopy.ArcSinDist(**extent)
        case "triangular":
            return metrolopy.TriangularDist(value, **(limits or {"half_width": half_width}))
        case "trapezoidal":
            ends = limits or {"lower_limit": value - half_width, "upper_limit": value + half_width}
            return metrolopy.TrapezoidalDist(**ends, top_to_base_ratio=quantity.beta)
    return metrolopy.CurvlinearTrapDist(**extent, limit_half_range=quantity.d)


type_a_trend = _derived.type_a_trend(line_fit)
combined_uncertainty = _derived.combined_uncertainty(_first_order)
effective_dof = _derived.effective_dof(_first_order)
propagate = _derived.propagate(_first_order)
