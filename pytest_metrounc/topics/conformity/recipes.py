"""Recipes for conformity assessment."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def conformance_probability(choices: Choices) -> Inputs:
    """The plain form has both limits."""
    value, u = parts.level(choices), parts.width(choices)
    lower = value + u * choices.number(-3, 1.5, -1)
    limits = {
        "lower": round(lower, 3),
        "upper": round(max(lower, value - 2 * u) + u * choices.number(0.5, 5), 3),
    }
    if choices.optional():
        del limits[choices.pick(("lower", "upper"))]
    return {"value": value, "u": u} | limits
