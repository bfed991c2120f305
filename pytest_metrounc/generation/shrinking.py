"""Making a failing case simpler, by lowering the choices that gave it while it still fails."""

import time
from collections.abc import Iterator
from dataclasses import dataclass, field

from pytest_metrounc.adapters.interface import Adapter
from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.generation.drawing import case_from
from pytest_metrounc.generation.pending_cases import PendingCase
from pytest_metrounc.operations.recipe import Choices, Rejected

MOST_CALLS = 200
MOST_SECONDS = 3.0


@dataclass
class Shrinker:
    """`case`, `choices` and `result` are always those of the simplest failure so far."""

    adapter: Adapter
    profile: Profile
    pending: PendingCase
    case: Case
    choices: list[int]
    result: Result
    _asked: set[str] = field(default_factory=set)
    _broke_down: bool = False

    def shrink(self) -> None:
        deadline = time.monotonic() + MOST_SECONDS
        self._broke_down = self._is_breakdown(self.result)
        for choices in self._candidates():
            if self._broke_down or len(self._asked) >= MOST_CALLS or time.monotonic() > deadline:
                return
            self._try(choices)

    def _candidates(self) -> Iterator[list[int]]:
        """Sizes are chosen before what they count, so a pass from the left drops the most first."""
        settled = None
        while settled != self.choices:
            settled, place = self.choices, 0
            while place < len(self.choices):
                start = self.choices[place]
                for lower in sorted({0, 1, 2, 3, start // 2, start - 1} if start < 20 else {0, start // 2}):
                    if 0 <= lower < self.choices[place]:
                        yield [*self.choices[:place], lower, *self.choices[place + 1 :]]
                place += 1

    def _try(self, choices: list[int]) -> None:
        source = Choices(lambda _: 0, choices)
        try:
            case = case_from(self.pending, source)
        except Rejected:
            return
        if repr(case.inputs) in self._asked or len(source.made) > len(self.choices):
            return
        self._asked.add(repr(case.inputs))
        result = check(self.adapter, case, self.profile)
        self._broke_down = self._is_breakdown(result)
        if (result.status, result.outcome) == (self.result.status, self.result.outcome):
            self.case, self.choices, self.result = case, source.made, result

    def _is_breakdown(self, result: Result) -> bool:
        """A crash or time-out costs a restart, and too many of them end the whole run."""
        return result.status in ("error", "not run") and self.adapter.kind != "python"
