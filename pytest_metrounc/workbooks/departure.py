"""Where a wrong point parts from a right one that was given the same data."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping

from pytest_metrounc.workbooks.book import Cell, Value
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.tracing import move


def departure(
    graph: Graph,
    start: tuple[Cell, Cell],
    twins: Iterable[tuple[Cell, Cell]],
    wrong: Mapping[Cell, Value],
    right: Mapping[Cell, Value],
) -> Cell:
    """Go back from a wrong cell and its twin, as long as a formula that feeds both differs between them.

    `twins` show how the two points lie to each other. On other sheets, formulas of one form are twins.
    """
    moves = defaultdict(set)
    for one, two in twins:
        if one != two:
            moves[one.sheet].add(move(one, two))

    def differs(one: Cell, two: Cell) -> bool:
        if not (isinstance(first := wrong.get(one), float) and isinstance(second := right.get(two), float)):
            return one in wrong and two in right and type(wrong[one]) is not type(right[two])
        return not math.isclose(first, second, rel_tol=1e-12)

    def feeding(one: Cell, two: Cell) -> Iterable[tuple[Cell, Cell]]:
        own, others = list(graph.precedents(one)), dict.fromkeys(graph.precedents(two))
        for cell in own:
            steps = sorted(moves.get(cell.sheet, ()))
            yield from ((cell, twin) for step in steps if (twin := step.moved(*cell[1:])) in others)
        for cell, twin in zip(own, others, strict=False):
            unknown = cell.sheet not in moves and cell in wrong and twin in right
            if unknown and graph.reading(cell).source.outline() == graph.reading(twin).source.outline():
                yield cell, twin

    pair, passed = start, {start}
    while earlier := next((each for each in feeding(*pair) if each not in passed and differs(*each)), None):
        passed.add(pair := earlier)
    return pair[0]
