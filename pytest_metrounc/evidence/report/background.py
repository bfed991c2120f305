"""What a reader needs to weigh the results and to repeat the run."""

import shlex
import subprocess
from collections import Counter
from collections.abc import Iterator
from typing import Any

from pytest_metrounc.cases.case import DISCREPANCIES
from pytest_metrounc.checking.messages import spelled
from pytest_metrounc.checking.verdicts import by_operation
from pytest_metrounc.evidence.findings import Findings
from pytest_metrounc.evidence.reach import footing
from pytest_metrounc.evidence.record import Record
from pytest_metrounc.evidence.report.blocks import Block, Column, Facts, Heading, Row, Table, Text
from pytest_metrounc.evidence.report.front import settings
from pytest_metrounc.evidence.report.values import figure
from pytest_metrounc.evidence.text import counted, listed, with_powers

_MOST_ROWS = 100
_ERRATA_COLUMNS = (
    Column("Source and case", 43),
    Column("Printed", 10, True),
    Column("True", 11, True),
    Column("Why they differ", 36),
)


def errata(found: Findings) -> Iterator[Block]:
    """One row for each explanation, with a failing case as its example where there is one."""
    record = found.record
    examples: dict[tuple[str, str], Row] = {}
    times: Counter[tuple[str, str]] = Counter()
    for entry in sorted((each for each in record.results if each.checked), key=lambda each: not each.failing):
        for output, expected, why in _discrepancies(entry.case.get("expect")):
            if output not in entry.not_checked:
                times[entry.source, why] += 1
                title = found.titles.output(entry.operation, output)
                place = f"{', '.join(filter(None, (entry.source, entry.where)))}\n{entry.id}: {title}"
                cells = (place, _figures(expected.get("printed")), _figures(expected.get("value")), why)
                wrong = any(each.output == output and each.finding != "pass" for each in entry.comparisons)
                examples.setdefault((entry.source, why), Row(cells, "fail" if wrong else "ink"))
    if not examples:
        return
    yield Heading("Printed figures that differ")
    yield Text(
        f"For {counted(times.total(), 'output')} of these cases, the source prints a figure that is not the "
        "true one. The software is judged against the true value. Figures with one explanation share a line.",
        "note",
    )
    rows = [
        Row(
            (row.cells[0] + (f" and {times[key] - 1:,} more" if times[key] > 1 else ""), *row.cells[1:]),
            row.tone,
        )
        for key, row in examples.items()
    ]
    yield Table(_ERRATA_COLUMNS, rows[:_MOST_ROWS])
    if len(rows) > _MOST_ROWS:
        yield Text(f"record.json holds {counted(len(rows) - _MOST_ROWS, 'more explanation')}.", "note")


def _discrepancies(expect: Any) -> Iterator[tuple[str, dict[str, Any], str]]:
    for output, expected in expect.items() if isinstance(expect, dict) else ():
        for kind in DISCREPANCIES if isinstance(expected, dict) else ():
            if kind in expected:
                yield output, expected, f"{kind.replace('_', ' ').capitalize()}. {expected[kind]}"


def _figures(value: Any) -> str:
    if isinstance(value, list):
        return (
            "a table" if value and isinstance(value[0], list) else spelled([_figures(each) for each in value])
        )
    return figure(value, 6)


def calculations(found: Findings) -> Iterator[Block]:
    """A procedure has a section of its own."""
    checked = by_operation(each for each in found.results if each.checked)
    rows = [
        Row(
            (
                each.title,
                each.formula,
                " ".join([each.source and each.source.rstrip(".") + ".", *footing(checked[name])]).strip(),
            )
        )
        for name, each in found.titles.described.items()
        if name in checked and name not in found.record.procedures
    ]
    if rows:
        yield Heading("The calculations that were checked")
        yield Table((Column("Calculation", 22), Column("Formula", 52), Column("Source", 26)), rows)


