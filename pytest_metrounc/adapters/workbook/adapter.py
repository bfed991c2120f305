"""The adapter that puts each case to every place of the workbook that calculates it."""

import math
from collections import defaultdict
from collections.abc import Container, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from pytest_metrounc.adapters.interface import Adapter, Context, Identity, Question, Reply
from pytest_metrounc.adapters.process.child import Child, ChildFailure
from pytest_metrounc.adapters.process.supervisor import Supervisor
from pytest_metrounc.adapters.workbook.embedded import Embedded
from pytest_metrounc.adapters.workbook.engine import Engine
from pytest_metrounc.adapters.workbook.finding import find_programs, installed
from pytest_metrounc.adapters.workbook.map import Entry, WorkbookMap
from pytest_metrounc.adapters.workbook.office import Office
from pytest_metrounc.adapters.workbook.opening import Opened, not_started, open_book
from pytest_metrounc.adapters.workbook.places import Place, places_of, surround
from pytest_metrounc.adapters.workbook.reading import reply_from
from pytest_metrounc.adapters.workbook.trust import Trust
from pytest_metrounc.cases.case import Case
from pytest_metrounc.errors import Unsupported, UserError
from pytest_metrounc.files.text import shown
from pytest_metrounc.workbooks.archive import opening
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.copying import closed_copy
from pytest_metrounc.workbooks.graph import Graph


class WorkbookAdapter(Adapter):
    kind = "workbook"
    convention_line = "conventions: [{}]"

    def __init__(self, mapped: WorkbookMap, context: Context) -> None:
        self.mapped, self._timeout = mapped, context.timeout
        opened = open_book(mapped.workbook, context.timeout)
        self.graph = Graph(opened.book)
        self.places = places_of(mapped, self.graph, context.operations)
        self.engine = engine = self._engine(opened)
        try:
            child = engine.start()
            self.trust = Trust(self.graph, engine, mapped.stand_ins, self.all_places, child)
        except ChildFailure as failure:
            engine.close()
            raise not_started(engine.name, failure, mapped.workbook) from None
        except BaseException:
            engine.close()
            raise
        self._supervisor = Supervisor(child, engine.start, engine.name)
        self.identity = Identity(
            mapped.name,
            mapped.version,
            {name: tuple(layouts[0].inputs) for name, layouts in mapped.layouts.items()},
            mapped.conventions,
            (mapped.path, mapped.workbook),
            self.trust.notes(),
            self.trust.warnings(),
        )

    @property
    def all_places(self) -> list[Place]:
        return [place for places in self.places.values() for place in places]

    def scope(self, cases: Mapping[str, Case]) -> Container[str]:
        samples = defaultdict(list)
        for case in cases.values():
            if len(self.places.get(case.operation.name, ())) > 1 and not case.refuse:
                samples[case.operation.name].append(case.inputs)
        surround(self.places, self.graph, samples)
        return cases

    def answer(self, question: Question) -> Reply:
        """One reply for all places, so they must agree. A run judges each place apart, with `answers`."""
        replies = self.answers(question)
        tried = [each for each in replies if each[1].status != "unsupported"] or replies
        for place, reply in tried:
            if reply.status not in ("answered", "refused", "unsupported"):
                return reply
            if reply.status != tried[0][1].status or not _alike(reply.outputs, tried[0][1].outputs):
                return Reply("error", message=f"{tried[0][0].title} and {place.title} give different answers")
        return tried[0][1]

    def answers(self, question: Question) -> list[tuple[Place, Reply]]:
        """After a crash or a hang, the other places are not tried."""
        replies = []
        for place in self.places[question.operation.name]:
            try:
                entries = place.entries(question.inputs)
            except Unsupported as reason:
                replies.append((place, Reply("unsupported", message=str(reason))))
                continue
            explained = any(reply.status == "error" or reply.detail for _, reply in replies)
            finished: list[Reply] = []
            reply = self._supervisor.attempt(partial(self._ask, place, entries, not explained, finished))
            if place.layout.name and reply.message:
                reply = replace(reply, message=f"{place.layout.name}: {reply.message}")
            if not finished:
                return [*replies, (place, reply)]
            replies.append((place, reply))
        return replies

    def close(self) -> None:
        self.engine.close()

    def embedded(self) -> Embedded:
        book = self.graph.book
        if book.precision_as_shown:
            raise UserError(
                "is set to calculate with numbers as displayed, which the embedded engine cannot do. "
                "Turn that off, or use 'engine: libreoffice'.",
                place=shown(self.mapped.workbook),
            )
        parts = {place.part for place in self.all_places}
        formulas = {cell for part in parts for cell in part.cells if cell in book.formulas}
        functions = {name for cell in formulas for name in self.graph.reading(cell).functions}
        return Embedded(self.graph, functions, self.mapped.stand_ins, self._timeout)

    def _engine(self, opened: Opened) -> Engine:
        chosen = self.mapped.engine
        programs = None if chosen == "embedded" else find_programs() if chosen else installed()
        if programs is None:
            return self.embedded()
        with opening(self.mapped.workbook):
            return Office(closed_copy(opened.data), opened.suffix, programs, self._timeout)

    def _ask(
        self, place: Place, entries: Mapping[Cell, Entry], explain: bool, finished: list[Reply], child: Child
    ) -> Reply:
        values = self.engine.calculate(child, place.part, entries, place.read)

        def origin(cell: Cell) -> str:
            if unread := [each for each in place.formulas if each not in values]:
                values.update(self.engine.calculate(child, place.part, entries, unread))
            return self.trust.origin(cell, values)

        finished.append(reply_from(place, values, origin if explain else lambda cell: ""))
        return finished[0]


def _alike(first: Any, second: Any) -> bool:
    if isinstance(first, dict):
        return all(_alike(first[name], second[name]) for name in first.keys() & second.keys())
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_alike, first, second))
    numbers = isinstance(first, float) and isinstance(second, float)
    return math.isclose(first, second, rel_tol=1e-12) if numbers else bool(first == second)
