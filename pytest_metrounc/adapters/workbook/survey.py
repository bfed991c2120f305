"""Finding the map's cells in the workbook, and refusing those that could give a false result."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

from pytest_metrounc.adapters.workbook.map import Area, Layout, Slot
from pytest_metrounc.errors import quoted, suggest
from pytest_metrounc.files.limits import MAX_RANGE_CELLS
from pytest_metrounc.files.nodes import Problem

Facts = Mapping[str, Any]
"""What the bridge found at a reference."""


def references(layouts: Sequence[Layout]) -> dict[Slot, dict[str, Any]]:
    return {
        slot: {"sheet": slot.sheet, "address": slot.address, "name": slot.name, "input": is_input}
        for layout in layouts
        for is_input, slots in ((True, layout.written), (False, layout.read))
        for slot in slots
    }


def surveyed(layouts: Sequence[Layout], opened: Facts) -> dict[Slot, Area]:
    areas = {}
    for number, (slot, reference) in enumerate(references(layouts).items()):
        facts = opened["found"][number]
        if "missing" in facts:
            raise Problem(slot.line, f"{slot.what}: {_missing(slot, facts['missing'], opened)}")
        areas[slot] = area = Area(number, *facts["area"])
        fault = _input_fault if reference["input"] else _output_fault
        if cause := _shape_fault(slot, area, facts) or fault(area, facts):
            raise Problem(slot.line, f"{slot.what}: {cause}")
    for layout in layouts:
        for first, second in combinations(layout.written, 2):
            if areas[first].overlaps(areas[second]):
                raise Problem(
                    second.line, f"{second.what} shares cells with {first.what}. Give each its own."
                )
    return areas


def _missing(slot: Slot, what: str, opened: Facts) -> str:
    if what == "sheet" and not slot.sheet:
        return f"the workbook has several sheets. Write {opened['sheets'][0]}!{slot.address}, or add 'sheet'."
    if what == "sheet":
        return f"the workbook has no sheet {quoted(slot.sheet)}. {suggest(slot.sheet, opened['sheets'])}"
    if what == "name":
        return f"the workbook has no defined name {quoted(slot.name)}. {suggest(slot.name, opened['names'])}"
    return f"{quoted(slot.name or slot.address)} is not one block of cells in the sheet. Name a plain range."


def _shape_fault(slot: Slot, area: Area, facts: Facts) -> str:
    size = area.height * area.width
    if size > MAX_RANGE_CELLS:
        return f"the range is over the limit of {MAX_RANGE_CELLS:,} cells. Name only the rows in use."
    if facts["covered"]:
        return (
            f"{area.cell(*facts['covered'])} is hidden within merged cells. Name only their top left cell, "
            "or unmerge them."
        )
    return f"this is one value, but the range has {size} cells. Name one." if size > 1 > slot.rank else ""


def _input_fault(area: Area, facts: Facts) -> str:
    if facts["formula"]:
        return (
            f"{area.cell(*facts['formula'])} holds a formula, which the input would replace. Name the cells "
            "that a person types into."
        )
    if facts["locked"]:
        return (
            f"cells from {area.cell()} on are locked, and the sheet is protected. Name the cells that a "
            "person types into, or unlock them."
        )
    return ""


def _output_fault(area: Area, facts: Facts) -> str:
    if facts["constant"] or not facts["formula"]:
        return (
            f"{area.cell(*facts['constant'] or ())} holds no formula, so it cannot answer. Name the cell "
            "that calculates the result; a macro's results cannot be checked."
        )
    return ""
