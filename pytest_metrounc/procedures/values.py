"""A value that knows how far right software may stray from it, and which branches it depends on.

The limits of a procedure's outputs, the fairness of a drawn case and the search for unkind inputs all
follow from what is carried here, through one calculation.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from decimal import Context
from types import MappingProxyType
from typing import Any, Literal, NamedTuple, Self

from pytest_metrounc.reference._derivatives import PARTIALS
from pytest_metrounc.reference._exact import decimal
from pytest_metrounc.reference._expression import OPERATORS, function_in

STRAY = 1e-4
"""The fraction of its scale by which a calculated value may be out: that of the standard profile."""
ROUNDING = 1e-15
"""What one operation in double precision may lose, with room for another order of the operations."""
MISSED = 1000.0
"""Added to the distance of a goal for each branch that goes the other way."""

CONSTANT, EXACT, CALCULATED = range(3)
"""Grades. A constant comes from written numbers and choices alone. An input or a rounded result is exact."""

INPUTS, DIVISOR, ESTIMATE, UNCERTAINTY = range(4)
"""What a scale rests on. Software has the inputs exactly, so their scale is only room to print a result.
A divisor such as the root of 3 may be written short, but not where that would hide the error of an estimate.
"""

_FINEST = 1e-9
"""Of a value. An input that hardly matters does not bring its scale below this."""
_ROOTS = (("sqrt",), ("**", 0.5), ("**", -0.5))
_DECIMALS = Context(prec=40)
_BY_HAND = {"+": _DECIMALS.add, "-": _DECIMALS.subtract, "*": _DECIMALS.multiply, "/": _DECIMALS.divide}


class Goal(NamedTuple):
    """Something that the drawn cases should hold."""

    kind: Literal["line", "branch", "edge", "tie", "sign", "divisor", "entry", "rounding", "rounded line"]
    step: str
    subject: str
    """A line's name, or a part of an expression."""
    state: str
    inputs: frozenset[str]
    """The inputs that decide it."""

    @property
    def words(self) -> str:
        return f"{self.subject} {self.state}"


Goals = Mapping[Goal, float]
"""How far each goal is from showing in a value. Below MISSED it does show, more clearly nearer to zero."""


class Value(NamedTuple):
    x: Any
    """A number, a word or a verdict."""
    scale: float = 0.0
    """The size of which a profile's fraction is allowed."""
    noise: float = 0.0
    """What double precision may cost, and the legitimate variants of a called operation."""
    jump: float = 0.0
    """By how much right software may differ because a boundary before it is too near."""
    grade: int = CONSTANT
    goals: Goals = MappingProxyType({})
    gap: float = 0.0
    """For a verdict: how far it is from turning."""
    basis: int = UNCERTAINTY
    """Of a calculated value's scale."""

    @property
    def rests_on(self) -> int:
        return self.basis if self.grade == CALCULATED else INPUTS

    @property
    def stray(self) -> float:
        """How near to this value a boundary must not be: twice what its limit allows."""
        return self.jump + (2 * STRAY * self.scale + self.noise if self.grade == CALCULATED else 0.0)

    @property
    def blur(self) -> float:
        """The noise, with that of writing the number in binary."""
        return self.noise + ROUNDING * abs(self.x) if math.isfinite(self.x) else 0.0

    @property
    def by_hand(self) -> float:
        """Without the last binary digits: a third, times 3, is 1."""
        return float(f"{self.x:.15g}") if self.noise else self.x


class Undefined(Exception):
    """A calculation has no result. The message is the cause, without a full stop."""

    def __init__(self, cause: str, remedy: str = "") -> None:
        super().__init__(cause)
        self.remedy = (
            remedy or "Narrow the ranges of the inputs, or say with if(...) what the method does then."
        )
        self.line, self.name = 0, ""

    def within(self, line: int, name: str) -> Self:
        """The innermost place is kept."""
        if not self.name:
            self.line, self.name = line, name
        return self


def leaves(value: Any) -> Iterator[Value]:
    """Each value within lists and mappings."""
    if isinstance(value, Value):
        yield value
    else:
        for entry in value.values() if isinstance(value, dict) else value:
            yield from leaves(entry)


def mapped(value: Any, change: Callable[[Value], Any]) -> Any:
    if isinstance(value, Value):
        return change(value)
    if isinstance(value, dict):
        return {key: mapped(entry, change) for key, entry in value.items()}
    return [mapped(entry, change) for entry in value]


def plain(value: Any) -> Any:
    return mapped(value, lambda each: each.x)


def entry_by_entry(function: Callable[..., Any], *arguments: Any) -> Any:
    lengths = sorted({len(each) for each in arguments if isinstance(each, list)})
    if not lengths:
        return function(*arguments)
    if len(lengths) > 1:
        raise unequal(lengths[0], lengths[-1])
    return [
        entry_by_entry(function, *(each[place] if isinstance(each, list) else each for each in arguments))
        for place in range(lengths[0])
    ]


def unequal(first: int, second: int, remedy: str = "") -> Undefined:
    remedy = remedy or "Give them one length: write the first list's name as the 'count' of the second."
    return Undefined(f"a list of {first} entries meets a list of {second}", remedy)


def merged(all_goals: Iterable[Goals]) -> Goals:
    found = list(filter(None, all_goals))
    if len(found) < 2:
        return found[0] if found else {}
    nearest = dict(found[0])
    for goals in found[1:]:
        for goal, distance in goals.items():
            if distance < nearest.get(goal, math.inf):
                nearest[goal] = distance
    return nearest


