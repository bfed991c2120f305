"""Recipes for uncertainty budgets."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.invariants import Relation
from pytest_metrounc.operations.recipe import Choices
from pytest_metrounc.topics._shared import parts


def combined_uncertainty(choices: Choices) -> Inputs:
    if not choices.optional():
        return _budget(choices, parts.length(choices, 2, 7))
    count = choices.integer(2, 7)
    return {**_budget(choices, count), "correlation": _correlation(choices, count)}


def effective_dof(choices: Choices) -> Inputs:
    count = parts.length(choices, 2, 7)
    dof = [choices.integer(2, 20, 3), *(parts.degrees_of_freedom(choices) for _ in range(count - 1))]
    return {**_budget(choices, count), "dof": dof}


def expanded_uncertainty(choices: Choices) -> Inputs:
    inputs = {"u_c": parts.width(choices), "k": choices.pick((2, 0, 0)) or choices.number(1, 4, 3, places=2)}
    return inputs | (
        {"value": choices.signed(choices.number(10, 900, places=2))} if choices.optional() else {}
    )


def _budget(choices: Choices, count: int) -> Inputs:
    """At times the last sensitivity is zero, or tiny for a u in a unit of its own."""
    u = parts.terms(choices, count, zeros=True)
    if not choices.optional():
        return {"u": u}
    c, last = [parts.sensitivity(choices) for _ in u], choices.pick(("plain", "plain", "zero", "tiny"))
    if last == "tiny":
        u[-1], c[-1] = Relation(1e8).of(u[-1]), Relation(1e-8).of(c[-1])
    return {"u": u, "sensitivities": [*c[:-1], 0] if last == "zero" else c}


def _correlation(choices: Choices, count: int) -> list[list[float]]:
    """One shared effect: the eigenvalues are 0.19 or more, so the terms cannot cancel."""
    shares = [choices.number(-0.9, 0.9, 0.5, places=1) for _ in range(count)]
    return [
        [1.0 if i == j else round(a * b, 2) + 0.0 for j, b in enumerate(shares)] for i, a in enumerate(shares)
    ]
