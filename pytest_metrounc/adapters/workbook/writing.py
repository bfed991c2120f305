"""A case's inputs as the entries of cells. What the workbook has no room or word for is unsupported."""

import math
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import zip_longest
from typing import Any

from pytest_metrounc.adapters.workbook.map import Block, Entry, Layout, Slot
from pytest_metrounc.errors import Unsupported
from pytest_metrounc.files.numbers import DECIMALS
from pytest_metrounc.operations import Inputs
from pytest_metrounc.workbooks.book import Cell


def entries(layout: Layout, inputs: Inputs, blocks: Mapping[Slot, Block]) -> dict[Cell, Entry]:
    """The cells that the case fills."""
    found: dict[Cell, Entry] = {}
    for slot, value in _by_slot(layout, inputs):
        if slot.fixed is not None:
            _require_fixed(slot, value)
        elif slot.rank == 0:
            found[blocks[slot][0][0]] = _cell(slot, value, layout.infinity)
            if slot.full and found[blocks[slot][0][0]] == "":
                raise Unsupported(f"{slot.what} does not fill its cell")
        else:
            for cells, row in zip(
                blocks[slot], _grid(slot, blocks[slot], value, layout.infinity), strict=False
            ):
                found.update(zip(cells, row, strict=False))
    return found


def _require_fixed(slot: Slot, value: Any) -> None:
    given = value if slot.rank else [value]
    if any((slot.default if entry is None else entry) != slot.fixed for entry in given):
        raise Unsupported(f"the workbook has {slot.what} fixed at {slot.fixed}")


def _by_slot(layout: Layout, inputs: Inputs) -> Iterator[tuple[Slot, Any]]:
    """None stands for an input or a key that the case leaves out."""
    longest = max((len(value) for value in inputs.values() if isinstance(value, list)), default=0)
    for name, slots in layout.inputs.items():
        if isinstance(slots, Slot):
            absent = [] if slots.default is None else [None] * longest
            yield slots, inputs.get(name, absent if slots.rank else None)
            continue
        records = _records(inputs.get(name, []))
        if unmapped := sorted({key for record in records for key in record} - slots.keys()):
            raise Unsupported(f"the map has no cells for {name}.{unmapped[0]}")
        yield from ((slot, [record.get(key) for record in records]) for key, slot in slots.items())


def _records(value: Any) -> list[dict[str, Any]]:
    if isinstance(value, list):
        return value
    return [
        {"name": name, **record}
        for name, entry in value.items()
        for record in (entry if isinstance(entry, list) else [entry])
    ]


def _grid(slot: Slot, block: Block, value: Any, infinity: Entry | None) -> list[list[Entry]]:
    height, width = len(block), len(block[0])
    if slot.rank < 2:
        value = [value[start : start + width] for start in range(0, len(value), width)]
    rows = [[_cell(slot, entry, infinity) for entry in row] for row in value]
    columns = [list(column) for column in zip_longest(*rows, fillvalue="")]
    grid = columns if slot.transposed else [list(row) for row in zip(*columns, strict=True)]
    if len(grid) > height or any(len(row) > width for row in grid):
        raise Unsupported(f"{slot.what} does not fit its {height} × {width} cells")
    if slot.full and sum(cell != "" for row in grid for cell in row) < height * width:
        raise Unsupported(f"{slot.what} does not fill its {height} × {width} cells")
    return grid


def _cell(slot: Slot, value: Any, infinity: Entry | None) -> Entry:
    value = slot.default if value is None else value
    if value is None:
        return ""
    if isinstance(value, str):
        if slot.texts and value not in slot.texts:
            raise Unsupported(f"the map has no text for {slot.what} = {value}")
        return slot.texts[value][0] if slot.texts else value
    if slot.factor != 1 or isinstance(value, int):  # float() raises for a huge whole number
        value = DECIMALS.multiply(Decimal(repr(value)), Decimal(repr(slot.factor)))
    if math.isfinite(number := float(value)):
        return number
    if infinity is None or (number < 0 and isinstance(infinity, str)):
        raise Unsupported("an input is infinite, and the map does not say what stands for infinity")
    return infinity if isinstance(infinity, str) else math.copysign(infinity, number)
