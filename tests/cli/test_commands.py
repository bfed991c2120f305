import json
import shutil
import subprocess
import sys

import pytest

import pytest_metrounc
from pytest_metrounc.cli import main
from pytest_metrounc.topics import BUILT_IN, TOPICS
from tests.support import CASES, RIGHT, ROOT, WRONG, bundled, metrounc

CASE = "eremenko-2022/table-3/manual/specialist-2"


def command(*arguments, cwd):
    words = [sys.executable, "-m", "pytest_metrounc", *arguments]
    return subprocess.run(
        words, cwd=cwd, capture_output=True, encoding="utf-8", errors="replace", check=False
    )


def test_version():
    assert pytest_metrounc.__version__ in metrounc("--version").output


@pytest.mark.parametrize("name", main.list_commands(None))
def test_every_command_has_help_for_each_option(name):
    result = metrounc(name, "--help")
    assert (result.exit_code, len(result.output.splitlines()) > 4) == (0, True)
    assert all(each.help for each in main.get_command(None, name).params if each.param_type_name == "option")


def test_list():
    assert metrounc("list", CASE).output.splitlines() == [
        f"{CASE}  type_a  Eremenko et al. (2022), Table 3",
        "Cases: 1. Operations: 1.",
    ]
    assert len(metrounc("list", "--operations").output.splitlines()) == len(BUILT_IN) + len(TOPICS) + 1


def test_show_gives_a_case_or_an_operation():
    assert "printed: '40.494'" in metrounc("show", CASE).output
    assert "u = s / √n" in metrounc("show", "type_a").output
    result = metrounc("show", CASE + "x")
    assert (result.exit_code, f"Did you mean '{CASE}'?" in result.output) == (2, True)


def test_errata_lists_every_difference_and_omission():
    output = metrounc("errata").output
    differing = [
        case for case in bundled().cases.values() for each in case.expect.values() if each.discrepancy
    ]
    assert all(case.id in output for case in differing)
    assert "mean: printed 40.494, true 40.44 (erratum)" in output
    assert output.count("Not a case:") == sum(len(file.omitted) for file in bundled().files)


def test_lint_reports_every_problem_of_every_file(lab):
    lab.write("good.metrounc.yaml", CASES)
    assert metrounc("lint").output == "No problems. Cases: 2.\n"
    lab.write("a/bad.metrounc.yaml", CASES.replace("inputs: {obs", "inputs: {Xobs"))
    lab.write("worse.metrounc.yml", "format: [")
    result = metrounc("lint")
    assert (result.exit_code, result.output.splitlines()[-1]) == (1, "Problems: 3.")


def test_lint_warns_of_a_zero_without_a_scale(lab):
    path = lab.write("zero.metrounc.yaml", CASES.replace("0.6454972243679028", "0"))
    assert ":8: u is zero and has no 'scale'" in metrounc("lint", path).output


def test_lint_warns_of_invalid_inputs(lab):
    path = lab.write("short.metrounc.yaml", CASES.replace("[1, 2, 4]", "[1]"))
    assert "needs at least 2 entries, but has 1. Correct the case at short" in metrounc("lint", path).output


@pytest.mark.parametrize(
    ("argument", "message"),
    [
        ("other.py", "write --metrounc=other.py"),
        ("torque.yaml", "must end in .metrounc.yaml"),
        ("--profile=strict", "Write --metrounc-profile"),
    ],
)
def test_check_passes_over_no_argument(lab, argument, message):
    for name in ("lab.py", "other.py", "torque.yaml"):
        lab.write(name, RIGHT)
    result = command("check", "lab.py", argument, cwd=lab.path)
    assert (result.returncode > 1, message in result.stderr) == (True, True)


def test_verify_points_to_the_record(lab):
    lab.write("evidence/run/record.json", "{}")
    assert "Name one, such as evidence" in metrounc("verify", "evidence").output
    assert "this is a report" in metrounc("verify", "evidence/run/report.html").output


def test_schema():
    published = (ROOT / "docs" / "cases.schema.json").read_text(encoding="utf-8")
    assert json.loads(metrounc("schema", "cases").output) == json.loads(published)


def test_check_runs_the_cases_alone(lab):
    lab.write("test_own.py", "raise SystemExit('must not be collected')")
    lab.write("pytest.ini", "[pytest]\ntestpaths = tests\n")
    lab.write("tests/test_more.py", "")
    lab.write("cases/own.metrounc.yaml", CASES)
    for adapter, status in [(RIGHT, 0), (WRONG, 1)]:
        lab.write("lab.py", adapter)
        result = command("check", "lab.py", "--metrounc-select=own/*", "-q", cwd=lab.path)
        assert result.returncode == status
        assert "2 pass" in result.stdout if status == 0 else "2 fail" in result.stdout
        assert "warning" not in result.stdout


def test_the_example_laboratory_passes(tmp_path):
    folder = shutil.copytree(ROOT / "examples" / "laboratory", tmp_path / "laboratory")
    result = command("check", "lab.py", "-q", cwd=folder)
    assert result.returncode == 0, result.stdout
    assert "and 3 of your own" in result.stdout
