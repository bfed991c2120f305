"""Slips within one formula that a metrologist would know on sight."""

import math
from collections.abc import Callable, Iterator
from functools import cache

from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.constants import constant, single_cell
from pytest_metrounc.workbooks.formulas import Node, written
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.inspection.finding import Finding
from pytest_metrounc.workbooks.inspection.sums import is_root, is_square, root_of_squares

_FOR_A_SAMPLE = {"STDEVP": "STDEV", "STDEV.P": "STDEV.S", "STDEVPA": "STDEV", "VARP": "VAR", "VAR.P": "VAR.S"}
_COVERAGES = (0.6827, 0.95, 0.9545, 0.955, 0.99, 0.9973)
_DIVISORS = {f"SQRT({n})": math.sqrt(n) for n in (2, 3, 5, 6, 10, 12)} | {"PI()": math.pi}
_FACTORS = {"PI()": math.pi} | {f"1/SQRT({n})": 1 / math.sqrt(n) for n in (2, 3, 6, 12)}
_HARMLESS = 1e-4
"""The limit of the standard profile. 1.732 is within it."""
_T_VALUES = (1.345, 1.383, 1.397, 1.415, 1.725, 1.729, 1.734, 1.753, 1.761, 2.201, 2.228, 2.262, 2.447, 3.182)


def findings(graph: Graph) -> Iterator[Finding]:
    suspects = cache(lambda tree: [(rule, node) for node in tree.walk() if (rule := _rule_for(node))])
    for cell in graph.book.formulas:
        reading = graph.reading(cell)
        for name in reading.macros:
            message = f"{name} is not Excel's own, so no check can run it. A map can give it a stand-in."
            yield Finding("macro", cell, message, name.upper())
        for rule, node in suspects(reading.tree):
            yield from rule(graph, node, cell)


def _rule_for(node: Node) -> Callable[[Graph, Node, Cell], Iterator[Finding]] | None:
    if node.function in _FOR_A_SAMPLE:
        return _population
    if node.function in ("TINV", "T.INV.2T", "T.INV") and node.parts:
        return _tail
    if node.kind == "op" and node.value in ("+", "-") and any(is_root(part.bare) for part in node.parts):
        return _outside
    return _inexact if node.kind == "op" and node.value in ("*", "/") else None


def _population(graph: Graph, node: Node, cell: Cell) -> Iterator[Finding]:
    message = (
        f"{node.function} divides by n. Repeated readings need {_FOR_A_SAMPLE[node.function]}, with n − 1."
    )
    yield Finding("population", cell, message, node.function)


def _tail(graph: Graph, node: Node, cell: Cell) -> Iterator[Finding]:
    if (p := constant(graph, node.parts[0], cell)) is None:
        return
    name, message = node.function, ""
    if p > 1:
        message = f"{name} is given {p:g}. It takes a fraction, not a percentage."
    elif name == "T.INV":
        if meant := _coverage(p) or _coverage(1 - p):
            message = f"T.INV has one tail, so this covers {_percent(2 * meant - 1)}, not {_percent(meant)}. "
            message += f"Use T.INV.2T({1 - meant:g}, …)."
    elif p > 0.5:
        message = f"{name} takes the probability outside the interval. For {_percent(p)}, give it {1 - p:g}."
    elif (meant := _coverage(1 - 2 * p)) and not _coverage(1 - p):
        message = f"{name} has two tails already, so this covers {_percent(1 - p)}. "
        message += f"For {_percent(meant)}, give it {2 * p:g}."
    if message:
        yield Finding("tail", cell, message, message)


def _coverage(p: float) -> float | None:
    return next((each for each in _COVERAGES if abs(each - p) < 1e-5), None)


def _percent(p: float) -> str:
    return f"{100 * p:g} %"


def _outside(graph: Graph, node: Node, cell: Cell) -> Iterator[Finding]:
    roots = [part for part in node.parts if root_of_squares(graph, part.bare, cell)]
    others = [part for part in node.parts if part not in roots]
    if roots and others and (node.value == "+" or is_square(graph, others[0], cell)):
        message = f"{written(others[0], cell)} is added after the root is taken. Is a bracket misplaced?"
        yield Finding("outside", cell, message, _outline(node))


def _outline(node: Node) -> tuple[str, ...]:
    return tuple(each.function or each.kind for each in node.walk())


def _inexact(graph: Graph, node: Node, cell: Cell) -> Iterator[Finding]:
    """A typed cell counts only as a divisor: a factor may be any measured value."""
    divides = node.value == "/"
    for part in node.parts[divides:]:
        home = single_cell(part, cell) if divides else None
        value = (
            graph.book.typed.get(home) if home else part.bare.value if part.bare.kind == "number" else None
        )
        if isinstance(value, float) and (known := _stands_for(value, divides, home is None)):
            kind, name, exact = known
            message = f"{value:g} differs from {name} by {abs(value / exact - 1) * 100:.2g} %. Write {name}"
            yield Finding(kind, home or cell, message + ", if that is meant.", value)


@cache
def _stands_for(value: float, divides: bool, literal: bool) -> tuple[str, str, float] | None:
    text = repr(value)
    decimals = len(text.partition(".")[2])
    for name, exact in (_DIVISORS if divides else _FACTORS).items():
        if decimals < 2 or "e" in text or not _HARMLESS < abs(value / exact - 1) < 0.5 or value in _T_VALUES:
            continue
        rounded = f"{exact:.{decimals}f}"
        if text in (rounded, repr(exact)[: len(text)]):
            return "rounded", name, exact
        wrong = [place for place, (one, other) in enumerate(zip(text, rounded, strict=False)) if one != other]
        swapped = len(wrong) == 2 and wrong[1] == wrong[0] + 1 and sorted(text) == sorted(rounded)
        slipped = len(wrong) == 1 and decimals > 2 and (literal or decimals > 3) and wrong[0] > 1
        if (swapped and (literal or decimals > 2)) or slipped:
            return "mistyped", name, exact
    return None
