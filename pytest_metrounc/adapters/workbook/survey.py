"""Finding the map's cells in the workbook, and refusing those that could give a false result."""

from collections import defaultdict

from pytest_metrounc.adapters.workbook.map import Block, Layout, Reference, Slot
from pytest_metrounc.errors import quoted, suggest
from pytest_metrounc.files.limits import MAX_RANGE_CELLS
from pytest_metrounc.files.nodes import Problem
from pytest_metrounc.workbooks.book import Area, Cell, area_at
from pytest_metrounc.workbooks.formulas import Node
from pytest_metrounc.workbooks.graph import Graph


class _Unfit(Exception):
    pass


class Survey:
    def __init__(self, graph: Graph) -> None:
        self._graph, self._book = graph, graph.book
        self._merged = defaultdict(list)
        for area in graph.book.merged:
            self._merged[area.sheet].append(area)

    def blocks(self, layout: Layout) -> dict[Slot, Block]:
        blocks: dict[Slot, Block] = {}
        owners: dict[Cell, Slot] = {}
        written = layout.written
        for slot in (*written, *layout.read):
            what = f"{layout.name}: {slot.what}" if layout.name else slot.what
            try:
                blocks[slot] = block = self._block(slot, held=slot in layout.held)
                cells = [cell for row in block for cell in row]
                (self._check_input if slot in written else self._check_output)(slot, cells)
            except _Unfit as cause:
                raise Problem(slot.line, f"{what}: {cause}") from None
            for cell in cells:
                if cell in owners:
                    raise Problem(
                        slot.line, f"{what} shares cells with {owners[cell].what}. Give each its own."
                    )
                if slot in written:
                    owners[cell] = slot
        return blocks

    def _block(self, slot: Slot, *, held: bool) -> Block:
        areas = [self._area(reference) for reference in slot.references]
        size = sum(area.size for area in areas)
        if size > MAX_RANGE_CELLS:
            raise _Unfit(
                f"the range is over the limit of {MAX_RANGE_CELLS:,} cells. Name only the rows in use."
            )
        hidden = {cell for area in areas for cell in self._hidden(area)}
        if hidden and (not held or len(hidden) == size):
            raise _Unfit(
                f"{min(hidden)} is hidden within merged cells. Name only their top left cell, "
                "or unmerge them."
            )
        if size > 1 > slot.rank:
            raise _Unfit(f"this is one value, but the range has {size} cells. Name one.")
        if slot.rank < 2 or held:
            cells = [cell for area in areas for cell in area.cells() if cell not in hidden]
            width = areas[0].width if len(areas) == 1 and not hidden else 1
        elif len({area.width for area in areas}) > 1:
            raise _Unfit("the ranges of a table are its rows, but differ in width. Make them equal.")
        else:
            cells, width = [cell for area in areas for cell in area.cells()], areas[0].width
        return [cells[start : start + width] for start in range(0, len(cells), width)]

    def _area(self, reference: Reference) -> Area:
        book, (title, address, name) = self._book, reference
        sheet = book.sheet_named(title) if title else book.sheets[0] if len(book.sheets) == 1 else None
        if sheet is None and title:
            raise _Unfit(f"the workbook has no sheet {quoted(title)}. {suggest(title, book.sheets)}")
        if name:
            node = self._graph.resolver.resolved(Node("name", ("", name)), sheet or "")
            if node == Node("error", "#NAME?"):
                known = [each for _, each in book.names]
                raise _Unfit(f"the workbook has no defined name {quoted(name)}. {suggest(name, known)}")
            area: Area | None = node.value.area(Cell(sheet or "", 1, 1)) if node.kind == "ref" else None
        elif sheet is None:
            raise _Unfit(
                f"the workbook has several sheets. Write {book.sheets[0]}!{address}, or add 'sheet'."
            )
        else:
            area = area_at(sheet, address)
        if area is None or area.sheet not in book.sheets:
            raise _Unfit(
                f"{quoted(name or address)} is not one block of cells in the sheet. Name a plain range."
            )
        return area

    def _hidden(self, area: Area) -> list[Cell]:
        found = []
        for merged in self._merged[area.sheet]:
            if merged.top <= area.bottom and merged.bottom >= area.top:
                top, left = max(area.top, merged.top), max(area.left, merged.left)
                both = Area(
                    area.sheet, top, left, min(area.bottom, merged.bottom), min(area.right, merged.right)
                )
                found += [cell for cell in both.cells() if cell != merged.first]
        return found

    def _check_input(self, slot: Slot, cells: list[Cell]) -> None:
        for cell in filter(self._book.formulas.__contains__, cells):
            if self._book.formulas[cell].array:
                raise _Unfit(f"{cell} is part of an array formula. Name the cells that a person types into.")
            if not slot.overwrite and not self._graph.is_constant(cell):
                raise _Unfit(
                    f"{cell} holds a formula, which the input would replace. Name the cells that a person "
                    "types into; or add 'overwrite: true', and what feeds this cell is not checked."
                )

    def _check_output(self, slot: Slot, cells: list[Cell]) -> None:
        typed = [cell for cell in cells if cell in self._book.typed]
        if typed or self._book.formulas.keys().isdisjoint(cells):
            raise _Unfit(
                f"{(typed or cells)[0]} holds no formula, so it cannot answer. Name the cell that calculates "
                "the result; a macro's results cannot be checked."
            )
