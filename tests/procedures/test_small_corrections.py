"""A large value must not hide a small correction, and a verdict is tried where it can turn."""

import math
from dataclasses import replace
from decimal import ROUND_UP, Decimal
from statistics import fmean, stdev

import pytest

from pytest_metrounc.cases.drawn import sheet_cases
from pytest_metrounc.procedures.explanation import explain
from pytest_metrounc.procedures.review import review
from tests.procedures.support import procedure, run

GAUGE = """
inputs:
  L: {%s}
  t: {range: [19, 21], step: 0.1}
  a: {%s}
  x: {count: 5, near: L, range: [-0.001, 0.001], scatter: [0, 0.00005], step: 0.00001}
steps:
  b: {lines: {s: {readings: x}, c: {u: 0.00002}}}
  y: %s
reports: [y]
draws: 40
"""
STEPS = [
    ("mean(x) - L", lambda m, n, t, a: m - n, lambda m, n, t, a: n - m),
    ("b.value - L", lambda m, n, t, a: m - n, lambda m, n, t, a: m - n + 1e-6),
    (
        "mean(x) - L * (1 + 11.5e-6 * (t - 20))",
        lambda m, n, t, a: (m - n) - n * 11.5e-6 * (t - 20),
        lambda m, n, t, a: (m - n) - n * 10.5e-6 * (t - 20),
    ),
    ("round(mean(x) - L, 5)", lambda m, n, t, a: round(m - n, 5), lambda m, n, t, a: 0),
    ("mean(x) * cos(a)", lambda m, n, t, a: m - 2 * m * math.sin(a / 2) ** 2, lambda m, n, t, a: m),
    ("b.value * cos(a)", lambda m, n, t, a: m * math.cos(a), lambda m, n, t, a: m),
    ("mean(x) * exp(1e-5 * (t - 20))", lambda m, n, t, a: m / math.exp(2e-4 - t / 1e5), lambda m, n, t, a: m),
    ("mean(x) * sqrt(1 - a**2)", lambda m, n, t, a: m * math.cos(math.asin(a)), lambda m, n, t, a: m),
    ("sqrt(b.value**2 + a)", lambda m, n, t, a: math.hypot(m, a**0.5), lambda m, n, t, a: m),
    ("10**(-3/20) * (1 + t / 1e6)", lambda m, n, t, a: 0.1**0.15 * (1 + t / 1e6), lambda *_: 0.1**0.15),
    (
        "b.value - L * sqrt(3) * (1 + t / 1e6)",
        lambda m, n, t, a: m - math.hypot(n, n, n) * (1 + t / 1e6),
        lambda m, n, t, a: m - math.hypot(n, n, n),
    ),
    ("mean(x) / sqrt(2)", lambda m, n, t, a: m * 0.5**0.5, lambda m, n, t, a: m / 1.4142),
    ("pi * mean(x)", lambda m, n, t, a: m * math.pi, lambda m, n, t, a: m * math.pi * (1 + 1e-5)),
]


def outcomes(method, function, profile="standard"):
    return {each.outcome for each in run(method, function, profile)}


@pytest.mark.parametrize(
    ("nominal", "angle"),
    [
        ("range: [10, 100], step: 1", "range: [0, 0.01], step: 0.0001"),
        ("range: [10, 100]", "choices: [0, 0.005]"),
    ],
)
@pytest.mark.parametrize(("step", "right", "wrong"), STEPS, ids=[each[0] for each in STEPS])
def test_a_small_correction_shows_beside_a_large_value(step, right, wrong, nominal, angle):
    method = procedure(GAUGE % (nominal, angle, step))
    assert outcomes(method, lambda L, t, a, x: {"y": right(fmean(x), L, t, a)}) == {"pass"}
    assert "fail" in outcomes(method, lambda L, t, a, x: {"y": wrong(fmean(x), L, t, a)})


@pytest.mark.parametrize(
    ("step", "short"),
    [
        ("t / sqrt(3)", lambda t, x: t / 1.732),
        ("sqrt((t**2 + L**2) / 3)", lambda t, x: math.hypot(t / 1.732, 10 / 1.732)),
        ("b.value * t / sqrt(3)", lambda t, x: fmean(x) * t / 1.732),
        ("t**2 / 12", lambda t, x: (t / 3.464) ** 2),
        ("sqrt(b.u**2 + (t / sqrt(3))**2)", lambda t, x: math.hypot(stdev(x) / 5**0.5, 2e-5, t / 1.732)),
        ("sqrt(stdev(x)**2 + t**2 / 3)", lambda t, x: math.hypot(stdev(x), t / 1.732)),
    ],
)
def test_a_short_root_still_passes_in_an_uncertainty(step, short):
    method = procedure(GAUGE % ("choices: [10]", "choices: [0]", step))
    assert outcomes(method, lambda L, t, a, x: {"y": short(t, x)}) == {"pass"}


