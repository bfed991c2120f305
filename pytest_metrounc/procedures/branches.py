"""Where a calculation can go one way or another: comparisons, `if`, `max`, `min`, bands and tables."""

import math
import operator
from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from pytest_metrounc.procedures.values import (
    CALCULATED,
    CONSTANT,
    EXACT,
    MISSED,
    Goal,
    Goals,
    Undefined,
    Value,
    arithmetic,
    entry_by_entry,
    further,
    gap_between,
    is_short,
    leaves,
    mapped,
    merged,
    missed_by,
    unequal,
)

_EXTEND = "Extend the table, or narrow the ranges of the inputs."
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class Site(NamedTuple):
    """One place in a procedure."""

    step: str
    text: str
    inputs: frozenset[str]
    """The inputs that it depends on."""

    def goals(self, kind: Any, distances: dict[str, float]) -> Goals:
        """What no input can change is no goal."""
        if not self.inputs:
            return {}
        return {Goal(kind, self.step, self.text, state, self.inputs): far for state, far in distances.items()}


def verdict(site: Site, holds: bool, gap: float, doubtful: bool, *goals: Goals) -> Value:
    sides = {f"is {str(side).lower()}": 0.0 if side == holds else missed_by(gap) for side in (True, False)}
    return Value(holds, 0.0, 0.0, float(doubtful), EXACT, merged([site.goals("branch", sides), *goals]), gap)


def compared(site: Site, symbol: str, a: Value, b: Value) -> Value:
    holds = _TESTS[symbol](a.by_hand, b.by_hand)
    if isinstance(a.x, str | bool):
        return verdict(site, holds, 1.0, bool(a.jump or b.jump), a.goals, b.goals)
    gap = gap_between(a.x, b.x)
    goals = [a.goals, b.goals]
    if symbol not in ("==", "!="):
        edges = _edges(site, holds, gap, "true", "false")
        goals = [edges, _decided_by(edges, merged(goals)), _tie(site, a, b, "has two equal sides"), *goals]
    return verdict(site, holds, gap, _too_near(a, b), *goals)


def _decided_by(edges: Goals, behind: Goals) -> Goals:
    """A verdict shows a skipped rounding, or a skipped entry of a list, only where that would turn it."""
    return {
        edge._replace(state=f"{edge.state}, while {goal.words}"): near + far
        for goal, far in behind.items()
        if goal.kind in ("rounding", "entry") and far < MISSED
        for edge, near in edges.items()
    }


def _tie(site: Site, a: Value, b: Value, words: str) -> Goals:
    """Only such a case tells < from <=."""
    possible = all(each.grade < CALCULATED or is_short(each.x) for each in (a, b))
    varies = max(a.grade, b.grade) > CONSTANT
    return site.goals("tie", {words: 2 * MISSED * (a.x != b.x)}) if possible and varies else {}


def _too_near(a: Value, b: Value) -> bool:
    """Two exact values may be equal: that tells < from <=, and no right software can get it wrong."""
    return bool(stray := a.stray + b.stray) and abs(a.x - b.x) <= stray


def _edges(site: Site, holds: bool, gap: float, yes: str, no: str) -> Goals:
    nearness = math.log10(1 + 1e6 * gap)
    sides = ((True, yes), (False, no))
    return site.goals(
        "edge",
        {f"is only just {name}": nearness if side == holds else missed_by(gap) for side, name in sides},
    )


def part_of_limit(nearness: float) -> float:
    """How far an edge's case is from it, as a part of the smaller side. Infinite for a boundary at zero."""
    gap = (10 ** min(nearness, 7) - 1) / 1e6
    return 2 * gap / (1 - gap) if gap < 1 else math.inf


def joined(site: Site, word: str, a: Value, b: Value) -> Value:
    """`and` or `or`. One side that settles the matter hides the other."""
    settling = word == "or"
    settlers = [each for each in (a, b) if each.x == settling]
    gap = sum(each.gap for each in settlers) if settlers else min(a.gap, b.gap)
    doubtful = all(each.jump for each in settlers) if settlers else bool(a.jump or b.jump)
    goals = [
        further(one.goals, missed_by(other.gap) * (other.x == settling)) for one, other in ((a, b), (b, a))
    ]
    return verdict(site, settling if settlers else not settling, gap, doubtful, *goals)


def chosen(condition: Value, taken: Any, other: Any | None) -> Any:
    """The side of an `if` that is taken. `other` is None where the other side has no result."""
    hidden = merged(each.goals for each in leaves(other or []))
    goals = merged([condition.goals, further(hidden, missed_by(condition.gap))])

    def marked(value: Value) -> Value:
        jump = _difference(value, other) if condition.jump else 0.0
        return value._replace(jump=value.jump + jump, goals=merged([value.goals, goals]))

    return mapped(taken, marked)


