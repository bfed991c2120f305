"""The words that a sheet puts beside a cell."""

from pytest_metrounc.workbooks.book import Book, Cell

_REACH = 15


def beside(book: Book, cell: Cell) -> str:
    """The nearest text to its left."""
    return _nearest(book, cell, 0, -1)


def above(book: Book, cell: Cell) -> str:
    return _nearest(book, cell, -1, 0)


def _nearest(book: Book, cell: Cell, rows: int, columns: int) -> str:
    for step in range(1, _REACH + 1):
        text = book.typed.get(cell.moved(rows * step, columns * step))
        if isinstance(text, str) and any(map(str.isalpha, text)):
            return " ".join(text.split())
    return ""
