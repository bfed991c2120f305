"""What a case expects, worked out from its inputs by the oracle and by the rules of its topic.

The rules are in `tests/topics/<topic>/limits.py`, in up to three mappings by the name of the operation:

- `SCALES`: `rule(case)` gives the size against which a true zero is judged.
- `FLOORS`: `rule(case)` gives, for each output, what double precision may cost and why.
- `VARIANTS`: `rule(case)` gives the words that name the legitimate variants, and the outputs of each.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import ROUND_UP, Context
from fractions import Fraction
from functools import cache, cached_property
from importlib import import_module
from typing import Any

from pytest_metrounc.cases.case import Range, entrywise, flattened
from pytest_metrounc.operations import Inputs, Operation
from pytest_metrounc.topics import TOPIC_OF
from tests import topics
from tests.topics.exact import fraction, real

ORACLE = topics.functions("oracle")
SHIFTED = "What it moves if storing and summing n readings shifts each by n spacings of doubles."

Floors = Mapping[str, tuple[float, str]]


class Underived(Exception):
    """The case asks for something that neither the oracle nor a rule gives."""


@dataclass
class Derivation:
    """One case. A rule reads its `id`, its `inputs` and its `true` outputs."""

    id: str
    operation: Operation
    inputs: Inputs

    @cached_property
    def _exact(self) -> Mapping[str, Any]:
        if self.operation.name not in ORACLE:
            raise Underived(
                f"there is no oracle for {self.operation.name}. Add it to {self._file('oracle')}."
            )
        try:
            return ORACLE[self.operation.name](**self.inputs)
        except (ArithmeticError, ValueError) as error:
            raise Underived(f"the oracle raised {error!r}. Invalid inputs take 'refuse: true'.") from error

    @cached_property
    def standard_errors(self) -> Mapping[str, float]:
        """The oracle gives a number that it had to simulate as a pair, with its standard error."""
        singles = (name for name, output in self.operation.output.items() if not output.rank)
        return {name: self._exact[name][1] for name in singles if isinstance(self._exact.get(name), tuple)}

    @cached_property
    def true(self) -> Mapping[str, Any]:
        return {
            name: _plain(value[0] if name in self.standard_errors else value)
            for name in self.operation.output
            if (value := self._exact.get(name)) is not None
        }

    def needs_scale(self, name: str) -> bool:
        """Whether this is an uncertainty of zero, or an estimate that has one."""
        output = self.operation.output[name]
        uncertainty = self.true.get(name if output.kind == "uncertainty" else output.against or "")
        return any(value == 0 for _, value in flattened(uncertainty))

    def scale(self) -> float:
        """Without a rule, the largest uncertainty among the outputs."""
        if rule := self._rule("SCALES"):
            return float(rule(self))
        sizes = [
            value for name, value in self.true.items() if self.operation.output[name].kind == "uncertainty"
        ]
        if largest := max((value for _, value in flattened(sizes)), default=0):
            return float(largest)
        raise Underived(f"a true zero needs a scale. Add a rule to SCALES in {self._file('limits')}.")

    def floor(self, name: str) -> dict[str, Any]:
        size, reason = self._floors.get(name, (0, ""))
        if not size:
            raise Underived(f"{name} has no floor. Remove it, or add to FLOORS in {self._file('limits')}.")
        return {"abs": two_digits_up(size), "reason": reason}

    def range(self, name: str) -> dict[str, Any] | None:
        reason, variants = self._variants
        values = [_plain(each[name]) for each in variants if name in each]
        if all(value == self.true[name] for value in values):
            return None
        if self.operation.output[name].exact or self.operation.output[name].kind == "rounded":
            raise Underived(f"the variants differ on {name}. Choose other inputs, or do not expect it.")
        found = Range.over([self.true[name], *values], reason)
        return {"low": found.low, "high": found.high, "reason": reason}

    def shifted(self) -> Floors:
        """The floors of an operation without a rule: the sum of what each listed number's shift does."""
        moved: dict[str, Any] = {}
        for inputs in self._shifts():
            for name, value in ORACLE[self.operation.name](**inputs).items():
                if name in self.true and not self.operation.output[name].exact:
                    step = entrywise(_distance, _lists(value), _lists(self._exact[name]))
                    moved[name] = entrywise(float.__add__, moved[name], step) if name in moved else step
        return {name: (max(size for _, size in flattened(each)), SHIFTED) for name, each in moved.items()}

    def _shifts(self) -> Iterator[Inputs]:
        for name, given in self.inputs.items():
            if self.operation.input[name].shape in ("numbers", "table"):
                longest_sum = 1 + max(max(index) for index, _ in flattened(given))
                for index, number in flattened(given):
                    shifted = fraction(number) + longest_sum * Fraction(math.ulp(number))
                    yield {**self.inputs, name: _replaced(given, index, shifted)}

    @cached_property
    def _floors(self) -> Floors:
        return (self._rule("FLOORS") or Derivation.shifted)(self)

    @cached_property
    def _variants(self) -> tuple[str, list[Mapping[str, Any]]]:
        reason, variants = rule(self) if (rule := self._rule("VARIANTS")) else ("", ())
        return reason, list(variants)

    def _rule(self, kind: str) -> Callable[["Derivation"], Any] | None:
        return rules(TOPIC_OF[self.operation.name]).get(kind, {}).get(self.operation.name)

    def _file(self, name: str) -> str:
        return f"tests/topics/{TOPIC_OF[self.operation.name]}/{name}.py"


@cache
def rules(topic: str) -> Mapping[str, Any]:
    exists = (topics.FOLDER / topic / "limits.py").exists()
    return vars(import_module(f"{topics.__name__}.{topic}.limits")) if exists else {}


def two_digits_up(number: float) -> float:
    return float(Context(prec=2, rounding=ROUND_UP).create_decimal(repr(float(number))))


def _lists(value: Any) -> Any:
    return [_lists(entry) for entry in value] if isinstance(value, list | tuple) else value


def _plain(value: Any) -> Any:
    return entrywise(lambda each: each if isinstance(each, bool | str) else float(each), _lists(value))


def _distance(first: Any, second: Any) -> float:
    return 0.0 if first == second else float(abs(real(first) - real(second)))


def _replaced(value: Any, index: tuple[int, ...], new: Any) -> Any:
    if not index:
        return new
    return [_replaced(each, index[1:], new) if at == index[0] else each for at, each in enumerate(value)]
