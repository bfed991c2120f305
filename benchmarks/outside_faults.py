"""Score the diagnosis on faults that the catalogue does not hold.

Run `python -m benchmarks.outside_faults MODULE [--no-questions] [WORD ...]` from the repository's root.
MODULE is a module's name or a .py file. Each of its dicts `{description: (operation, function)}` is
scored on the bundled cases under `standard`; words choose the descriptions that hold one of them.

Each stated condition and size is checked against every result of the run, and the exit status is 1 if one is
untrue. Conditions are also tried on fresh generated cases, which shows any that hold only of the run. Whether
a named cause is the true one is for the reader to judge.
"""

import importlib
import math
import runpy
import sys
import warnings
from collections import Counter
from functools import cache
from types import SimpleNamespace

from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.diagnosis.causes import MOST_QUESTIONS, examine
from pytest_metrounc.diagnosis.points import Point, is_quick
from pytest_metrounc.diagnosis.software import Software
from pytest_metrounc.generation.drawing import draw_case
from pytest_metrounc.generation.pending_cases import pending_case
from pytest_metrounc.topics import BUILT_IN
from tests.support import bundled

FRESH = 30
KINDS = ("cause", "condition", "size", "in every case", "direction only", "nothing", "not caught")


@cache
def cases_of(name):
    return [each for each in bundled().cases.values() if each.operation.name == name and not each.strict_only]


@cache
def fresh_cases(name):
    numbers = range(1, FRESH + 1) if is_quick(BUILT_IN[name]) else ()
    return [draw_case(pending_case(BUILT_IN[name], 271828, number))[0] for number in numbers]


def asking(name, function):
    adapter = PythonAdapter(SimpleNamespace(**{name: function}), "lab", BUILT_IN, None)

    def ask(case):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return check(adapter, case, PROFILES["standard"])

    return ask


def untruths(diagnosis, results):
    """Worked out again from the results. Only failures that something else has explained are let off."""
    operation = BUILT_IN[results[0].operation]
    for seen in diagnosis.observations:
        points = [Point(operation, each.case["inputs"], each) for each in results]
        failing = {point.result.id: point for point in points if point.fails(seen.output)}
        claimed = {point.result.id for point in seen.failing}
        alone = (
            not diagnosis.faults and sum(each.output == seen.output for each in diagnosis.observations) == 1
        )
        if not claimed <= failing.keys() or (alone and claimed != failing.keys()):
            yield f"the count of failures of {seen.output}"
        elif seen.condition and not all(seen.condition.holds(failing[name].facts) for name in claimed):
            yield seen.condition.words
        for size in seen.sizes:
            if not all(_gives(size.guess, point, seen.output) for point in size.points):
                yield size.guess.words


def _gives(guess, point, output):
    """The rule must come within the case's limit of the answer, or do away with nine tenths of its error."""
    for each in point.result.comparisons:
        if each.output == output and each.finding == "fail":
            value = guess.predict(point, each)
            if value != each.observed and repr(value) != repr(each.observed):
                last_digit = 10.0 ** -len(repr(each.observed).partition(".")[2]) if each.numeric else 0
                allowed = max(2 * each.limit, abs(each.error) / 10, last_digit) if each.numeric else -1
                if not each.numeric or not abs(value - each.observed) <= allowed or math.isnan(value):
                    return False
    return True


def exceptions(diagnosis, name, ask):
    """The conditions outside which a fresh case fails."""
    conditions = [each for each in diagnosis.observations if each.condition and not diagnosis.faults]
    for seen in conditions if len(diagnosis.observations) == len(conditions) else ():
        points = [Point(BUILT_IN[name], case.inputs, ask(case)) for case in fresh_cases(name)]
        if any(point.fails(seen.output) and not seen.condition.holds(point.facts) for point in points):
            yield seen.condition.words


def kind_of(diagnosis):
    observed = diagnosis.observations
    held = (
        diagnosis.faults,
        any(each.condition for each in observed),
        any(each.sizes for each in observed),
        any(not each.passing for each in observed),
        observed,
        True,
    )
    return next(kind for kind, holds in zip(KINDS, held, strict=False) if holds)


def score(faults, questions=True):
    """Print what is said of each fault, and return the counts."""
    counts = Counter()
    for description, (name, function) in faults.items():
        ask = asking(name, function)
        results = [ask(case) for case in cases_of(name)]
        if not any(each.outcome in ("fail", "error") for each in results):
            counts["not caught"] += 1
            print(f"[not caught] {name}: {description}")
            continue
        software = Software(ask) if questions else None
        diagnosis = examine(BUILT_IN[name], results, (), software, min(MOST_QUESTIONS, len(results)))
        counts[kind_of(diagnosis)] += 1
        print(f"[{kind_of(diagnosis)}] {name}: {description}\n    {diagnosis.words or '-'}", flush=True)
        for label, found in (
            ("UNTRUE", untruths(diagnosis, results)),
            ("true of the run only", exceptions(diagnosis, name, ask)),
        ):
            for words in found:
                counts[label] += 1
                print(f"    {label}: {words}")
    labels = (*KINDS, "UNTRUE", "true of the run only")
    print(f"Of {len(faults)} faults: " + "; ".join(f"{label} {counts[label]}" for label in labels))
    return counts


def faults_in(module):
    names = runpy.run_path(module) if module.endswith(".py") else vars(importlib.import_module(module))
    return {
        description: each
        for found in names.values()
        if isinstance(found, dict)
        for description, each in found.items()
        if isinstance(each, tuple) and len(each) == 2 and isinstance(each[0], str) and callable(each[1])
    }


def main(module, *more):
    words = [each for each in more if each != "--no-questions"]
    faults = {
        name: each for name, each in faults_in(module).items() if not words or any(w in name for w in words)
    }
    return int(score(faults, "--no-questions" not in more)["UNTRUE"] > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
