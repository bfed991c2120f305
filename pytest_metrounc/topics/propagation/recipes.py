"""Recipes for propagation through a model."""

from collections.abc import Sequence
from typing import Any

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts
from pytest_metrounc.topics.propagation.closed_forms import propagated

_NAMES = ("a", "b", "c", "d", "f")


_TERMS = ("{}", "{}", "{}**2", "sqrt({})", "exp({} / 4)", "log({})", "sin({} / 4)", "atan({})")
"""Each is positive and rising for the estimates drawn, so no divisor or sensitivity comes near zero."""


_SHAPES = ("normal", *parts.BOUNDED)


def propagate(choices: Choices) -> Inputs:
    names = _NAMES[: choices.integer(2, 5)]
    model = choices.pick(_TERMS).format("a")
    for name in names[1:]:
        model += f" {choices.pick('+*-/')} {choices.pick(_TERMS).format(name)}"
    model += choices.pick(("", "", " + a * b"))
    inputs = _measurement(choices, names, _SHAPES, 100)
    for name in names[2 if "correlations" in inputs else 0 :]:
        if choices.flag():
            inputs["inputs"][name]["dof"] = choices.integer(2, 30)
    return {"model": model, **inputs}


@refined(truth=propagated)
def propagate_distributions(choices: Choices) -> Inputs:
    """A weighted sum, or the exponential of a normal one: `closed_forms` has the truth for these."""
    names, form = _NAMES[: choices.integer(1, 4)], choices.pick(("normal", "mixed", "mixed", "lognormal"))
    model = "a"
    for name in names[1:]:
        model += f" {choices.pick('+-')} {choices.number(0.3, 2, places=1)} * {name}"
    inputs = _measurement(choices, names, _SHAPES if form == "mixed" else ("normal",), 25)
    inputs |= {"model": f"exp({model})" if form == "lognormal" else model, "p": parts.probability(choices)}
    if choices.optional():  # the shortest interval of a flat or U-shaped output is not unique
        inputs["interval"] = "symmetric" if form == "mixed" else choices.pick(("symmetric", "shortest"))
    return inputs


def _measurement(
    choices: Choices, names: Sequence[str], shapes: Sequence[str], shrink: int
) -> dict[str, Any]:
    joined = names[:2] if len(names) > 1 and choices.optional() else ()
    quantities = {
        name: parts.quantity(choices, ("normal",) if name in joined else shapes, shrink)
        | {"value": choices.number(1.5, 5, 2)}
        for name in names
    }
    inputs: dict[str, Any] = {"inputs": quantities}
    if joined:
        r = choices.signed(choices.number(0.1, 0.8, 0.5, places=2))
        inputs["correlations"] = [{"first": joined[0], "second": joined[1], "r": r}]
    if choices.optional():
        correction = parts.component(choices, shapes, 2 * shrink) | {"value": choices.number(-0.1, 0.1, 0)}
        inputs["corrections"] = {choices.pick(names): [correction]}
    return inputs
