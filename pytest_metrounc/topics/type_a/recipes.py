"""Recipes for Type A evaluation."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts


def type_a(choices: Choices) -> Inputs:
    return {"observations": parts.readings(choices, choices.integer(2, 20), parts.level(choices))}


def type_a_weighted(choices: Choices) -> Inputs:
    count = choices.integer(2, 12)
    observations = parts.readings(choices, count, parts.level(choices))
    return {"observations": observations, "weights": parts.widths(choices, count)}


@refined(fair=lambda _, values: abs(values["f"] - 1) > 0.1, may_be_zero=("s_between",))
def anova(choices: Choices) -> Inputs:
    """A variance between groups that is clearly negative gives a zero without any cancellation."""
    count, size, balanced = choices.integer(2, 5), choices.integer(2, 6), not choices.flag()
    centres = parts.readings(choices, count, parts.level(choices))
    return {
        "groups": [parts.readings(choices, size if balanced else choices.integer(2, 6), at) for at in centres]
    }


def weighted_mean(choices: Choices) -> Inputs:
    count = choices.integer(2, 10)
    return {"values": parts.readings(choices, count, parts.level(choices)), "u": parts.widths(choices, count)}
