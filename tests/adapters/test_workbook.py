"""Workbooks in both engines. LibreOffice takes seconds to start, so tests share one where they can."""

import ast
import math
import os
import runpy
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.external_link import external

from pytest_metrounc.adapters.interface import Context, Question
from pytest_metrounc.adapters.workbook import finding, office, start
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.external import require
from tests.support import ROOT
from tests.topics.speed import whole
from tests.workbooks.support import save

FROZEN = ROOT / "tests" / "frozen" / "workbook"
EXAMPLE = ROOT / "examples" / "workbook"
NORMAL, RECTANGULAR = {"distribution": "normal", "u": 3}, {"distribution": "rectangular", "half_width": 3}
ONE_CELL = "format: 1\nworkbook: %s\noperations:\n  type_b_dof:\n"
ONE_CELL += "    {inputs: {relative_uncertainty: A1}, outputs: {dof: B1}}\n"
GOOD_FITS = ("very-good-fit", "better-fit", "very-good-fit-falling", "very-good-fit-long")  # its STEYX
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="processes are listed through /proc")


@pytest.fixture(scope="module")
def soffice():
    with suppress(UserError):
        finding.find_python(program := finding.find_office())
        return program
    return require(None, "LibreOffice with its uno module")


@pytest.fixture(scope="module", params=["LibreOffice", "formualizer"])
def frozen(request):
    """The map names no engine, so it gets the embedded one only where there is no LibreOffice."""
    with pytest.MonkeyPatch.context() as patch:
        if request.param == "LibreOffice":
            request.getfixturevalue("soffice")
        else:
            patch.setattr("pytest_metrounc.adapters.workbook.adapter.installed", lambda: None)
        adapter = opened(FROZEN / "map.yaml")
    with closing(adapter):
        assert adapter.engine.name == request.param
        yield adapter


def opened(path, timeout=60):
    return start(path.name, Context(BUILT_IN, path.parent, timeout))


def ask(adapter, operation, /, **inputs):
    return adapter.ask(Question("case", BUILT_IN[operation], inputs))


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def processes_within(folder):
    found = []
    for process in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            if f"TMPDIR={folder}/metrounc-".encode() in (process / "environ").read_bytes():
                found.append(int(process.name))
    return found


def test_the_frozen_map_opens_whole(frozen):
    identity = frozen.identity
    assert (identity.name, identity.version, identity.conventions) == ("Frozen", "1.10", ("unsigned_en",))
    assert identity.files == (FROZEN / "map.yaml", FROZEN / "book.xlsx")
    assert len(identity.operations) == 11
    assert ", not Excel, did the calculation" in identity.notes[0]
    assert identity.warnings == ()


# The workbook is in manual calculation mode, holds old inputs, and has a protected sheet and merged cells.
@pytest.mark.parametrize(
    ("operation", "inputs", "outputs"),
    [
        ("type_a", {"observations": [1, 3]}, {"u": 1, "mean": 2, "s": math.sqrt(2)}),
        ("k_student", {"dof": 1, "p": 0.95}, {"k": math.tan(0.475 * math.pi)}),
        ("k_student", {"dof": math.inf, "p": 0.95}, {"k": 1.959963984540054}),
        ("type_b_dof", {"relative_uncertainty": 0.25}, {"dof": 8}),
        ("type_b_dof", {"relative_uncertainty": 0}, {"dof": math.inf}),
        ("effective_dof", {"u": [1, 1], "dof": [4, 4]}, {"dof": 8}),
        ("effective_dof", {"u": [1, 1], "dof": [4, 4], "sensitivities": [1, 0]}, {"dof": 4}),
        ("effective_dof", {"u": [1, 1], "dof": [math.inf] * 2}, {"dof": math.inf}),
        ("z_score", {"x": 3, "assigned": 1, "sigma": 2}, {"z": 1, "satisfactory": True}),
        ("z_score", {"x": 9, "assigned": 1, "sigma": 2}, {"z": 4, "satisfactory": False}),
        ("conformance_probability", {"value": 0, "u": 1, "upper": 0}, {"probability": 0.5}),
        ("conformance_probability", {"value": 9, "u": 1, "lower": 9}, {"probability": 0.5}),
        ("propagate", {"model": "=1+1+1", "inputs": {"a": NORMAL}}, {"u": 6}),
        ("propagate", {"model": "1e3", "inputs": {"a": NORMAL}}, {"u": 3}),
        ("coverage_factor", {"components": [NORMAL, RECTANGULAR], "p": 0.95}, {"u_c": math.sqrt(12)}),
    ],
)
def test_inputs_and_outputs_of_every_form(frozen, operation, inputs, outputs):
    assert ask(frozen, operation, **inputs).outputs == pytest.approx(outputs, rel=1e-12)


