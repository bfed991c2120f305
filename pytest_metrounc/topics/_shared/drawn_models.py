"""Drawing a model with its inputs."""

from collections.abc import Sequence
from typing import Any

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.reference._expression import evaluate_model
from pytest_metrounc.topics._shared import parts

NAMES = ("a", "b", "c", "d", "f")
SHAPES = ("normal", *parts.BOUNDED)

_TERMS = (
    *("{}", "{}", "{}**2", "sqrt({})", "exp({} / 4)", "log({})", "sin({} / 4)", "atan({})"),
    *("2**{}", "10**({} / 20)", "log10({})", "acos({} / 8)"),
)
"""Each is positive and has a clear slope for the estimates drawn, so no divisor comes near zero."""

_ENDINGS = (
    ("", None),
    ("", None),
    (" + a * b", None),
    (" + a * z", 0),
    (" + z**2", 0),
    (" + z**3 / 10 + z", -2.5),
    (" + abs(z) + 3 * z", -1.5),
    (" + 1e-8 * z", 3e8),
)
"""Where released software has gone wrong: a last term, and the estimate of the input z that it brings."""


def expression(choices: Choices, names: Sequence[str]) -> str:
    model = choices.pick(_TERMS).format(names[0])
    for name in names[1:]:
        model += f" {choices.pick('+*-/')} {choices.pick(_TERMS).format(name)}"
    return model


def with_ending(choices: Choices, model: str, inputs: dict[str, Any], shrink: int) -> str:
    """The model with a last term. The input that it needs joins `inputs`."""
    ending, value = choices.pick(_ENDINGS)
    if value is not None:
        u = round(parts.width(choices) / shrink * max(1, value / 3), 6)
        inputs["z"] = {"distribution": "normal", "u": u, "value": value}
    return model + ending


def measurement(
    choices: Choices, names: Sequence[str], shapes: Sequence[str], shrink: int, independent: bool = False
) -> dict[str, Any]:
    """The inputs, and at times correlations: of the first pair, and of the next with the opposite sign."""
    pairs = (
        0 if independent or len(names) < 2 or not choices.optional() else choices.integer(1, len(names) // 2)
    )
    quantities = {
        name: parts.quantity(choices, ("normal",) if place < 2 * pairs else shapes, shrink)
        | {"value": choices.number(1.5, 5, 2)}
        for place, name in enumerate(names)
    }
    if not pairs:
        return {"inputs": quantities}
    r = choices.signed(
        choices.number(0.02, 0.09, 0.05) if choices.below(4) == 3 else choices.number(0.1, 0.8, 0.5, 2)
    )
    joined = [{"first": names[2 * i], "second": names[2 * i + 1], "r": (-1) ** i * r} for i in range(pairs)]
    return {"inputs": quantities, "correlations": joined}


def well_conditioned(model: str, inputs: Inputs, u: float) -> bool:
    """Whether u stands clear of the rounding of the model's value, and of its inputs' own."""
    value = evaluate_model(model, {name: each["value"] for name, each in inputs.items()})
    return bool(u > 1e-4 * max(1, abs(value)))
