"""Searching the inputs' ranges for the cases that show each line, branch and boundary most clearly."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from pytest_metrounc.errors import UserError
from pytest_metrounc.procedures.inputs import MAX_COUNT, ZERO, Point
from pytest_metrounc.procedures.layout import inputs_in_words
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import MISSED, Goal, Goals, Undefined

MAX_CALCULATIONS = 6000
"""For the whole search. It is a count and not a time, so that every machine finds the same cases."""

_EFFORT = {"line": 150, "branch": 400, "edge": 70, "tie": 60, "sign": 40, "divisor": 150}
_EFFORT_ON_ROUNDING = 240
"""Shared among the lines."""
_GOOD_ENOUGH = {
    "line": 0.004,
    "branch": 0.7,
    "edge": 0.0,
    "tie": MISSED - 1,
    "sign": 1.0,
    "divisor": -1.0,
    "rounded line": 0.6,
}
"""As distances. A line then has 99 % of the variance, and a branch lies in a line that has a fifth of it."""

Lengths = Mapping[str, tuple[int, int]]
"""The least and greatest length that the software takes, for some of the lists."""
Dimension = tuple[str, str]


class Trial(NamedTuple):
    """A fair case."""

    point: Point
    calculation: Calculation
    reported: Goals
    """The goals as they show in what is reported."""
    anywhere: Goals
    """The goals as they show in any step."""


class Search:
    def __init__(self, procedure: Procedure, lengths: Lengths) -> None:
        self._procedure, self._lengths = procedure, lengths
        self._tried: dict[str, Trial | None] = {}
        self.positions = {
            (variable.name, name): _positions(name, len(variable.choices))
            for variable in procedure.variables
            for name in variable.dimensions
        }
        """The notable positions along each dimension."""
        self._deciding = {
            variable.name: [each for each in self.positions if each[0] in variable.type.inputs]
            for variable in procedure.variables
        }
        self._values: dict[tuple[object, ...], tuple[Any, Any]] = {}
        self.best: dict[bool, dict[Goal, tuple[float, Trial]]] = {True: {}, False: {}}
        """For each goal, as it is reported (True) and anywhere (False)."""
        self.no_value: Undefined | None = None
        """Why a point had no inputs."""
        self.unfair: Calculation | None = None

    def visit(self, point: Point) -> Trial | None:
        """Raises UserError for valid inputs that have no result."""
        if (inputs := self._inputs(point)) is None:
            return None
        if (key := json.dumps(inputs)) not in self._tried:
            self._tried[key] = self._trial(point, inputs)
        trial = self._tried[key]
        return trial and trial._replace(point=point)

    def pursue_all(self) -> None:
        """A goal that never shows in what is reported is sought in the steps before."""
        for kind in ("divisor", "branch", "line", "edge", "sign"):
            for goal in self._goals(kind):
                if kind != "divisor" and goal in self.best[True]:
                    self._pursue(goal, reported=True, effort=_EFFORT[kind])
                if self.best[True].get(goal, (MISSED,))[0] >= MISSED or kind == "divisor":
                    self._pursue(goal, reported=False, effort=_EFFORT[kind])
        for goal, (far, _) in list(self.best[True].items()):
            if goal.kind == "tie" and far < 2 * MISSED:  # the others would not be fair
                self._pursue(goal, reported=True, effort=_EFFORT["tie"])
        rounded = [goal for goal in self.best[True] if goal.kind == "rounded line"]
        for goal in rounded:
            self._pursue(goal, reported=True, effort=_EFFORT_ON_ROUNDING // len(rounded))

    def _goals(self, kind: str) -> list[Goal]:
        """A divisor is suspect if it has been seen on both sides of zero."""
        found = [goal for goal in self.best[False] if goal.kind == kind]
        if kind == "divisor":
            texts = [(goal.step, goal.subject) for goal in found]
            return [goal for goal, text in zip(found, texts, strict=True) if texts.count(text) > 1]
        return found

    def _inputs(self, point: Point) -> dict[str, Any] | None:
        inputs: dict[str, Any] = {}
        known: dict[str, Any] = {}
        for variable in self._procedure.variables:
            try:
                if (key := (variable, *map(point.get, self._deciding[variable.name]))) not in self._values:
                    given = variable.drawn(point, known, self._lengths.get(variable.name, (1, MAX_COUNT)))
                    self._values[key] = given, variable.value(given, known)
                inputs[variable.name], known[variable.name] = self._values[key]
            except Undefined as error:
                self.no_value = self.no_value or error.within(variable.line, variable.name)
                return None
        return inputs

    def _trial(self, point: Point, inputs: dict[str, Any]) -> Trial | None:
        procedure = self._procedure
        try:
            calculation = procedure.calculation(inputs)
        except Undefined as error:
            raise UserError(
                f"{error.name}: {error}, for inputs within their ranges. {error.remedy}\n  The inputs: "
                f"{inputs_in_words(inputs)}",
                place=f"{procedure.file}:{error.line}",
            ) from None
        if not procedure.fair(calculation):
            self.unfair = calculation
            return None
        trial = Trial(
            point,
            calculation,
            with_rounded_lines(calculation.goals(procedure.reports)),
            calculation.goals(procedure.totals),
        )
        for best, goals in ((self.best[True], trial.reported), (self.best[False], trial.anywhere)):
            for goal, distance in goals.items():
                if goal not in best or distance < best[goal][0]:
                    best[goal] = distance, trial
        return trial

    def _pursue(self, goal: Goal, reported: bool, effort: int) -> None:
        """Change one thing at a time and keep each gain, so that several inputs can all go to their ends."""
        best = self.best[reported]
        dimensions = [each for each in self.positions if each[1] != "pattern"]
        dimensions.sort(key=lambda each: each[0] not in goal.inputs)
        near = goal.kind in ("edge", "sign", "divisor", "rounded line") and best[goal][0] < MISSED
        if near or goal.kind == "tie":
            dimensions = [each for each in dimensions if each[0] in goal.inputs]
        for point in self._moves(goal, reported, dimensions):
            effort -= 1
            if best[goal][0] <= _GOOD_ENOUGH[goal.kind] or effort < 0 or len(self._tried) >= MAX_CALCULATIONS:
                return
            self.visit(point)

    def _moves(self, goal: Goal, reported: bool, dimensions: Sequence[Dimension]) -> Iterator[Point]:
        best = self.best[reported]

        def moved(dimension: Dimension, position: float) -> Point:
            return {**best[goal][1].point, dimension: position}

        # The ends would only lead away from these.
        fine = goal.kind == "tie" or (goal.kind in ("edge", "rounded line") and best[goal][0] < MISSED)
        before = math.inf
        while not fine and best[goal][0] < before - 0.05:
            before = best[goal][0]
            for dimension in dimensions:
                yield from (
                    moved(dimension, position)
                    for position in self.positions[dimension]
                    if position != best[goal][1].point[dimension]
                )
        stride = 0.06 if goal.kind == "rounded line" else 0.25
        while stride > 1e-7 and (best[goal][0] >= MISSED or fine or goal.kind in ("edge", "divisor")):
            for dimension in dimensions:
                for by in (stride, -stride):
                    before = math.inf
                    while best[goal][0] < before:
                        before = best[goal][0]
                        yield moved(dimension, min(max(best[goal][1].point[dimension] + by, 0.0), 1.0))
            stride /= 3


def with_rounded_lines(goals: Goals) -> Goals:
    """A small error shows in a rounded U only where its line is large and U is about to turn."""
    steps = [(goal, far) for goal, far in goals.items() if goal.kind == "rounding" and far < MISSED]
    return {
        **goals,
        **{
            Goal("rounded line", line.step, line.subject, step.words, line.inputs): faint + far
            for line, faint in goals.items()
            if line.kind == "line" and faint < MISSED
            for step, far in steps
            if line.inputs <= step.inputs
        },
    }


def _positions(dimension: str, choices: int) -> list[float]:
    if dimension == "pattern":
        return [0.1, 0.25, 0.4, 0.6, 0.75]
    if dimension == "level" and choices:
        return [(place + 0.5) / choices for place in range(choices)]
    return [0.0, 1.0, ZERO] if dimension == "level" else [0.0, 1.0]
