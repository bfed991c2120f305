"""Recipes for straight lines and drift."""

from itertools import accumulate

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts
from pytest_metrounc.topics.lines.good_fits import readings_about_line, rounding_of_doubles


def abscissae(choices: Choices, count: int) -> list[float]:
    start = choices.number(-10, 10, 0, places=1)
    return [round(start + each, 2) for each in accumulate(parts.widths(choices, count))]


@refined(variants=rounding_of_doubles("type_a_trend"))
def type_a_trend(choices: Choices) -> Inputs:
    return {"observations": readings_about_line(choices, range(choices.integer(4, 20)))}


@refined(variants=rounding_of_doubles("line_fit"))
def line_fit(choices: Choices) -> Inputs:
    x = abscissae(choices, choices.integer(4, 12))
    return {"x": x, "y": readings_about_line(choices, x)}
