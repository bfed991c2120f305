"""The closing summary: results by operation, the scope, and a verdict for each implementation."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from pytest_metrounc.checking.messages import columns
from pytest_metrounc.checking.results import OUTCOMES, Outcome
from pytest_metrounc.checking.runs import Plan, Run, Scope
from pytest_metrounc.checking.verdicts import Verdict
from pytest_metrounc.evidence import reach
from pytest_metrounc.evidence.text import clipped, counted, listed
from pytest_metrounc.evidence.titles import Titles
from pytest_metrounc.plugin.settings import Settings

if TYPE_CHECKING:
    from pytest_metrounc.evidence.record import Workbook
    from pytest_metrounc.procedures.review import Review

_WIDTH, _LONGEST, _MOST_ROWS = 100, 2000, 15


def summarise(
    runs: Sequence[Run], scope: Scope, settings: Settings, narrowing: Sequence[str]
) -> Iterator[tuple[str, Verdict | None]]:
    """Each line, with its verdict where it states one."""
    titles = Titles.of(runs[0].operations, {name for run in runs for name in run.by_operation})
    lines = [*_table(runs, titles), "", *_circumstances(runs, scope, settings)]
    if narrowing:
        lines.append(f"Narrowed by: {' '.join(narrowing)}")
    yield from ((line, None) for line in lines)
    for run in runs:
        yield "", None
        yield _verdict(run), run.verdict
        causes = [f"{titles.operation(name)}: {sentence}" for name, sentence in run.causes.items()]
        for statement in (*causes, *_statements(run, titles)):
            wrapped = textwrap.wrap(
                clipped(statement, _LONGEST),
                _WIDTH,
                subsequent_indent="  ",
                break_on_hyphens=False,
                break_long_words=False,
            )
            yield from ((f"  {line}", None) for line in wrapped)


def _circumstances(runs: Sequence[Run], scope: Scope, settings: Settings) -> Iterator[str]:
    yield f"Profile: {settings.profile.name}."
    if scope.bundled_cases or scope.own_cases:
        yield f"Suite: {scope.bundled_cases} bundled cases and {scope.own_cases} of your own."
    ran = Counter(result.origin for run in runs for result in run.results if result.checked)
    if ran["procedure"]:
        yield f"Procedures: their cases were drawn with the seed {settings.procedure_seed}."
    if settings.generate:
        drawn = (
            f"{counted(ran['generated'], 'case')} and {counted(ran['invariant'], 'invariant')} were checked"
        )
        yield f"Generated: {drawn}; repeat with --metrounc-seed={settings.seed}"


def _table(runs: Sequence[Run], titles: Titles) -> list[str]:
    """A row for each operation; where there are many, those that all passed share one for their topic."""
    names = [name for name in titles.described if any(name in run.by_operation for run in runs)]
    rows: dict[str, list[Counter[Outcome]]] = {}
    for name in names:
        counts = [run.by_operation.get(name, Counter()) for run in runs]
        alone = len(names) <= _MOST_ROWS or any(each["fail"] or each["error"] for each in counts)
        label = clipped(titles.operation(name) if alone else titles.topic(name), 70)
        for total, each in zip(rows.setdefault(label, [Counter() for _ in runs]), counts, strict=True):
            total.update(each)
    if not rows:
        return ["No case was run."]
    if len(runs) > 1:
        tallies = [(label, *(_tally(each) or "-" for each in counts)) for label, counts in rows.items()]
        return columns([("", *(run.plan.name for run in runs)), *tallies])
    shown = [outcome for outcome in OUTCOMES if runs[0].counts[outcome] or outcome in ("pass", "fail")]
    numbers = [(label, *(counts[outcome] or "-" for outcome in shown)) for label, (counts,) in rows.items()]
    return columns([("", *shown), *numbers], right=range(1, len(OUTCOMES) + 1))


def _tally(counts: Counter[Outcome]) -> str:
    return ", ".join(f"{counts[outcome]} {outcome}" for outcome in OUTCOMES if counts[outcome])


def _verdict(run: Run) -> str:
    title = f"{run.plan.name} {run.plan.version}".strip()
    tally = _tally(Counter(run.counts)) or "no case"
    values = "1 value" if run.compared == 1 else f"{run.compared} values"
    return f"{title}: {run.verdict.upper()} ({tally}; {values} compared)"


def _statements(run: Run, titles: Titles) -> Iterator[str]:
    if run.shortfall:
        yield f"{run.shortfall} So this is not a pass."
    if run.cut_short:
        yield f"Cut short: {run.cut_short}."
    if limits := " ".join(reach.limits(run.results, titles)):
        yield f"Limits: {limits}"
    if deviations := [result for result in run.results if result.outcome == "deviation"]:
        yield f"Accepted deviations: {reach.size_of_errors(deviations)} ({reach.bounds(deviations)})."
    for name, review in run.reviews.items() if run.verdict != "fail" else ():  # the failure comes first
        yield from _reviewed(name, review)
    if run.workbook:
        yield from _reached(run.workbook)
    yield from _unchecked(run, titles)
    yield from _planned(run.plan, titles)


def _reached(book: "Workbook") -> Iterator[str]:
    from pytest_metrounc.evidence import workbook

    yield from workbook.places(book)
    yield workbook.coverage(book)
    if book.not_reached:
        yield f"Results not reached: {workbook.not_reached(book, 4)}"
    if book.strength:
        yield workbook.strength(book.strength)
        if cells := list(dict.fromkeys(each.cell for each in book.strength.survivors)):
            yield f"Faults would survive in {listed(cells, 12)}. The report lists them."


def _reviewed(name: str, review: "Review") -> Iterator[str]:
    compared = ", ".join(review.compared[:8]) + " and more" * (len(review.compared) > 8)
    yield f"{name}: compared {compared}. {review.sensitivity}" if compared else f"{name}: compared nothing."
    yield from (f"Not seen: {words}" for words in review.unseen)
    yield from (f"Advice, which changes no verdict: {words}" for words in review.advice)


def _unchecked(run: Run, titles: Titles) -> Iterator[str]:
    if idle := [name for name, counts in run.by_operation.items() if set(counts) == {"unsupported"}]:
        yield f"Offered, but not checked at all: {listed(titles.briefly(idle, 5), 8, '; ')}."
    yield reach.declined(run.results)
    for outcome in ("not run", "unsupported"):
        reasons = Counter(reach.reason(each, titles) for each in run.results if each.outcome == outcome)
        if reasons:
            told = "; ".join(f"{clipped(why, 200).rstrip('.')} ({n})" for why, n in reasons.most_common(5))
            yield f"{outcome.capitalize()}: {told}{'; -rs lists the rest' if len(reasons) > 5 else ''}."
    if outputs := reach.left_out(run.results, titles, run.plan.reports):
        yield f"Outputs left out, so not checked: {reach.outputs_briefly(outputs, 5)}."


def _planned(plan: Plan, titles: Titles) -> Iterator[str]:
    if plan.deselected:
        yield f"Deselected: {len(plan.deselected)} cases of the operations that it offers."
    if plan.strict_left_out:
        yield f"Not tried: the strict profile adds {plan.strict_left_out} cases of invalid or extreme input."
    if plan.out_of_scope:
        offered = titles.described.keys() - set(plan.out_of_scope)
        yield f"Out of scope, not offered: {reach.not_offered(plan.out_of_scope, titles, offered)}."
    if plan.conventions:
        yield f"Declared conventions: {', '.join(plan.conventions)}."
    yield from plan.notes
    yield from (f"Warning: {warning}" for warning in plan.warnings)
