"""Where a cause is shown, and the faults command."""

import pytest

from tests.support import CASES, RIGHT, WRONG, metrounc
from tests.topics.speed import whole

CAUSE = "Likely cause: the standard deviation divides by n, not n - 1 (STDEV.P, or NumPy's default ddof=0)."


@pytest.mark.parametrize("arguments", [(), whole(("-n", "2"), slow=True)], ids=["serial", "xdist"])
def test_a_cause_stands_once_under_the_first_failure_and_once_in_the_summary(lab, arguments):
    failures, summary = lab.check(WRONG, *arguments).stdout.str().split("= metrounc =")
    [first] = failures.split("= short test summary")[0].split(" lab: own/")[1:]
    assert f"\n\n  {CAUSE}\n  Remedy: Use STDEV.S, or ddof=1.\n" in first
    assert " ".join(summary.split()).count(f"repeated readings: {CAUSE} Remedy: Use STDEV.S, or ddof=1.") == 1


def test_the_implementation_is_asked_nothing_more_and_the_cause_is_recorded(lab):
    counting = WRONG.replace(
        "s = statistics", "print('.', file=open('calls', 'a'), flush=True); s = statistics"
    )
    lab.check(counting, "--metrounc-evidence=evidence")
    assert (lab.path / "calls").read_text(encoding="utf-8").count(".") == 2
    assert CAUSE in next(lab.path.glob("evidence/*/record.json")).read_text(encoding="utf-8")


def test_a_passing_run_does_not_load_the_catalogue(lab):
    lab.write(
        "conftest.py",
        """
        import sys

        def pytest_unconfigure():
            print("loaded:", "pytest_metrounc.topics.type_a.faults" in sys.modules)
        """,
    )
    lab.check(RIGHT).stdout.fnmatch_lines(["lab 1.0: PASS*", "loaded: False"])


def test_the_command_names_the_cases_that_catch_a_fault():
    done = metrounc("faults", "type_a/divisor-n", "--all")
    assert done.exit_code == 0
    assert "    eremenko-2022/table-3/manual/specialist-2\n" in done.output
    assert done.output.endswith("Profile standard catches 1 of 1 faults.\n")


def test_the_command_tries_invalid_input_under_strict_only():
    assert "Not tried: 1 that only accept invalid input" in metrounc("faults", "z_score").output
    assert "refuse/negative-sigma" in metrounc("faults", "z_score/accepts-*", "--profile", "strict").output


def test_the_command_shows_what_own_cases_miss(lab):
    done = metrounc("faults", "type_a/*-n", "--no-bundled", "--cases", lab.write("own.yaml", CASES))
    assert done.exit_code == 1
    assert done.output.endswith("catches 2 of 3 faults.\nNot caught: type_a/dof-n.\n")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["type-a"], "Did you mean 'type_a'?"), (["--no-bundled"], "Add --cases FILE.")],
)
def test_the_command_explains_bad_arguments(arguments, message):
    done = metrounc("faults", *arguments)
    assert done.exit_code == 2
    assert message in done.output
