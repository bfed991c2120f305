"""The law of propagation with the terms of next order, from exact derivatives."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from pytest_metrounc.reference._derivatives import PARTIALS
from pytest_metrounc.reference._expression import OPERATORS, Undefined, function_in, walk
from pytest_metrounc.reference._measurement import Measurement, NamedQuantities
from pytest_metrounc.reference._validate import MAX_ORDER, InvalidInput, require_finite


@dataclass(frozen=True)
class SecondOrder:
    """A combined standard uncertainty that allows for the curvature of the model."""

    u: float


class Expansion(NamedTuple):
    """A value with its derivatives by the inputs, each of which is measured in its own u."""

    value: float
    first: Any
    """fᵢ"""
    second: Any
    """fᵢⱼ"""
    third: Any
    """Σⱼ fᵢⱼⱼ"""

    def times(self, factor: float) -> "Expansion":
        return Expansion(*(factor * part for part in self))

    def plus(self, other: "Expansion") -> "Expansion":
        return Expansion(*(a + b for a, b in zip(self, other, strict=True)))


def propagate_second_order(*, model: str, inputs: NamedQuantities) -> SecondOrder:
    """Propagate the uncertainties of independent inputs to second order. GUM 5.1.2, note.

    >>> zero = {"distribution": "normal", "value": 0, "u": 3}
    >>> propagate_second_order(model="a * b", inputs={"a": zero, "b": zero})
    SecondOrder(u=9.0)
    """
    return SecondOrder(combined(expanded(model, inputs)))


def combined(f: Expansion) -> float:
    """u from the derivatives. They are scaled first, so that their squares stay within double precision."""
    scale = max(float(np.abs(part).max(initial=0)) for part in f[1:]) or 1.0
    first, second, third = (part / scale for part in f[1:])
    variance = first @ first + np.sum(second**2) / 2 + first @ third
    if variance < 0:
        raise InvalidInput(
            "model bends so much within the uncertainties of its inputs that the series gives a negative "
            "variance. Use propagate_distributions."
        )
    require_finite(u=(u := scale * math.sqrt(variance)))
    return u


def expanded(model: str, inputs: NamedQuantities) -> Expansion:
    measurement = Measurement.of(model, inputs, None, None)
    quantities = {name: measurement.inputs[name] for name in measurement.used}
    varying = [name for name, each in quantities.items() if each.u]
    if (n := len(varying)) > MAX_ORDER:
        raise InvalidInput(f"model has {n} uncertain inputs, but the limit is {MAX_ORDER}.")
    zero = Expansion(0.0, np.zeros(n), np.zeros((n, n)), np.zeros(n))
    leaves: dict[str, Any] = {"pi": math.pi} | {name: each.value for name, each in quantities.items()}
    for name, direction in zip(varying, np.eye(n), strict=True):
        leaves[name] = zero._replace(value=leaves[name], first=quantities[name].u * direction)
    with np.errstate(all="ignore"):
        found = walk(measurement.tree, leaves, lambda name, given: _step(name, given, zero))
    return found if isinstance(found, Expansion) else zero._replace(value=found)


def _step(operation: str, given: list[Expansion | float], zero: Expansion) -> Expansion | float:
    """What depends on no uncertain input stays a plain number, and needs no derivative."""
    at = [each.value if isinstance(each, Expansion) else each for each in given]
    value: float = (OPERATORS.get(operation) or function_in(math, operation))(*at)
    if not any(isinstance(each, Expansion) for each in given):
        return value
    a, *rest = (each if isinstance(each, Expansion) else zero._replace(value=each) for each in given)
    try:
        if operation == "**" and not isinstance(given[1], Expansion):
            found = _power(a, given[1])
        else:
            found = _BINARY[operation](a, *rest) if rest else _function(operation, a)
    except (ZeroDivisionError, ValueError):
        place = ", ".join(f"{x:g}" for x in at)
        raise Undefined(f"no derivatives up to the third at {place}, so the series does not apply") from None
    if not all(np.isfinite(part).all() for part in (value, *found)):
        raise OverflowError
    return found._replace(value=value)


def _composed(a: Expansion, value: float, d1: float, d2: float, d3: float) -> Expansion:
    """The chain rule, for a function of `a` with this value and these three derivatives."""
    g, h = a.first, a.second
    third = d1 * a.third + d2 * (2 * h @ g + g * np.trace(h)) + d3 * g * (g @ g)
    return Expansion(value, d1 * g, d1 * h + d2 * np.outer(g, g), third)


def _product(a: Expansion, b: Expansion) -> Expansion:
    def half(f: Expansion, g: Expansion) -> Expansion:
        second = f.value * g.second + np.outer(f.first, g.first)
        third = f.value * g.third + f.first * np.trace(g.second) + 2 * g.second @ f.first
        return Expansion(0.0, f.value * g.first, second, third)

    return half(a, b).plus(half(b, a))._replace(value=a.value * b.value)


def _power(a: Expansion, y: float) -> Expansion:
    factors = (1, y, y * (y - 1), y * (y - 1) * (y - 2))
    return _composed(a, *(each and each * math.pow(a.value, y - k) for k, each in enumerate(factors)))


def _quotient(a: Expansion, b: Expansion) -> Expansion:
    """The divisor is brought to 1, so that its powers cannot overflow."""
    return _product(a.times(1 / b.value), _power(b.times(1 / b.value), -1))


def _angle(y: Expansion, x: Expansion) -> Expansion:
    """Right up to a constant."""
    if abs(x.value) >= abs(y.value):
        return _function("atan", _quotient(y, x))
    return _function("atan", _quotient(x, y)).times(-1)


def _function(name: str, a: Expansion) -> Expansion:
    value, slope = (OPERATORS.get(name) or function_in(math, name))(a.value), PARTIALS[name][0](a.value)
    return _composed(a, value, slope, *_HIGHER[name](a.value, value, slope))


_BINARY: dict[str, Callable[[Expansion, Expansion], Expansion]] = {
    "+": Expansion.plus,
    "-": lambda a, b: a.plus(b.times(-1)),
    "*": _product,
    "/": _quotient,
    "**": lambda a, b: _function("exp", _product(b, _function("log", a))),
    "atan2": _angle,
}
_HIGHER: dict[str, Callable[[float, float, float], tuple[float, float]]] = {
    **dict.fromkeys(("negate", "abs"), lambda x, f, d: (0, 0)),
    **dict.fromkeys(("exp", "sinh", "cosh"), lambda x, f, d: (f, d)),
    **dict.fromkeys(("sin", "cos"), lambda x, f, d: (-f, -d)),
    **dict.fromkeys(("log", "log10"), lambda x, f, d: (-d / x, 2 * d / x / x)),
    **dict.fromkeys(("asin", "acos"), lambda x, f, d: (x * d**3, (1 + 2 * x * x) * d**5)),
    "sqrt": lambda x, f, d: (-d / x / 2, 0.75 * d / x / x),
    "tan": lambda x, f, d: (2 * f * d, 2 * d * (d + 2 * f * f)),
    "tanh": lambda x, f, d: (-2 * f * d, 2 * d * (2 * f * f - d)),
    "atan": lambda x, f, d: (-2 * x * d * d, (6 - 8 * d) * d * d),
}
"""The second and third derivatives of each function, from x, its value f and its first derivative d."""
