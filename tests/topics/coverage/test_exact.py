"""The exact method against closed forms: the true quantile must lie within the bound that it reports."""

import itertools
import math
import random

import mpmath as mp
import pytest

from pytest_metrounc.reference import AccuracyError, coverage_factor
from tests.topics.coverage.budgets import (
    arcsine,
    hard_budget,
    normal,
    rectangular,
    student,
    trapezoidal,
    triangular,
)


def of_rectangles(*widths):
    def coverage(x):
        total = sum(
            math.prod(signs) * max(x + mp.fdot(signs, widths), 0) ** len(widths)
            for signs in itertools.product((1, -1), repeat=len(widths))
        )
        return 2 * total / mp.factorial(len(widths)) / mp.fprod(2 * width for width in widths) - 1

    return coverage


def of_arcsine(x):
    return 2 / mp.pi * mp.asin(max(min(x, 1), -1))


def of_student(dof):
    return lambda x: 1 - mp.betainc(mp.mpf(dof) / 2, 0.5, 0, dof / (dof + x**2), regularized=True)


def with_rectangle(width, integral):
    """`integral` is an antiderivative of the other component's coverage, continued as an odd function."""
    return lambda x: (integral(x + width) - integral(x - width)) / (2 * mp.mpf(width))


def arcsine_integral(x):
    return x * of_arcsine(x) + 2 / mp.pi * mp.sqrt(max(1 - x**2, 0))


def normal_integral(x):
    return x * mp.erf(x / mp.sqrt(2)) + 2 * mp.npdf(x)


def arcsine_with_cauchy(scale):
    """The arcsine's Stieltjes transform, integrated."""
    return lambda x: 2 / mp.pi * mp.asin(mp.mpc(x, scale)).real


def two_equal_arcsines(x):
    """The density is an elliptic integral, here as an arithmetic-geometric mean."""
    return mp.quad(lambda y: 1 / mp.agm(1, y / 2), [0, min(x, 2)]) / mp.pi


CLOSED_FORMS = {
    "normal": ([normal(3), normal(2, sensitivity=-2, dof=3)], lambda x: mp.erf(x / mp.sqrt(50))),
    "rectangular": ([rectangular(1, value=7), arcsine(0), normal(1, sensitivity=0)], of_rectangles(1)),
    "triangular": ([triangular(2)], of_rectangles(1, 1)),
    "trapezoidal": ([trapezoidal(4, 0.5)], of_rectangles(3, 1)),
    "flat trapezoid": ([trapezoidal(4, 1)], of_rectangles(4)),
    "seven rectangles": ([rectangular(n) for n in range(1, 8)], of_rectangles(*range(1, 8))),
    "rectangles far apart": ([rectangular(a) for a in (1, 1e-4, 1e-8)], of_rectangles(1, 1e-4, 1e-8)),
    "arcsine": ([arcsine(1)], of_arcsine),
    "two equal arcsines": ([arcsine(1)] * 2, two_equal_arcsines),
    "two Cauchy": ([student(0.25, 1), student(0.75, 1)], of_student(1)),
    "infinite dof": ([student(1, math.inf)], lambda x: mp.erf(x / mp.sqrt(2))),
    **{f"t({dof})": ([student(1, dof)], of_student(dof)) for dof in (0.5, 1, 2, 3, 7.5, 1000)},
    **{
        f"{name} {a}": case
        for a in (1e-8, 1e-4, 1, 1e4)
        for name, case in {
            "arcsine, rectangular": ([arcsine(1), rectangular(a)], with_rectangle(a, arcsine_integral)),
            "normal, rectangular": ([normal(1), rectangular(a)], with_rectangle(a, normal_integral)),
            "arcsine, Cauchy": ([arcsine(1), student(a, 1)], arcsine_with_cauchy(a)),
        }.items()
    },
}


def assert_true_within_bound(components, coverage, p):
    result = coverage_factor(components=components, p=p)
    assert result.error_bound <= 1e-9 * result.k
    with mp.workdps(40):
        x, bound = mp.mpf(result.expanded), result.error_bound * result.u_c
        assert coverage(x - bound) < p < coverage(x + bound)


@pytest.mark.parametrize("p", [0.01, 0.6827, 0.95, 0.9999])
@pytest.mark.parametrize("name", CLOSED_FORMS)
def test_closed_form(name, p):
    assert_true_within_bound(*CLOSED_FORMS[name], p)


@pytest.mark.parametrize(("dof", "p"), [(0.001, 0.01), (0.05, 0.95), (0.2, 0.9999), (1, 0.99999)])
def test_very_few_degrees_of_freedom(dof, p):
    assert_true_within_bound([student(1, dof)], of_student(dof), p)


@pytest.mark.parametrize("scale", [1e-300, 1e-150, 1e150, 1e300])
def test_any_unit(scale):
    result = coverage_factor(components=[triangular(scale)], p=0.96)
    assert result.expanded == pytest.approx(0.8 * scale, rel=1e-12, abs=0)
    assert result.u_c == pytest.approx(scale / math.sqrt(6), rel=1e-14, abs=0)


@pytest.mark.parametrize("tiny", [rectangular(1e-320), arcsine(1e-320), student(1e-320, 1)])
def test_a_vanishing_component_changes_nothing(tiny):
    result = coverage_factor(components=[arcsine(1), tiny], p=0.5)
    assert result.expanded == pytest.approx(math.sqrt(0.5), rel=1e-12)


def test_a_thousand_rectangles_follow_cornish_and_fisher():
    z, excess = 1.959963984540054, -1.2 / 1000
    k = coverage_factor(components=[rectangular(1)] * 1000, p=0.95).k
    assert k == pytest.approx(z + excess * (z**3 - 3 * z) / 24, abs=2e-7)


@pytest.mark.parametrize("seed", range(60))
def test_hard_budgets_converge_and_agree_with_convolution(seed):
    draw = random.Random(seed)
    inputs = {"components": hard_budget(draw), "p": draw.choice([0.01, 0.5, 0.95, 0.9973, 0.9999])}
    exact, on_grid = coverage_factor(**inputs), coverage_factor(**inputs, method="convolution")
    assert abs(exact.k - on_grid.k) <= on_grid.error_bound + exact.error_bound


@pytest.mark.parametrize(
    ("component", "p", "cause"),
    [(normal(1), 1 - 1e-13, "further from 0 and 1"), (student(1, 0.001), 0.95, "dof = 0.001")],
)
def test_raises_where_double_precision_is_not_enough(component, p, cause):
    with pytest.raises(AccuracyError, match=cause):
        coverage_factor(components=[component], p=p)
