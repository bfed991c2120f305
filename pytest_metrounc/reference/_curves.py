"""Weighted lines and polynomials, by least squares in exact arithmetic."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from pytest_metrounc.reference._exact import decimals, over_root, products, reciprocals, root, rounded, total
from pytest_metrounc.reference._regression import points
from pytest_metrounc.reference._validate import (
    InvalidInput,
    positive_numbers,
    require_choice,
    require_count,
    require_same_length,
    require_within,
)

_HIGHEST_DEGREE = 10


@dataclass(frozen=True)
class WeightedLine:
    """A line through points of stated uncertainty. `correlation` is between the slope and the intercept."""

    slope: float
    intercept: float
    u_slope: float
    u_intercept: float
    correlation: float
    chi2: float


@dataclass(frozen=True)
class Polynomial:
    """A fitted polynomial, in rising powers. Through the origin, the first coefficient is that of x."""

    coefficients: tuple[float, ...]
    u_coefficients: tuple[float, ...]
    s_residual: float


def line_fit_weighted(
    *, x: Iterable[float], y: Iterable[float], u_y: Iterable[float], weights: str
) -> WeightedLine:
    """Fit y = intercept + slope·x with the weights 1 / u_y². ISO/TS 28037, clause 6.

    `weights` is "known", or "relative" if only the ratios of u_y are, so that the scatter gives their size.

    >>> fit = line_fit_weighted(x=[0, 1], y=[1, 3], u_y=[0.3, 0.4], weights="known")
    >>> fit.slope, fit.u_slope
    (2.0, 0.5)
    """
    require_choice(("known", "relative"), weights=weights)
    xs, ys = points(x, y, 2 if weights == "known" else 3)
    u = decimals(positive_numbers("u_y", u_y))
    require_same_length(x=xs, u_y=u)
    w = reciprocals(products(u, u))
    weight = total(w)
    x_mean, y_mean = total(w, xs) / weight, total(w, ys) / weight
    sxx = total(w, xs, xs) - weight * x_mean**2
    slope = (total(w, xs, ys) - weight * x_mean * y_mean) / sxx
    chi2 = total(w, ys, ys) - weight * y_mean**2 - slope**2 * sxx
    factor = Fraction(1) if weights == "known" else chi2 / (len(xs) - 2)
    return weighted_line(slope, y_mean - slope * x_mean, chi2, w, xs, factor)


def weighted_line(
    slope: Fraction,
    intercept: Fraction,
    chi2: Fraction,
    w: Sequence[Decimal],
    x: Sequence[Decimal],
    factor: Fraction = Fraction(1),
) -> WeightedLine:
    """A line with the uncertainties that weights at these x give it. `factor` multiplies the variances."""
    weight = total(w)
    x_mean, mean_square = total(w, x) / weight, total(w, x, x) / weight
    slope_variance = factor / (weight * (mean_square - x_mean**2))
    return WeightedLine(
        slope=rounded("slope", slope),
        intercept=rounded("intercept", intercept),
        u_slope=root("u_slope", slope_variance),
        u_intercept=root("u_intercept", slope_variance * mean_square),
        correlation=over_root("correlation", -x_mean, mean_square),
        chi2=rounded("chi2", chi2),
    )


def polynomial_fit(
    *, x: Iterable[float], y: Iterable[float], degree: int, through_origin: int = 0
) -> Polynomial:
    """Fit a polynomial by ordinary least squares. With `through_origin` = 1 it has no constant term.

    >>> polynomial_fit(x=[0, 1, 2, 3], y=[1, 1.6, 2.4, 3.4], degree=2).coefficients
    (1.0, 0.5, 0.1)
    """
    require_count(1, degree=degree)
    require_within(1, _HIGHEST_DEGREE, degree=degree)
    require_count(0, through_origin=through_origin)
    require_within(0, 1, through_origin=through_origin)
    powers = range(int(through_origin), int(degree) + 1)
    terms = len(powers)
    xs, ys = points(x, y, terms + 1)
    if (levels := len({each for each in xs if each or not through_origin})) < terms:
        kind = "different values other than zero" if through_origin else "different values"
        raise InvalidInput(f"x needs {terms} {kind}, but has {levels}. Add points, or lower the degree.")
    columns = [[Decimal(1)] * len(xs)]
    while len(columns) <= degree:
        columns.append(products(columns[-1], xs))
    columns = [*columns[powers.start :], ys]
    matrix = [[total(first, second) for second in columns] for first in columns]
    for term in range(terms):
        _sweep(matrix, term)
    s2 = matrix[-1][-1] / (len(xs) - terms)
    return Polynomial(
        coefficients=tuple(rounded("a coefficient", matrix[i][-1]) for i in range(terms)),
        u_coefficients=tuple(root("a coefficient's uncertainty", s2 * matrix[i][i]) for i in range(terms)),
        s_residual=root("s_residual", s2),
    )


def _sweep(matrix: list[list[Fraction]], term: int) -> None:
    """One step of Gauss-Jordan inversion, in place.

    After a step for each term, the sums of products have become (XᵀX)⁻¹. The last column, that of y, then
    holds the coefficients and ends with the residual sum of squares.
    """
    pivot, matrix[term][term] = matrix[term][term], Fraction(1)
    matrix[term] = [each / pivot for each in matrix[term]]
    for place, row in enumerate(matrix):
        if place != term:
            factor, row[term] = row[term], Fraction(0)
            matrix[place] = [each - factor * other for each, other in zip(row, matrix[term], strict=True)]
