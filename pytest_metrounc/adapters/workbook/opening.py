"""A workbook's file as a `Book`. LibreOffice converts .xls and .ods for that."""

from pathlib import Path
from typing import NamedTuple

from pytest_metrounc.adapters.process.child import ChildFailure
from pytest_metrounc.adapters.workbook.finding import find_programs
from pytest_metrounc.adapters.workbook.office import Office
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.text import read_bytes, shown
from pytest_metrounc.workbooks.archive import OLD_FORMAT, Archive, opening
from pytest_metrounc.workbooks.book import Book
from pytest_metrounc.workbooks.copying import closed_copy
from pytest_metrounc.workbooks.xlsx import read_xlsx


class Opened(NamedTuple):
    book: Book
    data: bytes
    suffix: str
    """Of `data`, which is the file for LibreOffice to calculate."""


def open_book(path: Path, timeout: float = 60) -> Opened:
    """The content decides the format, whatever the file's name."""
    data = read_bytes(path)
    with opening(path):
        old = data.startswith(OLD_FORMAT)
        if not old and b"opendocument.spreadsheet" not in Archive(data).raw("mimetype"):
            return Opened(read_xlsx(data), data, ".xlsm" if path.suffix.lower() == ".xlsm" else ".xlsx")
        copy, suffix = closed_copy(data), ".xls" if old else ".ods"
    try:
        office = Office(copy, suffix, find_programs(), timeout)
        converted, sheets = office.converted()
    except UserError as error:
        message = f"needs LibreOffice, unless you save it as .xlsx. {error}"
        raise UserError(message, place=shown(path)) from None
    except ChildFailure as failure:
        raise not_started("LibreOffice", failure, path) from None
    with opening(path):
        book = read_xlsx(converted)
    if renamed := [sheet for sheet in sheets if sheet not in book.sheets]:
        raise UserError(f"the sheet {renamed[0]!r} has too long a name. Shorten it.", place=shown(path))
    book.stored.clear()  # they may be LibreOffice's own
    book.links |= office.links
    return Opened(book, converted, ".xlsx") if old else Opened(book, data, suffix)


def not_started(engine: str, failure: ChildFailure, path: Path) -> UserError:
    remedy = (
        "Check that LibreOffice Calc is installed and can open the workbook with no password."
        if engine == "LibreOffice"
        else "Write 'engine: libreoffice' in the map, to try the other engine."
    )
    return UserError(f"{engine} {failure}. {remedy}\n{failure.detail}".rstrip(), place=shown(path))
