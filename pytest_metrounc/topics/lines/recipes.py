"""Recipes for straight lines and drift."""

from itertools import accumulate

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def type_a_trend(choices: Choices) -> Inputs:
    count, drift = choices.integer(4, 20), parts.sensitivity(choices)
    return {"observations": parts.readings(choices, count, parts.level(choices), drift)}


def line_fit(choices: Choices) -> Inputs:
    count, start, slope = (
        choices.integer(4, 12),
        choices.number(-10, 10, 0, places=1),
        parts.sensitivity(choices),
    )
    x = [round(start + each, 2) for each in accumulate(parts.widths(choices, count))]
    scatter = parts.readings(choices, count, parts.level(choices))
    return {"x": x, "y": [round(slope * at + rest, 2) for at, rest in zip(x, scatter, strict=True)]}
