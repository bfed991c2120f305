"""Recipes for further methods for models."""

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import drawn_models
from pytest_metrounc.topics._shared.drawn_models import NAMES, SHAPES, well_conditioned


def _clear_of_rounding(given: Inputs, values: Values) -> bool:
    return well_conditioned(given["model"], given["inputs"], values["u"])


def _series_holds(given: Inputs, values: Values) -> bool:
    """The further terms do not cancel the first."""
    return _clear_of_rounding(given, values) and bool(values["u"] > reference.propagate(**given).u / 2)


def _one_model(choices: Choices, shrink: int, independent: bool = False) -> Inputs:
    names = NAMES[: choices.integer(2, 4)]
    model = drawn_models.expression(choices, names)
    given = drawn_models.measurement(choices, names, SHAPES, shrink, independent)
    return {"model": drawn_models.with_ending(choices, model, given["inputs"], shrink), **given}


@refined(fair=_series_holds)
def propagate_second_order(choices: Choices) -> Inputs:
    """The uncertainties are large, so that the further terms show."""
    return _one_model(choices, 10, independent=True)


@refined(fair=_clear_of_rounding)
def kragten(choices: Choices) -> Inputs:
    """A step is large enough to tell the kinds apart, and too small to bring a divisor near zero."""
    steps = ("forward", "backward", "central", "central_half")
    return {**_one_model(choices, 20), **({"step": choices.pick(steps)} if choices.optional() else {})}


def _each_clear_of_rounding(given: Inputs, values: Values) -> bool:
    pairs = zip(given["models"], values["u"], strict=True)
    return all(well_conditioned(each["model"], given["inputs"], u) for each, u in pairs)


@refined(fair=_each_clear_of_rounding)
def propagate_multivariate(choices: Choices) -> Inputs:
    """The outputs are not in alphabetical order, and the later ones use only some of the inputs."""
    names, outputs = NAMES[: choices.integer(2, 5)], "YXZW"[: choices.integer(2, 4)]
    given = drawn_models.measurement(choices, names, SHAPES, 100)
    texts = [drawn_models.with_ending(choices, drawn_models.expression(choices, names), given["inputs"], 100)]
    texts += [drawn_models.expression(choices, names[choices.below(len(names)) :]) for _ in outputs[1:]]
    return {
        "models": [{"name": name, "model": text} for name, text in zip(outputs, texts, strict=True)],
        **given,
    }
