"""The bundled cases catch every catalogued fault, and its answers lead back to it."""

import math
import re
from dataclasses import replace

import pytest

from pytest_metrounc.cases.case import Expected
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.diagnosis.causes import explain
from pytest_metrounc.diagnosis.trial import Trial, catching
from pytest_metrounc.operations.fault import Fault, Given, Mistake
from pytest_metrounc.topics import BUILT_IN, all_faults, faults_of
from tests.diagnosis.support import (
    FAULTS,
    FEW,
    STANDARD,
    STRICT,
    a_few,
    failed,
    only,
    replies,
    results,
    sentence,
    trials,
)
from tests.topics.speed import SLOW, whole

WRONG = [fault.id for fault in all_faults() if not fault.mistake.accepts_invalid]
ACCEPTING = [fault.id for fault in all_faults() if fault.mistake.accepts_invalid]
GIVE_NAN = {"propagate/negative-base", "propagate/zero-u-correlated"} | {
    name for name in FAULTS if name.endswith("/no-scatter")
}


def test_every_operation_has_two_faults_that_give_wrong_answers():
    assert len(FAULTS) == len(all_faults()) >= 200
    for name in BUILT_IN:
        assert sum(not fault.mistake.accepts_invalid for fault in faults_of(name)) >= 2, name


def test_causes_and_remedies_are_single_lines_that_any_terminal_can_show():
    for fault in all_faults():
        cause, remedy = fault.mistake.cause, fault.mistake.remedy
        assert re.fullmatch(r"[a-z0-9_]+/[a-z0-9.-]+", fault.id)
        assert re.fullmatch(r"[ -~]{10,109}[^. ]", cause), fault.id
        assert re.fullmatch(r"[A-Z][ -~]+\.", remedy), fault.id
    assert len({(fault.operation, fault.mistake.cause) for fault in all_faults()}) == len(all_faults())


@pytest.mark.parametrize("operation", a_few())
def test_standard_catches_each_fault_by_a_wrong_answer(operation):
    def caught(name):
        wrong = [each for result in results(name) for each in result.comparisons if each.finding == "fail"]
        return any(name in GIVE_NAN or each.observed == each.observed for each in wrong)

    assert [name for name in WRONG if FAULTS[name].operation == operation and not caught(name)] == []


def without_answers(case):
    """A fault would otherwise take a slow operation's true outputs from the very case that judges it."""
    return Trial(case, Given(case.operation, {"inputs": case.inputs}))


def sample(operation):
    cases = [each.case for each in trials(operation) if not each.case.refuse]
    return cases[:3] if operation in SLOW else cases


@pytest.mark.parametrize("operation", [whole(name, name != "coverage_factor") for name in SLOW])
def test_the_truth_would_be_caught_by_a_wrong_case(operation):
    case, main = sample(operation)[0], BUILT_IN[operation].outputs[0].name
    wrong = replace(case, expect={**case.expect, main: Expected(7.0)})
    right = Fault(operation, Mistake("none", "", "", lambda c: c.recalculated()))
    assert judge(wrong, without_answers(wrong).reply(right), STANDARD).outcome == "fail"


@pytest.mark.parametrize("operation", a_few())
def test_the_truth_is_not_caught(operation):
    """So a fault that is caught differs from the truth by its own mistake, not by the way that it is run."""
    right = Fault(operation, Mistake("none", "", "", lambda c: c.recalculated()))
    found = [judge(case, without_answers(case).reply(right), STANDARD) for case in sample(operation)]
    assert {result.outcome for result in found} == {"pass"}
    assert explain(found) == ""


@pytest.mark.parametrize("operation", a_few(name for name, each in BUILT_IN.items() if each.outputs[1:]))
def test_a_wrong_main_output_is_caught_alone(operation):
    main = BUILT_IN[operation].outputs[0].name

    def alters_main(name):
        return failed(judge(case, only(reply, main), STRICT) for case, reply in replies(name))

    missed = [
        name for name in WRONG if FAULTS[name].operation == operation and not failed(results(name, True))
    ]
    assert list(filter(alters_main, missed)) == []


@pytest.mark.parametrize("name", a_few(ACCEPTING, lambda name: FAULTS[name].operation))
def test_only_strict_catches_the_acceptance_of_invalid_input(name):
    fault = FAULTS[name]
    assert {result.outcome for result in results(name) if "refuse" not in result.case} == {"pass"}
    assert any(catching(fault, trials(fault.operation), STRICT))
    assert not any(catching(fault, trials(fault.operation), STANDARD))


