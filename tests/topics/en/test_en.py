import math
from dataclasses import astuple

import pytest

from pytest_metrounc.reference._en import (
    en,
    en_correlated,
    en_permissible,
    en_power,
    en_repeatability,
    en_shared_standard,
)
from pytest_metrounc.reference._validate import InvalidInput


@pytest.mark.parametrize(
    ("function", "inputs"),
    [
        (en, {"expanded1": 0.06, "expanded2": 0.08}),
        (en, {"expanded1": 0, "expanded2": 0.1}),
        (en_repeatability, {"u1": 0.03, "u2": 0.04}),
        (en_correlated, {"u1": 0.02, "u2": 0.03, "covariance": -0.0006}),
        (en_shared_standard, {"u1": 0.13, "u2": 0.12, "u_standard": 0.12}),
    ],
)
def test_the_verdict_turns_exactly_at_one(function, inputs):
    assert astuple(function(x1=10.3, x2=10.2, **inputs)) == (1, True)
    assert astuple(function(x1=10.2, x2=10.3, **inputs)) == (-1, True)
    assert function(x1=0.1, x2=-1e-30, **inputs).satisfactory is False


@pytest.mark.parametrize("scale", [1e-300, 1, 1e300])
def test_no_square_overflows(scale):
    assert en_permissible(x1=0, x2=scale, expanded_max=scale).en == -math.sqrt(0.5)


def test_a_covariance_computed_as_a_product_is_accepted():
    score = en_correlated(x1=1, x2=0, u1=0.1, u2=0.2, covariance=0.1 * 0.2).en
    assert score == pytest.approx(5, rel=1e-14, abs=0)


@pytest.mark.parametrize("delta", [1, -1])
def test_power_at_the_limit_is_a_half_and_the_far_tail(delta):
    expected = 0.5 + math.erfc(4 / math.sqrt(2)) / 2
    assert en_power(delta=delta, sigma1=0.3, sigma2=0.4).power == pytest.approx(expected, rel=1e-15, abs=0)


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (en, {"expanded1": 0, "expanded2": 0}, "expanded1 and expanded2 are both zero"),
        (en_permissible, {"expanded_max": 0}, "expanded_max must be greater than zero"),
        (en_correlated, {"u1": 0.3, "u2": 0.4, "covariance": -0.1200001}, "cannot exceed u1·u2"),
        (en_correlated, {"u1": 0.1, "u2": 0.1, "covariance": 0.01}, "covariance accounts for all"),
        (en_correlated, {"u1": 0.1, "u2": 0.1, "covariance": 0.1 * 0.1}, "covariance accounts for all"),
        (en_shared_standard, {"u1": 0.9, "u2": 0.3, "u_standard": 0.31}, "cannot exceed either"),
        (en_shared_standard, {"u1": 0.3, "u2": 0.9, "u_standard": 0.31}, "cannot exceed either"),
        (en_shared_standard, {"u1": 0.3, "u2": 0.3, "u_standard": 0.3}, "u_standard accounts for all"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(x1=1, x2=2, **inputs)
