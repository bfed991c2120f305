"""A checked expression, and its value."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple

from pytest_metrounc.procedures import branches, functions
from pytest_metrounc.procedures.branches import Site
from pytest_metrounc.procedures.syntax import COMPARISONS
from pytest_metrounc.procedures.values import (
    CALCULATED,
    DIVISOR,
    Undefined,
    Value,
    arithmetic,
    entry_by_entry,
    leaves,
    merged,
    missed_by,
)


class Type(NamedTuple):
    """What is known of an expression before any calculation."""

    kind: Literal["number", "constant", "rounded", "word", "printed", "verdict", "mapping"]
    """A constant is a number from written numbers and choices alone."""
    rank: int = 0
    """0 for a single value, 1 for a list and 2 for a list of lists."""
    inputs: frozenset[str] = frozenset()
    """The inputs that it depends on."""
    words: frozenset[str] = frozenset()
    """The words that it can be."""

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "constant", "rounded")


@dataclass(frozen=True, eq=False)
class Expression:
    operation: str
    """`value`, `name`, `call`, or an operator, function or form of the grammar."""
    arguments: tuple["Expression", ...]
    type: Type
    text: str
    step: str
    detail: Any = None
    """A value; the keys of a mapping; or a called operation's name and output."""

    @cached_property
    def site(self) -> Site:
        return Site(self.step, self.text, self.type.inputs)

    def parts(self) -> Iterator["Expression"]:
        yield self
        for argument in self.arguments:
            yield from argument.parts()

    def with_part(self, old: "Expression", new: "Expression") -> "Expression":
        if self is old:
            return new
        return replace(self, arguments=tuple(each.with_part(old, new) for each in self.arguments))

    def value(self, known: Mapping[str, Any]) -> Any:
        """A `Value`, or lists of them. Raises Undefined."""
        if self.operation == "value":
            return self.detail
        if self.operation == "name":
            if self.text not in known:
                raise Undefined(f"{self.text} is not defined for these inputs")
            return known[self.text]
        if self.operation == "if":
            return self._either(known)
        given = [argument.value(known) for argument in self.arguments]
        if form := _FORMS.get(self.operation):
            return form(self, *given)
        if statistic := functions.STATISTICS.get(self.operation):
            return statistic(list(leaves(given)))
        if self.operation in COMPARISONS:
            return entry_by_entry(partial(branches.compared, self.site, self.operation), *given)
        if rounding := functions.ROUNDINGS.get(self.operation):
            return entry_by_entry(partial(rounding, self.arguments[0].site), *given)
        return entry_by_entry(self._arithmetic, *given)

    def _either(self, known: Mapping[str, Any]) -> Any:
        """The side that is not taken may have no result. If it has one, that guides the search."""
        condition, sides = self.arguments[0].value(known), list[Any]()
        for side in self.arguments[1:]:
            try:
                sides.append(side.value(known))
            except Undefined as undefined:
                sides.append(undefined)

        def pick(test: Value, yes: Any, no: Any) -> Any:
            taken, other = (yes, no) if test.x else (no, yes)
            if isinstance(taken, Undefined):
                raise taken
            return branches.chosen(test, taken, None if isinstance(other, Undefined) else other)

        if not isinstance(condition, list):
            return pick(condition, *sides)
        if error := next((side for side in sides if isinstance(side, Undefined)), None):
            error.remedy = "With a list as its condition, both sides of an if need a result for every entry."
            raise error
        return entry_by_entry(pick, condition, *sides)

    @cached_property
    def _is_variance(self) -> bool:
        """Such as a**2 / 3, which software may calculate as (a / 1.732)**2."""
        return (
            self.operation == "/"
            and self.arguments[1].text in ("3", "6", "12", "24")
            and any(each.operation == "**" and each.arguments[1].text == "2" for each in self.parts())
        )

    def _arithmetic(self, *given: Value) -> Value:
        found, last = arithmetic(self.operation, *given), self.arguments[-1]
        if self._is_variance:
            scale, basis = max(found.scale, abs(found.x)), max(found.rests_on, DIVISOR)
            return found._replace(scale=scale, grade=CALCULATED, basis=basis)
        if self.operation not in ("/", "abs") or last.type.kind == "constant":
            return found
        x = given[-1].x
        size = abs(x) / (1 + abs(x)) if math.isfinite(x) else 1.0
        taken, other = ("below", "above") if x < 0 else ("above", "below")
        distances = {f"is {taken} zero": size if self.operation == "/" else 0.0}
        if self.operation == "abs":
            distances[f"is {other} zero"] = missed_by(size)
        goals = last.site.goals("sign" if self.operation == "abs" else "divisor", distances)
        return found._replace(goals=merged([found.goals, goals]))


def constant(x: Any, step: str = "") -> Expression:
    kind = Type("word", words=frozenset([x])) if isinstance(x, str) else Type("constant")
    return Expression("value", (), kind, f'"{x}"' if isinstance(x, str) else f"{x:.15g}", step, Value(x))


def _entry(_: Expression, entries: list[Any], place: Value) -> Any:
    if not 1 <= place.x <= len(entries) or place.x != int(place.x):
        raise Undefined(f"a list of {len(entries)} entries has no entry {place.x:g}; the first is [1]")
    return branches.chosen(place, entries[int(place.x) - 1], None)


def _extreme(expression: Expression, *given: Any) -> Value:
    several = len(given) > 1 and all(isinstance(each, Value) for each in given)
    names = [each.text for each in expression.arguments] if several else []
    return branches.extreme(
        expression.site, 1 if expression.operation == "max" else -1, list(leaves(given)), names
    )


def _joined(expression: Expression, *given: Any) -> Any:
    return entry_by_entry(partial(branches.joined, expression.site, expression.operation), *given)


def _table(expression: Expression, *given: Any) -> Any:
    read = branches.lookup if expression.operation == "lookup" else branches.interpolate
    return read(expression.arguments[0].site, *given)


_FORMS: Mapping[str, Any] = {
    "[": lambda _, *given: list(given),
    "{": lambda expression, *given: dict(zip(expression.detail, given, strict=True)),
    "[]": _entry,
    "call": lambda expression, inputs: functions.call(inputs, *expression.detail),
    "not": lambda _, given: entry_by_entry(lambda each: each._replace(x=not each.x), given),
    "and": _joined,
    "or": _joined,
    "max": _extreme,
    "min": _extreme,
    "lookup": _table,
    "interpolate": _table,
}
