"""Conditions and sizes for faults that the catalogue does not hold, and the further questions."""

import decimal
import math
from dataclasses import replace

import pytest

from benchmarks.outside_faults import asking, cases_of, score, untruths
from pytest_metrounc import reference
from pytest_metrounc.checking.runs import Plan, Run
from pytest_metrounc.diagnosis.causes import MOST_QUESTIONS, diagnose, examine
from pytest_metrounc.diagnosis.changes import varied
from pytest_metrounc.diagnosis.fairness import fair_case
from pytest_metrounc.diagnosis.points import is_quick
from pytest_metrounc.diagnosis.software import Software
from pytest_metrounc.topics import BUILT_IN
from tests.diagnosis.conditional import CONDITIONAL, LONG, crash, times, where
from tests.diagnosis.outside import OUTSIDE
from tests.diagnosis.slips import SLIPS
from tests.topics import everything
from tests.topics.speed import whole

FAULTS = CONDITIONAL | OUTSIDE | SLIPS


def diagnosed(name, function, questions=True):
    ask = asking(name, function)
    results = [ask(case) for case in cases_of(name)]
    return examine(BUILT_IN[name], results, (), Software(ask) if questions else None), results


def run_of(name, ask, kind="python", cases=None):
    found = {each.id: each for each in map(ask, cases or cases_of(name))}
    return Run(Plan("lab", "", kind, "", (), (), (), {}, (), dict.fromkeys(found, name)), found)


@pytest.mark.parametrize(
    ("fault", "phrases"),
    [
        ("more than 12 points", ["u_slope is wrong only where x has more than 12 entries:", "0.9 times"]),
        ("acos", ["only where the model uses acos:", "it fails for model = acos(x),"]),
        ("zero limit", ["only where lower is zero:", "divided by 2"]),
        ("one limit", ["there is no result only where lower is not given:"]),
        ("negative sensitivity refused", ["refused only where there is a negative value in sensitivities:"]),
        ("unequal groups", ["the rows of groups differ in length:", "Never wrong: s_between, f."]),
        ("two at once", ["more than 20 entries, or where there is a negative", "1.1 times", "3 times"]),
        ("two outputs", ["u is wrong only where", "Also, mean is wrong", "without its sign"]),
        ("a known fault and another", ["cases: the correlations are ignored.", "Apart from", "1.5 times"]),
        ("rounded and wrong", ["rounded to 3 significant digits", "only where observations has more than"]),
        ("residual divisor n - 3", ["times sqrt((n - 2) / (n - 3)), for n entries in x."]),
        ("first 99 only", ["the right answer for the first 99 entries of observations."]),
        ("k always 1.96", ["the expected value times 1.96 / k."]),
        ("on the limit", ["only where the true z is exactly 2 in size:"]),
        ("verdict reversed", ["the opposite of the expected verdict"]),
        ("range for s", ["too high or too low", "For observations = "]),
    ],
)
def test_the_condition_and_the_size_are_found(fault, phrases):
    found, results = diagnosed(*FAULTS[fault])
    assert [phrase for phrase in phrases if phrase not in found.words] == [], found.words
    assert list(untruths(found, results)) == []


def test_a_clear_condition_needs_no_further_question():
    said = diagnosed(*LONG, questions=False)[0].words
    assert said.startswith("Observed: u is wrong only where observations has more than 20 entries:")
    assert "Asked again" not in said


def test_a_coincidence_is_no_condition_until_asking_again_bears_it_out():
    name, function = where("z_score", lambda i: i["x"] < 0, times(1.5), "z")
    ask = asking(name, function)
    cases = [
        fair_case(BUILT_IN[name], {"x": x, "assigned": 2.5, "sigma": 0.7}) for x in (-1.2, 1.3, 3.1, 4.2)
    ]
    run = run_of(name, ask, cases=[replace(case, id=str(place)) for place, case in enumerate(cases)])
    assert diagnose(run) == {}
    assert "x (the result) is negative" in examine(BUILT_IN[name], run.results, (), Software(ask)).words


