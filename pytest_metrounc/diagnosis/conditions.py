"""The simplest condition that every failing case meets, and that sets them apart from the passing ones."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from itertools import combinations
from typing import Any, Literal, NamedTuple

from pytest_metrounc.diagnosis.facts import Facts, Trait

_OPPOSITE, _ONE_VALUE, _SECOND_CLAUSE = 1.5, 0.5, 2.5
"""What each adds to the cost of a condition."""
_PLAIN, _FAR_FETCHED = 3.2, 4
"""Where a clause only sets a few cases aside, any cost beyond a plain one counts so many times more."""
_MOST_COMBINED = 10


class Clause(NamedTuple):
    subject: Any
    trait: Trait
    test: Literal["yes", "no", "equal", "unequal"]
    bound: float = 0.0

    def holds(self, facts: Facts) -> bool:
        value = facts.get((self.subject, self.trait))
        if value is None:
            return False
        if not self.trait.measure:
            return bool(value) == (self.test == "yes")
        if self.test in ("equal", "unequal"):
            return (value == self.bound) == (self.test == "equal")
        return value > self.bound if self.test == "yes" else value < self.bound

    @property
    def cost(self) -> float:
        if self.trait.measure:
            return self.trait.cost + {"equal": _ONE_VALUE, "unequal": _OPPOSITE}.get(self.test, 0)
        return self.trait.cost + _OPPOSITE * (self.test == "no")

    @property
    def words(self) -> str:
        words: str = getattr(self.trait, self.test).format(self.subject, f"{self.bound:.12g}")
        return words.replace(" 1 entries", " one entry").replace(" 1 rows", " one row")


@dataclass(frozen=True)
class Condition:
    clauses: tuple[Clause, ...]
    either: bool
    """Whether one clause is enough."""
    support: float
    """The logarithm of the odds against its being chance, less its cost."""

    def holds(self, facts: Facts) -> bool:
        return (any if self.either else all)(clause.holds(facts) for clause in self.clauses)

    @property
    def words(self) -> str:
        return (", or where " if self.either else " and ").join(clause.words for clause in self.clauses)


def best_condition(failing: Sequence[Facts], passing: Sequence[Facts]) -> Condition | None:
    """However weakly it is supported. None if nothing sets the cases apart."""
    if not failing or not passing:
        return None
    single = _ranked(failing, passing)
    found: list[tuple[tuple[Clause, ...], bool, set[int]]] = [
        ((each,), False, inside) for each, inside in single
    ]
    if fewest := len(single[0][1]) if single else len(passing):
        # A second clause must do away with most of the exceptions.
        for (first, one), (second, other) in combinations(single, 2):
            if 3 * len(one & other) <= fewest:
                found.append(((first, second), False, one & other))
        for first in _telling(failing, passing):
            rest, one = [facts for facts in failing if not first.holds(facts)], _admitted(first, passing)
            for second, other in _ranked(rest, passing)[:1] if len(rest) > 1 else ():
                if 3 * len(one | other) <= min(fewest, len(failing)):
                    found.append(((first, second), True, one | other))
    rated = (
        Condition(clauses, either, _support(clauses, len(failing), len(passing), len(inside)))
        for clauses, either, inside in found
    )
    return max(rated, key=lambda each: each.support, default=None)


def _support(clauses: Sequence[Clause], failing: int, passing: int, passing_inside: int) -> float:
    cost = sum(clause.cost for clause in clauses) + _SECOND_CLAUSE * (len(clauses) - 1)
    if len(clauses) > 1 or failing > 2 * (passing - passing_inside):
        # A few cases always lie at the end of some measure.
        cost += _FAR_FETCHED * sum(max(0, clause.trait.cost - _PLAIN) for clause in clauses)
    return _log_ways(failing, passing) - _log_ways(failing, passing_inside) - cost


def _admitted(clause: Clause, passing: Sequence[Facts]) -> set[int]:
    return {place for place, facts in enumerate(passing) if clause.holds(facts)}


def _ranked(failing: Sequence[Facts], passing: Sequence[Facts]) -> list[tuple[Clause, set[int]]]:
    """The best clauses that hold for every failing case, each with the passing cases that it admits."""
    found = [(clause, _admitted(clause, passing)) for clause in _shared(failing, passing)]
    found = [(clause, inside) for clause, inside in found if len(inside) < len(passing)]
    found.sort(key=lambda each: (_log_ways(len(failing), len(each[1])) + each[0].cost, each[0].words))
    return found[:_MOST_COMBINED]


def _log_ways(chosen: int, others: int) -> float:
    return math.lgamma(chosen + others + 1) - math.lgamma(chosen + 1) - math.lgamma(others + 1)


def _shared(failing: Sequence[Facts], passing: Sequence[Facts]) -> Iterator[Clause]:
    """A bound is that of the nearest passing case, so that it claims no more than was seen."""
    for key in failing[0]:
        subject, trait = key
        if any(key not in facts for facts in failing):
            continue
        values = {facts[key] for facts in failing}
        if not trait.measure:
            if len(values) == 1 and (trait.no or True in values):
                yield Clause(subject, trait, "yes" if True in values else "no")
            continue
        others, low, high = [facts[key] for facts in passing if key in facts], min(values), max(values)
        if below := [x for x in others if x < low]:
            yield Clause(subject, trait, "yes", _short(max(below), low))
        if trait.no and (above := [x for x in others if x > high]):
            yield Clause(subject, trait, "no", _short(min(above), high))
        if trait.equal and low == high:
            yield Clause(subject, trait, "equal", low)
        if trait.unequal and others and (usual := Counter(others).most_common(1)[0][0]) not in values:
            yield Clause(subject, trait, "unequal", usual)


def _telling(failing: Sequence[Facts], passing: Sequence[Facts]) -> list[Clause]:
    """The few clauses that hold for most failing cases and hardly any passing one."""
    found = []
    for key in dict.fromkeys(key for facts in failing for key in facts):
        subject, trait = key
        wrong, right = ([facts[key] for facts in group if key in facts] for group in (failing, passing))
        if not trait.measure:
            if (count := sum(wrong)) > 1 and 4 * sum(right) <= count:
                found.append((count - sum(right), Clause(subject, trait, "yes")))
        elif right:
            high, low = max(right), min(right)
            if len(beyond := [x for x in wrong if x > high]) > 1:
                found.append((len(beyond), Clause(subject, trait, "yes", _short(high, min(beyond)))))
            if trait.no and len(beyond := [x for x in wrong if x < low]) > 1:
                found.append((len(beyond), Clause(subject, trait, "no", _short(low, max(beyond)))))
    found.sort(key=lambda each: (each[1].cost - each[0], each[1].words))
    return [clause for _, clause in found[:3]]


def _short(passes: float, fails: float) -> float:
    """The passing value, rounded towards the failing one as far as that stays beyond it."""
    if math.isinf(passes):
        return passes
    exact = Decimal(repr(passes))
    if len(exact.normalize().as_tuple().digits) > 4:
        for digits in range(2, 13):
            bound = float(Context(digits, ROUND_CEILING if fails > passes else ROUND_FLOOR).plus(exact))
            if (bound < fails) if fails > passes else (bound > fails):
                return bound
    return passes
