"""metrounc report, verify and diff"""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pytest_metrounc import __version__
from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.text import counted, visible
from pytest_metrounc.files.text import shown

if TYPE_CHECKING:
    from pytest_metrounc.cases.suite import Suite
    from pytest_metrounc.evidence.record import Record
    from pytest_metrounc.evidence.replay import Replay

_PATH = click.Path(path_type=Path)
_MOST_LINES = 20


@click.command()
@click.argument("record", type=_PATH)
@click.option("-o", "--output", type=_PATH, help="The file to write (default: beside the record).")
@click.option("--pdf", is_flag=True, help="Write a PDF, as an output name that ends in .pdf does.")
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def report(record: Path, output: Path | None, pdf: bool, force: bool) -> None:
    """Render a record's report again, as a page or a PDF.

    RECORD is a record.json or its folder. An altered record is refused.
    """
    from pytest_metrounc.evidence.filing import write_new
    from pytest_metrounc.evidence.reading import open_record
    from pytest_metrounc.evidence.report import renderer
    from pytest_metrounc.evidence.verification import unaltered

    suffix = output.suffix.lower() if output else ".pdf" if pdf else ".html"
    if suffix not in ((".pdf",) if pdf else (".html", ".htm", ".pdf")):
        raise UserError(f"end the name in {'.pdf' if pdf else '.html or .pdf'}.", place="--output")
    render = renderer(pdf=suffix == ".pdf")
    opened = open_record(record)
    path = output or opened.path.with_name("report" + suffix)
    write_new(path, render(unaltered(opened, _installed)), force)
    _say(f"Wrote {shown(path)}")


@click.command()
@click.argument("record", type=_PATH)
def verify(record: Path) -> None:
    """Check that a record is unaltered.

    Checks its digest, works every verdict out again from the stored numbers, and compares its cases with the
    installed suite, or calculates them again from its procedures. The exit status is 0 for an unaltered
    record, whatever its verdict; 1 for an altered one; 2 for one that cannot be read.
    """
    from pytest_metrounc.evidence.reading import open_record
    from pytest_metrounc.evidence.verification import Verification

    opened = open_record(record)
    content, found = opened.record, Verification.of(opened, _installed)
    _say(f"{shown(opened.path)}: {_title(content)}\n")
    _step("Digest", found.digest, content.digest)
    _step("Verdicts", found.verdicts, _worked_out(content))
    if found.cases:
        _step("Cases", found.cases.problems, f"\n{'':10}".join(_cases(content, found.cases)))
    else:
        _step("Cases", [], "the run did not use the bundled suite, so none is compared with it")
    if found.methods:
        cases = counted(found.methods.cases, "case")
        words = f"the expected values of {cases} follow from the procedures in the record"
        _step("Methods", found.methods.problems, words)
    if not found.sound:
        _say("\nALTERED. Do not rely on this record.")
        raise SystemExit(1)
    caveat = f", on {found.caveat}" if found.caveat else ""
    _say(f"\nUNALTERED. The record's verdict is {content.verdict.upper()}{caveat}.")
    _remark(content)
    _say("A digest shows change, not authorship: compare it with the one on the signed report.")


@click.command()
@click.argument("old", type=_PATH)
@click.argument("new", type=_PATH)
@click.option("--all", "everything", is_flag=True, help=f"List every change, not {_MOST_LINES} of each kind.")
def diff(old: Path, new: Path, everything: bool) -> None:
    """Compare two records, for a regression check between versions.

    The exit status is 1 for a regression: a new failure, an error that has grown, or a case or output that
    is no longer checked.
    """
    from pytest_metrounc.evidence.changes import KINDS, REGRESSIONS, changes, circumstances
    from pytest_metrounc.evidence.reading import open_record
    from pytest_metrounc.evidence.verification import unaltered

    suite = cache(_installed)
    before, after = (unaltered(open_record(path), suite) for path in (old, new))
    for label, each in (("Old", before), ("New", after)):
        _say(f"{label}: {_title(each)}: {each.verdict.upper()}")
        _remark(each)
    for line in circumstances(before, after):
        _say(line)
    found = changes(before, after)
    for kind, title in KINDS.items():
        if lines := [f"{each.subject}  {each.text}".strip() for each in found if each.kind == kind]:
            _say(f"\n{title} ({len(lines):,})")
            _list(lines, len(lines) if everything else _MOST_LINES)
    if any(each.kind in REGRESSIONS for each in found):
        _say("\nREGRESSION.")
        raise SystemExit(1)
    caveat = "" if after.verdict == "pass" else f", but the new record's verdict is {after.verdict.upper()}"
    _say(f"\nNo regression{caveat}.")


def _installed() -> "Suite":
    from pytest_metrounc.cases.suite import Suite
    from pytest_metrounc.plugin.registry import Registry

    return Suite(Registry.installed().bundled())


def _remark(record: "Record") -> None:
    from pytest_metrounc.evidence.findings import Findings

    if remark := Findings(record).remark:
        _say(remark)


def _title(record: "Record") -> str:
    return " ".join(f"{record.software.title}, {record.run.started}, {record.run.profile} profile".split())


def _worked_out(record: "Record") -> str:
    cases, values = counted(len(record.results), "case"), counted(record.scope.compared, "value")
    return f"all follow from the stored numbers ({cases}, {values})"


def _cases(record: "Record", found: "Replay") -> Iterator[str]:
    if found.same_suite:
        yield f"the installed suite's ({found.same:,} checked against it)"
    else:
        yield (
            f"THE CASES DIFFER from the installed suite's (recorded {record.suite.version}, installed "
            f"{__version__})"
        )
        yield f"{found.same:,} are the same and {found.other:,} are not; a missing case cannot be noticed"
    if found.judged_otherwise:
        yield (
            f"THE LIMITS DIFFER from this release's in {counted(found.judged_otherwise, 'case')}; "
            f"verify with release {record.environment.harness}, which wrote the record"
        )
    if found.monte_carlo:
        yield f"the limits of {counted(found.monte_carlo, 'Monte Carlo answer')} are taken as stored"
    if record.scope.deselected:
        yield f"the run left out {counted(len(record.scope.deselected), 'case')}"


def _step(name: str, problems: Sequence[str], otherwise: str) -> None:
    _say(f"{name:10}{counted(len(problems), 'problem') if problems else otherwise}")
    _list(problems, _MOST_LINES)


def _list(lines: Sequence[str], most: int) -> None:
    for line in lines[:most]:
        _say("  " + line.replace("\n", " "))
    if len(lines) > most:
        _say(f"  ... and {len(lines) - most:,} more")


def _say(text: str) -> None:
    """A record's text must not steer the terminal."""
    click.echo(visible(text))
