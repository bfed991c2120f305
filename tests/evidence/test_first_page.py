"""A pass is earned, and the first page says no more than was compared."""

import math
import random
import re
import statistics
from dataclasses import replace

import pytest

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Bound, Case, Expected, Source
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.evidence.report.compose import compose
from pytest_metrounc.evidence.verification import verdict_problems
from pytest_metrounc.operations import Input, Operation, Output
from pytest_metrounc.topics import BUILT_IN
from tests.evidence.making import against_the_suite, document, parsed, record, result, unanswered
from tests.evidence.test_report import front_of, page_of, text_of

_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_FRACTION = r"(?:([\d.,]+) %|([\d.]+) parts? in 10([⁰¹²³⁴⁵⁶⁷⁸⁹]+))"


def fractions(pattern, text):
    """As a reader takes them from the page."""
    return [
        float(per_cent.replace(",", "")) / 100
        if per_cent
        else float(parts) / 10 ** int(power.translate(_LOWERED))
        for per_cent, parts, power in re.findall(pattern.replace("#", _FRACTION), text)
    ]


def judged(name, operation, expect, answer, profile="standard", **more):
    case = Case(name, BUILT_IN[operation], {}, expect, Source("Ours", "Ours"), **more)
    return judge(case, Reply("answered", answer), PROFILES[profile])


def odd_run(seed):
    """The results, and apart from them what a correct page must say."""
    draw = random.Random(seed)
    profile, declining = draw.choice(["standard", "strict"]), draw.choice([0, 0, 0.3, 0.95])
    gives = draw.choice([("u", "dof"), ("u", "dof"), ("u",), ("dof",)])
    results, limits, errors = [], [], []
    for number in range(draw.randint(1, 30)):
        name, readings = f"own/{number}", [draw.gauss(5, 10 ** draw.uniform(-4, 4)) for _ in range(4)]
        u, error = statistics.stdev(readings) / 2, draw.choice([0] * 6 + [10 ** draw.uniform(-3, 1)])
        stated = draw.choice([None] * 4 + [10 ** draw.uniform(-12, 0.5), 0.5])
        limit = stated or {"standard": 1e-4, "strict": 1e-9}[profile]
        if draw.random() < declining:
            results.append(unanswered(name, "unsupported"))
            continue
        expect = {"u": Expected(u, tolerance=stated and Bound("abs", stated * u)), "dof": Expected(3)}
        answer = {key: {"u": u * (1 + error), "dof": 3}[key] for key in gives}
        results.append(judged(name, "type_a", expect, answer, profile))
        if "u" in gives and (limit < 1 or error > limit):
            limits.append(limit)
        if "u" in gives and error > limit and draw.random() < 0.95:
            results[-1] = replace(results[-1], deviation=f"Reason {number % 5}.")
            errors.append(error)
    options = {
        "session": {"profile": profile, "profile_summary": PROFILES[profile].summary, "generate": 50},
        "plan": {
            "deselected": ("own/left",) * (seed % 2),
            "notes": ("long " * 300,),
            "warnings": tuple(f"Warning {n}. " + "long " * 99 for n in range(seed % 4)),
        },
    }
    return record(*results, **options), limits, errors


@pytest.mark.parametrize("seed", range(150))
def test_the_page_follows_from_what_was_compared(seed):
    content, limits, errors = odd_run(seed)
    blocks = compose(content).front
    front = " ".join(str(getattr(each, "rows", getattr(each, "text", ""))) for each in blocks)
    conclusion, counts = blocks[1].text, content.counts
    assert verdict_problems(content) == []
    if content.verdict == "pass":
        assert limits, "no uncertainty was compared"
        assert counts["pass"] >= max(counts["deviation"], 1)
        assert ("The widest limit" in conclusion) == (max(limits) > 1e-3)
        assert len(fractions("errors up to #", conclusion)) == bool(errors)
    stated = fractions("# or tighter", front) + fractions("Wider for \\d+, up to #", front)
    for said, true in ((stated, limits), (fractions("errors up to #", front), errors)):
        assert bool(said) == bool(true)
        assert not true or max(true) * (1 - 1e-5) <= max(said) <= 1.1 * max(true)
    if limits:
        [count] = re.findall(r"or tighter for (\d+)", front)
        assert int(count) == sum(each <= stated[0] * (1 + 1e-5) for each in limits)
    declined = sum(each.status == "unsupported" for each in content.results)
    assert (f"declined {declined} of the {len(content.results)} case" in conclusion) == bool(declined)
    assert ("narrowed" in conclusion) == bool(seed % 2)
    assert all(f"Warning {n}." in front for n in range(seed % 4))
    assert "generated" not in front
    assert len(front) < 4500


