"""Accounts of a wrong answer as the right answer to other inputs."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain, combinations, permutations, product
from statistics import fmean
from typing import Any

from pytest_metrounc.cases.case import entry
from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.diagnosis.changes import keeping, lists_in, replaced, to_digits, with_function, without
from pytest_metrounc.diagnosis.facts import FUNCTION, formulas_in, series_in
from pytest_metrounc.diagnosis.guesses import Guess
from pytest_metrounc.diagnosis.points import Point, true_outputs
from pytest_metrounc.operations import Input, Inputs, Operation

_Changes = Iterator[tuple[str, Callable[[Inputs], Inputs]]]

_OF_AN_INPUT: dict[str, Callable[[float], float]] = {
    "without its sign": abs,
    "with its sign reversed": lambda x: -x,
    "doubled": lambda x: 2 * x,
    "halved": lambda x: x / 2,
    "squared": lambda x: x * x,
    "replaced by its square root": math.sqrt,
    "replaced by its reciprocal": lambda x: 1 / x,
    "plus 1": lambda x: x + 1,
    "less 1": lambda x: x - 1,
    "cut to a whole number": lambda x: math.trunc(x) if math.isfinite(x) else x,
    "rounded to a whole number": lambda x: round(x) if math.isfinite(x) else x,
    "rounded up to a whole number": lambda x: math.ceil(x) if math.isfinite(x) else x,
    "taken as 0 where it is negative": lambda x: max(x, 0),
    "taken as 0": lambda x: 0,
    "taken as 1": lambda x: 1,
    "replaced by 1 minus itself": lambda x: 1 - x,
    "divided by 100": lambda x: x / 100,
    "rounded to 2 decimals": lambda x: round(x, 2),
    "rounded to 3 decimals": lambda x: round(x, 3),
    "rounded to 2 significant digits": lambda x: to_digits(x, 2),
    "rounded to 6 significant digits": lambda x: to_digits(x, 6),
    **{
        f"taken as {n} where it is infinite": partial(lambda n, x: n if math.isinf(x) else x, n)
        for n in (0, 30, 50, 100, 1000)
    },
}
_KEPT: dict[str, Callable[[list[Any]], Sequence[int]]] = {
    "its last entry": lambda xs: range(len(xs) - 1),
    "its first entry": lambda xs: range(1, len(xs)),
    "its largest entry": lambda xs: _but(xs, max(xs)),
    "its smallest entry": lambda xs: _but(xs, min(xs)),
    "its zeros": lambda xs: [place for place, x in enumerate(xs) if x != 0],
    "its negative entries": lambda xs: [place for place, x in enumerate(xs) if x >= 0],
    "its infinite entries": lambda xs: [place for place, x in enumerate(xs) if math.isfinite(x)],
    "its repeated entries": lambda xs: sorted({x: place for place, x in [*enumerate(xs)][::-1]}.values()),
}
_CUT_OFF = (10, 12, 16, 20, 25, 30, 32, 50, 64, 99, 100, 128, 200, 255, 256, 500, 1000)
_CONFUSED = ({"log", "log10"}, {"sin", "cos", "tan"}, {"asin", "acos", "atan"})


def of_changed_inputs(operation: Operation, failing: Inputs, passing: Sequence[Inputs]) -> Iterator[Guess]:
    """`failing` shows which inputs there are, and `passing` the values at which the software may be stuck."""
    given = [spec for spec in operation.inputs if spec.name in failing]
    for words, change in chain(
        _ignored(operation, failing, passing),
        _of_lists(operation, failing, passing),
        _mixed_up(given, failing),
        _of_values(given, failing),
    ):
        yield Guess(f"the right answer for {words}", partial(_recalculated, change, {}), recalculated=True)


def _ignored(operation: Operation, inputs: Inputs, passing: Sequence[Inputs]) -> _Changes:
    for spec in operation.inputs:
        name = spec.name
        if spec.optional and name in inputs:
            yield f"the same inputs without {name}", partial(without, name=name)
        yield from ((f"{name} = {choice}", partial(_set, name, choice)) for choice in spec.choices)
        usual = Counter(each[name] for each in passing if name in each and spec.shape == "number")
        for value in dict.fromkeys([usual.most_common(1)[0][0], min(usual), max(usual)] if usual else ()):
            yield f"{name} = {value:.7g}", partial(_set, name, value)


def _of_lists(operation: Operation, inputs: Inputs, passing: Sequence[Inputs]) -> _Changes:
    for name in lists_in(operation, inputs):
        for words, places in _KEPT.items():
            yield f"{name} without {words}", partial(_kept, operation, name, places)
        longest = max((len(each.get(name, ())) for each in passing), default=0)
        for most in (longest, *_CUT_OFF):
            if 0 < longest <= most < len(inputs[name]):
                yield (
                    f"the first {most} entries of {name}",
                    partial(_kept, operation, name, partial(_first, most)),
                )
        yield f"{name} in ascending order", partial(_mapped, name, sorted)
        yield f"{name} in reverse order", partial(_mapped, name, lambda xs: xs[::-1])
        yield f"{name} transposed", partial(_mapped, name, lambda xs: [*map(list, zip(*xs, strict=True))])


def _mixed_up(given: Sequence[Input], inputs: Inputs) -> _Changes:
    for name in (spec.name for spec in reversed(given) if spec.shape == "numbers"):  # weights come last
        yield f"equal values throughout {name}", partial(_mapped, name, lambda xs: [fmean(xs)] * len(xs))
    for first, second in combinations(given, 2):
        if first.shape == second.shape:
            yield f"{first.name} and {second.name} exchanged", partial(_exchanged, first.name, second.name)
    for first, second in permutations(given, 2):
        if first.shape == second.shape and first.name[:1] == second.name[:1]:
            yield f"{first.name} in place of {second.name}", partial(_copied, first.name, second.name)
    for spec in given:
        used = set(FUNCTION.findall(" ".join(formulas_in(spec, inputs[spec.name]).values())))
        for old, new in (pair for group in _CONFUSED for pair in permutations(sorted(group), 2)):
            if old in used:
                yield f"a model with {new} in place of {old}", partial(_reworded, spec, old, new)


def _of_values(given: Sequence[Input], inputs: Inputs) -> _Changes:
    for (words, function), spec in product(_OF_AN_INPUT.items(), given):
        for subject in series_in(spec, inputs[spec.name]):
            lead = subject if spec.shape == "number" else f"each value of {subject}"
            yield f"{lead} {words}", partial(_each, spec, subject, function)


def _recalculated(
    change: Callable[[Inputs], Inputs], known: dict[str, Any], point: Point, each: Comparison
) -> Any:
    if point.key not in known:
        changed = change(point.inputs)
        known[point.key] = point.true if changed == point.inputs else true_outputs(point.operation, changed)
    return entry(known[point.key][each.output], each.index)


def _but(values: list[Any], gone: Any) -> list[int]:
    first = values.index(gone)
    return [place for place in range(len(values)) if place != first]


def _first(most: int, values: list[Any]) -> range:
    return range(min(most, len(values)))


def _set(name: str, value: Any, inputs: Inputs) -> Inputs:
    return {**inputs, name: value}


def _mapped(name: str, function: Callable[[Any], Any], inputs: Inputs) -> Inputs:
    return {**inputs, name: function(inputs[name])} if name in inputs else inputs


def _kept(
    operation: Operation, name: str, places: Callable[[list[Any]], Sequence[int]], inputs: Inputs
) -> Inputs:
    return keeping(operation, inputs, name, places(inputs[name])) if name in inputs else inputs


def _copied(source: str, target: str, inputs: Inputs) -> Inputs:
    return {**inputs, target: inputs[source]}


def _exchanged(first: str, second: str, inputs: Inputs) -> Inputs:
    return {**inputs, first: inputs[second], second: inputs[first]}


def _each(spec: Input, subject: str, function: Callable[[float], float], inputs: Inputs) -> Inputs:
    series = series_in(spec, inputs[spec.name]).get(subject, {}) if spec.name in inputs else {}
    return dict(replaced(inputs, {path: function(x) for path, x in series.items()}))


def _reworded(spec: Input, old: str, new: str, inputs: Inputs) -> Inputs:
    formulas = formulas_in(spec, inputs[spec.name])
    return dict(replaced(inputs, {path: with_function(each, old, new) for path, each in formulas.items()}))
