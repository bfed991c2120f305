import csv
import io
import subprocess
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.adapters.interface import Context
from pytest_metrounc.adapters.sheets import start
from pytest_metrounc.adapters.sheets.export import TITLE
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.external import program
from tests.support import ROOT, bundled, metrounc

FROZEN = ROOT / "tests" / "frozen" / "sheets"
CASES = {case.id: case for case in read_case_file(FROZEN / "cases.yaml", BUILT_IN).cases}
RIGHT = {
    ("", "name"): "Терези",
    ("", "version"): "2.10",
    ("own/three", "u"): "0.8819171",
    ("own/three", "mean"): "2.333333",
    ("own/three", "dof"): "2",
    ("own/вага", "en"): "0.400000",
    ("own/вага", "satisfactory"): "Yes",
    ("'1-2", "k"): "1.959964",
    ("own/table", "posterior[1][1]"): "0.75000",
    ("own/table", "posterior[1][2]"): "0.25000",
    ("own/table", "posterior[2][1]"): "0.12500",
    ("own/table", "posterior[2][2]"): "0.87500",
    ("own/simulated", "k"): "1.962",
    ("own/simulated", "trials"): "1e6",
    ("'=1+1", "u"): "0.1250000",
    ("own/one-reading", "u"): "Refused: too few readings",
}
PASSES = dict.fromkeys(CASES, "pass")


def export(path, *options):
    arguments = "--cases", FROZEN / "cases.yaml", "--no-bundled", "--refusals", "-o", path
    assert metrounc("sheet", *arguments, *options).exit_code == 0
    return path


def fill(path, answers):
    if path.suffix == ".csv":
        return save(path, [[*row[:5], typed(row, answers)] if row[5:] else row for row in rows_of(path)])
    book = openpyxl.load_workbook(path)
    for row in book.active.iter_rows():
        row[5].value = typed([cell.value or "" for cell in row], answers) or None
    book.save(path)
    return path


def typed(row, answers):
    return answers.get((row[0], row[3]), row[5]) if row[2] in ("answer", "program") else row[5]


def rows_of(path):
    return list(csv.reader(io.StringIO(path.read_text(encoding="utf-8-sig"))))


def save(path, rows, encoding="utf-8-sig", **dialect):
    with path.open("w", encoding=encoding, newline="") as stream:
        csv.writer(stream, **dialect).writerows(rows)
    return path


def opened(path):
    return start(path.name, Context(BUILT_IN, path.parent))


def results(path, cases=CASES):
    adapter = opened(path)
    scope = adapter.scope(cases)
    return {name: check(adapter, case, PROFILES["standard"]) for name, case in cases.items() if name in scope}


def outcomes(path, cases=CASES):
    return {name: result.outcome for name, result in results(path, cases).items()}


@pytest.fixture
def filled(tmp_path):
    return fill(export(tmp_path / "sheet.csv"), RIGHT)


@pytest.mark.parametrize("name", ["filled.csv", "filled.xlsx"])
def test_the_frozen_sheets_open_whole(name):
    identity = opened(FROZEN / name).identity
    assert (identity.name, identity.version, identity.conventions) == ("Терези", "2.10", ("unsigned_en",))
    assert outcomes(FROZEN / name) == PASSES


@pytest.mark.parametrize("name", ["sheet.csv", "sheet.xlsx"])
def test_a_sheet_is_not_run_while_blank_and_passes_once_filled(tmp_path, name):
    path = export(tmp_path / name)
    assert outcomes(path) == dict.fromkeys(CASES, "not run")
    assert "name or version" in opened(path).identity.warnings[0]
    assert outcomes(fill(path, RIGHT)) == PASSES


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", ["all.csv", "all.xlsx"])
def test_every_bundled_case_can_be_exported_and_read_again(tmp_path, name):
    assert metrounc("sheet", "--refusals", "--decimal-comma", "-o", tmp_path / name).exit_code == 0
    assert opened(tmp_path / name).scope(bundled().cases) == set(bundled().cases)


def test_the_export_holds_no_expected_value_and_no_formula(tmp_path):
    path = export(tmp_path / "sheet.csv")
    assert {row[5] for row in rows_of(path) if row[2:3] == ["answer"]} == {""}
    assert not any(figure in path.read_text(encoding="utf-8") for figure in ("0.8819", "1.9599"))
    pieces = {piece for row in rows_of(path) for cell in row for piece in cell.split(",")}
    assert {piece for piece in pieces if piece.startswith(tuple("=+-@"))} == {"-2"}
    rows = list(openpyxl.load_workbook(export(tmp_path / "sheet.xlsx")).active.iter_rows())
    assert {cell.data_type for row in rows for cell in row if cell.value} == {"s"}
    assert {row[5].number_format for row in rows if row[2].value == "answer"} == {"@"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "sheet.csv"], "already exists"),
        (["-o", "sheet.ods"], ".xlsx or .csv"),
        (["-o", "no/sheet.csv"], "cannot be written"),
        (["own/one-reading"], "Add --refusals"),
    ],
)
def test_the_command_refuses_and_overwrites_nothing(filled, monkeypatch, arguments, message):
    monkeypatch.chdir(filled.parent)
    before = filled.read_bytes()
    result = metrounc("sheet", "--cases", FROZEN / "cases.yaml", "--no-bundled", *arguments)
    assert (result.exit_code, message in result.output, filled.read_bytes()) == (2, True, before)


