"""The scope in full: deviations, and everything that was not checked."""

from collections.abc import Iterator, Sequence

from pytest_metrounc.checking.results import Outcome, Result
from pytest_metrounc.evidence import reach
from pytest_metrounc.evidence.findings import Findings
from pytest_metrounc.evidence.report.blocks import Block, Column, Facts, Heading, Row, Table, Text
from pytest_metrounc.evidence.text import counted, listed, with_powers

_MOST_REASONS = 100
_MOST_IDS = 5
_TITLES: dict[Outcome, str] = {
    "deviation": "Accepted deviations",
    "not run": "Planned, but not run",
    "unsupported": "Unsupported",
}


def grouped(found: Findings, outcome: Outcome) -> dict[str, list[Result]]:
    """The cases of an outcome by reason, the commonest first."""
    groups: dict[str, list[Result]] = {}
    for result in found.sized if outcome == "deviation" else found.results:
        if result.outcome == outcome:
            reason = result.deviation if outcome == "deviation" else reach.reason(result, found.titles)
            groups.setdefault(reason, []).append(result)
    return dict(sorted(groups.items(), key=lambda group: -len(group[1])))


def deviation_in_figures(results: Sequence[Result]) -> str:
    return with_powers(
        f"{counted(len(results), 'case')}; {reach.size_of_errors(results)}; {reach.bounds(results)}"
    )


def in_full(found: Findings) -> Iterator[Block]:
    if blocks := [*_left_out(found), *_reasons(found)]:
        deviations = found.record.counts["deviation"]
        yield Heading(
            "Deviations and what was not checked" if deviations else "What was not checked, in full"
        )
        yield from blocks


def _reasons(found: Findings) -> Iterator[Block]:
    for outcome, title in _TITLES.items():
        if groups := list(grouped(found, outcome).items()):
            yield Heading(title, 3)
            rows = [_reason(why, results) for why, results in groups[:_MOST_REASONS]]
            yield Table((Column("Reason", 42), Column("Cases", 8, True), Column("Ids", 50)), rows)
            if len(groups) > _MOST_REASONS:
                yield Text(
                    f"record.json holds {counted(len(groups) - _MOST_REASONS, 'more reason')}.", "note"
                )


def _reason(why: str, results: Sequence[Result]) -> Row:
    figures = f"\n({deviation_in_figures(results)})" if results[0].outcome == "deviation" else ""
    return Row((why + figures, f"{len(results):,}", listed([each.id for each in results], _MOST_IDS)))


def _left_out(found: Findings) -> Iterator[Block]:
    extent, titles = found.record.scope, found.titles
    beyond, procedures = set(extent.out_of_scope), found.record.procedures
    every = titles.topics(titles.described)
    lacking = titles.topics(name for name in titles.described if name in beyond)
    topics = [
        topic + f" ({count} of {every[topic]})" * (count < every[topic]) for topic, count in lacking.items()
    ]
    rows = [
        ("Narrowed by", " ".join(extent.narrowing)),
        ("Cases left out", listed(extent.deselected, 2 * _MOST_IDS)),
        (
            "Topics not offered",
            "; ".join(topics) if lacking.total() + len(procedures) < every.total() else "",
        ),
    ]
    if stated := [row for row in rows if row[1]]:
        yield Facts(stated)
    if outputs := reach.left_out(found.results, titles, found.reports):
        yield Table(
            (Column("Calculation", 42), Column("Outputs left out", 58)), list(map(Row, outputs.items()))
        )
