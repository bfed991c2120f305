"""Putting generated cases to one implementation."""

from collections import Counter
from dataclasses import replace

from pytest_metrounc.adapters.interface import Adapter
from pytest_metrounc.cases.writing import as_yaml
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.messages import headline
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.generation.drawing import draw_case, draw_pair
from pytest_metrounc.generation.invariant_check import relate
from pytest_metrounc.generation.pending_cases import PendingCase
from pytest_metrounc.generation.shrinking import Shrinker

MOST_SHRUNK = 2
"""For each operation."""


class GeneratedRunner:
    def __init__(self, adapter: Adapter, profile: Profile) -> None:
        self._adapter, self._profile = adapter, profile
        self._shrunk: Counter[str] = Counter()

    def result(self, pending: PendingCase) -> Result:
        if pending.invariant is None:
            return check(self._adapter, draw_case(pending)[0], self._profile)
        return relate(self._adapter, pending.invariant, *draw_pair(pending, pending.invariant), self._profile)

    def case_to_keep(self, pending: PendingCase, failure: Result) -> str:
        """A simpler case that fails too, as a case file. Empty after an operation's first few."""
        if pending.invariant or self._shrunk[failure.operation] >= MOST_SHRUNK:
            return ""
        self._shrunk[failure.operation] += 1
        shrinker = Shrinker(self._adapter, self._profile, pending, *draw_case(pending), failure)
        shrinker.shrink()
        kept = replace(shrinker.case, id=pending.id.replace("generated/", "kept/", 1))
        lead = "This case" if shrinker.result is failure else "A simpler case that fails too"
        return (
            f"\n\n  {lead}: {headline(shrinker.result).rstrip('.')}.\n"
            "  To keep it, save these lines in a file whose name ends in .metrounc.yaml:\n\n"
            f"{as_yaml(kept)}# end of the case file"
        )
