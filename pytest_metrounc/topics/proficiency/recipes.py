"""Recipes for proficiency testing."""

import math

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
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
