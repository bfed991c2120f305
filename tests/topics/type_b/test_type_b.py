import math

import pytest

from pytest_metrounc.reference._quantity import Quantity
from pytest_metrounc.reference._type_b import type_b, type_b_dof, type_b_dof_containment
from pytest_metrounc.reference._validate import InvalidInput

ONE_SIGMA = math.erf(1 / math.sqrt(2))


@pytest.mark.parametrize(
    ("distribution", "inputs", "variance"),
    [
        ("rectangular", {"lower": 1000000000.1, "upper": 1000000000.7}, 0.03),
        ("rectangular", {"lower": 5, "upper": 5}, 0),
        ("triangular", {"half_width": 6}, 6),
        ("arcsine", {"half_width": 2}, 2),
        ("trapezoidal", {"half_width": 6, "beta": 0}, 6),
        ("trapezoidal", {"half_width": 6, "beta": 0.5}, 7.5),
        ("trapezoidal", {"half_width": 6, "beta": 1}, 12),
        ("curvilinear_trapezoid", {"lower": 10.1, "upper": 10.7, "d": 0.3}, 0.04),
        ("normal", {"expanded": 3, "p": ONE_SIGMA}, 9),
        ("student_t", {"expanded": 3, "k": 1.5}, 4),
        ("student_t", {"expanded": 3, "p": 2 / 3, "dof": 1}, 3),
    ],
)
def test_closed_forms(distribution, inputs, variance):
    assert type_b(distribution=distribution, **inputs).u ** 2 == pytest.approx(variance, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("distribution", "inputs", "message"),
    [
        ("uniform", {"half_width": 1}, "distribution must be one of normal, .* not 'uniform'"),
        ("rectangular", {}, r"takes either \(half_width\) or \(lower, upper\), not \(\)"),
        ("rectangular", {"half_width": 1, "lower": 0, "upper": 2}, r"not \(half_width, lower, upper\)"),
        ("rectangular", {"half_width": 1, "k": 2}, r"not \(half_width, k\)"),
        ("rectangular", {"lower": 2, "upper": 1}, r"lower \(2\) is above upper \(1\)"),
        ("triangular", {"half_width": 1, "beta": 0}, r"not \(half_width, beta\)"),
        ("trapezoidal", {"half_width": 1}, r"\(half_width, beta\) or \(lower, upper, beta\)"),
        ("trapezoidal", {"half_width": 1, "beta": 1.1}, "beta must be from 0 to 1"),
        ("curvilinear_trapezoid", {"half_width": 1, "d": 1.1}, "d must be from 0 to 1.0"),
        ("normal", {"expanded": 1, "k": 2, "p": 0.95}, r"not \(expanded, k, p\)"),
        ("normal", {"expanded": 1, "p": 0.95, "dof": 4}, r"not \(expanded, p, dof\)"),
        ("normal", {"expanded": 1, "k": 0}, "k must be greater than zero"),
        ("student_t", {"expanded": 1, "p": 0.95}, r"or \(expanded, p, dof\)"),
    ],
)
def test_refusals(distribution, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        type_b(distribution=distribution, **inputs)


def test_an_exactly_known_uncertainty_has_infinite_dof():
    assert type_b_dof(relative_uncertainty=0).dof == math.inf
    assert type_b_dof_containment(limit=1, u_limit=0, p=0.95, u_p=0).dof == math.inf


def test_containment_at_two_standard_deviations():
    dof = type_b_dof_containment(limit=2e200, u_limit=2e199, p=math.erf(math.sqrt(2)), u_p=0.02).dof
    assert dof == pytest.approx(1 / (0.02 + math.pi * math.exp(4) * 0.0001), rel=1e-13, abs=0)


def test_a_quantity_contributes_its_u_times_the_size_of_its_sensitivity():
    assert Quantity.of("x", {"distribution": "normal", "u": 2, "sensitivity": -3}).contribution == 6


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (1.5, "x must be a mapping"),
        ({"distribution": "arcsine", "u": 1}, "x has 'u', but .* takes half_width"),
        ({"distribution": "trapezoidal", "half_width": 1}, "x lacks 'beta'"),
        ({"distribution": "trapezoidal", "half_width": 1, "beta": 1.1}, "x.beta must be from 0 to 1"),
        ({"distribution": "curvilinear_trapezoid", "half_width": 1, "d": 1.1}, "x.d must be from 0 to 1"),
        ({"distribution": "student_t", "u": 1, "dof": 0}, "x.dof must be greater than zero"),
    ],
)
def test_a_bad_quantity_is_refused(given, message):
    with pytest.raises(InvalidInput, match=message):
        Quantity.of("x", given)