def test_lists_and_tables_are_read_as_far_as_they_are_filled(frozen):
    assert ask(frozen, "expert_deviation", scores=[[1, 2, 3], [4, 5]]).outputs == {"deviations": [6, 9]}
    reply = ask(frozen, "ordinal_calibrate", prior=[[1, 2], [3, 4]], likelihood=[[2, 2], [3, 3]])
    assert reply.outputs == {"posterior": [[2, 4], [9, 12]], "modes_agree": True}


def test_nothing_is_left_from_another_case_or_operation(frozen):
    assert ask(frozen, "type_a", observations=[1, 2, 3, 4, 5]).outputs["mean"] == 3
    assert ask(frozen, "type_a", observations=[1, 2]).outputs["mean"] == 1.5
    assert ask(frozen, "sample_kurtosis", observations=[10]).outputs == {"kurtosis": 10}


@pytest.mark.parametrize(
    ("operation", "inputs", "status", "message"),
    [
        ("type_a", {"observations": [1] * 6}, "unsupported", "does not fit its 5 × 1 cells"),
        ("expert_deviation", {"scores": [[1]] * 4}, "unsupported", "does not fit"),
        ("effective_dof", {"u": [1], "dof": [4]}, "unsupported", "does not fill"),
        ("k_student", {"dof": 4, "p": 0.99}, "unsupported", "p fixed at 0.95"),
        ("propagate", {"model": "a", "inputs": {"a": {"distribution": "student_t"}}}, "unsupported", "fixed"),
        ("coverage_factor", {"components": [NORMAL | {"dof": 3}], "p": 0.9}, "unsupported", "components.dof"),
        (
            "coverage_factor",
            {"components": [{"distribution": "arcsine"}], "p": 0.9},
            "unsupported",
            "no text",
        ),
        ("type_a", {"observations": [1]}, "error", "u: Lab's data!D1 shows the error #DIV/0!"),
        ("type_a", {"observations": []}, "refused", "No readings"),
        ("expert_deviation", {"scores": []}, "error", "Tables!A4 is empty"),
    ],
)
def test_what_gives_no_answer_says_why(frozen, operation, inputs, status, message):
    reply = ask(frozen, operation, **inputs)
    assert (reply.status, reply.outputs) == (status, {})
    assert message in reply.message


@pytest.mark.parametrize(
    ("operation", "inputs", "output", "cause"),
    [
        ("type_a", {"observations": [0, 1]}, "s", "D3 holds the text 'n/a'"),
        ("type_a", {"observations": [-1, 1]}, "s", "D3 is empty"),
        ("z_score", {"x": 99, "assigned": 1, "sigma": 2}, "satisfactory", "E5 shows 'Eh?'"),
    ],
)
def test_a_further_output_with_no_value_is_neither_zero_nor_left_out(
    frozen, operation, inputs, output, cause
):
    reply = ask(frozen, operation, **inputs)
    assert reply.outputs[output] is None
    assert cause in reply.detail


BAD_CELLS = {
    ("A!B1", "A!C1", "A!B1"): "A!B1 holds a formula",
    ("A!A1:B2", "A!C1", "A!B1"): "A!B1 holds a formula",
    ("A!A1", "A!C1", "A!A2"): "A!A2 holds no formula",
    ("A!A1", "A!C1", "A!D1"): "A!D1 holds no formula",
    ("A!A1", "A!C1", "A!Z9"): "A!Z9 holds no formula",
    ("A!A1", "A!C1", "A!B1:B2"): "one value, but the range has 2",
    ("A!A1:A5", "A!C1", "A!B1"): "A!A5 is hidden within merged cells",
    ("A!A5", "A!C1", "A!B1"): "A!A5 is hidden within merged cells",
    ("A!C1:C3", "A!C3:C5", "A!B1"): "dof shares cells with u",
    ("A!C1:C200000", "A!A1", "A!B1"): "over the limit",
    ("A!A1", "A!C1", "A!A1"): "A!A1 holds no formula",
    ("Loked!A1", "A!C1", "A!B1"): "Did you mean 'Locked'",
    ("readings", "A!C1", "A!B1"): "no defined name 'readings'",
    ("A1", "A!C1", "A!B1"): "several sheets",
    ("A!A9999999", "A!C1", "A!B1"): "not one block of cells",
}