def test_the_limit_of_a_reported_formula_is_stated():
    """A part in 10⁴ of 21 / √3. An exact result has none."""
    for step, words in (
        ("t / sqrt(3)", ["An error within the limit, which is up to 0.0012 in y."]),
        ("floor(t)", []),
    ):
        method = procedure(GAUGE % ("choices: [10]", "choices: [0]", step))
        assert review(method, 0, run(method, lambda L, t, a, x: {"y": t / 3**0.5})).unseen == words


def test_a_right_value_with_few_digits_is_told_as_such():
    method = procedure(GAUGE % ("choices: [10]", "choices: [0]", "mean(x) * (1 + 1e-5 * (t - 20))"))
    for correction, told in ((1e-5, True), (2e-5, False)):
        results = run(method, lambda L, t, a, x, c=correction: {"y": round(fmean(x) * (1 + c * (t - 20)), 5)})
        assert ("the right value, rounded" in explain(method, results)) == told


def test_small_errors_of_both_signs_are_not_told_as_one_figure():
    method = procedure(GAUGE % ("choices: [10]", "choices: [0]", "mean(x) * (1 + 1e-5 * (t - 20))"))
    results = run(method, lambda L, t, a, x: {"y": fmean(x)})
    assert sum(each.outcome == "fail" for each in results) > 10
    assert "Wherever" not in str(explain(method, results))


TORQUE = procedure("""
inputs:
  target: {range: [10, 200], step: 1}
  resolution: {choices: [0.1, 0.5]}
  x: {count: 5, near: target, range: [-3, 3], scatter: [0, 0.5], step: 0.01}
steps:
  b:
    lines: {scatter: {readings: x}, display: {distribution: rectangular, half_width: resolution / 2}}
    coverage: {k: 2}
  error: b.value - target
  U: round_digits(b.expanded, 2, "up")
  fit: abs(error) + U <= 0.04 * target
reports: [error, U, fit]
""")
RULES = {
    "right": lambda error, U, unrounded, target: abs(error) + U <= 0.04 * target,
    "no abs": lambda error, U, unrounded, target: error + U <= 0.04 * target,
    "no U": lambda error, U, unrounded, target: abs(error) <= 0.04 * target,
    "wider": lambda error, U, unrounded, target: abs(error) + U <= 0.0402 * target,
    "narrower": lambda error, U, unrounded, target: abs(error) + U <= 0.0398 * target,
    "unrounded U": lambda error, U, unrounded, target: abs(error) + unrounded <= 0.04 * target,
}


def wrench(rule, bias=0.0):
    def calculate(target, resolution, x):
        error, unrounded = fmean(x) - target, 2 * math.sqrt(stdev(x) ** 2 / 5 + resolution**2 / 12)
        exact = Decimal(unrounded)
        U = float(exact.quantize(Decimal(1).scaleb(exact.adjusted() - 1), ROUND_UP))
        return {"error": error + bias, "U": U, "fit": RULES[rule](error, U, unrounded, target)}

    return calculate


@pytest.mark.parametrize("rule", RULES)
def test_only_the_right_rule_passes_in_a_run_and_on_a_sheet(rule):
    software, few = wrench(rule), sheet_cases(TORQUE)
    assert (outcomes(TORQUE, software) == {"pass"}) == (rule == "right")
    agree = all(software(**case.inputs)["fit"] == case.expect["fit"].value for case in few)
    assert (agree, len(few) <= 15) == (rule == "right", True)


def test_a_bias_of_half_u_fails_even_under_reporting():
    assert "fail" in outcomes(TORQUE, wrench("right", 0.02), "reporting")


def test_what_would_be_caught_is_not_promised_beside_a_deviation():
    results = run(TORQUE, wrench("right", 0.02))
    assert "deviation" not in review(TORQUE, 0, results).sensitivity
    found = review(TORQUE, 0, [replace(each, deviation="Known.") for each in results])
    assert "unless a deviation excuses it" in found.sensitivity
    assert "accepted deviation" in found.unseen[-1]
