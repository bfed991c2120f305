"""The adapter that puts each case to every place of the workbook that calculates it."""

import math
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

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
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.errors import Unsupported, UserError
from pytest_metrounc.files.text import shown
from pytest_metrounc.operations import Inputs
from pytest_metrounc.workbooks.archive import opening
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.copying import closed_copy
from pytest_metrounc.workbooks.departure import departure
from pytest_metrounc.workbooks.explaining import origin
from pytest_metrounc.workbooks.graph import Graph

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure


class Answer(NamedTuple):
    place: Place
    reply: Reply
    origin: Cell | None = None
    """Where an error value began."""


class WorkbookAdapter(Adapter):
    kind = "workbook"
    convention_line = "conventions: [{}]"

    def __init__(self, mapped: WorkbookMap, context: Context) -> None:
        self.mapped, self._timeout = mapped, context.timeout
        self._surrounded, self._borrowing = False, dict[Place, str]()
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
            (*self.trust.notes(), *self._shortened_lists()),
            self.trust.warnings(),
        )

    @property
    def all_places(self) -> list[Place]:
        return [place for places in self.places.values() for place in places]

    def cases_of(self, procedure: "Procedure", seeds: Seeds) -> list[Case]:
        """Lists take the lengths that their cells allow. Places that allow the same lengths share cases."""
        from pytest_metrounc.cases.drawn import drawn_cases

        kinds: dict[str, Place] = {}
        for place in self.places[procedure.name]:
            kinds.setdefault(repr(sorted(place.lengths.items())), place)
        return [
            case
            for place in kinds.values()
            for case in drawn_cases(procedure, seeds, place.lengths, place.title * (len(kinds) > 1))
        ]

    def scope(self, cases: Mapping[str, Case]) -> Container[str]:
        samples = defaultdict(list)
        for case in cases.values():
            if not case.refuse:
                samples[case.operation.name].append(case.inputs)
        self.surround(samples)
        return cases

    def surround(self, samples: Mapping[str, Sequence[Inputs]]) -> None:
        """Only the first call counts, so that strength is measured on the data of the run."""
        if not self._surrounded:
            surround(self.places, self.graph, samples)
        self._surrounded = True

    def answer(self, question: Question) -> Reply:
        """One reply for all places, so they must agree. A run judges each place apart, with `answers`."""
        answers = self.answers(question)
        first, *others = [each for each in answers if each.reply.status != "unsupported"] or answers[:1]
        for place, reply, _ in (first, *others):
            if reply.status not in ("answered", "refused", "unsupported"):
                return reply
            if reply.status != first.reply.status or not _alike(reply.outputs, first.reply.outputs):
                return Reply("error", message=f"{first.place.title} and {place.title} give different answers")
        return first.reply

    def answers(self, question: Question) -> list[Answer]:
        """After a crash or a hang, the other places are not tried."""
        answers: list[Answer] = []
        for place in self.places[question.operation.name]:
            try:
                entries = place.entries(question.inputs)
            except Unsupported as reason:
                answers.append(Answer(place, Reply("unsupported", message=str(reason))))
                continue
            before = len(answers)
            reply = self._supervisor.attempt(partial(self._ask, place, entries, answers))
            if len(answers) == before:
                return [*answers, Answer(place, reply)]
        return answers

    def departure(self, inputs: Inputs, wrong: Place, right: Place, outputs: tuple[Cell, Cell]) -> Cell:
        """The cell, at or behind the first of these outputs, at which its place parts from the other."""
        found = [outputs[0]]

        def ask(child: Child) -> Reply:
            one, two = (
                self.engine.calculate(child, each.part, each.entries(inputs), each.formulas)
                for each in (wrong, right)
            )
            found.append(departure(self.graph, outputs, wrong.twins(right), one, two))
            return Reply("answered")

        self._supervisor.attempt(ask)
        return found[-1]

    def borrowing(self, place: Place) -> str:
        """A sentence, if its results rest on what was entered for another place."""
        if place not in self._borrowing:
            behind = set(self.graph.behind(place.read, place.written)) - place.written
            sentences = (
                f"The results of {place.title} use {cell}, which is an input of {other.title}."
                for other in self.places[place.operation.name]
                for cell in other.entered
                if cell in behind
            )
            self._borrowing[place] = next(sentences, "")
        return self._borrowing[place]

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

    def _shortened_lists(self) -> Iterator[str]:
        for name, places in self.places.items():
            for variable in getattr(places[0].operation, "variables", ()):
                most = max(place.lengths.get(variable.name, (0, 0))[1] for place in places)
                allowed = variable.count and variable.count[1].text
                if allowed and allowed.isdigit() and 0 < most < int(allowed):
                    yield (
                        f"{name} allows {allowed} entries in {variable.name}, but the workbook has cells for "
                        f"{most}. Longer lists were not tried."
                    )

    def _engine(self, opened: Opened) -> Engine:
        chosen = self.mapped.engine
        programs = None if chosen == "embedded" else find_programs() if chosen else installed()
        if programs is None:
            return self.embedded()
        with opening(self.mapped.workbook):
            return Office(closed_copy(opened.data), opened.suffix, programs, self._timeout)

    def _ask(self, place: Place, entries: Mapping[Cell, Entry], answers: list[Answer], child: Child) -> Reply:
        """Adds to `answers`. An error is traced back only at the first place that shows one."""
        values = self.engine.calculate(child, place.part, entries, place.read)
        origins: list[Cell] = []

        def explain(cell: Cell) -> str:
            if any(each.origin for each in answers):
                return ""
            if unread := [each for each in place.formulas if each not in values]:
                values.update(self.engine.calculate(child, place.part, entries, unread))
            origins.append(origin(self.graph, cell, values))
            return self.trust.explained(origins[-1], values[origins[-1]])

        reply = reply_from(place, values, explain)
        if name := place.layout.name:
            message, detail = (text and f"{name}: {text}" for text in (reply.message, reply.detail))
            reply = replace(reply, message=message, detail=detail)
        answers.append(Answer(place, reply, origins[0] if origins else None))
        return reply


def _alike(first: Any, second: Any) -> bool:
    if isinstance(first, dict):
        return all(_alike(first[name], second[name]) for name in first.keys() & second.keys())
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_alike, first, second))
    numbers = isinstance(first, float) and isinstance(second, float)
    return math.isclose(first, second, rel_tol=1e-12) if numbers else bool(first == second)
