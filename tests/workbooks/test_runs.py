"""Whole runs on the example workbook: the verdict, the record, the report, strength and the first draft."""

import json
import os
import runpy
import shutil
import subprocess
import sys

import pytest

from pytest_metrounc.adapters.workbook.opening import open_book
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.coverage import results_not_reached
from pytest_metrounc.workbooks.formulas import parsed, written
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.seeding import seeds
from tests.external import package
from tests.support import ROOT, metrounc
from tests.workbooks.support import graph_of, save

EXAMPLE, METHOD = ROOT / "examples" / "workbook", ROOT / "examples" / "thermometer"
SMALL = """
    format: 1
    procedures:
      doubled:
        draws: 20
        inputs:
          x: {count: [2, 6], range: [1, 9], scatter: [0, 1], step: 0.1}
        steps:
          shown: text(2 * sum(x), 1)
        reports: [shown]
"""


def checked(folder, spec, *arguments):
    """No LibreOffice could be started: the setting names none."""
    command = [sys.executable, "-m", "pytest_metrounc", "check", f"workbook:{spec}", *map(str, arguments)]
    command += ["--metrounc-evidence=evidence", "-p", "no:cacheprovider"]
    environment = os.environ | {"METROUNC_LIBREOFFICE": "nowhere", "PYTHONUTF8": "1"}
    done = subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=600
    )
    assert "Evidence:" in done.stdout, done.stdout + done.stderr
    [run] = (folder / "evidence").iterdir()
    assert metrounc("verify", run).exit_code == 0
    record = json.loads((run / "record.json").read_text(encoding="utf-8"))
    return done, record["workbook"], (run / "report.html").read_text(encoding="utf-8")


@pytest.mark.exhaustive
def test_the_example_passes_at_every_point(tmp_path):
    done, book, report = checked(tmp_path, EXAMPLE / "thermometer.yaml", METHOD, "--metrounc-strength")
    assert done.returncode == 0
    assert [(place["cases"], place["failures"]) for place in book["places"]] == [(201, 0)] * 5
    # Each point has 13 formulas in the budget and 4 on the certificate, of which 2 are mapped. One is shared.
    assert (book["formulas"], book["checked"], book["not_reached"]) == (5 * 17 + 1, 5 * 15 + 1, 10)
    assert (book["stored"]["compared"], book["stored"]["differing"]) == (76, 0)
    sheet = {"name": "Certificate", "inputs": "", "checked": "B4:C8", "not_checked": "A4:A8 D4:D8"}
    assert book["sheets"][-1] == sheet | {"first_wrong": ""}
    strength = book["strength"]
    assert 0.9 * strength["seeded"] < strength["caught"] == strength["seeded"] - len(strength["survivors"])
    assert f"would catch {strength['caught']} of {strength['seeded']} faults" in report
    assert "76 (88 %) lie behind" in report.partition("What was checked")[0]
    assert "Maps of the sheets Data, Budget, Certificate" in report
    assert "100 %" in done.stdout
    assert "has cells for 5" in " ".join(done.stdout.split())


def test_the_faulty_copy_fails_at_its_cell(tmp_path):
    done, book, report = checked(
        tmp_path, EXAMPLE / "thermometer-faulty.yaml", METHOD, "--metrounc-select=*/1?"
    )
    assert done.returncode == 1
    assert [place["name"] for place in book["places"] if place["failures"]] == ["point 5"]
    assert "The first wrong cell is Budget!C9." in done.stdout
    assert "Budget!C9 (=STDEV(Data!B23:F23)/SQRT(COUNT(Data!B27:F27)))" in report
    assert "wrong from C9" in report


@pytest.mark.exhaustive
def test_strength_counts_the_same_on_several_processors(lab):
    """Its survivors are plain to see: C1 is never above 1000, and the limit in B1 is never reached."""
    package("xdist")
    cells = {"B1": "=MIN(SUM(A1:A4),500)", "C1": "=2*B1"}
    save(lab.path / "book.xlsx", cells, adjust=lambda book: setattr(book["S"]["C1"], "number_format", "0.0"))
    lab.write("doubled.metrounc.yaml", SMALL)
    place = '{inputs: {x: {cells: "A1:A4", full: true}}, outputs: {shown: C1}}'
    lab.write(
        "map.yaml", f"format: 1\nworkbook: book.xlsx\nengine: embedded\noperations:\n  doubled: {place}"
    )
    done, book, _ = checked(lab.path, "map.yaml", "--metrounc-strength", "-n2")
    assert done.returncode == 0
    survivors = [(each["cell"], each["seeded"], each["changed"]) for each in book["strength"]["survivors"]]
    assert (book["strength"]["seeded"], survivors) == (8, [("S!B1", "=MIN(SUM(A1:A4),550)", False)])