@pytest.mark.parametrize("cells", BAD_CELLS, ids=" ".join)
def test_cells_that_could_give_a_false_result_are_refused(tmp_path, cells):
    book = openpyxl.Workbook()
    sheet, sheet.title = book.active, "A"
    sheet["A2"], sheet["B1"] = 5, "=A1"
    sheet.merge_cells("A4:A5")
    book.create_sheet("Locked")
    book.save(tmp_path / "bad.xlsx")
    text = "{format: 1, workbook: bad.xlsx, operations: {effective_dof: "
    text += "{inputs: {u: '%s', dof: '%s'}, outputs: {dof: '%s'}}}}"
    with pytest.raises(UserError, match=BAD_CELLS[cells]):
        opened(write(tmp_path / "map.yaml", text % cells))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format: 1", "format: 2", "map.yaml:1: this release reads format 1"),
        ("book.xlsx", "other.xlsx", "map.yaml:2: there is no file"),
        ("book.xlsx", "map.yaml", "must be .xlsx"),
        ("book.xlsx", "text.xlsx", "is not a workbook"),
        ("type_b_dof", "type_b_dog", "Did you mean 'type_b_dof'"),
        ("{relative_uncertainty: A1}", "{}", "lacks 'relative_uncertainty'"),
        ("{dof: B1}", "{}", "no output is mapped"),
        ("B1", "{cells: B1, texts: {a: b}}", "'texts' is not a key"),
        ("B1", "{cells: B1, factor: 0}", "factor must be"),
        ("A1", "{cells: A1, fixed: 1}", "is fixed"),
        ("A1", "A1+A2", "is not a cell"),
        ("format: 1", "format: 1\ninfinity: 1e99x", "not a number"),
        ("format: 1", "format: 1\nconventions: [truncated]", "not a convention"),
    ],
)
def test_a_bad_map_is_refused_before_anything_starts(tmp_path, old, new, message):
    write(tmp_path / "book.xlsx", "")
    write(tmp_path / "text.xlsx", "1,2")
    with pytest.raises(UserError, match=message):
        opened(write(tmp_path / "map.yaml", (ONE_CELL % "book.xlsx").replace(old, new)))


# A spreadsheet with a stored result that is wrong, and a macro as a function.
FLAT = """<?xml version="1.0"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:ooo="http://openoffice.org/2004/office"
 xmlns:script="urn:oasis:names:tc:opendocument:xmlns:script:1.0"
 xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"
 office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:scripts><office:script script:language="ooo:Basic"><ooo:libraries>
<ooo:library-embedded ooo:name="Standard"><ooo:module ooo:name="Module1"><ooo:source-code>Function EIGHT()
EIGHT = 8
End Function</ooo:source-code></ooo:module>
</ooo:library-embedded></ooo:libraries></office:script></office:scripts>
<office:body><office:spreadsheet><table:table table:name="A"><table:table-row>
<table:table-cell office:value-type="float" office:value="0.25"/>
<table:table-cell table:formula="of:=IF([.A1]=1;[.C1];0.5/[.A1]^2)"
 office:value-type="float" office:value="7"/>
<table:table-cell table:formula="of:=EIGHT()" office:value-type="float" office:value="8"/>
</table:table-row></table:table></office:spreadsheet></office:body></office:document>
"""


@pytest.mark.parametrize("suffix", ["xlsm", "ods", "xls"])
@pytest.mark.exhaustive
def test_other_formats_are_recalculated_with_macros_off_and_left_unmodified(soffice, tmp_path, suffix):
    folder = tmp_path / "мої файли"
    options = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to", suffix
    command = [soffice, *options, "--outdir", folder, write(tmp_path / "book.fods", FLAT)]
    subprocess.run(command, check=True, capture_output=True, timeout=300)
    book = folder / f"book.{suffix}"
    before = book.read_bytes(), book.stat().st_mtime_ns
    with closing(opened(write(folder / "map.yaml", ONE_CELL % book.name))) as adapter:
        assert ask(adapter, "type_b_dof", relative_uncertainty=0.25).outputs == {"dof": 8}
        assert ask(adapter, "type_b_dof", relative_uncertainty=0.5).outputs == {"dof": 2}
        assert "began in A!C1" in ask(adapter, "type_b_dof", relative_uncertainty=1).message
        assert "stands for infinity" in ask(adapter, "type_b_dof", relative_uncertainty=math.inf).message
        assert sorted(path.name for path in folder.iterdir()) == [book.name, "map.yaml"]
    assert (book.read_bytes(), book.stat().st_mtime_ns) == before


