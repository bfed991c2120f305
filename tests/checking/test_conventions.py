"""Conventions hold in every unit and under every invariant, and advice needs its evidence."""

import math
import statistics
from dataclasses import replace
from decimal import ROUND_UP, Context, Decimal

import pytest
from scipy import stats

from pytest_metrounc import evaluate_model, reference
from pytest_metrounc.cases.case import Bound, Expected, Range
from pytest_metrounc.checking.conventions import Statement
from pytest_metrounc.checking.messages import describe
from pytest_metrounc.diagnosis.causes import explain
from pytest_metrounc.generation.pending_cases import pending_cases
from pytest_metrounc.operations.conventions import listed
from pytest_metrounc.topics import BUILT_IN
from tests.checking.test_judge import case, judged
from tests.diagnosis.support import run, trials
from tests.generation.support import runner
from tests.topics.speed import SLOW


def sem(observations):
    return statistics.stdev(observations) / len(observations) ** 0.5


def hints(results):
    return [hint for result in results for hint in result.hints]


@pytest.mark.parametrize("unit", [1e-9, 1e-3, 1, 1e3, 1e9])
@pytest.mark.parametrize(
    ("expected", "outcome"),
    [
        (lambda u: Expected(u), "pass"),
        (lambda u: Expected(printed=Decimal(f"{u:.2e}")), "pass"),
        (lambda u: Expected(1.003 * u, tolerance=Bound("rel", 0.005)), "pass"),
        (lambda u: Expected(1.003 * u), "fail"),
        (lambda u: Expected(10 * u), "fail"),
    ],
)
def test_a_variant_replaces_only_the_standard_result_in_any_unit(unit, expected, outcome):
    inputs = {"distribution": "student_t", "expanded": unit, "p": 0.95, "dof": 4.5}
    the_case = case("type_b", inputs, u=expected(float(unit / stats.t.ppf(0.975, 4.5))))
    assert judged(the_case, unit / stats.t.ppf(0.975, 4), conventions=["truncated_dof"]).outcome == outcome


def test_rounding_up_holds_under_the_invariants():
    def type_a(observations):
        return float(Context(prec=2, rounding=ROUND_UP).create_decimal(f"{sem(observations):.12g}"))

    def outcomes(**members):
        return {
            runner(**members).result(each).outcome
            for each in pending_cases(["type_a"], 10, 1)
            if each.invariant
        }

    assert outcomes(type_a=type_a, conventions=["rounded_up_uncertainty"]) == {"pass"}
    assert "fail" in outcomes(type_a=type_a)
    assert "fail" in outcomes(type_a=lambda observations: 0.25, conventions=["rounded_up_uncertainty"])


@pytest.mark.parametrize(
    "operation", [name for name, each in BUILT_IN.items() if each.conventions and name not in SLOW]
)
@pytest.mark.exhaustive
def test_all_of_an_operations_conventions_hold_under_all_its_invariants(operation):
    contract = BUILT_IN[operation]
    names = [each.name for each in contract.conventions]
    for declared in [*([name] for name in names), names]:

        def function(declared=declared, **inputs):
            true = {
                name: listed(each) for name, each in contract.calculate(inputs).items() if each is not None
            }
            versions = Statement(contract, inputs, true, lambda *_: True).versions(declared)
            return true | versions[-1].changes if versions else true

        software = runner(conventions=declared, **{operation: function})
        results = [software.result(each) for each in pending_cases([operation], 10, 1) if each.invariant]
        assert [describe(each) for each in results if each.outcome != "pass"] == []


def test_a_range_follows_its_value_under_a_convention():
    ranged = case("en", en=Expected(-2.0, range=Range(-2.1, -2.0, "why")))
    found = [
        judged(ranged, answer, conventions=["unsigned_en"]).outcome for answer in (-2.05, 1.99, 2.05, 2.11)
    ]
    assert found == ["pass", "fail", "pass", "fail"]


def test_rounding_to_nearest_is_never_told_to_declare_rounding_up():
    said = hints(run("type_a", lambda observations: float(f"{sem(observations):.2g}")))
    assert any("'reporting'" in hint for hint in said)
    assert not any("declare" in hint for hint in said)


@pytest.mark.parametrize(
    ("up", "down", "name"),
    [
        (1, 0, "step of +u"),
        pytest.param(0, -1, "step of -u", marks=pytest.mark.exhaustive),
        pytest.param(1, -1, "central", marks=pytest.mark.exhaustive),
    ],
)
def test_finite_differences_are_pointed_to_their_own_operation(up, down, name):
    def propagate(model, inputs):
        x = {key: each.get("value", 0) for key, each in inputs.items()}
        u = {key: reference.propagate(model=key, inputs={key: each}).u for key, each in inputs.items()}
        ends = [[evaluate_model(model, x | {key: x[key] + n * u[key]}) for n in (up, down)] for key in x]
        return math.hypot(*(high - low for high, low in ends)) / (up - down)

    failures = [each for each in run("propagate", propagate) if each.outcome == "fail"]
    pointed = [each for each in failures if "operation kragten" in describe(each)]
    assert len(pointed) >= 0.9 * len(failures) > 0
    assert sum(name in describe(each) for each in pointed) > len(pointed) / 2
    assert "kragten" not in "".join(hints(run("propagate", lambda model, inputs: 1.234)))


def test_bias_corrected_kurtosis_is_a_convention():
    def kurt(observations):
        return stats.kurtosis(observations, bias=False)

    both = ["bias_corrected_kurtosis", "excess_kurtosis"]
    cases = [each.case for each in trials("sample_kurtosis") if "offset" not in each.case.id]
    undeclared = run("sample_kurtosis", kurt, cases=cases)
    assert all(any(name in hint for hint in hints(undeclared)) for name in both)
    assert explain(undeclared) == ""
    assert {each.outcome for each in run("sample_kurtosis", kurt, conventions=both, cases=cases)} == {"pass"}


def test_a_failure_says_when_its_case_rests_on_an_interpretation():
    plain = case("en_power", power=0.5)
    for marked in (replace(plain, tags=("interpretation",)), replace(plain, origin="generated")):
        assert "rests on an interpretation" in describe(judged(marked, 0.7))
        assert judged(marked, 0.5).hints == ()
    assert judged(plain, 0.7).hints == ()


@pytest.mark.parametrize("sign", [1, -1])
def test_ties_that_all_go_one_way_do_not_pass_as_half_even(sign):
    def round_result(value, u, digits):
        unit = Decimal(1).scaleb(Context(digits).create_decimal(repr(u)).adjusted() - digits + 1)
        units = sign * math.floor(sign * Decimal(repr(value)) / unit + Decimal("0.5"))
        return {"u": reference.round_result(value=value, u=u, digits=digits).u, "value": float(units * unit)}

    found = run("round_result", round_result, conventions=["half_even_rounding"])
    failed = [each.id for each in found if each.outcome == "fail"]
    assert any("tie-by-default-after-odd" in name for name in failed)
    assert all("tie" in name for name in failed)
