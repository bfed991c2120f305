"""Conventions: legitimate differences, which an implementation must declare by name."""

from collections.abc import Callable
from dataclasses import dataclass

from pytest_metrounc.operations.contract import Inputs, Operation, Values

Restate = Callable[[Operation, Inputs, Values], Values]
"""From a case's inputs and expected values, the values that the convention changes."""


@dataclass(frozen=True)
class Convention:
    """A convention as one operation has it. Several operations may share its name."""

    name: str
    doc: str
    restate: Restate


def with_output(output: str, change: Callable[[float], float]) -> Restate:
    return lambda _, __, values: {output: change(values[output])} if output in values else {}


def with_inputs(change: Callable[[Inputs], Inputs]) -> Restate:
    return recalculated(lambda operation, inputs: operation.calculate(change(inputs)))


def recalculated(variant: Callable[[Operation, Inputs], Values]) -> Restate:
    """For a convention that changes the calculation itself.

    The reference implementation supplies the variant, but only for outputs where the variant matters and
    the case expects the standard result. A case that expects anything else keeps its own figure.
    """

    def restate(operation: Operation, inputs: Inputs, values: Values) -> Values:
        import numpy as np

        standard, varied = operation.calculate(inputs), variant(operation, inputs)
        return {
            name: np.asarray(varied[name]).tolist()
            for name, value in values.items()
            if varied[name] != standard[name]
            and np.shape(value) == np.shape(standard[name])
            and np.allclose(value, standard[name], rtol=0, atol=0.005)
        }

    return restate
