import pytest

from pytest_metrounc.reference import coverage_factor
from tests.topics.coverage.budgets import arcsine, normal, rectangular, student, triangular


def simulate(components, **options):
    return coverage_factor(components=components, p=0.96, method="monte_carlo", **options)


def test_a_million_trials_by_default():
    result = simulate([triangular(1)])
    assert result.trials == 10**6
    assert abs(result.expanded - 0.8) <= result.error_bound * result.u_c
    # The density of |sum| is 0.4 there.
    assert result.error_bound * result.u_c == pytest.approx(5 * (0.96 * 0.04 / 1e6) ** 0.5 / 0.4, rel=0.15)


@pytest.mark.parametrize("other", [arcsine(3), normal(2), student(2, 1)])
def test_agrees_with_the_exact_method(other):
    components = [rectangular(1), other]
    exact, result = coverage_factor(components=components, p=0.96), simulate(components, trials=100_000)
    assert abs(result.k - exact.k) <= result.error_bound < 0.1 * exact.k
    assert exact.trials is None


def test_the_seed_decides_the_result():
    first, again, other = (simulate([normal(1)], trials=10_000, seed=seed) for seed in (1, 1, 2))
    assert first == again != other
