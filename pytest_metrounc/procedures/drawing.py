"""The inputs of a procedure's cases: unkind, fair, and the same in every run for one seed."""

import json
from collections.abc import Iterator
from random import Random
from typing import NamedTuple

from pytest_metrounc.errors import UserError
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.procedures.inputs import ZERO, Point, pattern_of
from pytest_metrounc.procedures.layout import inputs_in_words
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.search import Dimension, Lengths, Search, Trial, with_rounded_lines
from pytest_metrounc.procedures.values import MISSED, Goal, Goals, merged

_ATTEMPTS = 25
"""For each case, before the inputs are taken to have no more to give."""
_MOST_ON_A_SHEET = 15


class Drawn(NamedTuple):
    calculation: Calculation
    purpose: str = ""
    """What it was sought for. Empty for a case drawn at random."""


@own_arithmetic()
def draw(procedure: Procedure, seed: object = 0, lengths: Lengths | None = None) -> list[Drawn]:
    """A typical case comes first. There are more than `draws` only if more were sought. Raises UserError."""
    drawing = _Drawing(procedure, seed, lengths or {})
    found = _distinct([*drawing.notable(), *drawing.sought()])
    return drawing.filled(found, procedure.draws)


@own_arithmetic()
def at_random(procedure: Procedure, seed: object, count: int, lengths: Lengths | None = None) -> list[Drawn]:
    return _Drawing(procedure, seed, lengths or {}).filled({}, count)


@own_arithmetic()
def typical(procedure: Procedure) -> Calculation:
    """For a worked budget."""
    drawing = _Drawing(procedure, 0, {})
    return (next(drawing.notable(), None) or drawing.filled({}, 1)[0]).calculation


def short_set(procedure: Procedure) -> list[Drawn]:
    """Few cases, for answers that are typed in. Lines, branches and choices come first."""
    drawn = draw(procedure)
    reported = (with_rounded_lines(each.calculation.goals(procedure.reports)) for each in drawn)
    shown: list[Goals] = [{goal: far for goal, far in goals.items() if far < MISSED} for goals in reported]
    clearest = merged(shown)

    def clear(within: float, *kinds: str) -> list[set[object]]:
        return [
            {goal for goal, far in goals.items() if goal.kind in kinds and far <= clearest[goal] + within}
            for goals in shown
        ]

    main = [
        found | set(_features(procedure, each.calculation))
        for each, found in zip(drawn, clear(0.5, "line", "branch"), strict=True)
    ]
    chosen = [0]
    for features in (main, list(map(_signs, shown)), clear(0.3, "edge"), clear(0.1, "rounded line")):
        covered = set[object]().union(*(features[place] for place in chosen))
        while len(chosen) < _MOST_ON_A_SHEET:
            gains = [len(each - covered) for each in features]
            if not any(gains):
                break
            chosen.append(gains.index(max(gains)))
            covered |= features[chosen[-1]]
    return [drawn[place] for place in chosen]


def _signs(goals: Goals) -> set[object]:
    """Each sign under an `abs`, with each branch that it may decide."""
    signs = [goal for goal in goals if goal.kind == "sign"]
    branches = [goal for goal in goals if goal.kind == "branch"]
    return {*signs, *((sign, each) for sign in signs for each in branches if sign.subject in each.subject)}


def _features(procedure: Procedure, calculation: Calculation) -> Iterator[object]:
    for variable in procedure.variables:
        given = calculation.inputs[variable.name]
        if isinstance(given, list):
            yield variable.name, "equal" if len(set(given)) == 1 else given == sorted(given)
        else:
            yield variable.name, given if variable.choices else given < 0


