"""What software for decision rules may declare: its conventions, and its number of Monte Carlo trials."""

import math

from pytest_metrounc.operations import Inputs, Operation, Values
from pytest_metrounc.operations.conventions import Convention, Recalculation, with_inputs


def _both_tails(operation: Operation, inputs: Inputs) -> Values:
    """The far tail adds to the chance that an item does not conform."""
    from scipy import special  # slow to import, as the reference is

    from pytest_metrounc.reference._roots import bisect

    if not {"lower", "upper", "u"} <= inputs.keys():
        return {}
    lower, upper, u, dof = inputs["lower"], inputs["upper"], inputs["u"], inputs.get("dof", math.inf)
    width, outwards = (upper - lower) / u, 1 if inputs["guard"] == "rejection" else -1

    def reached(q: float) -> bool:
        near, far = (special.stdtr(min(dof, 1e20), -z) for z in (q, width + outwards * q))
        return bool(near - outwards * far <= 1 - inputs["p"])

    end = operation.calculate(inputs)["upper_band"] / u + 1 if outwards > 0 else width / 2
    if not reached(end):
        return {}
    band = u * bisect(reached, 0.0, end)
    moved = {"upper": upper + outwards * band, "lower": lower - outwards * band}
    return moved | {"upper_band": band, "lower_band": band}


def _exact_lognormal(inputs: Inputs) -> Inputs:
    if inputs.get("relative_to") != "lognormal":
        return inputs
    return {**inputs, "relative_u": math.sqrt(math.log1p(inputs["relative_u"] ** 2))}


BOTH_TAILS = Convention(
    "both_tails",
    "with two tolerance limits and a constant u, each acceptance limit allows for both tails",
    Recalculation(_both_tails),
)
EXACT_LOGNORMAL = Convention(
    "exact_lognormal",
    "the standard deviation of the logarithm is sqrt(ln(1 + relative_u^2)), not relative_u",
    with_inputs(_exact_lognormal),
)


def risk_standard_errors(inputs: Inputs, trials: int) -> dict[str, float]:
    """Each output is a share of counted items. One more is counted, since a rare event is far from normal."""
    from pytest_metrounc.reference import global_risk

    true = global_risk(**inputs)
    accepted = max(1.0, trials * (true.conforming - true.producer + true.consumer))
    counts = dict.fromkeys(vars(true), float(trials)) | {"conditional_consumer": accepted}
    return {
        name: math.sqrt(share * (1 - share) * counts[name] + 1) / counts[name]
        for name, share in vars(true).items()
        if share is not None
    }
