"""Applying conventions: to a case, to an invariant's expectation or to what a fault predicts."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from pytest_metrounc.operations import Inputs, Operation, Values
from pytest_metrounc.operations.conventions import Convention, Recalculation, Restate, listed


@dataclass(frozen=True)
class Version:
    applied: tuple[Convention, ...]
    changes: Values
    """The outputs that differ under these conventions."""

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.applied)

    def undeclared(self, declared: Collection[str]) -> list[Convention]:
        return [each for each in self.applied if each.name not in declared]


@dataclass(frozen=True)
class Statement:
    """Outputs that are stated for some inputs."""

    operation: Operation
    inputs: Inputs
    values: Values
    admits: Callable[[str, Any], bool] = lambda name, standard: False
    """Whether the standard result for an output meets the statement. Only then may a variant replace it."""

    def versions(self, among: Collection[str] | None = None) -> list[Version]:
        """Under each combination of the conventions that change something, the smallest first."""
        found = [Version((), {})]
        for convention in _calculations_first(self.operation.conventions):
            if among is None or convention.name in among:
                found += [
                    Version((*each.applied, convention), {**each.changes, **more})
                    for each in found
                    if (more := self.changes(convention.restate, each.changes))
                ]
        return sorted(found[1:], key=lambda version: len(version.applied))

    def changes(self, restate: Restate, before: Values | None = None) -> Values:
        """What one more step changes, after the changes `before`."""
        before = before or {}
        values = {**self.values, **before}
        try:
            changed = dict(restate(self.operation, self.inputs, values))
            if changed and isinstance(restate, Recalculation):
                standard = self.operation.calculate(self.inputs)
                open_to_it = [name for name in changed if name not in before]
                changed = {
                    name: changed[name] for name in open_to_it if self.admits(name, listed(standard[name]))
                }
        except (ValueError, ArithmeticError, LookupError):  # inputs that the reference refuses
            return {}
        return {name: value for name, value in changed.items() if value != values[name]}


def closest(versions: Sequence[Version], declared: Collection[str]) -> Version | None:
    """The one that needs the fewest further declarations."""
    return min(versions, key=lambda each: len(each.undeclared(declared)), default=None)


def _calculations_first(conventions: Iterable[Convention]) -> list[Convention]:
    """A result is calculated before it is rounded or loses its sign."""
    return sorted(conventions, key=lambda each: not isinstance(each.restate, Recalculation))
