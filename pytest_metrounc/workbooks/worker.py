"""The embedded engine's process. It answers each JSON line with one, and reads no file.

A cell is [sheet's number, row, column]. A model is the part of a workbook that lies behind some outputs.
"""

import json
import math
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import formualizer

from pytest_metrounc.workbooks.functions import FUNCTIONS, Failed, built_in, error, guarded, number

Message = dict[str, Any]
_CODES = {"Div": "#DIV/0!", "Na": "#N/A", "Name": "#NAME?", "NImpl": "#NAME?", "Error": "#NAME?"}
_KINDS = {"#DIV/0!": "Div", "#NAME?": "Name", "#NUM!": "Num", "#REF!": "Ref", "#VALUE!": "Value"}


class Model:
    def __init__(self, order: Message, sheets: list[str], functions: dict[str, Callable[..., Any]]) -> None:
        settings = formualizer.EvaluationConfig()
        settings.enable_parallel, settings.cycle_detection = False, "runtime"
        if order["iterates"]:
            settings.cycle_policy = "iterate"
        configuration = formualizer.WorkbookConfig(eval_config=settings, enable_changelog=False)
        self._book: Any = formualizer.Workbook(config=configuration)
        self._book.set_temporal_egress("serial")
        self._sheets = sheets
        for name, function in functions.items():
            self._book.register_function(f"X.{name}", function)
        for sheet in sheets:
            self._book.add_sheet(sheet)
        self._saved = {tuple(entry[:3]): entry[3] for entry in order["cells"]}
        self._put(self._saved)

    def calculate(self, order: Message) -> Message:
        """An entry of None is what the file holds. Each seed is a formula to try in turn, on these inputs."""
        changes = {tuple(entry[:3]): entry[3] for entry in order["write"]}
        self._put({cell: self._saved.get(cell, "") if new is None else new for cell, new in changes.items()})
        values, changed = self._read(order["read"]), []
        for place, (sheet, row, column, formula) in enumerate(order.get("seeds", ())):
            self._book.set_formula(self._sheets[sheet], row, column, formula)
            if (seeded := self._read(order["read"])) != values:
                changed.append([place, seeded])
            self._book.set_formula(self._sheets[sheet], row, column, self._saved[sheet, row, column][0])
        return {"values": values, "changed": changed}

    def _put(self, entries: dict[Any, Any]) -> None:
        """A formula comes as a list of its text."""
        runs: list[tuple[int, int, int, list[Any]]] = []  # down a column, which takes as long as one cell
        for (sheet, row, column), entry in sorted(
            entries.items(), key=lambda each: (each[0][::2], each[0][1])
        ):
            if not isinstance(entry, list):
                if not runs or runs[-1][:3] != (sheet, row - len(runs[-1][3]), column):
                    runs.append((sheet, row, column, []))
                runs[-1][3].append([_given(entry)])
        for sheet, row, column, values in runs:
            self._book.set_values_batch(self._sheets[sheet], row, column, values)
        for (sheet, row, column), entry in entries.items():
            if isinstance(entry, list):
                self._book.set_formula(self._sheets[sheet], row, column, entry[0])

    def _read(self, cells: list[list[int]]) -> list[Any]:
        self._book.evaluate_all()
        get, sheets = self._book.get_value, self._sheets
        return [_plain(get(sheets[sheet], row, column)) for sheet, row, column in cells]


def _given(entry: Any) -> Any:
    if isinstance(entry, dict):
        return error(_KINDS.get(entry["error"], "Na"))
    return None if entry == "" else entry


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {"error": _CODES.get(value["kind"], f"#{value['kind'].upper()}!")}
    if isinstance(value, str) or value is None:
        return value or ""
    if isinstance(value, list):
        return _plain(value[0])
    return float(value) if math.isfinite(value) else {"error": "#NUM!"}


def _address(sheets: dict[str, str]) -> Callable[[Any], Any]:
    """For INDIRECT: the same address with our name for its sheet. Another file's is none."""

    def address(text: Any) -> Any:
        if not isinstance(text, str) or "!" not in text:
            return text
        sheet, _, cells = text.rpartition("!")
        name = (sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet).lower()
        return f"{sheets[name]}!{cells}" if name in sheets else error("Ref")

    return address


def _stand_in(definitions: dict[str, Any]) -> Callable[..., Any]:
    def call(name: str, *arguments: Any) -> Any:
        from pytest_metrounc.workbooks.stand_ins import evaluated

        if len(arguments) != len(definitions[name]["arguments"]):
            raise Failed("Value")
        return evaluated(
            definitions[name]["value"], definitions[name]["arguments"], map(_argument, arguments)
        )

    return guarded(call)


def _argument(value: Any) -> Any:
    if isinstance(value, list):
        return [number(each) for row in value for each in row if not isinstance(each, str | None)]
    with suppress(Failed):  # a macro converts a printed number too
        return number(value)
    return value if isinstance(value, str) else number(value)


def _lacks(function: str) -> bool:
    result = built_in(function, 1.0)
    return isinstance(result, dict) and result["kind"] in ("Name", "NImpl")


def main() -> None:
    from importlib.metadata import version

    lines = (json.loads(json.loads(line)["json"]) for line in sys.stdin.buffer)
    if (opening := next(lines, None)) is None:
        return
    sheets, models = opening["sheets"], {}
    functions = FUNCTIONS | {"ADDRESS": _address(sheets), "STAND.IN": _stand_in(opening["stand_ins"])}
    lacking = [name for name in opening["functions"] if name not in FUNCTIONS and _lacks(name)]
    print(json.dumps({"version": version("formualizer"), "lacking": lacking}), flush=True)
    for order in lines:
        try:
            if "cells" in order:
                models[order["model"]] = Model(order, list(sheets.values()), functions)
                reply = {}
            else:
                reply = models[order["model"]].calculate(order)
        except Exception as problem:
            reply = {"failure": f"failed ({type(problem).__name__}: {problem})"}
        print(json.dumps(reply), flush=True)
