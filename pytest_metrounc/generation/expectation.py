"""Expected values from the reference implementation."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from pytest_metrounc import __version__
from pytest_metrounc.cases.case import Expected, Range, Source
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.built_in import BuiltIn
from pytest_metrounc.operations.conventions import listed
from pytest_metrounc.topics import recipe_of

__all__ = ["REFERENCE", "expected_of", "from_reference", "listed", "with_variants"]

REFERENCE = Source(
    f"Expected values from the reference implementation of pytest-metrounc {__version__}",
    "expected values from the reference implementation",
)
_TRIALS = 1_000_000


@own_arithmetic()
def from_reference(operation: BuiltIn, inputs: Inputs) -> dict[str, Expected]:
    """For any valid inputs. Where the reference simulates, each value states its standard error."""
    if not operation.simulated or operation.standard_errors is None:
        return with_variants(operation, inputs, expected_of(operation, operation.calculate(inputs), {}))
    values = operation.calculate({**inputs, "trials": _TRIALS})
    return expected_of(operation, values, operation.standard_errors(inputs, _TRIALS))


def expected_of(
    operation: Operation, values: Mapping[str, Any], standard_errors: Mapping[str, float]
) -> dict[str, Expected]:
    """An uncertainty that is truly zero is judged on the scale of the largest beside it."""
    given = {name: listed(values[name]) for name in operation.output if values.get(name) is not None}
    uncertainties = {
        name: value
        for name, value in given.items()
        if operation.output[name].kind == "uncertainty" and not operation.output[name].rank
    }
    scale = max(uncertainties.values(), default=None) or None
    return {
        name: Expected(
            value,
            scale=scale if uncertainties.get(name) == 0 else None,
            standard_error=float(standard_errors.get(name, 0.0)),
        )
        for name, value in given.items()
    }


def with_variants(operation: Operation, inputs: Inputs, expect: dict[str, Expected]) -> dict[str, Expected]:
    """Each output with the range of its variants. An exact one on which they differ is left out."""
    if (variants := recipe_of(operation.name).variants) is None:
        return expect
    others, ranged = list(variants.calculate(inputs)), {}
    for name, expected in expect.items():
        values = [listed(each[name]) for each in others if name in each]
        if all(value == expected.value for value in values):
            ranged[name] = expected
        elif not operation.output[name].exact and operation.output[name].kind != "rounded":
            ranged[name] = replace(expected, range=Range.over([expected.value, *values], variants.reason))
    return ranged
