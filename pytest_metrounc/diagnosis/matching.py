"""Whether an implementation's answers are those of a fault."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np

from pytest_metrounc.cases.case import entry, shape
from pytest_metrounc.checking.conventions import Statement
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.diagnosis.sample import Answered, Rounding
from pytest_metrounc.operations.conventions import listed
from pytest_metrounc.operations.fault import Fault, Given, Outputs
from pytest_metrounc.topics import BUILT_IN

Support = Literal["against", "unknown", "neutral", "weak", "strong"]
"""What a case says of a fault. A wrong number that matches is strong; a verdict or NaN is weak."""

_LEAST_FAILURES = 2
_LEAST_CASES = 10
"""Where no more than one failure is strong, this many cases must agree in all."""
_LEAST_SHARE = 3
"""So many strong failures must speak for a fault that explains only some."""
_DISTINCT = 3
"""A strong match is this many times further from the truth than it needs to be close to the prediction."""
_STANDARD_ERRORS = 7
"""For a prediction that was simulated. Its standard error is itself an estimate, from few batches."""


class Matcher:
    def __init__(self, sample: Sequence[Answered], conventions: Collection[str], rounded: bool) -> None:
        self._sample, self._rounding = sample, Rounding(sample) if rounded else None
        self._declared = conventions

    def matches(self, fault: Fault) -> bool:
        """No case speaks against it, and enough different ones speak for it."""
        if fault.mistake.accepts_invalid:
            return False
        found: dict[Support, set[str]] = {"unknown": set(), "neutral": set(), "weak": set(), "strong": set()}
        for answered in self._sample:
            support = self._support(answered, fault.answer(answered.given))
            if support == "against":
                return False
            found[support].add(answered.key)
        failures, agreeing = (
            found["strong"] | found["weak"],
            found["strong"] | found["weak"] | found["neutral"],
        )
        unexplained = sum(answered.fails and answered.key in found["unknown"] for answered in self._sample)
        enough = len(found["strong"]) >= _LEAST_FAILURES or len(agreeing) >= _LEAST_CASES
        return enough and len(failures) >= max(_LEAST_FAILURES, 2 * unexplained)

    def share_of(self, fault: Fault) -> dict[str, set[str]]:
        """The outputs that the fault explains, by case id, where another fault may explain the rest.

        It must be wrong wherever the fault would be, and nearly always by just as much.
        """
        explained: dict[str, set[str]] = {}
        strong, otherwise = set[str](), 0
        for answered in () if fault.mistake.accepts_invalid else self._sample:
            if not answered.fails and len(strong) < _LEAST_SHARE:
                return {}
            if (predicted := fault.answer(answered.given)) is None or not (right := _right(answered)):
                continue
            comparisons = answered.result.comparisons
            touched = [each for each in comparisons if _departs(each, predicted, right)]
            differing = [each for each in touched if not self._same(answered, each, predicted)]
            otherwise += bool(differing)
            if any(each.finding == "pass" for each in differing) or otherwise > 2 + len(explained):
                return {}
            if not differing and (wrong := {each.output for each in touched if each.finding == "fail"}):
                explained[answered.result.id] = wrong
                part = Answered(replace(answered.result, comparisons=tuple(touched)), True)
                strong |= {answered.key} if self._weight(part, predicted, right) == "strong" else set()
        return explained if len(strong) >= max(_LEAST_SHARE, 3 * otherwise) else {}

    def follows_a_convention(self) -> bool:
        """Whether the answers are all right under some conventions, not all of which were declared."""
        failing = (each for each in self._sample if each.fails)
        tried = {version.names for each in failing for version in _stated(each, _right(each)).versions()}
        return any(
            all(self._follows(each, names) for each in self._sample)
            for names in tried
            if not set(names) <= set(self._declared)
        )

    def _follows(self, answered: Answered, conventions: Collection[str]) -> bool:
        right = _right(answered)
        versions = _stated(answered, right).versions(conventions)
        return self._agrees(answered, right | dict(versions[-1].changes if versions else {}))

    def _support(self, answered: Answered, predicted: Outputs | None) -> Support:
        if predicted is None or not (right := _right(answered)):
            return "unknown"
        for version in self._versions(answered, predicted):
            if self._agrees(answered, version):
                return self._weight(answered, version, right) if answered.fails else "neutral"
        return "unknown" if self._beyond_prediction(answered, predicted, right) else "against"

    def _versions(self, answered: Answered, predicted: Outputs) -> Iterator[Outputs]:
        yield predicted
        for each in _stated(answered, predicted).versions(self._declared):
            yield predicted | dict(each.changes)

    def _beyond_prediction(self, answered: Answered, predicted: Outputs, right: Outputs) -> bool:
        """A declared convention changes this calculation, and can restate only its true result."""
        of_truth, of_prediction = (
            {name for version in _stated(answered, each).versions(self._declared) for name in version.names}
            for each in (right, predicted)
        )
        return bool(of_truth - of_prediction)

    def _agrees(self, answered: Answered, predicted: Outputs) -> bool:
        return all(self._same(answered, each, predicted) for each in answered.result.comparisons)

    def _same(self, answered: Answered, each: Comparison, predicted: Outputs) -> bool:
        value = _at(predicted, each)
        if value is None or not each.numeric:
            return bool(value == each.observed)
        if not (math.isfinite(value) and math.isfinite(each.observed)):
            return bool(value == each.observed) or (math.isnan(value) and math.isnan(each.observed))
        return bool(abs(each.observed - value) <= self._slack(answered, each, predicted))

    def _slack(self, answered: Answered, each: Comparison, predicted: Outputs) -> float:
        slack = answered.slack(each, _at(predicted, each))
        if self._rounding and slack:
            slack += self._rounding.half_unit(answered, each)
        scatter = _STANDARD_ERRORS * predicted.get("standard_errors", {}).get(each.output, 0.0)
        return slack + math.hypot(scatter, _own_scatter(answered, each, predicted))

    def _weight(self, answered: Answered, predicted: Outputs, right: Outputs) -> Support:
        """Only a prediction that departs from the truth is evidence: a case's own figure may be wrong."""
        weight: Support = "neutral"
        for each in answered.result.comparisons:
            value, true = _at(predicted, each), _at(right, each)
            if each.finding != "fail" or value == true or true is None:
                continue
            if not each.numeric or not math.isfinite(value):
                weight = "weak"
            elif (gap := abs(value - true)) > (slack := self._slack(answered, each, predicted)):
                if value and slack and gap > _DISTINCT * slack:
                    return "strong"
                weight = "weak"
        return weight


