"""CSV as spreadsheets, instruments and people write it."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.limits import MAX_SHEET_CELLS
from pytest_metrounc.files.tables import Row, Table, TableFile, find_header, no_header
from pytest_metrounc.files.text import unicode_encoding

CODE_PAGES = ("cp1252", "cp1251", "cp1250", "cp1253", "cp1254", "cp1257", "cp850", "cp866", "mac_roman")
_DELIMITERS = ";\t,"
_DECLARED = re.compile(r'"?sep=([^\w"\r\n])"?[;,\t]*[\r\n]', re.IGNORECASE)
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{3}")
_SPLIT_NUMBER = re.compile(r"[+\-−–]?[0-9]+,[0-9]+(?:[eE][+\-−]?[0-9]+)?")
_NOTES = re.compile(
    r"(notes?|comment\w*|remar[kq]\w*|(an|be)merkung\w*|kommentar\w*|notas?|observaci\w*|uwagi|pozn\w*"
    r"|приміт\w*|примеч\w*|комм?ентар\w*)\W*",
    re.IGNORECASE,
)
_SPLIT_REMEDY = "Write decimal points, or save the file with semicolons between the cells."


class CsvFile(TableFile):
    def __init__(self, file: str, data: bytes, code_pages: Sequence[str] = CODE_PAGES) -> None:
        self._file, self._data = file, data
        cyrillic = _CYRILLIC_WORD.search(data) is not None
        self._code_pages = sorted(code_pages, key=lambda page: not (cyrillic and page == "cp1251"))
        self._tables: dict[tuple[str, str, int], Table] = {}
        lines = max(data.count(b"\n"), data.count(b"\r"))
        if lines + max(data.count(mark.encode()) for mark in _DELIMITERS + "|") > MAX_SHEET_CELLS:
            raise UserError(f"is over the limit of {MAX_SHEET_CELLS:,} cells. Split it.", place=file)

    def table(self, headings: Sequence[str], sheet: str | None = None) -> Table:
        if sheet is not None:
            raise UserError("is a CSV file, which has no sheets. Leave 'sheet' out.", place=self._file)
        for code_page, text in self._texts():
            if found := _layout(text, headings):
                delimiter, header = found
                key = code_page, delimiter, header.line
                if key not in self._tables:
                    self._tables[key] = self._read(text, delimiter, header, code_page)
                return self._tables[key]
        _, text = next(self._texts())
        raise no_header(
            self._file, headings, _loose_rows(text, max(_DELIMITERS, key=_first_marks(text).count))
        )

    def _texts(self) -> Iterator[tuple[str, str]]:
        """The file's text, or what it may be: a code page does not show in the bytes, but digits agree."""
        encoding = unicode_encoding(self._data)
        try:
            text = self._data.decode(encoding)
        except UnicodeDecodeError:
            if encoding != "utf-8-sig" or self._data.startswith(codecs.BOM_UTF8):
                raise UserError(
                    "is damaged, or is not text. Save it again as CSV UTF-8 or as .xlsx.", place=self._file
                ) from None
            yield from ((page, self._data.decode(page, "replace")) for page in self._code_pages)
        else:
            yield "", text.lstrip("\ufeff").rstrip("\x1a")

    def _read(self, text: str, delimiter: str, header: Row, code_page: str) -> Table:
        rows: list[Row] = []
        try:
            rows.extend(_rows(text, delimiter, start=header.line, strict=True))
        except csv.Error:
            raise UserError(
                "a quotation mark from here on is not closed or is followed by text, or a cell is too long. "
                "Correct it, or save the file again from a spreadsheet.",
                place=f"{self._file}:{rows[-1].line + 1 if rows else header.line}",
            ) from None
        declared = _DECLARED.match(text) is not None
        table = Table(
            self._file,
            header,
            rows[1:],
            delimiter=delimiter,
            code_page=code_page,
            delimiter_declared=declared,
        )
        _refuse_long_rows(table)
        if delimiter == "," and not declared:
            _refuse_split_column(table, next(islice(io.StringIO(text, newline=""), header.line - 1, None)))
        return table


