"""Cases and probes, each with the lines that it runs and the unchanged reference's reply."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from benchmarks.mutation.probes import probes
from benchmarks.mutation.subject import Implementation, Lines
from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.suite import BUNDLED, Suite, read_folders
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.generation.expectation import REFERENCE, from_reference
from pytest_metrounc.topics import BUILT_IN

_MANY_TRIALS = 200_000


@dataclass(frozen=True, eq=False)
class Trial:
    case: Case
    answer: object
    """What the unchanged reference returns or raises."""
    lines: Lines
    seconds: float

    @classmethod
    def of(cls, case: Case, subject: Implementation) -> "Trial":
        lines, start = subject.lines_run(lambda: ask(subject, case)), time.process_time()
        answer = ask(subject, case)
        return cls(case, answer, lines, time.process_time() - start)

    @property
    def slow(self) -> bool:
        return isinstance(self.answer, dict) and _is_slow(self.answer)

    def passes(self, answer: object, profile: str = "strict") -> bool:
        reply = answer if isinstance(answer, Reply) else answered(answer, self.case.operation)
        return judge(self.case, reply, PROFILES[profile]).outcome == "pass"


def ask(subject: Implementation, case: Case) -> dict[str, Any] | Reply:
    """The outputs, or a reply without any. As for every Python implementation, a ValueError is a refusal."""
    try:
        return dict(vars(getattr(subject.package, case.operation.name)(**case.inputs)))
    except Exception as error:
        return Reply("refused" if isinstance(error, ValueError) else "error")


def bundled_trials(subject: Implementation) -> list[Trial]:
    """The quickest come first."""
    trials = [Trial.of(case, subject) for case in Suite(read_folders([BUNDLED], BUILT_IN)).cases.values()]
    if failing := [trial.case.id for trial in trials if not trial.passes(trial.answer)]:
        raise SystemExit(f"The unchanged reference fails {', '.join(failing)}. Mend that first.")
    return sorted(trials, key=lambda trial: trial.seconds)


def probe_trials(subject: Implementation, operations: Iterable[str]) -> Iterator[Trial]:
    """The probes that the unchanged reference answers."""
    for name in operations:
        operation = BUILT_IN[name]
        for number, inputs in enumerate(probes(name)):
            try:
                if name == "propagate_distributions" and not _settles(inputs):
                    continue
                expect = from_reference(operation, inputs)
            except (ValueError, ArithmeticError):
                continue
            trial = Trial.of(Case(f"{name}/{number}", operation, inputs, expect, REFERENCE), subject)
            if operation.standard_errors is None or trial.passes(trial.answer):
                yield trial


def _settles(inputs: dict[str, Any]) -> bool:
    return 0.001 < inputs["p"] < 0.999 and not _is_slow(BUILT_IN["propagate_distributions"].calculate(inputs))


def _is_slow(outputs: dict[str, Any]) -> bool:
    return (outputs.get("trials") or 0) > _MANY_TRIALS
