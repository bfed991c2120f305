import math

import numpy as np
import pytest

from pytest_metrounc.reference import _monte_carlo
from pytest_metrounc.reference._monte_carlo import numerical_tolerance, propagate_distributions
from pytest_metrounc.reference._validate import InvalidInput
from tests.topics.propagation.support import normal, pair

pytestmark = pytest.mark.filterwarnings("error")

CASE = {"model": "a + b", "inputs": {"a": normal(1, 3), "b": normal(2, 4)}, "p": 0.95}
HALF_WIDTH = 5 * 1.959963984540054


@pytest.mark.parametrize(
    ("u", "digits", "expected"),
    [
        (0.00035, 2, 5e-6),
        (0.0004, 1, 5e-5),
        (2, 1, 0.5),
        (10.1, 1, 5),
        (0.0754, 1, 0.005),
        (0.0996, 2, 0.005),
    ],
)
def test_numerical_tolerance_of_jcgm_101(u, digits, expected):
    assert numerical_tolerance(u, digits) == expected


def test_the_adaptive_procedure_stops_near_the_number_of_trials_that_theory_gives():
    """An end scatters by 2.67u/√M, so twice that is 0.05 at M = 285 000."""
    runs = [propagate_distributions(**CASE, seed=seed) for seed in range(21)]
    assert all(run.trials % 10_000 == 0 for run in runs)
    assert 230_000 < np.median([run.trials for run in runs]) < 400_000
    assert np.median([abs(run.high - 3 - HALF_WIDTH) for run in runs]) < 0.05 / 2
    assert propagate_distributions(**CASE, digits=1).trials == 20_000


def test_a_batch_holds_100_values_outside_the_interval():
    assert propagate_distributions(**CASE | {"p": 0.999}, digits=1).trials % 100_000 == 0


def test_a_run_that_does_not_settle_is_refused(monkeypatch):
    monkeypatch.setattr(_monte_carlo, "MAX_TRIALS", 100_000)
    with pytest.raises(InvalidInput, match="not stable to 4 digits"):
        propagate_distributions(**CASE, digits=4)


@pytest.mark.parametrize(
    ("p", "shortest", "ends"), [(0.9, False, (5, 95)), (0.95, False, (3, 98)), (0.9, True, (1, 91))]
)
def test_the_ends_are_the_order_statistics_of_clause_7_7(p, shortest, ends):
    squares = np.arange(100.0, 0, -1) ** 2
    assert _monte_carlo._summary(squares, p, shortest)[2:] == (ends[0] ** 2, ends[1] ** 2)


def test_only_the_seed_changes_a_run():
    first = propagate_distributions(**CASE, trials=1000)
    reordered = CASE | {"inputs": dict(reversed(CASE["inputs"].items()))}
    assert first.trials == 1000
    assert propagate_distributions(**reordered, trials=1000) == first
    assert propagate_distributions(**CASE, trials=1000, seed=1) != first


def test_full_correlation_cancels():
    inputs = dict.fromkeys("abc", normal(0, 1))
    joined = [pair("a", "b", 1), pair("a", "c", 1), pair("b", "c", 1)]
    result = propagate_distributions(
        model="a + b - 2*c", inputs=inputs, p=0.9, correlations=joined, trials=100
    )
    assert result.u < 1e-14


@pytest.mark.parametrize("model", ["0.1", "x"])
def test_an_exact_output(model):
    result = propagate_distributions(model=model, inputs={"x": normal(0.1, 0)}, p=0.95)
    assert (result.u, result.value, result.low, result.high) == (0, 0.1, 0.1, 0.1)


@pytest.mark.parametrize("u", [3e-200, 3e200])
@pytest.mark.parametrize("dof", [1e19, 1e308, math.inf])
def test_extreme_scales_and_dof(u, dof):
    inputs = {"x": {"distribution": "student_t", "u": u, "dof": dof}}
    assert propagate_distributions(model="x", inputs=inputs, p=0.9).u / u == pytest.approx(1, abs=0.025)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"p": 95}, "write 0.95"),
        ({"p": 1 - 1e-12}, "p is not extreme"),
        ({"interval": "widest"}, "interval must be one of"),
        ({"trials": 19}, "trials must be a whole number, 20 or more"),
        ({"trials": 10**9}, "trials must be from"),
        ({"digits": 0}, "digits"),
        ({"digits": 10**9}, "digits"),
        ({"seed": -1}, "seed"),
        ({"model": "1 + sqrt(a)"}, "column 5: 'sqrt' .*no finite result in some trials"),
        ({"model": "a", "inputs": {"a": {"distribution": "student_t", "u": 1, "dof": 2}}}, "no standard dev"),
        ({"model": "a", "inputs": {"a": {"distribution": "arcsine", "half_width": 1.7e308}}}, "too widely"),
        (
            {
                "inputs": {"a": {"distribution": "rectangular", "half_width": 1}, "b": normal(0, 1)},
                "correlations": [pair("a", "b", 0.5)],
            },
            "inputs.a is rectangular, but only normal inputs may be correlated",
        ),
    ],
)
def test_invalid_input_is_refused_by_name(change, message):
    with pytest.raises(InvalidInput, match=message):
        propagate_distributions(**CASE | change)
