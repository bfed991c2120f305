"""metrounc calculate"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from pytest_metrounc.cases.inputs import read_input
from pytest_metrounc.cases.suite import is_case_file
from pytest_metrounc.checking.messages import columns
from pytest_metrounc.cli.selection import default_cases, load_suite, own_cases, with_procedures
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.evidence.text import visible
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.files.yaml_tree import parse_yaml
from pytest_metrounc.operations import Input, Inputs
from pytest_metrounc.procedures import SHIPPED

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Calculation, Procedure


@click.command()
@click.argument("name", metavar="PROCEDURE")
@click.argument("given", nargs=-1, metavar="[INPUT=VALUE]...")
@click.option("--case", "case_id", metavar="ID", help="Start from the inputs of this case.")
@own_cases
def calculate(name: str, given: tuple[str, ...], case_id: str | None, own: tuple[Path, ...]) -> None:
    """Print a procedure's budget and steps, to compare with a hand calculation.

    PROCEDURE is its name, or a case file that holds just one. Give all its inputs, or a case and those to
    change. With neither, typical inputs are taken. Put spaces between the entries of a list.

    Example: metrounc calculate multimeter --case multimeter/ea-4-02-s9 "readings=100.1 100.1 100.2"
    """
    from pytest_metrounc.procedures.drawing import typical
    from pytest_metrounc.procedures.values import Undefined

    procedure, own = _procedure(name, own)
    if not (given or case_id):
        click.echo(visible("\n".join(_calculated(procedure, typical(procedure), "Typical inputs"))))
        return
    inputs = {
        **(_inputs_of(case_id, procedure, own) if case_id else {}),
        **dict(_given(each, procedure.input) for each in given),
    }
    if missing := [each for each in procedure.input if each not in inputs]:
        raise UserError(
            f"{procedure.name} also needs {', '.join(missing)}. Add them as {missing[0]}=VALUE, or start "
            "from a --case."
        )
    try:
        calculation = procedure.calculation(inputs)
    except Undefined as error:
        raise UserError(
            f"{error.name}: {error}. Check the inputs.", place=f"{procedure.file}:{error.line}"
        ) from None
    click.echo(visible("\n".join(_calculated(procedure, calculation, "Inputs"))))


def described(procedure: "Procedure") -> str:
    from pytest_metrounc.procedures import layout

    inputs = [
        (name, f"{procedure.input[name].doc}: {values}")
        for name, _, values, _ in layout.input_rows(procedure)
    ]
    lines = [
        *_heading(procedure),
        *_section("Inputs", inputs),
        *_section("Steps", layout.step_rows(procedure)),
    ]
    return visible("\n".join([*lines, "", f"On the certificate: {', '.join(procedure.reports)}"]))


def _procedure(name: str, own: tuple[Path, ...]) -> "tuple[Procedure, tuple[Path, ...]]":
    """With the files in which its cases stand."""
    is_file = is_case_file(Path(name))
    files = (Path(name),) if is_file else own
    known = with_procedures(files).procedures
    if is_file and len(known) == 1:
        return next(iter(known.values())), files
    if is_file:
        remedy = (
            f"Write: metrounc calculate {next(iter(known))} --cases {name}"
            if known
            else "Name one that does."
        )
        raise UserError(f"holds {len(known) or 'no'} procedures. {remedy}", place=name)
    if name not in known and name in SHIPPED:
        return _procedure(name, (SHIPPED[name],))
    if name not in known:
        raise UserError(
            f"no procedure here is named {quoted(name)}. {suggest(name, [*known, *SHIPPED])} For one in "
            "another folder, add --cases FILE."
        )
    return known[name], files


def _inputs_of(case_id: str, procedure: "Procedure", own: tuple[Path, ...]) -> Inputs:
    draw = default_cases if case_id.startswith("procedure/") else None
    every = load_suite(own, bundled=False, draw=draw).cases
    cases = {name: case for name, case in every.items() if case.operation.name == procedure.name}
    if case_id not in cases:
        raise UserError(
            f"{procedure.name} has no case {quoted(case_id, 120)}. {suggest(case_id, cases)}", place="--case"
        )
    return cases[case_id].inputs


def _given(argument: str, known: Mapping[str, Input]) -> tuple[str, Any]:
    name, equals, text = (part.strip() for part in argument.partition("="))
    if not equals:
        raise UserError(f'{quoted(argument)} is not INPUT=VALUE. Put a list in quotes: "readings=1.2 1.3".')
    if name not in known:
        raise UserError(f"{quoted(name)} is not an input. {suggest(name, known)}")
    node = Node(text, 0)
    if known[name].shape == "numbers":
        entries = [each.rstrip(",") for each in text.strip("[]").replace(";", " ").split()]
        # Commas alone may part the entries, and YAML's reader knows when that is ambiguous.
        node = (
            Node([Node(each, 0) for each in entries], 0)
            if entries[1:]
            else parse_yaml(f"[{text.strip('[]')}]")
        )
    return name, read_input(node, known[name], lambda _: [])


def _calculated(procedure: "Procedure", calculation: "Calculation", title: str) -> Iterator[str]:
    from pytest_metrounc.procedures import layout

    yield from _heading(procedure)
    yield from _section(
        title,
        [
            (each.name, f"{layout.figure(calculation.inputs[each.name], 15)} {each.unit}")
            for each in procedure.variables
        ],
    )
    for budget in procedure.budgets:
        *lines, total = columns(
            [layout.BUDGET_HEADINGS, *layout.budget_rows(budget, calculation)], right=(1, 2, 4, 5, 6, 7)
        )
        rule = "-" * max(map(len, lines))
        yield from (
            "",
            f"Budget of {budget.name}",
            *(f"  {line}" for line in (lines[0], rule, *lines[1:], rule, total)),
        )
        yield from (
            f"  r({first}, {second}) = {r:g}" for first, second, r in budget.correlated(calculation.known)
        )
        yield from [f"  {budget.coverage.in_words}"] if budget.coverage else []
    yield from _section("Results", layout.result_rows(procedure, calculation))


def _heading(procedure: "Procedure") -> list[str]:
    return [f"{procedure.name}: {procedure.title}", f"Source: {procedure.source}"]


def _section(title: str, rows: list[Any]) -> list[str]:
    return ["", title, *(f"  {line}" for line in columns(rows))]
