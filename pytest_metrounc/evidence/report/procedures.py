"""Each procedure in full, so that an assessor can hold it against the written method."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.record import Method, Record
from pytest_metrounc.evidence.report.blocks import Block, Column, Facts, Heading, Row, Table, Text
from pytest_metrounc.procedures import layout
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.reading import from_definition
from pytest_metrounc.procedures.values import Undefined

_INPUTS = (Column("Input", 17), Column("Meaning", 31), Column("Values drawn", 44), Column("Unit", 8))
_STEPS = (Column("Step", 26), Column("Formula", 74))
_BUDGET = tuple(
    Column(title, share, place not in (0, 3))
    for place, (title, share) in enumerate(
        zip(layout.BUDGET_HEADINGS, (17, 15, 11, 17, 8, 12, 11, 9), strict=True)
    )
)
_LINES = (Column("Line", 50), Column("An error of this size would be caught", 50, True))


def procedures(record: Record) -> Iterator[Block]:
    for name, method in record.procedures.items():
        yield Heading(f"The procedure: {method.title}")
        source = record.suite.sources.get(method.source)
        yield Facts(
            [
                ("Name", name),
                ("Written method", source.citation if source else method.source),
                ("On the certificate", ", ".join(method.reports)),
                ("Compared", ", ".join(method.compared) or "Nothing."),
            ]
        )
        yield Text(
            "The expected values follow from these formulas. Check that they say what the written "
            "method says.",
            "note",
        )
        try:
            procedure = from_definition(name, method.definition, method.source)
        except UserError as error:
            yield Text(str(error))
            continue
        yield _table(_INPUTS, layout.input_rows(procedure))
        yield _table(_STEPS, layout.step_rows(procedure))
        yield from _worked(procedure, record)
        yield from _reviewed(method)


def _table(columns: Sequence[Column], rows: layout.Rows) -> Table:
    return Table(columns, [Row(row) for row in rows])


def _worked(procedure: Procedure, record: Record) -> Iterator[Block]:
    """The laboratory's own example if there is one, and else the first drawn case."""
    entries = [each for each in record.results if each.operation == procedure.name and "expect" in each.case]
    for entry in sorted(entries, key=lambda each: (each.origin != "user", len(each.id), each.id))[:5]:
        with suppress(Undefined, LookupError, TypeError):
            yield from list(_budgets(procedure, procedure.calculation(entry.case["inputs"]), entry.id))
            return


def _budgets(procedure: Procedure, calculation: Calculation, case: str) -> Iterator[Block]:
    yield Heading("A worked budget", 3)
    yield Facts([("Case", case), ("Inputs", layout.inputs_in_words(calculation.inputs))])
    for budget in procedure.budgets:
        yield _table(_BUDGET, layout.budget_rows(budget, calculation))
    rows = layout.result_rows(procedure, calculation)
    yield _table((Column("Step", 40), Column("Value", 40, True), Column("", 20, True)), rows)


def _reviewed(method: Method) -> Iterator[Block]:
    yield Heading("What this run could not have seen", 3)
    if method.lines:
        yield Text(
            "Each line was made too large and too small in turn, in each branch that it depends on. A "
            "smaller error than the one below may pass.",
            "note",
        )
        rows = [
            Row(
                (name, f"{100 * error:g} %") if error else (name, "none, even if it is doubled or left out"),
                "ink" if error else "caution",
            )
            for name, error in method.lines.items()
        ]
        yield Table(_LINES, rows)
    yield from map(Text, method.unseen or ["Every branch and every choice showed in what was compared."])
    if method.advice:
        yield Heading("Advice on the method itself", 3)
        yield Text("This concerns the written method, not the software. It changes no verdict.", "note")
        yield from map(Text, method.advice)
