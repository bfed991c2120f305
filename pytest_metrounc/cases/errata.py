"""Every printed figure that differs from the true value."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pytest_metrounc.cases.case import Case, agrees, flattened


@dataclass(frozen=True)
class Discrepancy:
    case: Case
    output: str
    printed: str
    value: str
    kind: str
    reason: str


def discrepancies(cases: Iterable[Case]) -> Iterator[Discrepancy]:
    """One for each output. Of a list or table, only the entries that differ are given."""
    for case in cases:
        for name, expected in case.expect.items():
            if expected.discrepancy:
                pairs = zip(flattened(expected.value), flattened(expected.printed), strict=True)
                differing = [(true, figure) for (_, true), (_, figure) in pairs if not agrees(true, figure)]
                printed = ", ".join(str(figure).lower() for _, figure in differing)
                value = ", ".join(_beyond(true, figure) for true, figure in differing)
                yield Discrepancy(
                    case, name, printed, value, expected.discrepancy.replace("_", " "), expected.explanation
                )


def _beyond(value: Any, printed: Any) -> str:
    """The value, to two more digits than were printed."""
    if not isinstance(printed, Decimal):
        return str(value).lower()
    return f"{value:.{max(5, len(printed.as_tuple().digits) + 2)}g}"
