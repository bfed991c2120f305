"""The recalculated output cells as a reply."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Any

from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.adapters.workbook.map import Slot
from pytest_metrounc.adapters.workbook.places import Place
from pytest_metrounc.errors import quoted
from pytest_metrounc.files.numbers import DECIMALS
from pytest_metrounc.files.tables import folded
from pytest_metrounc.operations import Output
from pytest_metrounc.operations.contract import Printed
from pytest_metrounc.workbooks.book import Cell, Error, Value

_NEARLY = 1 - 1e-9
"""A stand-in for infinity may come back from a formula a rounding error smaller."""
_PRINTED = re.compile(r"\s*±?\s*([-+−]?[0-9][0-9,]*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,3})?)(?:\s*[^-+.,0-9]*)")
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(\.[0-9]+)?")


class _NoAnswer(Exception):
    pass


def reply_from(place: Place, values: Mapping[Cell, Value], explain: Callable[[Cell], str]) -> Reply:
    """A further output with no value is an error only if the case expects it: it may need an absent input.

    `explain` gives the sentences that follow the name of an error value.
    """
    layout, operation = place.layout, place.operation
    if layout.refusal and (sign := values[where := place.blocks[layout.refusal][0][0]]):
        if isinstance(sign, Error):
            return Reply("error", message=f"refusal: {where} shows the error {sign.code}{explain(where)}")
        return Reply("refused", message=f"{where} shows {quoted(sign)}")
    outputs, problems = {}, []
    for name, slot in layout.outputs.items():
        try:
            outputs[name] = _output(operation.output[name], slot, place, values, explain)
        except _NoAnswer as problem:
            if not outputs:
                return Reply("error", message=f"{name}: {problem}")
            outputs[name] = None
            problems.append(f"{name}: {problem}")
    return replace(answered(outputs, operation), detail="\n".join(problems))


def _output(
    output: Output, slot: Slot, place: Place, values: Mapping[Cell, Value], explain: Callable[[Cell], str]
) -> Any:
    block = place.blocks[slot]

    def value(row: int, column: int) -> Any:
        cell = block[row][column]
        if isinstance(shown := values[cell], Error):
            raise _NoAnswer(f"{cell} shows the error {shown.code}{explain(cell)}")
        if cell in place.masked:
            raise _NoAnswer(f"{cell} {place.masked[cell]}")
        try:
            return _value(shown, cell, output, slot, place)
        except _NoAnswer as problem:
            raise _NoAnswer(f"{cell} {problem}") from None

    if output.rank == 0:
        return value(0, 0)
    spots = [(row, column) for row, cells in enumerate(block) for column in range(len(cells))]
    used = [(row, column) for row, column in spots if values[block[row][column]] != ""] or [(0, 0)]
    if output.rank == 1:
        return [value(*spot) for spot in spots if spot <= used[-1]]
    rows, columns = (range(max(extent) + 1) for extent in zip(*used, strict=True))
    if slot.transposed:
        return [[value(row, column) for row in rows] for column in columns]
    return [[value(row, column) for column in columns] for row in rows]


def _value(shown: float | str, cell: Cell, output: Output, slot: Slot, place: Place) -> Any:
    infinity = place.layout.infinity
    if shown == "":
        raise _NoAnswer("is empty")
    if isinstance(output, Printed):
        return _as_printed(shown, cell, place)
    if output.kind in ("verdict", "label"):
        return _choice(shown, output, slot)
    if shown == infinity and isinstance(shown, str):
        return math.inf
    if isinstance(shown, str):
        if not (digits := _digits(shown, place.groups_thousands)):
            raise _NoAnswer(f"holds the text {quoted(shown)}, not a number")
        shown = float(digits)
    if output.kind == "dof" and isinstance(infinity, float) and shown >= infinity * _NEARLY:
        return math.inf
    return (
        shown
        if slot.factor == 1
        else float(DECIMALS.divide(Decimal(repr(shown)), Decimal(repr(slot.factor))))
    )


def _digits(text: str, groups_thousands: bool) -> str:
    """The number that a text prints, with a decimal point. It may follow ±, and a unit may follow it."""
    if not (printed := _PRINTED.fullmatch(text)):
        return ""
    digits = printed[1].replace("−", "-")
    if (grouped := _GROUPED.fullmatch(digits)) and (grouped[1] or groups_thousands):
        return digits.replace(",", "")
    return digits.replace(",", ".") if digits.count(",") + digits.count(".") < 2 and digits[-1] != "," else ""


def _as_printed(shown: float | str, cell: Cell, place: Place) -> str:
    if isinstance(shown, str):
        return _digits(shown, place.groups_thousands) or shown
    if cell not in place.decimals:
        return f"{shown:.15g}"
    with localcontext(rounding=ROUND_HALF_UP):
        return f"{Decimal(f'{shown:.15g}'):z.{place.decimals[cell]}f}"


def _choice(cell: float | str, output: Output, slot: Slot) -> str | bool:
    text = cell if isinstance(cell, str) else f"{cell:.15g}"
    if not slot.texts and output.kind == "label":
        return text
    if not slot.texts and cell in (0, 1):
        return bool(cell)
    meant = [choice for choice, words in slot.texts.items() if folded(text) in map(folded, words)]
    if len(meant) != 1:
        raise _NoAnswer(f"shows {quoted(text)}, which the map's 'texts' must give exactly one meaning")
    return meant[0]
