"""What a run of a procedure could not have seen, and advice on the method itself."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING

from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.procedures.advice import advice
from pytest_metrounc.procedures.answers import Answer, answers_of, predictions
from pytest_metrounc.procedures.budget import Budget, Line
from pytest_metrounc.procedures.coverage import Term
from pytest_metrounc.procedures.procedure import Procedure
from pytest_metrounc.procedures.unseen import unseen
from pytest_metrounc.procedures.values import MISSED, ROUNDING, Goal, Goals, Undefined

if TYPE_CHECKING:
    from pytest_metrounc.checking.results import Result

ERRORS = (0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0)
"""The errors that are tried in a line, each way. The last doubles it, and leaves it out."""
_TRIED, _TRIED_IF_ROUNDED = 2, 25


@dataclass(frozen=True)
class Review:
    procedure: Procedure
    seed: int
    compared: list[str]
    """The outputs that were compared, totals first."""
    lines: dict[str, float | None]
    """For each line, the smallest of ERRORS that the run would have caught in the totals. None for none."""
    unseen: list[str]
    """What showed in nothing that was compared, a sentence each."""
    advice: list[str]
    excused: bool = False
    """Whether a deviation was accepted."""

    @property
    def sensitivity(self) -> str:
        """In a sentence or two."""
        caught = {name: error for name, error in self.lines.items() if error}
        blind = [name for name in self.lines if name not in caught]
        words = [f"Doubling or dropping a line could pass unseen for: {', '.join(blind)}."] if blind else []
        if caught:
            name = max(caught, key=caught.__getitem__)
            hardest = f" The hardest to see is {name}." if len(set(caught.values())) > 1 else ""
            words.append(
                f"An error of {100 * caught[name]:g} % in any {'other ' * bool(blind)}line would be "
                f"caught{', unless a deviation excuses it' * self.excused}.{hardest}"
            )
        return " ".join(words)


@own_arithmetic()
def review(procedure: Procedure, seed: int, results: "Sequence[Result]") -> Review:
    excused = sum(each.outcome == "deviation" for each in results)
    examples = answers_of(procedure, (each for each in results if each.outcome == "pass"), own=True)
    answers = [answer for answer in answers_of(procedure, results) if answer.comparisons]
    shown = [{exact: _shown(procedure, answer, exact) for exact in (False, True)} for answer in answers]
    lines = {
        f"{budget.name}.{line.name}": _smallest_error(procedure, budget, line, answers, shown)
        for budget in procedure.budgets
        for line in budget.lines
    }
    calculations = [answer.calculation for answer in answers]
    compared = [name for name in procedure.order if any(name in answer.observed for answer in answers)]
    return Review(
        procedure,
        seed,
        sorted(compared, key=lambda name: name.count(".") > 1),
        lines,
        [
            *unseen(procedure, [(each.calculation, each.observed) for each in (*answers, *examples)]),
            *_within_limits(procedure, answers),
            *[f"Any error within an accepted deviation, however large. Cases with one: {excused}."]
            * bool(excused),
        ],
        list(advice(procedure, calculations)),
        bool(excused),
    )


def _within_limits(procedure: Procedure, answers: Sequence[Answer]) -> Iterator[str]:
    """A formula has no uncertainty of its own, so only the reader can tell if its limit will do."""
    widest = {name: 0.0 for name in procedure.reports if "." not in name}
    for each in (each for answer in answers for each in answer.comparisons if each.output in widest):
        if each.numeric and each.limit > ROUNDING * abs(each.expected):
            widest[each.output] = max(widest[each.output], each.limit)
    if words := [f"{limit:.2g} in {name}" for name, limit in widest.items() if limit]:
        yield f"An error within the limit, which is up to {', '.join(words)}."


def _shown(procedure: Procedure, answer: Answer, rounded: bool) -> Goals:
    """The goals in the rounded outputs that were compared, or in the unrounded totals."""
    kinds = ("rounded", "label", "verdict") if rounded else ("uncertainty", "estimate")
    return answer.calculation.goals(
        name for name in answer.observed if procedure.output[name].kind in kinds and name.count(".") < 2
    )


def _smallest_error(
    procedure: Procedure,
    budget: Budget,
    line: Line,
    answers: Sequence[Answer],
    shown: Sequence[dict[bool, Goals]],
) -> float | None:
    """Software may be wrong in one branch only, so the branch in which the line shows least decides."""
    goal, share = budget.goal(line), f"{budget.name}.{line.name}.contribution"
    groups: dict[Goal | None, list[int]] = {None: list(range(len(answers)))}
    for place, answer in enumerate(answers):
        behind = answer.calculation.known[share]
        for branch, far in behind.goals.items() if behind.x else ():
            if branch.kind == "branch" and far < MISSED:
                groups.setdefault(branch, []).append(place)

    def clearest(places: list[int], rounded: bool, most: int) -> tuple[Answer, ...]:
        distances = sorted((shown[place][rounded].get(goal, MISSED), place) for place in places)
        return tuple(answers[place] for distance, place in distances[:most] if distance < MISSED)

    samples = {
        clearest(places, False, _TRIED) or clearest(places, True, _TRIED_IF_ROUNDED)
        for places in groups.values()
    }
    found = [_smallest_in(procedure, budget, line, tried) for tried in samples]
    return max(filter(None, found)) if all(found) else None


def _smallest_in(procedure: Procedure, budget: Budget, line: Line, tried: Sequence[Answer]) -> float | None:
    """Each figure is found by calculating the fault."""

    def noticed(answer: Answer, factor: float) -> bool:
        def alter(name: str, terms: list[Term]) -> list[Term]:
            return [
                each._replace(u=factor * each.u) if (name, each.name) == (budget.name, line.name) else each
                for each in terms
            ]

        totals = [each for each in answer.comparisons if each.output.count(".") < 2]
        with suppress(Undefined):
            return any(
                value.x != each.expected
                and (not each.numeric or abs(value.x - each.expected) > each.limit + each.half_unit)
                for each, value in predictions(procedure.altered(answer.calculation.inputs, alter), totals)
            )
        return False

    def caught(error: float) -> bool:
        return all(any(noticed(answer, 1 + sign * error) for answer in tried) for sign in (1, -1))

    if tried and caught(ERRORS[0]):
        return ERRORS[0]
    place = bisect_left(ERRORS, True, 1, key=caught)
    return ERRORS[place] if place < len(ERRORS) else None
