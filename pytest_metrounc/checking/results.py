"""The result of one case, and the rules that lead from its numbers to its outcome."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any, Literal, Self

from pytest_metrounc.adapters.interface import Status
from pytest_metrounc.files.numbers import difference

Outcome = Literal["pass", "fail", "error", "unsupported", "deviation", "not run"]
OUTCOMES: tuple[Outcome, ...] = ("pass", "fail", "error", "unsupported", "deviation", "not run")
Finding = Literal["pass", "fail", "undecided"]


@dataclass(frozen=True, slots=True)
class Comparison:
    """One number, verdict or label against what was expected."""

    output: str
    index: tuple[int, ...]
    """Its place in a list or table, counted from 0."""
    expected: Any
    observed: Any
    limit: float
    reason: str
    half_unit: float = 0.0
    """Of the last digit, for a typed answer."""
    side: Literal["", "above", "below"] = ""
    """Where only the order matters: the answer must lie on this side, by more than the limit."""
    size: float | None = None
    """What the error is a part of: the value, an estimate's uncertainty or a scale. None if not known."""

    @property
    def label(self) -> str:
        return self.output + (f"[{', '.join(str(place + 1) for place in self.index)}]" if self.index else "")

    @property
    def numeric(self) -> bool:
        return not isinstance(self.expected, bool | str)

    @property
    def error(self) -> float | None:
        return difference(self.observed, self.expected) if self.numeric else None

    @property
    def digits(self) -> float | None:
        """The number of correct significant digits, from 0 to 17. A true zero has none to count."""
        error = self.error
        if error is None or self.expected == 0 or self.side:
            return None
        if error == 0:
            return 17.0
        if not math.isfinite(error):
            return 0.0
        return round(min(17.0, max(0.0, math.log10(abs(self.expected)) - math.log10(abs(error)))), 1)

    @property
    def counts(self) -> bool:
        """A pass shows nothing if the limit is so wide that zero would pass too.

        An estimate near zero still counts while its limit is less than its uncertainty.
        """
        if self.size is None or not self.numeric or self.side:
            return True
        return not 0 < max(abs(self.expected), self.size) <= self.limit or self.finding != "pass"

    def share(self, amount: float) -> float:
        """An error or a limit as a fraction of the size. It is infinite where there is no size."""
        size = abs(self.expected) if self.size is None else self.size
        if not amount:
            return 0.0
        return abs(amount) / size if 0 < size < math.inf and math.isfinite(amount) else math.inf

    @property
    def finding(self) -> Finding:
        """NaN never passes. Nor does a typed answer whose digits are too few to tell."""
        error = self.error
        if error is None:
            return "pass" if self.observed == self.expected else "fail"
        if self.side:
            return "pass" if (error if self.side == "above" else -error) > self.limit else "fail"
        if abs(error) <= self.limit and self.half_unit <= self.limit:
            return "pass"
        return "undecided" if self.half_unit and abs(error) < self.limit + self.half_unit else "fail"


@dataclass(frozen=True, slots=True)
class Result:
    implementation: str
    case: Mapping[str, Any]
    """`Case.as_json()`. For a case that never reported, only its id and operation."""
    status: Status
    source: str = ""
    """The short name of the case's source."""
    where: str = ""
    origin: str = "bundled"
    comparisons: tuple[Comparison, ...] = ()
    not_checked: tuple[str, ...] = ()
    """Expected outputs that the implementation left out."""
    message: str = ""
    detail: str = ""
    hints: tuple[str, ...] = ()
    trials: int | None = None
    conventions: tuple[str, ...] = ()
    """The declared conventions that the expected values follow."""
    deviation: str = ""
    """The reason, if the case is an accepted deviation."""
    bound: Mapping[str, float] | None = None
    """The largest error that the deviation accepts, if it states one: {"abs": x} or {"rel": x}."""
    tags: tuple[str, ...] = ()
    wrong_places: tuple[str, ...] = ()
    """In a workbook, the places that did not pass."""
    wrong_cell: tuple[Any, ...] = ()
    """The sheet, row and column at which the first of them goes wrong, if that is known."""

    @property
    def id(self) -> str:
        return str(self.case["id"])

    @property
    def operation(self) -> str:
        return str(self.case["operation"])

    @property
    def outcome(self) -> Outcome:
        return outcome_of(self.status, "refuse" in self.case, self.findings, bool(self.deviation))

    @property
    def findings(self) -> list[Finding]:
        return [each.finding for each in self.comparisons if each.counts]

    @property
    def wrong(self) -> list[Comparison]:
        return [each for each in self.comparisons if each.finding != "pass"]

    @property
    def checked(self) -> bool:
        return self.outcome not in ("unsupported", "not run")

    def within(self, bound: Mapping[str, float]) -> bool:
        """A crash, a wrong label and a NaN have no size, so no bound covers them."""
        return bool(self.wrong) and all(
            each.error is not None
            and abs(each.error) <= bound.get("abs", math.inf)
            and each.share(each.error) <= bound.get("rel", math.inf)
            for each in self.wrong
        )

    def packed(self) -> dict[str, Any]:
        """Built-in types only, for the way from an xdist worker."""
        comparisons = [[getattr(each, name) for name in _COMPARISON_FIELDS] for each in self.comparisons]
        return {name: getattr(self, name) for name in _RESULT_FIELDS} | {"comparisons": comparisons}

    @classmethod
    def unpacked(cls, packed: dict[str, Any]) -> Self:
        comparisons = tuple(Comparison(*each) for each in packed["comparisons"])
        arguments: dict[str, Any] = packed | {"comparisons": comparisons}
        return cls(**arguments)


_COMPARISON_FIELDS = [each.name for each in fields(Comparison)]
_RESULT_FIELDS = [each.name for each in fields(Result)]


def all_pass(comparisons: Sequence[Comparison]) -> bool:
    return all(comparison.finding == "pass" for comparison in comparisons)


def outcome_of(status: Status, refuse: bool, findings: Sequence[Finding], deviation: bool) -> Outcome:
    """An accepted deviation that passes fails the run: the list of deviations must stay true."""
    outcome = _undeviated(status, refuse, findings)
    if deviation and outcome in ("pass", "fail", "error"):
        return "fail" if outcome == "pass" else "deviation"
    return outcome


def _undeviated(status: Status, refuse: bool, findings: Sequence[Finding]) -> Outcome:
    if status == "refused":
        return "pass" if refuse else "error"
    if status != "answered":
        return status
    if refuse or "fail" in findings:
        return "fail"
    if "undecided" in findings:
        return "error"
    return "pass" if findings else "unsupported"
