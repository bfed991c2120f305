import math
from dataclasses import astuple

import numpy as np
import pytest

from pytest_metrounc.reference._regression import line_fit, type_a_trend
from pytest_metrounc.reference._validate import InvalidInput


@pytest.mark.parametrize("seed", range(5))
def test_the_fit_solves_the_normal_equations(seed):
    x, y = np.random.default_rng(seed).normal(1 - seed, 2, size=(2, 3 + seed))
    design = np.column_stack([x, np.ones_like(x)])
    line, [rss], *_ = np.linalg.lstsq(design, y, rcond=None)
    dof = len(x) - 2
    covariance = np.linalg.inv(design.T @ design) * rss / dof
    u = np.sqrt(covariance.diagonal())
    expected = (*line, *u, covariance[0, 1] / u.prod(), math.sqrt(rss / dof), dof)
    assert astuple(line_fit(x=x, y=y)) == pytest.approx(expected, rel=1e-11, abs=0)


@pytest.mark.parametrize("n", [3, 4, 11])
def test_drift_and_scatter_make_up_the_plain_variance(n):
    y = np.random.default_rng(n).normal(size=n) - np.arange(n)
    trend, fit = type_a_trend(observations=y), line_fit(x=range(n), y=y)
    assert (trend.slope, trend.u_slope, trend.s_residual) == (fit.slope, fit.u_slope, fit.s_residual)
    assert trend.u == pytest.approx(fit.s_residual / math.sqrt(n), rel=1e-15, abs=0)
    whole = trend.s_residual**2 * (n - 2) / (n - 1) + trend.s_drift**2
    assert whole == pytest.approx(y.var(ddof=1), rel=1e-14, abs=0)


def test_a_perfect_line_far_from_the_origin():
    fit = line_fit(x=[1000000000.1, 1000000000.2, 1000000000.4], y=[0.3, 0.6, 1.2])
    assert astuple(fit) == (3, -3e9, 0, 0, -1, 0, 1)


def test_no_square_overflows():
    assert line_fit(x=[1e-150, 2e-150, 3e-150], y=[2e150, 4e150, 6e150]).slope == 2e300


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (line_fit, {"x": [1, 2], "y": [1, 2]}, "x needs at least 3"),
        (line_fit, {"x": [1, 2, 3], "y": [1, 2]}, "x has 3, y has 2"),
        (line_fit, {"x": [0.1] * 3, "y": [1, 2, 3]}, "x is 0.1 throughout"),
        (type_a_trend, {"observations": [1, 2]}, "observations needs at least 3"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
