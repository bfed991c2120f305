"""Statistics, rounding and the built-in operations, as expressions call them."""

import json
import math
import statistics
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import lru_cache
from itertools import count
from typing import Any

from pytest_metrounc.operations import Values
from pytest_metrounc.procedures.branches import Site
from pytest_metrounc.procedures.values import (
    CALCULATED,
    ESTIMATE,
    EXACT,
    MISSED,
    ROUNDING,
    STRAY,
    UNCERTAINTY,
    Undefined,
    Value,
    arithmetic,
    is_short,
    leaves,
    mapped,
    merged,
    plain,
    summary,
)
from pytest_metrounc.reference._exact import exact
from pytest_metrounc.reference._rounding import to_digits, to_places
from pytest_metrounc.topics import BUILT_IN, recipe_of

_HALF_UP = Value("half_up")


def calculated(operation: str, **inputs: Any) -> Values:
    """The reference's outputs. A search changes few inputs at a time, so most calls come again."""
    return _calculated(operation, json.dumps(inputs))


@lru_cache(maxsize=4096)
def _calculated(operation: str, inputs: str) -> Values:
    try:
        return BUILT_IN[operation].calculate(json.loads(inputs))
    except (ValueError, ArithmeticError) as error:
        raise Undefined(f"{operation} refuses its inputs: {str(error).rstrip('.')}") from None


def mean(entries: list[Value]) -> Value:
    x = calculated("type_a", observations=plain(entries))["mean"] if len(entries) > 1 else entries[0].x
    return summary(x, entries, max(each.scale for each in entries))


def stdev(entries: list[Value]) -> Value:
    s = calculated("type_a", observations=plain(entries))["s"]
    return summary(s, entries, s, weight=2)._replace(basis=UNCERTAINTY)


def median(entries: list[Value]) -> Value:
    return summary(statistics.median(plain(entries)), entries, max(each.scale for each in entries))


def total(entries: list[Value]) -> Value:
    found = entries[0]
    for each in entries[1:]:
        found = arithmetic("+", found, each)
    return found


STATISTICS: Mapping[str, Callable[[list[Value]], Value]] = {
    "mean": mean,
    "stdev": stdev,
    "median": median,
    "sum": total,
    "count": lambda entries: Value(len(entries)),
}


def round_places(site: Site, value: Value, places: Value, rule: Value = _HALF_UP) -> Value:
    whole = _whole(places, "the number of places", -30, 30)
    return _rounded(site, value, lambda x: to_places(x, whole, rule.x), float(f"1e{-whole}"), places, rule)


def round_digits(site: Site, value: Value, digits: Value, rule: Value = _HALF_UP) -> Value:
    whole = _whole(digits, "the number of digits", 1, 17)
    unit = float(f"1e{Decimal(repr(value.x)).adjusted() - whole + 1}") if value.x else math.inf
    return _rounded(site, value, lambda x: to_digits(x, whole, rule.x), unit, digits, rule)


def text(site: Site, value: Value, places: Value, rule: Value = _HALF_UP) -> Value:
    rounded = round_places(site, value, places, rule)
    if not math.isfinite(rounded.x):
        raise Undefined("infinity cannot be printed")
    printed = f"{to_places(rounded.x + 0.0, round(places.x), 'half_up'):f}"
    return Value(printed, jump=float(bool(rounded.jump or rounded.scale)), grade=EXACT, goals=rounded.goals)


ROUNDINGS: Mapping[str, Callable[..., Value]] = {
    "floor": lambda site, value: _rounded(site, value, math.floor, 1.0),
    "ceil": lambda site, value: _rounded(site, value, math.ceil, 1.0),
    "round": round_places,
    "round_digits": round_digits,
    "text": text,
}


def _whole(value: Value, what: str, least: int, most: int) -> int:
    if not least <= value.x <= most or abs(value.x - round(value.x)) > value.noise:
        raise Undefined(f"{what} is {value.x:.6g}, but must be a whole number from {least} to {most}")
    return int(round(value.x))  # noqa: RUF046


def _rounded(
    site: Site, value: Value, cut: Callable[[float], Decimal | int], unit: float, *settings: Value
) -> Value:
    goals = merged(each.goals for each in (value, *settings))
    if not math.isfinite(value.x):
        return value._replace(goals=goals)
    x, stray = float(cut(value.by_hand)) + 0.0, value.stray
    if math.isinf(stray) or any(each.jump for each in settings):
        return Value(x, jump=math.inf, grade=EXACT, goals=goals)
    if stray - value.jump >= unit / 2:  # the digits are finer than the limit, so no case could be clear
        return Value(
            x,
            value.scale + unit / STRAY,
            value.noise,
            value.jump,
            CALCULATED,
            goals,
            basis=max(value.rests_on, ESTIMATE),
        )
    jump = abs(float(cut(value.x + stray)) - float(cut(value.x - stray))) if stray else 0.0
    nearest = any(str(each.x).startswith("half") for each in settings)
    if not 0 < unit < math.inf:
        return Value(x, jump=jump, grade=min(value.grade, EXACT), goals=goals)
    if value.x and (value.grade == EXACT or (value.grade == CALCULATED and is_short(value.x))):
        goals = merged([goals, site.goals("tie", _ties(value, unit, nearest))])
    if value.grade == CALCULATED and value.scale:
        past = (abs(value.x) / unit + nearest / 2) % 1
        sides = {"is only just past a rounding step": past, "is only just short of a rounding step": 1 - past}
        nearness = {side: math.log10(1 + 1e4 * part * unit / value.scale) for side, part in sides.items()}
        goals = merged([goals, site.goals("rounding", nearness)])
    return Value(x, jump=jump, grade=min(value.grade, EXACT), goals=goals)


