"""The cases that a command works on."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pytest_metrounc.cases.case import Case, CaseFile, Source
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.suite import Seeds, Suite, is_case_file
from pytest_metrounc.plugin.registry import Registry

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure

own_cases = click.option(
    "--cases",
    "own",
    multiple=True,
    type=click.Path(path_type=Path),
    metavar="FILE",
    help=(
        "A case file of your own, beside the bundled cases. Repeatable. Default: those in this folder "
        "that hold a procedure."
    ),
)


def with_procedures(own: Sequence[Path]) -> Registry:
    return Registry.installed().with_procedures(own or sorted(filter(is_case_file, Path().iterdir())))


def load_suite(
    own: Sequence[Path] = (), *, bundled: bool = True, draw: "Callable[[Procedure], list[Case]] | None" = None
) -> Suite:
    """`draw` gives the cases of each procedure."""
    registry = with_procedures(own)
    paths = own or list(dict.fromkeys(registry.procedure_files.values()))
    files = [read_case_file(path, registry.operations) for path in paths]
    for name, procedure in registry.procedures.items():
        source = Source(procedure.source, procedure.source)
        files.append(CaseFile(registry.procedure_files[name], source, tuple(draw(procedure) if draw else ())))
    return Suite([*(registry.bundled() if bundled else ()), *files])


def default_cases(procedure: "Procedure") -> list[Case]:
    from pytest_metrounc.cases.drawn import drawn_cases

    return drawn_cases(procedure, Seeds())
