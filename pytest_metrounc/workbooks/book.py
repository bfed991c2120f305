"""A workbook as its file states it. Rows and columns count from 1."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_ADDRESS = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")


class Error(NamedTuple):
    """An error value, such as #DIV/0!."""

    code: str


Value = float | str | bool | Error


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def address(self) -> str:
        return f"{letters(self.column)}{self.row}"

    def __str__(self) -> str:
        return f"{self.sheet}!{self.address}"

    def moved(self, rows: int, columns: int) -> "Cell":
        return Cell(self.sheet, self.row + rows, self.column + columns)


class Area(NamedTuple):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def first(self) -> Cell:
        return Cell(self.sheet, self.top, self.left)

    @property
    def last(self) -> Cell:
        return Cell(self.sheet, self.bottom, self.right)

    @property
    def address(self) -> str:
        return self.first.address + (f":{self.last.address}" if self.size > 1 else "")

    def __str__(self) -> str:
        return f"{self.sheet}!{self.address}"

    def cells(self) -> Iterator[Cell]:
        """Row by row."""
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Cell(self.sheet, row, column)

    def holds(self, cell: Cell) -> bool:
        within = self.top <= cell.row <= self.bottom and self.left <= cell.column <= self.right
        return within and cell.sheet == self.sheet


class Formula(NamedTuple):
    """Its text, with no '=', as it reads at `row` and `column`: copies share the text of the first."""

    text: str
    row: int
    column: int
    array: bool = False


class Table(NamedTuple):
    area: Area
    headings: tuple[str, ...]
    header_rows: int
    total_rows: int


@dataclass
class Book:
    sheets: list[str] = field(default_factory=list)
    typed: dict[Cell, Value] = field(default_factory=dict)
    formulas: dict[Cell, Formula] = field(default_factory=dict)
    stored: dict[Cell, Value] = field(default_factory=dict)
    """The results of formulas, as the program that saved the file calculated them."""
    linked: dict[Cell, Value] = field(default_factory=dict)
    """What the file remembers of other files, on sheets named as [1]Sheet."""
    names: dict[tuple[str, str], str] = field(default_factory=dict)
    """Each defined name's formula, by its sheet (or none) and its name in lower case."""
    tables: dict[str, Table] = field(default_factory=dict)
    merged: list[Area] = field(default_factory=list)
    decimals: dict[Cell, int] = field(default_factory=dict)
    """For formulas whose format shows a fixed number of decimals."""
    saved_by: str = ""
    links: bool = False
    iterates: bool = False
    manual: bool = False
    precision_as_shown: bool = False

    def sheet_named(self, name: str) -> str | None:
        if name in self.sheets:
            return name
        return next((sheet for sheet in self.sheets if sheet.lower() == name.lower()), None)

    def is_empty(self, cell: Cell) -> bool:
        return cell not in self.typed and cell not in self.formulas

    def value(self, cell: Cell) -> Value | None:
        return self.typed.get(cell, self.stored.get(cell))

    def order(self, cell: Cell) -> tuple[int, int, int]:
        """A key that sorts cells as they are read."""
        return self.sheets.index(cell.sheet), cell.row, cell.column


@cache
def letters(column: int) -> str:
    return (letters((column - 1) // 26) if column > 26 else "") + chr(65 + (column - 1) % 26)


@cache
def column_number(name: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(name.upper())))


def area_at(sheet: str, address: str) -> Area | None:
    """From B2 or B2:C9."""
    corners = [_ADDRESS.fullmatch(corner) for corner in address.split(":")]
    rows = [int(corner[2]) for corner in corners if corner]
    columns = [column_number(corner[1]) for corner in corners if corner]
    if not all(corners) or not 0 < min(rows) <= max(rows) <= LAST_ROW or max(columns) > LAST_COLUMN:
        return None
    return Area(sheet, min(rows), min(columns), max(rows), max(columns))
