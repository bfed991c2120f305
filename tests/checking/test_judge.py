"""Limits and outcomes. The expected limits are worked out by hand from the rules in docs/tolerances.md."""

import math
from decimal import Decimal

import pytest

from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Bound, Case, Expected, Source
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.messages import describe
from pytest_metrounc.checking.results import Result, outcome_of
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.topics import BUILT_IN, CONVENTIONS
from tests.support import bundled

NORMAL = {"components": [{"distribution": "normal", "u": 1}], "p": 0.95}


def case(operation, inputs=None, **expect):
    expect = {name: each if isinstance(each, Expected) else Expected(each) for name, each in expect.items()}
    return Case("a/case", BUILT_IN[operation], inputs or {}, expect, Source("A paper", "A paper"))


def judged(case, answer, profile="standard", conventions=()):
    reply = answer if isinstance(answer, Reply) else answered(answer, case.operation)
    return judge(case, reply, PROFILES[profile], conventions=conventions)


@pytest.mark.parametrize(
    ("profile", "the_case", "limit"),
    [
        ("standard", case("type_a", u=2e-9), 2e-13),
        ("strict", case("type_a", u=2e-9), 2e-18),
        ("reporting", case("type_a", u=0.0636), 0.0005),
        ("reporting", case("type_a", u=0.0996), 0.005),
        ("reporting", case("k_student", {"dof": 1, "p": 0.9973}, k=235.8), 0.005),
        ("standard", case("en", en=0), 1e-4),
        ("standard", case("type_a", u=0), 0),
        ("standard", case("type_a", u=Expected(0, scale=0.1)), 1e-5),
        ("reporting", case("type_a", dof=9), 0),
        ("reporting", case("round_result", {"value": 1, "u": 0.51, "digits": 1}, u=0.5), 4 * 2**-53),
        ("strict", case("type_a", u=Expected(printed=Decimal("0.20"))), 0.005),
        ("reporting", case("type_a", u=Expected(2, tolerance=Bound("rel", 1e-6))), 2e-6),
        ("strict", case("type_a", u=Expected(2, floor=Bound("rel", 1e-8, "why"))), 2e-8),
        ("standard", case("type_a", u=Expected(2, floor=Bound("rel", 1e-8, "why"))), 2e-4),
        ("strict", case("type_a", u=Expected(2, standard_error=0.01)), 0.05),
        ("standard", case("type_a", {"observations": [999, 1001]}, mean=1000), 1e-4),
    ],
)
def test_limits(profile, the_case, limit):
    ((name, expected),) = the_case.expect.items()
    value = float(expected.target)
    (comparison,) = judged(the_case, {name: value}, profile).comparisons
    assert comparison.limit == pytest.approx(limit, rel=1e-12, abs=0)
    for sign in (1, -1):
        assert judged(the_case, {name: value + sign * 0.8 * limit}, profile).outcome == "pass"
        assert judged(the_case, {name: value + sign * (1.3 * limit or 1e-14)}, profile).outcome == "fail"


def test_an_estimate_is_judged_against_the_true_uncertainty_not_its_size_or_the_answers():
    the_case = case("type_a", mean=50_000_838, u=32)
    assert judged(the_case, {"mean": 50_000_838.003}).outcome == "pass"
    assert judged(the_case, {"mean": 50_000_838.004}).outcome == "fail"
    assert judged(the_case, {"mean": 50_000_839, "u": 1e9}).comparisons[0].finding == "fail"


def test_rounding_on_an_exact_tie_passes_reporting():
    assert judged(case("en", en=0.125), 0.13, "reporting").outcome == "pass"


@pytest.mark.parametrize("answer", [math.nan, math.inf, -math.inf, 9e-9, 0])
def test_no_hidden_absolute_tolerance_and_no_nan(answer):
    assert judged(case("type_a", u=1e-9), answer).outcome == "fail"


