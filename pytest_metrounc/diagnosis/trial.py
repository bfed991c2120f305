"""Putting cases to a fault, to see which of them catch it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.operations.fault import Fault, Given
from pytest_metrounc.operations.simulation import TRIALS
from pytest_metrounc.topics import BUILT_IN


@dataclass(frozen=True)
class Trial:
    """A case that is ready for any number of faults: its true outputs are calculated once."""

    case: Case
    given: Given

    def reply(self, fault: Fault) -> Reply:
        outputs = fault.answer(self.given)
        if outputs is None:
            return Reply("refused")
        outputs.pop("standard_errors", None)
        if self.given.operation.simulated:  # so that it has the wider limits of a simulation
            outputs["trials"] = TRIALS
        return answered(outputs, self.case.operation)


def prepared(cases: Iterable[Case], operation: str) -> list[Trial]:
    return [
        Trial(case, Given(BUILT_IN[operation], case.as_json()))
        for case in cases
        if case.operation.name == operation
    ]


def catching(fault: Fault, trials: Iterable[Trial], profile: Profile) -> Iterator[Case]:
    """The cases that fail the fault's answer. A fault is not caught by failing to give one."""
    refusals = fault.mistake.accepts_invalid
    if refusals and not profile.refusals:
        return
    for trial in trials:
        due = trial.case.refuse == refusals and (profile.refusals or not trial.case.strict_only)
        if due and judge(trial.case, trial.reply(fault), profile).outcome == "fail":
            yield trial.case
