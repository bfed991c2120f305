"""What a run reached in a workbook, in words. The summary and the report both use them."""

from collections.abc import Iterator

from pytest_metrounc.evidence.record import Strength, Workbook
from pytest_metrounc.evidence.text import counted, listed


def coverage(book: Workbook) -> str:
    share = 100 * book.checked // max(book.formulas, 1) or ("under 1" if book.checked else 0)
    return (
        f"Of the workbook's {counted(book.formulas, 'formula')}, {book.checked:,} ({share} %) lie behind the "
        "outputs that were compared."
    )


def places(book: Workbook) -> Iterator[str]:
    named = [place for place in book.places if place.name]
    if idle := [place.name for place in named if not place.cases]:
        yield f"No case fitted these places, so they were not checked: {listed(idle, 6)}."
    if wrong := [f"{place.name} ({counted(place.failures, 'case')})" for place in named if place.failures]:
        yield f"Wrong at {len(wrong):,} of {counted(len(named), 'place')}: {listed(wrong, 6)}."
    elif len(named) > len(idle):
        yield f"Each case was put to every place that can take it: {len(named) - len(idle):,} in all."
    for sheet in book.sheets:
        if sheet.first_wrong:
            yield f"The first wrong cell is {sheet.name}!{sheet.first_wrong}."


def not_reached(book: Workbook, most: int) -> str:
    """Empty if every result was."""
    cells = [f"{cell} ({label})" if label else cell for cell, label in book.results_not_reached.items()][
        :most
    ]
    more = f" and {book.not_reached - len(cells):,} more" if book.not_reached > len(cells) else ""
    return f"{', '.join(cells)}{more}." if cells else ""


def stored(book: Workbook) -> str:
    agreement = book.stored
    saver = agreement.saved_by or "the saving program"
    if not agreement.compared:
        return f"{book.engine}, not Excel. The file holds no stored results to compare it with."
    same = agreement.compared - agreement.differing
    return (
        f"{book.engine}, not Excel. On the file as saved, it gave the results that {saver} stored in "
        f"{same:,} of {counted(agreement.compared, 'formula')}."
    )


def strength(measured: Strength) -> str:
    left_out = f" Not measured in full: {listed(measured.problems, 2, '; ')}." if measured.problems else ""
    if not measured.seeded:
        return f"No fault was seeded.{left_out}"
    counts = f"{measured.caught:,} of {measured.seeded:,}"
    return f"This run would catch {counts} faults seeded into the formulas.{left_out}"
