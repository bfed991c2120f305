"""A cell that breaks the pattern of its row or column."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import cache
from itertools import pairwise

from pytest_metrounc.workbooks.book import Area, Cell
from pytest_metrounc.workbooks.formulas import Node, written
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.inspection.finding import Finding

Window = tuple[int, ...]
"""The steps along a line to the neighbours that show a pattern. An end is often meant to differ, so it
needs more of them."""
_COPIES = ((-1, 1), (-3, -2, -1), (1, 2, 3))
_SERIES = ((-1, 1, 2), (-2, -1, 1), (-4, -3, -2, -1), (1, 2, 3, 4))
_WIDTH = 120


def findings(graph: Graph) -> Iterator[Finding]:
    book, outline = graph.book, cache(Node.outline)
    formulas = [cell for cell, formula in book.formulas.items() if not formula.array]
    numbers = [cell for cell, value in book.typed.items() if isinstance(value, float)]
    for way in ("column", "row"):
        for line in _lines([*formulas, *numbers], way, lambda cell: None):
            yield from _among_copies(graph, line, way)
        for line in _lines(formulas, way, lambda cell: outline(graph.reading(cell).source)):
            yield from _out_of_step(graph, line, way)


def _lines(cells: Iterable[Cell], way: str, kind: Callable[[Cell], Hashable]) -> Iterator[list[Cell]]:
    lines = defaultdict(list)
    for cell in cells:
        lines[cell.sheet, getattr(cell, way), kind(cell)].append(cell)
    return (sorted(line) for line in lines.values() if len(line) > 2)


def _windows(line: list[Cell], place: int, windows: Sequence[Window]) -> Iterator[Window]:
    """Those whose cells are there, evenly spaced."""
    for window in windows:
        if place + window[0] >= 0 and place + window[-1] < len(line):
            cells = (line[place + step] for step in sorted([0, *window]))
            if len({(two.row - one.row, two.column - one.column) for one, two in pairwise(cells)}) == 1:
                yield window


def _among_copies(graph: Graph, line: list[Cell], way: str) -> Iterator[Finding]:
    trees = [graph.reading(cell).source if cell in graph.book.formulas else None for cell in line]
    for place, (cell, own) in enumerate(zip(line, trees, strict=True)):
        if set(trees[max(0, place - 1) : place + 2]) <= {own}:
            continue
        for window in _windows(line, place, _COPIES):
            usual, *others = {trees[place + step] for step in window}
            if others or usual is None:
                continue
            between = window == _COPIES[0]
            if own is None and _overtyped(graph, line, place, window):
                yield Finding("typed", cell, _would_give(usual, cell, way), usual)
            elif own and between and _differences(own, usual) == 1:
                yield Finding("unlike", cell, _would_give(usual, cell, way), (own, usual))


def _overtyped(graph: Graph, line: list[Cell], place: int, window: Window) -> bool:
    cell, neighbour = line[place], line[place + min(window, key=abs)]
    near = line[max(0, place - 3) : place + 4]
    moved = [(ref.area(cell), ref.area(neighbour)) for ref in graph.reading(neighbour).refs]
    if any(area.holds(each) for pair in moved for area in pair for each in near):
        return False  # a running total begins with a number, and inputs may alternate with their results
    if window != _COPIES[0] and not any(area.holds(cell) and area.holds(neighbour) for area in graph.ranges):
        return False
    found = [
        (_has_numbers(graph, here), _has_numbers(graph, there)) for here, there in moved if here != there
    ]
    return (True, True) in found and (False, True) not in found


def _has_numbers(graph: Graph, area: Area) -> bool:
    return any(not isinstance(graph.book.typed.get(cell), str) for cell in graph.filled.within(area))


def _would_give(usual: Node, cell: Cell, way: str) -> str:
    text = written(usual, cell)
    text = text if len(text) <= _WIDTH else text[: _WIDTH - 3] + "..."
    return f"Its neighbours in the {way} would give it ={text}"


def _differences(first: Node, second: Node) -> int:
    """The number of operators, functions and numbers that differ; many if a reference or the form does."""
    if first == second:
        return 0
    if (first.kind, len(first.parts)) != (second.kind, len(second.parts)) or first.kind in ("ref", "text"):
        return 100
    return int(first.value != second.value) + sum(map(_differences, first.parts, second.parts))


def _out_of_step(graph: Graph, line: list[Cell], way: str) -> Iterator[Finding]:
    """The line's formulas differ only in references. Each of those stays, or advances by even steps."""
    trees = [graph.reading(cell).source for cell in line]
    if len(set(trees)) == 1:
        return
    areas = [
        [node.value.area(cell) for node in tree.walk() if node.kind == "ref"]
        for cell, tree in zip(line, trees, strict=True)
    ]
    for place, cell in enumerate(line):
        for window in _windows(line, place, _SERIES):
            series = list(zip(*(areas[place + step] for step in window), strict=True))
            expected = [area for each in series if (area := _predicted(each, window))]
            if len(expected) < len(series):
                continue
            odd = {each for each in zip(areas[place], expected, series, strict=True) if each[0] != each[1]}
            if len(odd) == 1 and _is_slip(graph, cell, window, *(slip := odd.pop())):
                used, meant = (each.address if each.sheet == cell.sheet else each for each in slip[:2])
                like = trees[place].outline(), slip[0].top - slip[1].top
                yield Finding("unlike", cell, f"It uses {used}, where its {way} leads to {meant}.", like)
            break


def _is_slip(
    graph: Graph, cell: Cell, window: Window, used: Area, meant: Area, series: Sequence[Area]
) -> bool:
    wider = used.holds(meant.first) and used.holds(meant.last)
    lost = graph.book.is_empty(meant.first) and not any(graph.book.is_empty(each.first) for each in series)
    if wider or lost or meant.holds(cell):
        return False
    if window[0] < 0 < window[-1]:
        return True
    return used in series and len(set(series)) > 1  # an end that takes a neighbour's data


def _predicted(areas: Sequence[Area], steps: Window) -> Area | None:
    """The area at step 0, if those at the other steps lie evenly."""
    if len({area.sheet for area in areas}) > 1:
        return None
    edges = []
    for values in zip(*(area[1:] for area in areas), strict=True):
        stride = (values[1] - values[0]) // (steps[1] - steps[0])
        start = values[0] - stride * steps[0]
        if start < 1 or values != tuple(start + stride * step for step in steps):
            return None
        edges.append(start)
    return Area(areas[0].sheet, *edges)
