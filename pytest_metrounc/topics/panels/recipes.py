"""Recipes for expert panels."""

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts


def expert_deviation(choices: Choices) -> Inputs:
    return {"scores": parts.scores(choices, choices.integer(2, 7), ties=True)}


def conformism(choices: Choices) -> Inputs:
    return {"errors_alone": choices.integer(0, 60, 1), "errors_in_group": choices.integer(0, 60)}


def expert_quality(choices: Choices) -> Inputs:
    return {"indices": [choices.number(0, 10, i, places=2) for i in range(choices.integer(2, 7))]}


def expert_attestation(choices: Choices) -> Inputs:
    """In half of the cases, one index falls short."""
    limits = {"competence": 3, "interest": 5, "impartiality": 5, "reliability": 5}
    short = choices.pick(list(limits)) if choices.flag() else None
    return {
        name: choices.number(0, limit - 0.1) if name == short else choices.number(limit + 0.1, 10, 10)
        for name, limit in limits.items()
    }


def panel_error(choices: Choices) -> Inputs:
    return {"experts": choices.integer(2, 100), "p": parts.probability(choices)}


def _clear_size(inputs: Inputs, values: Values) -> bool:
    sizes = {values["experts"], max(2, values["experts"] - 1)}
    errors = (reference.panel_error(experts=size, p=inputs["p"]).error for size in sizes)
    return all(abs(error * inputs.get("s", 1) / inputs["error"] - 1) > 2e-3 for error in errors)


@refined(fair=_clear_size)
def panel_size(choices: Choices) -> Inputs:
    inputs = {"error": choices.number(0.35, 2.5), "p": parts.probability(choices)}
    return inputs | ({"s": choices.number(0.4, 2, 2)} if choices.optional() else {})


def panel_uncertainty(choices: Choices) -> Inputs:
    experts = choices.integer(3, 8)
    inputs = {"scores": parts.scores(choices, experts, ties=True), "p": parts.probability(choices)}
    if choices.optional():
        inputs["weights"] = parts.terms(choices, experts)
    return inputs | ({"u_b": parts.width(choices)} if choices.optional() else {})


def _points(choices: Choices, rows: int, columns: int) -> list[list[int]]:
    return [[choices.integer(1, 10) for _ in range(columns)] for _ in range(rows)]


def weighted_rating(choices: Choices) -> Inputs:
    weights = [choices.number(0.05, 0.5, places=2) for _ in range(choices.integer(2, 6))]
    if choices.below(4) == 3:
        weights[-1] = choices.number(0.001, 0.003)
    return {"points": _points(choices, choices.integer(2, 6), len(weights)), "weights": weights}


def mutual_rating(choices: Choices) -> Inputs:
    experts = choices.integer(3, 7)
    return {"points": _points(choices, experts, experts)}
