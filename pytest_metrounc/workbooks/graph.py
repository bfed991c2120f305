"""Which cells each formula uses."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from pytest_metrounc.workbooks.book import LAST_COLUMN, LAST_ROW, Area, Book, Cell, Formula
from pytest_metrounc.workbooks.formulas import Node, Ref, parsed, shape, written
from pytest_metrounc.workbooks.lookups import LOOKUPS, Lookups
from pytest_metrounc.workbooks.names import Resolver

_ALSO_EXCEL = "DATEDIF IFERROR IFNA DAYS XOR CONCAT TEXTJOIN IFS SWITCH MAXIFS MINIFS XLOOKUP XMATCH LET"


RESIZING = ("SUMIF", "AVERAGEIF")
"""They give their third argument the size of their first."""
_ARITHMETIC = frozenset(
    ("SQRT", "PI", "POWER", "EXP", "LN", "ABS", "SUM", "SUMSQ", "AVERAGE", "TRUE", "FALSE")
)


class Reading(NamedTuple):
    """What all copies of a formula on one sheet have in common."""

    source: Node
    tree: Node
    """With references in place of names."""
    refs: tuple[Ref, ...]
    functions: frozenset[str]
    macros: tuple[str, ...]
    """The functions that are not Excel's own: those of macros and add-ins."""


