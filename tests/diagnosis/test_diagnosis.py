"""Diagnosis of software that shares no code with the catalogue."""

import math
import statistics
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pytest
from scipy import stats

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case, Expected, Source, entrywise
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.runs import Plan, Run
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.diagnosis.causes import diagnose, examine, explain
from pytest_metrounc.files.numbers import half_unit
from pytest_metrounc.operations import Input, Operation, Output
from pytest_metrounc.operations.fault import Fault
from pytest_metrounc.topics import BUILT_IN, CONVENTIONS
from tests.diagnosis.outside import OUTSIDE, altered, changed, en, k, shape, t, type_a, widened
from tests.diagnosis.support import FEW, STANDARD, STRICT, a_few, failed, run, sentence, trials
from tests.topics import everything
from tests.topics.coverage import independent_monte_carlo
from tests.topics.speed import whole


def population(observations):
    return np.std(observations) / math.sqrt(len(observations))


def plain_w(scores):
    m, n = np.shape(scores)
    return 12 * n * np.var(stats.rankdata(scores, axis=1).sum(axis=0)) / (m * m * (n**3 - n))


def halved(distribution, quantities):
    return list(widened(distribution, 0.5)(dict(enumerate(quantities))).values())


def halved_corrections(corrections):
    return {name: halved("rectangular", added) for name, added in corrections.items()}


def arcsine_halved(components, p):
    narrowed = halved("arcsine", components)
    return independent_monte_carlo.simulate(narrowed, p, rng=np.random.default_rng(6), trials=100_000)


INSIDE = {
    "type_a/divisor-n": type_a(np.std),
    "type_a/s-for-u": type_a(root=lambda n: 1),
    "type_a/s-over-n": type_a(root=lambda n: n),
    "type_a/last-left-out": type_a(keep=lambda x: x[:-1]),
    "type_a/first-100-only": type_a(keep=lambda x: x[:100]),
    "type_a/single-precision": type_a(keep=lambda x: x.astype("float32").astype(float)),
    "line_fit/axes-swapped": ("line_fit", lambda x, y: stats.linregress(y, x).slope),
    "weighted_mean/weights-not-squared": (
        "weighted_mean",
        lambda values, u: np.average(values, weights=np.reciprocal(u, dtype=float)),
    ),
    "type_b/arcsine-halved": shape("arcsine", 0.5),
    "combined_uncertainty/added-linearly": ("combined_uncertainty", lambda u: sum(u)),
    "combined_uncertainty/signs-lost": changed(everything.combined_uncertainty, sensitivities=np.abs),
    "effective_dof/dof-less-one": changed(everything.effective_dof, dof=lambda dof: np.subtract(dof, 1)),
    "propagate/correlations-ignored": changed(everything.propagate, correlations=lambda _: None),
    "propagate_distributions/always-symmetric": changed(
        everything.propagate_distributions, interval=lambda _: None
    ),
    "propagate_distributions/rectangular-halved": changed(
        everything.propagate_distributions,
        inputs=widened("rectangular", 0.5),
        corrections=halved_corrections,
    ),
    "coverage_factor/normal": ("coverage_factor", lambda components, p: stats.norm.ppf((1 + p) / 2)),
    "coverage_factor/arcsine-halved": ("coverage_factor", arcsine_halved),
    "k_student/one-tail": k(lambda dof, p: stats.t.ppf(p, dof)),
    "k_student/two-decimals": k(lambda dof, p: round(t(dof, p), 2)),
    "en/added-linearly": en(lambda a, b: a + b),
    "en/verdict-on-two-decimals": en(verdict=lambda score: abs(round(score, 2)) <= 1),
    "spearman/not-ranked": ("spearman", lambda first, second: stats.pearsonr(first, second).statistic),
    "kendall_w/transposed": changed(everything.kendall_w, scores=np.transpose),
}


@pytest.mark.parametrize("name", a_few(INSIDE, lambda name: INSIDE[name][0]))
def test_an_independent_version_of_a_fault_gets_its_cause(name):
    assert explain(run(*INSIDE[name])) == sentence(name)


IN_PART = {
    "normal from 30": ["k_student/normal-above-30"],
    "dof at most 1000": ["k_student/infinite-as-1000"],
}
"""These hold a catalogued fault, and more."""


