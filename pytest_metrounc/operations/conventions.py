"""Conventions: legitimate differences, which an implementation must declare by name."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from pytest_metrounc.operations.contract import Inputs, Operation, Values

Restate = Callable[[Operation, Inputs, Values], Values]
"""From a case's inputs and expected values, the values that the convention changes."""


@dataclass(frozen=True)
class Convention:
    """A convention as one operation has it. Several operations may share its name."""

    name: str
    doc: str
    restate: Restate


@dataclass(frozen=True)
class OtherMethod:
    """A legitimate method that is not this operation. Its answers fail, with a pointer to the right one."""

    advice: str
    restate: Restate


def with_output(output: str, change: Callable[[float], float]) -> Restate:
    return lambda _, __, values: {output: change(values[output])} if output in values else {}


def with_inputs(change: Callable[[Inputs], Inputs]) -> Restate:
    return Recalculation(lambda operation, inputs: operation.calculate(change(inputs)))


@dataclass(frozen=True)
class Recalculation:
    """For a convention that changes the calculation itself.

    The variant is used only for outputs where it matters and the case expects the standard result. A case
    that expects anything else keeps its own figure.
    """

    variant: Callable[[Operation, Inputs], Values]

    def __call__(self, operation: Operation, inputs: Inputs, values: Values) -> Values:
        standard, varied = operation.calculate(inputs), self.variant(operation, inputs)
        differing = (name for name in values if varied.get(name) is not None)
        return {name: listed(varied[name]) for name in differing if varied[name] != standard[name]}


def listed(value: Any) -> Any:
    """Tuples and NumPy's types as lists and Python's own numbers."""
    value = value.tolist() if hasattr(value, "tolist") else value
    return [listed(entry) for entry in value] if isinstance(value, list | tuple) else value
