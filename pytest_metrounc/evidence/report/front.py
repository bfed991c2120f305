"""The first page: all that an assessor needs. Long lists are cut here and stand whole further on.

It says what was compared, which the results show, and not what the options asked for.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence

from pytest_metrounc.checking.verdicts import Verdict, side_results_only
from pytest_metrounc.evidence import reach, workbook
from pytest_metrounc.evidence.findings import Findings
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
    "fresh": "generated afresh for the procedure",
    "invariant": "from invariants, which compare the software with its own answer to a related question",
}
_DISCLAIMER = (
    "This report is evidence that the cases named were run, and of what came back. It certifies nothing, and "
    "no standards or accreditation body has endorsed it. Whether the software is fit for its intended use is "
    "for the laboratory to decide."
)
_MOST_REMARKS = 12


def first_page(found: Findings) -> Iterator[Block]:
    record = found.record
    yield Title("Software validation record", _line(record.software.title, 80))
    tone = "caution" if found.remark else _TONES[record.verdict]
    yield Banner(record.verdict.upper(), with_powers(" ".join(filter(None, _conclusion(found)))), tone)
    date = record.run.started.replace("T", " ").replace("Z", " UTC")
    stated = [(label, _line(text, 170)) for label, text in settings(record)]
    yield Facts([("Date of the run", date), *stated])
    if warnings := record.software.warnings:
        yield Heading("Warnings", 3, "caution")
        yield from map(Text, _each_briefly(warnings, 1000))
    yield Heading("What was checked", 3)
    yield Facts([row for row in _checked(found) if row[1]])
    yield Heading("What was not checked", 3)
    yield Facts(list(_not_checked(found)))
    yield Heading("Accepted deviations", 3)
    yield Text("\n".join(_deviations(found)) or "None.")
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


def _conclusion(found: Findings) -> Iterator[str]:
    record, counts = found.record, found.record.counts
    yield from _verdict(found)
    yield _line(found.remark, 300)
    yield _line(found.shortfall, 300)
    if record.verdict == "pass":
        yield from _reservations(found)
    yield reach.declined(found.results)
    if record.workbook:
        yield workbook.coverage(record.workbook)
        if record.workbook.stored.differing:
            yield "The engine did not give all the results that are stored in the file."
    if record.run.cut_short:
        yield f"The run was cut short: {_line(record.run.cut_short, 100).rstrip('.')}."
    if counts["not run"]:
        yield f"Of {counted(record.scope.planned, 'planned case')}, {counts['not run']:,} did not run."
    if _narrowed(record):
        yield "The run was narrowed: the conclusion holds only for the cases selected."
    if record.software.warnings:
        yield "See the warnings below."


def _verdict(found: Findings) -> Iterator[str]:
    record, counts = found.record, found.record.counts
    checked = sum(entry.checked for entry in record.results)
    among = f"of the {counted(checked, 'case')} checked"
    if record.verdict == "fail":
        operations = sorted({entry.operation for entry in record.results if entry.failing})
        yield f"The software did not pass {counts['fail'] + counts['error']:,} {among}."
        yield f"Until the cause is understood, do not rely on it for: {_titles(found, operations, 4)}."
    elif record.verdict == "incomplete":
        yield "No conclusion can be drawn from this run, and it is not a pass."
    elif counts["deviation"]:
        yield f"The software gave the expected results in {counts['pass']:,} {among}."
        sizes = reach.size_of_errors([each for each in found.sized if each.outcome == "deviation"])
        yield f"The laboratory accepts the other {counts['deviation']:,} as deviations: {sizes}."
    else:
        every = "the one case" if checked == 1 else f"all {checked:,} cases"
        yield f"The software gave the expected results, within the limits below, in {every} checked."


def _reservations(found: Findings) -> Iterator[str]:
    if (widest := reach.widest(found.sized)) and widest.share > reach.WIDE:
        yield f"The widest limit was {reach.part_of(widest.share, widest.value)}."
    if never := reach.never_right(found.results):
        yield f"No case passed for: {_titles(found, never, 3)}."
    general = [each for each in found.sized if each.operation not in found.reports]
    if slight := side_results_only(general, found.titles.described):
        yield f"Neither the main result nor an uncertainty was compared for: {_titles(found, slight, 3)}."


def _checked(found: Findings) -> Iterator[tuple[str, str]]:
    record, extent = found.record, found.record.scope
    checked = [each for each in found.results if each.checked]
    tally = ", ".join(f"{number:,} {outcome}" for outcome, number in record.counts.items() if number)
    yield "Calculations", _titles(found, sorted({each.operation for each in checked}), 6) or "None."
    values = counted(extent.compared, "value")
    yield (
        "Cases",
        f"{len(checked):,} checked of {extent.planned:,} planned: {tally or 'none'}. {values} compared.",
    )
    times = Counter(
        "fresh" if each.origin == "generated" and each.operation in record.procedures else each.origin
        for each in checked
    )
    if origins := [f"{times[origin]:,} {words}" for origin, words in _ORIGINS.items() if times[origin]]:
        yield "Their origin", " ".join(["; ".join(origins) + ".", *reach.footing(checked)])
    yield "Limits applied", with_powers(" ".join(reach.limits(found.sized, found.titles)))
    used = {name for each in checked for name in each.conventions}
    conventions = [doc for name, doc in record.software.conventions.items() if name in used]
    yield "Conventions", _line(listed(conventions, 2, "; "), 220)
    errors = [error for each in record.procedures.values() for error in each.lines.values() if error]
    if errors and record.verdict == "pass":
        lines = "any other line" if _blind(record) else "any line"
        yield (
            "Sensitivity",
            f"An error of {100 * max(errors):g} % in {lines} of a budget would have been caught.",
        )
    if book := record.workbook:  # its first two notes say what this does
        yield from _workbook(book)
    yield "Remarks", "\n".join(_each_briefly(record.software.notes[2 if book else 0 :], 300))


def _workbook(book: Workbook) -> Iterator[tuple[str, str]]:
    yield "Places", _line(" ".join(workbook.places(book)), 200)
    yield "Engine", _line(f"{workbook.stored(book)} {book.stored.first_difference}", 420)
    if book.strength:
        yield "Strength", _line(workbook.strength(book.strength), 170)


def _not_reached(book: Workbook) -> Iterator[tuple[str, str]]:
    if book.not_reached:
        yield "Results not reached", _line(workbook.not_reached(book, 3), 200)
    if book.stand_ins:
        names = listed([clipped(name, 40) for name in book.stand_ins], 6)
        yield "Macro functions", f"{names}: a stand-in took the place of each."


def _not_checked(found: Findings) -> Iterator[tuple[str, str]]:
    record, extent = found.record, found.record.scope
    yield from _not_reached(record.workbook) if record.workbook else ()
    if blind := _blind(record):
        yield (
            "Lines not seen",
            f"These could be doubled or left out unnoticed: {_line(listed(blind, 5), 160)}.",
        )
    if unseen := [words for each in record.procedures.values() for words in each.unseen]:
        yield "Not seen", listed([_line(each, 160) for each in unseen], 1)
    if _narrowed(record):
        left_out = f"{counted(len(extent.deselected), 'case')} left out" if extent.deselected else ""
        options = _line(" ".join(extent.narrowing), 130)
        yield "Narrowed", ": ".join(filter(None, (left_out, options)))
    for outcome in ("not run", "unsupported"):
        if reasons := scope.grouped(found, outcome):
            lines = [f"{_line(reason, 90)} ({len(cases):,})" for reason, cases in reasons.items()]
            yield outcome.capitalize(), f"{counted(record.counts[outcome], 'case')}: {listed(lines, 2, '; ')}"
    if outputs := reach.left_out(found.results, found.titles, found.reports):
        yield "Outputs left out", _line(reach.outputs_briefly(outputs, 2), 260)
    if extent.strict_left_out:
        cases = counted(extent.strict_left_out, "case")
        yield "Unusual input", f"The strict profile adds {cases} of invalid or extreme input."
    if extent.out_of_scope:
        offered = found.titles.described.keys() - set(extent.out_of_scope)
        words = _line(reach.not_offered(extent.out_of_scope, found.titles, offered), 260)
        yield "Not offered", f"{words[0].upper()}{words[1:]}."
    yield "In any run", "Inputs other than those of the cases, data entry, and the rest of the software."


def _deviations(found: Findings) -> Iterator[str]:
    reasons = list(scope.grouped(found, "deviation").items())
    for reason, results in reasons[:3]:
        yield f"{_line(reason, 110)} ({scope.deviation_in_figures(results)})"
    if rest := [each for _, results in reasons[3:] for each in results]:
        yield f"{counted(len(reasons) - 3, 'more reason')} ({scope.deviation_in_figures(rest)})"


def _blind(record: Record) -> list[str]:
    return [name for each in record.procedures.values() for name, error in each.lines.items() if not error]


def _narrowed(record: Record) -> bool:
    return bool(record.scope.narrowing or record.scope.deselected)


def _each_briefly(remarks: Sequence[str], room: int) -> list[str]:
    """They share the room, so a long one hides no other."""
    shown = remarks[:_MOST_REMARKS]
    lines = [_line(each, max(room // len(shown), 120)) for each in shown]
    more = len(remarks) - len(shown)
    return lines + [f"{more:,} more stand under Identification."] * bool(more)


def _titles(found: Findings, names: Collection[str], most: int) -> str:
    titles = found.titles.briefly(names, most)
    more = f"; and {counted(len(titles) - 8, 'more topic')}" if len(titles) > 8 else ""
    return "; ".join(_line(each, 80) for each in titles[:8]) + more


def _line(text: str, most: int) -> str:
    return clipped(" ".join(text.split()), most)
