"""Recipes for uncertainty budgets."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def combined_uncertainty(choices: Choices) -> Inputs:
    count = choices.integer(2, 7)
    return {
        **_budget(choices, count),
        **({"correlation": _correlation(choices, count)} if choices.optional() else {}),
    }


def effective_dof(choices: Choices) -> Inputs:
    count = choices.integer(2, 7)
    dof = [choices.integer(2, 20, 3), *(parts.degrees_of_freedom(choices) for _ in range(count - 1))]
    return {**_budget(choices, count), "dof": dof}


def expanded_uncertainty(choices: Choices) -> Inputs:
    inputs = {"u_c": parts.width(choices), "k": choices.pick((2, 0, 0)) or choices.number(1, 4, 3, places=2)}
    return inputs | (
        {"value": choices.signed(choices.number(10, 900, places=2))} if choices.optional() else {}
    )


def _budget(choices: Choices, count: int) -> Inputs:
    inputs = {"u": parts.widths(choices, count)}
    if choices.optional():
        inputs["sensitivities"] = [parts.sensitivity(choices) for _ in range(count)]
    return inputs


def _correlation(choices: Choices, count: int) -> list[list[float]]:
    """One shared effect: the eigenvalues are 0.19 or more, so the terms cannot cancel."""
    shares = [choices.number(-0.9, 0.9, 0.5, places=1) for _ in range(count)]
    return [
        [1.0 if i == j else round(a * b, 2) + 0.0 for j, b in enumerate(shares)] for i, a in enumerate(shares)
    ]
