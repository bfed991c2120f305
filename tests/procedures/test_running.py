"""A procedure through pytest, the commands, every kind of adapter and the record."""

import csv
import json
import shutil
import sys

import jsonschema
import pytest
import yaml

from pytest_metrounc.cases.advice import doubts
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.schema import case_schema
from pytest_metrounc.evidence.building import digest_of
from pytest_metrounc.procedures import SHIPPED
from pytest_metrounc.topics import BUILT_IN
from tests import external
from tests.procedures.support import EXAMPLE, script
from tests.support import ROOT, metrounc

FROZEN = ROOT / "tests" / "frozen" / "procedure"
SMALL = """
    format: 1
    procedures:
      Gauge:
        inputs: {x: {count: [2, 4], range: [1, 9], step: 1}, mode: {choices: [a, b]}}
        steps:
          sum: {lines: {one: {value: 'x[1]', u: 'if(mode == "a", 3, 5)'}}}
          U: text(2 * sum.u, 1)
          twice: 2 * x
        reports: [sum.value, U]
        draws: 10
"""
GAUGE = """
    def Gauge(x, mode):
        return {"sum": {"value": x[0]}, "U": "6,0" if mode == "a" else "10,0"}
"""


@pytest.fixture
def example(lab):
    shutil.copytree(EXAMPLE, lab.path, dirs_exist_ok=True)
    return lab


