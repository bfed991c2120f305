"""Reading a file, its formulas and their graph."""

import io
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.worksheet.table import Table

from pytest_metrounc.adapters.workbook.opening import open_book
from pytest_metrounc.errors import UserError
from pytest_metrounc.workbooks import archive, xlsx
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.formulas import parsed, shape, written
from tests.workbooks.support import content, graph_of

AT = Cell("S", 7, 3)


@pytest.mark.parametrize(
    "text",
    [
        "-A1^2+$B$2*(C$3-$D4)/5%",
        'IF(A1="say ""B2""",,LOG10(A1))&"x"',
        "SUM('Lab''s data'!A1:B9,Other!$C:$C)<=1E-05",
        "SUM(A4:INDEX(A4:A53,n))",
        "'1'!Name+{1,2;3,-4}",
        "[2]!Design(Readings[[#This Row],[mass]],TRUE,#REF!)",
    ],
)
def test_a_formula_is_written_as_it_was_read(text):
    assert written(parsed(text, *AT[1:]), AT) == text


def test_operators_bind_as_in_excel():
    tree = parsed("-2^2+3*4&5=6")
    assert [node.value for node in tree.walk()] == ["=", "&", "+", "^", "-", 2, 2, "*", 3, 4, 5, 6]


def test_only_copies_have_one_shape():
    first = shape('A1+$B$1&"A1"&LOG10(2)', 1, 3)
    assert first == shape('A2+$B$1&"A1"&LOG10(2)', 2, 3)
    assert first != shape('A2+$B$2&"A1"&LOG10(2)', 2, 3)
    assert first != shape('A2+$B$1&"A2"&LOG10(2)', 2, 3)


PIECES = [*"()+-*^%&,;:!'\"{}[]$# .", "A1", "B:B", "SUM(", "1", "x", "S!", "T[", "#N/A", "<=", "é", "1:1"]


@settings(derandomize=True, max_examples=400, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_read_or_called_unreadable(text):
    tree = parsed(text, *AT[1:])
    assert tree.kind != "unreadable" or written(tree, AT) == text


@pytest.mark.parametrize("text", ["(" * 4000 + "1" + ")" * 4000, "1" + "*1" * 4000, "A1 B1", "1+"])
def test_what_is_too_deep_or_malformed_is_unreadable(text):
    assert parsed(text).kind == "unreadable"


def test_a_shared_formula_moves_with_its_cell():
    changes = {
        "<f>A1*$A$1</f>": '<f t="shared" si="0" ref="B1:B2">A1*$A$1</f>',
        "<f>0</f>": '<f t="shared" si="0"/>',
    }
    assert graph_of({"B1": "=A1*$A$1", "B2": "=0"}, changes=changes).text(Cell("S", 2, 2)) == "=A2*$A$1"


@pytest.mark.parametrize(
    ("formula", "areas"),
    [
        ("=local+T!local+whole", ["S!A1", "T!A2", "T!A1:A2"]),
        ("=SUM(S:T!A1)", ["S!A1", "T!A1"]),
        ("=SUM(Data[b])+Data[[#This Row],[a]]", ["S!E2:E3", "S!D2"]),
        ("=VLOOKUP(A1,T!A1:F9,4,FALSE)", ["T!D1:D9", "S!A1", "T!A1:A9"]),
        ("=loop+Gone!A1", []),
    ],
)
def test_names_tables_and_lookups_become_plain_areas(formula, areas):
    names = {"S!local": "S!$A$1", "T!local": "T!$A$2", "whole": "T!$A$1:$A$2", "loop": "loop+1"}
    cells = {"B2": formula, "D1": "a", "E1": "b", "T!A1": 1}
    graph = graph_of(cells, names=names, adjust=lambda book: book["S"].add_table(Table(1, "Data", "D1:E3")))
    assert list(map(str, graph.areas(Cell("S", 2, 2)))) == areas


def test_the_formulas_behind_a_cell_come_in_order_and_end_at_an_input():
    graph = graph_of({"A1": 1, "A2": "=A1", "A3": "=A2*2", "A4": "=SUM(A1:A3)", "A5": "=A1"})
    last = [Cell("S", 4, 1)]
    assert [cell.address for cell in graph.formulas_behind(last)] == ["A2", "A3", "A4"]
    assert [cell.address for cell in graph.formulas_behind(last, {Cell("S", 2, 1)})] == ["A3", "A4"]


def zipped(**parts):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as target:
        for name, text in parts.items():
            target.writestr(name, text)
    return data.getvalue()


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (archive.OLD_FORMAT + "EncryptedPackage".encode("utf-16-le"), "needs a password"),
        (zipped(**{"META-INF/manifest.xml": "<manifest:encryption-data/>"}), "needs a password"),
        (content({"A1": 1})[:900], "is damaged"),
        (content({"A1": 1}, changes={"</sheetData>": ""}), "is damaged"),
        (
            content({"A1": 1}, changes={"<worksheet": '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'}),
            "is damaged",
        ),
        (zipped(readme="hello"), "is not a workbook"),
        (content({f"A{row}": "=1" for row in range(1, 12)}), "over the limit of 10 formulas"),
        (zipped(large="0" * 200_000), "unpacks to more than"),
    ],
    ids=range(8),
)
def test_a_bad_file_gets_its_cause(tmp_path, monkeypatch, data, message):
    monkeypatch.setattr(xlsx, "MAX_FORMULAS", 10)
    monkeypatch.setattr(archive, "MAX_UNPACKED_BYTES", 100_000)
    (tmp_path / "book.xlsx").write_bytes(data)
    with pytest.raises(UserError, match=f"book.xlsx: .*{message}"):
        open_book(tmp_path / "book.xlsx")
