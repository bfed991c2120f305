"""A record against the installed suite: the stored answers are put to the suite's own cases again."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from pytest_metrounc import __version__
from pytest_metrounc.adapters.answers import MIN_TRIALS, answered
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.suite import Suite
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.checking.tolerances import PROFILES, Profile
from pytest_metrounc.evidence.entries import result_of, stored_case
from pytest_metrounc.evidence.record import Entry, Record

# Limits, and expected values under a convention, are calculated, and another machine may round differently.
_ROUNDING = 1e-9


@dataclass
class Replay:
    same_suite: bool
    problems: list[str] = field(default_factory=list)
    same: int = 0
    """The bundled cases of the record that are the installed ones."""
    other: int = 0
    """Those that the installed suite lacks, or has with other inputs or expected values."""
    judged_otherwise: int = 0
    """Those of the same cases that another release judged by other rules."""
    monte_carlo: int = 0
    """Those whose limits were taken as stored."""


def replay(record: Record, suite: Suite) -> Replay:
    found = Replay(record.suite.digest == suite.digest)
    for entry in record.results:
        case = suite.cases.get(entry.id)
        claimed = entry.origin == "bundled" or (found.same_suite and case is not None)
        if not claimed or (entry.origin is None and entry.status == "not run"):
            continue
        if case and _is_that(case, entry):
            found.same += 1
            found.monte_carlo += entry.trials is not None
            problems = list(_judging_problems(entry, case, record))
            if record.environment.harness == __version__:
                found.problems += [f"{entry.id}: {problem}" for problem in problems]
            else:
                found.judged_otherwise += bool(problems)
        elif found.same_suite:
            found.problems.append(f"{entry.id}: this is not the suite's case")
        else:
            found.other += 1
    if found.same_suite and record.results:
        found.problems += _missing(record, suite)
    return found


def _is_that(case: Case, entry: Entry) -> bool:
    ours = ("bundled", case.operation.name, stored_case(case.as_json()))
    return (entry.origin, entry.operation, entry.case) == ours


def _missing(record: Record, suite: Suite) -> Iterator[str]:
    accounted = {entry.id for entry in record.results} | set(record.scope.deselected)
    beyond = {*record.scope.out_of_scope, *record.procedures}
    absent = [
        case
        for name, case in suite.cases.items()
        if name not in accounted and case.operation.name not in beyond
    ]
    profile = PROFILES.get(record.run.profile)
    if profile is None or not profile.refusals:
        # Tags are no part of the suite's digest, and another release may call other cases extreme.
        if record.environment.harness != __version__ and len(absent) <= record.scope.strict_left_out:
            return
        absent = [case for case in absent if not case.strict_only]
    for case in absent:
        yield f"{case.id}: the suite has this case, but the record neither holds it nor lists it as left out"


def _judging_problems(entry: Entry, case: Case, record: Record) -> Iterator[str]:
    profile = PROFILES.get(record.run.profile)
    if profile is None or profile.summary != record.run.profile_summary:
        yield f"there is no profile {record.run.profile} of {record.run.profile_summary}"
    elif entry.trials is not None and (case.operation.standard_errors is None or entry.trials < MIN_TRIALS):
        yield f"{entry.operation} takes no Monte Carlo answer of {entry.trials} trials"
    elif entry.status != "answered":
        if entry.comparisons:
            yield f"it holds an answer, but its status is {entry.status}"
    else:
        try:
            yield from _answer_problems(result_of(entry), case, profile, record.software.conventions)
        except (KeyError, ValueError):
            yield "an expected value has no answer, and is not listed as left out"


def _answer_problems(
    result: Result, case: Case, profile: Profile, conventions: Mapping[str, str]
) -> Iterator[str]:
    again = judge(case, reply_of(result, case), profile, conventions=conventions)
    if [each.label for each in result.comparisons] != [each.label for each in again.comparisons]:
        yield "the values that were compared are not those that the case expects"
        return
    for stored, due in zip(result.comparisons, again.comparisons, strict=True):
        if not _same(stored.expected, due.expected, _ROUNDING if again.conventions else 0.0):
            yield f"{stored.label} is expected to be {stored.expected}, but the suite says {due.expected}"
        if stored.side or not (result.trials or _same(stored.limit, due.limit, _ROUNDING)):
            limit = f"{stored.limit} {stored.side}".strip()
            yield f"the limit of {stored.label} is {limit}, but the profile gives {due.limit}"
        if stored.size is not None and not _same(stored.size, due.size or 0.0, 1e-6):
            yield f"the size of {stored.label} is {stored.size}, but the suite gives {due.size}"


def reply_of(result: Result, case: Case) -> Reply:
    """The answer that the stored values stand for.

    Standard errors are not worked out again. So for a Monte Carlo answer its expected values stand in, which
    pass at any limit if they are the suite's.
    """
    values = {(each.output, each.index): each for each in result.comparisons}
    targets = {name: each.target for name, each in case.expect.items() if name not in result.not_checked}

    def gathered(part: str) -> dict[str, Any]:
        return {name: _shaped(target, values, name, (), part) for name, target in targets.items()}

    reply = answered(gathered("expected" if result.trials else "observed"), case.operation)
    return Reply(reply.status, reply.outputs, half_units={} if result.trials else gathered("half_unit"))


def _shaped(
    target: Any,
    values: Mapping[tuple[str, tuple[int, ...]], Comparison],
    output: str,
    index: tuple[int, ...],
    part: str,
) -> Any:
    if isinstance(target, list):
        return [_shaped(each, values, output, (*index, place), part) for place, each in enumerate(target)]
    return getattr(values[output, index], part)


def _same(stored: Any, due: Any, rounding: float) -> bool:
    if isinstance(stored, str) or isinstance(due, str):
        return bool(stored == due)
    return math.isclose(stored, due, rel_tol=rounding)
