"""The oracle for straight lines and drift."""

from fractions import Fraction

from tests.topics.exact import fraction, real, sqrt


def _fractions(numbers):
    return [fraction(each) for each in numbers]


def _dot(first, second):
    return sum(a * b for a, b in zip(first, second, strict=True))


def _squares(values):
    return _dot(values, values) - sum(values) ** 2 / len(values)


def line_fit(x, y):
    """By Cramer's rule on the normal equations, whose inverse also gives the covariances."""
    x, y, n = _fractions(x), _fractions(y), len(x)
    determinant = n * _dot(x, x) - sum(x) ** 2
    slope = (n * _dot(x, y) - sum(x) * sum(y)) / determinant
    intercept = (_dot(x, x) * sum(y) - sum(x) * _dot(x, y)) / determinant
    variance = (_dot(y, y) - intercept * sum(y) - slope * _dot(x, y)) / (n - 2)
    return {
        "slope": slope,
        "intercept": intercept,
        "u_slope": sqrt(variance * n / determinant),
        "u_intercept": sqrt(variance * _dot(x, x) / determinant),
        "correlation": real(-sum(x)) / sqrt(n * _dot(x, x)),
        "s_residual": sqrt(variance),
        "dof": n - 2,
    }


def type_a_trend(observations):
    """With the origin at the middle reading, the intercept is the mean."""
    n = len(observations)
    times = [i - Fraction(n - 1, 2) for i in range(n)]
    line = line_fit(times, observations)
    return {
        "u": line["u_intercept"],
        "slope": line["slope"],
        "s_residual": line["s_residual"],
        "s_drift": sqrt(_squares([line["slope"] * t for t in times]) / (n - 1)),
        "u_slope": line["u_slope"],
    }
