"""metrounc faults"""

import sys
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.suite import matcher
from pytest_metrounc.checking.tolerances import PROFILES, Profile
from pytest_metrounc.cli.selection import load_suite, own_cases
from pytest_metrounc.errors import UserError, quoted, suggest

if TYPE_CHECKING:
    from pytest_metrounc.operations.fault import Fault

_EXAMPLES = 3


@click.command()
@click.argument("patterns", nargs=-1, metavar="[GLOB]...")
@click.option(
    "--profile",
    type=click.Choice(list(PROFILES)),
    default="standard",
    show_default=True,
    help="The tolerances to judge by.",
)
@click.option(
    "--all", "every", is_flag=True, help=f"Name every case that catches a fault, not just {_EXAMPLES}."
)
@own_cases
@click.option("--no-bundled", is_flag=True, help="Try your own cases alone.")
def faults(
    patterns: tuple[str, ...], profile: str, every: bool, own: tuple[Path, ...], no_bundled: bool
) -> None:
    """Show which cases catch each catalogued fault, or those whose id or operation matches a GLOB.

    The exit status is 1 if a fault that was tried is not caught.

    Example: metrounc faults type_a "*/one-tail"
    """
    if no_bundled and not own:
        raise UserError("--no-bundled leaves no case to try. Add --cases FILE.")
    chosen = _chosen(patterns)
    tried = [fault for fault in chosen if PROFILES[profile].refusals or not fault.mistake.accepts_invalid]
    cases = list(load_suite(own, bundled=not no_bundled).cases.values())
    caught = dict(_with_progress(_caught(tried, cases, PROFILES[profile]), len(tried)))
    for fault in chosen:
        click.echo(_entry(fault, caught.get(fault.id), every))
    missed = [name for name, catchers in caught.items() if not catchers]
    click.echo(f"Profile {profile} catches {len(tried) - len(missed)} of {len(tried)} faults.")
    if untried := len(chosen) - len(tried):
        click.echo(f"Not tried: {untried} that only accept invalid input. Use --profile strict.")
    if missed:
        click.echo(_wrapped(f"Not caught: {', '.join(missed)}.", ""))
        raise SystemExit(1)


def _chosen(patterns: Sequence[str]) -> list["Fault"]:
    from pytest_metrounc.topics import BUILT_IN, all_faults

    chosen: set[str] = set()
    for pattern in patterns or ["*"]:
        matches = matcher(pattern)
        if not (found := {each.id for each in all_faults() if matches(each.id) or matches(each.operation)}):
            known = [*BUILT_IN, *(each.id for each in all_faults())]
            raise UserError(
                f"{quoted(pattern, 120)} matches no fault's id or operation. {suggest(pattern, known)}"
            )
        chosen |= found
    return [fault for fault in all_faults() if fault.id in chosen]


_Caught = Iterator[tuple[str, list[str]]]


def _caught(tried: Sequence["Fault"], cases: Sequence[Case], profile: Profile) -> _Caught:
    from pytest_metrounc.diagnosis.trial import catching, prepared

    for operation, its_faults in groupby(tried, lambda fault: fault.operation):
        trials = prepared(cases, operation)
        yield from (
            (fault.id, [case.id for case in catching(fault, trials, profile)]) for fault in its_faults
        )


def _with_progress(caught: _Caught, total: int) -> _Caught:
    if not sys.stderr.isatty():
        yield from caught
        return
    with click.progressbar(caught, total, "Trying faults", file=sys.stderr) as bar:
        yield from bar


def _entry(fault: "Fault", catchers: list[str] | None, every: bool) -> str:
    lines = [
        fault.id,
        _wrapped(f"Cause: {fault.mistake.cause}."),
        _wrapped(f"Remedy: {fault.mistake.remedy}"),
    ]
    if catchers is None:
        lines.append("  Not tried: it only accepts invalid input.")
    elif not catchers:
        lines.append("  NOT CAUGHT.")
    else:
        shown = catchers if every else catchers[:_EXAMPLES]
        such_as = ", such as" if len(shown) < len(catchers) else ""
        lines.append(f"  Caught by {len(catchers)} case{'s' * (len(catchers) > 1)}{such_as}:")
        lines += [f"    {name}" for name in shown]
    return "\n".join(lines) + "\n"


def _wrapped(text: str, indent: str = "  ") -> str:
    return textwrap.fill(
        text, 100, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False
    )
