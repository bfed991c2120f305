"""An answer sheet as CSV or xlsx. No cell becomes a formula, a date or a shorter number."""

import csv
import io
from collections.abc import Sequence

from pytest_metrounc.adapters.sheets.export import TITLE, Line
from pytest_metrounc.adapters.sheets.layout import HEADINGS, TEXT_MARK, tidy
from pytest_metrounc.errors import UserError, quoted

_MAX_CELL_TEXT = 32_767
_MAX_LINES = 65_000
"""A row takes up to 15 XML elements, and the sheet must be read again within MAX_SHEET_CELLS."""
"""A row takes up to 14 XML elements, and the sheet must be readable again."""
_SAFE_NUMBER_TEXT = 10
"""A spreadsheet saves a longer number to CSV as it shows it: rounded."""
_WIDTHS = (42, 18, 9, 24, 48, 24)


def as_csv(lines: Sequence[Line], decimal_comma: bool) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if decimal_comma else ",")
    writer.writerows([*([text] for text in TITLE), [], HEADINGS])
    for line, cells in zip(lines, _cells(lines, decimal_comma), strict=True):
        if not isinstance(line.value, str) and (len(cells[-1]) > _SAFE_NUMBER_TEXT or "e" in cells[-1]):
            cells[-1] = TEXT_MARK + cells[-1]
        writer.writerow(cells)
    return stream.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes a code page


def as_xlsx(lines: Sequence[Line], decimal_comma: bool) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Border, Font, PatternFill, Side

    book, stream = Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title = "Answers"
    header, bold = len(TITLE) + 2, Font(name="Calibri", size=11, bold=True)
    fill, side = PatternFill("solid", fgColor="FFF9C4"), Side("thin", color="999999")
    border = Border(side, side, side, side)
    for row in [*([text] for text in TITLE), [], list(HEADINGS)]:
        sheet.append(row)
    for cell in (sheet["A1"], *sheet[header]):
        cell.font = bold
    for number, (line, cells) in enumerate(zip(lines, _cells(lines, decimal_comma), strict=True), header + 1):
        sheet.append([text or None for text in cells])
        value = sheet.cell(number, len(HEADINGS))
        value.number_format = "@"
        if line.role in ("answer", "program"):
            value.fill, value.border = fill, border
        elif line.role == "note":
            sheet.cell(number, 1).font = bold
    for letter, width in zip("ABCDEF", _WIDTHS, strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = f"A{header + 1}"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    book.save(stream)
    return stream.getvalue()


def _cells(lines: Sequence[Line], decimal_comma: bool) -> list[list[str]]:
    if len(lines) > _MAX_LINES:
        raise UserError(f"the sheet would be over the limit of {_MAX_LINES:,} rows. Choose fewer cases.")
    return [[_cell(entry, decimal_comma) for entry in line] for line in lines]


def _cell(entry: str | int | float, decimal_comma: bool) -> str:
    if not isinstance(entry, str):
        return repr(entry).replace(".", "," if decimal_comma else ".").replace("-inf", TEXT_MARK + "-inf")
    text = tidy(entry)
    if len(text) >= _MAX_CELL_TEXT:
        raise UserError(f"{quoted(text)} is too long for a spreadsheet's cell. Leave its case out.")
    return TEXT_MARK + text if text and not text[0].isalpha() else text
