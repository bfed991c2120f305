"""The rows of a blank answer sheet."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from pytest_metrounc.adapters.sheets.layout import FORMAT, check_code, input_entries, tidy
from pytest_metrounc.cases.case import Case, shape
from pytest_metrounc.operations import Output

TITLE = (
    "Answer sheet for pytest-metrounc",
    "Give each case's inputs to your program. Type its results as the values of the answer rows.",
    "Type every digit that the program shows (trailing zeros too). Leave blank what it does not show.",
    "Type the word exactly after a number that the program gives as exact: 0 exactly.",
    "In place of a number you may type: refused / unsupported / error. A colon and a reason may follow.",
    "Change no input and remove no row. An apostrophe at the start of a cell is no part of its value.",
)


class Line(NamedTuple):
    case: str = ""
    operation: str = ""
    role: str = ""
    name: str = ""
    meaning: str = ""
    value: str | int | float = ""


def sheet_lines(cases: Sequence[Case]) -> list[Line]:
    lines = [line for case in cases for line in _case_lines(case)]
    code = check_code((tidy(line.case), line.name) for line in lines if line.role == "answer")
    about = (
        ("sheet", "format", "the version of this layout", FORMAT),
        ("sheet", "cases", "how many cases the sheet holds", len(cases)),
        ("sheet", "check", "shows whether rows were removed", code),
        ("program", "name", "the program that gave the answers", ""),
        ("program", "version", "its version", ""),
        ("program", "conventions", "those that it follows, if any, such as truncated_dof", ""),
    )
    return [*(Line("", "", *entry) for entry in about), *lines]


def _case_lines(case: Case) -> Iterator[Line]:
    operation = case.operation
    key = case.id, operation.name
    yield Line()
    yield Line(*key, "note", "", operation.summary)
    for name, given in case.inputs.items():
        for position, (entry, value) in enumerate(input_entries(given, name)):
            yield Line(*key, "input", entry, "" if position else operation.input[name].doc, value)
    for output in operation.principal_outputs if case.origin == "procedure" else operation.outputs:
        for position, index in enumerate(_positions(case, output)):
            entry = output.name + "".join(f"[{place + 1}]" for place in index)
            yield Line(*key, "answer", entry, "" if position else _meaning(output))
    if operation.standard_errors:
        yield Line(*key, "answer", "trials", "number of Monte Carlo trials; blank for any other method")


def _positions(case: Case, output: Output) -> list[tuple[int, ...]]:
    """Nobody is asked to type what would not be compared."""
    if case.refuse:
        return [(0,) * output.rank]
    return shape(case.expect[output.name].target) if output.name in case.expect else []


def _meaning(output: Output) -> str:
    choices = ("yes", "no") if output.kind == "verdict" else output.choices
    return f"{output.doc} ({' or '.join(choices)})" if choices else output.doc