@pytest.mark.parametrize(
    "name",
    [whole(name, slow=place % 4 > 0 or OUTSIDE[name][0] not in FEW) for place, name in enumerate(OUTSIDE)],
)
def test_a_fault_outside_the_catalogue_gets_no_cause_that_is_not_its_own(name):
    found = run(*OUTSIDE[name])
    assert failed(found)
    assert [fault.id for fault in examine(BUILT_IN[OUTSIDE[name][0]], found).faults] == IN_PART.get(name, [])


@pytest.mark.parametrize("profile", PROFILES.values(), ids=list(PROFILES))
def test_the_cause_is_the_same_under_every_profile(profile):
    assert explain(run("type_a", population, profile)).startswith(
        "Likely cause: the standard deviation divides by n, not n - 1 (STDEV.P, or NumPy's default ddof=0). "
    )
    assert "Likely" not in explain(run(*OUTSIDE["divisor n + 1"], profile))


@pytest.mark.parametrize("form", [".2g", ".3g", ".3f"])
def test_rounded_answers(form):
    def shown(function):
        return lambda observations: float(format(function(observations), form))

    assert explain(run("type_a", shown(population))) == sentence("type_a/divisor-n")
    assert "It is the expected value rounded to" in explain(run("type_a", shown(stats.sem)))
    assert "Likely" not in explain(run("type_a", shown(lambda x: stats.sem(x, ddof=-1))))


def test_typed_answers():
    def typed(case):
        digits = Decimal(f"{population(case.inputs['observations']):.2e}")
        return judge(
            case, Reply("answered", {"u": float(digits)}, half_units={"u": half_unit(digits)}), STANDARD
        )

    found = [typed(each.case) for each in trials("type_a") if not each.case.refuse]
    assert explain(found) == sentence("type_a/divisor-n")


