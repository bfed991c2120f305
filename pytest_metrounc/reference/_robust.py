"""Robust statistics of ISO 13528, annex C.

Algorithms A and S are not iterated here. Their limits have a closed form once it is known which results are
clipped, so results are clipped one by one, from the outside in, until that form clips no more. This is exact,
and takes little more time than sorting.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from scipy import special

from pytest_metrounc.reference._exact import UNROUNDED, decimals, exact, root, rounded
from pytest_metrounc.reference._validate import (
    InvalidInput,
    indexed,
    numbers,
    require_non_negative,
    require_within,
)

_MADE, _NIQR = Fraction("1.483"), Fraction("0.7413")
_CLIP, _CORRECTION, _INEFFICIENCY = Fraction("1.5"), Fraction("1.134"), Fraction("1.25")
_HALF, _QUARTER = Fraction(1, 2), Fraction(1, 4)
_MOST_DOF = 1_000_000


@dataclass(frozen=True)
class RobustSummary:
    """The median, and two robust standard deviations."""

    made: float
    median: float
    niqr: float


@dataclass(frozen=True)
class RobustMean:
    """A robust mean. `s` belongs to one result, and `u` to the mean."""

    s: float
    mean: float
    u: float


@dataclass(frozen=True)
class RobustDeviation:
    """A robust pooled standard deviation or range."""

    s: float


def robust_summary(*, results: Iterable[float]) -> RobustSummary:
    """Find the median, MADe and nIQR. ISO 13528, C.2.

    >>> robust_summary(results=[1, 2, 3, 4, 10])
    RobustSummary(made=1.483, median=3.0, niqr=1.4826)
    """
    x, unit = _sorted_counts(numbers("results", results, 2))
    median = _quantile(x, _HALF)
    twice = int(2 * median)
    deviation = _quantile(sorted(abs(2 * each - twice) for each in x), _HALF) / 2
    return RobustSummary(
        made=rounded("made", _MADE * deviation * unit),
        median=rounded("median", median * unit),
        niqr=rounded("niqr", _NIQR * (_quantile(x, 3 * _QUARTER) - _quantile(x, _QUARTER)) * unit),
    )


def algorithm_a(*, results: Iterable[float]) -> RobustMean:
    """Find the robust mean and standard deviation to which Algorithm A converges. ISO 13528, C.3.1.

    >>> robust = algorithm_a(results=[9, 10, 11])
    >>> robust.mean, robust.s
    (10.0, 1.134)
    """
    x, unit = _sorted_counts(numbers("results", results, 3))
    if x[0] == x[-1]:
        raise InvalidInput("results has no scatter: all are equal. Give them with more digits.")
    p, low, high, first, second = len(x), 0, 0, sum(x), sum(each * each for each in x)
    budget = (p - 1) / (_CLIP * _CORRECTION) ** 2
    while x[low] != x[-1 - high]:
        kept, surplus = p - low - high, high - low
        # reach is 1.5·s*. The other two are the reaches below which the outermost kept results are clipped.
        reach2 = (kept * second - first**2) / (kept * (budget - low - high) - surplus**2)
        below = Fraction(first - kept * x[low], kept - surplus)
        above = Fraction(kept * x[-1 - high] - first, kept + surplus)
        if reach2 >= max(below, above) ** 2:
            s2 = reach2 * (unit / _CLIP) ** 2
            s = root("s", s2)
            mean = (first * unit + _CLIP * exact(s) * surplus) / kept
            return RobustMean(s, rounded("mean", mean), root("u", _INEFFICIENCY**2 * s2 / p))
        clipped, low, high = (x[low], low + 1, high) if below > above else (x[-1 - high], low, high + 1)
        first, second = first - clipped, second - clipped**2
    raise InvalidInput(
        "results has so many equal entries that Algorithm A does not settle: s shrinks towards zero. "
        "Give them with more digits."
    )


def algorithm_s(*, deviations: Iterable[float], dof: float) -> RobustDeviation:
    """Pool standard deviations or ranges, each with `dof` degrees of freedom, robustly. ISO 13528, C.4.

    >>> round(algorithm_s(deviations=[1, 1, 1], dof=1).s, 3)
    1.097
    """
    listed = numbers("deviations", deviations, 2)
    require_non_negative(**indexed("deviations", listed))
    require_within(1, _MOST_DOF, dof=dof)
    w, unit = _sorted_counts(listed)
    if not w[-1]:
        raise InvalidInput("deviations shows no scatter: all are zero. Give the readings with more digits.")
    eta2, xi2 = map(exact, squared_factors(float(dof)))
    squares = sum(each * each for each in w)
    for clipped, largest in enumerate(reversed(w)):
        if not largest:
            break
        s2 = squares / (len(w) / xi2 - clipped * eta2)
        if eta2 * s2 >= largest**2:
            return RobustDeviation(root("s", s2 * unit**2))
        squares -= largest**2
    raise InvalidInput(
        "deviations has so many zeros that Algorithm S does not settle: s shrinks towards zero. "
        "Give the readings with more digits."
    )


def squared_factors(dof: float) -> tuple[float, float]:
    """η² and ξ²: the squares of Algorithm S's limit factor and adjustment factor."""
    eta2 = float(special.chdtri(dof, 0.1)) / dof
    return eta2, 1 / (float(special.chdtr(dof + 2, dof * eta2)) + 0.1 * eta2)


def _sorted_counts(values: Iterable[float]) -> tuple[list[int], Fraction]:
    """The values as whole multiples of one unit, and that unit."""
    written = decimals(sorted(values))
    place = min(int(each.as_tuple().exponent) for each in written)
    counts = [int(each.scaleb(-place, UNROUNDED)) for each in written]
    return counts, Fraction(Decimal(f"1e{place}"))


def _quantile(ordered: Sequence[int], share: Fraction) -> Fraction:
    place, part = divmod((len(ordered) - 1) * share, 1)
    return ordered[place] + part * (ordered[place + 1] - ordered[place])
