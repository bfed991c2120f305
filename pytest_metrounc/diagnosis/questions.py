"""Asking the software again, to test a condition. The questions are fair, bounded by count, and no cases."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.diagnosis.changes import smaller, varied
from pytest_metrounc.diagnosis.conditions import Condition, best_condition
from pytest_metrounc.diagnosis.fairness import STEADY, fair_case
from pytest_metrounc.diagnosis.points import NO_RESULT, Point
from pytest_metrounc.diagnosis.software import Software
from pytest_metrounc.diagnosis.trial import catching, prepared
from pytest_metrounc.generation.drawing import draw_case
from pytest_metrounc.generation.pending_cases import pending_case
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.operations.fault import Fault

_LONGEST = 20_000
"""The most characters in the inputs of a case that is varied."""
_TRIES = 3
"""For each question that may be asked, so many sets of inputs may be tried for fairness."""
_CHALLENGES, _AMPLE = 6, 6
"""A condition stands once so many attempts to refute it have passed, and it has this much support."""


class Enquiry:
    """The further questions on one operation."""

    def __init__(
        self, operation: Operation, software: Software | None, questions: int, known: Sequence[Fault] = ()
    ) -> None:
        """No question is put that one of the `known` faults would get wrong, since that is explained."""
        self._operation, self._software, self._known = operation, software, known
        self._left, self._tries = questions, _TRIES * questions
        self._seen: set[str] = set()
        self._drawn = 0
        self._others: list[Inputs] = []
        self._variations: dict[str, list[Point]] = {}
        self.asked: list[Point] = []

    @property
    def open(self) -> bool:
        return bool(self._software and self._software.available and self._left > 0 and self._tries > 0)

    def tested(self, output: str, points: Sequence[Point]) -> Condition | None:
        """The best condition, once the software has had the chance to refute it and its forerunners."""
        self._seen |= {point.key for point in points}
        self._others = [each.inputs for each in sorted(points, key=lambda each: bool(each.fails(output)))]
        if self.open:
            self._shrink(output, min(self._split(output, points)[0], key=lambda point: len(point.key)))
        survived, previous = 0, None
        while True:
            failing, passing = self._split(output, points)
            condition = best_condition([each.facts for each in failing], [each.facts for each in passing])
            if condition is None or not self.open:
                return condition
            same = previous == (idea := [clause[:3] for clause in condition.clauses])
            survived, previous = survived if same else 0, idea
            if survived >= _CHALLENGES and condition.support >= _AMPLE:
                return condition
            before = len(self.asked)
            survived += self._challenge(output, condition, failing)
            if len(self.asked) == before:
                return condition

    def _split(self, output: str, points: Sequence[Point]) -> tuple[list[Point], list[Point]]:
        """Cases with the same inputs are one piece of evidence."""
        failing = {each.key: each for each in (*points, *self.asked) if each.fails(output)}
        passing = {each.key: each for each in (*points, *self.asked) if each.fails(output) is False}
        right = [each for key, each in passing.items() if key not in failing]
        clear = [each for each in right if not each.barely_passes(output)]
        return list(failing.values()), clear if 2 * len(clear) >= len(right) else right

    def _shrink(self, output: str, point: Point) -> None:
        stop = self._left - self._left // 4
        while len(point.key) <= _LONGEST:
            simpler = (self._child(point, inputs) for inputs in smaller(self._operation, point.inputs))
            within = (each for each in simpler if self._left > stop and self._ask(each))
            if (found := next((each for each in within if each.fails(output)), None)) is None:
                return
            point = found

    def _challenge(self, output: str, condition: Condition, failing: list[Point]) -> int:
        """Look for a failure outside the condition, and for more of them within. Count the passes outside."""
        with_outputs = any(clause.trait.of_outputs for clause in condition.clauses)

        def meets(point: Point) -> bool:
            return condition.holds(point.facts if with_outputs else point.input_facts)

        bases = sorted(failing, key=lambda point: len(point.key))
        chosen = [
            bases[0],
            bases[len(self.asked) % len(bases)],
            bases[(len(self.asked) + 1) // 2 % len(bases)],
        ]
        near = [self._varied(base) for base in dict.fromkeys(chosen)]
        tried = [self._first(each for each in group if not meets(each)) for group in near]
        if not any(each and each.fails(output) for each in tried):
            tried.append(self._first(each for each in islice(self._fresh(), 3) if not meets(each)))
            self._narrow(condition, failing)
            if len(failing) < 2 * _CHALLENGES:
                self._first(each for each in reversed(near[-1]) if meets(each))
        return sum(each is not None and each.fails(output) is False for each in tried)

    def _narrow(self, condition: Condition, failing: list[Point]) -> None:
        """Ask in the gap between a bound and the nearest failure."""
        for clause in condition.clauses:
            key = clause.subject, clause.trait
            if clause.trait.measure and clause.test in ("yes", "no") and not clause.trait.of_outputs:
                self._bisect(key, clause.bound, [each for each in failing if clause.holds(each.facts)])

    def _bisect(self, key: Any, bound: float, failing: list[Point]) -> None:
        for _ in range(3):
            nearest = min(failing, key=lambda point: (abs(point.facts[key] - bound), len(point.key)))
            low, high = sorted((bound, nearest.facts[key]))
            within = [each for each in self._varied(nearest) if low < each.input_facts.get(key, low) < high]
            within.sort(key=lambda point: abs(point.input_facts[key] - (low + high) / 2))
            if (found := self._first(within)) is None:
                return
            if any(found.fails(name) for name in (NO_RESULT, *found.compared)):
                failing = [found]
            else:
                bound = found.input_facts[key]

    def _varied(self, base: Point) -> list[Point]:
        if base.key not in self._variations:
            found = varied(self._operation, base.inputs, self._others) if len(base.key) <= _LONGEST else ()
            self._variations[base.key] = [self._child(base, inputs) for inputs in found]
        return [each for each in self._variations[base.key] if each.key not in self._seen]

    def _fresh(self) -> Iterator[Point]:
        while self.open:
            self._drawn += 1
            yield Point(self._operation, draw_case(pending_case(self._operation, 0, self._drawn))[0].inputs)

    def _child(self, parent: Point, inputs: Inputs) -> Point:
        child = Point(self._operation, inputs)
        child.parent = parent
        return child

    def _first(self, points: Iterable[Point]) -> Point | None:
        """The first that can fairly be asked, with its answer."""
        for point in points if self.open else ():
            if self._ask(point):
                return point
            if not self.open:
                break
        return None

    def _ask(self, point: Point) -> bool:
        if self._software is None or not self.open or point.key in self._seen:
            return False
        self._seen.add(point.key)
        self._tries -= 1
        if (case := fair_case(self._operation, point.inputs)) is None or self._is_explained(case):
            return False
        self._left -= 1
        result = self._software.ask(case)
        clear = tuple(each for each in result.comparisons if each.finding == "pass" or _is_clear(each))
        if clear or not result.comparisons:
            point.answered(replace(result, comparisons=clear))
            self.asked.append(point)
        return point.result is not None

    def _is_explained(self, case: Case) -> bool:
        trials = prepared([case], case.operation.name) if self._known else []
        return any(any(catching(fault, trials, PROFILES["standard"])) for fault in self._known)


def _is_clear(each: Comparison) -> bool:
    """The questions are fair to seven digits, which is less than the strict profile asks."""
    error = each.error
    return (
        error is None
        or not math.isfinite(error)
        or abs(error) > min(STEADY * abs(each.expected), 100 * each.limit)
    )
