"""The results: each kind of failure in full, passes compactly."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pytest_metrounc.cases.case import INTERPRETATION
from pytest_metrounc.checking.kinds import kinds_of
from pytest_metrounc.checking.messages import headline, is_exact, spelled
from pytest_metrounc.checking.results import Outcome
from pytest_metrounc.evidence.entries import comparison_of, result_of
from pytest_metrounc.evidence.findings import Findings
from pytest_metrounc.evidence.reach import SECOND_HAND
from pytest_metrounc.evidence.record import Entry, Value
from pytest_metrounc.evidence.report.blocks import Block, Column, Facts, Heading, Row, Table, Text, Tone
from pytest_metrounc.evidence.report.values import figure, pair, share_of_limit, share_text
from pytest_metrounc.evidence.text import counted, with_powers
from pytest_metrounc.evidence.titles import PROCEDURES, Titles

IN_FULL = 50
"""Kinds of failure, and again of deviation, that are told in full."""
ON_PAPER = 100
"""Passing cases up to which each gets a line on paper."""
ON_SCREEN = 5000
"""Lines in the folded lists of one outcome."""
_MOST_VALUES = 12

_EXPECTED_FROM = {
    "generated": "Generated. The expected values come from the harness's reference implementation.",
    "invariant": "An invariant. The expectation is derived from the software's own answer to a related "
    "question, not from any source.",
}
_FOOTING = {
    SECOND_HAND: "The figures are second-hand: they were not read from the publication itself.",
    INTERPRETATION: "The source leaves a point open, and the expected values rest on our interpretation.",
}
_VALUE_COLUMNS = (
    Column("Output", 23),
    Column("Expected", 15, True),
    Column("Observed", 15, True),
    Column("Error", 10, True),
    Column("Limit", 9, True),
    Column("Digits", 7, True),
    Column("Reason for the limit", 21),
)
_PASS_COLUMNS = (
    Column("Case", 33),
    Column("Output", 26),
    Column("Expected", 16, True),
    Column("Observed", 16, True),
    Column("Error ÷ limit", 9, True),
)
_SUMMARY_COLUMNS = (
    Column("Calculation", 39),
    *(Column(title, 7, True) for title in ("Pass", "Fail or error")),
    Column("Deviation", 10, True),
    Column("Not checked", 9, True),
    Column("Values", 8, True),
    Column("Largest error ÷ limit", 12, True),
    Column("Fewest digits", 8, True),
)


def failures(found: Findings) -> Iterator[Block]:
    yield from _told("Failures", ("fail", "error"), found, "fail")
    yield from _told("Results of the accepted deviations", ("deviation",), found, "caution")


def by_operation(found: Findings) -> Iterator[Block]:
    if groups := _grouped(found.record.results):
        names = [*(name for name in found.titles.described if name in groups), *groups]
        rows = [_summary(found.titles.operation(name), groups[name]) for name in dict.fromkeys(names)]
        yield Heading("Results by calculation")
        yield Table(_SUMMARY_COLUMNS, sorted(rows, key=lambda row: row.tone != "fail"))


def passes(found: Findings) -> Iterator[Block]:
    passing, titles = [entry for entry in found.record.results if entry.outcome == "pass"], found.titles
    if not passing:
        return
    passing.sort(key=lambda entry: re.sub(r"\d+", lambda digits: digits[0].zfill(9), entry.id))
    yield Heading("Passes")
    nearest = "A line gives the one value of its case that came nearest to the limit; record.json holds all."
    if len(passing) <= ON_PAPER:
        yield Text(nearest, "note")
        yield Table(_PASS_COLUMNS, [_pass(entry, titles) for entry in passing])
        return
    shown = _spread(passing, ON_SCREEN)
    how_many = "them" if len(shown) == len(passing) else f"{len(shown):,} of them"
    yield Text(
        f"{len(passing):,} cases passed. The table has the narrowest pass of each calculation, and on a "
        f"screen report.html lists {how_many}. {nearest}",
        "note",
    )
    narrowest = [max(entries, key=_nearness) for entries in _grouped(passing).values()]
    yield Table(_PASS_COLUMNS, [_pass(entry, titles) for entry in narrowest])
    for operation, entries in _grouped(shown).items():
        rows = [_pass(entry, titles) for entry in entries]
        yield Table(
            _PASS_COLUMNS, rows, folded=f"{titles.operation(operation)}: {counted(len(rows), 'case')}"
        )


def _grouped(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.operation, []).append(entry)
    return dict(sorted(groups.items()))


def _spread(entries: Sequence[Entry], most: int) -> list[Entry]:
    """Take from each operation in turn, so that one with many cases hides no other."""
    ranked = [pair for group in _grouped(entries).values() for pair in enumerate(group)]
    return [entry for _, entry in sorted(ranked, key=lambda pair: pair[0])[:most]]


def _told(title: str, outcomes: Sequence[Outcome], found: Findings, tone: Tone) -> Iterator[Block]:
    entries = {entry.id: entry for entry in found.record.results if entry.outcome in outcomes}
    kinds = {kind[0].id: kind for kind in kinds_of(each for each in found.results if each.id in entries)}
    if not kinds:
        return
    in_full = {each.id for each in _spread([entries[name] for name in kinds], IN_FULL)}
    in_brief = _grouped(_spread([each for each in entries.values() if each.id not in in_full], ON_SCREEN))
    yield Heading(title)
    if in_brief:
        which = "Each kind" if len(kinds) <= IN_FULL else f"Each of {IN_FULL} kinds, out of {len(kinds):,},"
        yield Text(
            f"{which} is shown once, by its simplest case. On a screen, report.html gives a line to "
            f"{sum(map(len, in_brief.values())):,} more; record.json holds them all.",
            "note",
        )
    for operation, group in _grouped(entries.values()).items():
        yield Heading(f"{found.titles.operation(operation)}: {counted(len(group), 'case')}", 3)
        if tone == "fail" and operation in found.record.causes:
            yield Text(found.record.causes[operation])
        for name, kind in kinds.items():
            if name in in_full and kind[0].operation == operation:
                yield from _case(entries[name], len(kind), tone, found.titles)
        if rows := [Row((each.id, _finding(each, found.titles))) for each in in_brief.get(operation, ())]:
            yield Table((Column("Case", 40), Column("Finding", 60)), rows, counted(len(rows), "more case"))


def _finding(entry: Entry, titles: Titles) -> str:
    if wrong := next((each for each in entry.comparisons if each.finding != "pass"), None):
        expected, observed = pair(wrong)
        return f"{_label(wrong, entry, titles)}: {observed}, expected {expected}"
    return headline(result_of(entry))


def _label(value: Value, entry: Entry, titles: Titles) -> str:
    place = f", entry {', '.join(str(each + 1) for each in value.index)}" if value.index else ""
    return titles.output(entry.operation, value.output) + place


def _source(entry: Entry, titles: Titles) -> str:
    general = "" if titles.topic(entry.operation) == PROCEDURES else _EXPECTED_FROM.get(entry.origin or "")
    return general or ", ".join(filter(None, (entry.source, entry.where)))


def _case(entry: Entry, alike: int, tone: Tone, titles: Titles) -> Iterator[Block]:
    others = f", and {alike - 1:,} more of its kind" if alike > 1 else ""
    yield Heading(f"{entry.id} ({entry.outcome}){others}", 4, tone)
    wrong = [each for each in entry.comparisons if each.finding != "pass"]
    rows = [
        ("Source", _source(entry, titles)),
        *(("Caution", words) for tag, words in _FOOTING.items() if tag in entry.tags),
        ("Invariant", entry.where if entry.origin == "invariant" else ""),
        ("Inputs", _inputs(entry.case.get("inputs"))),
        ("Related question", _inputs(entry.case.get("related"))),
        ("Monte Carlo trials", f"{entry.trials:,}" if entry.trials else ""),
        ("Finding", "" if wrong else entry.message or headline(result_of(entry))),
        ("Accepted because", entry.deviation),
        ("Notes", "\n".join(entry.hints)),
    ]
    yield Facts([row for row in rows if row[1]])
    if wrong:
        values = [*wrong, *(each for each in entry.comparisons if each.finding == "pass")]
        shown = values[:_MOST_VALUES]
        yield Table(_VALUE_COLUMNS, [_value(each, _label(each, entry, titles), tone) for each in shown])
        if (more := len(values) - _MOST_VALUES) > 0:
            yield Text(f"{len(wrong):,} of its values did not pass; record.json holds {more:,} more.", "note")
    if entry.detail:
        yield Text(entry.detail, "code")


def _inputs(inputs: Any) -> str:
    if not isinstance(inputs, dict):
        return "" if inputs is None else spelled(inputs)
    return "; ".join(f"{name}: {spelled(value)}" for name, value in inputs.items())


def _value(value: Value, label: str, tone: Tone) -> Row:
    label += " (undecided)" if value.finding == "undecided" else ""
    error = "–" if value.error is None else figure(value.error, 2, "+" if value.error else "")
    digits = "–" if value.digits is None else f"{value.digits:.1f}"
    limit, reason = (
        ("exact", "") if is_exact(comparison_of(value)) else (figure(value.limit, 2), value.reason)
    )
    cells = (label, *pair(value), error, limit, digits, with_powers(reason))
    return Row(cells, "muted" if value.finding == "pass" else tone)


def _nearness(entry: Entry) -> float:
    return max((share_of_limit(each) or 0.0 for each in entry.comparisons), default=-1.0)


def _pass(entry: Entry, titles: Titles) -> Row:
    if not entry.comparisons:
        return Row((entry.id, "invalid input", "refused", "refused", "–"))
    value = max(entry.comparisons, key=lambda each: share_of_limit(each) or 0.0)
    marks = ", ".join(tag for tag in _FOOTING if tag in entry.tags)
    name = f"{entry.id} ({marks})" if marks else entry.id
    return Row((name, _label(value, entry, titles), *pair(value), share_text(share_of_limit(value))))


def _summary(operation: str, entries: Sequence[Entry]) -> Row:
    outcomes = Counter(entry.outcome for entry in entries)
    values = [value for entry in entries for value in entry.comparisons if comparison_of(value).counts]
    failing = outcomes["fail"] + outcomes["error"]
    unchecked = outcomes["unsupported"] + outcomes["not run"]
    numbers = (outcomes["pass"], failing, outcomes["deviation"], unchecked, len(values))
    largest = max((share for share in map(share_of_limit, values) if share is not None), default=None)
    fewest = min((value.digits for value in values if value.digits is not None), default=None)
    cells = (
        operation,
        *(f"{number:,}" if number else "–" for number in numbers),
        share_text(largest),
        "–" if fewest is None else f"{fewest:.1f}",
    )
    return Row(cells, "fail" if failing else "ink")
