"""Exact partial derivatives of a model, by the chain rule carried forward through its tree."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple

from pytest_metrounc.reference._expression import OPERATORS, Undefined, function_in, walk
from pytest_metrounc.reference._parser import Node


class Linearised(NamedTuple):
    """A value, with its partial derivative by each name that it depends on."""

    value: float
    slopes: Mapping[str, float]


def _by_base(x: float, y: float) -> float:
    return y * math.pow(x, y - 1) if y else 0.0


def _by_exponent(x: float, y: float) -> float:
    return 0.0 if x == 0 and y > 0 else math.pow(x, y) * math.log(x)


def _sech(x: float) -> float:
    return 2 * math.exp(-abs(x)) / (1 + math.exp(-2 * abs(x)))


PARTIALS: dict[str, tuple[Callable[..., float], ...]] = {
    "+": (lambda x, y: 1.0, lambda x, y: 1.0),
    "-": (lambda x, y: 1.0, lambda x, y: -1.0),
    "*": (lambda x, y: y, lambda x, y: x),
    "/": (lambda x, y: 1 / y, lambda x, y: -x / y / y),
    "**": (_by_base, _by_exponent),
    "negate": (lambda x: -1.0,),
    "sqrt": (lambda x: 0.5 / math.sqrt(x),),
    "exp": (math.exp,),
    "log": (lambda x: 1 / x,),
    "log10": (lambda x: 1 / x / math.log(10),),
    "sin": (math.cos,),
    "cos": (lambda x: -math.sin(x),),
    "tan": (lambda x: 1 / math.cos(x) ** 2,),
    "asin": (lambda x: 1 / math.sqrt((1 - x) * (1 + x)),),
    "acos": (lambda x: -1 / math.sqrt((1 - x) * (1 + x)),),
    "atan": (lambda x: 1 / (1 + x * x),),
    "atan2": (
        lambda y, x: x / math.hypot(x, y) / math.hypot(x, y),
        lambda y, x: -y / math.hypot(x, y) / math.hypot(x, y),
    ),
    "sinh": (math.cosh,),
    "cosh": (math.sinh,),
    "tanh": (lambda x: _sech(x) ** 2,),
    "abs": (lambda x: x / abs(x),),
}
"""For each operation, its partial derivative by each of its arguments."""


Rule = Callable[[str, list[Linearised]], Linearised]
"""The result of an operation on these arguments."""


def linearise(
    tree: Sequence[Node], values: Mapping[str, float], varying: Collection[str], rule: Rule | None = None
) -> Linearised:
    """Return the model's value, and its derivatives by the names in `varying`. GUM 5.1.3.

    `rule` takes the place of the chain rule, for the catalogue of faults.

    >>> from pytest_metrounc.reference._parser import parse
    >>> linearise(parse("a * x**2"), {"a": 3.0, "x": -2.0}, {"x"})
    Linearised(value=12.0, slopes={'x': -12.0})
    """
    leaves = {name: Linearised(x, {name: 1.0} if name in varying else {}) for name, x in values.items()}
    step = rule or chain
    return _lifted(
        walk(tree, {"pi": math.pi, **leaves}, lambda name, given: step(name, [*map(_lifted, given)]))
    )


def _lifted(argument: Linearised | float) -> Linearised:
    return argument if isinstance(argument, Linearised) else Linearised(argument, {})


def chain(operation: str, arguments: list[Linearised]) -> Linearised:
    at = [argument.value for argument in arguments]
    value = (OPERATORS.get(operation) or function_in(math, operation))(*at)
    slopes: dict[str, float] = {}
    for argument, partial in zip(arguments, PARTIALS[operation], strict=True):
        outer = _slope(partial, at) if argument.slopes else 0.0
        for name, inner in argument.slopes.items():
            slopes[name] = slopes.get(name, 0.0) + outer * inner
    if not all(map(math.isfinite, (value, *slopes.values()))):
        raise OverflowError
    return Linearised(value, slopes)


def _slope(partial: Callable[..., float], at: list[float]) -> float:
    try:
        return partial(*at)
    except (ZeroDivisionError, ValueError):
        place = ", ".join(f"{x:g}" for x in at)
        raise Undefined(f"no derivative at {place}, so the law of propagation does not apply") from None
