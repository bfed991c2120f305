"""Straight lines by ordinary least squares."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from pytest_metrounc.reference._exact import decimals, mean, over_root, root, rounded, scatter, total
from pytest_metrounc.reference._validate import InvalidInput, numbers, require_same_length


@dataclass(frozen=True)
class LineFit:
    """A fitted line. `correlation` is between the slope and the intercept."""

    slope: float
    intercept: float
    u_slope: float
    u_intercept: float
    correlation: float
    s_residual: float
    dof: int


@dataclass(frozen=True)
class Trend:
    """Drifting readings. `u` belongs to their mean, and the slope is per reading."""

    u: float
    slope: float
    s_residual: float
    s_drift: float
    u_slope: float


def line_fit(*, x: Iterable[float], y: Iterable[float]) -> LineFit:
    """Fit y = intercept + slope·x, taking x as exact. GUM H.3.

    >>> fit = line_fit(x=[1, 2, 3], y=[0.3, 0.5, 0.7])
    >>> fit.slope, fit.intercept, fit.s_residual
    (0.2, 0.1, 0.0)
    """
    xs, ys = points(x, y)
    slope, s2, slope_variance = least_squares(xs, ys)
    mean_square = total(xs, xs) / len(xs)
    return LineFit(
        slope=rounded("slope", slope),
        intercept=rounded("intercept", mean(ys) - slope * mean(xs)),
        u_slope=root("u_slope", slope_variance),
        u_intercept=root("u_intercept", slope_variance * mean_square),
        correlation=over_root("correlation", -mean(xs), mean_square),
        s_residual=root("s_residual", s2),
        dof=len(xs) - 2,
    )


def type_a_trend(*, observations: Iterable[float]) -> Trend:
    """Evaluate equally spaced readings that drift linearly. Derived from least squares.

    >>> type_a_trend(observations=[10.1, 10.2, 10.3])
    Trend(u=0.0, slope=0.1, s_residual=0.0, s_drift=0.1, u_slope=0.0)
    """
    y = decimals(numbers("observations", observations, 3))
    n = len(y)
    slope, s2, slope_variance = least_squares(decimals(range(n)), y)
    return Trend(
        u=root("u", s2 / n),
        slope=rounded("slope", slope),
        s_residual=root("s_residual", s2),
        s_drift=root("s_drift", slope**2 * n * (n + 1) / 12),
        u_slope=root("u_slope", slope_variance),
    )


def points(x: Iterable[float], y: Iterable[float], least: int = 3) -> tuple[list[Decimal], list[Decimal]]:
    """At least `least` points, not all at one x."""
    xs, ys = decimals(numbers("x", x, least)), decimals(numbers("y", y))
    require_same_length(x=xs, y=ys)
    if len(set(xs)) == 1:
        raise InvalidInput(f"x is {xs[0]} throughout, so there is no slope. Give two or more different x.")
    return xs, ys


def least_squares(x: Sequence[Decimal], y: Sequence[Decimal]) -> tuple[Fraction, Fraction, Fraction]:
    """The slope, the variance about the line, and the variance of the slope."""
    sxx, sxy, syy = scatter(x, x), scatter(x, y), scatter(y, y)
    s2 = (syy - sxy**2 / sxx) / (len(x) - 2)
    return sxy / sxx, s2, s2 / sxx