def test_a_fault_that_only_crashes_is_not_caught():
    crashing = Fault("type_a", Mistake("crash", "", "", lambda c: {"u": 1 / 0}))
    assert list(catching(crashing, trials("type_a"), STANDARD)) == []


@pytest.mark.parametrize("main_only", [False, True], ids=["every-output", "main-output"])
@pytest.mark.parametrize("every", [whole(True, slow=True), False], ids=["all", "a-few"])
def test_the_diagnosis_is_right_for_95_percent_and_never_wrong(main_only, every):
    names = [name for name, fault in FAULTS.items() if every or fault.operation in FEW[:3]]
    said = {name: explain(found) for name in names if failed(found := results(name, main_only))}
    right = [name for name in said if said[name] == sentence(name)]
    print(f"{len(right)} of {len(said)} named; not:", *(name for name in said if name not in right))
    wrong = [name for name in said if "Likely" in said[name] and FAULTS[name].mistake.cause not in said[name]]
    assert wrong == []
    assert len(right) >= 0.95 * len(said) > 0


def normal(u, **more):
    return {"distribution": "normal", "u": u, **more}


@pytest.mark.parametrize(
    ("name", "inputs", "output", "wrong"),
    [
        ("type_a/s-over-n", {"observations": [1, 2, 3, 4]}, "u", 0.32275),
        ("weighted_mean/root-missing", {"values": [1, 2], "u": [0.3, 0.4]}, "u", 0.0576),
        ("type_b/limits-not-halved", {"distribution": "rectangular", "lower": 9, "upper": 11}, "u", 1.1547),
        ("type_b/arcsine-halved", {"distribution": "arcsine", "half_width": 1}, "u", 0.35355),
        (
            "propagate/triangular-from-limits",
            {"model": "x", "inputs": {"x": {"distribution": "triangular", "value": 10, "half_width": 1}}},
            "u",
            5.8023,
        ),
        (
            "propagate/corrections-twice",
            {"model": "x", "inputs": {"x": normal(1)}, "corrections": {"x": [normal(1)]}},
            "u",
            math.sqrt(3),
        ),
        ("k_student/dof-at-least-one", {"dof": 0.5, "p": 0.95}, "k", 12.706),
        ("k_student/lower-tail", {"dof": 4, "p": 0.95}, "k", -2.1318),
        ("combined_uncertainty/integer-division", {"u": [3, 4]}, "u_c", 4),
        (
            "combined_uncertainty/accepts-any-r",
            {"u": [0.3, 0.4], "correlation": [[1, 1.5], [1.5, 1]]},
            "u_c",
            math.sqrt(0.61),
        ),
        ("kendall_w/not-ranked", {"scores": [[10, 20, 40]] * 3}, "w", 700 / 3),
        (
            "kendall_w/ties-overcorrected",
            {"scores": [[1, 2, 3], [1, 2, 3], [5, 5, 5], [5, 5, 5]]},
            "w",
            -0.25,
        ),
        ("round_result/binary", {"value": 1.005, "u": 0.12, "digits": 2}, "value", 1),
        ("round_result/binary", {"value": 1, "u": 0.07, "digits": 1, "rule": "up"}, "u", 0.08),
        ("round_result/negative-tie", {"value": -0.125, "u": 0.12, "digits": 2}, "value", -0.12),
        ("round_result/carry-lost", {"value": 0.997, "u": 0.1, "digits": 1}, "value", 0.1),
    ],
)
def test_a_fault_gives_the_wrong_figure_that_it_is_known_by(name, inputs, output, wrong):
    given = Given(BUILT_IN[FAULTS[name].operation], {"inputs": inputs})
    assert FAULTS[name].answer(given)[output] == pytest.approx(wrong, rel=5e-5)


def test_a_simulated_fault_is_seeded():
    inputs = {"model": "x**2", "inputs": {"x": normal(1)}, "p": 0.95, "interval": "shortest"}
    fault = FAULTS["propagate_distributions/always-symmetric"]
    first, second = (fault.answer(Given(BUILT_IN[fault.operation], {"inputs": inputs})) for _ in range(2))
    assert first == second
    assert abs(first["high"] - 5.0239) < 5 * first["standard_errors"]["high"] < 0.25
