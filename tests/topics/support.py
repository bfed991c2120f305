"""Putting a variant or a fault to an operation's cases."""

from itertools import islice

from pytest_metrounc.diagnosis.trial import catching
from pytest_metrounc.generation.pending_cases import pending_cases
from pytest_metrounc.topics import TOPICS, faults_of
from tests.diagnosis.support import STANDARD, run, trials
from tests.generation.support import runner


def not_passed(operation, function, *conventions):
    """The bundled and generated cases, and the invariants, that the function does not pass."""
    software = runner(conventions=conventions, **{operation: function})
    generated = map(software.result, pending_cases([operation], 12, seed=106))
    results = [*run(operation, function, conventions=conventions), *generated]
    return [result.case["id"] for result in results if result.outcome != "pass"]


def passes_only_if_declared(operation, function, convention):
    assert not_passed(operation, function, convention) == []
    assert "fail" in {result.outcome for result in run(operation, function)}


def caught_by_fewer_than_two_cases(topic):
    return [
        fault.id
        for operation in TOPICS[topic].operations
        for fault in faults_of(operation.name)
        if not fault.mistake.accepts_invalid
        and len(list(islice(catching(fault, trials(operation.name), STANDARD), 2))) < 2
    ]
