"""metrounc lint and schema"""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pytest_metrounc.cases.advice import doubts, invalid_inputs
from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.reader import BadCaseFile, read_case_file
from pytest_metrounc.cases.suite import Suite, case_files_under
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.text import shown
from pytest_metrounc.plugin.registry import Registry

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure


@click.command()
@click.argument("paths", nargs=-1, type=click.Path(path_type=Path), metavar="[FILE or FOLDER]...")
def lint(paths: tuple[Path, ...]) -> None:
    """Report all the problems of case files at once, and give advice on their procedures.

    A folder stands for every *.metrounc.yaml in it; the default is the current one. The exit status is 1
    if there is a problem.
    """
    registry, found = Registry.installed(), _files(paths or (Path(),))
    files, problems, remarks, cases = [], dict[str, None](), list[str](), dict[str, Case]()
    for path in found:
        with _noting(problems):
            registry = registry.with_procedures([path])
    for path in found:
        with _noting(problems):
            files.append(read_case_file(path, registry.operations))
    for procedure in registry.procedures.values():
        with _noting(problems):
            remarks += _tried(procedure)
    with _noting(problems):
        cases = Suite(files).cases
    warnings = [*doubts(cases.values()), *filter(None, map(invalid_inputs, cases.values()))]
    for line in [*problems, *(f"Warning: {warning}" for warning in warnings), *remarks]:
        click.echo(line)
    click.echo(f"Problems: {len(problems)}." if problems else f"No problems. Cases: {len(cases)}.")
    raise SystemExit(1 if problems else 0)


@contextmanager
def _noting(problems: dict[str, None]) -> Iterator[None]:
    try:
        yield
    except UserError as error:
        problems |= dict.fromkeys(error.problems if isinstance(error, BadCaseFile) else [str(error)])


def _tried(procedure: "Procedure") -> list[str]:
    """Drawing its cases shows what is wrong within its ranges."""
    from pytest_metrounc.procedures.advice import advice
    from pytest_metrounc.procedures.drawing import draw
    from pytest_metrounc.procedures.unseen import unseen

    drawn = [each.calculation for each in draw(procedure)]
    return [
        f"Procedure {procedure.name}: {len(drawn)} cases can be drawn.",
        *(
            f"  Not seen: {words}"
            for words in unseen(procedure, [(each, procedure.reports) for each in drawn])
        ),
        *(f"  Advice: {words}" for words in advice(procedure, drawn)),
    ]


@click.command()
@click.argument("name", type=click.Choice(["cases", "record"]))
def schema(name: str) -> None:
    """Print the JSON Schema of case files or of record.json."""
    if name == "cases":
        from pytest_metrounc.cases.schema import case_schema

        document = case_schema(Registry.installed().operations)
    else:
        from pytest_metrounc.evidence.schema import record_schema

        document = record_schema()
    click.echo(json.dumps(document, indent=1))


def _files(paths: tuple[Path, ...]) -> list[Path]:
    files: list[Path] = []
    for path in paths:
        found = case_files_under(path)
        if not found:
            raise UserError(
                "holds no *.metrounc.yaml file. Name the file to check.", place=shown(path.resolve())
            )
        files += found
    return list({file.resolve(): file for file in files}.values())
