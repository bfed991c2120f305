"""Recipes for propagation through a model."""

from collections.abc import Sequence
from typing import Any

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import drawn_models, parts
from pytest_metrounc.topics._shared.drawn_models import NAMES, SHAPES
from pytest_metrounc.topics.propagation.closed_forms import propagated


@refined(
    fair=lambda given, values: drawn_models.well_conditioned(given["model"], given["inputs"], values["u"])
)
def propagate(choices: Choices) -> Inputs:
    names = NAMES[: choices.integer(2, 5)]
    model, inputs = drawn_models.expression(choices, names), _measurement(choices, names, SHAPES, 100)
    for name in names[2 * len(inputs.get("correlations", ())) :]:
        if choices.flag():
            inputs["inputs"][name]["dof"] = choices.integer(2, 30)
    return {"model": drawn_models.with_ending(choices, model, inputs["inputs"], 100), **inputs}


@refined(truth=propagated)
def propagate_distributions(choices: Choices) -> Inputs:
    """A weighted sum, or a constant to the power of a normal one: `closed_forms` has the truth for these."""
    names, form = NAMES[: choices.integer(1, 4)], choices.pick(("normal", "mixed", "mixed", "lognormal"))
    model = "a"
    for name in names[1:]:
        model += f" {choices.pick('+-')} {choices.number(0.3, 2, places=1)} * {name}"
    if form == "lognormal":
        model = f"{choices.pick(('exp', '2**'))}({model})"
    inputs = _measurement(choices, names, SHAPES if form == "mixed" else ("normal",), 25)
    inputs |= {"model": model, "p": parts.probability(choices)}
    if choices.optional():  # the shortest interval of a flat or U-shaped output is not unique
        inputs["interval"] = "symmetric" if form == "mixed" else choices.pick(("symmetric", "shortest"))
    return inputs


def _measurement(
    choices: Choices, names: Sequence[str], shapes: Sequence[str], shrink: int
) -> dict[str, Any]:
    inputs = drawn_models.measurement(choices, names, shapes, shrink)
    if choices.optional():
        correction = parts.component(choices, shapes, 2 * shrink) | {"value": choices.number(-0.1, 0.1, 0)}
        inputs["corrections"] = {choices.pick(names): [correction]}
    return inputs
