"""The first page: all that an assessor needs. Long lists are cut here and stand whole further on."""

from collections import Counter
from collections.abc import Iterator

from pytest_metrounc.checking.runs import Verdict
from pytest_metrounc.evidence import workbook
from pytest_metrounc.evidence.record import Record, Workbook
from pytest_metrounc.evidence.report import scope
from pytest_metrounc.evidence.report.blocks import (
    Banner,
    Block,
    Facts,
    Heading,
    Signatures,
    Text,
    Title,
    Tone,
)
from pytest_metrounc.evidence.text import clipped, counted, listed, with_powers

_TONES: dict[Verdict, Tone] = {"pass": "pass", "fail": "fail", "incomplete": "caution"}
_ORIGINS = {
    "bundled": "from the bundled suite",
    "user": "of the laboratory's own",
    "procedure": "drawn for the laboratory's procedure, with expected values calculated from it",
    "generated": "generated, with expected values from the harness's reference implementation",
    "invariant": "from invariants, which compare the software with its own answer to a related question",
}
_DISCLAIMER = (
    "This report is evidence that the cases named were run, and of what came back. It certifies nothing, and "
    "no standards or accreditation body has endorsed it. Whether the software is fit for its intended use is "
    "for the laboratory to decide."
)


def first_page(record: Record) -> Iterator[Block]:
    yield Title("Software validation record", _line(record.software.title, 80))
    yield Banner(record.verdict.upper(), " ".join(_conclusion(record)), _TONES[record.verdict])
    date = record.run.started.replace("T", " ").replace("Z", " UTC")
    stated = [(label, _line(text, 170)) for label, text in settings(record)]
    yield Facts([("Date of the run", date), *stated])
    yield Heading("What was checked", 3)
    yield Facts(list(_checked(record)))
    yield Heading("What was not checked", 3)
    yield Facts(
        [
            *_not_checked(record),
            ("In any run", "Inputs other than those of the cases, data entry, and the rest of the software."),
        ]
    )
    yield Heading("Accepted deviations", 3)
    reasons = scope.grouped(record, "deviation")
    lines = [f"{_line(reason, 110)} ({counted(len(ids), 'case')})" for reason, ids in reasons.items()]
    yield Text(listed(lines, 3, "\n") or "None.")
    performer = _line(record.settings.performed_by, 60)
    roles = [("Performed by", performer), ("Checked by", ""), ("Approved by", "")]
    yield Signatures(("Name", "Signature", "Date"), roles)
    yield Text(_DISCLAIMER, "note")


def settings(record: Record) -> list[tuple[str, str]]:
    stated = record.settings
    rows = [
        ("Laboratory", stated.laboratory),
        ("Intended use", stated.intended_use),
        ("Reason for the run", stated.reason),
        ("Supersedes", stated.supersedes),
    ]
    return [row for row in rows if row[1]]


def _conclusion(record: Record) -> Iterator[str]:
    counts = record.counts
    checked = sum(entry.checked for entry in record.results)
    among = f"of the {counted(checked, 'case')} checked"
    if record.verdict == "fail":
        operations = sorted({entry.operation for entry in record.results if entry.failing})
        yield f"The software did not pass {counts['fail'] + counts['error']:,} {among}."
        yield f"Until the cause is understood, do not rely on it for: {_names(operations, 4)}."
    elif record.verdict == "incomplete":
        yield "No conclusion can be drawn from this run, and it is not a pass."
    elif counts["deviation"]:
        yield f"The software gave the expected results in {counts['pass']:,} {among}."
        yield f"It did not in the other {counts['deviation']:,}, which the laboratory accepts as deviations."
    else:
        every = "the one case" if checked == 1 else f"all {checked:,} cases"
        yield f"The software gave the expected results, within the stated limits, in {every} checked."
    if record.workbook:
        yield workbook.coverage(record.workbook)
        if record.workbook.stored.differing:
            yield "The engine did not give all the results that are stored in the file."
    if shortfall := record.shortfall:
        yield shortfall
    if record.run.cut_short:
        yield f"The run was cut short: {_line(record.run.cut_short, 100).rstrip('.')}."
    if counts["not run"]:
        yield f"Of {counted(record.scope.planned, 'planned case')}, {counts['not run']:,} did not run."
    if record.scope.narrowing or record.scope.deselected:
        yield "The run was narrowed: the conclusion holds only for the cases selected."


