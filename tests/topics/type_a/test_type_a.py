import math
from dataclasses import astuple

import pytest

from pytest_metrounc.reference._type_a import anova, type_a, type_a_weighted, weighted_mean
from pytest_metrounc.reference._validate import InvalidInput


@pytest.mark.parametrize("offset", [1, 10**6, 10**12])
def test_a_large_offset_costs_no_digit(offset):
    low, middle, high = (float(f"{offset}.{digit}") for digit in (1, 2, 3))
    result = type_a(observations=[middle, *[low, high] * 500])
    assert (result.mean, result.s, result.dof) == (middle, 0.1, 1000)
    assert result.u == pytest.approx(0.1 / math.sqrt(1001), rel=1e-15, abs=0)


@pytest.mark.parametrize("exponent", [-300, -150, 150, 300])
def test_no_square_overflows(exponent):
    one, two, three, six = (float(f"{digit}e{exponent}") for digit in (1, 2, 3, 6))
    assert type_a(observations=[one, two, three]).s == one
    assert astuple(type_a_weighted(observations=[one, six], weights=[4e300, 1e300])) == (two, two)
    assert astuple(weighted_mean(values=[one, one, three, three], u=[two] * 4)) == (two, one, 1)
    assert anova(groups=[[one, two, three], [one, two, three]]).s_r == one


def test_identical_readings_have_no_scatter():
    assert astuple(type_a(observations=[0.1] * 7)) == (0, 0.1, 0, 6)
    assert weighted_mean(values=[0.1] * 3, u=[0.3, 0.7, 1.1]).chi2 == 0


def test_equal_weights_give_the_plain_evaluation():
    x = [40.5, 40.4, 40.8, 40.2, 40.3]
    assert astuple(type_a_weighted(observations=x, weights=[0.7] * 5)) == astuple(type_a(observations=x))[:2]


def test_one_result_is_its_own_weighted_mean():
    assert astuple(weighted_mean(values=[10.3], u=[0.07])) == (10.3, 0.07, 0)


def test_unequal_groups():
    # The means are 12, 3 and 6 about a grand mean of 6, and n₀ = (6 − 14 / 6) / 2.
    result = anova(groups=[[12], [2, 4], [5, 6, 7]])
    within, between, n0 = 4 / 3, (36 + 2 * 9 + 0) / 2, 11 / 6
    expected = (math.sqrt(within), math.sqrt((between - within) / n0), between / within)
    assert astuple(result) == pytest.approx(expected, rel=1e-15, abs=0)


def test_groups_that_agree_too_well_have_no_effect_between_them():
    assert anova(groups=[[1, 5], [2, 5]]).s_between == 0


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (type_a, {"observations": [1]}, "observations needs at least 2 entries, but has 1"),
        (type_a_weighted, {"observations": [1], "weights": [1]}, "at least 2"),
        (type_a_weighted, {"observations": [1, 2], "weights": [1]}, "observations has 2, weights has 1"),
        (type_a_weighted, {"observations": [1, 2], "weights": [1, 0]}, r"weights\[1\] must be greater"),
        (weighted_mean, {"values": [1, 2], "u": [1]}, "values has 2, u has 1"),
        (weighted_mean, {"values": [1, 2], "u": [0, 1]}, r"u\[0\] must be greater"),
        (anova, {"groups": [[1, 2]]}, "groups needs at least 2"),
        (anova, {"groups": [[1, 2], []]}, r"groups\[1\] needs at least one entry"),
        (anova, {"groups": [[1], [2]]}, "no scatter within any group"),
        (anova, {"groups": [[0.1] * 3, [0.2] * 3]}, "no scatter within any group"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