@pytest.mark.parametrize("engine", [whole("libreoffice", slow=True), "embedded"])
def test_a_link_to_another_file_is_not_followed(soffice, tmp_path, engine):
    other, book = openpyxl.Workbook(), openpyxl.Workbook()
    other.active["A1"] = 9
    other.save(tmp_path / "other.xlsx")
    stored = external.ExternalSheetData(
        0, row=[external.ExternalRow(1, [external.ExternalCell("A1", v="8")])]
    )
    link = external.ExternalLink(
        external.ExternalBook(
            external.ExternalSheetNames(["Sheet"]), (), external.ExternalSheetDataSet([stored]), "rId1"
        )
    )
    target = (tmp_path / "other.xlsx").as_uri()
    link.file_link = Relationship(type="externalLinkPath", Target=target, TargetMode="External")
    book._external_links.append(link)
    book.active["B1"], book.calculation.iterate = "=A1*[1]Sheet!A1", True
    book.save(tmp_path / "book.xlsx")
    with closing(
        opened(write(tmp_path / "map.yaml", ONE_CELL % "book.xlsx" + f"engine: {engine}"))
    ) as adapter:
        assert ask(adapter, "type_b_dof", relative_uncertainty=2).outputs == {"dof": 16}
        links, iterates = adapter.identity.warnings
    assert "links to other files" in links
    assert "circular references" in iterates


@linux_only
@pytest.mark.exhaustive
def test_a_hang_costs_one_case_and_leaves_nothing(soffice, tmp_path, monkeypatch, request):
    request.addfinalizer(partial(os.umask, os.umask(0o002)))  # the pipes must be private all the same
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with closing(opened(FROZEN / "map.yaml", timeout=2)) as adapter:
        sockets = Path("/proc/net/unix").read_text(encoding="utf-8").splitlines()
        ours = processes_within(tmp_path)
        held = {
            os.path.realpath(link).rpartition(":")[2]
            for pid in ours
            for link in Path(f"/proc/{pid}/fd").iterdir()
        }
        pipes = {
            line.split()[-1] for line in sockets if "OSL_PIPE" in line and f"[{line.split()[6]}]" in held
        }
        assert len(pipes) == 2
        assert not any(Path(pipe).stat().st_mode & 0o077 for pipe in pipes)
        for pid in ours:
            os.kill(pid, signal.SIGSTOP)
        assert "LibreOffice gave no answer within 2 s" in ask(adapter, "type_a", observations=[1, 3]).message
        assert ask(adapter, "type_a", observations=[1, 3]).outputs["mean"] == 2
    assert (processes_within(tmp_path), list(tmp_path.iterdir())) == ([], [])
    assert not any(Path(pipe).exists() for pipe in pipes)


@linux_only
def test_ctrl_c_leaves_no_process_and_no_folder(soffice, tmp_path):
    command = [sys.executable, "-m", "pytest_metrounc", "check", f"workbook:{EXAMPLE / 'map.yaml'}"]
    (temporary := tmp_path / "temporary").mkdir()
    with subprocess.Popen(
        command,
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(temporary)},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        while len(processes_within(temporary)) < 3:
            assert run.poll() is None
            time.sleep(0.05)
        run.send_signal(signal.SIGINT)
    assert run.returncode != 0
    assert (processes_within(temporary), list(temporary.iterdir())) == ([], [])


@pytest.mark.exhaustive
def test_a_run_finds_tinv_at_1e99_degrees_of_freedom(soffice, lab):
    result = lab.run(f"--metrounc=workbook:{EXAMPLE / 'map.yaml'}", "--metrounc-select=designed/*", "-v")
    failed = {line.split()[1].partition("::")[2] for line in result.outlines if line.startswith("FAILED")}
    assert "designed/k-student/limit/dof-1e99" in failed
    assert all(name.startswith("designed/k-student/") or name.endswith(GOOD_FITS) for name in failed)
    result.stdout.fnmatch_lines(["*LibreOffice *, not Excel, did the calculation*"])


def test_the_example_is_what_its_script_builds(tmp_path):
    def cells(path):
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}

    runpy.run_path(str(EXAMPLE / "build.py"))["build"](tmp_path / "built.xlsx")
    assert cells(tmp_path / "built.xlsx") == cells(EXAMPLE / "uncertainty.xlsx")


def test_the_bridge_is_python_3_8_with_only_uno():
    tree = ast.parse(office._BRIDGE.read_text(encoding="utf-8"), feature_version=(3, 8))
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.Import | ast.ImportFrom)]
    modules = {getattr(node, "module", None) or node.names[0].name for node in imports}
    assert {name.partition(".")[0] for name in modules} - sys.stdlib_module_names == {"uno"}