@pytest.mark.parametrize(
    ("case", "name", "text", "outcome"),
    [
        ("own/three", "u", "0.7200823", "fail"),
        ("own/three", "u", "0.88", "error"),
        ("own/three", "u", "0.87", "fail"),
        ("own/three", "u", "8.819171E-01", "pass"),
        ("own/three", "u", "NaN", "fail"),
        ("own/three", "u", "error: it crashed", "error"),
        ("own/three", "dof", "3", "fail"),
        ("own/вага", "en", "0.4", "error"),
        ("own/вага", "en", "0.4 exactly", "pass"),
        ("own/вага", "en", "0.41 exactly", "fail"),
        ("own/вага", "satisfactory", "no", "fail"),
        ("own/table", "posterior[2][1]", "0.25000", "fail"),
        ("own/simulated", "trials", "", "fail"),
        ("own/simulated", "k", "", "not run"),
        ("own/simulated", "k", "Unsupported", "unsupported"),
        ("own/simulated", "k", "refused", "error"),
        ("own/one-reading", "u", "0", "fail"),
    ],
)
def test_an_answer_is_judged_by_what_was_typed(filled, case, name, text, outcome):
    assert outcomes(fill(filled, {(case, name): text})) == PASSES | {case: outcome}


@pytest.mark.parametrize(("conventions", "outcome"), [("", "error"), ("Truncated_dof", "pass")])
def test_whole_degrees_of_freedom_are_exact_only_where_they_are_truncated(lab, conventions, outcome):
    case = "{id: a, operation: type_b_dof, inputs: {relative_uncertainty: 0.3}, expect: {dof: 5.5555556}}"
    own, path = lab.write("own.yaml", f"{{format: 1, cases: [{case}]}}"), lab.path / "sheet.csv"
    metrounc("sheet", "--cases", own, "--no-bundled", "-o", path)
    fill(path, {("", "conventions"): conventions, ("a", "dof"): "5" if conventions else "6"})
    assert outcomes(path, {"a": read_case_file(own, BUILT_IN).cases[0]}) == {"a": outcome}


@pytest.mark.parametrize("text", ["", "unsupported"])
def test_an_output_that_is_left_out_is_recorded_as_not_checked(filled, text):
    assert results(fill(filled, {("own/three", "mean"): text}))["own/three"].not_checked == ("mean",)


@pytest.mark.parametrize(
    ("number_format", "half_unit"), [("General", 0.05), ("0.00000", 5e-6), ("0.00000E+00", 0.05), ("0", 0.05)]
)
def test_a_numeric_cell_has_the_digits_that_it_proves(tmp_path, number_format, half_unit):
    book = openpyxl.load_workbook(path := export(tmp_path / "sheet.xlsx"))
    cell = next(row[5] for row in book.active.iter_rows() if row[3].value == "en")
    cell.value, cell.number_format = 0.4, number_format
    book.save(path)
    assert results(path)["own/вага"].comparisons[0].half_unit == half_unit


@pytest.mark.parametrize(
    ("answers", "message"),
    [
        ({("own/three", "u"): "0.88 V"}, r"sheet.csv:\d+: '0.88 V' is not a number"),
        ({("own/three", "mean"): "2,333"}, "ambiguous"),
        ({("own/three", "u"): "refused"}, "both 'refused' and an answer"),
        ({("own/вага", "satisfactory"): "perhaps"}, "true or false"),
        ({("own/table", "posterior[2][2]"): ""}, "only partly filled"),
        ({("own/simulated", "trials"): "100"}, "10,000 or more"),
        ({("", "conventions"): "truncated"}, "Did you mean 'truncated_dof'"),
    ],
)
def test_a_bad_answer_is_refused_with_its_place(filled, answers, message):
    with pytest.raises(UserError, match=message):
        opened(fill(filled, answers))


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda rows: [row for row in rows if row[:1] != ["own/table"]], "holds 6 of 7 cases"),
        (lambda rows: [row for row in rows if row[3:4] != ["mean"]], "rows were removed"),
        (lambda rows: [row for row in rows if row[3:4] != ["check"]], "rows were removed"),
        (lambda rows: [row for row in rows if row[3:4] != ["format"]], "format is missing"),
        (lambda rows: [row for row in rows if row[3:4] != ["observations[3]"]], "only in the case"),
        (lambda rows: [*rows, rows[-1]], "already stands"),
        (lambda rows: [[*row[:5], "2"] if row[3:4] == ["format"] else row for row in rows], "Upgrade"),
        (lambda rows: [[*row[:5], "1.2345679"] if row[3:4] == ["x1"] else row for row in rows], "was edited"),
        (lambda rows: [[*row[:5], "a"] if row[3:4] == ["model"] else row for row in rows], "was edited"),
        (lambda rows: [[*row[:5], "0", "4"] if row[3:4] == ["en"] else row for row in rows], "split 0,4"),
    ],
)
def test_an_edited_sheet_is_refused(filled, edit, message):
    with pytest.raises(UserError, match=message):
        outcomes(save(filled, edit(rows_of(filled))))


