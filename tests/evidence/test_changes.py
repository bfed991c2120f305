import pytest

from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.evidence.changes import changes
from tests.evidence.making import document, record, result, saved, unanswered
from tests.support import metrounc

RIGHT, WRONG = result(), result(observed=1.5)
OTHER = result("own/b")
SUITES = {"suite": "a" * 64}, {"suite": "b" * 64}


def kinds(old, new):
    return [change.kind for change in changes(old, new)]


def two(u, s):
    values = {"u": u, "s": s}
    given = tuple(Comparison(name, (), 1.0, each, 1e-4, "") for name, each in values.items() if each)
    return result(comparisons=given, not_checked=tuple(name for name in values if not values[name]))


def sampled(observed):
    return result(observed=observed, limit=0.01, trials=10_000)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (RIGHT, RIGHT, []),
        (RIGHT, WRONG, ["failure"]),
        (RIGHT, result(observed=float("nan")), ["failure"]),
        (RIGHT, unanswered("own/a", "error"), ["failure"]),
        (RIGHT, result(observed=1.5, deviation="accepted"), ["failure"]),
        (WRONG, RIGHT, ["fixed"]),
        (WRONG, WRONG, ["still"]),
        (WRONG, result(observed=1.5, deviation="accepted"), ["still"]),
        (WRONG, unanswered("own/a", "error"), ["failure"]),
        (two(2.0, 1.0), two(2.0, 2.0), ["failure"]),
        (two(2.0, None), two(2.0, 2.0), ["failure"]),
        (RIGHT, unanswered("own/a", "unsupported"), ["lost"]),
        (WRONG, unanswered("own/a", "not run"), ["lost"]),
        (two(1.0, 1.0), two(1.0, None), ["lost"]),
        (unanswered("own/a", "unsupported"), RIGHT, ["gained"]),
        (unanswered("own/a", "unsupported"), WRONG, ["failure"]),
        (RIGHT, result(observed=1.00001), ["moved"]),
        (RIGHT, result(observed=1 + 2**-52), []),
        (*[result(observed=float("inf"), expected=float("inf"))] * 2, []),
        # Five standard errors of the difference are 0.01·√2 = 0.01414.
        (sampled(0.993), sampled(1.007), []),
        (sampled(0.992), sampled(1.007), ["moved"]),
        (RIGHT, sampled(1.009), []),
        (RIGHT, result(observed=1.003, limit=0.005), ["failure"]),
        (RIGHT, result(observed=2.0, expected=2.0, case={"inputs": {"observations": [1, 5]}}), ["suite"]),
    ],
)
def test_one_case(old, new, expected):
    assert kinds(record(old), record(new)) == expected


def test_a_failure_under_a_tighter_profile_says_that_the_answer_did_not_move():
    [change] = changes(record(result(observed=1.00001)), record(result(observed=1.00001, limit=1e-9)))
    assert (change.kind, change.text) == ("failure", "u is 1.00001, expected 1 (the answer is as before)")


@pytest.mark.parametrize(
    ("options", "kind", "text"),
    [
        (SUITES[1], "suite", "withdrawn"),
        (SUITES[1] | {"plan": {"deselected": ("gum/a",)}}, "lost", "deselected"),
        (SUITES[1] | {"plan": {"out_of_scope": ("en",)}}, "lost", "no longer offered"),
        (SUITES[1] | {"plan": {"strict_left_out": 1}}, "lost", "does not try invalid input"),
        ({}, "lost", "not among the cases"),
    ],
)
def test_a_bundled_case_that_is_gone(options, kind, text):
    gone = unanswered("gum/a", "refused", origin="bundled", operation="en", case={"refuse": True})
    [change] = changes(record(gone, OTHER, **SUITES[0]), record(OTHER, **options))
    assert (change.kind, text in change.text) == (kind, True)


def drawn(seed, observed=1.0):
    case = result(f"generated/{seed}", observed, origin="generated")
    return record(case, OTHER, session={"generate": 1, "seed": seed})


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (drawn(1), drawn(2), []),
        (drawn(1), drawn(2, 1.5), ["failure"]),
        (drawn(1, 1.5), drawn(2, 1.5), ["still"]),
        (drawn(1, 1.5), drawn(2), ["fixed"]),
        (drawn(1), drawn(1, 1.00001), ["moved"]),
        (drawn(1), record(OTHER), ["lost"]),
        (record(OTHER), drawn(1), ["gained"]),
    ],
)
def test_generated_cases_under_the_same_or_another_seed(old, new, expected):
    assert kinds(old, new) == expected


def test_the_command_exits_non_zero_only_on_a_regression(tmp_path):
    good = saved(document([RIGHT, OTHER]), tmp_path, "good.json")
    bad = saved(
        document(
            [WRONG, OTHER], session={"profile": "strict", "profile_summary": PROFILES["strict"].summary}
        ),
        tmp_path,
        "bad.json",
    )
    narrow = saved(document([RIGHT]), tmp_path, "narrow.json")
    worse = metrounc("diff", good, bad)
    assert worse.exit_code == 1
    assert "New failures (1)\n  own/a  u is 1.5, expected 1" in worse.output
    assert "The profile changed from standard to strict." in worse.output
    assert [metrounc("diff", *pair).exit_code for pair in ((bad, good), (good, narrow))] == [0, 1]
    assert "No regression, but the new record's verdict is FAIL." in metrounc("diff", bad, bad).output


def test_long_lists_are_cut_unless_all_is_asked_for_and_text_cannot_steer_the_terminal(tmp_path):
    old = saved(document([RIGHT]), tmp_path, "old.json")
    new = saved(document([unanswered(f"own/{n}", "error", "\x1b[2J") for n in range(30)]), tmp_path)
    assert "... and 10 more" in metrounc("diff", old, new).output
    assert metrounc("diff", old, new, "--all").output.count("[U+001B][2J") == 30
