"""A list of numbers that a case takes from a column of a CSV or xlsx file."""

import re
from functools import lru_cache
from pathlib import Path

from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.files.numbers import parse_number
from pytest_metrounc.files.paths import named_file
from pytest_metrounc.files.tables import Row, Table, TableFile
from pytest_metrounc.files.tables_csv import refuse_spilled_decimals
from pytest_metrounc.files.tables_numbers import DecimalMark
from pytest_metrounc.files.tables_open import open_tables

_SUMMARY_WORDS = (
    r"mean|average|avg|median|sum|total|st(an)?d(ard)?\.? ?dev\w*\.?|sd|mittelwert|summe|moyenne|media"
    r"|середнє|сума|среднее|сумма|итого"
)
_SUMMARY = re.compile(rf"({_SUMMARY_WORDS})( value)?\s*(\(.*\)|\[.*\]|[,/] ?\S+)?\s*[:=]?", re.IGNORECASE)
# These may also be a name or a remark, so they count only where they stand in for the number of a reading.
_STATISTIC = re.compile(
    rf"(?<!\w)({_SUMMARY_WORDS}|(max|min)(imum)?|range|spread|count|variance|std|rsd|sem|uncertainty|deviation"
    r"|repeatability|standardabw\w*|spannweite|[eé]cart.type|promedio|desviaci\w*|макс\w*|м[іи]н(імум|имум)?"
    r"|розмах|размах|ск[ов])(?!\w)|^(n|s|u|u_?[ac]|σ|x̄)\s*(\(.*\)|\[.*\])?\s*[:=]?$",
    re.IGNORECASE,
)
_UNIT = re.compile(r"(?!.*(?:inf|∞))\D{1,12}", re.IGNORECASE)

_Stamp = tuple[int, ...]


def read_column(node: Node, folder: Path) -> tuple[Path, list[int | float]]:
    keys = node.fields("a column of a file", ("file", "column", "sheet"), ("file", "column"))
    path = named_file(keys["file"], folder)
    status = path.stat()
    stamp = status.st_mtime_ns, status.st_size, status.st_ino
    sheet = keys["sheet"].text("sheet") if "sheet" in keys else None
    numbers = _column(path, stamp, keys["column"].text("column"), sheet)
    if isinstance(numbers, str):
        raise node.problem(numbers)
    return path, list(numbers)


# Many cases name one file. A problem is returned as its message, so that it is remembered too.
@lru_cache(maxsize=4)
def _file(path: Path, stamp: _Stamp) -> TableFile | str:
    try:
        return open_tables(path)
    except UserError as error:
        return str(error)


@lru_cache(maxsize=256)
def _column(path: Path, stamp: _Stamp, heading: str, sheet: str | None) -> tuple[int | float, ...] | str:
    file = _file(path, stamp)
    try:
        return file if isinstance(file, str) else _numbers(file.table([heading], sheet), heading)
    except UserError as error:
        return str(error)


def _numbers(table: Table, heading: str) -> tuple[int | float, ...]:
    column = table.column(heading)
    refuse_spilled_decimals(table, column)
    rows = list(table.rows)
    while rows and not rows[-1].cell(column):  # a column may be shorter than its neighbours
        rows.pop()
    if not rows:
        raise UserError(
            f"no number stands below {quoted(heading)}. Name another column.", place=table.place(table.header)
        )
    mark, labelled = DecimalMark(table, [row.cell(column) for row in rows]), _summary_label(rows[0])
    numbering = [left for left in range(column) if _numbers_the_readings(rows[0].cell(left), left)]
    numbers = []
    for row in rows:
        try:
            if not row.cell(column):
                raise UserError("this cell is empty, but more follow. Fill the gap, or remove the row.")
            if row is rows[0] and _UNIT.fullmatch(row.cell(column)):
                raise UserError(
                    f"{quoted(row.cell(column))} is not a number. If this is a row of units, move them into "
                    "the headings."
                )
            if not labelled and (label := _summary_label(row) or _statistic_label(row, numbering)):
                raise UserError(f"the row {quoted(label)} seems to be no reading. Move it off the column.")
            numbers.append(parse_number(mark.plain(row.cell(column))))
        except UserError as error:
            raise UserError(f"column {quoted(heading)}: {error}", place=table.place(row)) from None
    return tuple(numbers)


def _summary_label(row: Row) -> str | None:
    return next(filter(_SUMMARY.fullmatch, row.cells), None)


def _numbers_the_readings(first_cell: str, column: int) -> bool:
    """A column of 1, 2, 3, of 'Run 1' or of times; or a first column that is empty beside the readings."""
    has_digit = any(map(str.isdigit, first_cell))
    return (has_digit and not _STATISTIC.search(first_cell)) or (column == 0 and not first_cell)


def _statistic_label(row: Row, numbering: list[int]) -> str | None:
    """'10 min' is a time."""
    cells = (cell for cell in map(row.cell, numbering) if not cell[:1].isdigit())
    return next(filter(_STATISTIC.search, cells), None)
