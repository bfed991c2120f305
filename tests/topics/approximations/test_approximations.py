import math

import numpy as np
import pytest
from scipy.special import erf

from pytest_metrounc.reference._approximations import (
    combined_kurtosis,
    k_empirical,
    k_gram_charlier,
    k_kurtosis,
    sample_kurtosis,
)
from pytest_metrounc.reference._quantiles import normal_quantile
from pytest_metrounc.reference._validate import InvalidInput


@pytest.mark.parametrize("scale", [1e-150, 1, 1e150])
def test_no_fourth_power_overflows(scale):
    assert sample_kurtosis(observations=[scale, 0, 0, 0]).kurtosis == 7 / 3
    assert combined_kurtosis(u=[scale, 2 * scale, 0], kurtosis=[28, 1, 9]).kurtosis == 2.72


def test_two_readings_have_the_least_kurtosis():
    assert sample_kurtosis(observations=[1000000000.1, 1000000000.4]).kurtosis == 1


@pytest.mark.parametrize(
    ("shape", "kurtosis", "p", "k"),
    [
        ("exponential", 4, 0.9, 1.62),
        ("exponential", 9.6, 0.9999999999, 1.62 * 3.8 * 4),
        ("peaked_bimodal", 11, 0.9825, 1.23 * 3),
        ("peaked_bimodal", 1, 0.99, 1.23),
    ],
)
def test_the_kurtosis_formulas_where_their_logarithms_are_whole(shape, kurtosis, p, k):
    assert k_kurtosis(kurtosis=kurtosis, p=p, shape=shape).k == pytest.approx(k, rel=1e-14, abs=0)


@pytest.mark.parametrize("p", [1e-100, 0.3, 0.95, 0.999999999999])
def test_the_series_without_excess_is_the_normal_distribution(p):
    assert k_gram_charlier(kurtosis=3, p=p).k == pytest.approx(normal_quantile(p), rel=1e-14, abs=0)


@pytest.mark.parametrize("kurtosis", [1, 1.8, 6, 7, 7.5, 9, 12, 30])
@pytest.mark.parametrize("p", [0.3, 0.9, 0.9168, 0.92, 0.95, 0.99, 0.9999])
def test_the_series_gives_its_smallest_root(kurtosis, p):
    k = np.linspace(0, k_gram_charlier(kurtosis=kurtosis, p=p).k, 2000)
    density = np.exp(-(k**2) / 2) / math.sqrt(2 * math.pi)
    series = erf(k / math.sqrt(2)) + (kurtosis - 3) / 12 * (3 * k - k**3) * density
    assert series[-1] == pytest.approx(p, rel=1e-14, abs=0)
    assert series[:-1].max() < p


@pytest.mark.parametrize(("u_a", "u_b", "k"), [(0, 1, 2), (1, 0, 1), (1e308, 1.5e308, 1.6)])
def test_the_empirical_factor_lies_between_its_parts(u_a, u_b, k):
    assert k_empirical(u_a=u_a, dof_a=1, u_b=u_b, k_b=2, p=0.5).k == pytest.approx(k, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (sample_kurtosis, {"observations": [0.1] * 3}, "observations are all equal"),
        (combined_kurtosis, {"u": [0, 0], "kurtosis": [3, 3]}, "u is zero throughout"),
        (combined_kurtosis, {"u": [1, 1], "kurtosis": [3]}, "u has 2, kurtosis has 1"),
        (combined_kurtosis, {"u": [1], "kurtosis": [0.99]}, "For an excess kurtosis, add 3"),
        (k_kurtosis, {"kurtosis": 1.6, "p": 0.95}, "kurtosis must be above 1.6"),
        (k_kurtosis, {"kurtosis": 1.60000000001, "p": 1e-300}, "p is too low"),
        (k_kurtosis, {"kurtosis": 9, "p": 0.1, "shape": "peaked_bimodal"}, "p is too low at 0.1"),
        (k_empirical, {"u_a": 0, "dof_a": 1, "u_b": 0, "k_b": 2, "p": 0.5}, "u_a and u_b are both zero"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
