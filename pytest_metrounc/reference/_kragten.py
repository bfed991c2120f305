"""Propagation by finite differences, as a spreadsheet does it."""

import math
from dataclasses import dataclass

from pytest_metrounc.reference._combination import combined_uncertainty
from pytest_metrounc.reference._expression import evaluate_model
from pytest_metrounc.reference._measurement import Correlations, Measurement, NamedQuantities
from pytest_metrounc.reference._validate import InvalidInput, require_choice, require_finite

STEPS = {"forward": (1, 0), "backward": (0, -1), "central": (1, -1), "central_half": (0.5, -0.5)}
"""The two points of each difference, as multiples of u from the estimate."""


@dataclass(frozen=True)
class Kragten:
    """A result of Kragten's method."""

    u: float
    value: float


def kragten(
    *, model: str, inputs: NamedQuantities, correlations: Correlations | None = None, step: str = "forward"
) -> Kragten:
    """Propagate uncertainties by moving one input at a time by its u. Kragten (1994).

    >>> kragten(model="x**2", inputs={"x": {"distribution": "normal", "value": 3, "u": 1}})
    Kragten(u=7.0, value=9.0)
    """
    measurement = Measurement.of(model, inputs, correlations, None)
    require_choice(STEPS, step=step)
    estimates = {name: measurement.inputs[name].value for name in measurement.used}
    value, (above, below) = evaluate_model(model, estimates), STEPS[step]

    def moved(name: str, times: float) -> float:
        x = estimates[name] + times * measurement.inputs[name].u
        require_finite(**{f"inputs.{name}, moved by its u,": x})
        try:
            return float(evaluate_model(model, estimates | {name: x}) if times else value)
        except InvalidInput as error:
            raise InvalidInput(
                f"The {step} step moves inputs.{name} to {x:g}, where this fails: {error}"
            ) from None

    d = {name: (moved(name, above) - moved(name, below)) / (above - below) for name in estimates}
    require_finite(**{f"the contribution of inputs.{name}": each for name, each in d.items()})
    parts = [d[name] for name in d if name not in measurement.correlated]
    if joint := [d.get(name, 0.0) for name in measurement.correlated]:
        ones = [1] * len(joint)
        parts.append(combined_uncertainty(u=ones, sensitivities=joint, correlation=measurement.matrix).u_c)
    require_finite(u=(u := math.hypot(*parts)))
    return Kragten(u, value)
