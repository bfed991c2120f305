"""Recipes for proficiency testing."""

import math
import statistics
from collections.abc import Iterator

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, Variants, refined
from pytest_metrounc.reference._proficiency import wider_factors
from pytest_metrounc.topics._shared import parts


def z_score(choices: Choices) -> Inputs:
    sigma = parts.width(choices)
    return parts.results(choices, 2 * sigma, "x", "assigned") | {"sigma": sigma}


def zeta_score(choices: Choices) -> Inputs:
    u, u_assigned = parts.widths(choices, 2)
    return parts.results(choices, 2 * math.hypot(u, u_assigned), "x", "assigned") | {
        "u": u,
        "u_assigned": u_assigned,
    }


def z_prime(choices: Choices) -> Inputs:
    sigma, centre = parts.width(choices), parts.level(choices)
    u_assigned = parts.part_of(choices, sigma)
    size = choices.number(*choices.pick(((0.1, 1.9), (2.1, 2.9), (3.1, 6))), places=2)
    x = round(centre + choices.signed(size) * math.hypot(sigma, u_assigned), 3)
    return {"x": x, "assigned": centre, "sigma": sigma, "u_assigned": u_assigned}


def _tabled_factors(inputs: Inputs) -> Iterator[Values]:
    items, readings = len(inputs["groups"]), len(inputs["groups"][0])
    if readings == 2 and items <= 20:
        f1, f2 = (round(each, 2) for each in wider_factors(items, readings))
        within = reference.homogeneity(**inputs).s_within
        yield {"wider_limit": math.hypot(math.sqrt(f1) * 0.3 * inputs["sigma"], math.sqrt(f2) * within)}


def _clear_of_limits(inputs: Inputs, values: Values) -> bool:
    """The verdict is not close, and s_between is not the small difference of two large variances."""
    between, within = values["s_between"], values["s_within"]
    means = [sum(row) / len(row) for row in inputs["groups"]]
    excess = statistics.variance(means) * len(inputs["groups"][0]) / within**2 - 1 if within else 0
    return bool(abs(between / (0.3 * inputs["sigma"]) - 1) > 0.05 and abs(excess) > 0.05)


@refined(
    variants=Variants("exact or tabled factors", _tabled_factors),
    fair=_clear_of_limits,
    may_be_zero=("s_between",),
)
def homogeneity(choices: Choices) -> Inputs:
    items, readings = choices.integer(7, 15, 10), choices.pick((2, 2, 2, 3, 4))
    centre, spread = parts.level(choices), choices.pick((1, 1, 0.5, 0))
    offsets = parts.readings(choices, items, 0)
    groups = [parts.readings(choices, readings, centre + spread * offset) for offset in offsets]
    return {"groups": groups, "sigma": choices.number(2, 15, 10, places=1)}
