"""The scope in full: deviations, and everything that was not checked."""

from collections import Counter
from collections.abc import Iterator

from pytest_metrounc.checking.results import Outcome
from pytest_metrounc.evidence.record import Record
from pytest_metrounc.evidence.report.blocks import Block, Column, Facts, Heading, Row, Table, Text
from pytest_metrounc.evidence.text import counted, listed

_MOST_REASONS = 100
_MOST_IDS = 5
_TITLES: dict[Outcome, str] = {
    "deviation": "Accepted deviations",
    "not run": "Planned, but not run",
    "unsupported": "Unsupported by the software",
}


def grouped(record: Record, outcome: Outcome) -> dict[str, list[str]]:
    """The ids of an outcome's cases by reason, the commonest first."""
    groups: dict[str, list[str]] = {}
    for entry in record.results:
        if entry.outcome == outcome:
            reason = entry.deviation if outcome == "deviation" else entry.message
            groups.setdefault(reason or "no reason given", []).append(entry.id)
    return dict(sorted(groups.items(), key=lambda group: -len(group[1])))


def outputs_left_out(record: Record) -> dict[str, int]:
    """Software need not give the steps of a procedure that are not reported."""
    names = Counter(
        f"{entry.operation}.{name}"
        for entry in record.results
        for name in entry.not_checked
        if entry.operation not in record.procedures or name in record.procedures[entry.operation].reports
    )
    return dict(sorted(names.items()))


def in_full(record: Record) -> Iterator[Block]:
    if blocks := [*_reasons(record), *_left_out(record)]:
        yield Heading("Deviations and what was not checked")
        yield from blocks


def _reasons(record: Record) -> Iterator[Block]:
    for outcome, title in _TITLES.items():
        if groups := list(grouped(record, outcome).items()):
            rows = [
                Row((why, f"{len(ids):,}", listed(ids, _MOST_IDS))) for why, ids in groups[:_MOST_REASONS]
            ]
            yield Heading(title, 3)
            yield Table((Column("Reason", 42), Column("Cases", 8, True), Column("Ids", 50)), rows)
            if len(groups) > _MOST_REASONS:
                yield Text(
                    f"record.json holds {counted(len(groups) - _MOST_REASONS, 'more reason')}.", "note"
                )


def _left_out(record: Record) -> Iterator[Block]:
    extent = record.scope
    outputs = [f"{name} ({counted(times, 'case')})" for name, times in outputs_left_out(record).items()]
    rows = [
        ("Narrowed by", " ".join(extent.narrowing)),
        ("Cases left out", listed(extent.deselected, 2 * _MOST_IDS)),
        ("Outputs left out", ", ".join(outputs)),
        ("Out of scope", ", ".join(extent.out_of_scope)),
    ]
    if stated := [row for row in rows if row[1]]:
        yield Heading("Left out", 3)
        yield Facts(stated)
