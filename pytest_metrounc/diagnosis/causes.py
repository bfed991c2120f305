"""What can be said of an operation's failures: a likely cause, which is never guessed, or observations."""

import warnings
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from pytest_metrounc.cases.case import entry, shape
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Run
from pytest_metrounc.diagnosis.matching import Matcher, accepts_the_same
from pytest_metrounc.diagnosis.observations import Observation, observe, others
from pytest_metrounc.diagnosis.points import NO_RESULT, Point, is_quick, true_outputs
from pytest_metrounc.diagnosis.questions import Enquiry
from pytest_metrounc.diagnosis.sample import Answered, sample_of
from pytest_metrounc.diagnosis.software import Recheck, Software
from pytest_metrounc.operations import Operation
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.fault import Fault, Given
from pytest_metrounc.topics import BUILT_IN, faults_of

_MOST_NAMED = 3
_MOST_SHARING = 2
"""The most catalogued faults that are named as each explaining some of the failures."""
MOST_QUESTIONS, MOST_QUESTIONS_IN_ALL = 40, 240
"""For one operation, and for a run. Nor are there ever more further questions than the run had cases."""
_FEWEST_QUESTIONS = 8


@dataclass(frozen=True)
class Diagnosis:
    words: str = ""
    faults: tuple[Fault, ...] = ()
    """Those that are named."""
    observations: tuple[Observation, ...] = ()


