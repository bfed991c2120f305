"""What a user sees of a run, and what survives a fault of ours."""

import json
import shutil

import pytest

from pytest_metrounc.cases.deviations import read_deviations
from pytest_metrounc.errors import UserError
from tests.support import RIGHT, ROOT, WRONG, metrounc


def record_in(folder):
    [path] = folder.glob("*/record.json")
    return path


@pytest.mark.exhaustive
def test_one_fault_fills_one_screen_and_workers_record_the_same(lab):
    lab.write("lab.py", WRONG)
    recorded = []
    for name, how in (("serial", ()), ("parallel", ("-n", "2"))):
        run = lab.run(
            "--metrounc=lab.py", "--metrounc-only", f"--metrounc-evidence={name}", "--junitxml=j.xml", *how
        )
        text, failed = run.stdout.str(), run.parseoutcomes()["failed"]
        assert len(run.outlines) <= 60
        assert (text.count("  Limit: "), text.count("FAILED ")) == (1, 1)
        assert f"stands for {failed} cases" in text
        assert (lab.path / "j.xml").read_text(encoding="utf-8").count("<failure") == failed > 40
        content = json.loads(record_in(lab.path / name).read_text(encoding="utf-8"))
        recorded.append([content[key] for key in ("causes", "results", "software")])
        assert "Impossible input is answered" in text
    assert recorded[0] == recorded[1]
    assert "Impossible input is answered" in recorded[0][2]["warnings"][0]


@pytest.mark.exhaustive
def test_a_wrong_line_of_a_procedure_fills_one_screen(lab):
    shutil.copytree(ROOT / "examples" / "thermometer", lab.path, dirs_exist_ok=True)
    adapter = lab.path / "adapter.py"
    lab.write(
        "adapter.py",
        adapter.read_text("utf-8").replace("resolution, certificate, in", "2 * resolution, certificate, in"),
    )
    run = lab.run("--metrounc=adapter.py", "--metrounc-only")
    assert run.parseoutcomes()["failed"] > 100
    assert len(run.outlines) <= 60


def test_a_deviation_covers_only_errors_within_its_bound(lab):
    lab.write("d.yaml", "format: 1\ndeviations: [{case: own/four, reason: Rounded., within: {rel: 0.001}}]")
    for factor, status in ((1.0002, 0), (100, 1)):
        off = RIGHT.replace("** 0.5", f"** 0.5 * ({factor} if len(observations) == 4 else 1)")
        run = lab.check(off, "--metrounc-deviations=d.yaml")
        assert run.ret == status
    run.stdout.fnmatch_lines(["*beyond what the deviation at d.yaml:2 accepts (bound 0.1 %)*"])


def test_the_frozen_bounds_open_whole():
    deviations = read_deviations(ROOT / "tests" / "frozen" / "deviations" / "bounded.yaml")
    assert [each.within for each in deviations] == [{"rel": 0.001}, {"abs": 0.0005}]


@pytest.mark.parametrize(
    ("bound", "words"),
    [("{}", "exactly one"), ("{rel: 2}", "write 0.02"), ("{abs: 0}", "above zero"), ("{abs: inf}", "finite")],
)
def test_a_bad_bound_is_refused(lab, bound, words):
    with pytest.raises(UserError, match=words):
        read_deviations(
            lab.write("d.yaml", f"format: 1\ndeviations: [{{case: a, reason: b, within: {bound}}}]")
        )


def test_a_message_neither_steers_nor_fills_the_terminal(lab):
    shouting = r"""
        from pytest_metrounc import Unsupported

        version = "\x1b[2J"

        def type_a(observations):
            raise (Unsupported, RuntimeError)[len(observations) % 2]("\x1b[2J" + "x" * 200_000 + "\ny" * 9000)
    """
    text = lab.check(shouting, "-rA").stdout.str()
    assert ("\x1b" in text, "[U+001B][2J" in text, len(text) < 12_000) == (False, True, True)


def test_generated_cases_are_counted_as_they_ran(lab):
    run = lab.check(RIGHT, "--metrounc-generate=50", "--metrounc-select=own/*")
    run.stdout.fnmatch_lines(["Generated: 0 cases and 0 invariants were checked*"])


@pytest.mark.exhaustive
def test_no_fault_of_ours_loses_the_record(lab):
    shutil.copytree(ROOT / "examples" / "workbook", lab.path, dirs_exist_ok=True)
    shutil.copy(ROOT / "examples" / "thermometer" / "thermometer.metrounc.yaml", lab.path)
    lab.write(
        "conftest.py",
        """
        from importlib import import_module

        for name in (
            "diagnosis.causes:diagnose",
            "procedures.review:review",
            "procedures.explanation:explain",
            "plugin.workbook_review:strength",
            "evidence.report.html:as_html",
        ):
            module, function = name.split(":")
            setattr(import_module("pytest_metrounc." + module), function, lambda *_: 1 / 0)
        """,
    )
    options = ("--metrounc-strength", "--metrounc-evidence=evidence", "--metrounc-select=*/by-hand")
    run = lab.run("--metrounc=workbook:thermometer-faulty.yaml", "--metrounc-only", *options)
    run.stdout.fnmatch_lines(["ERROR: The report failed in pytest-metrounc itself (ZeroDivisionError*"])
    path = record_in(lab.path / "evidence")
    warnings = json.loads(path.read_text(encoding="utf-8"))["software"]["warnings"]
    assert (run.ret, sum("ZeroDivisionError" in each for each in warnings)) == (1, 4)
    assert (metrounc("verify", path).exit_code, metrounc("report", path).exit_code) == (0, 0)
