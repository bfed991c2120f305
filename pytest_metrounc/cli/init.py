"""metrounc init"""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import click

from pytest_metrounc.adapters.scaffold import LANGUAGES, adapter_text, spec_for
from pytest_metrounc.cli.selection import own_cases, with_procedures
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.paths import create
from pytest_metrounc.procedures import SHIPPED
from pytest_metrounc.topics import group_of


@click.command()
@click.argument("names", nargs=-1, metavar="[OPERATION]...")
@click.option(
    "--language",
    "-l",
    type=click.Choice(list(LANGUAGES), case_sensitive=False),
    help="Default: that of the --output file, or else python.",
)
@click.option(
    "--output",
    "-o",
    type=click.Path(path_type=Path),
    help="The file to write. Default: adapter.py, adapter.js, adapter.R or adapter.m.",
)
@click.option(
    "--procedure",
    metavar="NAME",
    help=f"Also write NAME.metrounc.yaml, a procedure to start from: {', '.join(SHIPPED)}.",
)
@click.option(
    "--workbook",
    type=click.Path(path_type=Path),
    help="Draft map.yaml for this workbook, and the inputs of its procedure, in place of an adapter.",
)
@click.option(
    "--result",
    "results",
    multiple=True,
    metavar="CELL",
    help="With --workbook: a result at the first point, as Certificate!D20 (repeatable).",
)
@own_cases
def init(
    names: tuple[str, ...],
    language: str | None,
    output: Path | None,
    procedure: str | None,
    workbook: Path | None,
    results: tuple[str, ...],
    own: tuple[Path, ...],
) -> None:
    """Write a commented adapter for the chosen operations or procedures.

    The default operation is type_a, which comes with a worked example to replace; the others answer
    'unsupported' until you write them. 'metrounc list --operations' shows them all, and topic:NAME or
    laboratory:KIND stands for several. An existing file is never overwritten.

    With --workbook, OPERATION is the name for the new procedure.
    """
    if workbook or results:
        if not (workbook and results) or procedure or language or len(names) > 1:
            raise click.UsageError("Write: metrounc init [NAME] --workbook BOOK --result CELL")
        _draft(workbook, results, names[0] if names else None, output or Path("map.yaml"))
    else:
        _adapter(names, language, output, procedure, own)


def _draft(workbook: Path, results: tuple[str, ...], name: str | None, output: Path) -> None:
    from pytest_metrounc.adapters.workbook.drafting import draft, procedure_name
    from pytest_metrounc.adapters.workbook.opening import open_book
    from pytest_metrounc.workbooks.graph import Graph

    name = procedure_name(name, workbook.stem)
    method = output.with_name(f"{name}.metrounc.yaml")
    if taken := next((path for path in (output, method) if path.exists()), None):
        raise UserError("already exists and was left as it is. Choose another --output or name.", place=taken)
    try:
        place = Path(os.path.relpath(workbook, output.parent))
    except ValueError:  # on another drive
        place = workbook.resolve()
    drafted = draft(Graph(open_book(workbook).book), place.as_posix(), name, results)
    create(output, drafted.map.encode("utf-8"))
    create(method, drafted.procedure.encode("utf-8"))
    click.echo(f"Wrote {output}. Inputs: {drafted.inputs}. Points: {drafted.points}.")
    click.echo(f"Wrote {method}. Check its inputs, and write its steps from your written method. Then run:")
    click.echo(
        f"metrounc check {_for_a_shell(f'workbook:{output.as_posix()}')} {_for_a_shell(method.as_posix())}"
    )


def _adapter(
    names: tuple[str, ...],
    language: str | None,
    output: Path | None,
    procedure: str | None,
    own: tuple[Path, ...],
) -> None:
    if procedure is not None and procedure not in SHIPPED:
        raise UserError(f"{quoted(procedure)} is not a shipped procedure. {suggest(procedure, SHIPPED)}")
    known = with_procedures([SHIPPED[procedure]] if procedure else own).operations
    names = tuple(each for name in filter(None, (procedure, *names)) for each in group_of(name) or [name])
    for name in names:
        if name not in known:
            raise UserError(f"{quoted(name)} is not an operation. {suggest(name, known)}")
    chosen = [known[name] for name in dict.fromkeys(names or ("type_a",))]
    language = language or _language_of(output)
    path = output or Path(f"adapter{LANGUAGES[language].suffixes[0]}")
    command = f"metrounc check {_for_a_shell(spec_for(language, path))}"
    if procedure:
        create(copy := Path(f"{procedure}.metrounc.yaml"), SHIPPED[procedure].read_bytes())
        click.echo(
            f"Wrote {copy}. Make it say what your written method says, then try: metrounc calculate "
            f"{procedure}"
        )
        if path.exists():
            click.echo(
                f"{path} was left as it is. For a new adapter, run: metrounc init {procedure} --output FILE"
            )
            return
    create(path, adapter_text(language, chosen, known, path.stem).encode("utf-8"))
    click.echo(f"Wrote {path}. Call your own code from it, then run: {command}")
    if known["type_a"] in chosen:
        click.echo("Its type_a is an example: until you replace it, a pass says nothing about your software.")
    if remark := LANGUAGES[language].remark:
        click.echo(remark)


def _language_of(path: Path | None) -> str:
    return next((name for name, each in LANGUAGES.items() if path and each.fits(path)), "python")


def _for_a_shell(word: str) -> str:
    """Double quotes mean the same to cmd, PowerShell and sh, so they are used wherever they are enough."""
    if re.fullmatch(r"[\w./-]+", word):
        return word
    if not re.search(r'["$`!]|\\\\', word):
        return f'"{word}"'
    return subprocess.list2cmdline([word]) if sys.platform == "win32" else shlex.quote(word)
