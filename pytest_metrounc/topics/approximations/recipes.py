"""Recipes for approximate coverage factors."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts


@refined(fair=lambda _, values: abs(values["kurtosis"] - 3) > 0.01)
def sample_kurtosis(choices: Choices) -> Inputs:
    """The kurtosis stays clear of 3, where its excess would be all cancellation."""
    return {"observations": parts.readings(choices, choices.integer(4, 25), parts.level(choices))}


def combined_kurtosis(choices: Choices) -> Inputs:
    u = parts.widths(choices, choices.integer(2, 6))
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
    components = [parts.component(choices, parts.BOUNDED) for _ in range(choices.integer(1, 4))]
    return {"components": components, "p": parts.probability(choices)}


def k_empirical(choices: Choices) -> Inputs:
    return {
        "u_a": parts.width(choices),
        "dof_a": parts.degrees_of_freedom(choices),
        "u_b": parts.width(choices),
        "k_b": choices.number(1.4, 2.6, 2, places=2),
        "p": parts.probability(choices),
    }
