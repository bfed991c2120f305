"""Making a further question of changed inputs, where right software must pass it."""

import zlib
from itertools import zip_longest
from typing import Any

from pytest_metrounc.cases.case import Case, Expected, flattened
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
    if name not in nudged:
        return False
    against = expect.get(operation.output[name].against or "", expect[name])
    values = zip_longest(
        *map(flattened, (expect[name].value, nudged[name], against.value)), fillvalue=((), 0)
    )
    return all(
        (x == y and (x != 0 or operation.output[name].exact or size != 0 or expect[name].scale is not None))
        or (not isinstance(x, bool | str) and abs(x - y) < STEADY * abs(size))
        for (_, x), (_, y), (_, size) in values
    )
