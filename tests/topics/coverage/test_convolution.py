import math

import pytest

from pytest_metrounc.reference import AccuracyError, coverage_factor
from tests.topics.coverage.budgets import (
    arcsine,
    empirical,
    normal,
    rectangular,
    student,
    triangular,
)


def convolve(components, p):
    return coverage_factor(components=components, p=p, method="convolution")


def assert_expanded(result, true, most):
    assert abs(result.expanded - true) <= result.error_bound * result.u_c <= most * true


@pytest.mark.parametrize(
    ("components", "p", "true", "most"),
    [
        ([rectangular(2)], 0.95, 1.9, 1e-4),
        ([triangular(1)], 0.96, 0.8, 1e-4),
        ([arcsine(1)], 0.99, math.sin(0.99 * math.pi / 2), 1e-4),
        ([student(1, 1), student(2, 1)], 0.5, 3, 1e-2),
        # Only eq. 4 gives so small a bound.
        ([normal(3), normal(4)], math.erf(math.sqrt(2)), 10, 1e-7),
    ],
)
def test_closed_forms_lie_within_a_useful_bound(components, p, true, most):
    assert_expanded(convolve(components, p), true, most)


def test_two_points_and_a_rectangle_make_a_wider_rectangle():
    result = convolve([empirical([9, 11], [0.5, 0.5]), rectangular(1)], 0.9)
    assert_expanded(result, 1.8, 1e-4)
    assert result.u_c == pytest.approx(2 / math.sqrt(3))


@pytest.mark.parametrize(("sensitivity", "true"), [(1, 2), (-1, 0)])
def test_the_sign_of_a_skewed_polygon_counts(sensitivity, true):
    """Each is −1 three times in four, else 3. Their sum is ±2 and their difference 0 more often than not."""
    skewed = ([0, 4], [0.75, 0.25])
    result = convolve([empirical(*skewed), empirical(*skewed, sensitivity=sensitivity)], 0.6)
    assert abs(result.expanded - true) <= result.error_bound * result.u_c < 1e-3


def test_the_bound_spans_a_gap_in_the_distribution():
    result = convolve([empirical([-3, -1, 1, 3], [0.25] * 4)], 0.5)
    assert abs(result.expanded - 1) <= result.error_bound * result.u_c


@pytest.mark.parametrize("components", [[student(1, 1e-300)], [student(1, 0.1)] * 30])
def test_tails_beyond_the_grid_are_refused(components):
    with pytest.raises(AccuracyError):
        convolve(components, 0.95)
