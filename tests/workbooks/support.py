"""Small workbooks of our own."""

import io
import re
import zipfile
from contextlib import closing

import openpyxl
from openpyxl.workbook.defined_name import DefinedName

from pytest_metrounc.adapters.interface import Context, Question
from pytest_metrounc.adapters.workbook import start
from pytest_metrounc.topics import BUILT_IN
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.xlsx import read_xlsx


def content(cells, *, stored=None, names=None, changes=None, protected=False, adjust=None):
    """A cell with no sheet is on S. `stored` gives results on the first sheet, and `changes` edit the XML."""
    book, written = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for address, value in cells.items():
        title, _, address = address.rpartition("!")
        title = title or "S"
        sheet = book[title] if title in book else book.create_sheet(title)
        sheet[address], sheet.protection.sheet = value, protected
    for name, text in (names or {}).items():
        title, _, name = name.rpartition("!")
        (book[title] if title else book).defined_names[name] = DefinedName(name, attr_text=text)
    if adjust:
        adjust(book)
    book.save(written)
    with zipfile.ZipFile(written) as source, zipfile.ZipFile(result := io.BytesIO(), "w") as target:
        for name in source.namelist():
            text = source.read(name).decode()
            for address, value in (stored or {}).items() if name.endswith("sheet1.xml") else ():
                kind = "str" if isinstance(value, str) else "n"
                cell = rf'<c r="{address}"[^>]*>(<f>[^<]*</f>)<v ?(?:/>|></v>)'
                text = re.sub(cell, rf'<c r="{address}" t="{kind}">\1<v>{value}</v>', text)
            for old, new in (changes or {}).items():
                text = text.replace(old, new)
            target.writestr(name, text)
    return result.getvalue()


def save(path, cells, **options):
    path.write_bytes(content(cells, **options))
    return path


def graph_of(cells, **options):
    return Graph(read_xlsx(content(cells, **options)))


def mapped(folder, cells, operations, head="engine: embedded", timeout=60, **options):
    save(folder / "book.xlsx", cells, **options)
    text = f"format: 1\nworkbook: book.xlsx\n{head}\noperations:\n  {operations}\n"
    (folder / "map.yaml").write_text(text, encoding="utf-8")
    return closing(start("map.yaml", Context(BUILT_IN, folder, timeout)))


def question(operation, /, **inputs):
    return Question("case", BUILT_IN[operation], inputs)
