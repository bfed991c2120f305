"""metrounc inspect"""

from itertools import groupby
from pathlib import Path
from textwrap import fill

import click

from pytest_metrounc.adapters.workbook.opening import open_book
from pytest_metrounc.workbooks.explaining import with_formula
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.inspection import Group, inspected
from pytest_metrounc.workbooks.inspection.finding import KINDS

_OF_A_KIND = 5
_REPEATS = 6


@click.command()
@click.argument("book", type=click.Path(path_type=Path))
@click.option(
    "--all", "everything", is_flag=True, help="List every finding, and every cell that repeats one."
)
def inspect(book: Path, everything: bool) -> None:
    """List the likely faults in a workbook's formulas. It needs no map.

    The gravest come first, and repeats are grouped. The exit status is 1 if there is a finding.
    """
    graph = Graph(open_book(book).book)
    groups = inspected(graph)
    for kind, found in groupby(groups, lambda group: group.first.kind):
        listed = list(found)
        click.secho(KINDS[kind], bold=True)
        for group in listed if everything else listed[:_OF_A_KIND]:
            _show(graph, group, everything)
        if not everything and len(listed) > _OF_A_KIND:
            click.echo(f"  And {len(listed) - _OF_A_KIND:,} more of this kind, which --all lists.")
        click.echo()
    click.echo(f"Formulas: {len(graph.book.formulas):,}. Findings: {len(groups) or 'none'}.")
    click.echo(
        "A finding is a reason to look, and may be intended."
        if groups
        else "That does not show that the workbook is right. 'metrounc init --workbook' begins a check."
    )
    raise SystemExit(1 if groups else 0)


def _show(graph: Graph, group: Group, everything: bool) -> None:
    first, repeats = group.first, group.repeats if everything else group.repeats[:_REPEATS]
    lines = [first.message]
    if repeats:
        more = len(group.repeats) - len(repeats)
        lines.append(f"Also at {', '.join(map(str, repeats))}{f' and {more:,} more' if more else ''}.")
    click.echo("  " + _printable(with_formula(graph, first.cell)))
    for line in lines:
        click.echo(fill(_printable(line), 100, initial_indent=" " * 4, subsequent_indent=" " * 4))


def _printable(text: str) -> str:
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)
