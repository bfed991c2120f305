"""A set of inputs with what is known of it: a case of the run, or a further question."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.diagnosis.facts import Facts, of_inputs, of_outputs
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.operations.built_in import BuiltIn
from pytest_metrounc.operations.conventions import listed

NO_RESULT = ""
"""Stands in the place of an output's name, where the failure is that nothing was answered."""


LOOSE = {"range", "floor", "tolerance", "standard_error"}
"""With one of these keys, an expected value is not meant to be met to many digits."""


def is_quick(operation: Operation) -> bool:
    """Whether true outputs can be had for any inputs, at little cost."""
    return isinstance(operation, BuiltIn) and not operation.standard_errors


def true_outputs(operation: Operation, inputs: Inputs) -> dict[str, Any]:
    """Empty for inputs that the reference does not take."""
    try:
        values = operation.calculate(inputs) if is_quick(operation) else {}
    except (ValueError, ArithmeticError, LookupError, TypeError):
        return {}
    return {name: listed(values[name]) for name in operation.output if values.get(name) is not None}


class Point:
    def __init__(self, operation: Operation, inputs: Inputs, result: Result | None = None) -> None:
        self.operation, self.inputs, self.result = operation, inputs, result
        self.parent: Point | None = None
        """The failing point from which it differs in one respect."""
        self.compared: dict[str, list[Comparison]] = {}
        """By output. What is explained already is taken out."""
        if result:
            self.answered(result)

    def answered(self, result: Result) -> None:
        self.result = result
        for each in result.comparisons:
            self.compared.setdefault(each.output, []).append(each)
        self._findings = {name: {each.finding for each in found} for name, found in self.compared.items()}

    def fails(self, output: str) -> bool | None:
        """None where it says nothing either way."""
        if self.result is None:
            return None
        if output == NO_RESULT:
            if self.result.comparisons:
                return False
            return True if self.result.status in ("error", "refused") else None
        found = self._findings[output] if output in self.compared else set()
        return True if "fail" in found else False if found == {"pass"} else None

    def barely_passes(self, output: str) -> bool:
        """A fault may be at work in it, and merely stay within the limit."""
        sharp = "value" in (stated := self.stated.get(output, {})) and not LOOSE & stated.keys()
        compared = self.compared[output] if sharp and self.result and not self.result.trials else []
        return any(each.finding == "pass" and abs(each.error or 0) > each.limit / 100 for each in compared)

    def excuse(self, output: str) -> None:
        """Count an output as right, since what is wrong with it does not depend on the case."""
        self._findings[output] = {"pass"}

    @cached_property
    def key(self) -> str:
        return repr(self.inputs)

    @property
    def stated(self) -> Mapping[str, Mapping[str, Any]]:
        return self.result.case.get("expect", {}) if self.result else {}

    @cached_property
    def true(self) -> dict[str, Any]:
        stated = {name: each["value"] for name, each in self.stated.items() if "value" in each}
        if len(stated) == len(self.operation.outputs):
            return stated
        return true_outputs(self.operation, self.inputs) | stated

    @cached_property
    def input_facts(self) -> Facts:
        return of_inputs(self.operation, self.inputs)

    @cached_property
    def facts(self) -> Facts:
        return self.input_facts | of_outputs(self.operation, self.true)
