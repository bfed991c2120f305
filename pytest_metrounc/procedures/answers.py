"""What software answered, held against the procedure or against a faulty version of it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import CONSTANT, MISSED, STRAY, Undefined, Value, plain

if TYPE_CHECKING:
    from pytest_metrounc.checking.results import Comparison, Result


@dataclass(frozen=True, eq=False)
class Answer:
    """One case that the software tried."""

    calculation: Calculation
    comparisons: "Sequence[Comparison]"
    """None at all where it crashed or refused."""

    @cached_property
    def wrong(self) -> set[str]:
        return {each.output for each in self.comparisons if each.finding == "fail"}

    @cached_property
    def observed(self) -> "dict[str, Comparison]":
        return {each.output: each for each in self.comparisons}

    @cached_property
    def conditions(self) -> set[str]:
        """What can be said of it: the branches that it takes, and the like."""
        goals = self.calculation.goals(self.calculation.known)
        found = {
            goal.words for goal, far in goals.items() if goal.kind in ("branch", "sign") and far < MISSED
        }
        return found | {
            f"{name} {words}"
            for name in self.calculation.inputs
            for words in _said(self.calculation.known[name])
        }


def _said(value: Any) -> Iterator[str]:
    if isinstance(value, Value):
        if value.grade == CONSTANT:
            yield f"is {value.x}"
        elif value.x <= 0:
            yield "is negative" if value.x else "is zero"
        return
    x = plain(value)
    yield f"has {len(x)} entries"
    facts = {
        "has equal entries only": len(set(x)) == 1,
        "is not in rising order": x != sorted(x),
        "has a negative entry": min(x) < 0,
        "has an entry of zero": 0 in x,
    }
    yield from (words for words, holds in facts.items() if holds)


def answers_of(procedure: Procedure, results: "Iterable[Result]", own: bool = False) -> list[Answer]:
    """The drawn cases, or else the laboratory's examples, whose expected values are their own."""
    found = []
    for result in results:
        if (result.origin == "user") == own and result.status in ("answered", "refused", "error"):
            with suppress(Undefined):
                found.append(Answer(procedure.calculation(result.case["inputs"]), result.comparisons))
    return found


def predictions(
    calculation: Calculation, comparisons: "Iterable[Comparison]"
) -> "Iterator[tuple[Comparison, Value]]":
    """What a calculation gives for each comparison, as far as all software would agree on it."""
    for each in comparisons:
        if calculation.settled(each.output):
            value = calculation.known[each.output]
            with suppress(IndexError):
                for place in each.index:
                    value = value[place]
                yield each, value


def excess(comparison: "Comparison", predicted: Value) -> float:
    """Zero if the answer is the prediction. Otherwise its sign tells which way the answer lies."""
    if comparison.observed == predicted.x:
        return 0.0
    difference = number(comparison.observed) - number(predicted.x)
    if not comparison.numeric or not math.isfinite(difference):
        return difference or math.nan
    slack = comparison.limit + comparison.half_unit + 2 * STRAY * predicted.scale + predicted.blur
    return 0.0 if abs(difference) <= slack else difference


def number(x: Any) -> float:
    """A printed figure counts as its number."""
    try:
        return float(x)
    except ValueError:
        return math.nan
