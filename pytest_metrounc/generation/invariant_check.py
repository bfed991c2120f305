"""Judging an invariant: the answer to one question against the software's own answer to another."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import groupby
from typing import Any

from pytest_metrounc.adapters.interface import Adapter
from pytest_metrounc.cases.case import Case, entry
from pytest_metrounc.checking.conventions import Statement
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.results import Comparison, Result, all_pass
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.operations.invariants import Invariant, Relation

_BOTH_RIGHT = "both answers are the true ones under the declared conventions"


def relate(adapter: Adapter, invariant: Invariant, first: Case, second: Case, profile: Profile) -> Result:
    """Each answer may be out by its own limit, so software that passes both as cases passes this."""
    before = check(adapter, first, profile)
    after = check(adapter, second, profile) if before.status == "answered" else before
    comparisons = tuple(_comparisons(invariant, before, after))
    message, hints = after.message, list[str]()
    conventions: tuple[str, ...] = ()
    if after is before:
        message = f"{message} (for the related question)"
    elif after.status == "answered" and not comparisons:
        message = "the two answers have no output that this invariant can judge under the profile"
    if not all_pass(comparisons):
        declared = adapter.identity.conventions
        comparisons, conventions = _under_conventions(comparisons, second, before, after, declared)
    if not all_pass(comparisons):
        hints += dict.fromkeys(before.hints + after.hints)
    if any(each.expected != each.expected for each in comparisons):
        hints.append("An answer is not a finite number, so nothing can be expected from it.")
    return replace(
        after,
        case=second.as_json() | _derived(invariant, first, before, comparisons),
        where=invariant.statement,
        comparisons=comparisons,
        not_checked=tuple(name for name in after.not_checked if invariant.relation(name)),
        message=message,
        hints=tuple(hints),
        conventions=conventions,
    )


def _comparisons(invariant: Invariant, before: Result, after: Result) -> Iterator[Comparison]:
    for name in dict.fromkeys(each.output for each in after.comparisons):
        firsts, seconds = ([c for c in result.comparisons if c.output == name] for result in (before, after))
        if (relation := invariant.relation(name)) and firsts:
            for first, second in zip(firsts[::-1] if invariant.reverses else firsts, seconds, strict=True):
                # Two right answers may come in the wrong order where their limits overlap.
                if not relation.side or abs(second.expected - first.expected) > first.limit + second.limit:
                    yield _compared(relation, first, second)


def _compared(relation: Relation, first: Comparison, second: Comparison) -> Comparison:
    if not second.numeric:
        return replace(second, expected=first.observed)
    sound = all(math.isfinite(each.observed) or each.observed == each.expected for each in (first, second))
    expected = relation.of(first.observed) if sound else math.nan
    if relation.side:
        reason = f"it must lie {relation.side} the answer to the related question"
        return replace(second, expected=expected, limit=0.0, reason=reason, side=relation.side)
    limit = abs(relation.factor) * first.limit + second.limit
    reason = f"{second.reason}, for each of the two answers" if limit else second.reason
    return replace(second, expected=expected, limit=limit, reason=reason)


def _under_conventions(
    comparisons: tuple[Comparison, ...],
    second: Case,
    before: Result,
    after: Result,
    declared: Collection[str],
) -> tuple[tuple[Comparison, ...], tuple[str, ...]]:
    """The comparisons to record, and the declared conventions that they follow."""
    derived = _by_output(tuple(each for each in comparisons if not each.side), "expected")
    for version in Statement(second.operation, second.inputs, derived).versions(declared):
        restated = tuple(
            replace(each, expected=entry(version.changes[each.output], each.index))
            if each.output in version.changes
            else each
            for each in comparisons
        )
        if all_pass(restated):
            return restated, version.names
    # A convention that loses digits, as rounding does, leaves too little of the first answer to go on.
    used = tuple(dict.fromkeys(before.conventions + after.conventions))
    outputs = {each.output for each in comparisons}
    first, last = (
        [each for each in result.comparisons if each.output in outputs] for result in (before, after)
    )
    if used and all_pass(first + last):
        return tuple(replace(each, reason=f"{each.reason}; {_BOTH_RIGHT}") for each in last), used
    return comparisons, ()


def _derived(
    invariant: Invariant, first: Case, before: Result, comparisons: tuple[Comparison, ...]
) -> dict[str, Any]:
    """The keys of the case that come from the first question."""
    outputs = _by_output(before.comparisons, "observed")
    return {
        "expect": {name: {"value": value} for name, value in _by_output(comparisons, "expected").items()},
        "related": {"invariant": invariant.name, "inputs": first.inputs, "outputs": outputs},
    }


def _by_output(comparisons: tuple[Comparison, ...], part: str) -> dict[str, Any]:
    outputs = groupby(comparisons, lambda each: each.output)
    return {name: _nested(list(group), part, 0) for name, group in outputs}


def _nested(comparisons: list[Comparison], part: str, depth: int) -> Any:
    if len(comparisons[0].index) == depth:
        return getattr(comparisons[0], part)
    rows = groupby(comparisons, lambda each: each.index[depth])
    return [_nested(list(row), part, depth + 1) for _, row in rows]