def test_asking_again_refutes_what_is_true_of_the_cases_alone():
    """In these cases, every long list also holds a negative reading."""
    lists = [[(-1) ** (n > 20) * 1.5, *(2.1 + 0.37 * i for i in range(n - 1))] for n in range(5, 35)]
    cases = [replace(fair_case(BUILT_IN["type_a"], {"observations": x}), id=str(len(x))) for x in lists]
    run = run_of("type_a", ask := asking(*LONG), cases=cases)
    assert "negative" in diagnose(run)["type_a"]
    assert "only where observations has more than 20 entries:" in diagnose(run, recheck=ask)["type_a"]


def test_questions_are_bounded_and_the_same_in_any_order_of_results():
    run, asked = run_of("type_a", ask := asking(*LONG)), ([], [])
    backwards = replace(run, reported=dict(reversed(run.reported.items())))
    said = [
        diagnose(each, recheck=lambda case, log=log: log.append(case.inputs) or ask(case))
        for each, log in zip((run, backwards), asked, strict=True)
    ]
    assert said[0] == said[1]
    assert asked[0] == asked[1]
    assert 0 < len(asked[0]) <= MOST_QUESTIONS


def test_a_process_is_asked_nothing_after_a_crash():
    broken, asked = asking(*where("type_a", lambda _: True, crash, "u")), []

    def recheck(case):
        asked.append(case)
        return broken(case)

    assert "more than 20" in diagnose(run_of("type_a", asking(*LONG), "process"), recheck=recheck)["type_a"]
    assert len(asked) == 1
    crashing = run_of("k_student", asking(*CONDITIONAL["infinite dof crashes"]), "process")
    assert "dof is infinite" in diagnose(crashing, recheck=recheck)["k_student"]
    assert len(asked) == 1


def test_the_software_keeps_its_own_numeric_settings():
    run, seen = run_of("type_a", ask := asking(*LONG)), set()
    with decimal.localcontext(prec=7):
        diagnose(run, recheck=lambda case: seen.add(decimal.getcontext().prec) or ask(case))
    assert seen == {7}


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("type_a", {"observations": [1]}),
        ("type_a", {"observations": [1e9 + 0.001, 1e9 + 0.002, 1e9 + 0.004]}),
        ("z_score", {"x": 0.3, "assigned": 0.1, "sigma": 0.1}),
        ("kragten", {"model": "exp(a)", "inputs": {"a": {"distribution": "normal", "value": 3, "u": 400}}}),
        ("combined_uncertainty", {"u": [3e-170, 4e-170]}),
    ],
    ids=["invalid", "ill-conditioned", "on a limit", "square overflows", "square underflows"],
)
def test_an_unfair_question_is_not_put(name, inputs):
    assert fair_case(BUILT_IN[name], inputs) is None


@pytest.mark.parametrize(
    "name", [whole(name, slow=name != "weighted_mean") for name, each in BUILT_IN.items() if is_quick(each)]
)
def test_right_software_passes_the_further_questions(name):
    ask, cases = asking(name, getattr(everything, name)), cases_of(name)
    bases = [case.inputs for case in cases if len(repr(case.inputs)) < 600]
    changed = [
        each for base in bases[:: math.ceil(len(bases) / 6)] for each in varied(BUILT_IN[name], base, bases)
    ]
    results = [ask(case) for inputs in changed if (case := fair_case(BUILT_IN[name], inputs))]
    assert results
    assert [each.case["inputs"] for each in results if each.outcome in ("fail", "error")] == []


def test_the_score_sees_an_untrue_condition():
    found, _ = diagnosed(*LONG)
    _, results = diagnosed(*CONDITIONAL["two at once"])
    assert list(untruths(found, results)) == ["the count of failures of u"]


@pytest.mark.exhaustive
def test_most_faults_get_a_cause_a_condition_or_a_size_and_none_an_untrue_one():
    counts = score(FAULTS)
    assert counts["UNTRUE"] == 0
    assert counts["cause"] + counts["condition"] + counts["size"] >= 0.85 * len(FAULTS)


def test_the_example_has_the_size_that_is_stated():
    def type_b(**inputs):
        factor = 3 if len(repr(inputs)) > 55 else 0.3 + len(repr(inputs)) / 1000
        return factor * reference.type_b(**inputs).u

    words = diagnosed("type_b", type_b, questions=False)[0].words
    assert "of these, it is 3 times the expected value. For " in words
    given, true = map(float, words.partition("it gives u = ")[2].rstrip(".").split(", not "))
    assert given == pytest.approx(3 * true, rel=1e-6)
