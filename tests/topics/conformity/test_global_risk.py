import math

import numpy as np
import pytest
from scipy import integrate

from pytest_metrounc.reference import InvalidInput, global_risk
from tests.diagnosis.support import run
from tests.topics.conformity import independent, oracle
from tests.topics.support import not_passed


def test_one_limit_at_the_mean_has_a_closed_form():
    """Both risks are the angle between the true value and the reading, as a part of a full turn."""
    for u in (1e-6, 0.25, 1, 1e6):
        risk = global_risk(mean=5, sd=1, u=u, upper=5)
        assert (risk.consumer, risk.producer) == pytest.approx([math.atan(u) / math.tau] * 2, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    "inputs",
    [
        {"mean": 0, "sd": 1, "u": 0.25, "lower": -5, "upper": 5, "accept_upper": 4.5, "accept_lower": -4.5},
        {"mean": 1, "sd": 2, "u": 0.3, "upper": 2, "accept_lower": 0, "distribution": "gamma"},
        {"mean": 1, "sd": 1, "u": 0.3, "lower": 0.1, "upper": 6, "distribution": "gamma"},
        {"mean": 20, "sd": 1, "u": 0.3, "lower": 18, "distribution": "gamma"},
    ],
    ids=["tiny-risk", "pole-at-zero", "exponential", "nearly-normal"],
)
@pytest.mark.exhaustive
def test_risks_beyond_the_bundled_cases_are_the_oracles(inputs):
    true = {name: float(value) for name, value in oracle.global_risk(**inputs).items()}
    assert vars(global_risk(**inputs)) == pytest.approx(true, rel=1e-9, abs=0)


def test_nothing_accepted_leaves_the_conditional_risk_undefined():
    assert global_risk(mean=1000, sd=1, u=1, upper=0).conditional_consumer is None


@pytest.mark.parametrize("steps", [2, 5])
def test_simpsons_rule_passes(steps):
    def software(**inputs):
        step = min(1, inputs["u"] / inputs["sd"]) / steps

        def simpson(function, a, b, _):
            x = np.linspace(a, b, 2 * math.ceil((b - a) / step / 2) + 1)
            return integrate.simpson([function(each) for each in x], x=x) if a < b else 0

        return independent.global_risk(**inputs, integral=simpson)

    assert not_passed("global_risk", software) == []


def test_monte_carlo_passes_with_its_trials():
    rng, trials = np.random.default_rng(106), 50_000

    def software(mean, sd, u, lower=-math.inf, upper=math.inf, distribution="normal", **accept):
        gamma = distribution == "gamma"
        true = rng.gamma((mean / sd) ** 2, sd**2 / mean, trials) if gamma else rng.normal(mean, sd, trials)
        read = rng.normal(true, u)
        good = (lower <= true) & (true <= upper)
        accepted = (accept.get("accept_lower", lower) <= read) & (read <= accept.get("accept_upper", upper))
        return {
            "consumer": np.mean(accepted & ~good),
            "producer": np.mean(good & ~accepted),
            "conditional_consumer": np.mean(~good[accepted]),
            "conforming": np.mean(good),
            "trials": trials,
        }

    assert not_passed("global_risk", software) == []


def test_a_producers_risk_that_is_no_number_for_one_limit_fails():
    def software(**inputs):
        lost = {} if {"lower", "upper"} <= inputs.keys() else {"producer": math.nan}
        return independent.global_risk(**inputs) | lost

    failed = {result.case["id"] for result in run("global_risk", software) if result.outcome == "fail"}
    assert {"designed/global-risk/upper-only", "designed/global-risk/lower-only"} <= failed


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"accept_lower": 2.5}, "nothing can be accepted"),
        ({"distribution": "gamma", "mean": 0}, "for a gamma distribution"),
        ({"distribution": "uniform"}, "one of normal, gamma"),
        ({"u": 1e-10}, "Check their units"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InvalidInput, match=message):
        global_risk(**{"mean": 1, "sd": 1, "u": 0.2, "upper": 2} | inputs)