def accepts_the_same(fault: Fault, results: Sequence[Result]) -> bool:
    """Whether the fault accepts just those invalid inputs that the implementation accepted."""
    tried = [each for each in results if "refuse" in each.case and each.status in ("answered", "refused")]
    if not fault.mistake.accepts_invalid or {each.status for each in tried} != {"answered", "refused"}:
        return False
    return all(
        (fault.answer(Given(BUILT_IN[each.operation], each.case)) is None) == (each.status == "refused")
        for each in tried
    )


def _departs(each: Comparison, predicted: Outputs, right: Outputs) -> bool:
    value, true = _at(predicted, each), _at(right, each)
    if value is None or true is None or value == true:
        return False
    return not each.numeric or not abs(value - true) <= each.limit


def _own_scatter(answered: Answered, each: Comparison, predicted: Outputs) -> float:
    """A simulated answer's limit suits the true distribution. A wrong one may differ in width and shape."""
    if not answered.result.trials:
        return 0.0
    right, width = _right(answered), answered.given.operation.output[each.output].against or each.output
    growth = abs(predicted[width] / right[width]) if right.get(width) else 1
    return float(1.5 * each.limit * max(1, growth))


def _right(answered: Answered) -> Outputs:
    try:
        return answered.given.right
    except (ValueError, ArithmeticError):  # a user's case with inputs that the reference refuses
        return {}


def _stated(answered: Answered, outputs: Outputs) -> Statement:
    def admits(name: str, standard: Any) -> bool:
        stated = listed(outputs[name])
        return shape(stated) == shape(standard) and bool(np.allclose(stated, standard, rtol=1e-9, atol=0))

    return Statement(answered.given.operation, answered.given.given, outputs, admits)


def _at(outputs: Outputs, each: Comparison) -> Any:
    try:
        return entry(outputs[each.output], each.index)
    except LookupError:
        return None
