"""Type A evaluation: means of readings, and the analysis of variance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from pytest_metrounc.reference._exact import (
    decimals,
    mean,
    products,
    reciprocals,
    root,
    rounded,
    scatter,
    total,
    variance,
)
from pytest_metrounc.reference._validate import (
    InvalidInput,
    entries,
    indexed,
    numbers,
    positive_numbers,
    require_non_negative,
    require_same_length,
)


@dataclass(frozen=True)
class TypeA:
    """The mean of repeated readings. `u` belongs to the mean, and `s` to one reading."""

    u: float
    mean: float
    s: float
    dof: int


@dataclass(frozen=True)
class WeightedTypeA:
    """A weighted mean, with an uncertainty that comes from the scatter of the readings."""

    u: float
    mean: float


@dataclass(frozen=True)
class WeightedMean:
    """A weighted mean, with an uncertainty that comes from those of the results."""

    mean: float
    u: float
    chi2: float


@dataclass(frozen=True)
class Anova:
    """The standard deviations within and between groups, and the variance ratio."""

    s_r: float
    s_between: float
    f: float


@dataclass(frozen=True)
class Pooled:
    """The standard deviation of one reading, from several series."""

    s: float
    dof: float


def type_a(*, observations: Iterable[float]) -> TypeA:
    """Find the mean of repeated readings and its standard uncertainty. GUM 4.2.

    >>> type_a(observations=[10000000.01, 10000000.02, 10000000.03]).s
    0.01
    """
    x = decimals(numbers("observations", observations, 2))
    n, s2 = len(x), variance(x)
    return TypeA(u=root("u", s2 / n), mean=float(mean(x)), s=root("s", s2), dof=n - 1)


def type_a_weighted(*, observations: Iterable[float], weights: Iterable[float]) -> WeightedTypeA:
    """Average readings of unequal weight. Bubela et al. (2016), eqs. 13 and 14.

    >>> type_a_weighted(observations=[1, 6], weights=[4, 1])
    WeightedTypeA(u=2.0, mean=2.0)
    """
    x, w = decimals(numbers("observations", observations, 2)), decimals(positive_numbers("weights", weights))
    require_same_length(observations=x, weights=w)
    centre, u2 = mean_with_variance(x, w)
    return WeightedTypeA(u=root("u", u2), mean=float(centre))


def weighted_mean(*, values: Iterable[float], u: Iterable[float]) -> WeightedMean:
    """Average independent results, each weighted by its inverse variance.

    >>> weighted_mean(values=[10, 11], u=[0.3, 0.4])
    WeightedMean(mean=10.36, u=0.24, chi2=4.0)
    """
    x, s = decimals(numbers("values", values)), decimals(positive_numbers("u", u))
    require_same_length(values=x, u=s)
    w = reciprocals(products(s, s))
    centre, chi2 = _mean_with_scatter(x, w)
    return WeightedMean(mean=float(centre), u=root("u", 1 / total(w)), chi2=rounded("chi2", chi2))


def anova(*, groups: Iterable[Iterable[float]]) -> Anova:
    """Separate repeatability from the effect between groups, which may differ in size. GUM H.5.

    >>> anova(groups=[[1, 2, 3], [3, 4, 5]]).f
    6.0
    """
    rows = [decimals(numbers(*each)) for each in indexed("groups", entries("groups", groups, 2)).items()]
    pooled = [x for row in rows for x in row]
    n, j = len(pooled), len(rows)
    within = sum(scatter(row, row) for row in rows)
    if not within:
        raise InvalidInput("groups has no scatter within any group, so F is not defined. Add readings.")
    ms_within = within / (n - j)
    ms_between = (scatter(pooled, pooled) - within) / (j - 1)
    n0 = (n - Fraction(sum(len(row) ** 2 for row in rows), n)) / (j - 1)
    return Anova(
        s_r=root("s_r", ms_within),
        s_between=root("s_between", max(Fraction(0), ms_between - ms_within) / n0),
        f=rounded("f", ms_between / ms_within),
    )


def pooled_sd(*, s: Iterable[float], dof: Iterable[float]) -> Pooled:
    """Pool the standard deviations of several series of readings. GUM 4.2.4 and H.3.6.

    >>> pooled_sd(s=[1, 4], dof=[4, 1])
    Pooled(s=2.0, dof=5.0)
    """
    deviations, weights = numbers("s", s), decimals(positive_numbers("dof", dof))
    require_non_negative(**indexed("s", deviations))
    require_same_length(s=deviations, dof=weights)
    x = decimals(deviations)
    return Pooled(root("s", total(weights, x, x) / total(weights)), rounded("dof", total(weights)))


def mean_with_variance(x: Sequence[Decimal], w: Sequence[Decimal]) -> tuple[Fraction, Fraction]:
    """The weighted mean and its u², from the scatter. Equal weights give s² / n."""
    centre, squares = _mean_with_scatter(x, w)
    return centre, squares / ((len(x) - 1) * total(w))


def _mean_with_scatter(x: Sequence[Decimal], w: Sequence[Decimal]) -> tuple[Fraction, Fraction]:
    """The weighted mean, and Σ w·(x − mean)²."""
    centre = total(w, x) / total(w)
    return centre, total(w, x, x) - total(w) * centre**2
