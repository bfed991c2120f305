"""The legitimate variants of robust statistics: their constants, quartiles and stopping rules."""

import math
from collections.abc import Callable, Iterator
from itertools import product

import numpy as np

from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Variants
from pytest_metrounc.topics.robust.iterations import (
    Pass,
    exact_factors,
    outputs_of_a,
    passes_of_a,
    passes_of_s,
    until_settled,
)

_MADE = (1.483, 1.4826)
_NIQR = (1 / 1.349, 0.741301109252801)
"""The least and the greatest. The other constants lie between."""
_CORRECTIONS = (1.134, 1.133392655462487)
_TABLED = {
    1: (1.645, 1.097),
    2: (1.517, 1.054),
    3: (1.444, 1.039),
    4: (1.395, 1.032),
    5: (1.359, 1.027),
    6: (1.332, 1.024),
    7: (1.310, 1.021),
    8: (1.292, 1.019),
    9: (1.277, 1.018),
    10: (1.264, 1.017),
}
"""η and ξ by degrees of freedom. ISO 13528, Table C.1."""
_SMALL_CHANGE, _PASSES_ALLOWED = 2**-13, 25

Run = list[Pass]


def _three_figures(before: Pass, after: Pass) -> bool:
    return all(f"{first:.2e}" == f"{second:.2e}" for first, second in zip(before, after, strict=True))


def _third_figure_of_s(before: Pass, after: Pass) -> bool:
    place = 2 - math.floor(math.log10(after.s))
    return all(
        round(first, place) == round(second, place) for first, second in zip(before, after, strict=True)
    )


def _small_change(before: Pass, after: Pass) -> bool:
    return abs(after.s - before.s) <= _SMALL_CHANGE * after.s


def stops(run: Run) -> list[int]:
    """The pass at which each rule ends."""

    def first(steady: Callable[[Pass, Pass], bool], most: int = len(run) - 1) -> int:
        return next((place for place in range(1, most) if steady(run[place - 1], run[place])), most)

    capped = first(_small_change, min(_PASSES_ALLOWED, len(run) - 1))
    return [first(_three_figures), first(_third_figure_of_s), capped, len(run) - 1]


def runs(inputs: Inputs) -> list[Run]:
    """Algorithm A or S, with each choice of constants."""
    if "results" in inputs:
        return [until_settled(passes_of_a(inputs["results"], *each)) for each in product(_CORRECTIONS, _MADE)]
    factors = filter(None, (exact_factors(inputs["dof"]), _TABLED.get(inputs["dof"])))
    return [until_settled(passes_of_s(inputs["deviations"], *each)) for each in factors]


def accepted(of_each_constant: list[Run]) -> list[Pass]:
    """Every pass from the earliest stop to convergence."""
    return [each for run in of_each_constant for each in run[min(stops(run)) :]]


def _summaries(inputs: Inputs) -> Iterator[Values]:
    x = np.asarray(inputs["results"], dtype=float)
    deviation = np.median(abs(x - np.median(x)))
    yield from ({"made": constant * deviation} for constant in _MADE)
    for low, high in (np.quantile(x, [0.25, 0.75]), np.quantile(x, [0.25, 0.75], method="weibull")):
        yield from ({"niqr": constant * (high - low)} for constant in _NIQR)


SUMMARIES = Variants("the constant's digits and the definition of a quartile", _summaries)
OF_A = Variants(
    "the constant 1.134 or 1.13339, and where the iteration stops",
    lambda inputs: [outputs_of_a(each, len(inputs["results"])) for each in accepted(runs(inputs))],
)
OF_S = Variants(
    "tabled or exact factors, and where the iteration stops",
    lambda inputs: [{"s": each.s} for each in accepted(runs(inputs))],
)
