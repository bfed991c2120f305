"""Recipes for approximate coverage factors."""

import math

from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.reference._dominant import DOMINANCE, by_size, dominate
from pytest_metrounc.topics._shared import parts


@refined(fair=lambda _, values: abs(values["kurtosis"] - 3) > 0.01)
def sample_kurtosis(choices: Choices) -> Inputs:
    """The kurtosis stays clear of 3, where its excess would be all cancellation."""
    return {"observations": parts.sample(choices, parts.length(choices, 4, 25), parts.level(choices))}


def combined_kurtosis(choices: Choices) -> Inputs:
    u = parts.terms(choices, choices.integer(2, 6), zeros=True)
    return {"u": u, "kurtosis": [choices.number(1.5, 6, 2, places=2) for _ in u]}


def k_kurtosis(choices: Choices) -> Inputs:
    inputs = {
        "kurtosis": choices.number(1.8, 6, 3),
        "p": choices.pick((0.95, 0.99, 0)) or choices.number(0.9, 0.99),
    }
    return inputs | ({"shape": choices.pick(("exponential", "peaked_bimodal"))} if choices.optional() else {})


def k_gram_charlier(choices: Choices) -> Inputs:
    return {"kurtosis": choices.number(1.8, 5, 2), "p": parts.probability(choices)}


def k_jacobi(choices: Choices) -> Inputs:
    components = parts.components(choices, choices.integer(1, 4), parts.BOUNDED)
    return {"components": components, "p": parts.probability(choices)}


def k_empirical(choices: Choices) -> Inputs:
    u_a, u_b = parts.terms(choices, 2)
    return {
        "u_a": u_a,
        "dof_a": parts.degrees_of_freedom(choices),
        "u_b": u_b,
        "k_b": choices.number(1.4, 2.6, 2, places=2),
        "p": parts.probability(choices),
    }


def _clearly_dominant(inputs: Inputs, _: Values) -> bool:
    """No decision is close: whether one term dominates, nor which is the second."""
    terms = by_size(inputs["components"])
    second, *rest = [each.size for each in terms[1:]] + [0.0, 0.0]
    clear_second = dominate(terms, 1) or terms[2:] == [] or terms[2].rectangular or rest[0] < 0.95 * second
    return dominate(terms, 2) and clear_second and abs(math.hypot(second, *rest) - DOMINANCE) > 0.005


@refined(fair=_clearly_dominant)
def k_dominant(choices: Choices) -> Inputs:
    components = parts.components(choices, choices.integer(1, 2, 2), ("rectangular",))
    for _ in range(choices.integer(0, 5)):
        small = parts.component(choices, ("normal", *parts.BOUNDED), 10)
        components.insert(choices.below(len(components) + 1), small)
    return {"components": components, "p": choices.pick((0, 0, 0, 0.6827, 0.5)) or parts.probability(choices)}
