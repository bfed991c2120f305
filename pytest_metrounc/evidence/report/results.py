"""The results: failures first and in full, passes compactly."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from pytest_metrounc.checking.messages import headline, spelled
from pytest_metrounc.evidence.entries import comparison_of, result_of
from pytest_metrounc.evidence.record import Entry, Record, Value
from pytest_metrounc.evidence.report.blocks import Block, Column, Facts, Heading, Row, Table, Text, Tone
from pytest_metrounc.evidence.report.values import figure, pair, share_of_limit, share_text
from pytest_metrounc.evidence.text import counted, with_powers

IN_FULL = 50
"""Failing cases, and again deviations, that are told in full."""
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
_VALUE_COLUMNS = (
    Column("Output", 13),
    Column("Expected", 16, True),
    Column("Observed", 16, True),
    Column("Error", 10, True),
    Column("Limit", 9, True),
    Column("Digits", 7, True),
    Column("Reason for the limit", 29),
)
_PASS_COLUMNS = (
    Column("Case", 39),
    Column("Output", 13),
    Column("Expected", 19, True),
    Column("Observed", 19, True),
    Column("Error ÷ limit", 10, True),
)
_SUMMARY_COLUMNS = (
    Column("Operation", 26),
    *(Column(title, 9, True) for title in ("Pass", "Fail or error")),
    *(Column(title, 11, True) for title in ("Deviation", "Not checked", "Values")),
    Column("Largest error ÷ limit", 13, True),
    Column("Fewest digits", 10, True),
)


def failures(record: Record) -> Iterator[Block]:
    failing = [entry for entry in record.results if entry.failing]
    deviating = [entry for entry in record.results if entry.outcome == "deviation"]
    yield from _told("Failures", failing, record.causes, "fail")
    yield from _told("Results of the accepted deviations", deviating, {}, "caution")


def by_operation(record: Record) -> Iterator[Block]:
    if groups := _grouped(record.results):
        rows = [_summary(operation, entries) for operation, entries in groups.items()]
        yield Heading("Results by operation")
        yield Table(_SUMMARY_COLUMNS, sorted(rows, key=lambda row: row.tone != "fail"))


def passes(record: Record) -> Iterator[Block]:
    passing = [entry for entry in record.results if entry.outcome == "pass"]
    if not passing:
        return
    yield Heading("Passes")
    nearest = "A line gives the one value of its case that came nearest to the limit; record.json holds all."
    if len(passing) <= ON_PAPER:
        yield Text(nearest, "note")
        yield Table(_PASS_COLUMNS, [_pass(entry) for entry in passing])
        return
    shown = _spread(passing, ON_SCREEN)
    how_many = "them" if len(shown) == len(passing) else f"{len(shown):,} of them"
    yield Text(
        f"{len(passing):,} cases passed. The table has the narrowest pass of each operation, and on a screen "
        f"report.html lists {how_many}. {nearest}",
        "note",
    )
    narrowest = [max(entries, key=_nearness) for entries in _grouped(passing).values()]
    yield Table(_PASS_COLUMNS, [_pass(entry) for entry in narrowest])
    for operation, entries in _grouped(shown).items():
        rows = [_pass(entry) for entry in entries]
        yield Table(_PASS_COLUMNS, rows, folded=f"{operation}: {counted(len(rows), 'case')}")


def _grouped(entries: Iterable[Entry]) -> dict[str, list[Entry]]:
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.operation, []).append(entry)
    return dict(sorted(groups.items()))


def _spread(entries: Sequence[Entry], most: int) -> list[Entry]:
    """Take from each operation in turn, so that one with many cases hides no other."""
    ranked = [pair for group in _grouped(entries).values() for pair in enumerate(group)]
    return [entry for _, entry in sorted(ranked, key=lambda pair: pair[0])[:most]]


def _told(title: str, entries: Sequence[Entry], causes: dict[str, str], tone: Tone) -> Iterator[Block]:
    if not entries:
        return
    chosen = _spread(entries, IN_FULL + ON_SCREEN)
    in_full, in_brief = _grouped(chosen[:IN_FULL]), _grouped(chosen[IN_FULL:])
    yield Heading(title)
    if in_brief:
        yield Text(
            f"{IN_FULL} of these {len(entries):,} cases stand here in full. On a screen, report.html gives a "
            f"line to {len(chosen) - IN_FULL:,} more; record.json holds them all.",
            "note",
        )
    for operation, group in _grouped(entries).items():
        yield Heading(f"{operation}: {counted(len(group), 'case')}", 3)
        if operation in causes:
            yield Text(causes[operation])
        for entry in in_full.get(operation, ()):
            yield from _case(entry, tone, causes.get(operation, ""))
        if rows := [Row((each.id, headline(result_of(each)))) for each in in_brief.get(operation, ())]:
            yield Table((Column("Case", 50), Column("Finding", 50)), rows, counted(len(rows), "more case"))


def _case(entry: Entry, tone: Tone, cause: str) -> Iterator[Block]:
    yield Heading(f"{entry.id} ({entry.outcome})", 4, tone)
    wrong = [each for each in entry.comparisons if each.finding != "pass"]
    rows = [
        (
            "Source",
            _EXPECTED_FROM.get(entry.origin or "") or ", ".join(filter(None, (entry.source, entry.where))),
        ),
        ("Invariant", entry.where if entry.origin == "invariant" else ""),
        ("Inputs", _inputs(entry.case.get("inputs"))),
        ("Related question", _inputs(entry.case.get("related"))),
        ("Monte Carlo trials", f"{entry.trials:,}" if entry.trials else ""),
        ("Finding", "" if wrong else entry.message or headline(result_of(entry))),
        ("Accepted because", entry.deviation),
        *(("Note", hint) for hint in entry.hints if hint != cause),
    ]
    yield Facts([row for row in rows if row[1]])
    if wrong:
        values = [*wrong, *(each for each in entry.comparisons if each.finding == "pass")]
        yield Table(_VALUE_COLUMNS, [_value(each, tone) for each in values[:_MOST_VALUES]])
        if (more := len(values) - _MOST_VALUES) > 0:
            yield Text(f"{len(wrong):,} of its values did not pass; record.json holds {more:,} more.", "note")
    if entry.detail:
        yield Text(entry.detail, "code")


def _inputs(inputs: Any) -> str:
    if not isinstance(inputs, dict):
        return "" if inputs is None else spelled(inputs)
    return "; ".join(f"{name}: {spelled(value)}" for name, value in inputs.items())


def _value(value: Value, tone: Tone) -> Row:
    label = comparison_of(value).label + (" (undecided)" if value.finding == "undecided" else "")
    error = "–" if value.error is None else figure(value.error, 2, "+" if value.error else "")
    digits = "–" if value.digits is None else f"{value.digits:.1f}"
    cells = (label, *pair(value), error, figure(value.limit, 2), digits, with_powers(value.reason))
    return Row(cells, "muted" if value.finding == "pass" else tone)


def _nearness(entry: Entry) -> float:
    return max((share_of_limit(each) or 0.0 for each in entry.comparisons), default=-1.0)


def _pass(entry: Entry) -> Row:
    if not entry.comparisons:
        return Row((entry.id, "invalid input", "refused", "refused", "–"))
    value = max(entry.comparisons, key=lambda each: share_of_limit(each) or 0.0)
    return Row((entry.id, comparison_of(value).label, *pair(value), share_text(share_of_limit(value))))


def _summary(operation: str, entries: Sequence[Entry]) -> Row:
    outcomes = Counter(entry.outcome for entry in entries)
    values = [value for entry in entries for value in entry.comparisons]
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
