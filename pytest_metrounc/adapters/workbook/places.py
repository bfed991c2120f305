"""The map's places, found in the workbook, with what each must be given beside a case."""

from collections.abc import Container, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

from pytest_metrounc.adapters.workbook.engine import Part
from pytest_metrounc.adapters.workbook.map import Block, Entry, Layout, Slot, WorkbookMap
from pytest_metrounc.adapters.workbook.survey import Survey
from pytest_metrounc.adapters.workbook.writing import entries
from pytest_metrounc.errors import Unsupported
from pytest_metrounc.files.nodes import within
from pytest_metrounc.operations import Inputs, Operation, Operations
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.graph import Graph

_CELLS_IN_PARTS = 1_000_000
"""Places that together need more than this share one part, which saves memory and costs time."""


class Place:
    part: Part

    def __init__(
        self, graph: Graph, operation: Operation, layout: Layout, blocks: Mapping[Slot, Block]
    ) -> None:
        self._graph, self.operation, self.layout, self.blocks = graph, operation, layout, blocks
        self.decimals = graph.book.decimals
        self.entered, self.written = self.cells(layout.entered), set(self.cells(layout.written))
        self.read = self.cells(layout.read)
        self.masked: dict[Cell, str] = {}
        """The output cells whose value means nothing, each with the reason."""
        self.surroundings: Mapping[Cell, Entry] = {}
        """What the input cells of the whole map hold while this place is checked."""
        self._rests: dict[Part, dict[Cell, Entry]] = {}

    @property
    def title(self) -> str:
        return self.layout.name or self.operation.name

    def cells(self, slots: Iterable[Slot]) -> list[Cell]:
        return [cell for slot in slots for row in self.blocks[slot] for cell in row]

    def cell_of(self, output: str, index: Sequence[int]) -> Cell:
        """Its first cell, where a list or table has no such entry."""
        slot = self.layout.outputs[output]
        with suppress(IndexError):
            if len(index) == 2:
                return self.blocks[slot][index[slot.transposed]][index[not slot.transposed]]
            return self.cells([slot])[index[0]]
        return self.blocks[slot][0][0]

    def twins(self, other: "Place") -> list[tuple[Cell, Cell]]:
        """The first cell of each input and output, here and there."""
        here, there = (
            {slot.what: place.blocks[slot][0][0] for slot in (*place.layout.entered, *place.layout.read)}
            for place in (self, other)
        )
        return [(cell, there[what]) for what, cell in here.items() if what in there]

    @cached_property
    def lengths(self) -> dict[str, tuple[int, int]]:
        """The least and most entries that each list can have."""
        lists = {
            name: slot
            for name, slot in self.layout.inputs.items()
            if isinstance(slot, Slot) and slot.rank == 1
        }
        sizes = {name: len(self.cells([slot])) for name, slot in lists.items()}
        return {name: (size if lists[name].full else 1, size) for name, size in sizes.items()}

    @cached_property
    def shape(self) -> str:
        """Equal for places that can take the same cases."""
        slots: list[Slot] = []
        for each in self.layout.inputs.values():
            slots += [each] if isinstance(each, Slot) else each.values()
        sizes = [(len(block), len(block[0])) for block in map(self.blocks.get, slots) if block]
        return repr(([replace(slot, line=0, references=()) for slot in slots], sizes, self.layout.infinity))

    def takes(self, inputs: Inputs) -> bool:
        try:
            entries(self.layout, inputs, self.blocks)
        except Unsupported:
            return False
        return True

    @cached_property
    def formulas(self) -> list[Cell]:
        """Those that a case passes through."""
        return self._graph.formulas_behind(self.read, self.written)

    @cached_property
    def groups_thousands(self) -> bool:
        """Whether a printed 1,234 is above a thousand. FIXED makes it so, unless its point is replaced."""
        readings = {self._graph.reading(cell) for cell in self.formulas}
        functions = {name for reading in readings for name in reading.functions}
        texts = {node.value for reading in readings for node in reading.tree.walk() if node.kind == "text"}
        grouping = "FIXED" in functions or any("#,##" in text for text in texts)
        return grouping and "," not in texts

    def surround(self, surroundings: Mapping[Cell, Entry]) -> None:
        self.surroundings = surroundings
        self._rests.clear()

    def entries(self, inputs: Inputs, part: Part | None = None) -> dict[Cell, Entry]:
        """All that is not as in the file, for a case. Raises Unsupported."""
        part = part or self.part
        if part not in self._rests:
            around, outputs, is_empty = self.surroundings, set(self.read), self._graph.book.is_empty
            rest = {cell: around[cell] for cell in part.cells if cell in around and cell not in outputs}
            rest |= dict.fromkeys(self.entered, "")
            rest |= {cell: entry for slot, entry in self.layout.held.items() for cell in self.cells([slot])}
            self._rests[part] = {
                cell: each for cell, each in rest.items() if each != "" or not is_empty(cell)
            }
        return self._rests[part] | entries(self.layout, inputs, self.blocks)


def places_of(mapped: WorkbookMap, graph: Graph, operations: Operations) -> dict[str, list[Place]]:
    survey = Survey(graph)
    with within(mapped.path):
        found = {
            name: [Place(graph, operations[name], layout, survey.blocks(layout)) for layout in layouts]
            for name, layouts in mapped.layouts.items()
        }
    places = [place for each in found.values() for place in each]
    graph.expect(cell for place in places for cell in place.written)
    for place, part in zip(places, parts_behind(graph, [place.read for place in places]), strict=True):
        place.part = part
    surround(found, graph, {})
    return found


def parts_behind(graph: Graph, outputs: Sequence[Sequence[Cell]]) -> list[Part]:
    parts, room = [], _CELLS_IN_PARTS
    for cells in outputs:
        parts.append(Part(graph.behind(cells, widely=True)))
        if (room := room - len(parts[-1].cells)) < 0:
            return [Part(graph.behind((cell for each in outputs for cell in each), widely=True))] * len(
                outputs
            )
    return parts


def surround(
    places: Mapping[str, list[Place]], graph: Graph, samples: Mapping[str, Sequence[Inputs]]
) -> None:
    """Empty the cells of other operations, and give an operation's other places data of their own.

    A formula that was copied with a reference to the wrong point then gives a wrong result.
    """
    everywhere = (cell for each in places.values() for place in each for cell in place.entered)
    calculated: Container[Cell] = graph.book.formulas
    empty: dict[Cell, Entry] = {cell: "" for cell in everywhere if cell not in calculated}
    for name, each in places.items():
        around, given = dict(empty), _varied(samples.get(name, ()))
        for number, place in enumerate(each if len(each) > 1 else ()):
            around |= dict.fromkeys(place.entered, "")
            start = (2 * number + 1) * len(given) // (2 * len(each))
            for inputs in (*given[start:], *given[:start]) if len(given) > 1 else ():
                with suppress(Unsupported):
                    around |= entries(place.layout, inputs, place.blocks)
                    break
        for place in each:
            place.surround(around)


def _varied(samples: Sequence[Inputs]) -> list[Inputs]:
    """The half with the most different numbers. Zeros and equal readings could hide a wrong reference."""

    def variety(inputs: Inputs) -> int:
        entries = (
            entry for each in inputs.values() for entry in (each if isinstance(each, list) else [each])
        )
        return len({repr(entry) for entry in entries if entry})

    return sorted(samples, key=variety, reverse=True)[: max(len(samples) // 2, 10)]
