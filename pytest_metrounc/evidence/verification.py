"""Whether a record is as it was written, and whether its verdicts follow from its numbers."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Self

from pytest_metrounc import __version__
from pytest_metrounc.cases.suite import BUNDLED, Suite, read_folders
from pytest_metrounc.checking.results import OUTCOMES
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.checking.verdicts import verdict_of
from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.entries import result_of
from pytest_metrounc.evidence.findings import Findings
from pytest_metrounc.evidence.reading import Opened
from pytest_metrounc.evidence.record import Entry, Record
from pytest_metrounc.evidence.replay import Replay, replay
from pytest_metrounc.files.plain_json import encoded
from pytest_metrounc.files.text import shown
from pytest_metrounc.topics import BUILT_IN

if TYPE_CHECKING:
    from pytest_metrounc.evidence.recalculation import Recalculation


def digest_problems(opened: Opened) -> list[str]:
    if opened.digest == opened.record.digest:
        return []
    return [f"the record states {opened.record.digest}, but its content gives {opened.digest}"]


def verdict_problems(record: Record) -> list[str]:
    problems = [each for entry in record.results for each in _entry_problems(entry)]
    with suppress(ValueError):  # a number compared with text, which is among the problems already
        problems += _run_problems(record)
    return problems


@dataclass(frozen=True)
class Verification:
    """Every check of a record. Each command that takes one relies on the same."""

    digest: list[str]
    verdicts: list[str]
    cases: Replay | None
    methods: "Recalculation | None"

    @classmethod
    def of(cls, opened: Opened, suite: Callable[[], Suite]) -> Self:
        record, methods = opened.record, None
        if record.procedures or any(entry.origin == "procedure" for entry in record.results):
            from pytest_metrounc.evidence.recalculation import recalculate  # imports the reference

            methods = recalculate(record)
        cases = replay(record, suite()) if record.suite.digest else None
        return cls(digest_problems(opened), verdict_problems(record), cases, methods)

    @property
    def sound(self) -> bool:
        further = (each.problems for each in (self.cases, self.methods) if each)
        return not (self.digest or self.verdicts or any(further))

    @property
    def caveat(self) -> str:
        """What could not be confirmed, because another release wrote the record."""
        if self.cases and (not self.cases.same_suite or self.cases.judged_otherwise):
            return "cases or limits that differ from the installed suite's"
        return (
            "limits that differ from this release's" if self.methods and self.methods.judged_otherwise else ""
        )


def _bundled() -> Suite:
    return Suite(read_folders([BUNDLED], BUILT_IN))


def unaltered(opened: Opened, suite: Callable[[], Suite] = _bundled) -> Record:
    """The record, for a command that must not lend its authority to an altered one."""
    if not Verification.of(opened, suite).sound:
        raise UserError(
            "this record was altered after it was written; 'metrounc verify' gives the details. "
            "Use its filed copy.",
            place=shown(opened.path),
        )
    return opened.record


def _entry_problems(entry: Entry) -> Iterator[str]:
    try:
        result = result_of(entry)
    except ValueError:
        yield f"{entry.id}: a number is compared with text"
        return
    for value, comparison in zip(entry.comparisons, result.comparisons, strict=True):
        for name in ("error", "digits", "finding"):
            what = f"{entry.id}: the {name} of {comparison.label}"
            yield from _differs(what, getattr(value, name), encoded(getattr(comparison, name)))
    yield from _differs(f"{entry.id}: the outcome", entry.outcome, result.outcome)
    if result.bound and result.outcome == "deviation" and not result.within(result.bound):
        yield f"{entry.id}: it is stated as a deviation, but its error is beyond the bound"


def _run_problems(record: Record) -> Iterator[str]:
    results, scope = record.results, record.scope
    found = Counter(entry.outcome for entry in results)
    counts = {outcome: found[outcome] for outcome in OUTCOMES}
    findings = Findings(record)
    compared = sum(len(result.findings) for result in findings.results)
    for outcome in OUTCOMES:
        yield from _differs(f"the count of '{outcome}'", record.counts.get(outcome), counts[outcome])
    yield from _differs("the count of planned cases", scope.planned, len(results))
    yield from _differs("the count of cases run", scope.run, len(results) - counts["not run"])
    yield from _differs("the count of compared values", scope.compared, compared)
    verdict = verdict_of(counts, bool(findings.shortfall or record.run.cut_short))
    yield from _differs("the verdict", record.verdict, verdict)
    if record.environment.harness == __version__:
        yield from _unknown_to_this_release(record)
    ids = Counter([*(entry.id for entry in results), *scope.deselected])
    yield from (f"{name}: the case stands {times} times" for name, times in ids.items() if times > 1)
    if not record.suite.digest and any(entry.origin == "bundled" for entry in results):
        yield "the record holds bundled cases, but no digest of their suite"
    for operation in sorted({entry.operation for entry in results} & set(scope.out_of_scope)):
        yield f"{operation} has results, but is listed as out of scope"
    for name in sorted(
        {name for entry in results for name in entry.conventions} - {*record.software.conventions}
    ):
        yield f"results follow the convention {name}, which the software does not declare"


def _unknown_to_this_release(record: Record) -> Iterator[str]:
    profile = PROFILES.get(record.run.profile)
    if profile is None or profile.summary != record.run.profile_summary:
        yield f"there is no profile {record.run.profile} of {record.run.profile_summary}"
    used = {entry.operation for entry in record.results} if record.operations else set()
    for name in sorted(used & BUILT_IN.keys() - record.procedures.keys()):
        stated = record.operations[name].outputs if name in record.operations else []
        if [(x.name, x.kind) for x in stated] != [(x.name, x.kind) for x in BUILT_IN[name].outputs]:
            yield f"the outputs of {name} are not described as they are"


def _differs(what: str, stated: Any, worked_out: Any) -> Iterator[str]:
    if stated != worked_out:
        yield f"{what} is stated as {stated}, but works out as {worked_out}"
