"""How far wrong answers are out: by a rule where one fits, and else by their direction and range."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.diagnosis.facts import OFFSET
from pytest_metrounc.diagnosis.guesses import Guess, Seen, of_the_value, roundings
from pytest_metrounc.diagnosis.points import LOOSE, Point, is_quick
from pytest_metrounc.diagnosis.recalculations import of_changed_inputs
from pytest_metrounc.diagnosis.sample import AGREEMENT, Answered, Rounding

_CLOSE = 1e-5
_DISTINCT = 5
"""An answer speaks for a guess if it is this many times further from the truth than its slack."""
_LEAST_EXACT = 5
"""A verdict, count or rounded figure is easily met by chance, so this many must agree."""
_LONGEST_RECALCULATED = 20_000
_HUGE = 1000
_MEASURED = ("uncertainty", "estimate", "score", "fraction")


@dataclass(frozen=True)
class Size:
    guess: Guess
    points: tuple[Point, ...]
    """Those whose wrong answers it gives."""


class Sizer:
    """For one output."""

    def __init__(self, output: str, points: Sequence[Point]) -> None:
        self._output = output
        self._rounding = Rounding([Answered(each.result, True) for each in points if each.result])
        self._passing = [point for point in points if point.fails(output) is False]

    def rounding(self, points: Sequence[Point]) -> Size | None:
        """Where the output is merely rounded, in most cases."""
        seen = [(point, each) for point in points for each in point.compared.get(self._output, ())]
        if not seen or seen[0][0].operation.output[self._output].exact:
            return None
        answering, best = list(dict.fromkeys(point for point, _ in seen)), None
        for guess in roundings(seen):
            met = [each for each in answering if self._rounds(guess, each)]
            wrong = tuple(each for each in met if each.fails(self._output))
            right = all(each in met for each in self._passing if "value" in each.stated[self._output])
            enough = len({each.key for each in wrong}) > 2 and 2 * len(met) > len(answering)
            if (
                enough
                and (right or 10 * len(met) > 9 * len(answering))
                and len(wrong) > len(best.points if best else ())
            ):
                best = Size(guess, wrong)
        return best

    def _rounds(self, guess: Guess, point: Point) -> bool:
        try:
            compared = (
                each for each in point.compared[self._output] if each.expected or each.finding != "pass"
            )
            return all(guess.predict(point, each) == each.observed for each in compared)
        except ArithmeticError:
            return False

    def rule(self, failing: Sequence[Point], part: bool = False) -> Size | None:
        """The first guess that gives every wrong answer. With `part`, else one that gives most of them."""
        failing = sorted(failing, key=lambda point: len(point.key))
        seen, operation = self._wrong(failing), failing[0].operation
        exact = operation.output[self._output].exact
        guesses: Iterable[Guess] = [*(() if exact else roundings(seen)), *of_the_value(operation, seen)]
        if is_quick(operation) and failing[1:] and len(failing[0].key) <= _LONGEST_RECALCULATED:
            passing = [each.inputs for each in self._passing]
            guesses = chain(guesses, of_changed_inputs(operation, failing[0].inputs, passing))
        best: Size | None = None
        screen = failing[len(failing) // 8 :: max(1, len(failing) // 3)][:3]
        for guess in guesses:
            if any(
                self.gives(guess, point)
                for point in (screen[1:2] or screen if guess.recalculated else screen)
            ):
                met = tuple(point for point in failing if self.gives(guess, point))
                if len(met) == len(failing) and self._borne_out(guess, met):
                    if not guess.recalculated or _gives_the_rest(guess, screen[-1]):
                        return Size(guess, met)
                    best = best if best and len(best.points) == len(met) else Size(guess, met)
                most = max(3, len(failing) // 2, len(best.points if best else ()))
                if part and len(met) > most and not exact and self._borne_out(guess, met):
                    best = Size(guess, met)
        return best

    def gives(self, guess: Guess, point: Point, passing_too: bool = False) -> bool:
        compared = (each for each in point.compared[self._output] if passing_too or each.finding == "fail")
        return all(self._slack_if_met(guess, point, each) is not None for each in compared)

    def everywhere(self, guess: Guess) -> bool:
        """Whether it also accounts for the cases that pass."""
        return all(self.gives(guess, point, passing_too=True) for point in self._passing)

    def _wrong(self, points: Sequence[Point]) -> Seen:
        return [
            (point, each)
            for point in points
            for each in point.compared[self._output]
            if each.finding == "fail"
        ]

    def _borne_out(self, guess: Guess, points: Sequence[Point]) -> bool:
        seen = self._wrong(points)
        output = points[0].operation.output[self._output]
        if output.exact or output.kind == "rounded":
            alike = len({each.observed for _, each in seen}) == 1 and guess.recalculated
            return len({point.key for point in points}) >= _LEAST_EXACT and (
                not alike or self.everywhere(guess)
            )
        telling = {
            (point.key if not math.isfinite(each.error or 0) or not each.observed else f"{each.expected:.4g}")
            for point, each in seen
            if not abs(each.observed - each.expected)
            <= _DISTINCT * (self._slack_if_met(guess, point, each) or 0)
        }
        return len(telling) >= 2 + guess.fitted

    def _slack_if_met(self, guess: Guess, point: Point, each: Comparison) -> float | None:
        try:
            value = guess.predict(point, each)
            if not each.numeric or not (math.isfinite(value) and math.isfinite(each.observed)):
                return 0.0 if value == each.observed or repr(value) == repr(each.observed) == "nan" else None
            slack = self._slack(point, each, value)
        except (ValueError, ArithmeticError, LookupError, TypeError):
            return None
        return slack if abs(each.observed - value) <= slack else None

    def _slack(self, point: Point, each: Comparison, value: float) -> float:
        stated = point.stated[self._output]
        if not math.isfinite(each.expected):
            return _CLOSE * abs(value)
        limit = each.limit * (max(1, abs(value / each.expected)) if each.expected else 1)
        loose = "value" not in stated or LOOSE & stated.keys() or (point.result and point.result.trials)
        own = limit if loose or each.finding == "pass" else min(limit, _CLOSE * abs(value))
        shown = (
            self._rounding.of_digits(each) if point.operation.output[self._output].kind in _MEASURED else 0
        )
        return float(own + AGREEMENT * abs(value - each.expected) + each.half_unit + shown)


def _gives_the_rest(guess: Guess, point: Point) -> bool:
    """Of the changes of input that give one output, the best gives the others too."""
    try:
        compared = (each for found in point.compared.values() for each in found)
        return all(replace(each, expected=guess.predict(point, each)).finding == "pass" for each in compared)
    except (LookupError, TypeError):
        return False


def extent(output: str, failing: Sequence[Point]) -> str:
    """Continues "u is": the direction and range of the errors. Empty where they have none."""
    wrong = [each for point in failing for each in point.compared[output] if each.finding == "fail"]
    if not all(each.numeric and math.isfinite(each.error or 0) for each in wrong):
        return ""
    sides = {abs(each.observed) > abs(each.expected) for each in wrong}
    signs = {each.observed > each.expected for each in wrong}
    if len(signs) == 1:
        words = "too high" if True in signs else "too low"
    elif len(sides) == 1:
        words = "too far from zero" if True in sides else "too near zero"
    else:
        words = "too high or too low"
    if not all(each.expected for each in wrong):
        return words if len(signs) == 1 or len(sides) == 1 else ""
    parts = [100 * abs(each.observed / each.expected - 1) for each in wrong]
    if min(parts) >= _HUGE:
        return f"{words}, by more than {_HUGE} %"
    ends = dict.fromkeys(
        f"{float(f'{x:.2g}'):g} %" if x < _HUGE else f"over {_HUGE} %" for x in (min(parts), max(parts))
    )
    return f"{words}, by {' to '.join(ends)}"


def lost_digits(output: str, points: Sequence[Point]) -> str:
    """Where answers lose digits as an offset grows, well before they fail."""
    answering = [point for point in points if output in point.compared and "value" in point.stated[output]]
    digits = {
        point: min(found)
        for point in answering
        if (found := [each.digits for each in point.compared[output] if each.digits is not None])
    }
    for key in dict.fromkeys(key for point in digits for key in point.input_facts if key[1] is OFFSET):
        offsets = {point: point.input_facts[key] for point in digits if key in point.input_facts}
        far = min((x for point, x in offsets.items() if point.fails(output)), default=0)
        small = [digits[point] for point, x in offsets.items() if x < 10]
        middle = [digits[point] for point, x in offsets.items() if 100 < x < far]
        if far > 1000 and small and middle and min(middle) < min(small) - 2:
            worst = min(digits[point] for point in offsets)
            return (
                f"Digits are lost as the offset of {key[0]} grows: {math.floor(min(small))} or more are "
                f"right with little offset, and {math.floor(worst)} at worst."
            )
    return ""