def _first_marks(text: str) -> str:
    """Enough of a file to guess its delimiter for a message. Commas count only where nothing else does."""
    head = text[:2000]
    return head.replace(",", "") if ";" in head or "\t" in head else head


def _layout(text: str, headings: Sequence[str]) -> tuple[str, Row] | None:
    """The delimiter that makes a header of the headings. A single column is not split at its commas."""
    declared = _DECLARED.match(text)
    found = [
        (delimiter, header)
        for delimiter in (declared[1] if declared else _DELIMITERS)
        if (header := find_header(_loose_rows(text, delimiter), headings))
    ]
    return max(found, key=lambda each: (each[1].line, len(each[1].cells) > 1), default=None)


def _rows(text: str, delimiter: str, *, start: int, strict: bool) -> Iterator[Row]:
    lines = (line.rstrip("\r\n").rstrip(" ") + "\n" for line in io.StringIO(text, newline=""))
    reader = csv.reader(
        islice(lines, start - 1, None), delimiter=delimiter, skipinitialspace=True, strict=strict
    )
    line = start
    for cells in reader:
        if any(stripped := [cell.strip() for cell in cells]):
            yield Row(line, stripped)
        line = start + reader.line_num


def _loose_rows(text: str, delimiter: str) -> Iterator[Row]:
    try:
        yield from _rows(text, delimiter, start=1, strict=False)
    except csv.Error:
        return


def _refuse_long_rows(table: Table) -> None:
    width = len(table.header.cells)
    for row in (row for row in table.rows if len(row.cells) > width):
        pairs = map(",".join, pairwise(row.cells)) if table.delimiter == "," else ()
        if split := next(filter(_SPLIT_NUMBER.fullmatch, reversed(list(pairs))), None):
            raise UserError(
                f"this row has more cells than the header: a decimal comma may have split {split[:60]} "
                f"in two. {_SPLIT_REMEDY}",
                place=table.place(row),
            )
        if any(row.cells[width:]):
            raise UserError(
                "this row has more cells than the header. Give every column a heading, and put quotation "
                "marks round text that holds the delimiter.",
                place=table.place(row),
            )


def refuse_spilled_decimals(table: Table, column: int) -> None:
    """Under 'N,Torque,Note', the row '1,10,1' has the right number of cells, and yet may mean 10,1.

    The sign of that is digits in a column for notes, or in a last column that other rows leave off.
    """
    if table.delimiter != "," or table.delimiter_declared:
        return
    if any(mark in row.cell(column) for row in table.rows for mark in ".,"):
        return
    headings = table.header.cells
    left_off = any(len(row.cells) == len(headings) - 1 for row in table.rows)
    for later in range(column + 1, len(headings)):
        if not (_NOTES.fullmatch(headings[later]) or (left_off and later == len(headings) - 1)):
            continue
        for row in (row for row in table.rows if row.cell(later).isdigit()):
            pairs = map(",".join, pairwise(row.cells[: later + 1]))
            if split := [*filter(_SPLIT_NUMBER.fullmatch, pairs)]:
                raise UserError(
                    f"a number stands under {quoted(headings[later])}: a decimal comma may have split "
                    f"{split[-1][:60]} in two. {_SPLIT_REMEDY} If the row is right, begin the file with the "
                    "line sep=,",
                    place=table.place(row),
                )


def _refuse_split_column(table: Table, header_line: str) -> None:
    """'Torque, Nm' above '10,5' is one column, though it splits as neatly as two."""
    cells = [cell for row in table.rows[:100] for cell in row.cells]
    other_delimiter = any(mark in header_line and any(mark in cell for cell in cells) for mark in ";\t")
    rows = [",".join(row.cells) for row in table.rows]
    one_column = ", " in header_line and len(table.header.cells) == 2 and all("." not in row for row in rows)
    if other_delimiter or (one_column and any(map(_SPLIT_NUMBER.fullmatch, rows))):
        raise UserError(
            "the commas are ambiguous: they may separate cells or be decimal commas. Name the column by its "
            "whole heading, or, if they separate cells, begin the file with the line sep=,",
            place=table.place(table.header),
        )
