"""Precision experiments and their tests for outliers. ISO 5725-2."""

import math
import statistics
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from scipy import special

from pytest_metrounc.reference._exact import decimals, mean, over_root, root, rounded, scatter, variance
from pytest_metrounc.reference._validate import InvalidInput, entries, indexed, numbers, require_probability


@dataclass(frozen=True)
class Precision:
    """The standard deviations of reproducibility, of repeatability and between laboratories."""

    s_reproducibility: float
    s_r: float
    s_between: float
    mean: float


@dataclass(frozen=True)
class Mandel:
    """For each laboratory, how far its mean and its scatter are from those of the others."""

    h: tuple[float, ...]
    k: tuple[float, ...]


@dataclass(frozen=True)
class Grubbs:
    """The statistic of the value farthest from the mean, which is significant above `critical`."""

    g: float
    critical: float


@dataclass(frozen=True)
class Cochran:
    """The statistic of the largest variance, which is significant above `critical`."""

    c: float
    critical: float


def precision(*, groups: Iterable[Iterable[float]]) -> Precision:
    """Find repeatability and reproducibility from each laboratory's results at one level.

    >>> precision(groups=[[1, 2, 3], [1, 2, 3]])
    Precision(s_reproducibility=1.0, s_r=1.0, s_between=0.0, mean=2.0)
    """
    cells = _cells(groups, 2, 1)
    results = [x for cell in cells for x in cell]
    n, p = len(results), len(cells)
    if n == p:
        raise InvalidInput("groups has one result from each laboratory, so s_r is not defined. Add repeats.")
    squares = sum((scatter(cell, cell) for cell in cells), Fraction(0))
    within, of_means = squares / (n - p), (scatter(results, results) - squares) / (p - 1)
    size = (n - Fraction(sum(len(cell) ** 2 for cell in cells), n)) / (p - 1)
    between = max(Fraction(0), of_means - within) / size
    return Precision(
        s_reproducibility=root("s_reproducibility", within + between),
        s_r=root("s_r", within),
        s_between=root("s_between", between),
        mean=float(mean(results)),
    )


def mandel(*, groups: Iterable[Iterable[float]]) -> Mandel:
    """Find Mandel's statistics of consistency between and within laboratories.

    >>> mandel(groups=[[1, 2], [2, 3], [3, 4]])
    Mandel(h=(-1.0, 0.0, 1.0), k=(1.0, 1.0, 1.0))
    """
    cells = _cells(groups, 3, 2)
    means = [mean(cell) for cell in cells]
    centre, spread = statistics.mean(means), statistics.variance(means)
    if not spread:
        raise InvalidInput(
            "groups has no scatter between its means, so h is not defined. Record more digits."
        )
    return Mandel(
        h=tuple(over_root("h", each - centre, spread) for each in means),
        k=tuple(root("k", len(cells) * share) for share in _variance_shares(cells, "k")),
    )


def grubbs(*, values: Iterable[float], alpha: float) -> Grubbs:
    """Test the value farthest from the mean, at the two-sided significance level alpha.

    >>> round(grubbs(values=range(9), alpha=0.01).critical, 3)
    2.387
    """
    x = decimals(numbers("values", values, 3))
    n, centre, spread = len(x), mean(x), variance(x)
    if not spread:
        raise InvalidInput("values has no scatter, so g is not defined. Record more digits.")
    farthest = max(Fraction(max(x)) - centre, centre - Fraction(min(x)))
    critical = (n - 1) * math.sqrt(_largest_share(alpha, n, 1, n - 2) / n)
    return Grubbs(over_root("g", farthest, spread), critical)


def cochran(*, groups: Iterable[Iterable[float]], alpha: float) -> Cochran:
    """Test the largest of the laboratories' variances, at the significance level alpha.

    >>> cochran(groups=[[1, 2], [5, 7]], alpha=0.05).c
    0.8
    """
    cells = _cells(groups, 2, 2)
    p, dof = len(cells), min(statistics.multimode(map(len, cells))) - 1
    c = rounded("c", max(_variance_shares(cells, "c")))
    return Cochran(c, _largest_share(alpha, p, dof, (p - 1) * dof))


def _cells(groups: Iterable[Iterable[float]], least: int, least_each: int) -> list[list[Decimal]]:
    rows = indexed("groups", entries("groups", groups, least))
    return [decimals(numbers(place, row, least_each)) for place, row in rows.items()]


def _variance_shares(cells: list[list[Decimal]], result: str) -> list[Fraction]:
    variances = [variance(cell) for cell in cells]
    if not (whole := sum(variances)):
        raise InvalidInput(
            f"groups has no scatter within any group, so {result} is not defined. Record more digits."
        )
    return [each / whole for each in variances]


def _largest_share(alpha: float, count: int, dof: int, other_dof: int) -> float:
    """The share of a sum of squares that one of `count` parts exceeds with the probability alpha / count.

    A share has a beta distribution, to which the usual formulas in t and F both reduce.
    """
    require_probability(alpha=alpha)
    if not 1e-12 <= alpha <= 0.5:
        raise InvalidInput(f"alpha must be from 1e-12 to 0.5, not {alpha}. For 95 % confidence, write 0.05.")
    return 1 - float(special.betaincinv(other_dof / 2, dof / 2, float(alpha) / count))
