"""Recipes for top-down uncertainty."""

import math
from collections.abc import Iterator
from typing import Any

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, Variants, refined
from pytest_metrounc.topics._shared import parts


def _unrounded_divisor(inputs: Inputs) -> Iterator[Values]:
    if inputs.get("method") == "mean_range":
        yield {"s_r": reference.duplicates(**inputs).s_r * 1.128 * math.sqrt(math.pi) / 2}


@refined(variants=Variants("the divisor 1.128 or 2 / √π", _unrounded_divisor))
def duplicates(choices: Choices) -> Inputs:
    """A relative s_r has no unit, so the contract states no dimensions and the unit is drawn here."""
    power = choices.pick((0, -3, 2, -6))
    first = [choices.number(6, 100, 10, places=2) for _ in range(choices.integer(2, 30))]
    second = [x + d for x, d in zip(first, parts.readings(choices, len(first), 0), strict=True)]
    inputs: dict[str, Any] = {
        name: [float(f"{x:.2f}e{power}") for x in results]
        for name, results in (("first", first), ("second", second))
    }
    if choices.optional():
        inputs["relative"] = choices.pick(("percent", "fraction"))
    if choices.optional():
        inputs["method"] = choices.pick(("pooled", "mean_range", "sd_of_differences"))
    return inputs


def top_down(choices: Choices) -> Inputs:
    one_material = choices.optional()
    count = 1 if one_material else choices.integer(2, 12)
    return {
        "u_rw": parts.width(choices),
        "biases": parts.readings(choices, count, choices.number(-3, 3, places=2)),
        "u_references": parts.widths(choices, count),
    } | ({"s": parts.width(choices), "n": choices.integer(5, 30)} if one_material else {})
