import json
import sys

import pytest

from pytest_metrounc.adapters.process.command import joined
from tests.support import CASES, RIGHT, WRONG, metrounc

GENERATE = ("--metrounc-generate=3", "--metrounc-seed=7")


def record(lab, folder):
    (path,) = (lab.path / folder).glob("*/record.json")
    assert metrounc("verify", path).exit_code == 0
    return json.loads(path.read_text(encoding="utf-8"))


@pytest.mark.exhaustive
def test_a_process_under_xdist_gets_the_same_cases(lab):
    run = lab.check(RIGHT, *GENERATE, "--metrounc-evidence=direct")
    run.assert_outcomes(passed=2 + 3 + 3)
    served = "--metrounc=exec:" + joined([sys.executable, "-m", "pytest_metrounc", "serve", "lab.py"])
    assert lab.run(served, "--metrounc-no-bundled", *GENERATE, "-n2", "--metrounc-evidence=served").ret == 0
    results = {each["id"]: each for each in record(lab, "direct")["results"]}
    assert list(results.values()) == record(lab, "served")["results"]
    assert "reference implementation" in results["generated/type_a/seed-7/3"]["source"]
    assert results["invariant/type_a/seed-7/unit-1"]["case"]["related"]["invariant"] == "unit"
    assert not (lab.path / ".hypothesis").exists()


def test_a_failure_is_printed_to_keep_and_the_record_has_the_original(lab):
    run = lab.check(
        WRONG, *GENERATE, "--metrounc-select=generated", "-k", "seed-7/1", "--metrounc-evidence=e"
    )
    run.assert_outcomes(failed=1, deselected=2)
    kept = "format: 1" + run.stdout.str().partition("format: 1")[2].partition("# end")[0]
    (original,) = record(lab, "e")["results"]
    assert str(original["case"]["inputs"]["observations"][0]) not in kept
    lab.check(WRONG, cases=kept).assert_outcomes(failed=1)


def test_invariants_alone_make_no_pass(lab):
    run = lab.check(WRONG, *GENERATE, "--metrounc-select=invariant", "--metrounc-evidence=e")
    run.assert_outcomes(passed=3)
    run.stdout.fnmatch_lines(["*INCOMPLETE*", "*Only invariants were checked*"])
    assert (run.ret, record(lab, "e")["verdict"]) == (1, "incomplete")


def test_declining_every_fresh_case_makes_no_pass(lab):
    table = RIGHT.replace("s = stat", "observations[:2] == [1, 2] or decline()\n        s = stat") + (
        "\n    def decline():\n        raise __import__('pytest_metrounc').Unsupported('not in my table')\n"
    )
    run = lab.check(table, *GENERATE, "--metrounc-evidence=e")
    run.stdout.fnmatch_lines(["*INCOMPLETE (2 pass*", "*No generated case was answered*"])
    assert (run.ret, record(lab, "e")["verdict"]) == (1, "incomplete")


def test_a_deviation_covers_the_fresh_cases_that_fail(lab):
    lab.write(
        "d.yaml", "format: 1\ndeviations: [{case: 'generated/type_a/*', reason: Ten readings at most.}]"
    )
    short = RIGHT + "\n    right = type_a\n    type_a = lambda observations: right(observations[:10])\n"
    run = lab.check(
        short,
        "--metrounc-generate=9",
        "--metrounc-seed=7",
        "--metrounc-deviations=d.yaml",
        "-k",
        "not invariant",
    )
    outcomes = run.parseoutcomes()
    assert (run.ret, outcomes["passed"] + outcomes["xfailed"]) == (0, 11)
    assert lab.check(short, "--metrounc-deviations=d.yaml").ret == 0


def test_an_own_case_may_not_take_a_generated_id(lab):
    run = lab.check(RIGHT, *GENERATE, cases=CASES.replace("own/four", "generated/type_a/seed-7/1"))
    run.stderr.fnmatch_lines(["*own.metrounc.yaml:*is that of a generated case*"])


def test_an_answer_sheet_gets_none_and_the_run_says_so(lab):
    assert metrounc("sheet", "conformism", "-o", lab.path / "sheet.csv").exit_code == 0
    run = lab.run("--metrounc=answers:sheet.csv", *GENERATE, "-v")
    run.stdout.fnmatch_lines(["*Generated cases and invariants were not used*"])
    assert "seed-7/" not in run.stdout.str()
