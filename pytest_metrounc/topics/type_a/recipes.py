"""Recipes for Type A evaluation."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics._shared import parts


def type_a(choices: Choices) -> Inputs:
    return {"observations": parts.sample(choices, parts.length(choices, 2, 20), parts.level(choices))}


@refined(fair=lambda _, values: values["u"] > 1e-5 * abs(values["mean"]))
def type_a_weighted(choices: Choices) -> Inputs:
    """The rounding of a weighted sum must stay far below u, which tiny weights can make very small."""
    count = parts.length(choices, 2, 12)
    observations = parts.sample(choices, count, parts.level(choices))
    return {"observations": observations, "weights": parts.terms(choices, count)}


@refined(fair=lambda _, values: abs(values["f"] - 1) > 0.1 and values["f"] > 1e-3, may_be_zero=("s_between",))
def anova(choices: Choices) -> Inputs:
    """A variance between groups that is clearly negative gives a zero without any cancellation."""
    count, size, balanced = choices.integer(2, 5), choices.integer(2, 6), not choices.flag()
    centres = parts.readings(choices, count, parts.level(choices))
    groups = [parts.sample(choices, size if balanced else choices.integer(2, 6), at) for at in centres]
    if choices.below(5) == 4:
        groups[-1] = groups[-1][:1] * len(groups[-1])
    return {"groups": groups}


@refined(fair=lambda _, values: values["chi2"] > 0)
def weighted_mean(choices: Choices) -> Inputs:
    count = parts.length(choices, 2, 10)
    return {"values": parts.sample(choices, count, parts.level(choices)), "u": parts.terms(choices, count)}


@refined(may_be_zero=("dof",))
def pooled_sd(choices: Choices) -> Inputs:
    """A sum of whole numbers is exact, so dof need not keep clear of them."""
    count = parts.length(choices, 2, 8)
    dof = [
        choices.pick((0, 0, 0, 0, 0, 1, 400)) or choices.integer(1, 30, 2 + place) for place in range(count)
    ]
    return {"s": parts.terms(choices, count, zeros=True), "dof": dof}
