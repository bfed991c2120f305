"""Recipes for consensus values."""

import math
import statistics
from collections.abc import Iterator

from scipy import special

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Choices, Variants, refined
from pytest_metrounc.topics._shared import parts

_LAST_STEP = 1.2e-4
"""In tau², as a part of the variance of the results."""


def with_tau(inputs: Inputs, tau: float) -> dict[str, float]:
    found = reference.weighted_mean(values=inputs["values"], u=[math.hypot(u, tau) for u in inputs["u"]])
    return {"value": found.mean, "u": found.u, "tau": tau}


def _stopped_early(inputs: Inputs) -> Iterator[Values]:
    if inputs["method"] == "mandel_paule" and (tau := reference.consensus(**inputs).tau):
        step = _LAST_STEP * statistics.variance(inputs["values"])
        yield from (with_tau(inputs, math.sqrt(max(0, tau**2 + side * step))) for side in (-1, 1))


def _results(choices: Choices) -> Inputs:
    """Consistent about as often as not."""
    count, size = choices.pick((3, 2, 4, 5, 6, 8, 11, 15, 30)), choices.pick((1, 0.3, 3))
    return {
        "values": parts.readings(choices, count, parts.level(choices)),
        "u": [round(size * choices.number(0.5, 4), 4) for _ in range(count)],
    }


def _clear_of(limit: float, inputs: Inputs) -> bool:
    return abs(reference.weighted_mean(values=inputs["values"], u=inputs["u"]).chi2 / limit - 1) > 0.05


@refined(
    fair=lambda inputs, _: _clear_of(len(inputs["u"]) - 1, inputs),
    may_be_zero=("tau",),
    variants=Variants("where the iteration stops", _stopped_early),
)
def consensus(choices: Choices) -> Inputs:
    return {**_results(choices), "method": choices.pick(("dersimonian_laird", "mandel_paule"))}


@refined(fair=lambda inputs, _: _clear_of(float(special.chdtri(len(inputs["u"]) - 1, 0.05)), inputs))
def degrees_of_equivalence(choices: Choices) -> Inputs:
    return _results(choices)
