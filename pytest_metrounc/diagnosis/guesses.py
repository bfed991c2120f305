"""Simple accounts of a wrong answer, as a function of the true one."""

import math
import statistics
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial
from itertools import permutations, product
from typing import Any, NamedTuple

from pytest_metrounc.cases.case import entry
from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.diagnosis.points import Point
from pytest_metrounc.operations import Inputs, Operation

Seen = Sequence[tuple[Point, Comparison]]


class Guess(NamedTuple):
    words: str
    """Continues "u is"."""
    predict: Callable[[Point, Comparison], Any]
    """May raise, where the guess has no meaning."""
    fitted: bool = False
    """Whether a figure in it was taken from the answers, so that one more of them must bear it out."""
    recalculated: bool = False


_FACTORS = {f"{n}": n for n in (2, 3, 4, 6, 10, 12, 100, 1000, 1_000_000, 1.96, 2.8)}
_FACTORS |= {f"sqrt({n})": math.sqrt(n) for n in (2, 3, 6, 12)} | {"pi": math.pi}
_OF_THE_VALUE: dict[str, Callable[[float], float]] = {
    "the expected value without its sign": abs,
    "the expected value with its sign reversed": lambda x: -x,
    "the square of the expected value": lambda x: x * x,
    "the square root of the expected value": math.sqrt,
    "1 divided by the expected value": lambda x: 1 / x,
    "1 minus the expected value": lambda x: 1 - x,
}


def roundings(seen: Seen) -> Iterator[Guess]:
    """To as many digits, or decimals, as the answers show."""
    finite = [each.observed for _, each in seen if each.numeric and math.isfinite(each.observed)]
    shown = [Decimal(repr(float(x))).normalize() for x in finite if x]
    digits = max((len(x.as_tuple().digits) for x in shown), default=0)
    places = max([0, *(-int(x.as_tuple().exponent) for x in shown)])
    if not shown or min(digits, places) > 12:
        return
    for rule, verb in ((ROUND_HALF_UP, "rounded"), (ROUND_DOWN, "cut"), (ROUND_UP, "rounded up")):
        to = f"{places} decimal{'s' * (places > 1)}" if places else "a whole number"
        yield Guess(f"the expected value {verb} to {to}", partial(_rounded, rule, lambda _: -places))
        to = f"{digits} significant digit{'s' * (digits > 1)}"
        last = partial(_rounded, rule, lambda x: x.adjusted() - digits + 1)
        yield Guess(f"the expected value {verb} to {to}", last)


def _rounded(rule: str, last: Callable[[Decimal], int], _: Point, each: Comparison) -> float:
    """At a tie, or next to one, either neighbour will do."""
    if not math.isfinite(each.expected):
        return float(each.expected)
    near = (Decimal(repr(each.expected * (1 + part))) for part in (0, 1e-12, -1e-12))
    found = [float(x.quantize(Decimal(1).scaleb(last(x)), rule)) for x in near]
    return float(each.observed if each.observed in found else found[0])


def of_the_value(operation: Operation, seen: Seen) -> Iterator[Guess]:
    """`seen` holds wrong answers for one output."""
    common = Counter(repr(each.observed) for _, each in seen).most_common(1)[0][0]
    fixed = next(each for _, each in seen if repr(each.observed) == common)
    if not fixed.numeric:
        yield Guess(str(fixed.observed).lower(), lambda _, __: fixed.observed)
        if isinstance(fixed.expected, bool):
            yield Guess("the opposite of the expected verdict", _of(lambda verdict: not verdict))
        return
    words = {"nan": "not a number (NaN)", "inf": "infinite"}.get(common, f"{fixed.observed:.6g}")
    yield Guess(
        words, lambda _, __: fixed.observed, fitted=math.isfinite(fixed.observed) and fixed.observed != 0
    )
    yield from (Guess(words, _of(function)) for words, function in _OF_THE_VALUE.items())
    for other in operation.outputs:
        if other.name != fixed.output and not other.exact:
            yield Guess(f"the expected value of {other.name}", partial(_other_output, other.name))
    finite = [each for _, each in seen if math.isfinite(each.observed) and math.isfinite(each.expected)]
    if ratios := [each.observed / each.expected for each in finite if each.expected and each.observed]:
        for ratio in dict.fromkeys((statistics.median_low(ratios), min(ratios), max(ratios))):
            yield from _factors(ratio)
    if finite and (offset := statistics.median_low(each.observed - each.expected for each in finite)):
        words = f"the expected value {'plus' if offset > 0 else 'less'} {abs(offset):.5g}"
        yield Guess(words, _of(lambda x: x + offset), fitted=offset % 1 != 0)
    yield from _following(operation)
    point, each = seen[0]
    for spec in operation.inputs if each.expected and each.observed and each in finite else ():
        if spec.shape == "number" and (x := point.inputs.get(spec.name)):
            stuck = x * each.observed / each.expected
            yield Guess(
                f"the expected value times {stuck:.6g} / {spec.name}", partial(_stuck, spec.name, stuck), True
            )


