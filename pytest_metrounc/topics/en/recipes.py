"""Recipes for E_n scores."""

import math

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def en(choices: Choices) -> Inputs:
    first, second = parts.terms(choices, 2)
    return parts.results(choices, math.hypot(first, second)) | {"expanded1": first, "expanded2": second}


def en_permissible(choices: Choices) -> Inputs:
    expanded_max = parts.width(choices)
    return parts.results(choices, math.sqrt(2) * expanded_max) | {"expanded_max": expanded_max}


def en_correlated(choices: Choices) -> Inputs:
    u1, u2 = parts.widths(choices, 2)
    covariance = round(choices.number(-0.8, 0.8, 0.5, places=2) * u1 * u2, 4)
    return _with_u(choices, u1, u2, covariance) | {"covariance": covariance}


def en_shared_standard(choices: Choices) -> Inputs:
    u1, u2 = parts.widths(choices, 2)
    u_standard = parts.part_of(choices, min(u1, u2))
    return _with_u(choices, u1, u2, u_standard**2) | {"u_standard": u_standard}


def en_repeatability(choices: Choices) -> Inputs:
    u1, u2 = parts.terms(choices, 2)
    return _with_u(choices, u1, u2, 0)


def en_power(choices: Choices) -> Inputs:
    sigma1, sigma2 = parts.widths(choices, 2)
    return {
        "delta": parts.difference(choices, 2 * math.hypot(sigma1, sigma2)),
        "sigma1": sigma1,
        "sigma2": sigma2,
    }


def _with_u(choices: Choices, u1: float, u2: float, covariance: float) -> dict[str, float]:
    return parts.results(choices, 2 * math.sqrt(u1 * u1 + u2 * u2 - 2 * covariance)) | {"u1": u1, "u2": u2}
