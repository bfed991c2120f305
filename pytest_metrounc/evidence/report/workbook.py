"""A workbook: how much of it was checked, a map of each sheet, and the strength of the check."""

from collections.abc import Iterator, Sequence

from pytest_metrounc.evidence import workbook as words
from pytest_metrounc.evidence.record import Sheet, Strength, Workbook
from pytest_metrounc.evidence.report.blocks import (
    Block,
    Chart,
    Column,
    Dot,
    Facts,
    Heading,
    Label,
    Line,
    Row,
    Table,
    Text,
    Tone,
)
from pytest_metrounc.evidence.text import clipped, counted
from pytest_metrounc.workbooks.book import Area, area_at, letters

_WIDTH, _ACROSS, _GAP = 500, 4, 14
_MAP = (_WIDTH - _GAP * (_ACROSS - 1)) / _ACROSS
_TOP, _LARGEST_CELL = 21, (9.0, 4.5)
_KEY: Sequence[tuple[str, Tone]] = (
    ("Inputs", "ink"),
    ("Checked formulas", "pass"),
    ("Formulas not checked", "rule"),
)
_MOST_SHEETS, _MOST_AREAS, _MOST_SURVIVORS = 60, 3000, 200


def workbook(book: Workbook) -> Iterator[Block]:
    yield Heading("The workbook")
    rows = [
        ("Formulas", words.coverage(book)),
        ("Places", " ".join(words.places(book))),
        ("Results not reached", words.not_reached(book, 20)),
        ("Engine", f"{words.stored(book)} {book.stored.first_difference}".strip()),
        (
            "Stand-ins",
            "\n".join(
                f"{name} was not checked. In its place: {each}" for name, each in book.stand_ins.items()
            ),
        ),
    ]
    yield Facts([row for row in rows if row[1]])
    yield _key()
    sheets = book.sheets[:_MOST_SHEETS]
    yield from (_maps(sheets[start : start + _ACROSS]) for start in range(0, len(sheets), _ACROSS))
    if len(book.sheets) > len(sheets):
        yield Text(f"record.json holds {counted(len(book.sheets) - len(sheets), 'more sheet')}.", "note")
    if book.strength:
        yield from _strength(book.strength)


def _key() -> Chart:
    starts = [place * (_MAP + _GAP) for place in range(_ACROSS)]
    lines = [Line(x, 9, x + 9, 9, tone, 5) for x, (_, tone) in zip(starts, _KEY, strict=False)]
    names = [*(name for name, _ in _KEY), "The first wrong cell"]
    labels = [Label(x + 13, 11.5, name, "start") for x, name in zip(starts, names, strict=True)]
    return Chart(
        "The colours of the maps", _WIDTH, 18, 7, lines, [Dot(starts[-1] + 4.5, 9, 3, "fail")], labels
    )


def _maps(sheets: Sequence[Sheet]) -> Chart:
    """Each sheet is scaled to fit. A block of cells is drawn as a line as thick as the block is high."""
    lines, dots, labels, height = [], [], [], 0.0
    for place, sheet in enumerate(sheets):
        kinds = [_areas(text) for text in (sheet.inputs, sheet.checked, sheet.not_checked, sheet.first_wrong)]
        every = [area for kind in kinds for area in kind]
        rows, columns = (
            max((each.bottom for each in every), default=1),
            max((each.right for each in every), default=1),
        )
        wide, high = min(_LARGEST_CELL[0], _MAP / columns), min(_LARGEST_CELL[1], _MAP / rows)
        left, bottom = place * (_MAP + _GAP), _TOP + rows * high
        gap = 0.3 if min(wide, high) > 3 else 0
        for (_, tone), areas in reversed(list(zip(_KEY, kinds, strict=False))):
            for area in areas[:_MOST_AREAS]:
                x, y = left + (area.left - 1) * wide, _TOP + (area.top - 1 + area.height / 2) * high
                lines.append(
                    Line(
                        x + gap,
                        y,
                        x + area.width * wide - gap,
                        y,
                        tone,
                        round(area.height * high - 2 * gap, 2),
                    )
                )
        for area in kinds[-1]:
            dots.append(
                Dot(
                    round(left + (area.left - 0.5) * wide, 2),
                    round(_TOP + (area.top - 0.5) * high, 2),
                    3,
                    "fail",
                )
            )
        corners = [
            (left, _TOP),
            (left + columns * wide, _TOP),
            (left + columns * wide, bottom),
            (left, bottom),
        ]
        lines += [Line(*corners[side - 1], *corners[side], "muted", 0.3) for side in range(4)]
        labels.append(Label(left, 9, clipped(sheet.name, 28), "start", "ink"))
        wrong = f"; wrong from {sheet.first_wrong[:12]}" if sheet.first_wrong else ""
        labels.append(Label(left, 17.5, f"A1:{letters(columns)}{rows}{wrong}", "start"))
        height = max(height, bottom + 6)
    names = ", ".join(sheet.name for sheet in sheets)
    return Chart(f"Maps of the sheets {names}", _WIDTH, round(height), 7, lines, dots, labels)


def _areas(text: str) -> list[Area]:
    return [area for address in text.split() if (area := area_at("", address))]


def _strength(strength: Strength) -> Iterator[Block]:
    yield Heading("Strength of the check", 3)
    yield Text(words.strength(strength))
    if not strength.survivors:
        return
    yield Text(
        "These faults would not be caught. One that changed nothing may be harmless, or may lie in a "
        "branch that no case takes. One within the limits needs a case in which that cell matters more.",
        "note",
    )
    columns = (
        Column("Cell", 17),
        Column("Fault", 14),
        Column("Formula", 28),
        Column("Seeded as", 28),
        Column("Effect", 13),
    )
    rows = [
        Row(
            (
                each.cell,
                each.kind,
                clipped(each.formula, 160),
                clipped(each.seeded, 160),
                "within limits" if each.changed else "none",
            )
        )
        for each in strength.survivors
    ]
    yield Table(columns, rows[:_MOST_SURVIVORS])
    if len(rows) > _MOST_SURVIVORS:
        yield Text(f"record.json holds {counted(len(rows) - _MOST_SURVIVORS, 'more survivor')}.", "note")
