import math
import statistics

import numpy as np
import pytest

from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.messages import describe, headline
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.generation.drawing import draw_pair
from pytest_metrounc.generation.pending_cases import pending_cases
from pytest_metrounc.topics import BUILT_IN
from tests.generation.support import adapter, invariant, runner
from tests.topics import everything
from tests.topics.coverage import independent_monte_carlo


@pytest.mark.parametrize(
    ("name", "wrong"),
    [
        ("unit", statistics.variance),
        ("shift", lambda x: statistics.stdev(x) / abs(statistics.fmean(x))),
        ("order", lambda x: abs(x[0] - statistics.fmean(x))),
    ],
)
def test_each_invariant_catches_its_own_fault(name, wrong):
    assert runner(type_a=wrong).result(invariant("type_a", name)).outcome == "fail"


def test_no_true_value_takes_part():
    result = runner(type_a=statistics.pstdev).result(invariant("type_a", "unit"))
    related = result.case["related"]
    own = statistics.pstdev(related["inputs"]["observations"])
    assert (result.outcome, related["invariant"], related["outputs"]) == ("pass", "unit", {"u": own})
    assert result.case["expect"] == {"u": {"value": pytest.approx(25.4 * own, rel=1e-15)}}


def test_a_constant_k_does_not_rise():
    result = runner(k_student=lambda dof, p: 2).result(invariant("k_student", "rise"))
    assert headline(result) == "k is 2, expected above 2"
    assert "Its answer:\n    k: 2\n  Then p is raised to 0.99:" in describe(result)


@pytest.mark.parametrize("answer", [math.nan, math.inf, -math.inf])
@pytest.mark.parametrize(("operation", "name"), [("type_a", "order"), ("k_student", "rise")])
def test_what_is_not_finite_never_passes(operation, name, answer):
    assert runner(**{operation: lambda **_: answer}).result(invariant(operation, name)).outcome == "fail"


def test_rising_to_infinity_does_not_pass():
    software = runner(k_student=lambda dof, p: math.inf if p == 0.99 else 2)
    assert software.result(invariant("k_student", "rise")).outcome == "fail"


def test_nothing_compared_is_no_pass():
    software = runner(coverage_factor=lambda components, p: {"u_c": 1})
    assert software.result(invariant("coverage_factor", "rise")).outcome == "unsupported"


def test_an_exception_is_an_error():
    result = runner(type_a=lambda observations: 1 / 0).result(invariant("type_a", "unit"))
    assert result.outcome == "error"
    assert "for the related question" in describe(result)


def test_an_unsigned_en_must_be_declared():
    def en(**inputs):
        return abs(everything.en(**inputs)["en"])

    undeclared = runner(en=en).result(invariant("en", "swap"))
    assert undeclared.outcome == "fail"
    assert 'conventions = ["unsigned_en"]' in describe(undeclared)
    for function in (en, everything.en):
        declared = runner(en=function, conventions=["unsigned_en"])
        assert {declared.result(invariant("en", "swap", n)).outcome for n in range(1, 9)} == {"pass"}


@pytest.mark.parametrize(
    ("convention", "operation", "function"),
    [
        ("truncated_dof", "effective_dof", lambda **x: math.floor(everything.effective_dof(**x)["dof"])),
        ("truncated_dof", "type_b_dof", lambda **x: math.floor(everything.type_b_dof(**x)["dof"])),
        ("truncated_dof", "k_student", lambda dof, p: everything.k_student(math.floor(min(dof, 1e20)), p)),
        ("excess_kurtosis", "sample_kurtosis", lambda x: everything.sample_kurtosis(x)["kurtosis"] - 3),
    ],
)
def test_other_conventions_pass(convention, operation, function):
    software = runner("strict", conventions=[convention], **{operation: function})
    assert {software.result(each).outcome for each in pending_cases([operation], 30, 1)} == {"pass"}


@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize("operation", [name for name in BUILT_IN if name != "propagate_distributions"])
@pytest.mark.exhaustive
def test_answers_at_opposite_ends_of_their_limits_pass(operation, profile):
    for pending in (each for each in pending_cases([operation], 1, 1) if each.invariant):
        pair, answers = draw_pair(pending, pending.invariant), []
        for case, share in zip(pair, (0.9, -0.9), strict=True):
            true = {name: each.value for name, each in case.expect.items()}
            exact = check(adapter(**{operation: lambda true=true, **_: true}), case, PROFILES[profile])
            inexact = (
                each for each in exact.comparisons if each.limit > 1e-13 * abs(each.numeric and each.expected)
            )
            answers.append(true | {c.output: c.expected + share * c.limit for c in inexact if not c.index})
        software = runner(profile, **{operation: lambda answers=answers, **_: answers.pop(0)})
        assert software.result(pending).outcome == "pass", pending.id


@pytest.mark.parametrize("profile", PROFILES)
def test_monte_carlo_scatter_is_allowed_for(profile):
    rng = np.random.default_rng(1)
    software = runner(
        profile,
        coverage_factor=lambda **inputs: independent_monte_carlo.simulate(**inputs, rng=rng, trials=10**5),
    )
    assert {software.result(each).outcome for each in pending_cases(["coverage_factor"], 2, 1)} == {"pass"}
