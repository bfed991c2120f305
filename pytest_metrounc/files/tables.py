"""A table under its header, from a CSV or xlsx file. Cells are text until a reader says what they must be."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple
from unicodedata import normalize

from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.limits import MAX_TITLE_ROWS

# A number in any spelling, whether or not it can be read. One with decimals may have a unit.
_FIGURE = re.compile(
    r"[+\-−–‒‐‑－﹣＋]?(?:[.,]?\d[\d.,'_\s]*(?:[ed]\W?\d+)?|\d+[.,]\d+(?:e\W?\d+)?\s*[^\d\s]{1,8}|\.?inf|infinity|∞)",
    re.IGNORECASE,
)


class Stored(str):
    """A number that an xlsx file stores as a number, so that its decimal mark is not in doubt."""

    __slots__ = ()


class Unreadable(str):
    """A cell that is of no use, such as a date. Its text is the cause and the remedy."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    cells: Sequence[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Table:
    file: str
    header: Row
    rows: Sequence[Row]
    """Those below the header that are not empty."""
    sheet: str = ""
    delimiter: str = ""
    code_page: str = ""
    """The code page that was assumed for a file that is not Unicode."""
    delimiter_declared: bool = False

    def place(self, row: Row) -> str:
        if self.sheet:
            return f"{self.file}, sheet {quoted(self.sheet)}, row {row.line}"
        return f"{self.file}:{row.line}"

    def column(self, name: str) -> int:
        """A name in the very same letter case comes first: u is not U."""
        cells = list(enumerate(self.header.cells))
        found = [index for index, cell in cells if cell == name] or [
            index for index, cell in cells if folded(cell) == folded(name)
        ]
        if len(found) > 1:
            raise UserError(
                f"{len(found)} columns are headed {quoted(name)}. Give each its own heading.",
                place=self.place(self.header),
            )
        return found[0]


class TableFile(ABC):
    """A file that has been read once, and can be asked for any of its tables."""

    @abstractmethod
    def table(self, headings: Sequence[str], sheet: str | None = None) -> Table:
        """The table whose header has all these headings."""


def folded(text: str) -> str:
    return " ".join(normalize("NFKC", text).casefold().split())


def find_header(rows: Iterable[Row], headings: Sequence[str]) -> Row | None:
    """The last row with the headings before the figures begin: a title may repeat a heading."""
    wanted, header = {folded(heading) for heading in headings}, None
    for row in islice(rows, MAX_TITLE_ROWS + 1):
        if wanted <= {folded(cell) for cell in row.cells if cell}:
            header = row
        elif header and any(map(_FIGURE.fullmatch, row.cells)):
            break
    return header


def no_header(file: str, headings: Sequence[str], rows: Iterable[Row]) -> UserError:
    widest_first = sorted(islice(rows, 20), key=lambda row: -sum(map(bool, row.cells)))
    texts = (cell[:60] for row in widest_first for cell in row.cells[:50])
    seen = [text for text in texts if text.isprintable() and any(map(str.isalpha, text))]
    lacking = [heading for heading in headings if folded(heading) not in map(folded, seen)] or headings
    remedy = suggest(lacking[0], seen) if seen else "Put a row of headings above the figures."
    return UserError(f"no column is headed {quoted(lacking[0])}. {remedy}", place=file)