@pytest.mark.parametrize(("answer", "outcome"), [(math.inf, "pass"), (1e300, "fail"), (math.nan, "fail")])
def test_infinite_degrees_of_freedom(answer, outcome):
    assert judged(case("effective_dof", dof=math.inf), answer, "reporting").outcome == outcome


def test_correct_digits():
    assert judged(case("type_a", u=2), 2.0002).comparisons[0].digits == 4


def test_outputs_left_out_are_not_checked_and_none_at_all_is_no_pass():
    the_case = case("type_a", u=1, s=2)
    assert (judged(the_case, 1).outcome, judged(the_case, 1).not_checked) == ("pass", ("s",))
    assert judged(the_case, {"dof": 3}).outcome == judged(the_case, {}).outcome == "unsupported"


def test_none_is_not_a_way_to_leave_out_an_expected_output():
    assert judged(case("type_a", u=1, s=2), {"u": 1, "s": None}).outcome == "error"
    assert judged(case("type_a", u=1), {"u": 1, "s": None}).outcome == "pass"


def test_every_entry_of_a_table_counts_and_so_does_its_shape():
    the_case = case("ordinal_calibrate", posterior=[[1, 0.5], [0, 0.5]])
    assert "posterior[2, 2]" in describe(judged(the_case, [[1, 0.5], [0, 0.6]]))
    assert "has 1 × 2 entries, but 2 × 2" in judged(the_case, [[1, 0.5]]).message


@pytest.mark.parametrize(
    ("status", "refuse", "outcome"),
    [
        ("refused", True, "pass"),
        ("refused", False, "error"),
        ("answered", True, "fail"),
        ("error", True, "error"),
        ("unsupported", True, "unsupported"),
    ],
)
def test_only_a_refuse_case_accepts_a_refusal(status, refuse, outcome):
    the_case = case("type_a") if refuse else case("type_a", {"observations": [0, 2]}, u=1)
    assert judged(the_case, Reply(status, {"u": math.nan})).outcome == outcome


def test_deviations():
    assert (
        outcome_of("answered", False, ["fail"], True) == outcome_of("error", False, [], True) == "deviation"
    )
    assert outcome_of("answered", False, ["pass"], True) == "fail"
    assert outcome_of("unsupported", False, [], True) == "unsupported"


@pytest.mark.parametrize(
    ("typed", "half", "profile", "outcome"),
    [
        (0.063596, 5e-7, "standard", "pass"),
        (0.064, 5e-4, "standard", "error"),
        (0.0636, 5e-5, "standard", "error"),
        (0.060, 5e-4, "standard", "fail"),
        (0.064, 5e-4, "reporting", "pass"),
        (0.06, 5e-3, "reporting", "error"),
    ],
)
def test_typed_answers(typed, half, profile, outcome):
    reply = Reply("answered", {"u": typed}, half_units={"u": half})
    assert judged(case("type_a", u=0.06359595), reply, profile).outcome == outcome


def test_monte_carlo_answers_are_judged_by_their_trials():
    the_case = case("coverage_factor", NORMAL, k=1.959963984540054)
    # The 97.5 % point of a normal sample of 1e4 has a standard error near 0.02; of 1e8, near 0.0002.
    assert judged(the_case, {"k": 2, "trials": 10**4}).outcome == "pass"
    assert judged(the_case, {"k": 2, "trials": 10**8}).outcome == "fail"
    assert judged(the_case, {"k": 2}).outcome == "fail"
    assert judged(the_case, {"k": 2, "trials": 9999}).outcome == "error"


# Rank sums 4, 6, 8 give S = 8: W is 96/216 without the correction and 96/144 with it.
TIED = {"scores": [[1, 2, 3], [1, 2, 3], [5, 5, 5]]}
# Ranks 1, 2, 3 against 1.5, 1.5, 3: Σd² = 0.5.
TIED_ROUNDS = {"first": [1, 2, 3], "second": [1, 1, 3]}