def _difference(value: Value, other: Any) -> float:
    if not isinstance(other, Value):
        return math.inf
    if value.x == other.x:
        return other.jump
    return math.inf if isinstance(value.x, str) else float(abs(value.x - other.x)) + other.jump


def extreme(site: Site, sign: int, entries: Sequence[Value], names: Sequence[str]) -> Value:
    """The largest of the entries, or with a sign of -1 the smallest. Those with `names` are branches."""
    best = max(entries, key=lambda each: sign * each.x)
    close = [each for each in entries if each is best or _too_near(each, best)]
    distances = [0.0 if each.x == best.x else missed_by(gap_between(each.x, best.x)) for each in entries]
    sides = {f"gives {name}": far for name, far in zip(names, distances, strict=False)}
    goals = [further(each.goals, far) for each, far in zip(entries, distances, strict=True)]
    if not names and distances.count(0.0) == 1 < len(entries):
        ends = {"is its first entry": distances[0], "is its last entry": distances[-1]}
        goals.append(site.goals("entry", ends))
    return Value(
        best.x,
        max(each.scale for each in close),
        max(each.noise for each in close),
        max(each.jump for each in close),
        max(each.grade for each in close),
        merged([site.goals("branch", sides), *goals]),
        basis=max(each.rests_on for each in close),
    )


def lookup(site: Site, x: Any, starts: list[Value], values: list[Value]) -> Any:
    """The site is that of x."""
    _require_table(starts, values, 1)

    def one(at: Value) -> Value:
        if (band := bisect_right(starts, at.by_hand, key=lambda start: start.by_hand) - 1) < 0:
            raise Undefined(f"{at.x:.6g} is below the first start, {starts[0].x:.6g}", _EXTEND)
        goals, jump = [at.goals, *_bands(site, at, starts, band, values)], 0.0
        for place, start in enumerate(starts[1:], 1):
            gap = gap_between(at.x, start.x)
            name = _start(start, place)
            goals.append(_edges(site, at.x >= start.x, gap, f"{name} or more", f"below {name}"))
            goals.append(_tie(site, at, start, f"is exactly {name}"))
            if _too_near(at, start):
                jump += _difference(values[place], values[place - 1])
        return values[band]._replace(jump=values[band].jump + jump, goals=merged(goals))

    return entry_by_entry(one, x)


def interpolate(site: Site, x: Any, points: list[Value], values: list[Value]) -> Any:
    _require_table(points, values, 2)

    def one(at: Value) -> Value:
        if not points[0].x - at.noise <= at.x <= points[-1].x + at.noise:
            raise Undefined(
                f"{at.x:.6g} is outside the table, {points[0].x:.6g} to {points[-1].x:.6g}", _EXTEND
            )
        band = bisect_right(points, at.x, 1, len(points) - 1, key=lambda point: point.x) - 1
        (x0, x1), (y0, y1) = points[band : band + 2], values[band : band + 2]
        part = arithmetic("/", arithmetic("-", at, x0), arithmetic("-", x1, x0))
        found = arithmetic("+", y0, arithmetic("*", part, arithmetic("-", y1, y0)))
        goals = merged([found.goals, *_bands(site, at, points[:-1], band, values)])
        if not at.stray and at.x in (x0.x, x1.x):  # the table's own value
            return (y0 if at.x == x0.x else y1)._replace(goals=goals)
        return found._replace(goals=goals, grade=CALCULATED, basis=found.rests_on)

    return entry_by_entry(one, x)


def _bands(site: Site, at: Value, starts: list[Value], band: int, values: list[Value]) -> list[Goals]:
    distances = [
        0.0 if place == band else missed_by(gap_between(at.x, starts[place + (place < band)].x))
        for place in range(len(starts))
    ]
    names = (_start(start, place) for place, start in enumerate(starts))
    own = site.goals(
        "branch", {f"lies in the band from {name}": far for name, far in zip(names, distances, strict=True)}
    )
    return [own, *(further(value.goals, far) for value, far in zip(values, distances, strict=False))]


def _start(start: Value, place: int) -> str:
    return f"{start.x:g}" if start.grade == CONSTANT else f"start {place + 1}"


def _require_table(starts: list[Value], values: list[Value], least: int) -> None:
    if len(starts) != len(values):
        raise unequal(len(starts), len(values), "Give one value for each entry of the table's first list.")
    if len(starts) < least or any(a.x >= b.x for a, b in pairwise(starts)):
        raise Undefined(
            "the entries of the table's first list do not rise", "Write them from the least to the greatest."
        )
