"""A result as the record stores it, and back again."""

from typing import Any

from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.evidence.record import Entry, Value
from pytest_metrounc.files.plain_json import encoded


def stored_case(case: Any) -> dict[str, Any]:
    """All that a case holds, but for its id and operation, which stand beside it."""
    return {key: encoded(value) for key, value in case.items() if key not in ("id", "operation")}


def stored(result: Result) -> dict[str, Any]:
    return {
        "id": result.id,
        "operation": result.operation,
        "outcome": result.outcome,
        "origin": result.origin or None,
        "source": result.source,
        "where": result.where,
        "case": stored_case(result.case),
        "status": result.status,
        "comparisons": [_stored_value(each) for each in result.comparisons],
        "not_checked": list(result.not_checked),
        "trials": result.trials,
        "conventions": list(result.conventions),
        "deviation": result.deviation,
        "message": result.message,
        "detail": result.detail,
        "hints": list(result.hints),
        "bound": result.bound and dict(result.bound),
        "tags": list(result.tags),
    }


def _stored_value(comparison: Comparison) -> dict[str, Any]:
    return {name: encoded(getattr(comparison, name)) for name in Value.__match_args__}


def result_of(entry: Entry) -> Result:
    """Only the facts are taken over, so errors, digits, findings and the outcome are worked out afresh."""
    return Result(
        "",
        {**entry.case, "id": entry.id, "operation": entry.operation},
        entry.status,
        source=entry.source,
        where=entry.where,
        origin=entry.origin or "",
        comparisons=tuple(map(comparison_of, entry.comparisons)),
        not_checked=tuple(entry.not_checked),
        message=entry.message,
        trials=entry.trials,
        conventions=tuple(entry.conventions),
        deviation=entry.deviation,
        bound={str(kind): amount for kind, amount in entry.bound.items()} if entry.bound else None,
        tags=tuple(entry.tags),
        detail=entry.detail,
        hints=tuple(entry.hints),
    )


def comparison_of(value: Value) -> Comparison:
    """Raises ValueError where a number is compared with text."""
    pair: list[Any] = [value.expected, value.observed]
    if value.error is not None or not isinstance(value.expected, bool | str):
        pair = [float(each) if isinstance(each, bool | str) else each for each in pair]
    limit, half_unit = float(value.limit), float(value.half_unit)
    size = None if value.size is None else float(value.size)
    return Comparison(
        value.output, tuple(value.index), pair[0], pair[1], limit, value.reason, half_unit, value.side, size
    )
