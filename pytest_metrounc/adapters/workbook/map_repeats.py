"""`repeat`: one place that stands for several, as a block of cells does when it is copied."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from pytest_metrounc.adapters.workbook.map import Layout, Reference, Slot
from pytest_metrounc.errors import quoted, suggest
from pytest_metrounc.files.nodes import Node, Problem
from pytest_metrounc.workbooks.book import column_number, letters

MAX_PLACES = 1000
_CORNER = re.compile(r"(\$?)([A-Z]+)(\$?)([0-9]+)")
_EVERY_SHEET = "*"
"""No sheet can have this name."""
_T = TypeVar("_T")


def repeated(layout: Layout, node: Node, sheet: str) -> list[Layout]:
    keys = node.fields("repeat", ("count", "rows", "columns", "sheets"))
    used = {each.sheet for slot in (*layout.written, *layout.read) for each in slot.references}
    rows, columns = (_by_sheet(keys.get(key), key, used, _EVERY_SHEET) for key in ("rows", "columns"))
    sheets = _by_sheet(keys.get("sheets"), "sheets", used, sheet)
    if not (rows or columns or sheets):
        raise node.problem("repeat does not say where the other places are. Add rows, columns or sheets.")
    count = _count(node, keys.get("count"), [*rows.values(), *columns.values(), *sheets.values()])
    down, across = (_each(entries, lambda entry: _offsets(entry, count)) for entries in (rows, columns))
    names = _each(sheets, lambda entry: [each.text("a sheet") for each in entry.items("sheets")])

    def place(number: int) -> Layout:
        def moved(reference: Reference, slot: Slot) -> Reference:
            key = reference.sheet.lower()
            steps = (each.get(key, each.get(_EVERY_SHEET, [0] * count))[number] for each in (down, across))
            address = _shifted(reference.address, *steps, slot=slot)
            return Reference(names[key][number] if key in names else reference.sheet, address, reference.name)

        copy = layout.with_slots(
            lambda slot: replace(slot, references=tuple(moved(each, slot) for each in slot.references))
        )
        return replace(copy, name=f"{layout.name or 'point'} {number + 1}")

    places = [place(number) for number in range(count)]
    if len({tuple(slot.references for slot in each.read) for each in places}) < count:
        raise node.problem("two of these places have the same output cells. Correct the repeat, or a '$'.")
    return places


def _by_sheet(node: Node | None, key: str, used: set[str], otherwise: str) -> dict[str, Node]:
    if node is None:
        return {}
    if not isinstance(node.value, dict):
        return {otherwise.lower(): node}
    for sheet in node.value:
        if sheet.lower() not in map(str.lower, used):
            raise node.problem(f"{key}: no cell of this place is on {quoted(sheet)}. {suggest(sheet, used)}")
    return {sheet.lower(): entry for sheet, entry in node.value.items()}


def _each(entries: dict[str, Node], read: Callable[[Node], _T]) -> dict[str, _T]:
    return {sheet: read(entry) for sheet, entry in entries.items()}


def _count(node: Node, stated: Node | None, entries: list[Node]) -> int:
    counts = {len(entry.value) for entry in entries if isinstance(entry.value, list)}
    counts |= {_whole(stated)} if stated else set()
    if len(counts) != 1:
        raise node.problem(
            "count and the lists of repeat give different numbers of places. Make them agree."
            if counts
            else "repeat lacks 'count'. Add it."
        )
    if not 0 < (count := counts.pop()) <= MAX_PLACES:
        raise node.problem(f"repeat must give from 1 to {MAX_PLACES:,} places. Correct it.")
    return count


def _offsets(node: Node, count: int) -> list[int]:
    if isinstance(node.value, list):
        return [_whole(each) for each in node.value]
    return [_whole(node) * number for number in range(count)]


def _whole(node: Node) -> int:
    number = node.number("repeat")
    if abs(number) > 2**20 or number != int(number):
        raise node.problem(f"repeat takes whole numbers of places, rows and columns, not {number}.")
    return int(number)


def _shifted(address: str, rows: int, columns: int, *, slot: Slot) -> str:
    def corner(parts: re.Match[str]) -> str:
        column = column_number(parts[2]) + (0 if parts[1] else columns)
        row = int(parts[4]) + (0 if parts[3] else rows)
        if min(row, column) < 1:
            raise Problem(slot.line, f"{slot.what}: repeat moves {address} off the sheet. Correct it.")
        return f"{letters(column)}{row}"

    return _CORNER.sub(corner, address)
