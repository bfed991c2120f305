import math

import numpy as np
import pytest
from scipy.stats import norm

from pytest_metrounc.reference._standard_errors import of_propagate_distributions
from tests.topics.propagation.support import FAULTS, limits, normal, run, valid_cases, worst_share

pytestmark = pytest.mark.filterwarnings("error")

NORMAL = {"model": "x", "inputs": {"x": normal(7, 2)}, "p": 0.95}
Z = norm.ppf(0.975)


def test_a_normal_output_has_the_textbook_errors():
    n = 10**6
    of_end = 2 * math.sqrt(0.025 * 0.975 / n) / norm.pdf(Z)
    expected = {"u": 2 / math.sqrt(2 * n), "value": 2 / math.sqrt(n), "low": of_end, "high": of_end}
    assert of_propagate_distributions(NORMAL, n) == pytest.approx(expected, rel=0.05)


@pytest.mark.parametrize("n", [10**5, 10**6, 10**7])
def test_a_shortest_interval_settles_as_the_cube_root(n):
    """The least of ct² + σW(t), for Brownian motion W, lies at t = (σ/c)^(2/3) times Chernoff's variable."""
    slope = 1 / norm.pdf(Z)
    sigma, c, sd_of_chernoff = slope * math.sqrt(2 / n), Z * slope**2, 0.5134
    expected = 2 * slope * sd_of_chernoff * (sigma / c) ** (2 / 3)
    errors = of_propagate_distributions(NORMAL | {"interval": "shortest"}, n)
    assert (errors["low"], errors["high"]) == pytest.approx((expected, expected), rel=0.2)


@pytest.mark.parametrize(
    "change",
    [
        {"model": "exp(x/5)"},
        {"model": "exp(x/5)", "interval": "shortest", "p": 0.8},
        {"interval": "shortest", "p": 0.3},
    ],
)
def test_the_errors_are_the_scatter_of_real_runs(change):
    runs = [run(NORMAL | change, seed, 10_000) for seed in range(300)]
    errors = of_propagate_distributions(NORMAL | change, 10_000)
    assert errors == pytest.approx({name: np.std([each[name] for each in runs]) for name in errors}, rel=0.2)


def test_a_flat_top_allows_every_shortest_interval_however_long_the_run():
    flat = {"model": "x", "inputs": {"x": {"distribution": "rectangular", "half_width": 1}}, "p": 0.9}
    for n in (10**4, 10**6, 10**8):
        assert 5 * of_propagate_distributions(flat | {"interval": "shortest"}, n)["low"] > 0.2


def test_an_exact_output_has_no_error():
    exact = NORMAL | {"inputs": {"x": normal(7, 0)}, "interval": "shortest"}
    assert set(of_propagate_distributions(exact, 10_000).values()) == {0}


@pytest.mark.parametrize("case", valid_cases("propagate_distributions"), ids=lambda case: case.id)
@pytest.mark.exhaustive
def test_a_correct_monte_carlo_passes(case):
    allowed = limits(case, 10_000)
    assert max(worst_share(case, run(case.inputs, seed, 10_000), allowed) for seed in range(5)) <= 1


@pytest.mark.parametrize(
    ("fault", "case_id"),
    [
        ("symmetric for shortest", "exponential/shortest"),
        ("shortest for symmetric", "exponential/symmetric"),
        ("first-order result", "9.3/distributions"),
        ("correction counted twice", "correction/type-a-and-type-b"),
        ("t sampled as normal", "student-t"),
        ("correlation ignored", "correlated/three"),
    ],
)
def test_a_known_fault_fails(fault, case_id):
    (case,) = [each for each in valid_cases("propagate_distributions") if each.id.endswith(case_id)]
    assert worst_share(case, FAULTS[fault](case.inputs, 0, 100_000), limits(case, 100_000, "standard")) > 2
