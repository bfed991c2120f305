"""Reading where a map puts one input or output."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pytest_metrounc.adapters.workbook.map import Entry, Reference, Slot
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.quantities import DISTRIBUTIONS, QUANTITY_NUMBERS

_CELL = r"\$?[A-Za-z]{1,3}\$?[1-9][0-9]{0,6}"
_REFERENCE = re.compile(
    rf"=?(?:(?P<sheet>.+)!)?(?:(?P<address>{_CELL}(?::{_CELL})?)|(?P<name>[^\W\d][\w.]*))", re.DOTALL
)
_MEANT_AS_NUMBER = re.compile(r"[-+]?[0-9]+,[0-9]+")
_RANKS = {"number": 0, "text": 0, "numbers": 1, "table": 2}
_QUANTITY = (
    Input("distribution", "text", choices=DISTRIBUTIONS),
    *(Input(key, "number", optional=True) for key in QUANTITY_NUMBERS),
)
_COLUMNS = {
    "quantities": _QUANTITY,
    "named_quantities": (Input("name", "text"), *_QUANTITY),
    "corrections": (Input("name", "text"), *_QUANTITY),
    "models": (Input("name", "text"), Input("model", "text")),
    "correlations": (Input("first", "text"), Input("second", "text"), Input("r", "number")),
}


def input_slots(node: Node, spec: Input, sheet: str) -> Slot | Mapping[str, Slot]:
    """A budget has a slot for each key, which takes a list."""
    if spec.shape not in _COLUMNS:
        return _input_slot(node, spec, _RANKS[spec.shape], sheet)
    columns = {column.name: column for column in _COLUMNS[spec.shape]}
    given = node.fields(spec.name, columns, [name for name, each in columns.items() if not each.optional])
    return {
        key: replace(_input_slot(entry, columns[key], 1, sheet), what=f"{spec.name}.{key}")
        for key, entry in given.items()
    }


def output_slot(node: Node, output: Output, sheet: str) -> Slot:
    options = ["texts"] if output.kind == "verdict" or output.choices else []
    options += ["factor"] * (not output.exact) + ["transposed"] * (output.rank == 2)
    keys = _keys(node, output.name, options)
    slot = _slot(node, keys, output.name, output.rank, sheet)
    if "texts" not in keys:
        return slot
    if output.kind != "verdict":
        return replace(slot, texts=_texts(keys["texts"], output.choices, ()))
    texts = _texts(keys["texts"], ("true", "false"), ("true", "false"))
    return replace(slot, texts={True: texts["true"], False: texts["false"]})


def held_slots(node: Node, sheet: str) -> dict[Slot, Entry]:
    return {
        Slot(f"set {cells}", entry.line, 2, (_reference(cells, entry, sheet),)): _entry(entry)
        for cells, entry in node.mapping("set").items()
    }


def _input_slot(node: Node, spec: Input, rank: int, sheet: str) -> Slot:
    options = ["full", "texts" if spec.choices else "factor"] if spec.choices or spec.shape != "text" else []
    options += ["transposed"] * (rank == 2) + ["default"] * (spec.optional and rank < 2)
    keys = _keys(node, spec.name, [*options, "overwrite"] + ["fixed"] * (spec.shape in ("number", "text")))
    default = _value(keys["default"], spec) if "default" in keys else None
    if "fixed" in keys:
        if extra := sorted(keys.keys() - {"fixed", "default"}):
            raise node.problem(f"{spec.name} is fixed, so it takes no '{extra[0]}'. Remove one of the two.")
        return Slot(spec.name, node.line, rank, default=default, fixed=_value(keys["fixed"], spec))
    return replace(
        _slot(node, keys, spec.name, rank, sheet),
        texts=_texts(keys["texts"], spec.choices, ()) if "texts" in keys else {},
        default=default,
    )


def _keys(node: Node, what: str, options: list[str]) -> dict[str, Node]:
    return node.fields(what, ["cells", *options]) if isinstance(node.value, dict) else {"cells": node}


def _slot(node: Node, keys: dict[str, Node], what: str, rank: int, sheet: str) -> Slot:
    if "cells" not in keys:
        raise node.problem(f"{what} lacks 'cells'. Add it.")
    cells = keys["cells"].value if isinstance(keys["cells"].value, list) and rank else [keys["cells"]]
    if not cells:
        raise node.problem(f"{what} has no cells. Add them.")
    references = tuple(_reference(each.text(f"the cells of {what}"), each, sheet) for each in cells)
    factor = keys["factor"].number("factor") if "factor" in keys else 1
    if not 0 < factor < math.inf:
        raise node.problem("factor must be a positive number, such as 100 for per cent. Correct it.")
    flags = (key in keys and keys[key].flag(key) for key in ("transposed", "full", "overwrite"))
    return Slot(what, node.line, rank, references, {}, factor, next(flags), next(flags), next(flags))


def _reference(text: str, node: Node, sheet: str) -> Reference:
    if not (parts := _REFERENCE.fullmatch(text.strip())):
        raise node.problem(
            f"{quoted(text)} is not a cell, a range or a defined name. Write B2, B2:B21, Budget!B2 or a name."
            + ("" if text.isascii() else " A column's letters must be Latin, however alike others look.")
        )
    sheet = parts["sheet"] or sheet
    if sheet.startswith("'") and sheet.endswith("'"):
        sheet = sheet[1:-1].replace("''", "'")
    return Reference(sheet, (parts["address"] or "").upper(), parts["name"] or "")


def _entry(node: Node) -> Entry:
    text = "" if node.value is None else node.text("a value of set")
    try:
        number = float(node.number("set"))
    except UserError:
        if _MEANT_AS_NUMBER.fullmatch(text):
            raise
        return text
    return number if math.isfinite(number) else text


def _value(node: Node, spec: Input) -> Entry:
    if spec.choices:
        return node.choice(f"a choice for {spec.name}", spec.choices)
    return node.text(spec.name) if spec.shape == "text" else node.number(spec.name)


def _texts(node: Node, choices: tuple[str, ...], required: tuple[str, ...]) -> dict[Any, tuple[str, ...]]:
    texts = {
        choice: tuple(
            each.text(choice) for each in (entry.value if isinstance(entry.value, list) else [entry])
        )
        for choice, entry in node.fields("texts", choices, required).items()
    }
    if not texts or not all(words and all(map(str.strip, words)) for words in texts.values()):
        raise node.problem("a text is missing or empty. Give the words that the workbook uses.")
    return texts
