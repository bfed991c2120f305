"""GTC, the GUM Tree Calculator."""

from typing import Any

import GTC

from pytest_metrounc.adapters.tools import _derived, _fits
from pytest_metrounc.adapters.tools._derived import Outputs
from pytest_metrounc.adapters.tools._measurement import Measurement, Numbers, shared_dof
from pytest_metrounc.adapters.tools._quantities import UNBOUNDED, Quantity, untranslatable
from pytest_metrounc.adapters.tools._refusals import refusing
from pytest_metrounc.errors import Unsupported

name = "gtc"
version = GTC.version
conventions = ["half_even_rounding", "large_dof_infinite"]

_TYPE_B = {
    "rectangular": GTC.type_b.uniform,
    "triangular": GTC.type_b.triangular,
    "arcsine": GTC.type_b.arcsine,
}
_refusals = refusing(RuntimeError, "invalid", "require:")


@_refusals
def type_a(observations: Numbers) -> Outputs:
    mean = GTC.type_a.estimate(observations)
    return {"mean": mean.x, "u": mean.u, "dof": mean.df, "s": GTC.type_a.standard_deviation(observations)}


@_refusals
def line_fit(x: Numbers, y: Numbers) -> Outputs:
    fit = GTC.type_a.line_fit(x, y)
    return _line(fit) | {"dof": fit.slope.df}


@_refusals
def line_fit_weighted(x: Numbers, y: Numbers, u_y: Numbers, weights: str) -> Outputs:
    fit = (GTC.type_a.line_fit_wls if _fits.known(weights) else GTC.type_a.line_fit_rwls)(x, y, u_y)
    return _line(fit) | {"chi2": fit.ssr}


@_refusals
def line_fit_total(x: Numbers, y: Numbers, u_x: Numbers, u_y: Numbers) -> Outputs:
    fit = GTC.type_a.line_fit_wtls(x, y, u_x, u_y)
    return _line(fit) | {"chi2": fit.ssr}


@_refusals
def line_prediction(x: Numbers, y: Numbers, at: float) -> Outputs:
    """The tool's `y_from_x` is another quantity: it adds the scatter of a further reading."""
    intercept, slope = GTC.type_a.line_fit(x, y).a_b
    return {**_outputs(intercept + slope * at), "dof": slope.df}


@_refusals
def inverse_prediction(x: Numbers, y: Numbers, reading: float, replicates: float) -> Outputs:
    if replicates % 1 or replicates < 1:
        raise untranslatable("a number of readings that no list can have")
    return _outputs(GTC.type_a.line_fit(x, y).x_from_y([reading] * int(replicates)))


def type_b(distribution: str, **given: float) -> Any:
    if distribution in UNBOUNDED:
        raise Unsupported("the tool does not convert a quoted expanded uncertainty")
    return _u(Quantity.bounded(distribution, given))


@_refusals
def k_student(dof: float, p: float) -> Any:
    return GTC.reporting.k_factor(dof, 100 * p)


def round_result(value: float, u: float, digits: int) -> Outputs:
    number = GTC.ureal(value, u)
    rounded = GTC.apply_format(number, GTC.create_format(number, digits=digits))
    return {"value": rounded.x, "u": rounded.u}


def propagate_multivariate(**inputs: Any) -> Outputs:
    results = _evaluated(Measurement.of_models(**inputs))
    return {
        "values": list(map(GTC.value, results)),
        "u": list(map(GTC.uncertainty, results)),
        "correlation": [[GTC.get_correlation(first, second) for second in results] for first in results],
    }


def _line(fit: Any) -> dict[str, Any]:
    line = _fits.line([each.x for each in fit.a_b], [each.u for each in fit.a_b])
    return line | {"correlation": GTC.get_correlation(*fit.a_b)}


def _first_order(measurement: Measurement) -> Outputs:
    return _outputs(_evaluated(measurement))


def _evaluated(measurement: Measurement) -> Any:
    numbers = measurement.numbers(_alone, _jointly)
    for first, second, r in measurement.pairs():
        GTC.set_correlation(r, numbers[first], numbers[second])
    return measurement.evaluate(numbers, GTC)


def _outputs(result: Any) -> Outputs:
    return {"value": GTC.value(result), "u": GTC.uncertainty(result), "dof": GTC.dof(result)}


def _alone(quantity: Quantity) -> Any:
    return GTC.ureal(quantity.value, _u(quantity), quantity.dof)


def _jointly(group: list[Quantity]) -> Any:
    dof = shared_dof([each.dof for each in group])
    return GTC.multiple_ureal([each.value for each in group], [_u(each) for each in group], dof)


def _u(quantity: Quantity) -> Any:
    if quantity.distribution in UNBOUNDED:
        return quantity.width
    if quantity.distribution not in _TYPE_B:
        raise quantity.not_offered()
    return _TYPE_B[quantity.distribution](quantity.width)


type_a_trend = _derived.type_a_trend(line_fit)
combined_uncertainty = _derived.combined_uncertainty(_first_order)
effective_dof = _derived.effective_dof(_first_order)
propagate = _derived.propagate(_first_order)
