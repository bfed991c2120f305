"""Reading a case's inputs, by the shape that the contract gives each."""

from collections.abc import Callable
from typing import Any

from pytest_metrounc.files.limits import MAX_TABLE_CELLS
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.operations import Input
from pytest_metrounc.operations.quantities import DISTRIBUTIONS, QUANTITY_NUMBERS

ColumnReader = Callable[[Node], list[int | float]]


def read_input(node: Node, spec: Input, read_column: ColumnReader) -> Any:
    if spec.choices:
        return node.choice(f"a choice for {spec.name}", spec.choices)
    if spec.shape == "numbers" and isinstance(node.value, dict):
        return read_column(node)
    return _READERS[spec.shape](node, spec.name)


def read_quantities(node: Node, what: str) -> list[dict[str, Any]]:
    return [_quantity(entry, f"a quantity in {what}") for entry in node.items(what)]


def _quantity(node: Node, what: str) -> dict[str, Any]:
    return {
        key: entry.choice("a distribution", DISTRIBUTIONS) if key == "distribution" else entry.number(key)
        for key, entry in node.fields(what, ("distribution", *QUANTITY_NUMBERS), ("distribution",)).items()
    }


def _numbers(node: Node, what: str) -> list[int | float]:
    return [entry.number(what) for entry in node.items(what)]


def _table(node: Node, what: str) -> list[list[int | float]]:
    rows, row_name = node.items(what), f"a row of {what}"
    if sum(len(row.items(row_name)) for row in rows) > MAX_TABLE_CELLS:
        raise node.problem(f"{what} is over the limit of {MAX_TABLE_CELLS:,} cells. Use a smaller table.")
    return [_numbers(row, row_name) for row in rows]


def _named_quantities(node: Node, what: str) -> dict[str, Any]:
    return {name: _quantity(entry, f"the quantity '{name}'") for name, entry in node.mapping(what).items()}


def _correlations(node: Node, what: str) -> list[dict[str, Any]]:
    keys = ("first", "second", "r")
    pairs = (entry.fields("a correlation", keys, keys) for entry in node.items(what))
    return [
        {key: pair[key].number(key) if key == "r" else pair[key].text(key) for key in keys} for pair in pairs
    ]


def _corrections(node: Node, what: str) -> dict[str, Any]:
    return {
        name: read_quantities(entry, f"the corrections to '{name}'")
        for name, entry in node.mapping(what).items()
    }


def _models(node: Node, what: str) -> list[dict[str, str]]:
    """A list, since results follow its order, and not every language keeps that of a mapping."""
    if isinstance(node.value, dict):
        raise node.problem(f"{what} must be a list. Write each entry as: - {{name: R, model: V / I}}")
    keys = ("name", "model")
    entries = (entry.fields("a model", keys, keys) for entry in node.items(what))
    return [{key: entry[key].text(key) for key in keys} for entry in entries]


_READERS: dict[str, Callable[[Node, str], Any]] = {
    "number": Node.number,
    "text": Node.text,
    "numbers": _numbers,
    "table": _table,
    "quantities": read_quantities,
    "named_quantities": _named_quantities,
    "correlations": _correlations,
    "corrections": _corrections,
    "models": _models,
}
