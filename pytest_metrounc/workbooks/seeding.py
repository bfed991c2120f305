"""The faults that a slip of the hand could put into a formula."""

from collections.abc import Iterator
from typing import NamedTuple

from pytest_metrounc.workbooks.book import LAST_ROW, Cell
from pytest_metrounc.workbooks.formulas import Node, Ref

_OPERATORS = {"+": "-", "-": "+", "*": "/", "/": "*", "^": "*", "<": ">", ">": "<", "<=": ">", ">=": "<"}
_PAIRS = (
    "STDEV STDEVP, STDEV.S STDEV.P, VAR VARP, VAR.S VAR.P, MAX MIN, SUM SUMSQ, AVERAGE MEDIAN, LN LOG10, "
    "ROUNDUP ROUND, ROUNDDOWN ROUND, TRUNC ROUND, CEILING FLOOR, T.INV.2T T.INV, TINV T.INV, SQRT ABS, "
    "AND OR, SIN COS, SLOPE INTERCEPT"
)
_LIKE = dict(map(str.split, _PAIRS.split(",")))
_LIKE = {second: first for first, second in reversed(_LIKE.items())} | _LIKE
_RANGE_TAKERS = frozenset(("SUM", "SUMSQ", "AVERAGE", "MEDIAN", "COUNT", "MAX", "MIN", "DEVSQ", "STDEV"))
_RANGE_TAKERS |= {"STDEV.S", "STDEV.P", "STDEVP", "VAR", "VAR.S", "VAR.P", "VARP"}
_EMPTY = Node("text", "")


class Seed(NamedTuple):
    kind: str
    tree: Node
    shifted_to: Cell | None = None


def seeds(tree: Node, cell: Cell, value: object) -> list[Seed]:
    """One of each kind that the formula has room for. `value` is a result that it once gave.

    Where there are several spots, the cell's position picks one, so that copies try different spots.
    """
    spots: dict[str, list[Seed]] = {}
    for seed in _changes(tree, cell, ""):
        spots.setdefault(seed.kind, []).append(seed)
    found = [each[(cell.row + cell.column) % len(each)] for each in spots.values()]
    if isinstance(value, float | str):
        found.append(Seed("typed value", Node("text" if isinstance(value, str) else "number", value)))
    return found


def _changes(node: Node, cell: Cell, within: str) -> Iterator[Seed]:
    if node.kind == "op" and _EMPTY in node.parts:  # a test for an unused row, which no case is
        return
    yield from _own_changes(node, cell, within)
    for place, part in enumerate(node.parts if node.kind != "array" else ()):
        for seed in _changes(part, cell, node.function):
            parts = (*node.parts[:place], seed.tree, *node.parts[place + 1 :])
            yield seed._replace(tree=node._replace(parts=parts))


def _own_changes(node: Node, cell: Cell, within: str) -> Iterator[Seed]:
    if node.kind == "op" and node.value in _OPERATORS:
        head = node.parts[0] if len(node.parts) == 2 else node._replace(parts=node.parts[:-1])
        yield Seed("operator", Node("op", _OPERATORS[node.value], (head, node.parts[-1])))
    elif node.kind == "number":
        small = node.value < 20 and node.value == int(node.value)
        yield Seed("constant", Node("number", node.value + 1 if small else float(f"{node.value * 1.1:.12g}")))
    elif node.function in _LIKE and (node.function != "TRUNC" or len(node.parts) == 2):
        yield Seed("like function", node._replace(value=_LIKE[node.function]))
    elif node.kind == "ref" and (area := node.value.area(cell)).size == 1:
        ref = _moved(node.value, (0, 1, 0, 1) if area.first.moved(1, 0) == cell else (1, 0, 1, 0))
        yield Seed("shifted reference", Node("ref", ref), ref.area(cell).first)
    elif node.kind == "ref" and within in _RANGE_TAKERS and area.height < LAST_ROW:
        ref = _moved(node.value, (0, 0, -1, 0) if area.height > 1 else (0, 0, 0, -1))
        yield Seed("shortened range", Node("ref", ref))


def _moved(ref: Ref, steps: tuple[int, ...]) -> Ref:
    return ref._replace(edges=tuple(edge + step for edge, step in zip(ref.edges, steps, strict=True)))