def diagnose(
    run: Run, operations: Mapping[str, Operation] = BUILT_IN, recheck: Recheck | None = None
) -> dict[str, str]:
    """A few sentences for each operation with failures, where there is something to say.

    `recheck` puts one more case to the same software under the run's profile, where it can be asked.
    """
    failed: dict[str, list[Result]] = defaultdict(list)
    for result in run.results:
        counts, name = run.by_operation[result.operation], result.operation
        if (counts["fail"] or counts["error"]) and name in operations and name not in run.plan.reports:
            failed[name].append(result)
    software = Software(recheck, run.plan.kind == "python") if recheck and not run.cut_short else None
    left, said = min(MOST_QUESTIONS_IN_ALL, len(run.results)), {}
    for place, (name, results) in enumerate(sorted(failed.items())):
        questions = min(MOST_QUESTIONS, left, max(_FEWEST_QUESTIONS, left // (len(failed) - place)))
        before = software.asked if software else 0
        said[name] = examine(operations[name], results, run.plan.conventions, software, questions).words
        left -= software.asked - before if software else 0
    return {name: words for name, words in said.items() if words}


def explain(results: Sequence[Result], conventions: Collection[str] = ()) -> str:
    """The sentences for the results of one built-in operation, with no further question."""
    return examine(BUILT_IN[results[0].operation], results, conventions).words if results else ""


@own_arithmetic()
def examine(
    operation: Operation,
    results: Sequence[Result],
    conventions: Collection[str] = (),
    software: Software | None = None,
    questions: int = MOST_QUESTIONS,
) -> Diagnosis:
    results = [result for result in results if result.origin != "invariant" and "inputs" in result.case]
    if software and (not is_quick(operation) or any(map(software.breaks_down, results))):
        software = None
    points = [Point(operation, each.case["inputs"], each) for each in results if "refuse" not in each.case]
    with warnings.catch_warnings():  # a fault's own arithmetic is no concern of the user's
        warnings.simplefilter("ignore")
        known = _from_the_catalogue(operation, results, points, conventions)
        points = [point for point in points if not _gives_nothing_either(known.faults, point)]
        observed = observe(points, Enquiry(operation, software, questions, known.faults))
    lead = "Apart from that, " if known.words else "Observed: "
    sentences = [f"{'Also, ' if place else lead}{each.words}" for place, each in enumerate(observed)]
    words = " ".join(filter(None, [known.words, *sentences, others(points, observed)]))
    return replace(known, words=words, observations=tuple(observed))


def _gives_nothing_either(faults: Sequence[Fault], point: Point) -> bool:
    """Whether a named fault also accounts for a case with no result."""
    if not (faults and point.result and point.fails(NO_RESULT)):
        return False
    answer = faults[0].answer(Given(BUILT_IN[point.operation.name], point.result.case))
    true = point.true
    return answer is None or any(
        shape(answer[name]) != shape(true[name]) for name in answer.keys() & true.keys()
    )


def _from_the_catalogue(
    operation: Operation, results: Sequence[Result], points: Sequence[Point], conventions: Collection[str]
) -> Diagnosis:
    """What it explains is taken out of the points.

    Answers are taken at face value first, and only then as rounded to the digits that they show.
    """
    faults, sample = faults_of(operation.name), sample_of(results)
    if not any(answered.fails for answered in sample):
        return _named([fault for fault in faults if accepts_the_same(fault, results)])
    for rounded in (False, True) if faults else ():
        matcher = Matcher(sample, conventions, rounded)
        follows = matcher.follows_a_convention()  # each failure already says which to declare
        found = Diagnosis() if follows else _named([fault for fault in faults if matcher.matches(fault)])
        if follows and rounded:
            return found
        if follows or found.words:
            for point in points:
                point.compared.clear()
            return found
    doubt = _doubtful_cases(points)
    shares = list(_shares(faults, sample, points, conventions))
    words = " ".join(filter(None, [doubt, *(words for _, words in shares)]))
    return Diagnosis(words, tuple(fault for fault, _ in shares))


def _shares(
    faults: Sequence[Fault], sample: Sequence[Answered], points: Sequence[Point], conventions: Collection[str]
) -> Iterator[tuple[Fault, str]]:
    """The faults that each give some of the wrong answers, the widest first. A tie names neither."""
    matcher = Matcher(sample, conventions, rounded=False)
    shares = {fault: share for fault in faults if (share := matcher.share_of(fault))}
    wrong = {
        point.result.id: point for point in points if point.result and any(map(point.fails, point.compared))
    }
    for _ in range(_MOST_SHARING):
        ranked = sorted(shares, key=lambda fault: -sum(map(len, shares[fault].values())))
        if not ranked or any(shares[fault] == shares[ranked[0]] for fault in ranked[1:]):
            return
        fault, share = ranked[0], shares[ranked[0]]
        if len(wrong) > sum(answered.fails for answered in sample):  # the count must be that of the run
            every = [Answered(point.result, True) for point in wrong.values() if point.result]
            share = Matcher(every, conventions, rounded=False).share_of(fault)
        if not (share := {name: outputs for name, outputs in share.items() if name in wrong}):
            return
        for name, outputs in share.items():
            for output in outputs:
                wrong[name].compared.pop(output, None)
        names = ", ".join(name for name in points[0].operation.output if name in set().union(*share.values()))
        yield (
            fault,
            f"Likely cause of the wrong {names} in {len(share)} of the {len(wrong)} failing cases: "
            f"{fault.mistake.cause}. Remedy: {fault.mistake.remedy}",
        )
        shares = {
            other: own
            for other, own in shares.items()
            if not any(outputs & share.get(name, set()) for name, outputs in own.items())
        }


def _doubtful_cases(points: Sequence[Point]) -> str:
    """Software is not blamed for a laboratory's own case that the reference would fail in the same way."""
    count = 0
    for point in points:
        if point.result and point.result.origin == "user" and any(map(point.fails, point.compared)):
            true = true_outputs(point.operation, point.inputs)
            try:
                pairs = [(each, entry(true[each.output], each.index)) for each in point.result.comparisons]
            except LookupError:
                continue
            if all(replace(each, expected=value).finding == "pass" for each, value in pairs):
                point.compared.clear()
                count += 1
    words = (
        f"In {count} of your own cases the reference implementation gives the same answer as the software."
    )
    return f"{words} Check what they expect." if count else ""


def _named(faults: Sequence[Fault]) -> Diagnosis:
    if len(faults) == 1:
        words = f"Likely cause: {faults[0].mistake.cause}. Remedy: {faults[0].mistake.remedy}"
        return Diagnosis(words, tuple(faults))
    if not 1 < len(faults) <= _MOST_NAMED:
        return Diagnosis()
    numbered = list(enumerate((fault.mistake for fault in faults), 1))
    causes = "; ".join(f"({number}) {mistake.cause}" for number, mistake in numbered)
    remedies = " ".join(f"({number}) {mistake.remedy}" for number, mistake in numbered)
    words = f"Likely cause: one of these, which the answers cannot tell apart: {causes}. Remedy: {remedies}"
    return Diagnosis(words, tuple(faults))
