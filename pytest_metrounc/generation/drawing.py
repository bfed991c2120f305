"""From a pending case to its inputs and their true outputs, the same in every process."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from random import Random
from typing import TypeVar

from pytest_metrounc.cases.case import Case, Expected
from pytest_metrounc.generation.fairness import fair_expectation
from pytest_metrounc.generation.pending_cases import PendingCase
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.invariants import Invariant
from pytest_metrounc.operations.recipe import Choices, Rejected, require
from pytest_metrounc.topics import BUILT_IN, recipe_of

_T = TypeVar("_T")
_ATTEMPTS = 1000
_UNITS = (1, 10, 0.1, 100, 0.01, 0.001, 1000, 1e-6, 1e-9, 1e6, 1, 1)


@own_arithmetic()
def fair_inputs(operation: Operation, choices: Choices) -> tuple[Inputs, dict[str, Expected]]:
    """Raises Rejected."""
    dimensions = BUILT_IN[operation.name].dimensions
    unit = choices.pick(_UNITS) if dimensions else 1
    inputs = recipe_of(operation.name).draw(choices)
    inputs = _ordered(operation, dimensions.rescaled(inputs, unit) if dimensions else inputs)
    return inputs, fair_expectation(operation, inputs)


def case_from(pending: PendingCase, choices: Choices) -> Case:
    """Raises Rejected."""
    inputs, expect = fair_inputs(pending.operation, choices)
    settled = {
        name: each
        for name, each in expect.items()
        if name not in recipe_of(pending.operation.name).interpreted
    }
    return _case(pending, inputs, settled)


def draw_case(pending: PendingCase) -> tuple[Case, list[int]]:
    """The case, and the choices that give it."""
    return _first_fair(pending, lambda choices: (case_from(pending, choices), choices.made))


@own_arithmetic()
def draw_pair(pending: PendingCase, invariant: Invariant) -> tuple[Case, Case]:
    """An invariant's two questions. Their true outputs serve only to size the limits."""
    operation = pending.operation

    def pair(choices: Choices) -> tuple[Case, Case]:
        inputs = _ordered(operation, recipe_of(operation.name).draw(choices))
        changed = {**inputs, **invariant.change(inputs)}
        require(repr(changed) != repr(inputs))  # unlike ==, this sees the order of a mapping
        first, second = (
            _case(pending, each, fair_expectation(operation, each)) for each in (inputs, changed)
        )
        for name, relation in invariant.outputs.items():
            if relation and relation.side:
                before, after = first.expect[name].value, second.expect[name].value
                require((after - before) * (1 if relation.side == "above" else -1) > 0.03 * abs(before))
        return first, second

    return _first_fair(pending, pair)


def _first_fair(pending: PendingCase, make: Callable[[Choices], _T]) -> _T:
    """Python keeps random() the same from release to release, for a text seed too."""
    uniform = Random(pending.id).random
    for _ in range(_ATTEMPTS):
        with suppress(Rejected):
            return make(Choices(lambda bound: int(uniform() * bound), [0 if pending.plain else 1]))
    raise RuntimeError(f"no fair inputs were found for {pending.id}")


def _ordered(operation: Operation, inputs: Inputs) -> Inputs:
    return {name: inputs[name] for name in operation.input if name in inputs}


def _case(pending: PendingCase, inputs: Inputs, expect: Mapping[str, Expected]) -> Case:
    return Case(pending.id, pending.operation, inputs, expect, pending.source, origin=pending.origin)
