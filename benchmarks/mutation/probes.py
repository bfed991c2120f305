"""Further inputs, on which a mutant is compared with the unchanged reference. They never count as a kill."""

import copy
import math
from collections.abc import Iterator
from random import Random
from statistics import NormalDist
from typing import Any

from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.reference._parser import FUNCTIONS
from pytest_metrounc.topics import recipe_of
from pytest_metrounc.topics._shared import parts

_COUNTS = {"coverage_factor": 160, "propagate_distributions": 120, "propagate": 900, "k_student": 900}
_USUAL_COUNT = 300

_EDGES = (0, 0, 1, 1, 2, 3, -1, 0.5, 1.5, 4, 5, 6, 7, 9, 10, 17, 30, 100, 1000, 1e-3)
_EDGES_BY_NAME = {
    "p": (1e-30, 1e-12, 1e-6, 0.01, 0.1, 0.3, 0.49, 0.5, 0.6827, 0.9, 0.9973, 0.9999, 0.999999, 1 - 1e-12),
    "dof": (0.001, 0.05, 0.3, 0.9, 1, 1.5, 2, 2.5, 3, 200, 550, 900, 1500, 1e4, 1e9, 1e18, math.inf),
    "kurtosis": (1, 1.2, 1.6, 1.61, 2, 3, 6.5, 7, 7.5, 8, 10, 12, 15, 20, 50, 300),
    "levels": (2, 3, 4, 25, 40),
    "r": (-1, 0, 1, 0.999),
    "beta": (0, 1, 0.001, 0.999),
}
_SHAPES = ("normal", "student_t", "curvilinear_trapezoid", *parts.BOUNDED)
_FUNCTIONS = (*(name for name, arity in FUNCTIONS.items() if arity == 1), "-", "+")
_LEAVES = ("a", "b", "c", "a", "b", "x_1", "pi", "0", "1", "2", "3", "0.5", ".25", "2.", "1e-3", "65")


def probes(operation: str) -> Iterator[dict[str, Any]]:
    """Seeded inputs: well-conditioned ones, and the same with up to three changes. Some are invalid."""
    random = Random(operation)
    for _ in range(_COUNTS.get(operation, _USUAL_COUNT)):
        choices = Choices(random.randrange, [1])
        recipe = _WIDER[operation] if operation in _WIDER and choices.flag() else recipe_of(operation).draw
        inputs = copy.deepcopy(dict(recipe(choices)))
        for _ in range(random.randrange(4)):
            random.choice((_change_number, _change_number, _change_number, _shorten))(inputs, random)
        yield inputs


def _numbers(holder: Any, name: str = "") -> Iterator[tuple[Any, Any, str]]:
    """Each number's container, its key or index there, and the name that it goes by."""
    for key, value in holder.items() if isinstance(holder, dict) else enumerate(holder):
        called = key if isinstance(key, str) else name
        if isinstance(value, dict | list):
            yield from _numbers(value, called)
        elif not isinstance(value, str):
            yield holder, key, called


def _change_number(inputs: dict[str, Any], random: Random) -> None:
    if not (places := list(_numbers(inputs))):
        return
    (holder, key, name), (other, other_key, _) = random.choice(places), random.choice(places)
    x, power = holder[key], 10.0 ** random.choice((1, 1, 2, 3, 6, 12))
    nearby = (-x, x + 1, x - 1, x * power, x / power, other[other_key], other[other_key] * (1 + 1 / power))
    edges = _EDGES_BY_NAME.get(name.removesuffix("_a"))
    holder[key] = random.choice(edges or random.choice((_EDGES, nearby)))


def _shorten(inputs: dict[str, Any], random: Random) -> None:
    length, rows_too = random.choice((1, 2, 2, 3)), random.random() < 0.5
    for name, value in inputs.items():
        if isinstance(value, list):
            inputs[name] = [row[:length] if rows_too and isinstance(row, list) else row for row in value][
                :length
            ]


def _quantity(choices: Choices, shrink: int = 1) -> dict[str, Any]:
    quantity = parts.quantity(choices, _SHAPES, shrink)
    if "d" in quantity:
        quantity["d"] = quantity["half_width"] * choices.pick((0, 1e-6, 0.01, 0.1, 0.5, 0.9, 1))
    return quantity


