"""A filled answer sheet's rows, sorted by case and checked for completeness."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from pytest_metrounc.adapters.sheets.layout import FORMAT, HEADINGS, NAMES, TEXT_MARK, check_code, tidy
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.numbers import parse_number
from pytest_metrounc.files.tables import Row, Table, TableFile, Unreadable
from pytest_metrounc.operations import Operation, Operations

RESTORE = "Undo the change, or export a new sheet with 'metrounc sheet'."
_NEEDED = tuple(heading for heading in HEADINGS if heading != "meaning")
_ROLES = ("input", "answer", "note", *NAMES)


class Entry(NamedTuple):
    value: str
    place: str


@dataclass
class SheetCase:
    operation: Operation
    place: str
    inputs: dict[str, Entry] = field(default_factory=dict)
    answers: dict[str, Entry] = field(default_factory=dict)


@contextmanager
def at(place: str) -> Iterator[None]:
    try:
        yield
    except UserError as error:
        raise UserError(str(error), place=place) from None


class Sheet:
    def __init__(self, file: TableFile, operations: Operations) -> None:
        self.table: Table = file.table(_NEEDED)
        self.about: dict[str, Entry] = {}
        self.cases: dict[str, SheetCase] = {}
        self._operations = operations
        self._columns = [self.table.column(heading) for heading in _NEEDED]
        self._require_format()
        for row in self.table.rows:
            with at(self.table.place(row)):
                self._add(row)
        self._require_every_row()

    def stated(self, name: str) -> str:
        return tidy(self.about[name].value) if name in self.about else ""

    def _cells(self, row: Row) -> list[str]:
        cells = [row.cell(column) for column in self._columns]
        return [cell[1:].strip() if cell.startswith(TEXT_MARK) else cell for cell in cells]

    def _require_format(self) -> None:
        """Before anything else, so that a newer sheet is refused as newer."""
        for row in self.table.rows:
            *_, role, name, value = self._cells(row)
            if (role.lower(), name.lower()) == ("sheet", "format"):
                with at(self.table.place(row)):
                    if parse_number(value) != FORMAT:
                        raise UserError(
                            f"this release reads format {FORMAT}, not {value}. Upgrade pytest-metrounc if "
                            "the sheet is newer."
                        )
                return
        raise UserError(
            f"the row that states the sheet's format is missing. {RESTORE}", place=self.table.file
        )

    def _add(self, row: Row) -> None:
        case, operation, role, name, value = self._cells(row)
        role = role.lower()
        if role == "note" or not (role or name or value):
            if role and value:
                raise UserError("a note takes no value. Move it to the row of the answer that it is.")
            return
        if role not in _ROLES:
            raise UserError(f"{quoted(role)} is not a role. {suggest(role, _ROLES)}")
        if isinstance(value, Unreadable):
            raise UserError(value)
        name = tidy(name) if role == "input" or self._has_own_names(operation) else name.lower()
        if role not in NAMES:
            owner = self._case(
                tidy(case), operation if operation in self._operations else operation.lower(), row
            )
            entries = owner.inputs if role == "input" else owner.answers
        elif name in NAMES[role]:
            entries = self.about
        else:
            raise UserError(f"{quoted(name)} is not a name for this role. {suggest(name, NAMES[role])}")
        if name in entries:
            raise UserError(f"{quoted(name)} already stands at {entries[name].place}. Keep one of the two.")
        entries[name] = Entry(value, self.table.place(row))

    def _has_own_names(self, operation: str) -> bool:
        """In a procedure, U and u may be two outputs."""
        return operation in self._operations and bool(self._operations[operation].reports)

    def _case(self, name: str, operation: str, row: Row) -> SheetCase:
        if operation not in self._operations:
            raise UserError(
                f"{quoted(operation)} is not an operation. {suggest(operation, self._operations)}"
            )
        case = self.cases.setdefault(name, SheetCase(self._operations[operation], self.table.place(row)))
        if case.operation.name != operation:
            raise UserError(f"the operation of this case is {case.operation.name} above. {RESTORE}")
        return case

    def _require_every_row(self) -> None:
        code = check_code((name, answer) for name, case in self.cases.items() for answer in case.answers)
        if code != self.stated("check").lower() or not self.cases:
            raise UserError(
                "rows were removed, added or renamed since the sheet was exported: it holds "
                f"{len(self.cases)} of {self.stated('cases')[:20] or 'its'} cases, and its answer rows do "
                f"not match its check code. {RESTORE} Type 'unsupported' for a case that the program "
                "cannot do.",
                place=self.table.file,
            )