@pytest.mark.parametrize(
    ("name", "function", "convention"),
    [
        (
            "en/added-linearly",
            lambda x1, x2, expanded1, expanded2: abs(x1 - x2) / (expanded1 + expanded2),
            "unsigned_en",
        ),
        ("k_student/one-tail", lambda dof, p: stats.t.ppf(p, min(dof, 1e12) // 1 or dof), "truncated_dof"),
        ("effective_dof/dof-added", lambda u, dof: np.floor(sum(dof)) or sum(dof), "truncated_dof"),
    ],
)
def test_a_fault_is_seen_through_a_declared_convention(name, function, convention):
    found = run(name.split("/")[0], function, conventions=[convention])
    assert explain(found, [convention]) == sentence(name)


def test_an_undeclared_convention_is_no_fault():
    assert failed(found := run("kendall_w", plain_w))
    assert explain(found) == ""
    unsigned = run(*altered(everything.en, "en", lambda score, _: abs(score)))
    assert explain([result for result in unsigned if result.outcome == "fail"]) == ""


def own(operation, inputs, name="own", **expect):
    expected = {output: Expected(value) for output, value in expect.items()}
    return Case(
        name,
        BUILT_IN[operation] if isinstance(operation, str) else operation,
        inputs,
        expected,
        Source("", ""),
    )


def readings(*lists):
    return [
        own("type_a", {"observations": x}, f"own/{i}", u=statistics.stdev(x) / len(x) ** 0.5)
        for i, x in enumerate(lists)
    ]


def test_one_failure_is_not_enough_even_if_repeated():
    assert explain(run("type_a", population, cases=readings([1, 2, 4], [1, 2, 4]))) == ""
    assert explain(run("type_a", population, cases=readings([1, 2, 4], [1, 2, 3, 4]))) == sentence(
        "type_a/divisor-n"
    )


def test_one_passing_case_can_refute_a_fault():
    cases = readings([1, 2, 4], [1, 2, 3, 4], [3, 1, 4, 1, 5])
    assert "Likely" not in explain(run("type_a", lambda x: stats.sem(x, ddof=len(x) == 5), cases=cases))


def test_faults_that_match_equally_are_all_named():
    """For two readings, dividing by n and forgetting the root of n give the same u."""
    cases = [
        own("type_a", {"observations": x}, str(x), u=(x[1] - x[0]) / 2) for x in ([1, 2], [3, 7], [2, 9])
    ]
    said = explain(run("type_a", population, cases=cases))
    assert said.startswith(
        "Likely cause: one of these, which the answers cannot tell apart: (1) the standard"
    )
    assert "(2) u is s / n" in said


def test_right_software_is_not_blamed_for_wrong_cases():
    cases = [
        replace(case, expect={"u": Expected(1.0 + i * i)})
        for i, case in enumerate(readings(*([1, 2, n] for n in range(3, 15))))
    ]
    assert failed(found := run("type_a", everything.type_a, cases=cases))
    assert explain(found) == (
        "In 12 of your own cases the reference implementation gives the same answer as the software. "
        "Check what they expect."
    )


def test_a_case_that_the_reference_refuses_does_no_harm():
    cases = [*readings([1, 2, 4], [1, 2, 3, 4]), own("type_a", {"observations": [5]}, u=1.0)]
    assert explain(run("type_a", population, cases=cases)) == sentence("type_a/divisor-n")


@pytest.mark.parametrize("operation", a_few())
def test_no_case_or_answer_can_break_the_diagnosis(operation):
    """A laboratory may expect a result for invalid input, and its software may answer anything."""
    valid, *_ = (each.case for each in trials(operation) if not each.case.refuse)
    expect = {name: replace(each, scale=1.0) for name, each in valid.expect.items()}
    invalid = [replace(each.case, expect=expect) for each in trials(operation) if each.case.refuse]
    assert invalid
    for number in (math.nan, math.inf, 1e308, 5e-324):
        answer = {
            name: entrywise(lambda x, number=number: x if isinstance(x, bool | str) else number, each.value)
            for name, each in expect.items()
        }
        for case in [valid, *invalid]:
            result = judge(case, Reply("answered", answer), STANDARD)
            assert result.comparisons
            assert "Likely cause" not in explain([result], CONVENTIONS)


def test_invariants_are_not_evidence():
    assert explain([replace(result, origin="invariant") for result in run("type_a", population)]) == ""


def test_accepted_invalid_input_is_named_only_if_that_is_all():
    def z_score(x, assigned, sigma):
        if sigma == 0:
            raise ValueError("sigma is zero")
        return (x - assigned) / abs(sigma)

    assert explain(run("z_score", z_score, STRICT)) == sentence("z_score/accepts-negative")
    assert explain(run("z_score", lambda x, assigned, sigma: np.divide(x - assigned, sigma), STRICT)) == ""


@pytest.mark.parametrize(
    ("factor", "words"),
    [
        (2, "2 times the expected value"),
        (math.sqrt(2), "sqrt(2) times the expected value"),
        (1 / math.sqrt(3), "the expected value divided by sqrt(3)"),
        (100, "100 times the expected value"),
        (-1, "the expected value with its sign reversed"),
        (-2, "minus 2 times the expected value"),
        (1.0371, "1.0371 times the expected value"),
    ],
)
def test_a_constant_ratio_is_noted(factor, words):
    found = run(*altered(everything.type_a, "u", lambda u, _: factor * u))
    assert explain(found).endswith(f" cases. In each, it is {words}.")


def test_another_package_s_operation_has_observations_only():
    square = Operation("square", "", (Input("x", "number"),), (Output("y", "score"),))
    cases = [own(square, {"x": x}, str(x), y=x * x) for x in (2, 3, 5)]
    found = [judge(case, Reply("answered", {"y": 2 * case.inputs["x"] ** 2}), STANDARD) for case in cases]
    said = examine(square, found).words
    assert said == "Observed: y is wrong in all 3 cases. In each, it is 2 times the expected value."


def test_the_work_is_bounded_and_spent_on_failing_operations_only(monkeypatch):
    asked, answer = [], Fault.answer
    monkeypatch.setattr(
        Fault, "answer", lambda fault, given: asked.append(fault.operation) or answer(fault, given)
    )
    found = run("type_a", population, cases=readings(*([1, 2, n] for n in range(1000))))
    found += run("z_score", everything.z_score)
    plan = Plan("lab", "", "python", "", (), (), (), {}, (), {each.id: each.operation for each in found})
    assert diagnose(Run(plan, {each.id: each for each in found})) == {"type_a": sentence("type_a/divisor-n")}
    assert set(asked) == {"type_a"}
    assert len(asked) < 400
