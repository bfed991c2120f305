"""Kinds of mistake that released software has had, for operations on lists of numbers."""

import math
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs
from pytest_metrounc.topics._shared import kinds

Coefficients = Mapping[tuple[Any, Any], float]
"""The correlation of each pair of inputs."""
CorrelationChange = Callable[[Coefficients], list[float]]

SMALL_COEFFICIENT = 1e-6
_PARTS = {10: "a tenth", 100: "a hundredth"}


def small_terms(part: int, calculate: Callable[[Given, float], Outputs]) -> Mistake:
    """`calculate` leaves out what is under the given fraction of the largest contribution."""
    return Mistake(
        "small-terms-dropped",
        f"contributions under {_PARTS[part]} of the largest are dropped",
        "Use them all.",
        lambda c: calculate(c, 1 / part),
    )


def small_coefficients(calculate: Callable[[Given], Outputs]) -> Mistake:
    return Mistake(
        "small-coefficients-dropped",
        "a sensitivity coefficient under 1e-6 is taken as zero",
        "Keep it: its size depends on the units.",
        calculate,
    )


def cut(sensitivity: float) -> float:
    return sensitivity if abs(sensitivity) >= SMALL_COEFFICIENT else 0


def without_small(sizes: Any, fraction: float, entries: Any = None) -> list[Any]:
    """The entries, by default the sizes themselves, with zero for each whose size is small."""
    large = np.abs(sizes) >= fraction * np.abs(sizes).max()
    return [
        each if kept else 0 for each, kept in zip(sizes if entries is None else entries, large, strict=True)
    ]


def with_large(c: Given, names: str, fraction: float) -> Outputs:
    """The right calculation, with zero for each of these single numbers that is small beside the others."""
    kept = without_small([c.given[name] for name in names.split()], fraction)
    return c.recalculated(**dict(zip(names.split(), kept, strict=True)))


def small_weights(names: str, weights: Callable[[Given], Any]) -> Mistake:
    def calculate(c: Given) -> Outputs:
        if (given := weights(c)) is None:
            return c.right
        kept = np.flatnonzero(without_small(given, 0.01))
        return kinds.changed(c, names, lambda entries: [entries[index] for index in kept])

    return Mistake(
        "small-weights-dropped",
        "an entry with under a hundredth of the largest weight is dropped",
        "Use every entry, however small its weight.",
        calculate,
    )


def correlations(changed: Callable[[Given, CorrelationChange], Outputs]) -> list[Mistake]:
    """`changed` applies a change to the coefficients."""

    def unless_cancelled(pairs: Coefficients) -> list[float]:
        r = list(pairs.values())
        return [0.0] * len(r) if max(r, default=0) > 0 and math.fsum(r) <= 0 else r

    def by_row_sums(pairs: Coefficients) -> list[float]:
        sums: Counter[object] = Counter()
        for pair, r in pairs.items():
            sums.update(dict.fromkeys(pair, r))
        return [r if all(sums[name] > 1e-15 for name in pair) else 0 for pair, r in pairs.items()]

    return [
        Mistake(
            "negative-correlations-dropped",
            "a negative correlation is taken as none",
            "Test for r other than zero, not for r above zero.",
            lambda c: changed(c, lambda r: [max(each, 0) for each in r.values()]),
        ),
        Mistake(
            "weak-correlations-dropped",
            "a correlation between -0.1 and 0.1 is taken as none",
            "Use every coefficient, however small.",
            lambda c: changed(c, lambda r: [each if abs(each) >= 0.1 else 0 for each in r.values()]),
        ),
        Mistake(
            "correlations-cancel",
            "all correlations are ignored where the negative coefficients cancel the positive ones",
            "Test each coefficient for zero, not their sum.",
            lambda c: changed(c, unless_cancelled),
        ),
        Mistake(
            "correlations-cancel-in-a-row",
            "an input is taken as uncorrelated unless its coefficients add up to more than zero",
            "Test each coefficient for zero, not the sum of a row of the matrix.",
            lambda c: changed(c, by_row_sums),
        ),
    ]


def no_scatter(name: str) -> Mistake:
    """For a list of readings, or a table with a column for each series."""

    def calculate(c: Given) -> Outputs:
        return c.times(math.nan, *_scatters(c)) if (np.ptp(c.array(name), axis=0) == 0).any() else c.right

    return Mistake(
        "no-scatter",
        "equal readings lead to a division by zero or the root of a negative number, which gives NaN",
        "Let their scatter be zero.",
        calculate,
    )


def tiny_scatter(
    variance: Callable[[Given], Any], wrong: Callable[[Given], Outputs] | None = None
) -> Mistake:
    def calculate(c: Given) -> Outputs:
        if not 0 < variance(c) < 1e-14:
            return c.right
        return wrong(c) if wrong else c.times(0, *_scatters(c))

    return Mistake(
        "tiny-scatter",
        "a variance under 1e-14 is taken as zero",
        "Remove the threshold: the size of a variance depends on the unit.",
        calculate,
    )


def _scatters(c: Given) -> list[str]:
    return [each.name for each in c.operation.outputs if each.kind == "uncertainty"]
