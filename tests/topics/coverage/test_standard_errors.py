import math

import numpy as np
import pytest
from scipy import stats

from pytest_metrounc.reference import coverage_factor
from pytest_metrounc.reference._coverage.budget import Budget
from pytest_metrounc.reference._coverage.monte_carlo import sample
from pytest_metrounc.reference._coverage.standard_errors import of_coverage_factor
from tests.topics.coverage.budgets import arcsine, normal, rectangular, student, triangular


def test_many_trials_give_the_textbook_errors():
    errors = of_coverage_factor({"components": [normal(3)], "p": 0.95}, 10**10)
    of_quantile = math.sqrt(0.95 * 0.05) / (2 * stats.norm.pdf(stats.norm.ppf(0.975))) / 1e5
    assert errors == pytest.approx(
        {"k": of_quantile, "expanded": 3 * of_quantile, "u_c": 3e-5 / 2**0.5}, rel=1e-3
    )


def test_k_allows_for_a_simulated_u_c():
    """For a rectangle, the relative variances are (1 − p) / p and 1 / 5, and the covariance (1 − p²) / 2."""
    p = 0.99
    errors = of_coverage_factor({"components": [rectangular(1)], "p": p}, 10**10)
    relative = math.sqrt((1 - p) / p + 0.2 - (1 - p**2)) / 1e5
    assert errors["k"] == pytest.approx(p * math.sqrt(3) * relative, rel=1e-3)


def test_u_c_is_never_simulated_with_a_student_component():
    assert of_coverage_factor({"components": [student(1, 9)], "p": 0.95}, 10**5)["u_c"] == 0


def test_a_thin_tail_is_bracketed_not_linearised():
    """Five samples lie in each tail, and either end of the interval can carry it past the limit."""
    errors = of_coverage_factor({"components": [student(1, 1)], "p": 0.9999}, 10**5)
    end = math.tan(0.9999 * math.pi / 2) + 2 * 5 * errors["expanded"]
    assert 1e-7 < stats.binom.sf(4, 10**5, stats.cauchy.sf(end)) < 1e-6


@pytest.mark.parametrize("p", [0.01, 0.6827, 0.95, 0.9973])
@pytest.mark.parametrize(
    "components",
    [[arcsine(1)], [arcsine(1)] * 2, [triangular(1)], [rectangular(1), normal(0.3)], [student(1, 2)]],
)
@pytest.mark.exhaustive
def test_correct_estimators_pass_and_the_limit_is_not_slack(components, p):
    trials, inputs = 10_000, {"components": components, "p": p}
    true, errors, budget = (
        coverage_factor(**inputs),
        of_coverage_factor(inputs, trials),
        Budget.of(components),
    )
    worst = dict.fromkeys(errors, 0.0)
    for seed in range(100):
        values = budget.u_c * sample(budget, trials, seed)
        low, high = np.quantile(values, [(1 - p) / 2, (1 + p) / 2])
        for expanded in ((high - low) / 2, np.quantile(np.abs(values), p)):
            for u_c in (true.u_c, values.std(ddof=1) if errors["u_c"] else true.u_c):
                for name, value in {"k": expanded / u_c, "u_c": u_c, "expanded": expanded}.items():
                    worst[name] = max(worst[name], abs(value - getattr(true, name)))
    assert all(errors[name] <= worst[name] <= 5 * errors[name] for name in errors)


@pytest.mark.parametrize("k", [2, 1.96])
@pytest.mark.parametrize(
    "components", [[rectangular(1)], [triangular(1)], [arcsine(1), normal(1)], [student(1, 9)]]
)
def test_a_conventional_k_fails(components, k):
    inputs = {"components": components, "p": 0.99 if len(components) > 1 else 0.95}
    assert abs(k - coverage_factor(**inputs).k) > 5 * of_coverage_factor(inputs, 10**5)["k"]
