"""What a fault is, and what it has to work with."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.built_in import BuiltIn
from pytest_metrounc.operations.simulation import simulated

Outputs = dict[str, Any]


class Given:
    """A case as a fault sees it. Each input is an attribute, None where an optional one is absent."""

    def __init__(self, operation: BuiltIn, case: Mapping[str, Any]) -> None:
        """`case` is `Case.as_json()`."""
        self.operation = operation
        self.given: Inputs = case["inputs"]
        self._expect: Mapping[str, Mapping[str, Any]] = case.get("expect", {})

    def __getattr__(self, name: str) -> Any:
        if name not in self.operation.input:
            raise AttributeError(name)
        return self.given.get(name)

    def array(self, name: str) -> Any:
        return np.asarray(self.given[name], dtype=float)

    @cached_property
    def right(self) -> Outputs:
        """The true outputs. Where they are slow to calculate, a case that states them all is believed."""
        stated = {name: each["value"] for name, each in self._expect.items() if "value" in each}
        if self.operation.standard_errors and len(stated) == len(self.operation.outputs):
            noise = {name: each.get("standard_error", 0.0) for name, each in self._expect.items()}
            return stated | {"standard_errors": noise}
        return self._calculated(self.given)

    def recalculated(self, **changes: Any) -> Outputs:
        """The right calculation on changed inputs. None takes an input away."""
        inputs = {name: value for name, value in {**self.given, **changes}.items() if value is not None}
        return self.right if inputs == self.given else self._calculated(inputs)

    def with_outputs(self, **changes: Any) -> Outputs:
        """The true outputs, with some replaced."""
        return self.right | changes

    def times(self, factor: float, *names: str) -> Outputs:
        """The true outputs, with some of them, by default the main one, multiplied."""
        chosen = [name for name in names or (self.operation.outputs[0].name,) if name in self.right]
        return self.right | {name: np.multiply(self.right[name], factor) for name in chosen}

    def _calculated(self, inputs: Inputs) -> Outputs:
        if self.operation.standard_errors:
            return _remembered(self.operation, json.dumps(inputs))
        return _true_outputs(self.operation, inputs)


@lru_cache(maxsize=4096)
def _remembered(operation: BuiltIn, inputs: str) -> Outputs:
    """For the slow operations."""
    return _true_outputs(operation, json.loads(inputs))


def _true_outputs(operation: BuiltIn, inputs: Inputs) -> Outputs:
    if operation.simulated:
        return simulated(operation, inputs)
    outputs = operation.calculate(inputs)
    return {name: outputs[name] for name in operation.output if outputs[name] is not None}


@dataclass(frozen=True)
class Mistake:
    """One way to go wrong, which several operations may share."""

    name: str
    cause: str
    """Continues the words "Likely cause:", without a full stop."""
    remedy: str
    calculate: Callable[[Given], Outputs]
    accepts_invalid: bool = False
    """Whether it is right for all valid input, and only fails to refuse."""


@dataclass(frozen=True)
class Fault:
    """A mistake in one operation. Its id is permanent."""

    operation: str
    mistake: Mistake

    @property
    def id(self) -> str:
        return f"{self.operation}/{self.mistake.name}"

    def answer(self, given: Given) -> Outputs | None:
        """Plain values, or None where the mistake leads to something that cannot be calculated.

        A simulated answer also holds `standard_errors`, by output.
        """
        try:
            with np.errstate(all="ignore"):
                outputs = self.mistake.calculate(given)
        except (ValueError, ArithmeticError, LookupError, TypeError):  # a case may hold invalid input
            return None
        return {name: np.asarray(value).tolist() for name, value in outputs.items() if value is not None}


def faults(operations: str, *mistakes: Mistake) -> tuple[Fault, ...]:
    """Each mistake in each of the operations, whose names are separated by spaces."""
    return tuple(Fault(name, mistake) for name in operations.split() for mistake in mistakes)