@pytest.mark.parametrize(
    ("convention", "the_case", "answer"),
    [
        ("truncated_dof", case("k_student", {"dof": 2.9, "p": 0.95}, k=3.24543806243311), 4.302652729749464),
        ("truncated_dof", case("effective_dof", dof=18.9987), 18),
        ("truncated_dof", case("effective_dof", dof=Expected(printed=Decimal("16.7"))), 16),
        ("large_dof_infinite", case("effective_dof", dof=22092), math.inf),
        ("half_even_rounding", case("round_result", {"value": 1, "u": 0.125, "digits": 2}, u=0.13), 0.12),
        ("rounded_up_uncertainty", case("type_a", u=0.1937), 0.20),
        ("unsigned_en", case("en", en=-1.25), 1.25),
        ("untied_kendall_w", case("kendall_w", TIED, w=2 / 3), 4 / 9),
        ("untied_spearman", case("spearman", TIED_ROUNDS, r=math.sqrt(3) / 2), 0.875),
        ("excess_kurtosis", case("sample_kurtosis", {"observations": [1, 2, 3, 4]}, kurtosis=1.64), -1.36),
    ],
)
def test_a_convention_passes_only_when_declared(convention, the_case, answer):
    undeclared = judged(the_case, answer)
    assert undeclared.outcome == "fail"
    assert f'conventions = ["{convention}"]' in describe(undeclared)
    declared = judged(the_case, answer, conventions=[convention])
    assert (declared.outcome, declared.conventions) == ("pass", (convention,))
    assert judged(the_case, min(answer, 1e9) * 1.01, conventions=[convention]).outcome == "fail"


def test_conventions_combine_and_each_must_be_declared():
    the_case, answer = case("en", en=-1, satisfactory=True), {"en": 1, "satisfactory": False}
    both = ("unsigned_en", "exclusive_en_limit")
    assert judged(the_case, answer, conventions=both).conventions == both
    one = judged(the_case, answer, conventions=both[:1])
    assert (one.outcome, len(one.hints), both[1] in one.hints[0]) == ("fail", 1, True)


@pytest.mark.parametrize(
    ("the_case", "answer"),
    [
        (case("en", en=0.999, satisfactory=True), {"satisfactory": False}),
        (case("effective_dof", dof=9999), math.inf),
        (case("round_result", {"value": 1, "u": 0.125, "digits": 2, "rule": "half_up"}, u=0.13), 0.12),
    ],
)
def test_no_convention_reaches_beyond_its_meaning(the_case, answer):
    assert judged(the_case, answer, conventions=CONVENTIONS).outcome == "fail"


@pytest.mark.parametrize("dof", [2, 2.9])
def test_a_convention_does_not_replace_a_case_that_expects_something_else(dof):
    the_case = case("k_student", {"dof": dof, "p": 0.95}, k=7)
    assert judged(the_case, 4.302652729749464, conventions=["truncated_dof"]).outcome == "fail"


def test_no_misprinted_figure_passes():
    misprints = [
        (each, name, expected.printed)
        for each in bundled().cases.values()
        for name, expected in each.expect.items()
        if expected.discrepancy == "erratum"
    ]
    assert len(misprints) > 20
    for each, name, printed in misprints:
        result = judged(each, {name: printed})
        assert result.outcome == "fail", each.id
        assert "printed figure" in describe(result)


def test_a_slip_in_a_users_case_is_pointed_out():
    assert "write u: {printed: 0.88}" in describe(judged(case("type_a", u=0.88), 0.8819))
    assert judged(case("type_a", u=0.88), 0.8919).hints == ()
    percent = case("k_student", {"dof": 4, "p": 95}, k=2.78)
    assert "For 95 %, write 0.95" in describe(judged(percent, Reply("refused")))


def test_a_result_survives_packing():
    result = judged(case("ordinal_calibrate", posterior=[[1, 0], [0, 1]]), [[1, 0], [0, 0.5]])
    assert Result.unpacked(result.packed()) == result
