"""What follows from a record: its results, its titles and its verdict by today's rules."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from pytest_metrounc.cases.case import entry
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.checking.tolerances import size_of
from pytest_metrounc.checking.verdicts import nothing_true, shortfall_of, verdict_of
from pytest_metrounc.evidence.entries import result_of
from pytest_metrounc.evidence.record import Record
from pytest_metrounc.evidence.titles import Titles
from pytest_metrounc.topics import BUILT_IN


@dataclass(frozen=True)
class Findings:
    record: Record

    @cached_property
    def results(self) -> list[Result]:
        """With the outcomes that the record states."""
        return [result_of(each) for each in self.record.results]

    @cached_property
    def sized(self) -> list[Result]:
        """The same with the sizes that format 1 did not keep, so as today's rules see them."""
        if self.record.format > 1:
            return self.results
        return [
            replace(each, comparisons=tuple(_with_size(value, each) for value in each.comparisons))
            for each in self.results
        ]

    @cached_property
    def titles(self) -> Titles:
        record = self.record
        if record.operations:
            return Titles(record.operations)
        names = [*record.scope.out_of_scope, *dict.fromkeys(each.operation for each in record.results)]
        return Titles.installed(name for name in names if name not in record.procedures)

    @property
    def reports(self) -> dict[str, list[str]]:
        return {name: each.reports for name, each in self.record.procedures.items()}

    @cached_property
    def shortfall(self) -> str:
        """By the rules under which the record was written."""
        return nothing_true(self.results) if self.record.format == 1 else self._shortfall_today

    @cached_property
    def remark(self) -> str:
        """Where today's rules would not give the record's pass."""
        if self.record.format > 1 or self.record.verdict != "pass":
            return ""
        today = verdict_of(Counter(each.outcome for each in self.sized), bool(self._shortfall_today))
        if today == "pass":
            return ""
        return (
            f"Release {self.record.environment.harness} gave this pass. By today's rules the run would be "
            f"{today.upper()}. {self._shortfall_today}"
        )

    @cached_property
    def _shortfall_today(self) -> str:
        return shortfall_of(self.sized, self.reports, self.titles.described)


def _with_size(value: Comparison, result: Result) -> Comparison:
    """It stays unknown for a hook's operation, and for an estimate whose uncertainty the case lacks."""
    with suppress(LookupError, TypeError, ValueError, AttributeError):
        output, expect = BUILT_IN[result.operation].output[value.output], result.case["expect"]
        scale, uncertainty = expect[value.output].get("scale"), None
        if output.against and scale is None:
            stated = expect[output.against]
            uncertainty = float(entry(stated.get("value", stated.get("printed")), value.index)) or None
        if value.numeric and result.origin != "invariant":
            return replace(value, size=float(size_of(output, value.expected, scale, uncertainty)[0]))
    return value
