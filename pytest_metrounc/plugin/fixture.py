"""The `metrounc` fixture, which checks one answer inside an ordinary test."""

from collections.abc import Collection, Mapping
from functools import cached_property
from types import SimpleNamespace
from typing import Any

import pytest

from pytest_metrounc import reference
from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Question, Reply, checked_conventions
from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.cases.case import Case, Expected, Source
from pytest_metrounc.cases.expected import read_expected
from pytest_metrounc.cases.inputs import read_input
from pytest_metrounc.cases.suite import Suite
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.messages import describe
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.evidence.text import for_terminal
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.generation.expectation import REFERENCE, from_reference, listed
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.plugin.registry import Registry
from pytest_metrounc.plugin.settings import Settings
from pytest_metrounc.topics import BUILT_IN

_GIVEN = Source("Expected values given by the test", "expected values given by the test")


class Checker:
    def __init__(self, config: pytest.Config) -> None:
        self._profile = Settings.of(config).profile
        self._registry = Registry.from_hooks(config.hook)

    def check(
        self,
        name: str,
        answer: object,
        *,
        inputs: Inputs | None = None,
        expect: Mapping[str, Any] | None = None,
        conventions: Collection[str] = (),
    ) -> None:
        """Fail the test unless the answer is right, under the run's profile.

        `name` is a bundled case's id, or an operation with its `inputs`. The expected values of an operation
        are those in `expect`, written as in a case file, or else the reference implementation's. `answer` is
        what an adapter's function would return, or the function itself.
        """
        __tracebackhide__ = True
        declared = checked_conventions(conventions, "metrounc.check")
        try:
            case = self._case(name, inputs, expect)
        except UserError as error:
            raise UserError(str(error), place="metrounc.check") from None
        result = judge(case, _reply(answer, case), self._profile, conventions=declared)
        if result.outcome != "pass":
            nothing = "" if result.comparisons or case.refuse else "\n\n  No value was compared."
            raise AssertionError(for_terminal(describe(result)) + nothing)

    @cached_property
    def _bundled(self) -> Mapping[str, Case]:
        return Suite(self._registry.bundled()).cases

    def _case(self, name: str, inputs: Inputs | None, expect: Mapping[str, Any] | None) -> Case:
        operations = self._registry.operations
        if not isinstance(name, str):
            raise UserError(f"an operation or a case id comes first, then the answer, not {quoted(name)}.")
        if name in operations:
            if inputs is None:
                raise UserError(f"{name} is an operation, so it needs its inputs. Add inputs={{...}}.")
            return _own_case(operations[name], inputs, expect)
        if name not in self._bundled:
            known = self._bundled if inputs is None else operations
            raise UserError(f"{quoted(name, 120)} is no operation or bundled case. {suggest(name, known)}")
        if inputs is not None or expect is not None:
            raise UserError("a bundled case has its own inputs and expected values. Leave them out.")
        return self._bundled[name]


def _reply(answer: object, case: Case) -> Reply:
    if not callable(answer):
        return answered(answer, case.operation)
    name = case.operation.name
    adapter = PythonAdapter(SimpleNamespace(**{name: answer}), "", {name: case.operation}, None)
    return adapter.ask(Question(case.id, case.operation, case.inputs))


def _own_case(operation: Operation, inputs: Inputs, expect: Mapping[str, Any] | None) -> Case:
    """A test's values are read as a case file's are, so a slip gets the same message."""
    node = _node(inputs)
    node.mapping("inputs")
    given = node.fields(operation.name, operation.input, operation.required, role="an input")
    read = {name: read_input(each, operation.input[name], _no_column) for name, each in given.items()}
    if expect is None:
        return Case("", operation, read, _from_reference(operation, read), REFERENCE)
    if not _node(expect).mapping("expect"):
        raise UserError("expect is empty, so nothing would be compared. Name an output.")
    given = _node(expect).fields(operation.name, operation.output, role="an output")
    expected = {name: read_expected(each, operation.output[name], None) for name, each in given.items()}
    return Case("", operation, read, expected, _GIVEN)


def _from_reference(operation: Operation, inputs: Inputs) -> dict[str, Expected]:
    if operation.name not in BUILT_IN:
        raise UserError(f"the reference implementation has no {operation.name}. Add expect={{...}}.")
    try:
        return from_reference(BUILT_IN[operation.name], inputs)
    except (reference.InvalidInput, reference.AccuracyError) as error:
        raise UserError(f"the reference implementation has no answer for these inputs: {error}") from None


def _node(value: Any) -> Node:
    """A key whose value is None counts as absent."""
    value = listed(value)
    if isinstance(value, Mapping):
        return Node({str(key): _node(entry) for key, entry in value.items() if entry is not None}, 0)
    return Node([_node(entry) for entry in value] if isinstance(value, list) else str(value), 0)


def _no_column(node: Node) -> list[int | float]:
    raise node.problem("a list of numbers is needed, not a mapping. Give the numbers themselves.")
