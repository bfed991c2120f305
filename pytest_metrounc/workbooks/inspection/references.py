"""References that find no number: to an empty cell, to a number stored as text, or to nothing at all."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cache

from pytest_metrounc.workbooks.book import Area, Cell
from pytest_metrounc.workbooks.formulas import Node
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.inspection.finding import Finding
from pytest_metrounc.workbooks.translation import AGGREGATES

_NUMBER = re.compile(r"\s*[-+−]?[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?\s*")
_EXPECT_EMPTY_CELLS = frozenset(("IF", "IFS", "IFERROR", "ISBLANK", "ISNUMBER"))


def findings(graph: Graph) -> Iterator[Finding]:
    yield from _empty(graph)
    yield from _texts(graph)
    broken = cache(
        lambda tree: any(node[:2] in (("error", "#REF!"), ("error", "#NAME?")) for node in tree.walk())
    )
    for cell in graph.book.formulas:
        if broken(graph.reading(cell).tree):
            yield Finding("broken", cell, "It uses a cell, a name or a file that is no longer there.", None)


def _operands(tree: Node) -> list[Node]:
    arithmetic = (node for node in tree.walk() if node.kind == "op" and node.value in "+-*/^")
    return [part.bare for node in arithmetic for part in node.parts if part.bare.kind == "ref"]


def _empty(graph: Graph) -> Iterator[Finding]:
    """A row that nobody has filled in yet is no fault: the empty cell must lie among numbers."""
    book, operands = graph.book, cache(_operands)
    merged = {cell for area in book.merged if area.size < 100 for cell in area.cells() if cell != area.first}
    for cell in book.formulas:
        reading = graph.reading(cell)
        if reading.functions & _EXPECT_EMPTY_CELLS:
            continue
        areas = {node.value.area(cell): all(node.value.fixed) for node in operands(reading.tree)}
        targets = {area.first: areas[area] for area in areas if area.size == 1 and area.sheet in book.sheets}
        for target in filter(book.is_empty, targets):
            named = target.address if target.sheet == cell.sheet else target
            if target in merged:
                yield Finding(
                    "empty", cell, f"{named} is hidden within merged cells, so it counts as 0.", target
                )
            elif _among_numbers(graph, target) and (targets[target] or not all(map(book.is_empty, targets))):
                like = target if targets[target] else target.sheet
                yield Finding("empty", cell, f"{named} is empty, so it counts as 0.", like)


def _among_numbers(graph: Graph, cell: Cell) -> bool:
    """Whether there is a typed number beside it, or a number or formula on both sides."""
    book = graph.book

    def found(rows: int, columns: int) -> list[Cell]:
        near = (cell.moved(rows * step, columns * step) for step in range(1, 4 if columns else 2))
        return [each for each in near if each in book.formulas or isinstance(book.typed.get(each), float)]

    left, right = found(0, -1), found(0, 1)
    return bool((left and right) or (found(-1, 0) and found(1, 0)) or book.typed.keys() & {*left, *right})


def _texts(graph: Graph) -> Iterator[Finding]:
    """Arithmetic converts such a text, but SUM, AVERAGE and STDEV pass over it in silence."""
    book = graph.book
    ranges = cache(
        lambda tree: [
            (node.function, part.value)
            for node in tree.walk()
            if node.function in AGGREGATES and node.function != "COUNTA"
            for part in node.parts
            if part.kind == "ref"
        ]
    )
    seen: Counter[Area] = Counter()
    for cell in book.formulas:
        for function, ref in ranges(graph.reading(cell).tree):
            seen[area := ref.area(cell)] += 1
            for each in graph.filled.within(area) if seen[area] == 1 else ():
                if isinstance(text := book.typed.get(each), str) and _NUMBER.fullmatch(text):
                    message = (
                        f"{text!r} is text, so {function} in {cell} leaves it out. Type it again as a number."
                    )
                    yield Finding("text", each, message, each.sheet)
