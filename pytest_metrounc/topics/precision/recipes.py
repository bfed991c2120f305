"""Recipes for precision experiments."""

import math
from collections.abc import Callable, Iterator
from typing import Any

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, Variants, refined
from pytest_metrounc.topics._shared import parts

_TABLED = (0.05, 0.01, 0.1, 0.02)


def _from_a_table(test: Callable[..., Any]) -> Variants:
    """Tables have three digits, or three decimals of which the last may be rounded either way."""

    def calculate(inputs: Inputs) -> Iterator[Values]:
        if inputs["alpha"] in _TABLED:
            true = test(**inputs).critical
            for tabled in (
                math.floor(true * 1000) / 1000,
                math.ceil(true * 1000) / 1000,
                float(f"{true:.3g}"),
            ):
                yield {"critical": tabled}

    return Variants("a table or the formula", calculate)


def _groups(choices: Choices, least: int, balanced: bool = True) -> list[list[float]]:
    centres = parts.readings(choices, choices.integer(least, 12), parts.level(choices))
    size = choices.integer(2, 5)
    return [parts.readings(choices, size if balanced else choices.integer(2, 6), at) for at in centres]


def _alpha(choices: Choices) -> float:
    return choices.pick((0.05, 0.01, 0.05, 0.01, 0)) or choices.number(0.005, 0.1, 0.025)


def _clear_of_zero(inputs: Inputs, _: Values) -> bool:
    """A variance between laboratories that is near zero is the difference of two nearly equal ones."""
    return abs(reference.anova(**inputs).f - 1) > 0.1


@refined(
    fair=lambda inputs, values: values["s_r"] > 0 and _clear_of_zero(inputs, values),
    may_be_zero=("s_between",),
)
def precision(choices: Choices) -> Inputs:
    return {"groups": _groups(choices, 3, balanced=choices.below(3) < 2)}


def mandel(choices: Choices) -> Inputs:
    return {"groups": _groups(choices, 3)}


@refined(variants=_from_a_table(reference.grubbs))
def grubbs(choices: Choices) -> Inputs:
    """Often with an outlier, on either side."""
    values = parts.readings(choices, choices.integer(3, 30), parts.level(choices))
    if choices.flag():
        place = choices.below(len(values))
        values[place] = round(values[place] + choices.signed(choices.number(5, 30, 10, places=2)), 2)
    return {"values": values, "alpha": _alpha(choices)}


@refined(variants=_from_a_table(reference.cochran))
def cochran(choices: Choices) -> Inputs:
    return {"groups": _groups(choices, 2), "alpha": _alpha(choices)}
