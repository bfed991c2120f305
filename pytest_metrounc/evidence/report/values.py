"""Compared values, as a report shows them."""

import math

from pytest_metrounc.checking.messages import is_exact
from pytest_metrounc.evidence.entries import comparison_of
from pytest_metrounc.evidence.record import Value


def share_of_limit(value: Value) -> float | None:
    """The error over the limit. A verdict, a label and an order have none: they are right or wrong."""
    if value.error is None or value.side:
        return None
    error, limit = abs(float(value.error)), float(value.limit)
    if error == 0:
        return 0.0
    if is_exact(comparison_of(value)):
        return 0.0 if value.finding == "pass" else math.inf
    return error / limit if limit > 0 and math.isfinite(error) else math.inf


def share_text(share: float | None) -> str:
    if share is None:
        return "–"
    if math.isinf(share):
        return "∞"
    return f"{share:.0f}" if 99.5 <= share < 1e6 else f"{share:.{4 if 0.99 < share < 1.1 else 2}g}"


def pair(value: Value) -> tuple[str, str]:
    """Expected and observed, with enough digits to show where they part."""
    digits = 10 if value.finding == "pass" else min(17, max(7, int(value.digits or 0) + 3))
    side = f"{value.side} " if value.side else ""
    return side + figure(value.expected, digits), figure(value.observed, digits)


def figure(number: object, digits: int, sign: str = "") -> str:
    if isinstance(number, bool):
        return str(number).lower()
    return f"{number:{sign}.{digits}g}" if isinstance(number, float) else str(number)
