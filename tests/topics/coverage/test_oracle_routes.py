"""The oracle's coverage factor against closed forms, and each of its routes against another."""

from fractions import Fraction

import pytest

from tests.topics.coverage.oracle import coverage_factor
from tests.topics.coverage.oracle_budget import Budget
from tests.topics.coverage.oracle_direct import by_differences, by_phase
from tests.topics.coverage.oracle_fourier import along_axis, along_ray
from tests.topics.coverage.samples import component
from tests.topics.exact import mp, real, student_quantile
from tests.topics.speed import whole

CLOSED_FORMS = {
    "normal": ([component("normal", 3), component("normal", 4)], lambda p: 5 * mp.sqrt(2) * mp.erfinv(p)),
    "rectangular": ([component("rectangular", 2, sensitivity=-3)], lambda p: 6 * p),
    "triangular": ([component("triangular", 3)], lambda p: 3 * (1 - mp.sqrt(1 - p))),
    "trapezoidal": ([component("trapezoidal", 2, beta=0.5)], lambda p: 2 - mp.sqrt(3 * (1 - p))),
    "arcsine": ([component("arcsine", 2)], lambda p: 2 * mp.sinpi(p / 2)),
    "student_t": ([component("student_t", 2, dof=2.5)], lambda p: 2 * student_quantile(2.5, p)),
    "two-cauchy": ([component("student_t", u, dof=1) for u in (3, 4)], lambda p: 7 * mp.tan(mp.pi * p / 2)),
}


@pytest.mark.parametrize("p", [0.6827, 0.9999])
@pytest.mark.parametrize("name", [whole(name, name == "two-cauchy") for name in CLOSED_FORMS])
def test_closed_forms(name, p):
    components, expanded = CLOSED_FORMS[name]
    assert abs(coverage_factor(components, p)["expanded"] / expanded(real(p)) - 1) < 1e-17


@pytest.mark.parametrize(
    ("first", "second", "components"),
    [
        (by_differences, along_axis, [component("normal", 0.5), component("trapezoidal", 1, beta=0.3)]),
        (by_differences, along_axis, [component("student_t", 1, dof=5), component("triangular", 0.5)]),
        (by_differences, along_ray, [component("student_t", 0.01, dof=2), component("triangular", 1)]),
        (by_differences, along_ray, [component("arcsine", 1), component("triangular", 0.0001)]),
        (by_differences, along_ray, [component("rectangular", a) for a in (0.9, 0.3, 0.002)]),
        (by_phase, along_axis, [component("arcsine", 1), component("normal", 0.2)]),
        (by_phase, along_ray, [component("arcsine", 1), component("normal", 0.0001)]),
        (by_phase, along_ray, [component("arcsine", 0.8), component("arcsine", 0.3)]),
    ],
)
@pytest.mark.exhaustive
def test_routes_agree(first, second, components):
    budget = Budget.of(components)
    one, other = (route(budget, budget.ceiling(Fraction(99, 100))) for route in (first, second))
    for x in (real(0.4), real(0.99995)):
        assert abs(one(x) - other(x)) < 1e-20
