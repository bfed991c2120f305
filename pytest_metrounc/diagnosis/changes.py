"""Changing one thing in a case's inputs. A change may make them invalid: the reference decides that."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from pytest_metrounc.diagnosis.facts import (
    FUNCTION,
    NAME,
    OPERATOR,
    Path,
    formulas_in,
    quantities_in,
    series_in,
)
from pytest_metrounc.operations import Inputs, Operation

_LISTS = ("numbers", "table", "quantities", "correlations", "models")
_MOST_SINGLE = 4
"""Entries are dropped or changed one by one in this many places."""
_LONGEST_MODEL = 400


def replaced(value: Any, news: Mapping[Path, Any]) -> Any:
    """A copy with the values at some paths replaced."""
    if not news:
        return value
    within: dict[Any, dict[Path, Any]] = {}
    for path, new in news.items():
        within.setdefault(path[0], {})[path[1:]] = new
    copy = dict(value) if isinstance(value, Mapping) else list(value)
    for key, inner in within.items():
        copy[key] = inner[()] if () in inner else replaced(value[key], inner)
    return copy


def without(inputs: Inputs, name: str) -> Inputs:
    return {key: value for key, value in inputs.items() if key != name}


def keeping(operation: Operation, inputs: Inputs, name: str, places: Sequence[int]) -> Inputs:
    """Some entries of a list, and the same of each list that runs beside it."""
    count, kept = len(inputs[name]), dict(inputs)
    for spec in operation.inputs:
        beside = spec.shape in ("numbers", "table") and operation.input[name].shape in ("numbers", "table")
        if spec.name in inputs and (spec.name == name or (beside and len(inputs[spec.name]) == count)):
            kept[spec.name] = [inputs[spec.name][place] for place in places]
            square = spec.shape == "table" and all(len(row) == count for row in inputs[spec.name])
            if square and (spec.name != name or len(inputs) == 1 or spec.optional):
                kept[spec.name] = [[row[place] for place in places] for row in kept[spec.name]]
    return kept


def lists_in(operation: Operation, inputs: Inputs) -> list[str]:
    return [spec.name for spec in operation.inputs if spec.shape in _LISTS and spec.name in inputs]


def smaller(operation: Operation, inputs: Inputs) -> Iterator[Inputs]:
    """Simpler inputs, the boldest first."""
    for spec in (spec for spec in operation.inputs if spec.name in inputs):
        if spec.optional:
            yield without(inputs, spec.name)
        for path, formula in formulas_in(spec, inputs[spec.name]).items():
            for part in _parts(formula):
                yield _pruned(operation, replaced(inputs, {path: part}))
    yield from _shorter(operation, inputs)


def _shorter(operation: Operation, inputs: Inputs) -> Iterator[Inputs]:
    for name in lists_in(operation, inputs):
        count = len(inputs[name])
        for length in sorted({2, 3, 4, *(count * eighths // 8 for eighths in range(2, 8)), count - 1}):
            if 0 < length < count:
                yield keeping(operation, inputs, name, range(length))
                yield keeping(operation, inputs, name, range(count - length, count))
        for gone in range(1, min(count - 1, _MOST_SINGLE)):
            yield keeping(operation, inputs, name, [place for place in range(count) if place != gone])
        if operation.input[name].shape == "table":
            shortest = min(map(len, inputs[name]), default=0)
            for length in sorted({2, 3, shortest - 1, shortest} & set(range(1, shortest + 1))):
                yield {**inputs, name: [row[:length] for row in inputs[name]]}


def varied(operation: Operation, inputs: Inputs, others: Sequence[Inputs]) -> Iterator[Inputs]:
    """Inputs that differ in one respect. Single numbers are also borrowed from the `others`."""
    for spec in (spec for spec in operation.inputs if spec.name in inputs):
        value = inputs[spec.name]
        yield from ({**inputs, spec.name: choice} for choice in spec.choices)
        for series in series_in(spec, value).values():
            numbers = list(series.values())
            borrowed = [other[spec.name] for other in others if spec.name in other]
            for news in _of_number(value, borrowed) if spec.shape == "number" else _of_numbers(numbers):
                if news != numbers:
                    yield replaced(inputs, dict(zip(series, news, strict=True)))
        shaped = [(path, each) for path, each in quantities_in(spec, value) if "distribution" in each]
        for shape in dict.fromkeys(each["distribution"] for _, each in shaped):
            yield replaced(
                inputs, {at: _reshaped(each) for at, each in shaped if each["distribution"] == shape}
            )
        for path, formula in formulas_in(spec, value).items():
            yield from (replaced(inputs, {path: each}) for each in _rewritten(formula))
    yield from smaller(operation, inputs)


def to_digits(x: float, digits: int) -> float:
    return float(f"{x:.{digits}g}") if isinstance(x, float) else x


def _of_number(x: float, others: Sequence[float]) -> list[list[float]]:
    """It stays among the values of the cases, since a method may be unsettled beyond them."""
    news = [10.0, 1000.0]
    if math.isfinite(x):
        news = [-x, round(x), x + 1, x - 1, x + 0.5, 2 * x]
        news += [
            to_digits(x * factor, 4) for factor in (0.9, 1.1, 0.75, 1.5, 0.5, 10, 0.1, 1000, 0.001, 1e-6)
        ]
    low, high = min([x, *others]), max([x, *others])
    news = [new for new in news if low <= new <= high] + list(dict.fromkeys(others))[:_MOST_SINGLE]
    return [[int(new) if new % 1 == 0 and abs(new) < 1e15 else to_digits(new, 14)] for new in news]


def _of_numbers(numbers: list[float]) -> Iterator[list[float]]:
    finite = [x for x in numbers if math.isfinite(x)]
    usual, low = max(map(abs, finite), default=0) or 1, min(finite, default=0)
    step = to_digits((max(finite, default=0) - low or usual) / 7, 1)
    each: list[Callable[[float], float]] = [
        abs,
        lambda x: x or to_digits(usual / 2, 2),
        lambda x: x if math.isfinite(x) else 10,
        lambda x: round(x) if math.isfinite(x) else x,
        lambda x: to_digits(x, 2),
        lambda x: -x,
        lambda x: round(x - low + step, 12 - math.floor(math.log10(usual))),
        *(_times(factor) for factor in (0.5, 2, 10, 0.1, 1000, 0.001, 1e6, 1e-6)),
    ]
    yield from ([change(x) for x in numbers] for change in each)
    yield [to_digits(x + step * place / 10, 14) for place, x in enumerate(numbers)]
    yield from (sorted(numbers), numbers[::-1], numbers[:1] * len(numbers))
    middle = sorted(numbers)[len(numbers) // 2]
    for end in (min(numbers, default=0), max(numbers, default=0)):
        yield [to_digits(middle + step / 3, 6) if x == end else x for x in numbers]


def _times(factor: float) -> Callable[[float], float]:
    return lambda x: to_digits(x * factor, 14)


def _reshaped(quantity: Mapping[str, Any]) -> dict[str, Any]:
    kept = {key: quantity[key] for key in ("value", "sensitivity") if key in quantity}
    width = quantity.get("u", quantity.get("half_width", 0))
    if quantity["distribution"] == "normal":
        return {"distribution": "rectangular", "half_width": width, **kept}
    return {"distribution": "normal", "u": width, **kept}


def _rewritten(formula: str) -> Iterator[str]:
    for function in dict.fromkeys(FUNCTION.findall(formula)):
        yield with_function(formula, function, "")
    for sign in dict.fromkeys(OPERATOR.findall(formula)):
        yield _with_sign(formula, sign, "*" if sign in ("**", "^") else "+")


def with_function(formula: str, old: str, new: str) -> str:
    return FUNCTION.sub(lambda found: f"{new}(" if found[1] == old else found[0], formula)


def _with_sign(formula: str, old: str, new: str) -> str:
    return OPERATOR.sub(lambda found: new if found[0] == old else found[0], formula)


def _parts(formula: str) -> list[str]:
    """The shortest parts of a model that calculate something. It is parsed, and never run."""
    try:
        tree = ast.parse(formula.strip() if len(formula) <= _LONGEST_MODEL else "", mode="eval")
    except (SyntaxError, ValueError):
        return []
    parts = {ast.unparse(node) for node in ast.walk(tree) if isinstance(node, ast.BinOp | ast.Call)}
    parts.discard(ast.unparse(tree))
    return sorted(filter(NAME.search, parts), key=lambda part: (len(part), part))[: 2 * _MOST_SINGLE]


def _pruned(operation: Operation, inputs: Inputs) -> Inputs:
    """Without the quantities that no model uses any more."""
    given = [spec for spec in operation.inputs if spec.name in inputs]
    formulas = [each for spec in given for each in formulas_in(spec, inputs[spec.name]).values()]
    used, kept = set(NAME.findall(" + ".join(formulas))), dict(inputs)
    for spec in given:
        if spec.shape in ("named_quantities", "corrections"):
            kept[spec.name] = {name: each for name, each in inputs[spec.name].items() if name in used}
        elif spec.shape == "correlations":
            kept[spec.name] = [each for each in inputs[spec.name] if {each["first"], each["second"]} <= used]
        if spec.optional and kept[spec.name] in ([], {}):
            del kept[spec.name]
    return kept
