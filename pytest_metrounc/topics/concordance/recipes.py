"""Recipes for agreement between experts."""

from itertools import pairwise

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts


def kendall_w(choices: Choices) -> Inputs:
    return {
        "scores": _at_times_indifferent(
            choices, parts.scores(choices, choices.integer(2, 7), ties=choices.flag())
        )
    }


def _at_times_indifferent(choices: Choices, scores: list[list[int]]) -> list[list[int]]:
    """With one more expert, who gives every object the same score."""
    return [*scores, [choices.integer(1, 10)] * len(scores[0])] if choices.below(5) == 4 else scores


def _clear_changes(inputs: Inputs, values: Values) -> bool:
    """No W is near that of the whole panel, or near another."""
    every = sorted([reference.kendall_w(**inputs).w, *values["w_without"]])
    return all(b - a > 1e-3 for a, b in pairwise(every))


@refined(fair=_clear_changes, interpreted=("points",))
def concordance_influence(choices: Choices) -> Inputs:
    return {
        "scores": _at_times_indifferent(choices, parts.scores(choices, choices.integer(3, 6), ties=False))
    }


def spearman(choices: Choices) -> Inputs:
    first, second = parts.scores(choices, 2, ties=choices.flag())
    return {"first": first, "second": second}
