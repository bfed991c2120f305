"""Reading an .xlsx or .xlsm file. One pass gives each formula with its stored result; openpyxl needs two."""

import io
import math
import posixpath
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element, fromstring, iterparse

from pytest_metrounc.errors import UserError
from pytest_metrounc.workbooks.archive import Archive
from pytest_metrounc.workbooks.book import (
    Area,
    Book,
    Cell,
    Error,
    Formula,
    Table,
    Value,
    area_at,
    column_number,
)

MAX_FORMULAS = 300_000
MAX_CELLS = 2_000_000
_TRUE = ("1", "true")
_FIXED_DECIMALS = re.compile(r'(?:"[^"]*"|\\.)*(?:#,##)?0(?:\.(0+))?(?:"[^"]*"|\\.|_.| )*')
_BUILT_IN_FORMATS = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00"}
_ESCAPE = re.compile(r"_x(00[0-9A-F]{2})_")


def read_xlsx(data: bytes) -> Book:
    """Call it within `archive.opening`."""
    return _Reader(Archive(data)).read()


class _Reader:
    def __init__(self, archive: Archive) -> None:
        self._archive, self._book = archive, Book()
        [self._main] = self._related("", "officeDocument").values()
        self._strings = [
            _text(entry)
            for part in self._related(self._main, "sharedStrings").values()
            for entry in self._stream(part, ("si",))
        ]
        self._decimals = self._formats()

    def read(self) -> Book:
        book, root = self._book, self._root(self._main)
        parts, sheets = self._related(self._main, "worksheet"), root.findall("{*}sheets/{*}sheet")
        for sheet in sheets:
            if part := parts.get(_relation(sheet)):
                book.sheets.append(sheet.attrib["name"])
                self._sheet(sheet.attrib["name"], part)
        if not book.sheets:
            raise UserError("has no sheet of cells. Name another file.")
        for name in root.iterfind("{*}definedNames/{*}definedName"):
            scope = (
                sheets[int(name.attrib["localSheetId"])].attrib["name"] if name.get("localSheetId") else ""
            )
            book.names[scope, name.attrib["name"].lower()] = name.text or ""
        links = self._related(self._main, "externalLink")
        for number, link in enumerate(root.iterfind("{*}externalReferences/*"), 1):
            book.links = True
            if part := links.get(_relation(link)):
                self._link(number, self._root(part))
        settings = next((each.attrib for each in root.iterfind("{*}calcPr")), {})
        book.iterates, book.manual = settings.get("iterate") in _TRUE, settings.get("calcMode") == "manual"
        book.precision_as_shown = settings.get("fullPrecision", "1") not in _TRUE
        if settings.get("fullCalcOnLoad") in _TRUE and not any(book.stored.values()):
            book.stored.clear()  # libraries that write formulas store zeros
        book.saved_by = (
            self._root("docProps/app.xml").findtext("{*}Application", "").partition("/")[0].strip()[:40]
        )
        return book

    def _sheet(self, name: str, part: str) -> None:
        book, line = self._book, 0
        shared: dict[str, Formula] = {}
        for element in self._stream(part, ("row", "mergeCell")):
            if element.tag.endswith("mergeCell"):
                book.merged.append(_area(name, element.attrib["ref"]))
                continue
            line, column = int(element.get("r", line + 1)), 0
            space = element.tag.removesuffix("row")
            for entry in element:
                address = entry.get("r")
                column = column_number(address.rstrip("0123456789")[:3]) if address else column + 1
                if len(entry):
                    self._cell(Cell(name, line, column), entry, space, shared)
            _within_limits(len(book.formulas), len(book.typed))
        for each in self._related(part, "table").values():
            table = self._root(each)
            book.tables[table.attrib["displayName"].lower()] = Table(
                _area(name, table.attrib["ref"]),
                tuple(_unescaped(one.attrib["name"]).lower() for one in table.iterfind("{*}tableColumns/*")),
                int(table.get("headerRowCount", 1)),
                int(table.get("totalsRowCount", 0)),
            )

    def _cell(self, cell: Cell, entry: Element, space: str, shared: dict[str, Formula]) -> None:
        book, written = self._book, entry.find(space + "f")
        if written is not None:
            kind = written.get("t")
            formula = Formula(written.text or "", cell.row, cell.column, kind in ("array", "dataTable"))
            if kind == "shared" and formula.text:
                shared[written.attrib["si"]] = formula
            elif kind == "shared":
                formula = shared[written.attrib["si"]]
            elif formula.array:
                area = _area(cell.sheet, written.get("ref", cell.address))
                _within_limits(len(book.formulas) + area.size, 0)
                formula = formula._replace(text=formula.text or "TABLE()")
                book.formulas.update(dict.fromkeys(area.cells(), formula))
            if formula.text:
                book.formulas[cell] = formula
                if (decimals := self._decimals.get(entry.get("s", ""))) is not None:
                    book.decimals[cell] = decimals
        if (value := self._value(entry, space)) is not None:
            (book.stored if cell in book.formulas else book.typed)[cell] = value

    def _value(self, entry: Element, space: str) -> Value | None:
        kind, text = entry.get("t", "n"), entry.findtext(space + "v")
        if kind == "inlineStr":
            return _text(entry[-1])
        if kind == "str" and text is not None:
            return _unescaped(text)
        if not text:
            return None
        if kind == "n":
            return number if math.isfinite(number := float(text)) else Error("#NUM!")
        if kind == "d":
            moment = datetime.fromisoformat(text if "-" in text else f"1899-12-30T{text}")
            return (moment.replace(tzinfo=None) - datetime(1899, 12, 30)) / timedelta(days=1)
        return self._strings[int(text)] if kind == "s" else text in _TRUE if kind == "b" else Error(text)

    def _link(self, number: int, root: Element) -> None:
        names = [each.get("val", "") for each in root.iterfind(".//{*}sheetName")]
        for sheet in root.iterfind(".//{*}sheetData"):
            name = f"[{number}]{names[int(sheet.attrib['sheetId'])]}"
            for entry in sheet.iterfind("*/{*}cell"):
                if (value := self._value(entry, "{*}")) is not None:
                    self._book.linked[_area(name, entry.attrib["r"]).first] = value

    def _formats(self) -> dict[str, int]:
        """The decimals that each style shows, where they are fixed."""
        root = self._root(next(iter(self._related(self._main, "styles").values()), ""))
        codes = _BUILT_IN_FORMATS | {
            each.get("numFmtId", ""): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/*")
        }
        return {
            str(number): len(fixed[1] or "")
            for number, style in enumerate(root.iterfind("{*}cellXfs/*"))
            if (fixed := _FIXED_DECIMALS.fullmatch(codes.get(style.get("numFmtId", ""), "")))
        }

    def _related(self, part: str, kind: str) -> dict[str, str]:
        folder, name = posixpath.split(part)
        return {
            each.attrib["Id"]: posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/")
            for each in self._root(posixpath.join(folder, "_rels", f"{name}.rels"))
            if each.attrib["Type"].endswith(f"/{kind}")
        }

    def _root(self, part: str) -> Element:
        return fromstring(self._archive.xml(part) or b"<none/>")

    def _stream(self, part: str, tags: tuple[str, ...]) -> Iterator[Element]:
        endings = tuple("}" + tag for tag in tags)
        for _, element in iterparse(io.BytesIO(self._archive.xml(part))):
            if element.tag.endswith(endings):
                yield element
                element.clear()


def _within_limits(formulas: int, typed: int) -> None:
    if formulas > MAX_FORMULAS or formulas + typed > MAX_CELLS:
        raise UserError(
            f"is over the limit of {MAX_FORMULAS:,} formulas or {MAX_CELLS:,} filled cells. In a copy, "
            "delete the sheets that the calculation does not use."
        )


def _relation(element: Element) -> str:
    return next((value for key, value in element.attrib.items() if key.endswith("}id")), "")


def _area(sheet: str, address: str) -> Area:
    if area := area_at(sheet, address):
        return area
    raise ValueError(address)


def _text(element: Element) -> str:
    runs = [*element.iterfind("{*}t"), *element.iterfind("{*}r/{*}t")]
    return _unescaped("".join(run.text or "" for run in runs))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
