"""A whole run of one implementation: what was planned, what came back, and the verdict."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from pytest_metrounc.checking.results import OUTCOMES, Outcome, Result
from pytest_metrounc.checking.verdicts import Verdict, shortfall_of, verdict_of
from pytest_metrounc.operations import Operations
from pytest_metrounc.topics import BUILT_IN

if TYPE_CHECKING:
    from pytest_metrounc.evidence.record import Workbook
    from pytest_metrounc.procedures.review import Review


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
    operations: Operations = field(default_factory=lambda: BUILT_IN)
    """All that were registered, whether it offers them or not."""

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
        return sum(len(result.findings) for result in self.results)

    @cached_property
    def shortfall(self) -> str:
        return shortfall_of(self.results, self.plan.reports, self.operations)

    @property
    def verdict(self) -> Verdict:
        return verdict_of(self.counts, bool(self.shortfall or self.cut_short))
