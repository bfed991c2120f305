"""metrounc list, show and errata"""

import textwrap
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import click

from pytest_metrounc.cases.case import CaseFile
from pytest_metrounc.cases.errata import discrepancies
from pytest_metrounc.cases.suite import select
from pytest_metrounc.cases.writing import as_yaml
from pytest_metrounc.checking.messages import columns
from pytest_metrounc.cli.selection import default_cases, load_suite, own_cases, with_procedures
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.operations import Operation, Operations
from pytest_metrounc.operations.signatures import signature
from pytest_metrounc.topics import BUILT_IN, LABORATORIES, TOPICS, laboratories_of


@click.command("list")
@click.argument("patterns", nargs=-1, metavar="[GLOB]...")
@click.option("--operations", "by_operation", is_flag=True, help="List the operations, not each case.")
@click.option("--topics", is_flag=True, help="List the topics and the kinds of laboratory.")
@own_cases
def list_cases(patterns: tuple[str, ...], by_operation: bool, topics: bool, own: tuple[Path, ...]) -> None:
    """List the cases, or those whose id, operation or tag matches a GLOB.

    In place of a GLOB, write topic:NAME or laboratory:KIND. --topics shows the names.

    Example: metrounc list --operations laboratory:testing
    """
    if topics:
        click.echo("\n".join(_topics()))
        return
    cases = select(load_suite(own, draw=default_cases).cases.values(), patterns)
    operations = {case.operation.name: case.operation for case in cases}
    if by_operation:
        lines = list(_by_topic(operations, Counter(case.operation.name for case in cases)))
    else:
        lines = columns((case.id, case.operation.name, case.reference) for case in cases)
    click.echo("\n".join([*lines, f"Cases: {len(cases)}. Operations: {len(operations)}."]))


def _topics() -> Iterator[str]:
    rows = [
        (f"topic:{name}", len(each.operations), each.title, ", ".join(laboratories_of(name)))
        for name, each in TOPICS.items()
    ]
    yield from columns([("Topic", "Operations", "", "For"), *rows], right=[1])
    yield ""
    yield from columns((f"laboratory:{kind}", f"The topics for {who}") for kind, who in LABORATORIES.items())
    yield "\nUse such a name with 'metrounc list --operations', 'metrounc init' or --metrounc-select."


def _by_topic(operations: Operations, counts: Counter[str]) -> Iterator[str]:
    groups = {"Your own": [each for name, each in operations.items() if BUILT_IN.get(name) is not each]}
    for name, topic in TOPICS.items():
        groups[f"{topic.title} (topic:{name})"] = [
            each for each in topic.operations if operations.get(each.name) is each
        ]
    rows = [(each.name, counts[each.name], each.summary) for group in groups.values() for each in group]
    lines = iter(columns(rows, right=[1]))
    for title, group in groups.items():
        yield from [title, *(f"  {next(lines)}" for _ in group)] if group else ()


@click.command()
@click.argument("name", metavar="ID")
@own_cases
def show(name: str, own: tuple[Path, ...]) -> None:
    """Show a case as YAML, an operation with its formula, or a procedure.

    Example: metrounc show eremenko-2022/table-3/manual/specialist-2
    """
    if procedure := with_procedures(own).procedures.get(name):
        from pytest_metrounc.cli.calculate import described

        click.echo(described(procedure))
        return
    cases = load_suite(own, draw=default_cases if name.startswith("procedure/") else None).cases
    operations = {case.operation.name: case.operation for case in cases.values()}
    if name in cases:
        click.echo(as_yaml(cases[name]), nl=False)
    elif name in operations:
        click.echo(_operation(operations[name]))
    else:
        raise UserError(
            f"no case or operation is named {quoted(name, 120)}. {suggest(name, [*operations, *cases])}"
        )


@click.command()
@click.argument("patterns", nargs=-1, metavar="[GLOB]...")
@own_cases
def errata(patterns: tuple[str, ...], own: tuple[Path, ...]) -> None:
    """List every printed figure that differs from the true value, with the reason.

    Without a GLOB, the figures and formulas that cannot be a case follow.
    """
    suite = load_suite(own)
    found = list(discrepancies(select(suite.cases.values(), patterns)))
    for each in found:
        click.echo(f"{each.case.id}   {each.case.reference}")
        click.echo(
            _indented(
                f"{each.output}: printed {each.printed}, true {each.value} ({each.kind}). {each.reason}"
            )
        )
    click.echo(f"\nPrinted figures that differ from the true value: {len(found)}.")
    for file in () if patterns else suite.files:
        _echo_omitted(file)


def _echo_omitted(file: CaseFile) -> None:
    for omitted in file.omitted:
        click.echo(f"\nNot a case: {file.source.short}, {omitted.where}")
        click.echo(_indented((f"Printed: {omitted.printed}. " if omitted.printed else "") + omitted.reason))


def _operation(operation: Operation) -> str:
    blocks = (operation.summary, operation.formula, f"Source: {operation.source}" if operation.source else "")
    text = "\n\n".join(map(_indented, filter(None, blocks)))
    return f"{operation.name}\n{text}\n\n" + textwrap.indent("\n".join(signature(operation)), "  ")


def _indented(text: str) -> str:
    return textwrap.fill(text, 100, initial_indent="  ", subsequent_indent="  ")
