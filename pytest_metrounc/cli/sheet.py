"""metrounc sheet"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from pytest_metrounc.adapters.sheets.export import sheet_lines
from pytest_metrounc.adapters.sheets.writing import as_csv, as_xlsx
from pytest_metrounc.cases.suite import select
from pytest_metrounc.cli.selection import load_suite, own_cases
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.paths import create

if TYPE_CHECKING:
    from pytest_metrounc.cases.case import Case
    from pytest_metrounc.procedures.procedure import Procedure

_WRITERS = {".xlsx": as_xlsx, ".csv": as_csv}


def _few(procedure: "Procedure") -> "list[Case]":
    from pytest_metrounc.cases.drawn import sheet_cases

    return sheet_cases(procedure)


@click.command()
@click.argument("patterns", nargs=-1, metavar="[GLOB]...")
@click.option(
    "--output",
    "-o",
    type=click.Path(path_type=Path),
    default="answers.xlsx",
    help="The .xlsx or .csv file to write. Default: answers.xlsx.",
)
@own_cases
@click.option("--no-bundled", is_flag=True, help="Only the cases of your own files.")
@click.option(
    "--refusals", is_flag=True, help="Add the invalid and extreme inputs, which the strict profile runs."
)
@click.option("--decimal-comma", is_flag=True, help="Write decimal commas, and semicolons in a CSV file.")
def sheet(
    patterns: tuple[str, ...],
    output: Path,
    own: tuple[Path, ...],
    no_bundled: bool,
    refusals: bool,
    decimal_comma: bool,
) -> None:
    """Export cases' inputs to a sheet, for answers typed in from a closed program.

    A GLOB chooses cases by id, operation or tag. A procedure gets a short set. The sheet holds no expected
    value, and an existing file is never overwritten.

    Example: metrounc sheet "eremenko-2022/table-3/*" type_b_dof -o answers.xlsx
    """
    if (write := _WRITERS.get(output.suffix.lower())) is None:
        raise UserError("an answer sheet is an .xlsx or .csv file. Choose another --output.", place=output)
    chosen = select(load_suite(own, bundled=not no_bundled, draw=_few).cases.values(), patterns)
    if not (cases := [case for case in chosen if refusals or not case.strict_only]):
        remedy = (
            "Add --refusals: the chosen ones are all invalid or extreme input"
            if chosen
            else "Name yours with --cases"
        )
        raise UserError(f"there is no case to export. {remedy}.")
    lines = sheet_lines(cases)
    create(output, write(lines, decimal_comma))
    inputs, answers = (sum(line.role == role for line in lines) for role in ("input", "answer"))
    spec = f'"answers:{output}"' if " " in str(output) or "\\" in str(output) else f"answers:{output}"
    click.echo(f"Wrote {output}. Cases: {len(cases)}. Inputs: {inputs}. Answers to type: {answers}.")
    click.echo(f"Fill it in, then run: metrounc check {spec}{' --metrounc-profile=strict' * refusals}")
