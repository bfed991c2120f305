"""What is read from a straight calibration line: values in either direction, and limits of detection."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from pytest_metrounc.reference._exact import exact, mean, root, rounded, scatter
from pytest_metrounc.reference._quantiles import student_quantile
from pytest_metrounc.reference._regression import least_squares, points
from pytest_metrounc.reference._validate import (
    InvalidInput,
    require_count,
    require_finite,
    require_probability,
)

_K = 3
"""At the quantification limit, the result is this many times the half-width of its interval."""
_LEAST_ALPHA = 1e-6


@dataclass(frozen=True)
class Prediction:
    """A value read from a line, with its standard uncertainty."""

    u: float
    value: float
    dof: int


@dataclass(frozen=True)
class DetectionLimits:
    """Three limits, in the unit of x. A poor line may have no quantification limit."""

    decision: float
    detection: float
    quantification: float | None


class _Calibration:
    def __init__(self, x: Iterable[float], y: Iterable[float]) -> None:
        xs, ys = points(x, y)
        self.slope, self.s2, _ = least_squares(xs, ys)
        self.x_mean, self.y_mean, self.sxx = mean(xs), mean(ys), scatter(xs, xs)
        self.n, self.dof = len(xs), len(xs) - 2

    def leverage(self, at: Fraction) -> Fraction:
        """The variance of the line at this x, as a multiple of that of one reading."""
        return Fraction(1, self.n) + (at - self.x_mean) ** 2 / self.sxx

    def variance_in_x(self) -> Fraction:
        """That of one reading, carried over to the x axis."""
        if not self.slope:
            raise InvalidInput("y does not change with x, so no x can be read from the line. Check both.")
        if not self.s2:
            raise InvalidInput(
                "y has no scatter about the line, so the uncertainty of a reading is unknown. "
                "Give the readings as observed, with all their digits."
            )
        return self.s2 / self.slope**2


def line_prediction(*, x: Iterable[float], y: Iterable[float], at: float) -> Prediction:
    """Find the value of a fitted line at one x, and the uncertainty of the line there. GUM H.3.4.

    >>> line_prediction(x=[0, 0, 2, 2], y=[1, 3, 5, 7], at=2)
    Prediction(u=1.0, value=6.0, dof=2)
    """
    line = _Calibration(x, y)
    require_finite(at=at)
    value = line.y_mean + line.slope * (exact(at) - line.x_mean)
    return Prediction(root("u", line.s2 * line.leverage(exact(at))), rounded("value", value), line.dof)


def inverse_prediction(
    *, x: Iterable[float], y: Iterable[float], reading: float, replicates: int
) -> Prediction:
    """Find the x of a sample from the mean of its `replicates` readings. QUAM, E.4.

    >>> inverse_prediction(x=[0, 0, 2, 2], y=[1, 3, 5, 7], reading=4, replicates=4)
    Prediction(u=0.5, value=1.0, dof=2)
    """
    line = _Calibration(x, y)
    require_finite(reading=reading)
    require_count(1, replicates=replicates)
    variance = line.variance_in_x()
    value = line.x_mean + (exact(reading) - line.y_mean) / line.slope
    u = root("u", variance * (1 / exact(replicates) + line.leverage(value)))
    return Prediction(u, rounded("value", value), line.dof)


def detection_limits(
    *, x: Iterable[float], y: Iterable[float], alpha: float, replicates: int
) -> DetectionLimits:
    """Find the decision, detection and quantification limits of a calibration line. DIN 32645.

    >>> limits = detection_limits(x=[0, 0, 2, 2], y=[1, 3, 201, 203], alpha=0.05, replicates=2)
    >>> round(limits.decision, 4)
    0.0413
    """
    line = _Calibration(x, y)
    require_probability(alpha=alpha)
    if not _LEAST_ALPHA <= float(alpha) < 0.5:
        raise InvalidInput(
            f"alpha must be at least {_LEAST_ALPHA} and below 0.5, not {alpha}. "
            "It is the risk of an error: for 95 % confidence, write 0.05."
        )
    require_count(1, replicates=replicates)
    one_sided, two_sided = (
        exact(student_quantile(line.dof, float(1 - tails * exact(alpha)))) for tails in (2, 1)
    )
    variance, at_zero = line.variance_in_x(), 1 / exact(replicates) + line.leverage(Fraction(0))
    decision = one_sided**2 * variance * at_zero
    return DetectionLimits(
        decision=root("decision", decision),
        detection=root("detection", 4 * decision),
        quantification=_quantification(line, (_K * two_sided) ** 2 * variance, at_zero),
    )


def _quantification(line: _Calibration, factor: Fraction, at_zero: Fraction) -> float | None:
    """The least positive root of x² = factor·(at_zero + (x² − 2·x·x̄) / Sxx)."""
    steepness, constant = factor / line.sxx, factor * at_zero
    half_linear = steepness * line.x_mean
    discriminant = half_linear**2 + (1 - steepness) * constant
    if discriminant < 0 or (steepness >= 1 and half_linear <= 0):
        return None
    spread = exact(root("quantification", discriminant / constant**2))
    if half_linear < 0:  # the other form of the root, so that nothing cancels
        return rounded("quantification", (spread * constant - half_linear) / (1 - steepness))
    return rounded("quantification", 1 / (spread + half_linear / constant))
