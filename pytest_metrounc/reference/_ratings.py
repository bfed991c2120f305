"""Ratings of experts by questionnaire, by documents and by one another, from Bubela et al. (2016)."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from pytest_metrounc.reference._exact import decimals, mean, rounded, total
from pytest_metrounc.reference._validate import (
    indexed,
    positive_numbers,
    require_same_length,
    require_within,
    square,
    table,
)


@dataclass(frozen=True)
class Ratings:
    """Each expert's rating, and their mean."""

    ratings: tuple[float, ...]
    group: float


def weighted_rating(*, points: Iterable[Iterable[float]], weights: Iterable[float]) -> Ratings:
    """Add up each expert's weighted points. Bubela et al. (2016), section 4.1.

    >>> weighted_rating(points=[[10, 5], [4, 9]], weights=[0.6, 0.4])
    Ratings(ratings=(8.0, 6.0), group=7.0)
    """
    rows, w = _points(table("points", points, 1, 1)), decimals(positive_numbers("weights", weights))
    require_same_length(points=rows[0], weights=w)
    return _ratings([total(row, w) for row in rows])


def mutual_rating(*, points: Iterable[Iterable[float]]) -> Ratings:
    """Average the points that each expert gets from the others. Bubela et al. (2016), section 4.1.

    >>> mutual_rating(points=[[10, 6, 4], [8, 10, 6], [7, 5, 10]])
    Ratings(ratings=(7.5, 5.5, 5.0), group=6.0)
    """
    columns = zip(*_points(square("points", points, 2)), strict=True)
    return _ratings([mean(column[:own] + column[own + 1 :]) for own, column in enumerate(columns)])


def _points(rows: list[list[float]]) -> list[list[Decimal]]:
    for name, row in indexed("points", rows).items():
        require_within(0, 10, **indexed(name, row))
    return [decimals(row) for row in rows]


def _ratings(each: Sequence[Fraction]) -> Ratings:
    group = sum(each, Fraction(0)) / len(each)
    return Ratings(tuple(rounded("ratings", rating) for rating in each), rounded("group", group))