def _checked(record: Record) -> Iterator[tuple[str, str]]:
    checked = [entry for entry in record.results if entry.checked]
    tally = ", ".join(f"{number:,} {outcome}" for outcome, number in record.counts.items() if number)
    extent = record.scope
    values = counted(extent.compared, "value")
    yield "Cases", f"{extent.run:,} run of {extent.planned:,} planned: {tally or 'none'}. {values} compared."
    found = Counter(str(entry.origin) for entry in checked)
    if origins := [f"{found[origin]:,} {words}" for origin, words in _ORIGINS.items() if found[origin]]:
        yield "Their origin", "; ".join(origins) + "."
    yield "Operations", _names(sorted({entry.operation for entry in checked})) or "None."
    yield (
        "Limits",
        _line(f"The {record.run.profile} profile: {with_powers(record.run.profile_summary)}.", 170),
    )
    if conventions := [f"{doc} ({name})" for name, doc in record.software.conventions.items()]:
        yield "Conventions", _line(listed(conventions, 2, "; "), 220)
    if book := record.workbook:  # its first two notes say what this does
        yield from _workbook(book)
    if remarks := [*record.software.notes[2 if book else 0 :], *record.software.warnings]:
        yield "Remarks", _line(" ".join(remarks), 170)


def _workbook(book: Workbook) -> Iterator[tuple[str, str]]:
    if places := " ".join(workbook.places(book)):
        yield "Places", _line(places, 200)
    yield "Engine", _line(f"{workbook.stored(book)} {book.stored.first_difference}", 420)
    if book.strength:
        yield "Strength", _line(workbook.strength(book.strength), 170)


def _not_reached(book: Workbook) -> Iterator[tuple[str, str]]:
    if book.not_reached:
        yield "Results not reached", _line(workbook.not_reached(book, 3), 200)
    if book.stand_ins:
        yield "Macro functions", f"{_names(list(book.stand_ins), 6)}: a stand-in took the place of each."


def _not_checked(record: Record) -> Iterator[tuple[str, str]]:
    extent = record.scope
    yield from _not_reached(record.workbook) if record.workbook else ()
    if extent.narrowing or extent.deselected:
        left_out = f"{counted(len(extent.deselected), 'case')} left out" if extent.deselected else ""
        options = _line(" ".join(extent.narrowing), 130)
        yield "Narrowed", ": ".join(filter(None, (left_out, options)))
    for outcome in ("not run", "unsupported"):
        if reasons := scope.grouped(record, outcome):
            lines = [f"{_line(reason, 60)} ({len(ids):,})" for reason, ids in reasons.items()]
            cases = counted(record.counts[outcome], "case")
            yield outcome.capitalize(), f"{cases}: {listed(lines, 2, '; ')}"
    if outputs := scope.outputs_left_out(record):
        yield "Outputs left out", _names(list(outputs), 6)
    if extent.strict_left_out:
        yield (
            "Unusual input",
            f"The strict profile adds {counted(extent.strict_left_out, 'case')} of invalid or extreme input.",
        )
    if extent.out_of_scope:
        operations = counted(len(extent.out_of_scope), "operation")
        yield (
            "Out of scope",
            f"{operations} that the software does not offer: {_names(extent.out_of_scope, 6)}",
        )


def _names(names: list[str], most: int = 24) -> str:
    return listed([clipped(name, 40) for name in names], most)


def _line(text: str, most: int) -> str:
    return clipped(" ".join(text.split()), most)
