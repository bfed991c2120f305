"""A measurement as one of Suncal's models."""

from typing import Any

import numpy as np
import suncal
import sympy

from pytest_metrounc.adapters.tools._measurement import SEED, TRIALS, Measurement
from pytest_metrounc.adapters.tools._quantities import UNBOUNDED, Quantity
from pytest_metrounc.errors import Unsupported
from pytest_metrounc.reference._parser import FUNCTIONS

OUTPUT = "f1"
_MOST_INPUTS = 40
"""The first-order calculation slows steeply with the number of inputs."""


def _no_abs(_: object) -> None:
    raise Unsupported("the tool's models have no abs")


_SYMBOLIC = {each: getattr(sympy, each, None) for each in FUNCTIONS} | {
    "log10": lambda x: sympy.log(x, 10),
    "abs": _no_abs,
}


def gum(measurement: Measurement) -> Any:
    """Suncal is given an expression and not the text, which it would evaluate as code."""
    names = _names(measurement)
    if len(names) > _MOST_INPUTS:
        raise Unsupported(f"the tool's first-order calculation is too slow for over {_MOST_INPUTS} inputs")
    symbols = {each: sympy.Symbol(each) for each in names.values()}
    output = _output(measurement, names, symbols, _SYMBOLIC)
    outputs = output if isinstance(output, list) else [output]
    model = suncal.Model(*(sympy.sympify(each, strict=True) for each in outputs))
    return _measured(model, measurement, names, simulating=False).calculate_gum()


def simulated(measurement: Measurement) -> Any:
    """A callable model: a symbolic one draws its inputs in an order that changes from run to run."""
    names = _names(measurement)
    model = suncal.ModelCallable(
        lambda **samples: _output(measurement, names, samples, np), [OUTPUT], list(names.values())
    )
    state = np.random.get_state()  # Suncal draws from NumPy's global generator, which other tests may use.
    np.random.seed(SEED)
    try:
        return _measured(model, measurement, names, simulating=True).monte_carlo(TRIALS)
    finally:
        np.random.set_state(state)


def component(quantity: Quantity, simulating: bool = False) -> dict[str, Any]:
    """The arguments of `typeb`."""
    width = quantity.width
    if quantity.distribution == "student_t" and simulating:
        return {"dist": "t", "scale": width, "df": quantity.dof}
    if quantity.distribution in UNBOUNDED:
        return {"dist": "normal", "std": width, "degf": quantity.dof}
    shapes: dict[str, dict[str, Any]] = {
        "rectangular": {"dist": "uniform", "a": width},
        "triangular": {"dist": "triangular", "a": width},
        "arcsine": {"dist": "arcsine", "a": width},
        "trapezoidal": {"dist": "trapezoid", **quantity.trapezoid},
        "curvilinear_trapezoid": {"dist": "curvtrap", "a": width, "d": quantity.d},
    }
    return shapes[quantity.distribution] | {"degf": quantity.dof}


def _names(measurement: Measurement) -> dict[int, str]:
    """The variables, by place. A correction is instead a Type B component of its input, where it can be.

    A component has no value or sensitivity of its own, and would share its input's correlations.
    """
    return {
        place: f"x{place}"
        for place, each in enumerate(measurement.quantities)
        if place not in measurement.corrects
        or measurement.corrects[place] in measurement.correlated
        or (each.value, each.sensitivity) != (0, 1)
    }


def _output(
    measurement: Measurement, names: dict[int, str], values: dict[str, Any], functions: object
) -> Any:
    places = range(len(measurement.quantities))
    return measurement.evaluate([values[names[each]] if each in names else 0 for each in places], functions)


def _measured(model: Any, measurement: Measurement, names: dict[int, str], simulating: bool) -> Any:
    """A normal input with corrections is a Type A result, unless that would lose degrees of freedom."""
    for place, quantity in enumerate(measurement.quantities):
        type_a = quantity.distribution == "normal" and place in measurement.corrects.values()
        variable = model.var(names.get(place) or names[measurement.corrects[place]])
        if variable is None:  # the output does not depend on it
            continue
        if place not in names:
            variable.typeb(**component(quantity, simulating))
        elif type_a and (simulating or quantity.dof == np.inf):
            variable.measure(quantity.value, typea=quantity.width)
        else:
            variable.measure(quantity.value).typeb(**component(quantity, simulating))
    for first, second, r in measurement.pairs():
        if model.var(names[first]) and model.var(names[second]):
            model.variables.correlate(names[first], names[second], r)
    return model
