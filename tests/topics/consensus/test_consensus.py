import math
from functools import partial

import numpy as np
import pytest

from pytest_metrounc.reference import consensus, degrees_of_equivalence
from tests.diagnosis.support import FAULTS, trials
from tests.topics.consensus import independent
from tests.topics.support import (
    caught_by_fewer_than_two_cases,
    not_passed,
    passes_only_if_declared,
)


def test_every_fault_is_caught_twice():
    assert caught_by_fewer_than_two_cases("consensus") == []


@pytest.mark.parametrize("method", ["dersimonian_laird", "mandel_paule"])
@pytest.mark.parametrize("u", [[0.3, 0.4], [1e-12, 0.5]])
def test_two_results_have_a_closed_form_even_if_one_weight_dominates(method, u):
    """Their squared difference is the sum of both variances and twice tau²."""
    assert consensus(values=[1e9, 1e9 + 1], u=u, method=method).tau == pytest.approx(
        math.sqrt(0.375), rel=1e-14
    )


def test_the_deviation_of_a_dominant_result_keeps_its_digits():
    assert degrees_of_equivalence(values=[0, 1], u=[1e-10, 1]).u_d[0] == pytest.approx(
        1e-20, rel=1e-14, abs=0
    )


def test_an_iteration_that_stops_early_passes():
    def software(values, u, method):
        found = independent.consensus(values, u, method)
        if method != "mandel_paule" or not found["tau"]:
            return found
        x, v = np.array(values, dtype=float), np.square(u)
        low, high = 0, x.var(ddof=1)
        while True:
            w = 1 / (v + (between := (low + high) / 2))
            mean = np.average(x, weights=w)
            if high - between < 1.2e-4 * x.var(ddof=1):
                return {"value": mean, "u": w.sum() ** -0.5, "tau": between**0.5}
            low, high = (between, high) if w @ (x - mean) ** 2 > len(x) - 1 else (low, between)

    assert not_passed("consensus", software) == []


@pytest.mark.parametrize(("convention", "least"), [("knapp_hartung", 0), ("modified_knapp_hartung", 1)])
def test_knapp_hartung_passes_if_declared(convention, least):
    def software(values, u, method):
        found = independent.consensus(values, u, method)
        q = np.sum(np.subtract(values, found["value"]) ** 2 / (np.square(u) + found["tau"] ** 2))
        return found | {"u": found["u"] * max(least, math.sqrt(q / (len(u) - 1)))}

    passes_only_if_declared("consensus", software, convention)


def test_modified_mandel_paule_passes_if_declared():
    passes_only_if_declared(
        "consensus", partial(independent.consensus, modified=True), "modified_mandel_paule"
    )


def test_software_with_an_uncertainty_of_its_own_passes_by_leaving_it_out():
    def software(values, u, method):
        return {name: each for name, each in independent.consensus(values, u, method).items() if name != "u"}

    assert not_passed("consensus", software) == []


@pytest.mark.parametrize(
    ("case", "wrong"),
    [
        ("nist-consensus-builder/4.4/cobalt-60/mandel-paule", 7060.6019),
        ("kacker-2004/table-1/mandel-paule", 62.583397),
    ],
)
def test_newtons_overshoot_gives_the_plain_weighted_mean(case, wrong):
    (trial,) = (each for each in trials("consensus") if each.case.id == case)
    answer = FAULTS["consensus/newton-overshoots"].answer(trial.given)
    assert (answer["tau"], answer["value"]) == (0, pytest.approx(wrong, rel=1e-8))
