"""Recipes for ordinal scales."""

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.recipe import Choices, refined


def frobenius(choices: Choices) -> Inputs:
    return {"matrix": _scale(choices, choices.integer(2, 6))}


def ordinal_dispersion(choices: Choices) -> Inputs:
    levels = choices.integer(2, 9)
    return {"probabilities": _shares(choices, levels, choices.below(levels), levels)}


@refined(fair=lambda _, values: values["result"].count(max(values["result"])) == 1)
def ordinal_compose(choices: Choices) -> Inputs:
    levels = choices.integer(2, 7)
    return {"observed": _shares(choices, levels, choices.below(levels), 1), "matrix": _scale(choices, levels)}


def ordinal_calibrate(choices: Choices) -> Inputs:
    levels = choices.integer(2, 5)
    prior, likelihood = _scale(choices, levels), _scale(choices, levels)
    if choices.flag():
        moved = choices.below(levels)
        likelihood[moved] = _shares(choices, levels, abs(moved - 1), 1)
    return {"prior": _transposed(prior), "likelihood": _transposed(likelihood)}


def ordinal_arithmetize(choices: Choices) -> Inputs:
    return {"levels": choices.integer(3, 20)}


def _scale(choices: Choices, levels: int) -> list[list[float]]:
    reach = choices.integer(1, 2)
    return [_shares(choices, levels, peak, reach) for peak in range(levels)]


def _shares(choices: Choices, levels: int, peak: int, reach: int) -> list[float]:
    """Thousandths that add up to 1: one clear peak, and zero beyond its reach."""
    weights = [choices.integer(5, 50, 25) if 0 < abs(i - peak) <= reach else 0 for i in range(levels)]
    if choices.below(4) == 3:  # a level that is seldom seen
        weights[abs(peak - 1)] = 1
    weights[peak] = choices.integer(60, 200, 75)
    shares = [1000 * weight // sum(weights) for weight in weights]
    shares[peak] += 1000 - sum(shares)
    return [share / 1000 for share in shares]


def _transposed(rows: list[list[float]]) -> list[list[float]]:
    return [list(column) for column in zip(*rows, strict=True)]
