import datetime
import io
import json
import re
import tracemalloc
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.cases import columns
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.files.nodes import Problem
from pytest_metrounc.files.yaml_tree import parse_yaml
from pytest_metrounc.topics import BUILT_IN


def read(folder, data, column="Torque", **keys):
    (folder / "data file").write_bytes(data.encode() if isinstance(data, str) else data)
    columns._column.cache_clear()
    columns._file.cache_clear()
    node = parse_yaml(json.dumps({"file": "data file", "column": column} | keys, ensure_ascii=False))
    return columns.read_column(node, folder)[1]


def xlsx(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def patched(data, *replacements):
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            part = old.read(name)
            for before, after in replacements:
                part = part.replace(before, after)
            new.writestr(name, part)
    return stream.getvalue()


PLAIN = "n,Torque\n1,10.5\n2,-1.234\n3,7\n"
BOOK = xlsx(
    March=[["Bench 2"], [], ["n", "torque"], [1, 10.5], [], [2, -1.234], [3, "7"], [4]], Notes=[["x"]]
)
FORMULA = xlsx(A=[["Torque"], [1], ["=1+1"]])


@pytest.mark.parametrize(
    "data",
    [
        PLAIN,
        *(PLAIN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        PLAIN.replace(",", "\t"),
        PLAIN.replace(",", ";"),
        PLAIN.replace(",", ", "),
        PLAIN.replace(",", ";").replace(".", ","),
        "sep=|\n" + PLAIN.replace(",", "|"),
        'Torque, bench 2, "March" run\n\n' + PLAIN.replace(",", ";").replace("\n", "\n;\n"),
        "Torque\n" + PLAIN.upper(),
        "Torque\n10,5\n−1,234\n7",
        'n,Torque\n1,"10,5"\n2,"-1,234"\n3,7\n4,\n',
        "n;Torque;µm\n1;1,05E+01\n2;–1,234\n3;7\n".encode("cp1252"),
        BOOK,
        patched(BOOK, (b'ref="A1:B8"', b'ref="A1:B4"')),
    ],
    ids=lambda data: ascii(data)[:30],
)
def test_every_way_of_saving_gives_the_same_readings(tmp_path, data):
    readings = read(tmp_path, data)
    assert readings == [10.5, -1.234, 7]
    assert isinstance(readings[2], int)


@pytest.mark.parametrize(
    ("heading", "page"), [("Маса, г", "cp1251"), ("Délka ř", "cp1250"), ("Größe", "cp1252")]
)
def test_the_heading_tells_the_code_page(tmp_path, heading, page):
    assert read(tmp_path, f"n;{heading}\n1;10,123\n".encode(page), heading) == [10.123]


def test_letter_case_tells_two_columns_apart(tmp_path):
    assert read(tmp_path, "u,U\n1,2\n", "U") == [2]


def test_a_sheet_is_chosen_by_name(tmp_path):
    assert read(tmp_path, xlsx(A=[["Torque"], [1]], B=[["Torque"], [2]]), sheet="b") == [2]


def test_a_formula_gives_the_value_that_a_spreadsheet_stored(tmp_path):
    stored = patched(FORMULA, (b"<v />", b"<v>2</v>"), (b"<v></v>", b"<v>2</v>"))
    with pytest.raises(Problem, match="no stored value"):
        read(tmp_path, stored)
    assert read(tmp_path, patched(stored, (b'fullCalcOnLoad="1"', b""))) == [1, 2]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("n;Torque\n1;0,5\n2;1.234\n", r"file:3: column 'Torque': '1.234' is ambiguous"),
        ("n;Torque\n0,5;998\n1,5;1.002\n", "decimal commas"),
        ("n;Torque\n1;998\n2;1.002\n", "decimal commas"),
        ('n,Torque\n1,"1,234"\n', "ambiguous"),
        ("Torque\n1,234\n", "ambiguous"),
        ("n;Torque\n1;1.234,5\n", "not a number"),
        ("n,Torque\n1,10,5\n", "file:2: .* split 10,5"),
        ("Torque,n,note\n10,5,1,\n", "decimal comma may have split"),
        ("Torque, Nm\n10,5\n11,5\n", "commas are ambiguous"),
        ("Torque,Nm;t\n10,5;20\n", "commas are ambiguous"),
        ("n;Torque\n-;Nm\n1;2\n", "row of units"),
        ("n;Torque\n1;2;3\n", "more cells than the header"),
        ("n,Torque\n1,1\n2,\n3,3\n", "file:3: .* Fill the gap"),
        ("n,Torque\n1,1\n2,3\n\nMean:,2\n", "seems to be no reading"),
        ('Torque,note\n1,"open\n2,\n', "quotation mark"),
        ("Torque,Torque\n1,2\n", "2 columns are headed"),
        ("n;Torgue\n1;2\n", "Did you mean 'Torgue'"),
        ("n,Torque\n", "no number stands below"),
        ("", "Put a row of headings"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (BOOK[:500], "damaged"),
        (xlsx(A=[["Torque"], [datetime.date(2024, 5, 1)]]), "sheet 'A', row 2: .* is a date"),
        (xlsx(A=[["Torque"], ["#DIV/0!"]]), "holds the error"),
        (xlsx(A=[["Torque"], [1], [True]]), "not a number"),
        (xlsx(A=[["Torque"], [1]], B=[["Torque"], [2]]), "several sheets"),
        (patched(FORMULA, (b'fullCalcOnLoad="1"', b"")), "formula with no stored value"),
    ],
    ids=lambda data: ascii(data)[:30],
)
def test_what_could_be_misread_is_refused_with_its_cause(tmp_path, data, message):
    with pytest.raises(Problem, match=message):
        read(tmp_path, data)


@pytest.mark.parametrize(
    "reading", ["10.1", "1.01e1", "1,01E+01", ".5", "–3", "＋3", "inf", "1 000", "1.01D+01", "10.1 Nm"]
)
def test_no_reading_vanishes_above_a_repeated_header(tmp_path, reading):
    with pytest.raises(Problem, match="not a number"):
        read(tmp_path, f"Run;Torque\na;{reading}\nRun;Torque\nb;2\n")


def test_no_small_reading_vanishes_above_a_repeated_header_in_a_workbook(tmp_path):
    with pytest.raises(Problem, match="not a number"):
        read(tmp_path, xlsx(A=[["Torque"], [1e-7], ["Torque"], [2e-7]]))


@pytest.mark.parametrize("first", ["1", "Run 1", ""])
@pytest.mark.parametrize(
    "label", ["Mean (Nm)", "Std. dev. (Nm)", "Max", "Min [Nm]", "Mean, Nm", "Arithmetic mean", "s =", "СКВ"]
)
def test_a_summary_row_is_refused_by_its_label(tmp_path, first, label):
    with pytest.raises(Problem, match=re.escape(f"file:4: column 'Torque': the row '{label}' seems")):
        read(tmp_path, f"n;Torque\n{first};1\n;3\n{label};2\n")


@pytest.mark.parametrize(
    "data", ["N,Torque,Note\n1,10,1\n", "T,Torque,Remarks\n20,10,1\n", "N,Torque,Who\n1,10,1\n2,11\n"]
)
def test_decimals_that_spill_into_the_next_column_are_refused(tmp_path, data):
    with pytest.raises(Problem, match=r"file:2: .* split 10,1 in two"):
        read(tmp_path, data)


@pytest.mark.parametrize(
    "data",
    [
        "Operator,Torque\nAnna,10\nMax,11\n",
        "n,Torque,Note\n1,10,\n2,11,max load\n",
        "Time,Torque\nstart 0,10\n5 min,11\n",
        "Point,Torque\nMin 1,10\nMin 2,11\n",
        "n,Torque,Temperature\n1,10,20\n2,11,21\n",
        "n,Torque,Note\n1,10.0,1\n2,11,\n",
        "sep=,\nn,Torque,Note\n1,10,1\n2,11,2\n",
        "Torque\n2026-03-01\nn,Torque\n1,10\n2,11\n",
    ],
)
def test_what_only_looks_like_a_summary_or_a_split_is_read(tmp_path, data):
    assert read(tmp_path, data) == [10, 11]


@pytest.mark.parametrize(
    "make",
    [
        lambda: "Torque\n" + "1\n" * 1_000_001,
        lambda: patched(BOOK, (b"</sheetData>", b" " * 2**25 + b"</sheetData>")),
        lambda: patched(BOOK, (b"</sheetData>", b"<row/>" * 10**6 + b"</sheetData>")),
        lambda: patched(BOOK, (b"</cellXfs>", b"<xf/>" * 300_000 + b"</cellXfs>")),
    ],
)
def test_a_file_past_a_limit_is_refused_in_little_memory(tmp_path, make):
    data = make()
    tracemalloc.start()
    try:
        with pytest.raises(Problem, match="limit of"):
            read(tmp_path, data)
        assert tracemalloc.get_traced_memory()[1] < 100e6
    finally:
        tracemalloc.stop()


def test_a_sheet_that_spans_too_much_is_refused(tmp_path):
    with pytest.raises(Problem, match="spans more"):
        read(tmp_path, patched(BOOK, (b"</sheetData>", b'<row><c r="XFD9"/></row>' * 400 + b"</sheetData>")))


def test_a_file_is_read_once_for_all_its_cases_and_again_when_it_changes(tmp_path, monkeypatch):
    opened, real = [], columns.open_tables
    monkeypatch.setattr(columns, "open_tables", lambda path: opened.append(path) or real(path))
    (tmp_path / "data").mkdir()
    readings, cases = tmp_path / "data" / "r.csv", tmp_path / "own.metrounc.yaml"
    entry = "- {id: %s, operation: type_a, expect: {u: 1},\n"
    entry += "   inputs: {observations: {file: data\\r.csv, column: %s}}}\n"
    cases.write_text("format: 1\ncases:\n" + entry % ("a", "n") + entry % ("b", "Torque"), encoding="utf-8")
    readings.write_text(PLAIN, encoding="utf-8")
    file = read_case_file(cases, BUILT_IN)
    assert [case.inputs["observations"] for case in file.cases] == [[1, 2, 3], [10.5, -1.234, 7]]
    assert list(file.data_files) == opened == [readings]
    readings.write_text(PLAIN + "4,8\n", encoding="utf-8")
    assert read_case_file(cases, BUILT_IN).cases[0].inputs["observations"] == [1, 2, 3, 4]


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(
    st.binary()
    | st.text('0123456789,.;\t"\r\n -e\0').map(lambda text: "n,Torque\n" + text)
    | st.builds(lambda at, new: BOOK[:at] + new + BOOK[at + 1 :], st.integers(0, len(BOOK)), st.binary())
    | st.builds(
        lambda old, new: patched(BOOK, (old, new.encode())),
        st.sampled_from([b"10.5", b'"B4"', b'"n"', b"March", b'r="4"']),
        st.text('0123456789"einfaB.-<'),
    )
)
def test_any_bytes_give_numbers_or_a_problem(tmp_path_factory, data):
    try:
        readings = read(tmp_path_factory.getbasetemp(), data)
    except Problem:
        return
    assert readings
    assert all(isinstance(reading, int | float) for reading in readings)
