"""A constant ratio between answers and expected values, for failures that match no catalogued fault."""

import math
import statistics
from collections.abc import Sequence

from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.diagnosis.sample import AGREEMENT, Answered, Rounding

_LEAST_VALUES = 3
_FACTORS = (
    {f"{n}": n for n in (2, 3, 4, 6, 10, 12, 100, 1000, 1_000_000, 1.96, 2.8)}
    | {f"sqrt({n})": math.sqrt(n) for n in (2, 3, 6, 12)}
    | {"pi": math.pi}
)
_Seen = Sequence[tuple[Answered, Comparison]]


def pattern(sample: Sequence[Answered]) -> str:
    """A sentence on each output that is out by one factor in every case, passing ones included."""
    by_output: dict[str, list[tuple[Answered, Comparison]]] = {}
    for answered in sample:
        for each in answered.result.comparisons:
            if each.numeric:
                by_output.setdefault(each.output, []).append((answered, each))
    rounding, outputs = Rounding(sample), dict[str, list[str]]()
    for name, seen in by_output.items():
        if words := _in_words(seen, rounding):
            outputs.setdefault(words, []).append(name)
    clauses = [
        f"{' and '.join(names)} {'is' if len(names) == 1 else 'are'} {words}"
        for words, names in outputs.items()
    ]
    return f"Pattern: in every case examined, {'; '.join(clauses)}." if clauses else ""


def _in_words(seen: _Seen, rounding: Rounding) -> str:
    ratios = {
        each.expected: each.observed / each.expected
        for _, each in seen
        if each.finding == "fail" and each.expected and math.isfinite(each.expected + each.observed)
    }
    if len(ratios) < _LEAST_VALUES or not (ratio := statistics.median_low(ratios.values())):
        return ""
    if _holds(1, seen, rounding):
        return ""
    sign = math.copysign(1, ratio)
    choices = {"the expected value with its sign reversed": -1.0}
    for name, factor in _FACTORS.items():
        choices[f"{'minus ' * (sign < 0)}{name} times the expected value"] = sign * factor
        choices[f"{'minus ' * (sign < 0)}the expected value divided by {name}"] = sign / factor
    named = [words for words, factor in choices.items() if _holds(factor, seen, rounding)]
    if len(named) == 1:
        return named[0]
    return f"{ratio:.5g} times the expected value" if _holds(ratio, seen, rounding) else ""


def _holds(ratio: float, seen: _Seen, rounding: Rounding) -> bool:
    def agrees(answered: Answered, each: Comparison) -> bool:
        predicted = ratio * each.expected
        if not math.isfinite(predicted):
            return bool(each.observed == predicted)
        own = each.limit if answered.result.trials or "printed" in each.reason or not predicted else 0.0
        slack = (
            AGREEMENT * abs(predicted) + abs(ratio) * own + each.half_unit + answered.floor(each, predicted)
        )
        return bool(abs(each.observed - predicted) <= slack + rounding.half_unit(answered, each))

    return all(agrees(*pair) for pair in seen)
