"""How far an engine's results stand for Excel's, and what to say where they do not."""

from collections.abc import Mapping, Sequence

from pytest_metrounc.adapters.process.child import Child
from pytest_metrounc.adapters.workbook.embedded import Embedded
from pytest_metrounc.adapters.workbook.engine import Engine
from pytest_metrounc.adapters.workbook.map import StandIn
from pytest_metrounc.adapters.workbook.places import Place
from pytest_metrounc.errors import quoted
from pytest_metrounc.workbooks.agreement import agreement, as_stored
from pytest_metrounc.workbooks.book import Cell, Error, Value
from pytest_metrounc.workbooks.explaining import cause, unknown_macros, with_formula
from pytest_metrounc.workbooks.formulas import plain_name
from pytest_metrounc.workbooks.graph import Graph

_HIDE_ERRORS = frozenset(("IFERROR", "ISERROR", "ISERR", "ISNUMBER", "COUNT", "AGGREGATE", "ERROR.TYPE"))
_LINKS = "the workbook links to other files. They were not read: the values stored in it were used."
_STALE = "The workbook is calculated only on demand: recalculate it, save it, and see whether this stays. "
_ENGINE_AT_FAULT = (
    "If the stored result is current, the engine is at fault and not the formula, and results that pass "
    "through this cell say little about Excel."
)
_ITERATES = "the workbook allows circular references, so a result may depend on the case before it."


class Trust:
    def __init__(
        self,
        graph: Graph,
        engine: Engine,
        stand_ins: Mapping[str, StandIn],
        places: Sequence[Place],
        child: Child,
    ) -> None:
        """Recalculates the file as it was saved. Raises ChildFailure."""
        self._graph, self._engine, self._stand_ins = graph, engine, stand_ins
        reached = {cell for place in places for cell in place.formulas}
        behind = graph.formulas_behind(cell for place in places for cell in place.read)
        self._formulas = [cell for cell in behind if cell in reached]
        self._values: dict[Cell, Value] = {}
        for place in places if graph.book.stored else ():
            unread = [cell for cell in place.formulas if cell not in self._values]
            held = as_stored(graph, place.formulas, place.written)
            self._values |= engine.calculate(child, place.part, held, unread)
        self.agreement = agreement(graph, self._formulas, self._values)
        called = {plain_name(name) for cell in self._formulas for name in graph.reading(cell).macros}
        self.stood_in = [each for name, each in stand_ins.items() if name in called]
        self._beyond = {cell for cell in self._formulas if self._is_beyond(cell)}
        for place in places if self._beyond else ():
            self._mask(place)

    def notes(self) -> tuple[str, ...]:
        engine, compared = self._engine, self.agreement.compared
        kind = "The embedded engine, " if isinstance(engine, Embedded) else ""
        notes = [f"{kind}{engine.name} {engine.version}, not Excel, did the calculation, with macros off."]
        if not compared:
            notes.append(
                "The file holds no stored results to compare the engine with. Save it as .xlsx in Excel, "
                "filled in, to have that comparison."
            )
        else:
            same = compared - len(self.agreement.differing)
            notes.append(
                f"It gave the results that {self._saver} stored, in {same:,} of {compared:,} formulas."
            )
        notes += [
            f"The macro function {each.name} was not checked: {each.value} stood in for it."
            for each in self.stood_in
        ]
        return tuple(notes)

    def warnings(self) -> tuple[str, ...]:
        book = self._graph.book
        found = [_LINKS] * book.links + [_ITERATES] * book.iterates + [self.difference()]
        if unused := [each.name for each in self._stand_ins.values() if each not in self.stood_in]:
            found.append(f"no formula behind the outputs calls a macro function {quoted(unused[0])}.")
        return tuple(filter(None, found))

    def difference(self) -> str:
        """The first difference from the stored results. It is never laid to the laboratory's formulas."""
        if not (differing := self.agreement.differing):
            return ""
        cell, book = differing[0], self._graph.book
        return (
            f"{self._engine.name} did not give the results that {self._saver} stored in "
            f"{len(differing):,} of {self.agreement.compared:,} formulas. The first is "
            f"{with_formula(self._graph, cell)}: stored {_shown(book.stored[cell])}, "
            f"calculated {_shown(self._values[cell])}. {self._reason(cell)}"
        )

    def explained(self, origin: Cell, value: Value) -> str:
        """What follows 'shows the error ...' in a message."""
        return (
            f". The error began in {with_formula(self._graph, origin)}. {self._cause(origin, value)}".rstrip()
        )

    def doubts(self, place: Place) -> bool:
        return not set(self.agreement.differing).isdisjoint(place.formulas)

    @property
    def _saver(self) -> str:
        return self._graph.book.saved_by or "the saving program"

    def _cause(self, cell: Cell, value: Value) -> str:
        return cause(self._graph, cell, value, self._stand_ins, self._engine.lacking)

    def _reason(self, cell: Cell) -> str:
        if known := self._cause(cell, self._values[cell]):
            return known
        for each in self.stood_in:
            if each.name.upper() in self._graph.reading(cell).functions:
                return f"The stand-in for {each.name} may not do what the macro does. Correct it in the map."
        other = "libreoffice" if isinstance(self._engine, Embedded) else "embedded"
        remedy = (
            "" if self.stood_in else f" Try 'engine: {other}' in the map."
        )  # LibreOffice takes no stand-in
        return (_STALE if self._graph.book.manual else "") + _ENGINE_AT_FAULT + remedy

    def _is_beyond(self, cell: Cell) -> bool:
        reading = self._graph.reading(cell)
        unread = reading.tree.kind == "unreadable" and isinstance(self._engine, Embedded)
        lacking = reading.functions.difference(self._stand_ins) & self._engine.lacking
        return bool(unread or lacking or unknown_macros(self._graph, cell, self._stand_ins))

    def _mask(self, place: Place) -> None:
        """IFERROR would turn a function that cannot be run into a value that Excel never gives."""
        graph, formulas = self._graph, place.formulas
        sources = [cell for cell in formulas if cell in self._beyond]
        fed = graph.fed_by(sources, formulas)
        hiding = [cell for cell in formulas if cell in fed and graph.reading(cell).functions & _HIDE_ERRORS]
        for cell in graph.fed_by(hiding, formulas).intersection(place.read):
            source = next(
                each for each in graph.formulas_behind([cell], place.written) if each in self._beyond
            )
            place.masked[cell] = (
                f"depends on {with_formula(graph, source)}, and a formula on the way would hide its error. "
                + self._cause(source, "")
            )


def _shown(value: Value) -> str:
    if isinstance(value, Error):
        return value.code
    return quoted(value) if isinstance(value, str) else f"{value:.15g}"
