"""The value of a part of a formula that is plain arithmetic on typed numbers."""

import math
import operator
from collections.abc import Callable
from functools import reduce

from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.formulas import Node
from pytest_metrounc.workbooks.graph import Graph

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}
_CELLS_FOLLOWED = 3


def constant(graph: Graph, node: Node, at: Cell) -> float | None:
    try:
        return _value(graph, node, at, _CELLS_FOLLOWED)
    except (ArithmeticError, ValueError):
        return None


def single_cell(node: Node, at: Cell) -> Cell | None:
    node = node.bare
    return area.first if node.kind == "ref" and (area := node.value.area(at)).size == 1 else None


def _value(graph: Graph, node: Node, at: Cell, further: int) -> float:
    node = node.bare
    if node.kind == "number":
        return float(node.value)
    if cell := single_cell(node, at):
        if cell in graph.book.formulas and further:
            return _value(graph, graph.reading(cell).tree, cell, further - 1)
        if isinstance(value := graph.book.typed.get(cell), float):
            return value
    parts = (_value(graph, part, at, further) for part in node.parts)
    if node.kind == "op" and node.value in _OPERATORS:
        return reduce(_OPERATORS[node.value], parts)
    if node.kind in ("sign", "percent"):
        return next(parts) * (-1 if node.kind == "sign" else 0.01)
    if node.function == "SQRT" and node.parts:
        return math.sqrt(next(parts))
    raise ValueError