class Index:
    """Finds the cells within an area, in a time that does not depend on its size."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self._rows: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for cell in sorted(cells):
            self._rows[cell.sheet][cell.column].append(cell.row)

    def within(self, area: Area) -> Iterator[Cell]:
        columns = self._rows[area.sheet]
        for column in range(area.left, area.right + 1) if area.width < len(columns) else sorted(columns):
            if area.left <= column <= area.right and (rows := columns.get(column)):
                for row in rows[bisect_left(rows, area.top) : bisect_right(rows, area.bottom)]:
                    yield Cell(area.sheet, row, column)


class Graph:
    def __init__(self, book: Book) -> None:
        self.book, self.resolver = book, Resolver(book)
        self._by_shape: dict[tuple[str, str], Reading] = {}
        self._by_formula: dict[tuple[str, Formula], Reading] = {}
        self._settled: dict[Cell, Reading] = {}
        self._lookups: Lookups | None = None
        self._areas: dict[Cell, tuple[Area, ...]] = {}

    @cached_property
    def filled(self) -> Index:
        return Index([*self.book.typed, *self.book.formulas, *self.book.linked])

    def expect(self, cells: Iterable[Cell]) -> None:
        """Cases will be entered into these cells and no others. From now on, fixed lookups are settled."""
        inputs = set(cells)
        self.filled = Index({*self.book.typed, *self.book.formulas, *self.book.linked, *inputs})
        self._lookups = Lookups(self.book, inputs, lambda cell: self._general(cell).tree, self.filled.within)
        self._areas.clear()
        self._settled.clear()

    def reading(self, cell: Cell) -> Reading:
        if (found := self._settled.get(cell)) is None:
            found = self._settled[cell] = self.settled(self._general(cell), cell)
        return found

    def settled(self, reading: Reading, cell: Cell) -> Reading:
        if not self._lookups or reading.functions.isdisjoint(LOOKUPS) or self.book.formulas[cell].array:
            return reading
        tree = self._lookups.settled(reading.tree, cell)
        return reading._replace(tree=tree, refs=_refs(tree))

    def _general(self, cell: Cell) -> Reading:
        formula = self.book.formulas[cell]
        if (found := self._by_formula.get((cell.sheet, formula))) is None:
            key = cell.sheet, shape(*formula[:3])
            if (found := self._by_shape.get(key)) is None:
                found = self._by_shape[key] = self.read(parsed(*formula[:3]), cell.sheet)
            self._by_formula[cell.sheet, formula] = found
        return found

    def read(self, source: Node, sheet: str) -> Reading:
        tree = self.resolver.resolved(source, sheet)
        calls = [node for node in tree.walk() if node.kind == "call"]
        macros = dict.fromkeys(node.value.rpartition("!")[2] for node in calls if _is_macro(node))
        return Reading(source, tree, _refs(tree), frozenset(node.function for node in calls), tuple(macros))

    def anchor(self, cell: Cell) -> Cell:
        """The cell that its references count from: an array formula's first, or else itself."""
        formula = self.book.formulas[cell]
        return Cell(cell.sheet, formula.row, formula.column) if formula.array else cell

    def text(self, cell: Cell) -> str:
        formula = self.book.formulas[cell]
        if (formula.row, formula.column) == cell[1:]:
            return "=" + formula.text.replace("_xlfn.", "")
        return "=" + written(self.reading(cell).source, self.anchor(cell))

    def areas(self, cell: Cell) -> tuple[Area, ...]:
        if (found := self._areas.get(cell)) is None:
            anchor = self.anchor(cell)
            found = self._areas[cell] = tuple(ref.area(anchor) for ref in self.reading(cell).refs)
        return found

    def is_constant(self, cell: Cell) -> bool:
        """Whether a formula uses only numbers, as =0.005/2 does."""
        reading = self.reading(cell)
        plain = reading.functions <= _ARITHMETIC and reading.tree.kind != "unreadable"
        return plain and not reading.refs

    def precedents(self, cell: Cell) -> Iterator[Cell]:
        """The filled cells that a formula names."""
        for area in self.areas(cell):
            yield from self.filled.within(area)

    def behind(
        self, cells: Iterable[Cell], stop: Container[Cell] = (), *, widely: bool = False
    ) -> list[Cell]:
        """Those cells and all that feed them, each after its own precedents. `stop` cells count as typed.

        `widely` adds whatever a reference that is itself calculated, as by OFFSET, could reach.
        """
        order: list[Cell] = []
        seen: set[Cell] = set()
        visited: set[Area] = set()

        def feeding(cell: Cell) -> Iterator[Cell]:
            if cell in self.book.formulas and cell not in stop:
                for area in (*self.areas(cell), *(self._reach(cell) if widely else ())):
                    if area.top == area.bottom and area.left == area.right:
                        yield area.first
                    elif area not in visited:
                        visited.add(area)
                        yield from self.filled.within(area)

        stack: list[tuple[Cell | None, Iterator[Cell]]] = [(None, iter(cells))]
        while stack:
            for cell in stack[-1][1]:
                if cell not in seen:
                    seen.add(cell)
                    stack.append((cell, feeding(cell)))
                    break
            else:
                if done := stack.pop()[0]:
                    order.append(done)
        return order

    def formulas_behind(self, cells: Iterable[Cell], stop: Container[Cell] = ()) -> list[Cell]:
        return [cell for cell in self.behind(cells, stop) if cell in self.book.formulas and cell not in stop]

    def feeds(self, cell: Cell, other: Cell) -> bool:
        return other in self.book.formulas and cell in self.behind([other])

    def fed_by(self, sources: Iterable[Cell], among: Iterable[Cell]) -> set[Cell]:
        """The sources, and the formulas that use them. `among` is in the order that `behind` gives."""
        fed = set(sources)

        @cache
        def touched(area: Area) -> bool:
            return area.first in fed or not fed.isdisjoint(self.filled.within(area))

        for cell in among:
            if cell in self.book.formulas and any(map(touched, self.areas(cell))):
                fed.add(cell)
        return fed

    @cached_property
    def named(self) -> set[Area]:
        return {
            ref.area(self.anchor(cell)) for cell in self.book.formulas for ref in self._general(cell).refs
        }

    @cached_property
    def ranges(self) -> set[Area]:
        return {area for area in self.named if area.size > 1}

    @cached_property
    def used(self) -> set[Cell]:
        """The filled cells that some formula names."""
        return {cell for area in self.named for cell in self.filled.within(area)}

    def _reach(self, cell: Cell) -> list[Area]:
        reading = self.reading(cell)
        if "INDIRECT" in reading.functions or reading.tree.kind == "unreadable":
            sheets = self.book.sheets
        elif reading.functions & {"OFFSET", "INDEX", *RESIZING} and _calculates_a_range(reading.tree):
            sheets = [area.sheet for area in self.areas(cell)]
        else:
            return []
        return [Area(sheet, 1, 1, LAST_ROW, LAST_COLUMN) for sheet in sheets]


def _refs(tree: Node) -> tuple[Ref, ...]:
    return tuple(dict.fromkeys(node.value for node in tree.walk() if node.kind == "ref"))


def _calculates_a_range(tree: Node) -> bool:
    return any(node.function in ("OFFSET", *RESIZING) or node[:2] == ("op", ":") for node in tree.walk())


def _is_macro(call: Node) -> bool:
    name = call.value.upper()
    if "!" in name or name.startswith(("_XLL.", "_XLUDF.")):
        return True
    return "." not in name and name not in _excel_functions()


@cache
def _excel_functions() -> frozenset[str]:
    from openpyxl.utils.formulas import FORMULAE

    return frozenset([*FORMULAE, *_ALSO_EXCEL.split()])
