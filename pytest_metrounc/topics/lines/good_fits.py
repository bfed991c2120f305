"""Very good fits, where the residuals lie in the last digits of the readings.

A sum of squared residuals found as a difference of large sums is then lost. Right software loses some
digits too, since it must store the readings as doubles, and a generated case allows for that.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.fault import Given, Mistake, Outputs
from pytest_metrounc.operations.recipe import Choices, Variants
from pytest_metrounc.topics import BUILT_IN
from pytest_metrounc.topics._shared import parts

_NEGLIGIBLE = 1e-10
"""A tenth of the strictest limit."""


def readings_about_line(choices: Choices, x: Sequence[float]) -> list[float]:
    """One set in four lies on its line to about seven digits."""
    slope, level = parts.sensitivity(choices), parts.level(choices)
    shrink = choices.pick((0, 0, 0, 0, 0, 0, 7, 8))
    scatter = parts.readings(choices, len(x), 0)
    return [
        round(level + slope * at + rest / 10**shrink, 2 + shrink) for at, rest in zip(x, scatter, strict=True)
    ]


def rounding_of_doubles(name: str) -> Variants:
    """For an operation whose uncertainties are proportional to the scatter about a line."""
    operation = BUILT_IN[name]

    def calculate(inputs: Inputs) -> Iterator[Values]:
        if not _NEGLIGIBLE < (part := _cost(inputs)) < 1:
            return
        true = operation.calculate(inputs)
        moved = [each for each in operation.outputs if each.kind in ("uncertainty", "estimate")]
        for step in (-part, part):
            yield {each.name: true[each.name] + step * true[each.against or each.name] for each in moved}

    return Variants("the rounding of double precision in a very good fit", calculate)


def from_r_squared(*names: str) -> Mistake:
    """`names` are the outputs that are proportional to the scatter."""

    def calculate(c: Given) -> Outputs:
        x, y = _points(c.given)
        (xx, xy), (_, yy) = np.cov(np.array([x, y], dtype=float), bias=True)
        r = min(abs(xy) / np.sqrt(xx * yy), 1)
        s = math.sqrt((1 - r**2) * yy * len(y) / (len(y) - 2))
        true = reference.line_fit(x=x, y=y).s_residual
        return c.times(s / true, *names) if true else c.right

    return Mistake(
        "from-r-squared",
        "the scatter about the line comes from 1 - r^2, whose digits cancel in a very good fit",
        "Sum the squares of the residuals themselves.",
        calculate,
    )


def _points(inputs: Inputs) -> tuple[Sequence[float], Sequence[float]]:
    if "observations" in inputs:
        return range(len(inputs["observations"])), inputs["observations"]
    return inputs["x"], inputs["y"]


def _cost(inputs: Inputs) -> float:
    """The part of the scatter that it makes if each of n points moves by n spacings of doubles."""
    x, y = _points(inputs)
    line = reference.line_fit(x=x, y=y)
    spacing = math.ulp(max(map(abs, y))) + abs(line.slope) * math.ulp(max(map(abs, x)))
    return len(y) * math.sqrt(len(y)) * spacing / line.s_residual if line.s_residual else 0.0
