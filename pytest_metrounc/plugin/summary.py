"""The closing summary: results by operation, the scope, and a verdict for each implementation."""

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from pytest_metrounc.checking.messages import columns
from pytest_metrounc.checking.results import OUTCOMES, Outcome
from pytest_metrounc.checking.runs import Plan, Run, Scope, Verdict
from pytest_metrounc.plugin.settings import Settings

if TYPE_CHECKING:
    from pytest_metrounc.evidence.record import Workbook
    from pytest_metrounc.procedures.review import Review

_WIDTH = 100


def summarise(
    runs: Sequence[Run], scope: Scope, settings: Settings, narrowing: Sequence[str]
) -> Iterator[tuple[str, Verdict | None]]:
    """Each line, with its verdict where it states one."""
    lines = _one(runs[0]) if len(runs) == 1 else _several(runs)
    lines += ["", f"Profile: {settings.profile.name} ({settings.profile.summary})."]
    lines.append(f"Suite: {scope.bundled_cases} bundled cases and {scope.own_cases} of your own.")
    if any(run.plan.reports for run in runs):
        lines.append(f"Procedures: their cases were drawn with the seed {settings.procedure_seed}.")
    if settings.generate:
        lines.append(
            f"Generated: {settings.generate} cases an operation; repeat with --metrounc-seed={settings.seed}"
        )
    if narrowing:
        lines.append(f"Narrowed by: {' '.join(narrowing)}")
    yield from ((line, None) for line in lines)
    for run in runs:
        yield "", None
        yield _verdict(run), run.verdict
        causes = [f"{operation}: {sentence}" for operation, sentence in run.causes.items()]
        for statement in (*causes, *_statements(run)):
            wrapped = textwrap.wrap(
                statement, _WIDTH, subsequent_indent="  ", break_on_hyphens=False, break_long_words=False
            )
            yield from ((f"  {line}", None) for line in wrapped)


def _one(run: Run) -> list[str]:
    shown = [outcome for outcome in OUTCOMES if run.counts[outcome] or outcome in ("pass", "fail")]
    rows = [
        (name, *(counts[outcome] or "-" for outcome in shown)) for name, counts in run.by_operation.items()
    ]
    return (
        columns([("operation", *shown), *rows], right=range(1, len(OUTCOMES) + 1))
        if rows
        else ["No case was run."]
    )


def _several(runs: Sequence[Run]) -> list[str]:
    operations = sorted({name for run in runs for name in run.by_operation})
    rows = [
        (name, *(_tally(run.by_operation.get(name, Counter())) or "-" for run in runs)) for name in operations
    ]
    return columns([("operation", *(run.plan.name for run in runs)), *rows])


def _tally(counts: Counter[Outcome]) -> str:
    return ", ".join(f"{counts[outcome]} {outcome}" for outcome in OUTCOMES if counts[outcome])


def _verdict(run: Run) -> str:
    title = f"{run.plan.name} {run.plan.version}".strip()
    tally = _tally(Counter(run.counts)) or "no case"
    values = "1 value" if run.compared == 1 else f"{run.compared} values"
    return f"{title}: {run.verdict.upper()} ({tally}; {values} compared)"


def _statements(run: Run) -> Iterator[str]:
    if run.shortfall:
        yield f"{run.shortfall} So this is not a pass."
    elif run.verdict == "pass" and not run.counts["pass"]:
        yield "No case passed: every result is an accepted deviation."
    if run.cut_short:
        yield f"Cut short: {run.cut_short}."
    for name, review in run.reviews.items():
        yield from _reviewed(name, review)
    if run.workbook:
        yield from _reached(run.workbook)
    yield from _unchecked(run)
    yield from _planned(run.plan)


def _reached(book: "Workbook") -> Iterator[str]:
    from pytest_metrounc.evidence import workbook
    from pytest_metrounc.evidence.text import listed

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
    yield f"{name}: compared {compared or 'nothing'}. {review.sensitivity}"
    yield from (f"Not seen: {words}" for words in review.unseen)
    yield from (f"Advice, which changes no verdict: {words}" for words in review.advice)


def _unchecked(run: Run) -> Iterator[str]:
    if idle := [name for name, counts in run.by_operation.items() if set(counts) == {"unsupported"}]:
        yield f"Offered, but not checked at all: {', '.join(idle)}."
    for outcome in ("not run", "unsupported"):
        reasons = Counter(result.message for result in run.results if result.outcome == outcome)
        if reasons:
            listed = "; ".join(f"{reason.rstrip('.')} ({count})" for reason, count in reasons.most_common(5))
            yield f"{outcome.capitalize()}: {listed}{'; -rs lists the rest' if len(reasons) > 5 else ''}."
    if left_out := Counter(
        f"{result.operation}.{name}"
        for result in run.results
        for name in result.not_checked
        if result.operation not in run.plan.reports
    ):
        yield f"Outputs left out, so not checked: {', '.join(left_out)}."


def _planned(plan: Plan) -> Iterator[str]:
    if plan.deselected:
        yield f"Deselected: {len(plan.deselected)} cases of the operations that it offers."
    if plan.strict_left_out:
        yield f"Not tried: the strict profile adds {plan.strict_left_out} cases of invalid or extreme input."
    if plan.out_of_scope:
        names = ", ".join(plan.out_of_scope)
        yield f"Out of scope, {len(plan.out_of_scope)} operations that it does not offer: {names}."
    if plan.conventions:
        yield f"Declared conventions: {', '.join(plan.conventions)}."
    yield from plan.notes
    yield from (f"Warning: {warning}" for warning in plan.warnings)
