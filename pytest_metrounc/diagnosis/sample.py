"""The results that a diagnosis rests on: a bounded sample, and how closely each answer can be held."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any

from pytest_metrounc.cases.case import Expected, Range, entry
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.checking.tolerances import PROFILES, limit_for, second_digit
from pytest_metrounc.operations.fault import Given
from pytest_metrounc.topics import BUILT_IN

_PROFILE = PROFILES["standard"]
"""Two calculations are the same within its limits, whatever the profile of the run."""
AGREEMENT = 1e-4
"""How closely the size of a departure from the truth must be met."""
_MOST_CASES, _MOST_SLOW_CASES = 300, 40
_MOST_NUMBERS = 50_000
"""These bound the failing cases that are examined, and likewise the passing ones."""


class Answered:
    """One answered case."""

    def __init__(self, result: Result, fails: bool) -> None:
        self.result, self.fails = result, fails

    @cached_property
    def given(self) -> Given:
        return Given(BUILT_IN[self.result.operation], self.result.case)

    @cached_property
    def key(self) -> str:
        """The same for cases with the same inputs, which are one piece of evidence."""
        return repr(self.result.case["inputs"])

    def slack(self, each: Comparison, predicted: float) -> float:
        """How far the answer may be from a prediction that is in truth the same calculation."""
        output, stated = self.given.operation.output[each.output], self.result.case["expect"][each.output]
        if output.exact or output.kind == "rounded":
            return 0.0
        true = each.expected if math.isfinite(each.expected) else predicted
        usual = limit_for(_PROFILE, output, Expected(scale=stated.get("scale")), true, self.uncertainty(each))
        variants = 2 * Range(**stated["range"]).at(each.index)[1] if "range" in stated else 0.0
        departure = AGREEMENT * abs(predicted - true)
        return float(usual.amount + departure + variants + each.half_unit + self.floor(each, predicted))

    def floor(self, each: Comparison, predicted: float) -> float:
        """What the case says that double precision may cost, grown with the prediction."""
        stated = self.result.case["expect"][each.output].get("floor")
        if not stated or not math.isfinite(each.expected):
            return 0.0
        growth = max(1.0, abs(predicted / each.expected)) if each.expected else 1.0
        return float(growth * (stated.get("abs", 0) + stated.get("rel", 0) * abs(each.expected)))

    def uncertainty(self, each: Comparison) -> float | None:
        """What an estimate is judged against. None for any other output."""
        operation = BUILT_IN.get(self.result.operation)
        against = operation.output[each.output].against if operation else None
        if against is None:
            return None
        stated = self.result.case["expect"].get(against, {}).get("value")
        try:
            return abs(float(entry(self.given.right[against] if stated is None else stated, each.index)))
        except (ValueError, ArithmeticError, LookupError):
            return 0.0


class Rounding:
    """How finely an implementation shows each output, as far as all its answers together reveal it."""

    def __init__(self, sample: Sequence[Answered]) -> None:
        self._digits: dict[str, int] = {}
        self._last_place: dict[str, int] = {}
        for each in (each for answered in sample for each in answered.result.comparisons):
            if each.numeric and each.observed and math.isfinite(each.observed):
                digits, place = _shown(each.observed)
                self._digits[each.output] = max(digits, self._digits.get(each.output, 2))
                self._last_place[each.output] = min(place, self._last_place.get(each.output, -1))

    def half_unit(self, answered: Answered, each: Comparison) -> float:
        """Answers may keep so many digits or decimals; an estimate may end where its uncertainty does."""
        if not (by_digits := self.of_digits(each)):
            return 0.0
        uncertainty = answered.uncertainty(each)
        own_place = _shown(each.observed)[1]
        return max(by_digits, min(_half(own_place), second_digit(uncertainty)) if uncertainty else 0.0)

    def of_digits(self, each: Comparison) -> float:
        digits = self._digits.get(each.output, 17)
        if digits > 15 or not math.isfinite(each.observed):
            return 0.0
        own_digits, own_place = _shown(each.observed)
        by_digits = _half(own_place + own_digits - digits) if each.observed else 0.0
        return max(by_digits, _half(self._last_place[each.output]))


def sample_of(results: Iterable[Result]) -> list[Answered]:
    """Failing cases first, since they rule out most faults. Each source of cases has its share."""
    answered = [result for result in results if result.comparisons]
    operation = BUILT_IN.get(answered[0].operation) if answered else None
    most = _MOST_SLOW_CASES if operation and operation.standard_errors else _MOST_CASES
    chosen: dict[bool, list[Answered]] = {True: [], False: []}
    room = dict.fromkeys(chosen, _MOST_NUMBERS)
    for result in _in_turn(answered):
        fails = any(each.finding == "fail" for each in result.comparisons)
        if len(chosen[fails]) < most and (size := _size(result.case["inputs"])) <= room[fails]:
            chosen[fails].append(Answered(result, fails))
            room[fails] -= size
    return chosen[True] + chosen[False]


def _in_turn(results: Sequence[Result]) -> Iterator[Result]:
    """One from each folder of ids in turn, so that a long table does not crowd out the rest."""
    folders: dict[str, list[Result]] = {}
    for result in results:
        folders.setdefault("/".join(result.id.split("/")[:-1][:3]), []).append(result)
    queues = sorted(folders.values(), key=len, reverse=True)
    for turn in range(len(queues[0]) if queues else 0):
        while len(queues[-1]) <= turn:
            queues.pop()
        yield from (queue[turn] for queue in reversed(queues))


def _size(value: Any) -> int:
    """About how many numbers an input holds."""
    if isinstance(value, Mapping):
        return sum(map(_size, value.values()))
    return len(value) * _size(value[0]) if isinstance(value, list | tuple) and value else 1


def _shown(number: float) -> tuple[int, int]:
    """The number of significant digits, and the power of ten of the last."""
    mantissa, _, exponent = f"{Decimal(repr(number)):e}".partition("e")
    digits = max(len(mantissa.lstrip("-").replace(".", "").rstrip("0")), 1)
    return digits, int(exponent) - digits + 1 if number else 0


def _half(place: int) -> float:
    return float(f"5.0001e{place - 1}")
