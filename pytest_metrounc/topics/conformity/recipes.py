"""Recipes for conformity assessment."""

from typing import Any

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, Variants, refined, require
from pytest_metrounc.topics._shared import parts
from pytest_metrounc.topics.conformity import variants


def conformance_probability(choices: Choices) -> Inputs:
    """The plain form has both limits."""
    value, u = parts.level(choices), parts.width(choices)
    lower = value + u * choices.number(-3, 1.5, -1)
    limits = {
        "lower": round(lower, 3),
        "upper": round(max(lower, value - 2 * u) + u * choices.number(0.5, 5), 3),
    }
    if choices.optional():
        del limits[choices.pick(("lower", "upper"))]
    return {"value": value, "u": u} | limits


def tur(choices: Choices) -> Inputs:
    lower, expanded = parts.level(choices), parts.width(choices)
    upper = round(lower + expanded * choices.number(1, 20, 8), 3)
    return {"lower": lower, "upper": upper, "expanded": expanded}


def tur_guard_band(choices: Choices) -> Inputs:
    method = choices.pick(("subtract_u", "root_sum_of_squares", "rp10", "dobbert"))
    return {"tur": choices.number(1.1, 3.95, 2), "method": method}


@refined(variants=Variants("q from a table", variants.tabled_quantiles))
def acceptance_limits(choices: Choices) -> Inputs:
    """The plain form has both limits and a constant u."""
    p = choices.pick((0.95, 0.99, 0.975, 0.9, 0, 0)) or choices.number(0.8, 0.99, 0.8)
    inputs: dict[str, Any] = {"p": p, "guard": choices.pick(("acceptance", "rejection"))}
    if choices.optional() and choices.below(3):
        lower = choices.number(1, 50)
        inputs |= {"lower": lower, "upper": round(lower * choices.number(3, 6, 3), 3)}
        inputs["relative_u"] = choices.number(0.01, 0.12, 0.1)
        inputs["relative_to"] = choices.pick(("value", "limit", "lognormal"))
    else:
        lower, u = parts.level(choices), parts.width(choices)
        inputs |= {"lower": lower, "upper": round(lower + u * choices.number(9, 20, 10), 3), "u": u}
    if choices.optional():
        inputs["dof"] = choices.integer(5, 40)
    if choices.optional():
        del inputs[choices.pick(("lower", "upper"))]
    return inputs


def decision(choices: Choices) -> Inputs:
    """The value lies near one limit, and clear of every boundary."""
    rule, expanded = choices.pick(("binary", "four_way")), parts.width(choices)
    factor = choices.pick((1, 0.83, 1.5, 0.5, 3, *((0, -1) if rule == "binary" else ())))
    lower = parts.level(choices)
    limits = {"lower": lower, "upper": round(lower + expanded * choices.number(3, 12, 8), 3)}
    near, far = choices.pick((("upper", "lower"), ("lower", "upper")))
    value = round(limits[near] + parts.difference(choices, expanded * (abs(factor) or 1)), 3)
    if choices.optional():
        del limits[far]
    boundaries = (limit + side * factor * expanded for limit in limits.values() for side in (-1, 0, 1))
    require(all(abs(value - boundary) > 0.06 * expanded for boundary in boundaries))
    return {"value": value, "expanded": expanded, "guard_factor": factor, "rule": rule} | limits


@refined(variants=Variants("Simpson's rule on a grid", variants.on_a_grid))
def global_risk(choices: Choices) -> Inputs:
    """The plain form is a normal process with both limits and no guard band."""
    sd, gamma = parts.width(choices), choices.optional() and choices.flag()
    mean = round(sd * choices.number(2, 5, 2), 3) if gamma else parts.level(choices)
    u = round(sd * choices.number(0.15, 0.8, 0.25), 3)
    inputs: dict[str, Any] = {"mean": mean, "sd": sd, "u": u} | ({"distribution": "gamma"} if gamma else {})
    sides = {"lower": -1, "upper": 1}
    if choices.optional() and choices.flag():
        del sides[choices.pick(("lower", "upper"))]
    for name, outwards in sides.items():
        inputs[name] = round(mean + outwards * sd * choices.number(0.8, 1.9 if gamma else 2.3), 3)
        if choices.optional():
            inputs[f"accept_{name}"] = round(inputs[name] - outwards * u * choices.number(-1, 1), 3)
    return inputs
