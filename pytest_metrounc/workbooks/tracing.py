"""From a result back to the cells that a person types, and on to the other points that are laid out alike."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from pytest_metrounc.workbooks.book import Area, Cell
from pytest_metrounc.workbooks.formulas import Node
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.lookups import FOUND

_LONGEST_LIST = 200
_LOOKUPS = frozenset(("INDEX", "MATCH", "LOOKUP", "VLOOKUP", "HLOOKUP", "XLOOKUP", "COUNTIF"))
_MOST_CANDIDATES = 1000


class Source(NamedTuple):
    """One typed value, or one list of them."""

    cells: tuple[Cell, ...]
    words: tuple[str, ...]
    """The texts that formulas compare it with."""


def sources(graph: Graph, results: Sequence[Cell]) -> list[Source]:
    """Typed tables that are only looked up are left out: they are registers, not readings."""
    book = graph.book
    users: dict[Cell, set[Node]] = defaultdict(set)
    words: dict[Cell, dict[str, None]] = defaultdict(dict)
    waiting, seen = list(results), set(results)
    while waiting:
        cell = waiting.pop()
        tree = graph.reading(cell).tree
        for each in (each for area in _direct(graph, tree, cell) for each in _typed_or_filled(graph, area)):
            if each not in book.formulas:
                users[each].add(tree)
            elif each not in seen:
                seen.add(each)
                waiting.append(each)
        for node in tree.walk():
            sides = {part.kind: part.value for part in node.parts}
            if node[:2] in (("op", "="), ("op", "<>")) and sides.keys() == {"ref", "text"} and sides["text"]:
                words[sides["ref"].area(cell).first][sides["text"]] = None
    inputs = [cell for cell in users if cell in words or not isinstance(book.typed.get(cell), str)]
    runs = _runs(graph, sorted((cell for cell in inputs if cell.sheet in book.sheets), key=book.order), users)
    filled = (run for run in runs if any(cell in book.typed for cell in run))
    return [Source(tuple(run), tuple(words.get(run[0], ()))) for run in filled]


def _direct(graph: Graph, node: Node, at: Cell) -> Iterator[Area]:
    if node.kind == "ref":
        yield node.value.area(at)
    for part in node.parts:
        area = part.value.area(at) if part.kind == "ref" else None
        table = area and node.function in _LOOKUPS and area.size > 1
        entry = area and node[:2] == ("group", FOUND) and area.first not in graph.book.formulas
        if not table and not entry:
            yield from _direct(graph, part, at)


def _typed_or_filled(graph: Graph, area: Area) -> Iterator[Cell]:
    """The empty cells of a short line count too: they are room for more readings."""
    line = min(area.height, area.width) == 1 and area.size <= _LONGEST_LIST
    return area.cells() if line else graph.filled.within(area)


def _runs(graph: Graph, cells: list[Cell], users: Mapping[Cell, set[Node]]) -> list[list[Cell]]:
    """Neighbours that the same formulas use, and that have no labels of their own."""
    left, runs = dict.fromkeys(cells), []
    for cell in cells:
        if cell not in left:
            continue
        run = [cell]
        for step in ((1, 0), (0, 1)):
            while (following := run[-1].moved(*step)) in left and users[following] & users[run[-1]]:
                if step[0] and len({_own_label(graph, each) for each in (cell, following)} - {""}) > 1:
                    break
                run.append(following)
            if len(run) > 1:
                break
        for each in run:
            del left[each]
        runs.append(run)
    return runs


def _own_label(graph: Graph, cell: Cell) -> str:
    """Without digits, so that 'Reading 1' and 'Reading 2' are alike."""
    text = graph.book.typed.get(cell.moved(0, -1))
    return "".join(filter(str.isalpha, text)) if isinstance(text, str) else ""


def repeats(graph: Graph, results: Sequence[Cell], typed: Sequence[Cell]) -> list[dict[Cell, Cell]]:
    """For each other point, its own cell for each of those results and typed cells."""
    first, found = results[0], []
    outline = graph.reading(first).source.outline()
    in_line = [
        cell
        for cell in graph.book.formulas
        if cell != first and (cell.column == first.column or cell[:2] == first[:2])
        if graph.reading(cell).source.outline() == outline
    ]
    for candidate in sorted(in_line, key=graph.book.order)[:_MOST_CANDIDATES]:
        twins = _twins(graph, first, candidate)
        moves = _moves(twins)
        point = {cell: twins.get(cell) or _moved(cell, moves) for cell in (*results, *typed)}
        own = [cell for cell in typed if twins.get(cell, cell) != cell]
        lost = [cell for cell in typed if cell not in twins]
        calculated = all(point[cell] in graph.book.formulas for cell in results)
        if own and calculated and len(lost) <= len(typed) / 2 and len(set(point.values())) == len(point):
            found.append(point)
    return found


def _twins(graph: Graph, first: Cell, other: Cell) -> dict[Cell, Cell]:
    """Walk back from two results side by side. A faulty formula may mislead, so the majority decides."""
    votes: dict[Cell, Counter[Cell]] = defaultdict(Counter)
    waiting, formulas = [(first, other)], graph.book.formulas
    while waiting:
        one, two = waiting.pop()
        votes[one][two] += 1
        if votes[one][two] > 1 or len(votes[one]) > 2 or one not in formulas or two not in formulas:
            continue
        areas = [list(_direct(graph, graph.reading(cell).tree, cell)) for cell in (one, two)]
        for here, there in zip(*areas, strict=True) if len(areas[0]) == len(areas[1]) else ():
            waiting += [
                (
                    cell,
                    Cell(there.sheet, cell.row + there.top - here.top, cell.column + there.left - here.left),
                )
                for cell in _typed_or_filled(graph, here)
            ]
    return {cell: counted.most_common(1)[0][0] for cell, counted in votes.items()}


def _moves(twins: Mapping[Cell, Cell]) -> dict[str, Cell]:
    """For each sheet, the usual move as (sheet, rows, columns)."""
    votes: dict[str, Counter[Cell]] = defaultdict(Counter)
    for one, two in twins.items():
        if one != two:
            votes[one.sheet][move(one, two)] += 1
    return {sheet: counted.most_common(1)[0][0] for sheet, counted in votes.items()}


def move(one: Cell, two: Cell) -> Cell:
    return Cell(two.sheet, two.row - one.row, two.column - one.column)


def _moved(cell: Cell, moves: Mapping[str, Cell]) -> Cell:
    return moves[cell.sheet].moved(*cell[1:]) if cell.sheet in moves else cell