def _budget(choices: Choices) -> dict[str, Any]:
    components = [_quantity(choices, choices.pick((1, 1, 1, 30, 1000))) for _ in range(choices.integer(1, 3))]
    for each in components:
        if "d" in each:  # a budget takes no curvilinear trapezoid, so it has a straight one in its place
            each |= {"distribution": "trapezoidal", "beta": 1 - each.pop("d") / each["half_width"]}
    return {"components": components, "p": choices.pick((0.5, 0.95, 0.99, 0.999))}


def _model(choices: Choices, depth: int) -> str:
    if not depth:
        return choices.pick(_LEAVES)
    left, right = (_model(choices, choices.below(depth)) for _ in range(2))
    symbol = choices.pick(("+", "-", "*", "/", "**"))
    call = f"{choices.pick(_FUNCTIONS)}({left})"
    forms = (call, call, f"{left} {symbol} {right}", f"({left}){symbol}{call}", f"atan2({left}, {right})")
    return choices.pick(forms)


def _measurement(choices: Choices) -> dict[str, Any]:
    values = (0, 1, -1, 2, -2, 0.3, -0.3, 0.7, 1.7, 25)
    inputs = {
        name: _quantity(choices, 100) | {"value": choices.pick(values)} for name in ("a", "b", "c", "x_1")
    }
    if choices.flag():
        inputs["a"] = {"distribution": "normal", "u": 0, "value": choices.pick((0, 0, 1, 2))}
    powers = ("a**b + c", "b**a + c", "a**(b - c) + b", "b**0 + c")
    model = _model(choices, 3) if choices.below(4) else choices.pick(powers)
    return {"model": model, "inputs": inputs} | choices.pick(
        ({}, {}, {"corrections": {"b": []}, "correlations": []})
    )


def _simulation(choices: Choices) -> dict[str, Any]:
    models = ("a", "a", "a + b", "a * b", "a**2", "a + b - c", "2 * pi * a", "abs(a)**1.5", "(2 + a**2)**-1")
    inputs = {name: _quantity(choices) | {"value": choices.pick((0, 1, -3))} for name in "abc"}
    if choices.flag():
        shape, dof = choices.pick(("normal", "student_t")), choices.pick((2, 3, 8))
        inputs["a"] = {"distribution": shape, "u": choices.pick((0, 1, 1)), "dof": dof}
    return {"model": choices.pick(models), "inputs": inputs, "p": choices.pick((0.5, 0.9, 0.95, 0.99))}


def _narrow_limits(choices: Choices) -> dict[str, Any]:
    lower, width = choices.number(-6, 6) / choices.pick((1, 30)), choices.pick((1e-2, 9e-4, 3e-4, 1e-4, 1e-7))
    return {"value": 0, "u": 1, "lower": lower, "upper": lower + width}


def _near_a_peak(choices: Choices) -> dict[str, Any]:
    """A p that the Gram-Charlier series only just reaches before it falls back."""
    excess = choices.number(4.05, 9)
    k = math.sqrt(3 - math.sqrt(6 - 24 / excess))
    peak = math.erf(k / math.sqrt(2)) + excess / 12 * (3 * k - k**3) * NormalDist().pdf(k)
    return {"kurtosis": excess + 3, "p": peak - choices.pick((1e-3, 1e-5, 1e-7))}


def _many_dof(choices: Choices) -> dict[str, Any]:
    """Either side of where the reference turns to an asymptotic series, which is at its weakest there."""
    p = choices.pick(_EDGES_BY_NAME["p"])
    turn = 100 * (NormalDist().inv_cdf((1 - p) / 2) ** 2 + 5)
    return {"dof": turn * choices.pick((1.001, 1.001, 0.999, 0.7, 0.4, 0.2, 0.1)), "p": p}


def _two_people(choices: Choices) -> dict[str, Any]:
    inputs = dict(recipe_of("competence").draw(choices))
    first = inputs["observations1"]
    spread = choices.pick((0, 0.1, 0.2, 0.3, 0.4, 0.5, 2, 3, 5))
    return inputs | {"observations1": [first[0] + spread * (x - first[0]) for x in first]}


_WIDER = {
    "competence": _two_people,
    "conformance_probability": _narrow_limits,
    "coverage_factor": _budget,
    "k_gram_charlier": _near_a_peak,
    "k_student": _many_dof,
    "propagate": _measurement,
    "propagate_distributions": _simulation,
}
"""Recipes for what the generated cases keep clear of."""