def _ties(value: Value, unit: float, nearest: bool) -> dict[str, float]:
    """Rules for a tie differ by its sign and the digit before it. No fair case has a calculated one."""
    place, sign = float(abs(exact(value.x)) / exact(unit) % 2), "negative" if value.x < 0 else "positive"
    if value.stray:
        return {"lies exactly where its rounding turns": 2 * MISSED * (place % 1 != nearest / 2)}
    return {
        f"is {sign}, and half-way after an {digit} digit": 0.0 if place == at else MISSED + abs(place - at)
        for digit, at in (("even", 0.5), ("odd", 1.5))
        if nearest
    }


def call(inputs: dict[str, Any], name: str, part: str) -> Any:
    """One output of a built-in operation. What its inputs' errors do to it is found by trying them."""
    output, results = BUILT_IN[name].output[part], calculated(name, **plain(inputs))
    if results[part] is None:
        raise Undefined(f"{name} gives no {part} for these inputs")
    is_exact = output.exact or output.kind == "rounded"
    goals = merged(each.goals for each in leaves(inputs))
    if is_exact:
        noise, jump = 0.0, _response(name, part, inputs, lambda each: each.stray + 100 * _blur(each))
    else:
        noise = _response(name, part, inputs, lambda each: 10 * _blur(each))
        jump = _response(name, part, inputs, lambda each: each.jump)
    spread = _spread(name, json.dumps(plain(inputs))).get(part, 0.0)
    noise, jump = (noise, jump + spread) if is_exact else (noise + spread, jump)

    def value(x: Any, against: Any) -> Any:
        if isinstance(x, tuple):
            return [value(*pair) for pair in zip(x, against or [None] * len(x), strict=True)]
        if is_exact or math.isinf(x):
            return Value(x, jump=jump, grade=EXACT, goals=goals, gap=1.0)
        scale = 1.0 if output.kind == "fraction" else against or abs(x)
        basis = ESTIMATE if output.kind == "estimate" else UNCERTAINTY
        return Value(x, scale, noise + 100 * ROUNDING * abs(x), jump, CALCULATED, goals, basis=basis)

    return value(results[part], results.get(output.against or ""))


@lru_cache(maxsize=1024)
def _spread(name: str, inputs: str) -> dict[str, float]:
    """How far the legitimate variants of an operation lie from each of its outputs."""
    true, variants, found = _calculated(name, inputs), recipe_of(name).variants, dict[str, float]()
    try:
        others = list(variants.calculate(json.loads(inputs))) if variants else []
    except (ValueError, ArithmeticError):
        return dict.fromkeys(true, math.inf)
    for part, x in (pair for other in others for pair in other.items() if true.get(pair[0]) is not None):
        found[part] = max(found.get(part, 0.0), _distance(true[part], x))
    return found


def _blur(value: Value) -> float:
    """A whole number is held exactly, and may be a count."""
    return 0.0 if value.grade != CALCULATED and float(value.x).is_integer() else value.blur


def _response(name: str, part: str, inputs: dict[str, Any], size: Callable[[Value], float]) -> float:
    """The sum of the changes of an output as each input moves. Neighbours in a list move apart."""
    true, found = calculated(name, **plain(inputs))[part], 0.0
    for key, given in inputs.items():
        changes = []
        for start in (0, 1):
            try:
                moved = {**plain(inputs), key: _moved(given, size, start)}
                changes.append(_distance(true, calculated(name, **moved)[part]))
            except Undefined:  # moved out of what is valid, such as below zero
                continue
        found += max(changes, default=0.0)
    return found


def _moved(given: Any, size: Callable[[Value], float], start: int) -> Any:
    turn = count(start)

    def one(value: Value) -> Any:
        by = 0.0 if isinstance(value.x, str) else size(value)
        return value.x + (-1) ** next(turn) * by if by else value.x

    return mapped(given, one)


def _distance(a: Any, b: Any) -> float:
    if isinstance(a, tuple) and b is not None:
        return max(_distance(*pair) for pair in zip(a, b, strict=True))
    if a == b:
        return 0.0
    return math.inf if b is None or isinstance(a, str) else float(abs(a - b))
