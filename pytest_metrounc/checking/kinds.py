"""Failures of one kind, so that a reader meets each kind once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.verdicts import by_operation

MOST_KINDS = 5
"""For one operation. The last takes in all that remain."""


def kinds_of(failures: Iterable[Result]) -> list[list[Result]]:
    """By operation, with wrong values first and then the commonest. Each begins with its simplest case."""
    found = []
    for own in by_operation(failures).values():
        kinds = sorted((sorted(kind, key=_complexity) for kind in _kinds(own)), key=_rank)
        found += kinds[: MOST_KINDS - 1]
        if rest := kinds[MOST_KINDS - 1 :]:
            found.append([each for kind in rest for each in kind])
    return found


def _kinds(failures: Sequence[Result]) -> Iterator[list[Result]]:
    groups: dict[tuple[object, ...], list[Result]] = defaultdict(list)
    for each in failures:
        words = () if each.status == "answered" else re.findall(r"[^\W\d]+", each.message)[:3]
        invariant = each.where if each.origin == "invariant" else None
        sort = each.outcome, each.status, "refuse" in each.case, bool(each.wrong)
        groups[*sort, each.deviation, invariant, *words].append(each)
    for group in groups.values():
        yield from _by_output(group) if group[0].wrong else [group]


def _by_output(failures: list[Result]) -> Iterator[list[Result]]:
    """One fault spoils several outputs, and not the same ones in every case.

    So the cases that share the commonest wrong output are one kind, and the rest are divided in the same way.
    """
    wrong = {each.id: {value.output for value in each.wrong} for each in failures}
    while failures:
        times = Counter(name for each in failures for name in wrong[each.id])
        commonest = max(sorted(times), key=times.__getitem__)
        yield [each for each in failures if commonest in wrong[each.id]]
        failures = [each for each in failures if commonest not in wrong[each.id]]


def _rank(kind: Sequence[Result]) -> tuple[bool, bool, int, str]:
    return kind[0].origin == "invariant", not kind[0].wrong, -len(kind), kind[0].id


def _complexity(result: Result) -> tuple[bool, bool, int, str]:
    """A case that stays from run to run, and is like those of practice, comes before a shorter one."""
    length = len(str(result.case.get("inputs")).replace("'Infinity'", "inf"))
    return result.origin == "generated", "extreme" in result.tags, length, result.id
