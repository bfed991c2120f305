"""How many faults in the workbook's formulas the run's cases would catch."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.adapters.process.child import Child, ChildFailure
from pytest_metrounc.adapters.workbook.embedded import Embedded
from pytest_metrounc.adapters.workbook.engine import Part
from pytest_metrounc.adapters.workbook.map import Entry
from pytest_metrounc.adapters.workbook.places import Place
from pytest_metrounc.adapters.workbook.reading import reply_from
from pytest_metrounc.operations import Inputs
from pytest_metrounc.workbooks.book import Cell, Value
from pytest_metrounc.workbooks.formulas import written
from pytest_metrounc.workbooks.graph import Graph, Reading
from pytest_metrounc.workbooks.seeding import seeds

_SEEDS_IN_A_REQUEST = 500


class Trial(NamedTuple):
    """A case that passed, and whether another reply would pass it too."""

    inputs: Inputs
    accepts: Callable[[Reply], bool]


@dataclass(eq=False)
class Fault:
    cell: Cell
    kind: str
    formula: str
    reading: Reading
    tried: bool = False
    noticed: bool = False
    """Whether it changed an output at all."""
    caught: bool = False


class Strength:
    def __init__(self, graph: Graph, engine: Embedded) -> None:
        self._graph, self._engine = graph, engine
        self._faults: dict[Cell, list[Fault]] = {}
        self.problems: list[str] = []
        """Why some places could not be measured."""

    @property
    def faults(self) -> list[Fault]:
        return [
            fault for cell in sorted(self._faults, key=self._graph.book.order) for fault in self._faults[cell]
        ]

    def measure(
        self,
        place: Place,
        reported: Sequence[Cell],
        trials: Sequence[Trial],
        progress: Callable[[float], None],
    ) -> None:
        """Seed the formulas behind `reported`. A fault that places share is tried until one catches it."""
        formulas = self._graph.formulas_behind(reported, place.written)
        try:
            self._measure(self._engine.ready(), place, formulas, trials, progress)
        except ChildFailure as failure:
            self._engine.close()
            self.problems.append(f"{place.title}: the embedded engine {failure}")

    def _measure(
        self,
        child: Child,
        place: Place,
        formulas: list[Cell],
        trials: Sequence[Trial],
        progress: Callable[[float], None],
    ) -> None:
        graph, engine = self._graph, self._engine
        if not (fitting := [trial for trial in trials if place.takes(trial.inputs)]):
            return
        sample = engine.calculate(
            child, place.part, place.entries(fitting[len(fitting) // 2].inputs), formulas
        )
        varying = graph.fed_by(place.entered, formulas)
        for cell in (cell for cell in formulas if cell not in self._faults):
            self._faults[cell] = self._seeded(cell, sample[cell] if cell in varying else None)
        alive = [fault for cell in formulas for fault in self._faults[cell] if not fault.caught]
        areas = {ref.area(fault.cell) for fault in alive for ref in fault.reading.refs}
        reached = (cell for area in areas for cell in graph.filled.within(area))
        part = Part(graph.behind([*place.read, *reached], widely=True))
        texts = {fault: engine.translator.formula(fault.cell, fault.reading) for fault in alive}
        reproduced = 0
        for number, trial in enumerate(fitting, 1):
            entries = place.entries(trial.inputs, part)
            starts = range(0, len(alive), _SEEDS_IN_A_REQUEST)
            chunks = (alive[start : start + _SEEDS_IN_A_REQUEST] for start in starts)
            reproduced += all(self._try(child, place, part, entries, trial, each, texts) for each in chunks)
            alive = [fault for fault in alive if not fault.caught]
            progress(number / len(fitting))
        if reproduced < len(fitting):
            self.problems.append(
                f"{place.title}: {len(fitting) - reproduced} cases do not pass on the embedded engine, "
                "and were left out"
            )

    def _try(
        self,
        child: Child,
        place: Place,
        part: Part,
        entries: Mapping[Cell, Entry],
        trial: Trial,
        faults: Sequence[Fault],
        texts: Mapping[Fault, str],
    ) -> bool:
        """False if the case fails with no fault seeded, so that it can show nothing."""

        def passes(values: Mapping[Cell, Value]) -> bool:
            return trial.accepts(reply_from(place, values, lambda cell: ""))

        seeded = [(fault.cell, texts[fault]) for fault in faults]
        plain, changed = self._engine.seeded(child, part, entries, place.read, seeded)
        if not passes(plain):
            return False
        for fault in faults:
            fault.tried = True
        for number, values in changed.items():
            faults[number].noticed, faults[number].caught = True, not passes(values)
        return True

    def _seeded(self, cell: Cell, value: Value | None) -> list[Fault]:
        """Faults that Excel would itself report, as a circular reference, are left out."""
        graph, at = self._graph, self._graph.anchor(cell)
        return [
            Fault(
                cell,
                seed.kind,
                "=" + written(seed.tree, at),
                graph.settled(graph.read(seed.tree, cell.sheet), cell),
            )
            for seed in seeds(graph.reading(cell).source, at, value)
            if seed.shifted_to is None or not graph.feeds(cell, seed.shifted_to)
        ]
