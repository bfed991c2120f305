"""The words that a sheet puts beside a cell."""

from pytest_metrounc.workbooks.book import Book, Cell

_REACH = 15


def beside(book: Book, cell: Cell) -> str:
    """The text to its left. A unit or a symbol gives way to words further off."""
    texts = _texts(book, cell, 0, -1)
    return next((text for text in texts if len(text) > 3), texts[0] if texts else "")


def label(book: Book, cell: Cell, *, heads_a_list: bool = False) -> str:
    """The text next to it in its row, or else the heading of its column."""
    previous = (cell.moved(0, -step) for step in range(1, _REACH + 1))
    nearest = next((each for each in previous if not book.is_empty(each)), cell)
    own_row = isinstance(book.typed.get(nearest), str) and not heads_a_list
    return (own_row and beside(book, cell)) or next(iter(_texts(book, cell, -1, 0)), "") or beside(book, cell)


def _texts(book: Book, cell: Cell, rows: int, columns: int) -> list[str]:
    found = (book.typed.get(cell.moved(rows * step, columns * step)) for step in range(1, _REACH + 1))
    return [" ".join(text.split()) for text in found if isinstance(text, str) and any(map(str.isalpha, text))]
