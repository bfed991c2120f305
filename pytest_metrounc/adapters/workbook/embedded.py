"""The embedded engine, formualizer. It is given formulas and values, and never the file."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import pytest_metrounc
from pytest_metrounc.adapters.process.child import Child
from pytest_metrounc.adapters.workbook.engine import Engine, Part, request, values_of
from pytest_metrounc.adapters.workbook.map import Entry, StandIn
from pytest_metrounc.workbooks.book import Cell, Error, Value
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.translation import Translator, engine_sheet

_PACKAGES = Path(pytest_metrounc.__file__).resolve().parents[1]
_START = (
    "import sys; sys.path.insert(0, sys.argv[1]); import pytest_metrounc; del sys.path[0]; "
    "from pytest_metrounc.workbooks.worker import main; main()"
)


class Embedded(Engine):
    name = "formualizer"

    def __init__(
        self, graph: Graph, functions: Iterable[str], stand_ins: Mapping[str, StandIn], timeout: float
    ) -> None:
        """`functions` are those that it will be asked for."""
        super().__init__(timeout)
        self._book, self._functions, self._stand_ins = graph.book, sorted(functions), stand_ins
        self.translator = Translator(graph, stand_ins)
        self.sheets = self.translator.sheets
        self._models: dict[Part, int] = {}
        self._formulas: dict[Cell, list[str]] = {}
        self._child: Child | None = None

    def start(self) -> Child:
        self.close()
        self.held.clear()
        self._models.clear()
        self._child = child = Child([sys.executable, "-P", "-c", _START, str(_PACKAGES)], cwd=_PACKAGES)
        order = {
            "sheets": {name.lower(): engine_sheet(number) for name, number in self.sheets.items()},
            "functions": self._functions,
            "stand_ins": {name: each._asdict() for name, each in self._stand_ins.items()},
        }
        opened = request(child, order, self.time_to_start)
        self.version, self.lacking = opened["version"], frozenset(opened["lacking"])
        return child

    def close(self) -> None:
        if self._child:
            self._child.kill()
        self._child = None

    def ready(self) -> Child:
        return self._child or self.start()

    def seeded(
        self,
        child: Child,
        part: Part,
        entries: Mapping[Cell, Entry],
        read: Sequence[Cell],
        seeds: Sequence[tuple[Cell, str]],
    ) -> tuple[dict[Cell, Value], dict[int, dict[Cell, Value]]]:
        """The values, and for each seed that changes them, the values with that formula in its cell."""
        order = self._order(child, part, entries, read)
        order["seeds"] = [[self.sheets[cell.sheet], *cell[1:], formula] for cell, formula in seeds]
        reply = request(child, order, self.timeout)
        return values_of(read, reply["values"]), {at: values_of(read, each) for at, each in reply["changed"]}

    def _model(self, child: Child, part: Part) -> int:
        if part not in self._models:
            contents = ((cell, self._content(cell)) for cell in part.cells)
            cells = [
                [self.sheets[cell.sheet], *cell[1:], each] for cell, each in contents if each is not None
            ]
            order = {"model": len(self._models), "cells": cells, "iterates": self._book.iterates}
            request(child, order, self.time_to_start)
            self._models[part] = len(self._models)
        return self._models[part]

    def _content(self, cell: Cell) -> Any:
        if cell in self._book.formulas:
            if cell not in self._formulas:
                self._formulas[cell] = [self.translator.formula(cell)]
            return self._formulas[cell]
        value = self._book.typed.get(cell, self._book.linked.get(cell))
        return {"error": value.code} if isinstance(value, Error) else ['=""'] if value == "" else value
