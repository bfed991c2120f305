"""Putting a piece of software, or the catalogued faults, to the cases of one operation."""

from pytest_metrounc.diagnosis.trial import catching
from pytest_metrounc.generation.pending_cases import pending_cases
from pytest_metrounc.topics import faults_of
from tests.diagnosis.support import STANDARD, run, trials
from tests.generation.support import runner


def not_passed(operation, software, count=8, conventions=()):
    """The bundled cases, generated cases and invariants that it does not pass under `standard`."""
    generated = runner(**{operation: software}, conventions=conventions)
    results = run(operation, software, conventions=conventions)
    results += map(generated.result, pending_cases([operation], count, seed=13528))
    return [result.id for result in results if result.outcome != "pass"]


def caught_by_one_case_at_most(operation):
    def caught_twice(fault):
        cases = catching(fault, trials(operation), STANDARD)
        return next(cases, None) and next(cases, None)

    return [
        each.id for each in faults_of(operation) if not (each.mistake.accepts_invalid or caught_twice(each))
    ]
