"""Expressions that take the place of a macro's functions."""

from collections.abc import Iterable, Sequence
from typing import Any

from pytest_metrounc.reference._expression import evaluate_model


def check(value: str, arguments: Sequence[str]) -> None:
    """Raises ValueError."""
    evaluated(value, arguments, [1.0] * len(arguments))


def evaluated(value: str, arguments: Sequence[str], given: Iterable[Any]) -> Any:
    return evaluate_model(value, dict(zip(arguments, given, strict=True)))
