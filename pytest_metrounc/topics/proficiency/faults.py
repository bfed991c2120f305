"""Faults in proficiency scores, and in the homogeneity check."""

import math
from collections.abc import Callable

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference._proficiency import wider_factors
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics._shared.verdicts import LIMIT_EXCLUDED, VERDICTS, rejudged, rescored, scored


def _signal(size: float) -> str:
    return "acceptable" if size <= 2 else "warning" if size < 3 else "action"


def _z_prime(name: str, cause: str, remedy: str, score: Callable[[Given], float]) -> Mistake:
    return Mistake(name, cause, remedy, lambda c: {"z": score(c), "signal": _signal(abs(score(c)))})


def _between(c: Given, variance: Callable[[float, float, int], float], within_factor: float = 1) -> Outputs:
    """`variance` takes that of the means, that within items, and the number of readings of each."""
    groups = c.array("groups")
    within = c.right["s_within"] ** 2 * within_factor
    between = math.sqrt(max(0, variance(groups.mean(axis=1).var(ddof=1), within, groups.shape[1])))
    return {
        "s_between": between,
        "s_within": math.sqrt(within),
        "sufficient": between <= 0.3 * c.sigma,
        "wider_limit": _wider_limit(c, len(groups), groups.shape[1], within),
    }


def _wider_limit(c: Given, items: int, readings: int, within: float | None = None) -> float:
    f1, f2 = wider_factors(items, readings)
    return math.sqrt(
        f1 * (0.3 * c.sigma) ** 2 + f2 * (c.right["s_within"] ** 2 if within is None else within)
    )


FAULTS = (
    *faults(
        "z_score zeta_score",
        *VERDICTS,
        LIMIT_EXCLUDED,
        Mistake(
            "unsigned",
            "the score has lost its sign",
            "Keep the sign of x - assigned.",
            lambda c: rescored(c, abs),
        ),
        Mistake(
            "limit-3",
            "a score is judged satisfactory up to 3, the action limit",
            "Compare it with 2.",
            lambda c: rejudged(c, lambda score, _: abs(score) < 3),
        ),
        Mistake(
            "limit-1",
            "the score is judged against 1, as E_n is",
            "Compare it with 2.",
            lambda c: rejudged(c, lambda score, _: abs(score) <= 1),
        ),
        Mistake(
            "expanded",
            "the difference is divided by twice the standard deviation, as for E_n",
            "Leave out the coverage factor.",
            lambda c: rescored(c, lambda score: score / 2),
        ),
        kinds.single_precision("x assigned"),
        kinds.negative_accepted("sigma u u_assigned", "standard deviation"),
    ),
    *faults(
        "z_score",
        Mistake(
            "variance",
            "the difference is divided by the variance",
            "Divide by sigma.",
            lambda c: c.recalculated(sigma=c.sigma**2),
        ),
    ),
    *faults(
        "zeta_score",
        Mistake(
            "assigned-u-ignored",
            "the uncertainty of the assigned value is ignored",
            "Combine both uncertainties.",
            lambda c: c.recalculated(u_assigned=0),
        ),
        Mistake(
            "added-linearly",
            "the uncertainties are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: scored(c, (c.x - c.assigned) / (c.u + c.u_assigned)),
        ),
    ),
    *faults(
        "z_prime",
        _z_prime(
            "assigned-u-ignored",
            "the uncertainty of the assigned value is ignored, as for z",
            "Combine it with sigma.",
            lambda c: (c.x - c.assigned) / c.sigma,
        ),
        _z_prime(
            "small-u-dropped",
            "the uncertainty of the assigned value is dropped where it is below 0.3 sigma",
            "For z', keep it however small it is.",
            lambda c: (c.x - c.assigned) / c.sigma if c.u_assigned < 0.3 * c.sigma else c.right["z"],
        ),
        _z_prime(
            "added-linearly",
            "sigma and the uncertainty are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: (c.x - c.assigned) / (c.sigma + c.u_assigned),
        ),
        _z_prime(
            "expanded",
            "the expanded uncertainty of the assigned value is used",
            "Use its standard uncertainty.",
            lambda c: (c.x - c.assigned) / math.hypot(c.sigma, 2 * c.u_assigned),
        ),
        _z_prime(
            "sign-reversed",
            "the difference is taken the other way round",
            "Subtract the assigned value from the result.",
            lambda c: -c.right["z"],
        ),
        _z_prime(
            "unsigned",
            "the score has lost its sign",
            "Keep the sign of x - assigned.",
            lambda c: abs(c.right["z"]),
        ),
        Mistake(
            "signal-signed",
            "every negative score is classed as acceptable",
            "Compare its absolute value with the limits.",
            lambda c: c.with_outputs(signal=_signal(c.right["z"])),
        ),
        Mistake(
            "signal-on-whole-number",
            "the signal is taken from the score rounded to a whole number",
            "Keep at least one decimal.",
            lambda c: c.with_outputs(signal=_signal(abs(kinds.half_up(c.right["z"])))),
        ),
        kinds.single_precision("x assigned"),
        kinds.negative_accepted("sigma u_assigned", "standard deviation"),
    ),
    *faults(
        "homogeneity",
        Mistake(
            "within-not-removed",
            "s_between is the standard deviation of the item means, which includes the scatter within items",
            "Subtract s_within^2 / m from their variance.",
            lambda c: _between(c, lambda means, within, m: means),
        ),
        Mistake(
            "within-not-divided",
            "the whole variance within items is subtracted from that of the means",
            "Divide it by the number of readings of each item first.",
            lambda c: _between(c, lambda means, within, m: means - within),
        ),
        Mistake(
            "always-duplicates",
            "the variance within items is divided by 2, whatever the number of readings",
            "Divide by the number of readings of each item.",
            lambda c: _between(c, lambda means, within, m: means - within / 2),
        ),
        Mistake(
            "negative-variance",
            "a negative variance between items loses its sign",
            "Set s_between to zero there.",
            lambda c: _between(c, lambda means, within, m: abs(means - within / m)),
        ),
        Mistake(
            "divisor-g",
            "the variance of the item means divides by g, not g - 1",
            "Use the sample variance.",
            lambda c: _between(c, lambda means, within, m: means * (1 - 1 / len(c.groups)) - within / m),
        ),
        Mistake(
            "differences-not-halved",
            "the variance within items is twice too large, as when squared differences are not halved",
            "For duplicates, divide the sum of squared differences by 2g.",
            lambda c: _between(c, lambda means, within, m: means - within / m, within_factor=2),
        ),
        Mistake(
            "judged-against-sigma",
            "s_between is compared with sigma itself",
            "Compare it with 0.3 sigma.",
            lambda c: c.with_outputs(sufficient=c.right["s_between"] <= c.sigma),
        ),
        Mistake(
            "judged-by-wider-limit",
            "the verdict is that of the wider criterion",
            "Compare s_between with 0.3 sigma, and give the wider limit separately.",
            lambda c: c.with_outputs(sufficient=c.right["s_between"] <= c.right["wider_limit"]),
        ),
        Mistake(
            "factors-for-ten",
            "the wider limit always uses the factors for ten duplicates",
            "Take F1 and F2 for the numbers of items and readings.",
            lambda c: c.with_outputs(wider_limit=_wider_limit(c, 10, 2)),
        ),
        kinds.root_missing("wider_limit"),
        kinds.single_precision("groups"),
        kinds.last_left_out("groups", "item"),
        kinds.stops_short("groups", "items", 20),
        kinds.negative_accepted("sigma", "standard deviation"),
    ),
)
