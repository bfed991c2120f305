"""Ties are decided as by hand, and what a run cannot put on a boundary is stated."""

import re
from decimal import ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal
from statistics import fmean

import pytest

from pytest_metrounc.cases.drawn import case_for
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.procedures.layout import result_rows
from pytest_metrounc.procedures.review import review
from tests.procedures.support import procedure, run

GAUGE = """
inputs:
  nominal: {choices: [2, 5]}
  x: {count: 4, near: nominal, range: [-0.1, 0.1], scatter: [0, 0.02], step: 0.01}
steps:
  b: {model: shown - nominal, lines: {shown: {readings: x}}}
  y: %s
reports: [y]
draws: 30
"""
HALF_WAY, ON_THE_LIMIT = {"nominal": 2, "x": [2.02, 2.03] * 2}, {"nominal": 5, "x": [5.08] * 4}


@pytest.mark.parametrize(
    ("step", "inputs", "expected"),
    [
        ("round(b.value, 2)", HALF_WAY, 0.03),
        ("round(mean(x - nominal), 2)", HALF_WAY, 0.03),
        ('round(b.value + 0.01, 2, "half_even")', HALF_WAY, 0.04),
        ("floor(b.value * 1000)", HALF_WAY, 25),
        ('round(b.value, 2, "up")', ON_THE_LIMIT, 0.08),
        ("max(abs(x - nominal)) <= 0.08", ON_THE_LIMIT, True),
        ("b.value / 3 * 3 == 0.08", ON_THE_LIMIT, True),
        ("lookup(b.value, [-1, 0.025], [1, 2])", HALF_WAY, 2),
    ],
)
def test_a_tie_after_a_subtraction_is_decided_as_by_hand(step, inputs, expected):
    assert procedure(GAUGE % step).calculate(inputs)["y"] == expected


def boundaries(method, results):
    return [words for words in review(method, 0, results).unseen if "exactly on a boundary" in words]


def itself(method):
    return run(method, lambda **inputs: {"y": method.calculate(inputs)["y"]})


@pytest.mark.parametrize(
    ("step", "stated"),
    [
        ("round(b.value, 2)", True),
        ("max(abs(x - nominal)) <= 0.08", True),
        ("lookup(mean(x), [0, 5.03], [1, 2])", True),
        ("max(x) <= 5.03", False),
        ("round(b.value * pi, 2)", False),
    ],
)
def test_a_boundary_that_readings_can_meet_and_no_case_has_is_stated(step, stated):
    method = procedure(GAUGE % step)
    assert len(boundaries(method, itself(method))) == stated


def test_an_example_on_the_boundary_closes_that_gap():
    method = procedure(GAUGE % "round(b.value, 2)")
    assert case_for(method, "tie", HALF_WAY) is None
    case, compared = {"id": "tie", "operation": "method", "inputs": HALF_WAY}, ("y", (), 0.03, 0.03, 0, "")
    example = Result("lab", case, "answered", origin="user", comparisons=(Comparison(*compared),))
    assert boundaries(method, [*itself(method), example]) == []


WRENCH = procedure("""
inputs:
  target: {choices: [20, 60, 100]}
  x: {count: 5, near: target, range: [-0.06 * target, 0.06 * target], scatter: [0.01, 0.5], step: 0.01}
steps: {fit: max(abs(target / x - 1)) <= 0.04}
reports: [fit]
draws: 1
""")


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(("used", "passes"), [(slice(5), True), (slice(4), False), (slice(1, 5), False)])
def test_the_first_and_the_last_reading_each_decide_a_verdict(used, passes, seed):
    results = run(
        WRENCH, lambda target, x: all(abs(target / each - 1) <= 0.04 for each in x[used]), seed=seed
    )
    assert all(each.outcome == "pass" for each in results) == passes


@pytest.mark.parametrize("seed", range(4))
def test_a_rounding_decides_a_verdict(seed):
    method = procedure("""
        inputs: {x: {count: 3, range: [-2, 2], scatter: [0, 0.1], step: 0.001}}
        steps: {shown: 'round(mean(x), 2)', fit: shown <= 1}
        reports: [fit]
        draws: 1
    """)
    for mean, passes in ((lambda x: round(fmean(x), 2), True), (fmean, False)):
        results = run(method, lambda x, mean=mean: mean(x) <= 1, seed=seed)
        assert all(each.outcome == "pass" for each in results) == passes


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("rule", [ROUND_HALF_EVEN, ROUND_HALF_UP, ROUND_HALF_DOWN])
def test_the_ties_of_an_input_tell_the_rules_apart(rule, seed):
    method = procedure("""
        inputs: {m: {range: [1, 200], step: 0.0001}}
        steps: {y: 'round(m, 2, "half_even")'}
        reports: [y]
        draws: 1
    """)
    results = run(method, lambda m: float(Decimal(str(m)).quantize(Decimal("0.01"), rule)), seed=seed)
    assert all(each.outcome == "pass" for each in results) == (rule == ROUND_HALF_EVEN)


@pytest.mark.parametrize(("root", "kept_away"), [(2, False), (3, True)])
def test_a_wrong_boundary_fails_or_is_within_what_the_run_states(root, kept_away):
    method = procedure(f"""
        inputs:
          peak: {{range: [10, 14], step: 0.00001}}
          shown: {{near: peak / sqrt({root}), range: [-0.01, 0.01], step: 0.00001}}
        steps: {{y: abs(shown - peak / sqrt({root})) <= 0.005}}
        reports: [y]
        draws: 20
    """)
    results = run(method, lambda peak, shown: abs(shown - peak / root**0.5) <= 0.0055)
    assert all(each.outcome == "pass" for each in results) == kept_away
    stated = re.findall(r"out by up to about ([\d.]+) %", " ".join(review(method, 0, results).unseen))
    assert (max(map(float, stated), default=0) > 10) == kept_away


def test_a_large_value_is_printed_down_to_its_limit():
    method = procedure("""
        inputs: {f: {near: 10000000, range: [-0.5, 0.5], step: 0.0001}}
        steps: {corrected: f * (1 + 3e-10), shown: 'round(corrected, 4)', both: '[corrected, f]'}
        reports: [shown]
    """)
    rows = result_rows(method, method.calculation({"f": 10000000.0013}))
    assert [row[1] for row in rows] == ["10000000.0043", "10000000.0043", "10000000.0043, 10000000.0013"]
