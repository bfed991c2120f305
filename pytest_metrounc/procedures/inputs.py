"""What a procedure says of an input, and a value of it for a point in the space of all inputs."""

import math
import statistics
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property, lru_cache
from random import Random
from typing import Any

from pytest_metrounc.files.numbers import DECIMALS
from pytest_metrounc.operations import Input
from pytest_metrounc.procedures.expression import Expression, Type
from pytest_metrounc.procedures.values import EXACT, Undefined, Value, plain, unequal

MAX_COUNT = 1000
"""Entries in a drawn list."""
ZERO = -1.0
"""As the position of a level: zero, if that lies within the range."""
_PATTERNS = ("in no order", "rising", "falling", "with an outlier", "with a tie", "in no order")

Known = Mapping[str, Any]
Point = Mapping[tuple[str, str], float]
"""A position from 0 to 1 for each input's name and each of its `dimensions`."""
_Bounds = tuple[Expression, Expression]


@dataclass(frozen=True, eq=False)
class Variable:
    name: str
    line: int
    title: str = ""
    unit: str = ""
    choices: tuple[Any, ...] = ()
    range: _Bounds | None = None
    count: _Bounds | None = None
    scatter: _Bounds | None = None
    near: Expression | None = None
    step: Expression | None = None
    linked: frozenset[str] = field(default_factory=frozenset)
    """The earlier inputs that its own description uses."""

    @cached_property
    def is_list(self) -> bool:
        return bool(self.count or (self.near and self.near.type.rank))

    @property
    def words(self) -> tuple[str, ...]:
        return self.choices if self.choices and isinstance(self.choices[0], str) else ()

    @cached_property
    def type(self) -> Type:
        kind: Any = "word" if self.words else "constant" if self.choices else "number"
        return Type(kind, int(self.is_list), self.linked | {self.name}, frozenset(self.words))

    @property
    def contract(self) -> Input:
        doc = ", ".join(filter(None, (self.title or self.name, self.unit and f"in {self.unit}")))
        shape: Any = "text" if self.words else "numbers" if self.is_list else "number"
        return Input(self.name, shape, doc, choices=self.words)

    @cached_property
    def dimensions(self) -> tuple[str, ...]:
        varying = {
            "level": len(self.choices) > 1 or self.range,
            "count": self.count and self.count[0].text != self.count[1].text,
            "scatter": self.is_list and (self.scatter or self.range),
            "pattern": self.is_list,
        }
        return tuple(name for name, varies in varying.items() if varies)

    def value(self, given: Any, known: Known) -> Any:
        """What rests on an input is judged against a hundred of its steps, or else its range, at most."""
        low, high = _ends(self.range or self.scatter, known)
        most = 100 * self.step.value(known).x if self.step else abs(high - low)

        def one(x: Any) -> Value:
            return Value(x) if self.choices else Value(x, min(abs(x) or most, most or abs(x)), grade=EXACT)

        return [one(x) for x in given] if isinstance(given, list) else one(given)

    def spans_zero(self, known: Known) -> bool:
        low, high = _ends(self.range, known)
        return low < 0 < high

    def drawn(self, point: Point, known: Known, lengths: tuple[int, int]) -> Any:
        """Raises Undefined where the earlier inputs leave no value."""
        at = {name: point.get((self.name, name), 0.5) for name in ("level", "count", "scatter", "pattern")}
        near = plain(self.near.value(known)) if self.near else 0
        if not self.is_list:
            return self._pick(at["level"]) if self.choices else self._single(near, at["level"], known)
        count = self._length(near, at["count"], known, lengths)
        if self.choices:
            chance = Random(at["pattern"])
            return [self._pick(at["level"] if not place else chance.random()) for place in range(count)]
        centres = near if isinstance(near, list) else [near] * count
        if self.scatter:
            return self._scattered(centres, at, known)
        width = 0.2 + 0.8 * at["scatter"]  # the entries spread over this much of the range
        start = max(at["level"], 0) * (1 - width)
        spread = _spread(count, at["pattern"])
        return [
            self._single(centre, start + width * each, known)
            for centre, each in zip(centres, spread, strict=True)
        ]

    def _pick(self, position: float) -> Any:
        return self.choices[_index(position, len(self.choices))]

    def _length(self, near: Any, position: float, known: Known, lengths: tuple[int, int]) -> int:
        low, high = _ends(self.count, known) if self.count else (len(near), len(near))
        if not (1 <= low <= high <= MAX_COUNT and low == int(low) and high == int(high)):
            raise Undefined(
                f"its count is {low:g} to {high:g}",
                f"Give whole numbers from 1 to {MAX_COUNT:,}, the least first.",
            )
        least, most = max(int(low), lengths[0]), min(int(high), lengths[1])
        if least > most:
            cause = (
                f"its count is {low:g} to {high:g}, but the software takes {lengths[0]} to "
                f"{lengths[1]} entries"
            )
            raise Undefined(cause, "Make the two agree.")
        count = least + _index(position, most - least + 1)
        if isinstance(near, list) and len(near) != count:
            raise unequal(count, len(near), "Leave 'count' out: it follows the list in 'near'.")
        return count

    def _single(self, near: float, position: float, known: Known) -> float:
        low, high = _ordered("range", self.range, known)
        x = _along(low, high, position)
        step = self._step(known) or _fine(min(high - low, x if low > 0 else math.inf))
        if not self.step and x in (low, high):
            return float(f"{near + x:.12g}") if near else x
        first, last = math.ceil((near + low) / step - 1e-9), math.floor((near + high) / step + 1e-9)
        if not self.range:
            return _multiple(round(near / step), step)
        if first > last:
            cause = f"no multiple of {step:g} lies from {near + low:.10g} to {near + high:.10g}"
            raise Undefined(cause, "Widen the range, or make the step smaller.")
        return _multiple(min(max(round((near + x) / step), first), last), step)

    def _scattered(self, centres: list[float], at: Mapping[str, float], known: Known) -> list[float]:
        least, most = _ordered("scatter", self.scatter, known)
        if least < 0:
            raise Undefined(f"its scatter is {least:g}", "A standard deviation is zero or more.")
        low, high = _ordered("range", self.range, known)
        level, s = _along(low, high, at["level"]), _along(least, most, at["scatter"])
        step = self._step(known) or _fine(10 * most or high - low)
        scores = _scores(len(centres), at["pattern"])
        drawn = [
            _multiple(round((centre + level + s * z) / step), step)
            for centre, z in zip(centres, scores, strict=True)
        ]
        if least and len(drawn) > 1 and len(set(drawn)) == 1:
            raise Undefined(
                f"its scatter is lost in steps of {step:g}", "Give a larger scatter, or a smaller step."
            )
        return drawn

    def _step(self, known: Known) -> float:
        step = float(self.step.value(known).x) if self.step else 0.0
        if self.step and not 0 < step < math.inf:
            raise Undefined(f"its step is {step:g}", "Give a step above zero.")
        return float(f"{step:.12g}")


