"""The likely cause of an operation's failures, from its results alone. It never guesses."""

import warnings
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence

from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Run
from pytest_metrounc.diagnosis.matching import Matcher, accepts_the_same
from pytest_metrounc.diagnosis.patterns import pattern
from pytest_metrounc.diagnosis.sample import Answered, sample_of
from pytest_metrounc.operations import Operation
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.fault import Fault
from pytest_metrounc.topics import BUILT_IN, faults_of

_MOST_NAMED = 3


def diagnose(
    run: Run, operations: Mapping[str, Operation] = BUILT_IN, recheck: Callable[[Case], Result] | None = None
) -> dict[str, str]:
    """A sentence for each operation with failures, where there is something to say.

    `recheck` puts one more case to the same software under the run's profile, where it can be asked.
    """
    failed: dict[str, list[Result]] = defaultdict(list)
    for result in run.results:
        if run.by_operation[result.operation]["fail"] and result.operation not in run.plan.reports:
            failed[result.operation].append(result)
    sentences = {name: explain(results, run.plan.conventions) for name, results in sorted(failed.items())}
    return {name: sentence for name, sentence in sentences.items() if sentence}


@own_arithmetic()
def explain(results: Sequence[Result], conventions: Collection[str] = ()) -> str:
    """The sentence for the results of one operation, or none."""
    results = [result for result in results if result.origin != "invariant"]
    if not results:
        return ""
    faults, sample = faults_of(results[0].operation), sample_of(results)
    with warnings.catch_warnings():  # a fault's own arithmetic is no concern of the user's
        warnings.simplefilter("ignore")
        if any(answered.fails for answered in sample):
            return _of_wrong_answers(faults, sample, conventions)
        return _named([fault for fault in faults if accepts_the_same(fault, results)])


def _of_wrong_answers(
    faults: Sequence[Fault], sample: Sequence[Answered], conventions: Collection[str]
) -> str:
    """Answers are taken at face value first, and only then as rounded to the digits that they show."""
    for rounded in (False, True):
        matcher = Matcher(sample, conventions, rounded)
        if faults and matcher.follows_a_convention():  # each failure already says which to declare
            return ""
        if sentence := _named([fault for fault in faults if matcher.matches(fault)]):
            return sentence
    return pattern(sample)


def _named(faults: Sequence[Fault]) -> str:
    if len(faults) == 1:
        return f"Likely cause: {faults[0].mistake.cause}. Remedy: {faults[0].mistake.remedy}"
    if not 1 < len(faults) <= _MOST_NAMED:
        return ""
    numbered = list(enumerate((fault.mistake for fault in faults), 1))
    causes = "; ".join(f"({number}) {mistake.cause}" for number, mistake in numbered)
    remedies = " ".join(f"({number}) {mistake.remedy}" for number, mistake in numbered)
    return f"Likely cause: one of these, which the answers cannot tell apart: {causes}. Remedy: {remedies}"
