"""An engine's results for the file as it was saved, against the results that are stored in it."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from pytest_metrounc.workbooks.book import Cell, Error, Value
from pytest_metrounc.workbooks.graph import Graph

_CLOSE = 1e-9
_NOISE = 1e-13
"""Of the largest number that a formula uses: what is left of a difference of equal numbers."""
_CHANGING = frozenset(("TODAY", "NOW", "RAND", "RANDBETWEEN", "CELL", "INFO"))
_MARK = re.compile(r"(?<=[0-9])[,.\s](?=[0-9])")


class Agreement(NamedTuple):
    compared: int
    differing: list[Cell]
    """Each after those that feed it."""


def as_stored(graph: Graph, formulas: Iterable[Cell], inputs: Iterable[Cell]) -> dict[Cell, float | str]:
    """What the comparison holds at its stored result: inputs, and what depends on the day or on chance."""
    changing = (cell for cell in formulas if graph.reading(cell).functions & _CHANGING)
    stored = ((cell, graph.book.stored.get(cell)) for cell in (*changing, *inputs))
    return {cell: value for cell, value in stored if isinstance(value, float | str)}


def agreement(graph: Graph, formulas: Sequence[Cell], values: Mapping[Cell, Value]) -> Agreement:
    """`formulas` are in the order of `Graph.behind`."""
    stored = graph.book.stored
    compared = [cell for cell in formulas if cell in stored and not graph.reading(cell).functions & _CHANGING]
    return Agreement(len(compared), [cell for cell in compared if not _agrees(graph, cell, values[cell])])


def _agrees(graph: Graph, cell: Cell, value: Value) -> bool:
    """Any error agrees with any other, and printed numbers agree whichever their decimal mark."""
    stored = graph.book.stored[cell]
    if isinstance(stored, Error) or isinstance(value, Error):
        return isinstance(stored, Error) and isinstance(value, Error)
    if isinstance(stored, str) and isinstance(value, str):
        return _MARK.sub(".", stored) == _MARK.sub(".", value)
    if isinstance(stored, str) or isinstance(value, str):  # a macro may print what its stand-in rounds
        return _number(stored) == _number(value)
    if abs(value - stored) <= _CLOSE * abs(stored):
        return True
    used = (graph.book.value(each) for each in graph.precedents(cell))
    return abs(value - stored) <= _NOISE * max(
        (abs(each) for each in used if isinstance(each, float)), default=0
    )


def _number(value: float | str) -> float:
    try:
        return float(str(value).replace(",", "."))
    except ValueError:
        return math.nan
