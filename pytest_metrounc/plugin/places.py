"""Judging a case at every place of a workbook that calculates it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from pytest_metrounc.adapters.interface import Question
from pytest_metrounc.adapters.workbook.adapter import Answer, WorkbookAdapter
from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.judge import check, judge
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.evidence.text import listed
from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.explaining import with_formula


class _Judged(NamedTuple):
    answer: Answer
    result: Result
    outcome: str


def check_places(adapter: WorkbookAdapter, case: Case, profile: Profile) -> Result:
    """The result at the place that goes wrong earliest. A pass needs every place that can take the case."""
    if not set(case.inputs) <= set(adapter.identity.operations[case.operation.name]):
        return check(adapter, case, profile)
    judged = list(_judged(adapter, case, profile))
    right = [each for each in judged if each.outcome == "pass"]
    if wrong := [each for each in judged if each.outcome in ("fail", "error")]:
        order = {name: place for place, name in enumerate(case.expect)}
        first = min(wrong, key=lambda each: min((order[c.output] for c in each.result.wrong), default=-1))
        return _located(adapter, case, [first, *(each for each in wrong if each is not first)], right)
    if not right or judged[-1].outcome == "not run":
        return judged[-1].result
    results = list({id(each.result): each.result for each in right}.values())
    compared = {(each.output, each.index): each for result in results[::-1] for each in result.comparisons}
    return replace(
        results[0],
        comparisons=tuple(compared.values()),
        not_checked=tuple(
            name for name in results[0].not_checked if all(name in each.not_checked for each in results)
        ),
        conventions=tuple(dict.fromkeys(name for each in results for name in each.conventions)),
    )


def _judged(adapter: WorkbookAdapter, case: Case, profile: Profile) -> Iterator[_Judged]:
    identity, known = adapter.identity, dict[str, tuple[Result, str]]()
    for answer in adapter.answers(Question(case.id, case.operation, case.inputs)):
        if (key := repr(answer.reply)) not in known:  # most places answer alike to the last digit
            result = judge(
                case, answer.reply, profile, identity.name, identity.conventions, adapter.convention_line
            )
            known[key] = result, result.outcome
        yield _Judged(answer, *known[key])


def _located(
    adapter: WorkbookAdapter, case: Case, wrong: Sequence[_Judged], right: Sequence[_Judged]
) -> Result:
    (place, _, origin), result, _ = wrong[0]
    failed = {
        place.cell_of(each.output, each.index): each for each in result.comparisons if each.finding != "pass"
    }
    first, hints = origin, []
    if failed:
        first = next((cell for cell in place.formulas if cell in failed), next(iter(failed)))
        where = f"At {place.layout.name}, the" if place.layout.name else "The"
        hints.append(
            f"{where} first wrong output is {failed[first].label}, in {with_formula(adapter.graph, first)}."
        )
        first = _compared_with_another(adapter, case, wrong[0], right, failed[first], hints) or first
    hints += filter(None, [adapter.borrowing(place)])
    if len(wrong) + len(right) > 1:
        names = listed([each.answer.place.title for each in wrong], 6)
        hints.append(f"Wrong at {len(wrong)} of {len(wrong) + len(right)} places: {names}.")
    if failed and adapter.trust.doubts(place):
        hints.append(
            "The engine did not give the stored results behind these outputs, so see the warning first."
        )
    return replace(
        result,
        hints=(*hints, *result.hints),
        wrong_places=tuple(each.answer.place.title for each in wrong),
        wrong_cell=tuple(first or ()),
    )


def _compared_with_another(
    adapter: WorkbookAdapter,
    case: Case,
    wrong: _Judged,
    right: Sequence[_Judged],
    comparison: Comparison,
    hints: list[str],
) -> Cell | None:
    place, output = wrong.answer.place, (comparison.output, comparison.index)
    other = next(
        (each.answer.place for each in right if comparison.output in each.answer.place.layout.outputs), None
    )
    if other is None:
        return None
    cell = adapter.departure(case.inputs, place, other, (place.cell_of(*output), other.cell_of(*output)))
    if cell != place.cell_of(*output):
        hints.append(f"On the same data, it parts from {other.title} at {with_formula(adapter.graph, cell)}.")
    return cell
