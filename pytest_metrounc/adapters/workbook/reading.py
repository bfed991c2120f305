"""The recalculated output cells as a reply."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.adapters.workbook.map import Area, Layout, Slot, Value
from pytest_metrounc.errors import quoted
from pytest_metrounc.files.numbers import DECIMALS
from pytest_metrounc.files.tables import folded
from pytest_metrounc.operations import Operation, Output

Cells = Sequence[Sequence[Any]]
"""Each a number, a text or {"error": its code}."""

_NEARLY = 1 - 1e-9
"""A stand-in for infinity may come back from a formula a rounding error smaller."""


class _NoAnswer(Exception):
    pass


def reply_from(
    operation: Operation, layout: Layout, areas: Mapping[Slot, Area], cells: Mapping[Slot, Cells]
) -> Reply:
    """A further output with no value is an error only if the case expects it: it may need an absent input."""
    if layout.refusal and (sign := cells[layout.refusal][0][0]):
        where = areas[layout.refusal].cell()
        if isinstance(sign, dict):
            return Reply("error", message=f"refusal: {where} shows the error {sign['error']}")
        return Reply("refused", message=f"{where} shows {quoted(sign)}")
    outputs, problems = {}, []
    for name, slot in layout.outputs.items():
        try:
            outputs[name] = _output(operation.output[name], slot, areas[slot], cells[slot], layout.infinity)
        except _NoAnswer as problem:
            if not outputs:
                return Reply("error", message=f"{name}: {problem}")
            outputs[name] = None
            problems.append(f"{name}: {problem}")
    return replace(answered(outputs, operation), detail="\n".join(problems))


def _output(output: Output, slot: Slot, area: Area, cells: Cells, infinity: Value | None) -> Any:
    def value(row: int, column: int) -> Any:
        try:
            return _value(cells[row][column], output, slot, infinity)
        except _NoAnswer as problem:
            raise _NoAnswer(f"{area.cell(row, column)} {problem}") from None

    places = [(row, column) for row in range(area.height) for column in range(area.width)]
    used = [(row, column) for row, column in places if cells[row][column] != ""] or [(0, 0)]
    if output.rank == 0:
        return value(0, 0)
    if output.rank == 1:
        return [value(*place) for place in places if place <= used[-1]]
    rows, columns = (range(max(extent) + 1) for extent in zip(*used, strict=True))
    if slot.transposed:
        return [[value(row, column) for row in rows] for column in columns]
    return [[value(row, column) for column in columns] for row in rows]


def _value(cell: Any, output: Output, slot: Slot, infinity: Value | None) -> Any:
    if isinstance(cell, dict):
        raise _NoAnswer(f"shows the error {cell['error']}")
    if cell == "":
        raise _NoAnswer("is empty")
    if output.kind in ("verdict", "label"):
        return _choice(cell, output, slot)
    if isinstance(cell, str):
        if cell == infinity:
            return math.inf
        raise _NoAnswer(f"holds the text {quoted(cell)}, not a number")
    if output.kind == "dof" and isinstance(infinity, float) and cell >= infinity * _NEARLY:
        return math.inf
    return float(DECIMALS.divide(Decimal(repr(cell)), Decimal(repr(slot.factor))))


def _choice(cell: Value, output: Output, slot: Slot) -> str | bool:
    text = cell if isinstance(cell, str) else f"{cell:.15g}"
    if not slot.texts and output.kind == "label":
        return text
    if not slot.texts and cell in (0, 1):
        return bool(cell)
    meant = [choice for choice, words in slot.texts.items() if folded(text) in map(folded, words)]
    if len(meant) != 1:
        raise _NoAnswer(f"shows {quoted(text)}, which the map's 'texts' must give exactly one meaning")
    return meant[0]
