"""Evaluating a measurement model over any kind of number."""

import math
import operator
from collections.abc import Callable, Collection, Mapping, Sequence
from difflib import get_close_matches
from numbers import Integral
from typing import Any

from pytest_metrounc.reference._parser import FUNCTIONS, Node, parse, refusal
from pytest_metrounc.reference._validate import InvalidInput, require_finite

_SPELLINGS = {
    "asin": ("asin", "arcsin"),
    "acos": ("acos", "arccos"),
    "atan": ("atan", "arctan"),
    "atan2": ("atan2", "arctan2"),
    "abs": ("abs", "fabs", "magnitude"),
}
_CAUSES: dict[type, str] = {
    ZeroDivisionError: "division by zero",
    OverflowError: "too large for double precision",
}


class Undefined(ArithmeticError):
    """An operation has no result. The message says why, and `walk` adds the place."""


def evaluate_model(model: str, values: Mapping[str, Any], functions: object = None) -> Any:
    """Evaluate a model over any type of number that has the arithmetic operators.

    `values` gives each name's value: floats, arrays, or a library's uncertain numbers. `functions` is the
    module or mapping that supplies the named functions for that type, by default `math`. NumPy's spellings,
    such as arcsin, are found too. The text is parsed, and never run as code.

    >>> evaluate_model("sqrt(a**2 + b**2)", {"a": 3, "b": 4})
    5.0
    >>> import numpy
    >>> evaluate_model("2 * asin(x) / pi", {"x": numpy.array([0.0, 1.0])}, numpy).tolist()
    [0.0, 1.0]
    """
    tree = parse(model)
    if not isinstance(values, Mapping):
        raise InvalidInput(f"values must map each name to its value, not be a {type(values).__name__}.")
    source = math if functions is None else functions
    known = {name: _plain(name, values[name]) for name in names_in(tree, values)}
    called = {node.text for node in tree if node.kind == "operation"} - OPERATORS.keys()
    operations = OPERATORS | {name: function_in(source, name) for name in sorted(called)}
    return walk(tree, {"pi": math.pi} | known, lambda name, arguments: operations[name](*arguments))


def names_in(tree: Sequence[Node], given: Collection[str]) -> set[str]:
    """Return the names that the model takes from those given. Any other name but pi is refused."""
    for node in tree:
        if node.kind == "name" and node.text not in given and node.text != "pi":
            raise refusal(node.column, f"{node.text!r} is not an input", suggestion(node.text, given))
    return {node.text for node in tree if node.kind == "name" and node.text in given}


def suggestion(name: str, given: Collection[str]) -> str:
    """Say what to do about a name that is not among those given."""
    folded = {str(each).casefold(): each for each in given}
    if close := get_close_matches(name.casefold(), folded, 1):
        return f"Did you mean {folded[close[0]]!r}?"
    return f"For the function, write {name}(...)." if name in FUNCTIONS else "Add it to the inputs."


def walk(tree: Sequence[Node], values: Mapping[str, Any], apply: Callable[[str, list[Any]], Any]) -> Any:
    """Reduce a tree to its value, calling `apply` with the name and the arguments of each operation."""
    stack: list[Any] = []
    for node in tree:
        if node.kind == "operation":
            stack[-node.arity :] = [_result(node, stack[-node.arity :], apply)]
        else:
            stack.append(values[node.text] if node.kind == "name" else float(node.text))
    return stack[0]


def _result(node: Node, arguments: list[Any], apply: Callable[[str, list[Any]], Any]) -> Any:
    """Only Python's floats are checked. NumPy's keep their NaN, which a library may expect."""
    try:
        result = apply(node.text, arguments)
        if type(result) is float and not math.isfinite(result):
            raise OverflowError if math.isinf(result) else Undefined("not a number")
    except (ArithmeticError, ValueError) as error:
        cause = f"{node.text!r} fails for these values ({_CAUSES.get(type(error), error)})"
        raise refusal(node.column, cause, "Check the values and widths of its inputs.") from error
    return result


def _plain(name: str, value: Any) -> Any:
    """Turn an integer into a float, because a power of integers can take any amount of time and memory."""
    if isinstance(value, Integral | str) or value is None:
        require_finite(**{name: value})
        return float(value)  # type: ignore[arg-type]
    return value


def function_in(source: object, name: str) -> Any:
    """Find a named function in a module or mapping, under any of its spellings."""
    for spelling in _SPELLINGS.get(name, (name,)):
        found = source.get(spelling) if isinstance(source, Mapping) else getattr(source, spelling, None)
        if callable(found):
            return found
    if name == "abs":
        return abs
    raise InvalidInput(f"functions has no {name!r}, which the model calls. Pass a module or mapping with it.")


def _power(base: Any, exponent: Any) -> Any:
    if type(base) is float and type(exponent) is float:
        return math.pow(base, exponent)  # The operator would give a complex root of a negative number.
    if type(exponent) is float and exponent.is_integer() and 0 <= exponent <= 64:
        return base ** int(exponent)  # Some libraries raise a negative number to an int only.
    if type(base) is float and base.is_integer() and 0 < base < 2**53 and not hasattr(exponent, "dtype"):
        return int(base) ** exponent  # As a user writes 2**x. Some libraries are wrong for an int alone.
    return base**exponent


OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": _power,
    "negate": operator.neg,
}
