"""A warning that impossible input is answered, for a run whose profile does not try it."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from pytest_metrounc.cases.case import Case
from pytest_metrounc.diagnosis.software import Recheck, Software, spelled

MOST_ASKED = 3
"""For each operation."""
_MOST_LISTED = 5


def answers_the_impossible(
    offered: Mapping[str, Collection[str]], cases: Iterable[Case], recheck: Recheck, in_process: bool = True
) -> str:
    """One warning, or nothing. The questions are no cases, and change no verdict.

    `offered` holds the inputs that each operation takes. Of the `cases`, only those to be refused are used.
    """
    invalid: dict[str, list[Case]] = {}
    for case in cases:
        if case.refuse and set(case.inputs) <= set(offered.get(case.operation.name, ())):
            invalid.setdefault(case.operation.name, []).append(case)
    software, answered = Software(recheck, in_process), []
    for name in sorted(invalid):
        asked = (case for case in _most_telling(invalid[name]) if software.available)
        answered += [case for case in asked if software.ask(case).status == "answered"]
    if not answered:
        return ""
    names = list(dict.fromkeys(case.operation.title or case.operation.name for case in answered))
    more = f" and {len(names) - _MOST_LISTED} more" if names[_MOST_LISTED:] else ""
    example = min(answered, key=lambda case: (_is_malformed(case), len(spelled(case.inputs))))
    return (
        f"Impossible input is answered, not refused, in: {'; '.join(names[:_MOST_LISTED])}{more}. "
        f"An example is {example.id}: {spelled(example.inputs)}. This changes no verdict. "
        "The profile 'strict' tries all such input."
    )


def _most_telling(cases: Sequence[Case]) -> list[Case]:
    """Input that looks ordinary comes first, since a formula answers it unnoticed; and one of each sort."""
    sorts: Counter[Any] = Counter()
    ranked: list[tuple[bool, int, int, Case]] = []
    for case in cases:
        sort = _is_malformed(case), frozenset(case.inputs), any(x < 0 for x in _numbers(case.inputs))
        ranked.append((sort[0], sorts[sort], len(ranked), case))
        sorts[sort] += 1
    return [case for *_, case in sorted(ranked)[:MOST_ASKED]]


def _is_malformed(case: Case) -> bool:
    """Lists that are empty or do not match, and numbers that are not finite, mostly stop any program."""
    lengths = {len(value) for value in case.inputs.values() if isinstance(value, list)}
    return 0 in lengths or len(lengths) > 1 or not all(map(math.isfinite, _numbers(case.inputs)))


def _numbers(value: Any) -> Iterator[float]:
    if isinstance(value, Mapping | list):
        for each in value.values() if isinstance(value, Mapping) else value:
            yield from _numbers(each)
    elif not isinstance(value, str):
        yield value
