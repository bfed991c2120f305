"""Making a further question of changed inputs, where right software must pass it."""

import zlib
from typing import Any

from pytest_metrounc.cases.case import Case, Expected, entry, flattened, shape
from pytest_metrounc.checking.tolerances import size_of
from pytest_metrounc.diagnosis.points import true_outputs
from pytest_metrounc.generation.expectation import REFERENCE
from pytest_metrounc.generation.fairness import fair_expectation
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.operations.recipe import Rejected
from pytest_metrounc.topics import recipe_of

_NUDGE, STEADY = 1e-12, 1e-7
"""Inputs are fair if moving each by the first part of itself moves no output by the second."""


def fair_case(operation: Operation, inputs: Inputs) -> Case | None:
    """None unless any right calculation in double precision must pass."""
    try:
        expect = fair_expectation(operation, inputs)
    except (Rejected, ValueError, ArithmeticError, LookupError, TypeError):
        return None
    expect = {
        name: each for name, each in expect.items() if name not in recipe_of(operation.name).interpreted
    }
    for sign in (1, -1):
        nudged = true_outputs(operation, _nudged(inputs, sign * _NUDGE))
        if not all(_steady(operation, name, expect, nudged) for name in expect):
            return None
    return Case(f"diagnosis/{operation.name}", operation, inputs, expect, REFERENCE, origin="generated")


def _nudged(value: Any, part: float) -> Any:
    """Equal numbers stay equal, and whole numbers stay whole."""
    if isinstance(value, dict):
        return {key: _nudged(each, part) for key, each in value.items()}
    if isinstance(value, list):
        return [_nudged(each, part) for each in value]
    if isinstance(value, float) and value % 1 > 0:
        return value * (1 + part * (zlib.crc32(repr(value).encode()) / 2**31 - 1))
    return value


def _steady(operation: Operation, name: str, expect: dict[str, Expected], nudged: dict[str, Any]) -> bool:
    output, expected = operation.output[name], expect[name]
    if name not in nudged or shape(nudged[name]) != shape(expected.value):
        return False
    if output.exact or output.kind == "rounded":
        return bool(nudged[name] == expected.value)
    against = expect[output.against].value if output.against and output.against in expect else None
    for index, value in flattened(expected.value):
        uncertainty = entry(against, index) if isinstance(against, list) else against
        size, moved = size_of(output, value, expected.scale, uncertainty)[0], entry(nudged[name], index)
        if not size or not (moved == value or abs(moved - value) < STEADY * size):
            return False
    return True
