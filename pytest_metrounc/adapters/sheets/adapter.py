"""The adapter that answers from a filled sheet, once its cases are shown to be those of the run."""

import re
from collections.abc import Container, Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pytest_metrounc.adapters.interface import Adapter, Identity, Question, Reply, checked_conventions
from pytest_metrounc.adapters.sheets.layout import input_entries, tidy
from pytest_metrounc.adapters.sheets.reading import RESTORE, Sheet, SheetCase, at
from pytest_metrounc.adapters.sheets.typed import typed_reply
from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.files.numbers import parse_decimal, parse_number
from pytest_metrounc.files.tables_csv import CODE_PAGES, CsvFile
from pytest_metrounc.files.tables_numbers import DecimalMark
from pytest_metrounc.files.tables_open import open_tables
from pytest_metrounc.files.text import read_bytes
from pytest_metrounc.operations import Input, Inputs, Operation, Operations

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure

_SPREADSHEET_DIGITS = 15
_SHOWN_PROBLEMS = 10


class SheetAdapter(Adapter):
    kind = "answers"
    live = False
    convention_line = "conventions: {} (the sheet has a row for it)"

    def __init__(self, path: Path, operations: Operations) -> None:
        self._path, self._operations = path, operations
        self._sheet = sheet = Sheet(open_tables(path), operations)
        declared = re.findall(r"[^\s,;]+", sheet.stated("conventions").lower())
        place = sheet.about["conventions"].place if declared else ""
        self.identity = Identity(
            sheet.stated("name") or path.stem,
            sheet.stated("version"),
            {case.operation.name: tuple(case.operation.input) for case in sheet.cases.values()},
            checked_conventions([name for name in declared if name != "none"], place),
            (path,),
            (f"The answers were typed into a sheet of {len(sheet.cases)} cases. No program was run.",),
            tuple(_warnings(sheet)),
        )
        self._replies = self._typed_replies()

    def cases_of(self, procedure: "Procedure", seeds: Seeds) -> list[Case]:
        """Its own inputs decide them, so that a sheet stays valid when a later release draws others."""
        from pytest_metrounc.cases.drawn import case_for

        cases = []
        for name, typed in self._sheet.cases.items():
            if typed.operation is procedure and name.startswith("procedure/"):
                if (case := case_for(procedure, name, _inputs(typed))) is None:
                    cause = (
                        "the procedure gives no fair case for its inputs. The sheet or the procedure "
                        "was edited"
                    )
                    raise UserError(f"case {quoted(name, 120)}: {cause}. {RESTORE}", place=typed.place)
                cases.append(case)
        return cases

    def scope(self, cases: Mapping[str, Case]) -> Container[str]:
        known = {tidy(name): case for name, case in cases.items()}
        if problems := self._mismatches(self._sheet, known):
            fitting = (sheet for sheet in self._in_other_code_pages() if not self._mismatches(sheet, known))
            if (sheet := next(fitting, None)) is None:
                raise _all_of(problems)
            self._sheet = sheet
            self._replies = self._typed_replies()
        return {known[name].id for name in self._sheet.cases}

    def answer(self, question: Question) -> Reply:
        case = self._sheet.cases.get(name := tidy(question.id))
        if case is None or _difference(name, case, question.operation, question.inputs):
            return Reply("not run", message="the sheet does not hold this case")
        return self._replies[name]

    def _typed_replies(self) -> dict[str, Reply]:
        cases = self._sheet.cases
        typed = [entry.value for case in cases.values() for entry in case.answers.values()]
        mark, replies, problems = DecimalMark(self._sheet.table, typed), {}, []
        for name, case in cases.items():
            try:
                replies[name] = typed_reply(case, mark, self.identity.conventions)
            except UserError as problem:
                problems.append(str(problem))
        if problems:
            raise _all_of(problems)
        return replies

    def _mismatches(self, sheet: Sheet, known: Mapping[str, Case]) -> list[str]:
        found = (
            _difference(name, case, known[name].operation, known[name].inputs)
            if name in known
            else f"{case.place}: the sheet was made from other cases: {quoted(name, 120)} is not in this "
            "run. Run it with the case files, bundled or your own, that it was exported from."
            for name, case in sheet.cases.items()
        )
        return [problem for problem in found if problem]

    def _in_other_code_pages(self) -> Iterator[Sheet]:
        """Only the cases' own ids and names can tell which code page a sheet was saved in."""
        table = self._sheet.table
        for page in CODE_PAGES if table.code_page else ():
            with suppress(UserError):
                yield Sheet(CsvFile(table.file, read_bytes(self._path), [page]), self._operations)


def _inputs(case: SheetCase) -> Inputs:
    def value(key: str, spec: Input) -> Any:
        if key not in case.inputs:
            raise UserError(f"the input {quoted(key)} is missing. {RESTORE}", place=case.place)
        text, place = case.inputs[key]
        with at(place):
            words = {tidy(choice): choice for choice in spec.choices}
            return (
                words[Node(tidy(text), 0).choice(f"a choice for {key}", words)]
                if words
                else parse_number(text, decimal_comma=True)
            )

    def entries(spec: Input) -> list[Any]:
        count = sum(key.startswith(f"{spec.name}[") for key in case.inputs)
        return [value(f"{spec.name}[{place + 1}]", spec) for place in range(count or 1)]

    return {
        spec.name: entries(spec) if spec.shape == "numbers" else value(spec.name, spec)
        for spec in case.operation.inputs
    }


def _difference(name: str, case: SheetCase, operation: Operation, inputs: Inputs) -> str:
    start = f"case {quoted(name, 120)}"
    remedy = f"The sheet was edited, or the case has changed since the export. {RESTORE}"
    if case.operation.name != operation.name:
        return f"{case.place}: {start} is of {operation.name}, not {case.operation.name}. {remedy}"
    true = {tidy(key): value for key, value in input_entries(dict(inputs))}
    if odd := sorted(true.keys() ^ case.inputs.keys()):
        where = "case" if odd[0] in true else "sheet"
        return f"{case.place}: {start}: the input {quoted(odd[0])} is only in the {where}. {remedy}"
    for key, (text, place) in case.inputs.items():
        if not _same(text, true[key]):
            return f"{place}: {start}: {key} is {quoted(text)}, not {quoted(true[key])}. {remedy}"
    return ""


def _same(text: str, value: str | int | float) -> bool:
    if isinstance(value, str):
        return tidy(text) == tidy(value)
    try:
        number = parse_decimal(text, decimal_comma=True)
    except UserError:
        return False
    return number in (Decimal(repr(value)), Decimal(f"{Decimal(value):.{_SPREADSHEET_DIGITS}g}")) or (
        isinstance(value, float) and float(number) == value
    )


def _warnings(sheet: Sheet) -> Iterator[str]:
    if blank := [name for name in ("name", "version") if not sheet.stated(name)]:
        yield f"the sheet does not state the program's {' or '.join(blank)}."
    if sheet.table.code_page and not (sheet.stated("name") + sheet.stated("version")).isascii():
        yield (
            f"the sheet is not Unicode, and the program's name was read as {sheet.table.code_page}. "
            "If it looks wrong, save the sheet as CSV UTF-8."
        )


def _all_of(problems: list[str]) -> UserError:
    more = len(problems) - _SHOWN_PROBLEMS
    return UserError("\n".join(problems[:_SHOWN_PROBLEMS] + ([f"... and {more} more."] if more > 0 else [])))