def test_a_sheet_outlives_added_cases_but_not_changed_or_missing_ones(filled):
    three = CASES["own/three"]
    assert outcomes(filled, CASES | {"new": replace(three, id="new")}) == PASSES
    with pytest.raises(UserError, match=r"observations\[3\] is '4', not '5'"):
        outcomes(filled, CASES | {three.id: replace(three, inputs={"observations": [1, 2, 5]})})
    with pytest.raises(UserError, match="made from other cases: 'own/three'"):
        outcomes(filled, {name: case for name, case in CASES.items() if case is not three})


@pytest.mark.parametrize(("encoding", "delimiter"), [("cp1251", ";"), ("cp866", ";"), ("utf-16", "\t")])
def test_a_sheet_may_be_sorted_and_saved_with_decimal_commas(filled, encoding, delimiter):
    rows = rows_of(filled)[len(TITLE) + 1 :]
    body = sorted([*row[:4], "", row[5].replace(".", ",")] for row in rows[1:])
    header = [heading.upper() for heading in rows[0]]
    assert outcomes(save(filled, [header, *body], encoding, delimiter=delimiter)) == PASSES


@pytest.mark.exhaustive
def test_sheets_survive_a_spreadsheet_program(tmp_path):
    def convert(kind, *paths, reading=()):
        options = (
            f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}",
            "--headless",
            "--convert-to",
            kind,
        )
        command = [program("soffice"), *options, *reading, "--outdir", tmp_path / kind[:3], *paths]
        subprocess.run(command, check=True, capture_output=True, timeout=300)
        return [tmp_path / kind[:3] / f"{path.stem}.{kind.partition(':')[0]}" for path in paths]

    saved = convert("xlsx", fill(export(tmp_path / "a.xlsx"), RIGHT))
    saved += convert("xlsx", fill(export(tmp_path / "b.csv"), RIGHT), reading=["--infilter=CSV:44,34,76"])
    text, numbers = convert("csv:Text - txt - csv (StarCalc):59,34,76", *saved)
    assert outcomes(saved[0]) == outcomes(text) == PASSES
    # Opening a CSV file drops trailing zeros, which leaves too few digits and never makes a pass.
    short = dict.fromkeys(("own/вага", "own/table", "=1+1"), "error")
    assert outcomes(saved[1]) == outcomes(numbers) == PASSES | short


def test_a_run_with_a_blank_case_is_incomplete(lab, monkeypatch):
    lab.write("own.metrounc.yaml", (FROZEN / "cases.yaml").read_text(encoding="utf-8"))
    fill(export(lab.path / "my sheet.xlsx"), RIGHT | {("'1-2", "k"): ""})
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8")  # on Windows, a piped Python writes its code page
    result = lab.run("--metrounc=answers:my sheet.xlsx", "--metrounc-no-bundled")
    result.stdout.fnmatch_lines(["Терези 2.10: INCOMPLETE (5 pass, 1 not run;*"])
    assert result.ret == 1


def spliced(name):
    data = (FROZEN / name).read_bytes()
    return st.builds(
        lambda at, cut, new: data[:at] + new + data[at + cut :],
        st.integers(0, len(data)),
        st.integers(0, 9),
        st.binary(max_size=4) | st.text('0123456789.,;"[]e-\n', max_size=6).map(str.encode),
    )


@settings(derandomize=True, database=None, deadline=None, max_examples=250)
@given(st.binary() | spliced("filled.csv") | spliced("filled.xlsx"))
def test_any_bytes_give_a_result_or_our_own_error(tmp_path_factory, data):
    (path := tmp_path_factory.getbasetemp() / "any.csv").write_bytes(data)
    try:
        scope = opened(path).scope(CASES)
    except UserError:
        return
    assert scope == set(CASES)