@pytest.mark.parametrize(
    ("answer", "alone", "with_another"),
    [
        ({"dof": 2}, "incomplete", "incomplete"),
        ({"mean": 2.0}, "incomplete", "pass"),
        ({"s": 1.0}, "pass", "pass"),
        ({"u": 0.5}, "pass", "pass"),
    ],
)
def test_side_results_alone_are_no_pass_and_are_named_beside_others(answer, alone, with_another):
    expect = {"u": Expected(0.5), "s": Expected(1.0), "mean": Expected(2.0), "dof": Expected(2)}
    slight = judged("own/a", "type_a", expect, answer)
    both = record(slight, judged("own/b", "type_b", {"u": Expected(1.0)}, {"u": 1.0}))
    assert (record(slight).verdict, both.verdict) == (alone, with_another)
    assert ("nor an uncertainty was compared" in compose(both).front[1].text) == (alone != "pass")


def test_estimates_alone_are_no_pass_where_their_uncertainties_were_asked_for():
    mean = {"mean": Expected(2.0, scale=1.0)}
    asked = record(judged("own/a", "weighted_mean", mean | {"u": Expected(0.5)}, {"mean": 2.0}))
    assert "INCOMPLETE" in front_of(asked)
    assert "No uncertainty was compared." in front_of(asked)
    assert record(judged("own/a", "weighted_mean", mean, {"mean": 2.0})).verdict == "pass"


@pytest.mark.parametrize(
    ("passes", "deviations", "bound", "verdict"),
    [
        (0, 3, None, "incomplete"),
        (0, 3, {"rel": 0.01}, "incomplete"),
        (1, 3, None, "incomplete"),
        (1, 3, {"rel": 0.01}, "pass"),
        (3, 3, None, "pass"),
    ],
)
def test_deviations_cannot_carry_a_run(passes, deviations, bound, verdict):
    accepted = [result(f"own/d{n}", 1.001, deviation="Known.", bound=bound) for n in range(deviations)]
    assert record(*accepted, *(result(f"own/{n}") for n in range(passes))).verdict == verdict


def test_an_operation_with_no_pass_is_named_in_the_conclusion():
    content = record(result(), result("own/b", 42.0, operation="type_b", deviation="Known."))
    assert "No case passed for: Type B evaluation from limits" in compose(content).front[1].text


def test_monte_carlo_states_its_trials_and_a_limit_that_zero_would_pass_does_not_count():
    def sampled(name, standard_error):
        operation = replace(BUILT_IN["coverage_factor"], standard_errors=lambda *_: {"k": standard_error})
        case = Case(name, operation, {}, {"k": Expected(2.0)}, Source("", ""))
        return judge(case, Reply("answered", {"k": 1.99}, trials=10_000), PROFILES["standard"])

    content = record(sampled("own/a", 0.016), sampled("own/b", 0.5))
    assert [each.outcome for each in content.results] == ["pass", "unsupported"]
    for words in ("The widest limit was 4 % of the value", "of 10,000 trials", "Not counted: 1 value"):
        assert words in front_of(content)
    assert record(sampled("own/b", 0.5)).verdict == "incomplete"


def test_an_estimate_near_zero_counts_against_its_uncertainty():
    expect = {"mean": Expected(1e-17), "u": Expected(1.0)}
    assert judged("own/a", "type_a", expect, {"mean": 0.0}).outcome == "pass"


def test_a_doubtful_footing_is_shown():
    one = {"u": Expected(1.0)}
    content = record(
        judged("own/a", "type_a", one, {"u": 1.0}, tags=("second-hand",)),
        judged("own/b", "type_a", one, {"u": 2.0}, tags=("interpretation",)),
    )
    assert "not read from the publication: 1 case. Our interpretation" in front_of(content)
    for words in ("own/a (second-hand)", "Caution The source leaves a point open"):
        assert words in text_of(page_of(content))


def test_the_report_says_only_what_is_true_of_the_run():
    text = text_of(page_of(record(result(), suite="0" * 64, session={"generate": 50})))
    assert not re.search("bundled case|fresh case|invariant|Monte Carlo|Printed figures|Bundled suite", text)


def test_an_assessor_reads_titles_and_no_list_of_names():
    def type_a(observations):
        return statistics.stdev(observations) / math.sqrt(len(observations))

    text = text_of(page_of(parsed(against_the_suite(type_a=type_a))))
    assert not [name for name in BUILT_IN if "_" in name and name in text]
    assert f"{BUILT_IN['type_a'].formula} {BUILT_IN['type_a'].source}" in text


def test_a_record_keeps_the_titles_of_a_hooks_operation():
    outputs = (Output("u", "uncertainty", "uncertainty of the torque"),)
    torque = Operation("tq", "", (Input("x", "number"),), outputs, "u = x / 2", "TQ-1", title="Torque")
    text = text_of(page_of(parsed(document([result(operation="tq")], operations={"tq": torque}))))
    for words in ("Calculations Torque", "Torque u = x / 2 TQ-1", "own/a uncertainty of the torque"):
        assert words in text


def test_every_output_has_a_title_that_stands_alone():
    for operation in BUILT_IN.values():
        titles = [each.doc.partition(";")[0] for each in operation.outputs]
        assert len(set(titles)) == len(titles), operation.name
        assert not [each for each in titles if not each or re.search(r"^the score|[a-z]_[a-z]|\|", each)]
