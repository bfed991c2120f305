"""The expected values of a record's procedures, calculated again from the definitions that it holds."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from pytest_metrounc import __version__
from pytest_metrounc.cases.drawn import case_for
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.entries import result_of
from pytest_metrounc.evidence.record import Entry, Record
from pytest_metrounc.evidence.replay import reply_of
from pytest_metrounc.procedures.procedure import Procedure
from pytest_metrounc.procedures.reading import from_definition


@dataclass
class Recalculation:
    problems: list[str] = field(default_factory=list)
    cases: int = 0
    judged_otherwise: int = 0
    """The cases that another release held to other limits."""


def recalculate(record: Record) -> Recalculation:
    found, procedures = Recalculation(), dict[str, Procedure]()
    for name, method in record.procedures.items():
        try:
            procedures[name] = from_definition(name, method.definition, method.source)
        except UserError as error:
            found.problems.append(str(error))
            continue
        if list(procedures[name].reports) != method.reports:
            found.problems.append(f"{name}: what it reports is not what its definition says")
    for entry in record.results:
        if entry.operation in procedures and entry.origin in ("procedure", "generated") and entry.comparisons:
            found.cases += 1
            values, limits = _problems(entry, procedures[entry.operation], record)
            same_release = record.environment.harness == __version__
            found.problems += [
                f"{entry.id}: {problem}" for problem in (*values, *(limits if same_release else ()))
            ]
            found.judged_otherwise += bool(limits) and not same_release
        elif entry.origin == "procedure" and entry.operation not in record.procedures:
            found.problems.append(f"{entry.id}: the record does not hold its procedure")
    return found


def _problems(entry: Entry, procedure: Procedure, record: Record) -> tuple[list[str], list[str]]:
    """Wrong expected values, and then other limits."""
    try:
        result, case = result_of(entry), case_for(procedure, entry.id, entry.case["inputs"])
        if case is None:
            return [], ["the procedure gives no fair case for its inputs"]
        compared = {each.output for each in result.comparisons}
        if lost := sorted(set(case.expect) - compared - set(entry.not_checked)):
            return [], [f"{lost[0]} has no answer, and is not listed as left out"]
        case = replace(case, expect={name: each for name, each in case.expect.items() if name in compared})
        again = judge(
            case,
            reply_of(result, case),
            PROFILES[record.run.profile],
            conventions=record.software.conventions,
        )
    except (LookupError, ValueError, TypeError, AttributeError):
        return ["its inputs or answers do not fit the procedure"], []
    due = {each.label: each for each in again.comparisons}
    pairs = [(each, due[each.label]) for each in result.comparisons if each.label in due]
    limits = [f"{each.label} is not fair to compare" for each in result.comparisons if each.label not in due]
    return list(_values(pairs)), limits + list(_limits(pairs))


def _values(pairs: list[tuple[Comparison, Comparison]]) -> Iterator[str]:
    """Another machine may round differently."""
    for stored, due in pairs:
        if not _near(stored.expected, due.expected, 0.01 * due.limit):
            yield (
                f"{stored.label} is expected to be {stored.expected}, but the procedure gives {due.expected}"
            )


def _limits(pairs: list[tuple[Comparison, Comparison]]) -> Iterator[str]:
    for stored, due in pairs:
        if stored.side or not _near(stored.limit, due.limit, 0.01 * due.limit):
            yield f"the limit of {stored.label} is {stored.limit}, but the profile gives {due.limit}"
        if stored.size is not None and not math.isclose(
            stored.size, due.size or 0.0, rel_tol=0.01, abs_tol=due.limit
        ):
            yield f"the size of {stored.label} is {stored.size}, but the procedure gives {due.size}"


def _near(stored: Any, due: Any, by: float) -> bool:
    if isinstance(stored, str) or isinstance(due, str):
        return bool(stored == due)
    return math.isclose(stored, due, rel_tol=1e-12, abs_tol=by)