def pattern_of(position: float) -> str:
    return _PATTERNS[_index(position, len(_PATTERNS))]


def _ends(bounds: _Bounds | None, known: Known) -> tuple[float, float]:
    return (bounds[0].value(known).x, bounds[1].value(known).x) if bounds else (0, 0)


def _ordered(what: str, bounds: _Bounds | None, known: Known) -> tuple[float, float]:
    low, high = _ends(bounds, known)
    if not (low <= high and max(abs(low), abs(high)) < 1e100):
        raise Undefined(
            f"its {what} runs from {low:g} to {high:g}", "Give two finite numbers, the least first."
        )
    return low, high


def _index(position: float, count: int) -> int:
    return min(int(max(position, 0) * count), count - 1)


def _along(low: float, high: float, position: float) -> float:
    """A range of several decades is drawn evenly over the decades."""
    if position == ZERO:
        return min(max(0, low), high)
    if position in (0, 1):
        return high if position else low
    return low * math.pow(high / low, position) if 0 < 50 * low < high else low + (high - low) * position


def _fine(size: float) -> float:
    """A step that leaves about four digits."""
    return float(f"1e{math.floor(math.log10(size)) - 3}") if size > 1e-100 else 1e-12


def _multiple(times: int, step: float) -> float:
    x = float(DECIMALS.multiply(Decimal(repr(step)), times))
    return int(x) if step.is_integer() and abs(x) < 2**53 else x


@lru_cache(maxsize=1024)
def _scores(count: int, pattern: float) -> list[float]:
    """With a mean of zero and a standard deviation of one."""
    chance, kind = Random(pattern), pattern_of(pattern)
    z = [sum(chance.random() for _ in range(4)) for _ in range(count)]
    if count > 2 and kind == "with an outlier":
        z[1] = 10
    if count > 2 and kind == "with a tie":
        z[0] = z[-1] = max(z)
        z[1] = min(z) - 0.1
    centre, s = statistics.fmean(z), statistics.stdev(z) if count > 1 else 1
    return _arranged([(each - centre) / s for each in z], kind)


@lru_cache(maxsize=1024)
def _spread(count: int, pattern: float) -> list[float]:
    """From 0 to 1, both included, and well apart."""
    chance = Random(pattern)
    places = (
        [
            (place + (0 < place < count - 1) * (chance.random() - 0.5) / 2) / (count - 1)
            for place in range(count)
        ]
        if count > 1
        else [chance.random()]
    )
    return _arranged(sorted(places, key=lambda _: chance.random()), pattern_of(pattern))


def _arranged(entries: list[float], kind: str) -> list[float]:
    return sorted(entries, reverse=kind == "falling") if kind in ("rising", "falling") else entries
