"""Sums that leave something out: a range that stops short, or a budget line that is in none."""

from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from pytest_metrounc.workbooks.book import Area, Cell
from pytest_metrounc.workbooks.constants import single_cell
from pytest_metrounc.workbooks.formulas import Node
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.inspection.finding import Finding
from pytest_metrounc.workbooks.labels import beside
from pytest_metrounc.workbooks.translation import AGGREGATES

_LONGEST_BUDGET = 200


def findings(graph: Graph) -> Iterator[Finding]:
    roots = cache(lambda tree: [node for node in tree.walk() if is_root(node)])
    calls = cache(lambda tree: [node for node in tree.walk() if node.function in AGGREGATES])
    unsummed = set()
    for cell in graph.book.formulas:
        for root in roots(graph.reading(cell).tree):
            for finding in _unsummed(graph, root, cell):
                unsummed.add(finding.cell)
                yield finding
    for cell in graph.book.formulas:
        for call in calls(graph.reading(cell).tree):
            for area in (part.value.area(cell) for part in call.parts if part.kind == "ref"):
                if (left_out := _left_out(graph, area, cell)) and left_out not in unsummed:
                    message = (
                        f"{area.address} leaves out {left_out.address}, which is like the cells within it."
                    )
                    yield Finding("short", cell, message, call)


def is_root(node: Node) -> bool:
    return bool(node.function == "SQRT" and node.parts) or _is_power(node, 0.5)


def is_square(graph: Graph, node: Node, at: Cell) -> bool:
    """Also a cell or a range whose first formula is one."""
    if node.bare.kind == "ref":
        first = next(graph.filled.within(node.bare.value.area(at)), None)
        return first in graph.book.formulas and _has_square(graph.reading(first).tree)
    return _has_square(node)


def root_of_squares(graph: Graph, node: Node, at: Cell) -> bool:
    return is_root(node) and bool(_terms(graph, node.parts[0], at))


def _is_power(node: Node, exponent: float) -> bool:
    power = node[:2] == ("op", "^") or (node.function == "POWER" and len(node.parts) == 2)
    if not power:
        return False
    given = node.parts[1].bare
    half = exponent == 0.5 and given == Node("op", "/", (Node("number", 1), Node("number", 2)))
    return half or given == Node("number", exponent)


def _has_square(tree: Node) -> bool:
    return any(_is_power(node, 2) or node.function == "SUMSQ" for node in tree.walk())


def _terms(graph: Graph, node: Node, at: Cell) -> list[Cell]:
    """The cells of a sum of squares, which may stand in a cell of its own. None if it is no such sum."""
    if (home := single_cell(node, at)) and home in graph.book.formulas:
        node, at = graph.reading(home).tree, home
    node = node.bare
    if node.function not in ("SUM", "SUMSQ") and node[:2] != ("op", "+"):
        return []
    if node.function != "SUMSQ" and not any(is_square(graph, part, at) for part in node.parts):
        return []
    return [
        cell
        for part in node.walk()
        if part.kind == "ref"
        for cell in graph.filled.within(part.value.area(at))
    ]


def _unsummed(graph: Graph, root: Node, cell: Cell) -> Iterator[Finding]:
    terms = set(_terms(graph, root.parts[0], cell))
    for line, down in _lines(terms):
        for candidate in _along(line, down):
            if candidate not in terms and _is_idle_line(graph, candidate, line, cell):
                label = beside(graph.book, candidate) if down else ""
                named = f"This line, beside {label[:60]!r}," if label else "This line"
                message = f"{named} lies with the terms of the root in {cell}, but no formula uses it."
                yield Finding("unsummed", candidate, message, (root, line[0].row - candidate.row))


def _lines(cells: set[Cell]) -> Iterator[tuple[list[Cell], bool]]:
    """Those of the cells that share a column or a row, and whether it is a column."""
    for down in (True, False):
        lines: dict[tuple[str, int], list[Cell]] = {}
        for cell in sorted(cells):
            lines.setdefault((cell.sheet, cell.column if down else cell.row), []).append(cell)
        yield from ((line, down) for line in lines.values() if len(line) >= max(2, len(cells) / 3))


def _along(line: list[Cell], down: bool) -> Iterator[Cell]:
    """At the line's own spacing, from one step before it to one after."""
    places = [cell.row if down else cell.column for cell in line]
    step = min(after - before for before, after in pairwise(places))
    if (span := places[-1] - places[0]) <= _LONGEST_BUDGET:
        for offset in range(-step, span + step + 1, step):
            yield line[0].moved(offset * down, offset * (not down))


def _is_idle_line(graph: Graph, candidate: Cell, line: list[Cell], root: Cell) -> bool:
    book = graph.book
    if candidate == root or candidate in graph.used:
        return False
    if candidate in book.formulas:
        summary = any(area.holds(each) for area in graph.areas(candidate) for each in (root, *line))
        alike = any(
            each in book.formulas and graph.reading(each) is graph.reading(candidate) for each in line
        )
        return not summary and (alike or line[0] < candidate < line[-1])
    typed = any(each in book.typed for each in line)
    return isinstance(book.typed.get(candidate), float) and typed and line[0] < candidate


def _left_out(graph: Graph, area: Area, cell: Cell) -> Cell | None:
    if min(area.height, area.width) > 1 or not 2 <= area.size <= 10_000:
        return None
    down, book = area.width == 1, graph.book
    for end, sign in ((area.last, 1), (area.first, -1)):
        beyond = end.moved(sign * down, sign * (not down))
        if beyond == cell or any(each.holds(beyond) for each in graph.areas(cell)):
            continue
        if beyond in book.formulas and end in book.formulas:
            alike = graph.reading(beyond) is graph.reading(end)
        else:
            alike = _continues(graph, area, beyond)
        if alike and _belongs(graph, area, beyond, cell):
            return beyond
    return None


def _continues(graph: Graph, area: Area, beyond: Cell) -> bool:
    """Whether it is a typed number, of the size of a full range of typed numbers."""
    values = [graph.book.typed.get(each) for each in (beyond, *area.cells())]
    numbers = [value for value in values if isinstance(value, float)]
    if len(numbers) < len(values):
        return False
    least, greatest = min(numbers[1:]), max(numbers[1:])
    reach = 3 * (greatest - least) + 0.01 * abs(greatest)
    return least - reach <= numbers[0] <= greatest + reach


def _belongs(graph: Graph, area: Area, beyond: Cell, cell: Cell) -> bool:
    """Nothing else claims the cell, or a statistic that is not a running one takes it with this range."""
    corners = (area.first, area.last, beyond)
    rows, columns = [corner.row for corner in corners], [corner.column for corner in corners]
    longer = Area(area.sheet, min(rows), min(columns), max(rows), max(columns))
    for each in (cell.moved(step * (area.width == 1), step * (area.width > 1)) for step in (-1, 1)):
        grows = each in graph.book.formulas and longer in graph.areas(each)
        if grows and graph.reading(each).functions == graph.reading(cell).functions:
            return False
    return beyond not in graph.used or longer in graph.named