def _method(found: Findings) -> Iterator[str]:
    record, run = found.record, found.record.run
    checked = [each for each in found.results if each.checked]
    origins = Counter(each.origin for each in checked if each.operation not in record.procedures)
    yield (
        "The software was given the inputs of each case, never its expected values. Each number that it "
        "returned was compared with the expected one, and passes if the error is no larger than the limit. "
        "Counts, verdicts and labels must be exact, and NaN never passes. A crash, "
        "a time-out or a malformed answer is an error, and fails the run."
    )
    sampled = " A Monte Carlo answer is allowed five standard errors for its number of trials."
    yield (
        f"The run asked for the {run.profile} profile ({with_powers(run.profile_summary)}). A case can set "
        "other limits, and the first page gives those that were applied. An estimate that has an "
        "uncertainty is judged against "
        f"that, not its size.{sampled * any(each.trials for each in checked)} The record gives each "
        "limit's reason."
    )
    if origins["bundled"]:
        yield (
            "The bundled cases' expected values come from closed forms, cited sources or a separate "
            "calculation in high precision, and not from the harness's reference implementation."
        )
    if any(each.operation in record.procedures and each.origin != "user" for each in checked):
        yield (
            "The cases of a procedure were drawn from the ranges that it states, and the harness calculated "
            "their expected values from its formulas. They show agreement with the procedure as written here."
        )
    if any(each.origin == "user" for each in checked):
        yield "The laboratory's own cases have the expected values that it wrote for them."
    if origins["generated"]:
        yield (
            f"{counted(origins['generated'], 'fresh case')} came from the seed {run.seed}. Their expected "
            "values come from the harness's reference implementation, so they show agreement with it "
            "and no more."
        )
    if origins["invariant"]:
        yield (
            "An invariant has no expected value from any source: it checks the software against its own "
            "answer to a related question."
        )


def method(found: Findings) -> Iterator[Block]:
    record = found.record
    yield Heading("Method")
    yield from map(Text, _method(found))
    if record.software.conventions:
        yield Heading("Declared conventions", 3)
        used = Counter(name for entry in record.results for name in entry.conventions)
        meanings = record.software.conventions.items()
        yield Facts([(f"Used in {counted(used[name], 'case')}", f"{doc} ({name})") for name, doc in meanings])
    if sources := record.suite.sources.values():
        yield Heading("Sources of the cases", 3)
        lines = [each.citation + (f", doi:{each.doi}" if each.doi else "") for each in sources]
        yield from (Text(line, "note") for line in listed(lines, _MOST_ROWS, "\n").split("\n"))


def validating_again() -> Iterator[Block]:
    yield Heading("When to validate again")
    yield Text(
        "Run the check again, before further use, after any change to the software, its formulas or its "
        "configuration; after an upgrade of what it runs on, such as the operating system, the interpreter "
        "or the spreadsheet program; when its intended use widens; and when a result is in doubt. "
        "'metrounc diff' compares the new record with this one. See ISO/IEC 17025:2017, 7.11.2."
    )


def identification(record: Record) -> Iterator[Block]:
    software, run, environment, suite = record.software, record.run, record.environment, record.suite
    packages = ", ".join(f"{name} {version}" for name, version in environment.packages.items())
    join = subprocess.list2cmdline if environment.platform.startswith("Windows") else shlex.join
    bundled = f"{suite.version}, {counted(suite.bundled_cases, 'case')}\nSHA-256 {suite.digest}"
    rows = [
        ("Software", software.name),
        ("Version", software.version or "not stated"),
        ("Reached through", f"{software.spec} ({software.kind})"),
        *(("Note", note) for note in software.notes),
        *(("Warning", warning) for warning in software.warnings),
        *settings(record),
        ("Performed by", record.settings.performed_by),
        ("Started, finished", f"{run.started}, {run.finished}"),
        ("Command", join(["pytest", *run.arguments])),
        ("Seed", str(run.seed) if run.generate else ""),
        ("Harness", f"pytest-metrounc {environment.harness}"),
        ("Environment", f"{environment.platform}; {environment.python}; {packages}"),
        ("Bundled suite", bundled if any(each.origin == "bundled" for each in record.results) else ""),
        ("Record", f"SHA-256 {record.digest}"),
    ]
    yield Heading("Identification")
    yield Facts([row for row in rows if row[1]])
    if files := [Row(each) for each in (software.files | suite.files).items()]:
        yield Table((Column("File", 36), Column("SHA-256", 64)), files[:_MOST_ROWS])
        if len(files) > _MOST_ROWS:
            yield Text(f"record.json holds {counted(len(files) - _MOST_ROWS, 'more file')}.", "note")
    yield Text(
        "This report is derived from record.json alone, and 'metrounc verify record.json' checks that file. "
        "Its digest shows change, not authorship: that rests on the signatures.",
        "note",
    )
