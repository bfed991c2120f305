"""Invariants: how an answer must change with its question. They need no expected value."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from pytest_metrounc.files.numbers import DECIMALS
from pytest_metrounc.operations.contract import Inputs

UNIT_FACTOR = 25.4
_IN_THE_UNIT = ("value", "u", "half_width", "d")


@dataclass(frozen=True)
class Relation:
    """The second answer is factor·first + shift, or else lies on one side of the first."""

    factor: float = 1
    shift: float = 0
    side: Literal["", "above", "below"] = ""

    def of(self, first: Any) -> Any:
        """Numbers are taken as the decimals that they print as, so the step adds no error of its own."""
        if isinstance(first, list):
            return [self.of(entry) for entry in first]
        if isinstance(first, dict):
            return {key: self.of(entry) if key in _IN_THE_UNIT else entry for key, entry in first.items()}
        if (self.factor, self.shift) == (1, 0):
            return first
        return float(
            DECIMALS.fma(Decimal(repr(first)), Decimal(repr(self.factor)), Decimal(repr(self.shift)))
        )


@dataclass(frozen=True)
class Invariant:
    name: str
    statement: str
    """What was done to the first question to make the second."""
    change: Callable[[Inputs], Inputs]
    """Gives the inputs that differ in the second question."""
    outputs: Mapping[str, Relation | None] = field(default_factory=dict)
    """None where nothing can be said."""
    others: Relation | None = Relation()
    reverses: bool = False
    """Whether the lists and tables of the second answer run backwards."""

    def relation(self, output: str) -> Relation | None:
        return self.outputs.get(output, self.others)


@dataclass(frozen=True)
class Dimensions:
    """The names, with spaces between them, of what carries the measurand's unit."""

    inputs: str
    outputs: str = ""
    squares: str = ""
    """Inputs in the square of the unit."""
    factor: float = UNIT_FACTOR
    """The change of unit that the invariant makes."""

    @property
    def invariant(self) -> Invariant:
        return Invariant(
            "unit",
            f"the unit is changed by a factor of {self.factor}",
            lambda given: self.rescaled(given, self.factor),
            dict.fromkeys(self.outputs.split(), Relation(self.factor)),
        )

    def rescaled(self, inputs: Inputs, factor: float) -> Inputs:
        step = Relation(factor)
        squares = {name: step.of(value) for name, value in related(inputs, self.squares, step).items()}
        return {**inputs, **related(inputs, self.inputs, step), **squares}


def backwards(value: Any) -> Any:
    """A list or table in the opposite order, along every axis."""
    return [backwards(entry) for entry in reversed(value)] if isinstance(value, list) else value


def related(inputs: Inputs, names: str, relation: Relation) -> Inputs:
    return {name: relation.of(inputs[name]) for name in names.split() if name in inputs}