class _Drawing:
    def __init__(self, procedure: Procedure, seed: object, lengths: Lengths) -> None:
        self._procedure, self._search = procedure, Search(procedure, lengths)
        self._uniform = Random(f"{procedure.name}/{seed}").random  # the same in every release of Python
        self._sought: list[Point] = []

    def notable(self) -> Iterator[Drawn]:
        search = self._search
        for position, purpose in (
            (0.55, "a typical case"),
            (0.0, "every input at its least"),
            (1.0, "every input at its greatest"),
        ):
            point = {each: 0.1 if each[1] == "pattern" else position for each in search.positions}
            if trial := search.visit(point):
                yield Drawn(trial.calculation, purpose)
        for dimension, positions in search.positions.items():
            for position in positions:
                trials = (
                    search.visit({**self._anywhere(0.0), dimension: position}) for _ in range(_ATTEMPTS)
                )
                if (trial := next(filter(None, trials), None)) and (
                    purpose := self._purpose(dimension, position, trial)
                ):
                    yield Drawn(trial.calculation, purpose)

    def sought(self) -> Iterator[Drawn]:
        search = self._search
        search.pursue_all()
        for goal, anywhere in (search.best[True] | search.best[False]).items():
            reported = search.best[True].get(goal, anywhere)
            distance, trial = reported if reported[0] < MISSED else anywhere
            if distance < MISSED and goal.kind not in ("divisor", "entry"):
                self._sought.append(trial.point)
                yield Drawn(trial.calculation, _in_words(goal))

    def filled(self, found: dict[str, Drawn], count: int) -> list[Drawn]:
        """Half lie anywhere; the others have many inputs at their ends, or are near a sought case."""
        turn = in_vain = 0
        while len(found) < count and in_vain < 8 * _ATTEMPTS:
            turn, in_vain = turn + 1, in_vain + 1
            point = self._anywhere(0.6 if turn % 4 == 2 else 0.1)
            if turn % 4 == 0 and self._sought:
                like = self._sought[int(self._uniform() * len(self._sought))]
                point = {each: own if self._uniform() < 0.25 else like[each] for each, own in point.items()}
            if (trial := self._search.visit(point)) and (
                key := json.dumps(trial.calculation.inputs)
            ) not in found:
                found[key], in_vain = Drawn(trial.calculation), 0
        if not found:
            raise self._no_case()
        return list(found.values())

    def _anywhere(self, at_ends: float) -> dict[Dimension, float]:
        return {
            each: positions[int(self._uniform() * len(positions))]
            if each[1] != "pattern" and self._uniform() < at_ends
            else self._uniform()
            for each, positions in self._search.positions.items()
        }

    def _purpose(self, dimension: Dimension, position: float, trial: Trial) -> str:
        """Empty where zero lies outside a range."""
        (name, aspect), given = dimension, trial.calculation.inputs[dimension[0]]
        variable = next(each for each in self._procedure.variables if each.name == name)
        if aspect == "pattern":
            return f"{name} {pattern_of(position)}"
        if aspect == "level" and variable.choices:
            return f"{name} is {given}"
        if position == ZERO:
            return f"{name} at zero" if variable.spans_zero(trial.calculation.known) else ""
        if aspect == "scatter" and len(set(given)) == 1:
            return f"{name} all equal"
        end = "greatest" if position else "least"
        return f"{name} at its {end}" if aspect == "level" else f"{name} with its {end} {aspect}"

    def _no_case(self) -> UserError:
        procedure, search = self._procedure, self._search
        if search.unfair is None and search.no_value:
            error = search.no_value
            return UserError(
                f"the ranges give no valid case. {error.name}: {error}. {error.remedy}",
                place=f"{procedure.file}:{error.line}",
            )
        assert search.unfair is not None
        doubtful = [name for name in procedure.reports if not search.unfair.settled(name)]
        cause = (
            f"right software could differ on {doubtful[0]}, since it always lies on the boundary of a "
            "rounding or a band, is printed with finer digits than its limit, is lost in double precision, "
            "or is not defined"
            if doubtful
            else "the combined standard uncertainty is always zero"
        )
        return UserError(
            f"the ranges of {procedure.name} give no fair case: {cause}. Widen the ranges, print fewer "
            "digits, or correct the steps.\n"
            f"  For example: {inputs_in_words(search.unfair.inputs)}",
            place=procedure.place,
        )


def _distinct(drawn: list[Drawn]) -> dict[str, Drawn]:
    found: dict[str, Drawn] = {}
    for each in drawn:
        found.setdefault(json.dumps(each.calculation.inputs), each)
    return found


def _in_words(goal: Goal) -> str:
    if goal.kind == "rounded line":
        return f"the line {goal.subject} is large, and {goal.state}"
    return (
        f"the line {goal.subject} at its largest share of {goal.step}.u"
        if goal.kind == "line"
        else goal.words
    )