def _factors(ratio: float) -> Iterator[Guess]:
    sign = math.copysign(1, ratio)
    for name, factor in _FACTORS.items():
        if math.isclose(abs(ratio), factor, rel_tol=0.02):
            yield Guess(f"{'minus ' * (sign < 0)}{name} times the expected value", _by(sign * factor))
        if math.isclose(abs(ratio), 1 / factor, rel_tol=0.02):
            yield Guess(f"{'minus ' * (sign < 0)}the expected value divided by {name}", _by(sign / factor))
    for short in dict.fromkeys(float(f"{ratio:.{digits}g}") for digits in (2, 3, 4, 6)):
        yield Guess(f"{short:g} times the expected value", _by(short), fitted=True)


def _following(operation: Operation) -> Iterator[Guess]:
    """A factor that follows a count, or a single input."""
    counts: dict[tuple[str, str], Callable[[Inputs], float]] = {}
    for spec in operation.inputs:
        if spec.shape == "number":
            counts[spec.name, ""] = partial(_measured, spec.name, float)
        elif spec.shape != "text":
            things = "rows" if spec.shape == "table" else "entries"
            counts["n", f", for n {things} in {spec.name}"] = partial(_measured, spec.name, len)
        if spec.shape == "table":
            counts["n", f", for n columns in {spec.name}"] = partial(
                _measured, spec.name, lambda x: len(x[0])
            )
            counts["n", f", for n values in {spec.name}"] = partial(
                _measured, spec.name, lambda x: sum(map(len, x))
            )
    shifts = [(0, None), (None, 0), (-1, None), (None, -1), *permutations((0, -1, 1, -2, 2, -3, -4), 2)]
    for (above, below), ((n, meaning), count), power in product(shifts, counts.items(), (1, 0.5, 2)):
        over, under = (
            "1" if by is None else f"({n} {'-+'[by > 0]} {abs(by)})" if by else n for by in (above, below)
        )
        form = over if below is None else f"{over} / {under}"
        inner = form.strip("()") if below is None else form
        form = {1: form, 0.5: f"sqrt({inner})", 2: f"({inner})^2"}[power]
        yield Guess(
            f"the expected value times {form}{meaning}", partial(_followed, count, above, below, power)
        )


def _of(function: Callable[[float], float]) -> Callable[[Point, Comparison], float]:
    return lambda _, each: function(each.expected)


def _by(factor: float) -> Callable[[Point, Comparison], float]:
    return _of(lambda x: factor * x)


def _stuck(name: str, value: float, point: Point, each: Comparison) -> float:
    return float(each.expected * value / point.inputs[name])


def _other_output(name: str, point: Point, each: Comparison) -> Any:
    return entry(point.true[name], each.index)


def _measured(name: str, measure: Callable[[Any], float], inputs: Inputs) -> float:
    return measure(inputs[name])


def _followed(
    count: Callable[[Inputs], float],
    above: int | None,
    below: int | None,
    power: float,
    point: Point,
    each: Comparison,
) -> float:
    n = count(point.inputs)
    over, under = (1 if by is None else n + by for by in (above, below))
    return float(each.expected * (math.pow(over / under, power) if under else math.inf))
