"""An expected value with the range of its legitimate variants."""

import statistics
from dataclasses import replace

import pytest

from pytest_metrounc.cases.case import Expected, Range
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.writing import as_yaml
from pytest_metrounc.errors import UserError
from pytest_metrounc.generation import expectation, fairness
from pytest_metrounc.generation.pending_cases import pending_cases
from pytest_metrounc.operations.recipe import Rejected, Variants
from pytest_metrounc.topics import BUILT_IN, recipe_of
from tests.checking.test_judge import case, judged
from tests.generation.support import runner

RANGED = case("type_a", u=Expected(2, range=Range(2, 3, "this or that")))


@pytest.mark.parametrize(
    ("answer", "outcome"),
    [(1.9997, "fail"), (1.9999, "pass"), (2.7, "pass"), (3.0001, "pass"), (3.0003, "fail")],
)
def test_the_range_is_widened_by_the_usual_limit_whatever_the_answer(answer, outcome):
    (comparison,) = judged(RANGED, answer).comparisons
    assert (comparison.finding, comparison.expected, comparison.limit) == (outcome, 2.5, 0.5002)
    assert "(this or that), plus 1 part in 10^4" in comparison.reason


def read(tmp_path, expect, operation="expert_deviation", inputs="{scores: [[1, 2], [2, 4]]}"):
    text = f"format: 1\ncases:\n  - {{id: a, operation: {operation}, inputs: {inputs}, expect: {expect}}}\n"
    (tmp_path / "a.yaml").write_text(text, encoding="utf-8")
    return read_case_file(tmp_path / "a.yaml", BUILT_IN).cases[0]


def test_each_entry_of_a_list_has_its_range(tmp_path):
    listed = read(tmp_path, "{deviations: {value: [1, 5], range: {low: [1, 5], high: [2, 5], reason: why}}}")
    assert [judged(listed, each).outcome for each in ([1.9, 5], [1.9, 5.1])] == ["pass", "fail"]
    (tmp_path / "b.yaml").write_text(as_yaml(listed), encoding="utf-8")
    assert read_case_file(tmp_path / "b.yaml", BUILT_IN).cases[0].expect == listed.expect


@pytest.mark.parametrize(
    ("keys", "problem"),
    [
        ("value: [1], range: {low: [2], high: [3], reason: a}", "hold its value"),
        ("value: [1], range: {low: [1], high: [inf], reason: a}", "must be finite"),
        ("value: [1], range: {low: [1, 1], high: [3], reason: a}", "differ in shape"),
        ("value: [1], range: {low: [1], high: [3]}", "lacks 'reason'"),
        ("printed: [1], range: {low: [1], high: [3], reason: a}", "no 'value'"),
        ("value: [1], printed: [3.1], range: {low: [1], high: [3], reason: a}", "does not agree"),
        (
            "value: [1], printed: [2.9], erratum: b, range: {low: [1], high: [3], reason: a}",
            "needs no 'erratum'",
        ),
    ],
)
def test_a_bad_range_is_refused(tmp_path, keys, problem):
    with pytest.raises(UserError, match=problem):
        read(tmp_path, f"{{deviations: {{{keys}}}}}")


def with_variants(monkeypatch, operation, calculate):
    recipe = replace(recipe_of(operation), variants=Variants("a little more", calculate))
    for module in (expectation, fairness):
        monkeypatch.setattr(module, "recipe_of", lambda _: recipe)


def sem(observations):
    return statistics.stdev(observations) / len(observations) ** 0.5


@pytest.mark.parametrize(
    ("factor", "outcome"), [(1, "pass"), (1.01, "pass"), (1.011, "fail"), (0.999, "fail")]
)
def test_generated_cases_have_the_recipes_range(monkeypatch, factor, outcome):
    with_variants(monkeypatch, "type_a", lambda inputs: [{"u": 1.01 * sem(**inputs)}])
    software = runner("strict", type_a=lambda observations: factor * sem(observations))
    found = {(each.origin, software.result(each).outcome) for each in pending_cases(["type_a"], 5, 1)}
    assert found == {("generated", outcome), ("invariant", "pass")}


@pytest.mark.parametrize("variant", [{"en": 0.3}, {"satisfactory": False}])
def test_a_wide_range_or_an_open_verdict_is_unfair(monkeypatch, variant):
    inputs = {"x1": 1, "x2": 0, "expanded1": 3, "expanded2": 4}
    assert fairness.fair_expectation(BUILT_IN["en"], inputs)["en"].value == 0.2
    with_variants(monkeypatch, "en", lambda _: [variant])
    with pytest.raises(Rejected):
        fairness.fair_expectation(BUILT_IN["en"], inputs)
