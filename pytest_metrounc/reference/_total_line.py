"""A straight line through points that are uncertain in both variables.

χ² can have several minima. A scan over all slopes brackets each, and each is then refined in decimals.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Context, Decimal, localcontext
from fractions import Fraction
from typing import Any

import numpy as np

from pytest_metrounc.reference._curves import WeightedLine, weighted_line
from pytest_metrounc.reference._exact import decimals, mean, scatter
from pytest_metrounc.reference._regression import points
from pytest_metrounc.reference._validate import (
    InvalidInput,
    indexed,
    numbers,
    positive_numbers,
    require_non_negative,
    require_same_length,
)

_WORKING = Context(prec=60)
_SETTLED, _TIE = Decimal("1e-36"), Decimal("1e-24")
_MOST_STEPS = 200
_RISING = 2 ** np.arange(-24.1, 24, 0.25)
_SLOPES = np.concatenate([-_RISING[::-1], _RISING])
"""In units of the data's height over their width. None is a round number, on which a minimum might lie."""


@dataclass(frozen=True)
class _Line:
    """The best line of one slope. The same formulas serve arrays of floats and arrays of decimals."""

    slope: Any
    intercept: Any
    chi2: Any
    descent: Any
    """Minus half the derivative of χ² by the slope."""
    weights: Any
    adjusted: Any
    """Where on the x axis each point most likely belongs."""


def line_fit_total(
    *, x: Iterable[float], y: Iterable[float], u_x: Iterable[float], u_y: Iterable[float]
) -> WeightedLine:
    """Fit y = intercept + slope·x where x and y both have known uncertainties. ISO/TS 28037, clause 7.

    >>> fit = line_fit_total(x=[0, 1, 2, 3], y=[0, 2, 1, 3], u_x=[1] * 4, u_y=[1] * 4)
    >>> fit.slope, fit.chi2
    (1.0, 1.0)
    """
    xs, ys = points(x, y, 2)
    across, up = numbers("u_x", u_x), positive_numbers("u_y", u_y)
    require_non_negative(**indexed("u_x", across))
    require_same_length(x=xs, u_x=across, u_y=up)
    with localcontext(_WORKING):
        line = _lowest(np.array([xs, ys, decimals(across), decimals(up)], dtype=object))
    if len(set(line.adjusted)) == 1:
        raise _unsettled()
    slope, intercept, chi2 = (Fraction(each.item()) for each in (line.slope, line.intercept, line.chi2))
    sxx, sxy = scatter(xs, xs), scatter(xs, ys)
    if sxy**2 == sxx * scatter(ys, ys):  # all on one line, where the search leaves a χ² that is only rounding
        slope, intercept, chi2 = sxy / sxx, mean(ys) - sxy / sxx * mean(xs), Fraction(0)
    return weighted_line(slope, intercept, chi2, line.weights, line.adjusted)


def _line(data: Any, slope: Any) -> _Line:
    x, y, u_x, u_y = data
    weights = 1 / (u_y**2 + (slope * u_x) ** 2)

    def weighted_sum(values: Any) -> Any:
        return (weights * values).sum(axis=-1, keepdims=True)

    heights = y - slope * x
    intercept = weighted_sum(heights) / weighted_sum(1)
    residuals = heights - intercept
    adjusted = x + slope * u_x**2 * weights * residuals
    descent = weighted_sum(residuals * adjusted)
    return _Line(np.asarray(slope), intercept, weighted_sum(residuals**2), descent, weights, adjusted)


def _lowest(data: Any) -> _Line:
    x, y, u_x, u_y = data
    width, height = x.max() - x.min(), (y.max() - y.min()) or u_y.max()
    largest = max(u_x.max() / width, u_y.max() / height)
    scaled = [(x - x[0]) / width, (y - y[0]) / height, u_x / width / largest, u_y / height / largest]
    unit = height / width
    found = (_minimum(data, unit * low, unit * high) for low, high in _brackets(np.array(scaled, float)))
    minima = sorted(filter(None, found), key=lambda line: line.chi2.item())
    steepest = [_line(data, unit * Decimal(slope)) for slope in _SLOPES[[0, -1]]]
    if not minima or any(each.chi2 <= minima[0].chi2 * (1 + _TIE) for each in minima[1:] + steepest):
        raise _unsettled()
    return minima[0]


def _brackets(data: Any) -> list[tuple[Decimal, Decimal]]:
    """Neighbouring slopes between which χ² stops falling."""
    batches = np.array_split(_SLOPES[:, None], min(len(_SLOPES), 1 + data.size // 1000))
    with np.errstate(all="ignore"):
        descent = np.concatenate([_line(data, slopes).descent[:, 0] for slopes in batches])
        places = np.flatnonzero((descent[:-1] > 0) & (descent[1:] <= 0))
    return [(Decimal(_SLOPES[place]), Decimal(_SLOPES[place + 1])) for place in places]


def _minimum(data: Any, low: Decimal, high: Decimal) -> _Line | None:
    """By the Illinois form of false position. None if the bracket was only the rounding of floats."""
    kept, latest = ((slope, _line(data, slope).descent.item()) for slope in (low, high))
    if not kept[1] > 0 >= latest[1]:
        return None
    for _ in range(_MOST_STEPS):
        slope = (kept[0] * latest[1] - latest[0] * kept[1]) / (latest[1] - kept[1])
        line = _line(data, slope)
        descent = line.descent.item()
        if not descent or abs(slope - latest[0]) <= _SETTLED * (high - low):
            return line
        kept = latest if (descent > 0) != (latest[1] > 0) else (kept[0], kept[1] / 2)
        latest = slope, descent
    raise _unsettled()


def _unsettled() -> InvalidInput:
    return InvalidInput(
        "The slope does not settle: the best line is vertical, or several lines fit equally well. "
        "Check u_x and u_y, or spread x more widely."
    )
