"""Where an error value began, and why."""

from collections.abc import Container, Mapping

from pytest_metrounc.workbooks.book import Cell, Error, Value
from pytest_metrounc.workbooks.formulas import Node, plain_name
from pytest_metrounc.workbooks.graph import Graph

_WIDTH = 200
_CIRCULAR = ("#CIRC!", "Err:522", "Err:523")


def with_formula(graph: Graph, cell: Cell) -> str:
    if cell not in graph.book.formulas:
        return str(cell)
    text = " ".join(graph.text(cell).split())
    return f"{cell} ({text if len(text) <= _WIDTH else text[: _WIDTH - 3] + '...'})"


def origin(graph: Graph, cell: Cell, values: Mapping[Cell, Value]) -> Cell:
    """Follow an error back through `values` to a formula that was given none, or once around a circle."""
    passed = set()
    while cell not in passed and cell in graph.book.formulas:
        passed.add(cell)
        errors = [each for each in graph.precedents(cell) if isinstance(values.get(each), Error)]
        if not errors:
            break
        same = (each for each in errors if values[each] == values[cell])
        cell = next(same, errors[0])
    return cell


def cause(graph: Graph, cell: Cell, value: Value, stand_ins: Container[str], lacking: Container[str]) -> str:
    """What keeps a formula from being calculated, with the remedy. Empty if nothing is known to."""
    if isinstance(value, Error) and value.code in _CIRCULAR:
        return "It depends on itself. Remove the circular reference."
    if cell not in graph.book.formulas:
        return ""
    reading = graph.reading(cell)
    if macros := unknown_macros(graph, cell, stand_ins):
        return (
            f"{macros[0]} is a function of a macro or an add-in, and these never run. Give it a stand-in "
            "under 'functions' in the map."
        )
    if absent := sorted(name for name in reading.functions if name in lacking):
        return f"The embedded engine lacks {absent[0]}. Write 'engine: libreoffice' in the map."
    if any(node.kind == "unreadable" for node in reading.tree.walk()):
        return "The form of this formula is beyond the embedded engine. Only LibreOffice may calculate it."
    if "INDIRECT" in reading.functions and value in (Error("#REF!"), Error("#VALUE!")):
        return "INDIRECT may name only cells of this file. Copy the values that it needs into the workbook."
    for node in reading.source.walk():
        if node.kind in ("name", "ref", "table") and _leads_nowhere(graph, node, cell):
            return "It uses a name, a sheet or a file that is not there. Correct the formula."
    return ""


def unknown_macros(graph: Graph, cell: Cell, stand_ins: Container[str]) -> list[str]:
    return [name for name in graph.reading(cell).macros if plain_name(name) not in stand_ins]


def _leads_nowhere(graph: Graph, node: Node, cell: Cell) -> bool:
    return graph.resolver.resolved(node, cell.sheet).kind == "error"
