"""What the two spreadsheet engines have in common. Each runs in a child process."""

import json
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from pytest_metrounc.adapters.process.child import Child
from pytest_metrounc.adapters.process.lines import Message
from pytest_metrounc.adapters.workbook.map import Entry
from pytest_metrounc.workbooks.book import Cell, Error, Value

_LEAST_TIME_TO_START = 120.0
_CELLS_IN_A_REPLY = 50_000


@dataclass(frozen=True, eq=False)
class Part:
    """Some outputs' cells, and all that may feed them. An engine need know no more of the workbook."""

    cells: Sequence[Cell]


class Engine(ABC):
    name: str
    version = ""
    lacking: frozenset[str] = frozenset()
    """The workbook's functions that it is known not to have."""

    def __init__(self, timeout: float) -> None:
        self.timeout, self.time_to_start = timeout, max(timeout, _LEAST_TIME_TO_START)
        self.sheets: Mapping[str, int] = {}
        self.held: dict[int, Mapping[Cell, Entry]] = {}
        """For each model that the child has, the cells that are not as in the file."""

    @abstractmethod
    def start(self) -> Child:
        """A new child that is ready for a case. Raises ChildFailure."""

    @abstractmethod
    def close(self) -> None: ...

    @abstractmethod
    def _model(self, child: Child, part: Part) -> int:
        """The number of the child's model that holds this part."""

    def calculate(
        self, child: Child, part: Part, entries: Mapping[Cell, Entry], read: Sequence[Cell]
    ) -> dict[Cell, Value]:
        """With those entries, and all else as in the file. Raises ChildFailure."""
        found: dict[Cell, Value] = {}
        for start in range(0, len(read), _CELLS_IN_A_REPLY):
            cells = read[start : start + _CELLS_IN_A_REPLY]
            reply = request(child, self._order(child, part, entries, cells), self.timeout)
            found |= values_of(cells, reply["values"])
        return found

    def _order(
        self, child: Child, part: Part, entries: Mapping[Cell, Entry], read: Sequence[Cell]
    ) -> Message:
        model = self._model(child, part)
        held, self.held[model] = self.held.get(model, {}), entries
        changes: dict[Cell, Entry | None] = dict.fromkeys(held.keys() - entries.keys())
        changes |= {cell: entry for cell, entry in entries.items() if held.get(cell) != entry}
        return {
            "model": model,
            "write": [[self.sheets[cell.sheet], *cell[1:], entry] for cell, entry in changes.items()],
            "read": [[self.sheets[cell.sheet], *cell[1:]] for cell in read],
        }


def request(child: Child, message: Message, timeout: float) -> Message:
    """The message holds no infinity. As one text, it is spared the search for any, which is slow."""
    reply = child.request({"json": json.dumps(message)}, timeout)
    if "failure" in reply:
        raise child.failure(reply["failure"])
    return reply


def values_of(cells: Sequence[Cell], values: Sequence[Any]) -> dict[Cell, Value]:
    pairs = zip(cells, values, strict=True)
    return {cell: Error(value["error"]) if isinstance(value, dict) else value for cell, value in pairs}
