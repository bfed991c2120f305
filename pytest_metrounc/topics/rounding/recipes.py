"""Recipes for rounding of results."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices


def round_result(choices: Choices) -> Inputs:
    """No dropped part is near a tie, and at times u carries into a further digit."""
    digits = choices.pick((2, 1, 2, 3))
    u = choices.integer(10 ** (digits - 1), 10**digits - 2) + _dropped(choices)
    if choices.below(4) == 3:
        u = 10**digits - choices.number(0.05, 0.45, 0.2, places=2)
    value = choices.signed(choices.integer(1, 99_999, 100) + _dropped(choices))
    inputs = {"value": round(value / 100, 4), "u": round(u / 100, 4), "digits": digits}
    return inputs | ({"rule": choices.pick(("half_up", "half_even", "up"))} if choices.optional() else {})


def _dropped(choices: Choices) -> float:
    return choices.pick((0, 0.5)) + choices.number(0.05, 0.45, 0.2, places=2)
