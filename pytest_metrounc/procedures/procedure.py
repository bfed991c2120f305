"""A procedure, which is an operation like any other, and its calculation for given inputs."""

import json
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, Self

from pytest_metrounc.operations import Inputs, Operation, Output
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.conventions import Convention
from pytest_metrounc.procedures.budget import Alteration, Budget, Recall
from pytest_metrounc.procedures.coverage import Term
from pytest_metrounc.procedures.expression import Expression, Type
from pytest_metrounc.procedures.inputs import Variable
from pytest_metrounc.procedures.values import STRAY, Goals, Undefined, Value, leaves, merged, plain

LARGE_DOF = 10_000
"""Above this, software has its own stand-in for infinity, and the figure itself matters to nothing."""


@dataclass(frozen=True, eq=False)
class Formula:
    """A step that is one expression."""

    name: str
    line: int
    expression: Expression


@dataclass(frozen=True)
class Calculation:
    inputs: Inputs
    known: Mapping[str, Any]
    """A `Value`, or lists of them, for each input and output."""
    terms: Mapping[str, Sequence[Term]]
    """The lines of each budget."""

    def goals(self, names: Iterable[str]) -> Goals:
        return merged(each.goals for name in names for each in leaves(self.known.get(name, [])))

    def settled(self, name: str) -> bool:
        """Whether all right software gives this output alike, within its limit."""
        return name in self.known and all(map(_settled, leaves(self.known[name])))


def _settled(value: Value) -> bool:
    if isinstance(value.x, str | bool):
        return not value.jump
    size = value.scale or abs(value.x)
    lost = value.noise > 0.01 * size and value.noise < abs(value.x)
    return value.jump <= 0.1 * STRAY * value.scale and not lost


@dataclass(frozen=True, kw_only=True, eq=False)
class Procedure(Operation):
    variables: Sequence[Variable]
    steps: Sequence[Formula | Budget]
    reports: tuple[str, ...] = field(default=())
    order: tuple[str, ...]
    """All the outputs, in the order of their calculation."""
    draws: int
    file: str
    line: int
    definition: Mapping[str, Any]
    """As it was written, with each value as text."""
    conventions: tuple[Convention, ...] = field(default=())

    __hash__ = object.__hash__
    __eq__ = object.__eq__

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    @property
    def budgets(self) -> list[Budget]:
        return [step for step in self.steps if isinstance(step, Budget)]

    @cached_property
    def totals(self) -> list[str]:
        """The outputs in order, without those of single lines."""
        return [name for name in self.order if name.count(".") < 2]

    @property
    def principal_outputs(self) -> tuple[Output, ...]:
        return tuple(each for each in self.outputs if each.name in self.reports or each.name in self.totals)

    def types_before(self, budget: Budget) -> dict[str, Type]:
        """Of the inputs, and of the steps and totals above a budget."""
        types = {each.name: each.type for each in self.variables}
        for step in self.steps[: self.steps.index(budget)]:
            types |= (
                {step.name: step.expression.type}
                if isinstance(step, Formula)
                else {f"{step.name}.u": Type("number")}
            )
        return types

    def with_step(self, new: Formula | Budget) -> Self:
        return replace(self, steps=[new if step.name == new.name else step for step in self.steps])

    def calculate(self, inputs: Inputs) -> dict[str, Any]:
        try:
            known = self.calculation(inputs).known
        except Undefined as error:
            raise ValueError(f"{self.file}:{error.line}: {error.name}: {error}.") from None
        return {name: plain(known[name]) for name in self.output if name in known}

    def calculation(self, inputs: Inputs) -> Calculation:
        """Raises Undefined."""
        key = json.dumps(inputs, sort_keys=True)
        if key not in self._remembered:
            if len(self._remembered) > 4000:
                self._remembered.clear()
            self._remembered[key] = self.altered(inputs, None)
        return self._remembered[key]

    @own_arithmetic()
    def altered(self, inputs: Inputs, alter: Alteration | None) -> Calculation:
        known: dict[str, Any] = {}
        terms: dict[str, Sequence[Term]] = {}
        recall = self._recalling(inputs) if alter is None else lambda _, __, calculate: calculate()
        part: Variable | Formula | Budget
        for part in (*self.variables, *self.steps):
            try:
                if isinstance(part, Variable):
                    known[part.name] = recall(
                        part, part.type.inputs, partial(part.value, _checked(inputs[part.name]), known)
                    )
                elif isinstance(part, Formula):
                    known[part.name] = recall(
                        part, part.expression.type.inputs, partial(part.expression.value, known)
                    )
                else:
                    found, terms[part.name] = part.calculate(known, alter, recall)
                    known |= found
            except Undefined as error:
                raise error.within(part.line, part.name) from None
            except OverflowError:
                raise Undefined("a result is too large for double precision").within(
                    part.line, part.name
                ) from None
        return Calculation(inputs, known, terms)

    def fair(self, calculation: Calculation) -> bool:
        """Whether right software cannot fail on it. A budget that adds up to nothing has no k."""
        empty = any(
            budget.coverage and not calculation.known[f"{budget.name}.u"].x for budget in self.budgets
        )
        return not empty and all(map(calculation.settled, self.reports))

    def comparable(self, calculation: Calculation) -> list[str]:
        """The outputs that it is fair to compare, in order."""

        def vast(name: str) -> bool:
            return self.output[name].kind == "dof" and calculation.known[name].x > LARGE_DOF

        return [
            name
            for name in self.order
            if calculation.settled(name) and (name in self.reports or not vast(name))
        ]

    def _recalling(self, inputs: Inputs) -> Recall:
        """A search changes one input at a time, so most parts are as in an earlier case."""
        given = {name: tuple(x) if isinstance(x, list) else x for name, x in inputs.items()}
        if len(parts := self._parts) > 100_000:
            parts.clear()

        def recall(part: object, names: frozenset[str], calculate: Callable[[], Any]) -> Any:
            if (key := (part, *map(given.get, names))) not in parts:
                parts[key] = calculate()
            return parts[key]

        return recall

    @cached_property
    def _parts(self) -> dict[tuple[object, ...], Any]:
        return {}

    @cached_property
    def _remembered(self) -> dict[str, Calculation]:
        return {}


def _checked(given: Any) -> Any:
    entries = given if isinstance(given, list) else [given]
    if not entries or not all(isinstance(each, str) or math.isfinite(each) for each in entries):
        raise Undefined("it is empty or not finite", "Give finite numbers.")
    return given