def test_libreoffice_is_found_by_a_setting_or_in_an_install_folder(tmp_path, monkeypatch):
    program = tmp_path / "LibreOffice" / "program" / "soffice.exe"
    program.parent.mkdir(parents=True)
    shutil.copy(sys.executable, program)
    monkeypatch.delenv("METROUNC_LIBREOFFICE", raising=False)
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("PROGRAMFILES", str(tmp_path))
    assert finding.find_office() == program
    monkeypatch.delenv("PROGRAMFILES")
    for setting in (program, *program.parents[:2]):
        monkeypatch.setenv("METROUNC_LIBREOFFICE", str(setting))
        assert finding.find_office() == program
    for name in ("METROUNC_LIBREOFFICE", "METROUNC_LIBREOFFICE_PYTHON"):
        monkeypatch.setenv(name, str(tmp_path / "nothing"))
    with pytest.raises(UserError, match="where there is no LibreOffice"):
        finding.find_office()
    with pytest.raises(UserError, match="python3-uno"):
        finding.find_python(program)


def test_on_macos_the_application_goes_before_a_wrapper_on_the_path(tmp_path, monkeypatch):
    program, wrapper = tmp_path / "LibreOffice.app/Contents/MacOS/soffice", tmp_path / "bin" / "soffice"
    for path in (program, wrapper):
        path.parent.mkdir(parents=True)
        shutil.copy(sys.executable, path.with_suffix(".exe"))
    monkeypatch.delenv("METROUNC_LIBREOFFICE", raising=False)
    monkeypatch.setenv("PATH", str(wrapper.parent))
    monkeypatch.setattr(finding, "_install_folders", lambda: [program.parents[2]])
    monkeypatch.setattr(finding, "sys", SimpleNamespace(platform="darwin"))
    assert finding.find_office() == program.with_suffix(".exe")


def test_a_libreoffice_whose_python_does_not_start_counts_as_absent(monkeypatch):
    for name in ("METROUNC_LIBREOFFICE", "METROUNC_LIBREOFFICE_PYTHON"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(finding, "_has_uno", lambda python: False)
    assert finding.installed() is None


@pytest.mark.parametrize("engine", [whole("libreoffice", slow=True), "embedded"])
def test_a_protected_workbook_runs_and_indirect_stays_within_it(soffice, tmp_path, engine):
    """The other file would give 9. The server is our own, and must hear nothing."""
    save(tmp_path / "other.xlsx", {"K!A1": 9})
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}"
        outside = [
            f"""INDIRECT("'{tmp_path.as_posix()}/[other.xlsx]K'!A1")""",
            f"""INDIRECT("'{tmp_path.as_uri()}/other.xlsx'#$K.A1",TRUE)""",
            f"""INDIRECT("'{url}/"&"[other.xlsx]K'!A1")""",
            f'_xlfn.WEBSERVICE("{url}/")',
        ]
        cells = {f"C{row}": "=" + text for row, text in enumerate(outside, 2)}
        cells |= {"B1": """=IF(A1=1,INDIRECT("'My #1'!A"&ROUND(A1,0)),INDEX(C1:C5,A1))""", "My #1!A1": 7}
        changes = {"<workbookPr": '<fileSharing readOnlyRecommended="1"/><workbookPr'}
        save(tmp_path / "book.xlsx", cells, changes=changes, protected=True)
        text = ONE_CELL.replace("A1", "S!A1").replace("B1", "S!B1") % "book.xlsx" + f"engine: {engine}"
        with closing(opened(write(tmp_path / "map.yaml", text))) as adapter:
            inside, *others = (ask(adapter, "type_b_dof", relative_uncertainty=n) for n in range(1, 6))
        assert not select.select([server], [], [], 0)[0]
    assert inside.outputs == {"dof": 7}
    assert [reply.status for reply in others] == ["error"] * 4
    assert "INDIRECT may name only cells of this file" in others[0].message


def test_an_old_workbook_with_indirect_is_refused(soffice, tmp_path):
    save(tmp_path / "book.xlsx", {"A2": "A1", "B1": "=INDIRECT(A2)"})
    options = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to", "xls"
    subprocess.run(
        [soffice, *options, "book.xlsx"], cwd=tmp_path, check=True, capture_output=True, timeout=300
    )
    with pytest.raises(UserError, match="INDIRECT, which could read other files"):
        opened(write(tmp_path / "map.yaml", ONE_CELL % "book.xls"))