def further(goals: Goals, by: float) -> Goals:
    return {goal: distance + by for goal, distance in goals.items()} if by else goals


def missed_by(gap: float) -> float:
    return MISSED * (1 + gap)


def gap_between(a: float, b: float) -> float:
    """From 0 to about 1. It falls as the two come nearer, even if one of them is zero."""
    if a == b or not math.isfinite(difference := abs(a - b)):
        return float(a != b)
    return difference / (abs(a) + abs(b)) + 1e-3 * difference / (1 + difference)


def is_short(x: float, digits: int = 10) -> bool:
    """Whether it is a decimal that ends, and so can lie exactly on a boundary."""
    return float(f"{x:.{digits}g}") == x


def arithmetic(operation: str, *arguments: Value) -> Value:
    """An operator or function of the model language."""
    function, at = OPERATORS.get(operation) or function_in(math, operation), [float(a.x) for a in arguments]
    x = _result(operation, function, at, arguments[-1])
    goals = merged([each.goals for each in arguments])
    if operation in ("negate", "abs"):
        return arguments[0]._replace(x=x)
    if math.isinf(x):
        return Value(x, goals=goals)
    scales, noise, jump = list[float](), ROUNDING * abs(x), 0.0
    for place, each in enumerate(arguments):
        if slope := 1.0 if operation in ("+", "-") else _slope(operation, at, place):
            effects = slope * each.scale, slope * each.blur, each.jump and slope * each.jump
        else:
            tried = [_by_trial(function, at, place, by) for by in (STRAY * each.scale, each.blur, each.jump)]
            effects = tried[0] / STRAY, tried[1], tried[2]
        scales, noise, jump = [*scales, effects[0]], noise + effects[1], jump + effects[2]
    scale, basis = _scale(operation, x, arguments, scales), max(each.rests_on for each in arguments)
    if operation in ("+", "-") and not scale:
        scale = min(map(abs, at))  # a nominal value must not hide its correction
    if (grade := _grade(x, arguments)) != CALCULATED:
        return Value(x, scale, 0.0, jump, grade, goals)
    if operation in _BY_HAND and all(map(math.isfinite, at)):  # so that 5.08 - 5 is 0.08
        x = float(_BY_HAND[operation](*map(decimal, at)))
    elif (operation, *at[1:]) in _ROOTS and _may_be_short(x, arguments[0]):
        scale, basis = max(scale, abs(x)), max(basis, DIVISOR)
    elif not scale:
        scale = min(abs(x), abs(x - 1))  # a factor near one must not hide its correction
    return Value(x, scale, noise, jump, CALCULATED, goals, basis=basis)


def _may_be_short(root: float, square: Value) -> bool:
    """As 1.732 is for the root of 3, and so the root of a variance. That of 2 mostly scales a reading."""
    written = (square.grade == CONSTANT or not square.scale) and abs(root - 1) > 0.01
    of_two = math.frexp(square.x)[0] == 0.5
    return (written and not of_two) or square.rests_on in (DIVISOR, UNCERTAINTY)


def _scale(operation: str, x: float, arguments: Sequence[Value], scales: Sequence[float]) -> float:
    """That of the inexact argument that matters most, or else of the finest: a nominal hides nothing."""
    corrects = operation in ("+", "-") and any(each.rests_on == ESTIMATE for each in arguments)
    least = ESTIMATE if corrects else DIVISOR
    inexact = max(scale if a.rests_on >= least else 0.0 for a, scale in zip(arguments, scales, strict=True))
    return max(inexact or min(filter(None, scales), default=0.0), min(max(scales), _FINEST * abs(x)))


def _result(operation: str, function: Callable[..., float], at: list[float], last: Value) -> float:
    if operation == "/" and abs(last.x) <= last.noise:
        raise Undefined("this divides by zero")
    try:
        x = function(*at)
    except (ArithmeticError, ValueError):
        x = math.nan
    if math.isnan(x) or (math.isinf(x) and all(map(math.isfinite, at))):
        raise Undefined(f"{operation} has no result for {' and '.join(f'{each:.6g}' for each in at)}")
    return x


def _grade(x: float, arguments: Sequence[Value]) -> int:
    """A result stays exact only where no order of the operations could blur it."""
    grade = max(each.grade for each in arguments)
    if grade == CALCULATED or not is_short(x, 12):
        return CALCULATED
    whole = x.is_integer() and all(float(each.x).is_integer() for each in arguments)
    return grade if grade == CONSTANT or whole or len(arguments) == 1 else CALCULATED


def _slope(operation: str, at: list[float], place: int) -> float:
    """Zero where there is none."""
    try:
        slope = abs(PARTIALS[operation][place](*at))
    except (ArithmeticError, ValueError):
        return 0.0
    return slope if slope < math.inf else 0.0


def _by_trial(function: Callable[..., float], at: list[float], place: int, change: float) -> float:
    """How much the result changes with one argument, where no slope tells."""
    for moved in (at[place] + change, at[place] - change) if change else ():
        try:
            found = abs(function(*at[:place], moved, *at[place + 1 :]) - function(*at))
        except (ArithmeticError, ValueError):
            continue
        return 0.0 if math.isnan(found) else found
    return 0.0


def summary(x: float, entries: Sequence[Value], scale: float, weight: float = 1.0) -> Value:
    """A statistic of a list, which changes by at most `weight` times the largest change of an entry."""
    noise, jump = max(each.blur for each in entries), max(each.jump for each in entries)
    goals, basis = merged(each.goals for each in entries), max(each.rests_on for each in entries)
    return Value(x, scale, weight * noise, weight * jump, CALCULATED, goals, basis=basis)
