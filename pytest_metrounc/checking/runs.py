"""A whole run of one implementation: what was planned, what came back, and the verdict."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, Protocol, Self

from pytest_metrounc.checking.results import OUTCOMES, Outcome, Result

if TYPE_CHECKING:
    from pytest_metrounc.evidence.record import Workbook
    from pytest_metrounc.procedures.review import Review

Verdict = Literal["pass", "fail", "incomplete"]


@dataclass(frozen=True)
class Plan:
    """What is known of one implementation once the cases are collected. It holds built-in types only."""

    name: str
    version: str
    kind: str
    spec: str
    conventions: tuple[str, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    files: dict[str, str]
    """The SHA-256 of each of the implementation's files, taken before any case ran."""
    out_of_scope: tuple[str, ...]
    """The operations that it does not offer."""
    planned: dict[str, str] = field(default_factory=dict)
    """The operation of each case that is to run, by id."""
    deselected: tuple[str, ...] = ()
    """Cases that it could have run, but that a selection, a pytest option or its answer sheet left out."""
    strict_left_out: int = 0
    """The cases of invalid or extreme input, which only the strict profile runs."""
    reports: dict[str, tuple[str, ...]] = field(default_factory=dict)
    """What reaches the certificate, for each procedure that it offers."""


@dataclass(frozen=True)
class Scope:
    """The cases of a session and the plan of each implementation."""

    plans: tuple[Plan, ...]
    suite_digest: str = ""
    """Empty where the bundled cases were left out."""
    bundled_cases: int = 0
    own_cases: int = 0
    files: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of the user's case files, of the data that they read and of the deviations file."""
    sources: dict[str, list[str]] = field(default_factory=dict)
    """Citation and DOI, by short name."""

    def packed(self) -> dict[str, Any]:
        """Built-in types only, for the way from an xdist worker."""
        return vars(self) | {"plans": [vars(plan) for plan in self.plans]}

    @classmethod
    def unpacked(cls, packed: dict[str, Any]) -> Self:
        arguments: dict[str, Any] = packed | {"plans": tuple(Plan(**plan) for plan in packed["plans"])}
        return cls(**arguments)


@dataclass(frozen=True)
class Run:
    plan: Plan
    reported: Mapping[str, Result]
    cut_short: str = ""
    """Why the session ended early, if it did."""
    causes: Mapping[str, str] = field(default_factory=dict)
    """For an operation with failures, a sentence on their likely cause or their pattern, if one was found."""
    reviews: "Mapping[str, Review]" = field(default_factory=dict)
    """For each procedure that it offers."""
    workbook: "Workbook | None" = None

    @cached_property
    def results(self) -> Sequence[Result]:
        """One for each planned case, by id. A case that never reported was not run."""
        why = self.cut_short or "pytest reported no result for it"
        return [
            self.reported.get(name)
            or Result(self.plan.name, {"id": name, "operation": operation}, "not run", origin="", message=why)
            for name, operation in sorted(self.plan.planned.items())
        ]

    def of(self, operation: str) -> list[Result]:
        return [result for result in self.results if result.operation == operation]

    @cached_property
    def by_operation(self) -> Mapping[str, Counter[Outcome]]:
        counts: dict[str, Counter[Outcome]] = {}
        for result in self.results:
            counts.setdefault(result.operation, Counter())[result.outcome] += 1
        return dict(sorted(counts.items()))

    @cached_property
    def counts(self) -> dict[Outcome, int]:
        return {outcome: sum(each[outcome] for each in self.by_operation.values()) for outcome in OUTCOMES}

    @cached_property
    def compared(self) -> int:
        return sum(len(result.comparisons) for result in self.results)

    @cached_property
    def shortfall(self) -> str:
        return shortfall_of(self.results, self.plan.reports)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.counts, bool(self.shortfall or self.cut_short))


class Judged(Protocol):
    """A result, in a run or in a record."""

    @property
    def operation(self) -> str: ...
    @property
    def origin(self) -> str | None: ...
    @property
    def outcome(self) -> Outcome: ...
    @property
    def comparisons(self) -> Sequence[Any]: ...


def shortfall_of(results: Sequence[Judged], reports: Mapping[str, Sequence[str]]) -> str:
    """Why too little was compared for a pass, if so."""
    values: Counter[str | None] = Counter()
    for result in results:
        values[result.origin] += len(result.comparisons)
    if not values.total():
        return "No value was compared."
    if values.total() == values["invariant"]:
        return "Only invariants were checked, which compare the software with itself."
    if "generated" in values and not values["generated"]:  # as a table of the published answers would
        return "No generated case was answered."
    lacking = (_not_compared(name, needed, results) for name, needed in reports.items())
    return " ".join(filter(None, lacking))


def _not_compared(procedure: str, reports: Sequence[str], results: Sequence[Judged]) -> str:
    """The ranges say what the laboratory can meet, so each drawn case needs all that is reported."""
    own = [each for each in results if each.operation == procedure and each.outcome != "not run"]
    drawn = [each for each in own if each.origin != "user" and each.outcome in ("pass", "unsupported")]
    for name in reports if own else ():
        if not any(value.output == name for each in own for value in each.comparisons):
            return f"{name} of {procedure} reaches the certificate, but was never compared."
        if without := sum(all(value.output != name for value in each.comparisons) for each in drawn):
            return (
                f"{name} of {procedure} reaches the certificate, but was not compared in {without} of "
                "its cases."
            )
    return ""


def verdict_of(counts: Mapping[Outcome, int], lacking: bool) -> Verdict:
    """A pass means that every planned case ran, and that the run was neither cut short nor too thin."""
    if counts["fail"] or counts["error"]:
        return "fail"
    return "incomplete" if counts["not run"] or lacking else "pass"