@pytest.mark.exhaustive
def test_a_reference_to_another_point_is_not_taken_for_a_wrong_constant(lab):
    cells = {f"C{row}": f'=B{row}*IF(A{min(row, 2)}="A",2,3)' for row in (1, 2, 3)}
    save(lab.path / "book.xlsx", cells)
    inputs = "{kind: {choices: [A, B]}, x: {range: [1, 9], step: 0.1}}"
    method = f"""{{inputs: {inputs}, steps: {{y: 'x * if(kind == "A", 2, 3)'}}, reports: [y], draws: 20}}"""
    lab.write("p.metrounc.yaml", f"format: 1\nprocedures:\n  p: {method}")
    place = "{repeat: {count: 3, rows: 1}, inputs: {kind: A1, x: B1}, outputs: {y: C1}}"
    lab.write("map.yaml", f"format: 1\nworkbook: book.xlsx\nengine: embedded\noperations:\n  p: {place}")
    done, _, _ = checked(lab.path, "map.yaml")
    assert "p: The results of point 3 use S!A2, which is an input of point 2.\n" in done.stdout
    assert done.stdout.count("\n  The results of point 3 use S!A2") == 1
    assert "Likely cause" not in done.stdout


def test_figures_come_before_prose_among_the_results_not_reached():
    cells = {"A1": 1, "B1": '="Item "&A1', "B2": "=TEXT(B3,0)", "B3": "=A1*2"}
    graph = graph_of(cells, stored={"B1": "Item 1", "B2": "2"})
    assert [cell.address for cell in results_not_reached(graph, [], [Cell("S", 1, 1)])] == ["B2", "B1"]


def test_each_kind_of_fault_is_seeded():
    at = Cell("S", 9, 3)
    found = seeds(parsed('IF(B9="","",STDEV(A1:A5)/2.5*D9)', *at[1:]), at, 0.25)
    assert {seed.kind: written(seed.tree, at).removeprefix('IF(B9="","",') for seed in found} == {
        "operator": "STDEV(A1:A5)/2.5/D9)",
        "like function": "STDEVP(A1:A5)/2.5*D9)",
        "shortened range": "STDEV(A1:A4)/2.5*D9)",
        "constant": "STDEV(A1:A5)/2.75*D9)",
        "shifted reference": "STDEV(A1:A5)/2.5*D10)",
        "typed value": "0.25",
    }


@pytest.mark.parametrize("name", ["thermometer.xlsx", "thermometer-faulty.xlsx"])
def test_the_examples_are_what_their_script_builds(tmp_path, name):
    def content(path):
        graph = Graph(open_book(path).book)
        texts = {
            cell: graph.text(cell).replace("TRUE()", "TRUE").replace("2,1)", "2,TRUE)")
            for cell in graph.book.formulas
        }
        return graph.book.typed, texts

    script = runpy.run_path(str(EXAMPLE / "build_thermometer.py"))
    script["build"](tmp_path / name, script["SLIP"] if "faulty" in name else {})
    assert content(tmp_path / name) == content(EXAMPLE / name)
    assert metrounc("inspect", EXAMPLE / name).output.count("Budget!C9") == ("faulty" in name)


@pytest.mark.parametrize("name", ["thermometer.xlsx", "thermometer-faulty.xlsx"])
def test_the_draft_finds_the_inputs_and_the_points(tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    shutil.copy(EXAMPLE / name, "book.xlsx")
    arguments = "init", "cp07", "--workbook", "book.xlsx", "--result", "Certificate!C4"
    assert "Inputs: 5. Points: 5." in metrounc(*arguments).output
    drafted = (tmp_path / "map.yaml").read_text(encoding="utf-8")
    assert 'rows: {"Certificate": 1, "Data": 4}' in drafted
    assert "resolution: Data!$B$3\n" in drafted
    assert "indication: Data!B11:F11\n" in drafted
    method = (tmp_path / "cp07.metrounc.yaml").read_text(encoding="utf-8")
    assert "reference: {count: 5, range: [-9.991, 140.053]" in method
    assert metrounc("lint").exit_code == 1  # until its steps are written
    (tmp_path / "cp07.metrounc.yaml").write_text(
        method.replace("u:  #", "u: mean(reference) #"), encoding="utf-8"
    )
    assert metrounc("lint").exit_code == 0
    assert "already exists" in metrounc(*arguments).output


@pytest.mark.parametrize(
    ("result", "message"),
    [
        ("C4", "Write it as"),
        ("Budgit!H5", "Did you mean 'Budget'"),
        ("Data!B3", "no formula"),
        ("Data!B3:B4", "one cell"),
    ],
)
def test_a_bad_result_cell_writes_nothing(tmp_path, monkeypatch, result, message):
    monkeypatch.chdir(tmp_path)
    assert message in metrounc("init", "--workbook", EXAMPLE / "thermometer.xlsx", "--result", result).output
    assert not list(tmp_path.iterdir())


def test_the_frozen_record_of_a_workbook_verifies_and_renders(tmp_path):
    record = ROOT / "tests" / "frozen" / "workbook" / "record.json"
    assert metrounc("verify", record).exit_code == 0
    assert metrounc("report", record, "--output", tmp_path / "report.html").exit_code == 0
    assert "=MIN(SUM(A1:A4),550)" in (tmp_path / "report.html").read_text(encoding="utf-8")
