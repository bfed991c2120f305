"""Recipes for competence of personnel."""

import math
from statistics import fmean, variance

from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts


def critical_difference(choices: Choices) -> Inputs:
    s_r, n1, n2 = parts.width(choices), choices.integer(1, 20), choices.integer(1, 20, 2)
    limit = 2.8 * s_r * math.sqrt(1 / (2 * n1) + 1 / (2 * n2))
    inputs = {"s_r": s_r, "n1": n1, "n2": n2}
    return inputs | ({"difference": parts.difference(choices, limit)} if choices.optional() else {})


def permissible_random_uncertainty(choices: Choices) -> Inputs:
    expanded_max = parts.width(choices)
    return {"expanded_max": expanded_max, "u_standard": parts.part_of(choices, expanded_max / 2)}


def personnel_uncertainty(choices: Choices) -> Inputs:
    results = parts.sample(choices, choices.integer(2, 8), parts.level(choices))
    if not choices.optional():
        return {"results": results}
    limit = 3 * (max(results) - min(results)) / 2.8
    return {"results": results, "u_rest": round(limit / parts.either_side(choices), 7)}


def _clear_en(_: Inputs, values: Values) -> bool:
    return values["en"] is not None and abs(abs(values["en"]) - 1) > 0.05


@refined(fair=_clear_en)
def competence(choices: Choices) -> Inputs:
    """Only what the paper settles: both scatters are permissible, or neither is and the two are alike."""
    counts, centre = (choices.integer(4, 10), choices.integer(4, 10)), parts.level(choices)
    first, second = (parts.readings(choices, count, centre) for count in counts)
    v1, v2 = variance(first), variance(second)
    u = math.sqrt(v1 / counts[0]), math.sqrt(v2 / counts[1])
    excessive = choices.below(3) > 0 and v1 / 2 < v2 < 2 * v1
    permissible = min(u) * choices.number(0.4, 0.8) if excessive else max(u) * choices.number(1.2, 3, 2)
    u_standard = parts.part_of(choices, permissible)
    expanded_max = round(2 * math.hypot(permissible, u_standard), 3)
    limit = math.sqrt(2) * expanded_max if excessive else 2 * math.hypot(*u)
    move = round(fmean(first) - fmean(second) + parts.difference(choices, limit), 2)
    return {
        "observations1": first,
        "observations2": [round(each + move, 2) for each in second],
        "expanded_max": expanded_max,
        "u_standard": u_standard,
    }


def permissible_uncertainty(choices: Choices) -> Inputs:
    inputs = {"instrument_limit": parts.width(choices)}
    if choices.optional():
        inputs["expanded"] = round(inputs["instrument_limit"] / 3 * parts.either_side(choices), 5)
    return inputs


@refined(fair=lambda inputs, _: all(abs(3 * each / max(inputs["u"]) - 1) > 0.02 for each in inputs["u"]))
def negligible_components(choices: Choices) -> Inputs:
    return {"u": [choices.number(0.02, 2) for _ in range(choices.integer(2, 7))]}