def test_the_example_passes_and_its_record_is_calculated_again(example):
    result = example.run("--metrounc=adapter.py", "--metrounc-evidence=evidence")
    result.stdout.fnmatch_lines(["cp07 3.1: PASS (201 pass*", "*An error of 0.05 % in any line*"])
    (path,) = example.path.glob("evidence/*/record.json")
    assert "the expected values of 200 cases follow" in metrounc("verify", path).output
    page = path.with_name("report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("half_width = resolution / 2", "A worked budget", "0.02887"))
    record = json.loads(path.read_text(encoding="utf-8"))
    forged = json.loads(json.dumps(record).replace("resolution / 2", "resolution"))
    path.write_text(json.dumps(forged | {"digest": digest_of(forged)}), encoding="utf-8")
    verified = metrounc("verify", path)
    assert (verified.exit_code, "but the procedure gives" in verified.output) == (1, True)


@pytest.mark.exhaustive
def test_the_cause_stands_in_the_failure_the_summary_and_the_evidence(example):
    example.write("cp07.py", (EXAMPLE / "cp07.py").read_text(encoding="utf-8").replace("res / 2", "res"))
    result = example.run("--metrounc=adapter.py", "--metrounc-evidence=evidence", "-n", "2")
    words = "the line display of error is 2.00 times too large"
    assert " ".join(result.stdout.str().split()).count(words) >= 2
    (path,) = example.path.glob("evidence/*/record.json")
    assert words in json.loads(path.read_text(encoding="utf-8"))["causes"]["thermometer"]
    assert words in path.with_name("report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("adapter", "verdict"),
    [
        (GAUGE, "PASS"),
        (GAUGE.replace('"6,0"', '"6"'), "FAIL"),
        ("def Gauge(x, mode): return x[0]", "INCOMPLETE"),
        (GAUGE.replace("return", 'return x[0] if mode == "b" else'), "INCOMPLETE"),
        (
            GAUGE.replace(
                "return",
                'import pytest_metrounc as m\n        if mode == "b": raise m.Unsupported\n        return',
            ),
            "INCOMPLETE",
        ),
    ],
    ids=["right", "digits", "never", "partly", "declined"],
)
@pytest.mark.exhaustive
def test_a_pass_needs_all_that_is_reported(lab, adapter, verdict):
    result = lab.check(adapter, cases=SMALL)
    result.stdout.fnmatch_lines([f"lab: {verdict} *"])
    assert (result.ret == 0) == (verdict == "PASS")


def test_a_procedure_keeps_its_name_if_an_operation_has_it_too(lab):
    lab.write("own.metrounc.yaml", SMALL.replace("Gauge", "en"))
    lab.write("lab.py", GAUGE.replace("Gauge", "en"))
    assert lab.run("--metrounc=lab.py", "--metrounc-evidence=evidence", "--metrounc-generate=3").ret == 0
    assert metrounc("verify", *lab.path.glob("evidence/*")).exit_code == 0


@pytest.mark.exhaustive
def test_a_served_adapter_knows_the_procedure(lab):
    lab.write("own.metrounc.yaml", SMALL)
    lab.write("lab.py", GAUGE)
    spec = f'--metrounc=exec:"{sys.executable}" -m pytest_metrounc serve lab.py'
    assert lab.run(spec, "--metrounc-no-bundled").ret == 0


@pytest.mark.parametrize(
    ("language", "program", "old", "new"),
    [
        (
            "javascript",
            "node",
            'throw new Unsupported("not written yet");',
            'return {"sum.value": x[0], U: mode == "a" ? "6.0" : "10.0", twice: x.map((v) => 2 * v)};',
        ),
        (
            "r",
            "Rscript",
            'unsupported("not written yet")',
            'list(sum.value = x[1], U = if (mode == "a") "6.0" else "10.0", twice = 2 * x)',
        ),
        (
            "octave",
            "octave-cli",
            "unsupported('not written yet');",
            "out.sum.value = in.x(1); out.U = sprintf('%.1f', 6 + 4 * (in.mode == 'b')); out.twice = "
            "2 * in.x;",
        ),
    ],
    ids=["javascript", "r", "octave"],
)
@pytest.mark.exhaustive
def test_the_adapter_that_init_writes_works(lab, language, program, old, new):
    external.program(program)
    lab.write("own.metrounc.yaml", SMALL)
    spec = metrounc("init", "Gauge", "--language", language).output.split('"')[1]
    (path,) = lab.path.glob("adapter.*")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert lab.run(f"--metrounc={spec}", "--metrounc-no-bundled").ret == 0


def filled(path, software):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        rows = list(csv.reader(stream))
    inputs = {}
    for row in (row for row in rows if len(row) == 6 and row[1] == "thermometer"):
        case, _, role, name, _, value = (cell.lstrip("'") for cell in row)
        given = inputs.setdefault(case, {})
        if role == "input" and "[" in name:
            given.setdefault(name.partition("[")[0], []).append(float(value))
        elif role == "input":
            given[name] = value if name == "medium" else float(value)
        elif role == "answer" and name in (answer := software(**given)):
            row[5] = f"{answer[name]:.9f}"
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(rows)


@pytest.mark.parametrize(("changes", "status"), [((), 0), (("else 0.06", "else 0.055"), 1)])
@pytest.mark.exhaustive
def test_an_answer_sheet(example, changes, status):
    assert metrounc("sheet", "thermometer", "-o", "answers.csv").exit_code == 0
    filled(example.path / "answers.csv", script(*changes))
    assert example.run("--metrounc=answers:answers.csv", "--metrounc-no-bundled").ret == status


def test_what_was_stored_still_opens(lab):
    shutil.copytree(FROZEN, lab.path, dirs_exist_ok=True)
    (lab.path / "format-1.yaml").rename(lab.path / "own.metrounc.yaml")
    assert lab.run("--metrounc=answers:answers.csv", "--metrounc-no-bundled").ret == 0
    assert metrounc("verify", "record-format-2.json").exit_code == 0
    assert metrounc("report", "record-format-2.json").exit_code == 0
    older = ROOT / "tests" / "frozen" / "record" / "format-1.json"
    assert "The procedures changed from none" in metrounc("diff", older, "record-format-2.json").output


@pytest.mark.parametrize("name", SHIPPED)
def test_a_shipped_procedure_gives_its_worked_example_and_fits_the_schema(name):
    cases = read_case_file(SHIPPED[name], BUILT_IN).cases
    assert (list(doubts(cases)), bool(cases)) == ([], name != "pipette")
    jsonschema.validate(
        yaml.safe_load(SHIPPED[name].read_text(encoding="utf-8")), case_schema({"en": BUILT_IN["en"]})
    )


def test_lint_holds_an_example_against_the_procedure(example):
    text = (EXAMPLE / "thermometer.metrounc.yaml").read_text(encoding="utf-8")
    example.write("thermometer.metrounc.yaml", text.replace("resolution / 2", "resolution"))
    assert "the procedure itself gives reported = 0.12, not 0.063" in metrounc("lint").output


@pytest.mark.exhaustive
def test_starting_from_a_shipped_procedure(lab):
    assert metrounc("init", "--procedure", "weight").exit_code == 0
    assert "def weight(nominal, correction" in (lab.path / "adapter.py").read_text(encoding="utf-8")
    assert "already exists" in metrounc("init", "--procedure", "weight").output
    assert "Cases: 201." in metrounc("list", "weight").output
    assert "mass.standard  " in metrounc("show", "weight").output
    assert "nominal: " in metrounc("show", "procedure/weight/7").output


@pytest.mark.parametrize("readings", ["100.1 100.1 100.1", "100,1; 100,1; 100,1", "[100.1,100.1,100.1]"])
def test_calculate_prints_the_budget_of_ea_4_02_s9(lab, readings):
    given = ("resolution=0,1", "setting=100", "certificate=20", f"readings={readings}")
    lines = [line.split() for line in metrounc("calculate", "multimeter", *given).output.splitlines()]
    assert ["display", "0", "0.02887", "rectangular", "inf", "1", "0.02887", "95.3", "%"] in lines
    assert ["error.k", "1.64545", "reported"] in lines


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["multimetre"], "Did you mean 'multimeter'?"),
        (["multimeter", "setting=1"], "also needs resolution, certificate, readings"),
        (["multimeter", "--case", "multimeter/ea-4-02-s9", "readings=1"], "error.shown: type_a refuses"),
        (["multimeter", "readings=1,5"], "ambiguous"),
    ],
)
def test_calculate_explains_bad_input(lab, arguments, words):
    result = metrounc("calculate", *arguments)
    assert (result.exit_code, words in result.output) == (2, True)
