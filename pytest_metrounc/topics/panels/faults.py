"""Faults in measurement by panels of experts."""

import math
import statistics
from collections.abc import Callable
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference._quantiles import normal_quantile, student_quantile
from pytest_metrounc.topics._shared import kinds, known

_LIMITS = {"competence": 3, "interest": 5, "impartiality": 5, "reliability": 5}


def _departures(c: Given, centre: Callable[..., Any] = np.mean) -> Any:
    return centre(c.array("scores"), axis=0) - c.array("scores")


def _attested(c: Given, meets: Callable[[float, int], bool], rule: Callable[[Any], bool] = all) -> Outputs:
    return {"attested": rule(meets(c.given[name], limit) for name, limit in _LIMITS.items())}


def _size_by_normal(c: Given) -> Outputs:
    return {"experts": max(2, math.ceil((normal_quantile(c.p) * (c.s or 1) / c.error) ** 2))}


def _size_with_dof_m(c: Given) -> Outputs:
    m = c.right["experts"]
    while m > 2 and student_quantile(m - 1, c.p) / math.sqrt(m - 1) <= c.error / (c.s or 1):
        m -= 1
    return {"experts": m}


def _series(c: Given, u_a: float) -> Outputs:
    u_c = math.hypot(u_a, c.u_b or 0)
    return c.with_outputs(u_a=u_a, u_c=u_c, expanded=student_quantile(len(c.scores) - 1, c.p) * u_c)


def _objects_times(c: Given, factor: float) -> Outputs:
    return _series(c, factor * c.right["u_a"]) | {"u_objects": np.multiply(factor, c.right["u_objects"])}


def _expanded_by(c: Given, k: float) -> Outputs:
    return c.with_outputs(expanded=k * c.right["u_c"])


def _b_added(c: Given) -> Outputs:
    return c.times((c.right["u_a"] + c.u_b) / c.right["u_c"], "u_c", "expanded") if c.u_b else c.right


def _rated(ratings: Any) -> Outputs:
    return {"ratings": ratings, "group": np.mean(ratings)}


FAULTS = (
    *faults(
        "expert_deviation",
        Mistake(
            "signs-kept",
            "the differences keep their signs, as the brackets in Bubela et al. (2016), eq. 4 suggest",
            "Add their absolute values.",
            lambda c: {"deviations": _departures(c).sum(axis=1) / 2},
        ),
        Mistake(
            "not-halved", "the sum of the differences is not halved", "Divide it by 2.", lambda c: c.times(2)
        ),
        Mistake(
            "averaged",
            "the differences are averaged over the objects",
            "Add them, and divide by 2.",
            lambda c: c.times(2 / len(c.scores[0])),
        ),
        Mistake(
            "squared",
            "the differences are squared",
            "Add their absolute values.",
            lambda c: {"deviations": np.square(_departures(c)).sum(axis=1) / 2},
        ),
        Mistake(
            "from-median",
            "the differences are taken from each object's median",
            "Take them from its mean.",
            lambda c: {"deviations": np.abs(_departures(c, np.median)).sum(axis=1) / 2},
        ),
    ),
    *faults(
        "conformism",
        kinds.swapped("sign-reversed", "errors_alone", "errors_in_group", "the two numbers of mistakes"),
        Mistake(
            "unsigned",
            "the level has lost its sign",
            "Keep the sign of the difference.",
            lambda c: {"level": abs(c.right["level"])},
        ),
        Mistake(
            "never-negative",
            "a negative level is raised to zero",
            "Keep the sign of the difference.",
            lambda c: {"level": max(0, c.right["level"])},
        ),
        kinds.negative_accepted("errors_alone errors_in_group", "number of mistakes"),
    ),
    *faults(
        "expert_quality",
        Mistake(
            "always-four",
            "the sum is always divided by 4",
            "Divide by the number of indices.",
            lambda c: c.times(len(c.indices) / 4),
        ),
        Mistake(
            "median",
            "the median stands in for the mean",
            "Take the arithmetic mean.",
            lambda c: {"q": statistics.median(c.indices)},
        ),
        Mistake(
            "geometric-mean",
            "the geometric mean stands in for the arithmetic one",
            "Take the arithmetic mean.",
            lambda c: {"q": np.exp(np.log(c.array("indices")).mean())},
        ),
        Mistake(
            "zeros-dropped",
            "an index of zero is taken for an empty cell",
            "Test for a missing index, not for zero.",
            lambda c: c.recalculated(indices=[x for x in c.indices if x]),
        ),
        kinds.last_left_out("indices", "index"),
        Mistake(
            "accepts-any-index",
            "an index outside 0 to 10 is accepted",
            "Refuse it.",
            lambda c: kinds.each_number(c, "indices", lambda x: max(0, min(x, 10))),
            accepts_invalid=True,
        ),
    ),
    *faults(
        "expert_attestation",
        Mistake(
            "upper-limits",
            "the limits are taken as upper ones, as the heading of Bubela et al. (2016), Table 6 says",
            "Require each index to reach its limit.",
            lambda c: _attested(c, lambda x, limit: x <= limit),
        ),
        Mistake(
            "limit-excluded",
            "an index exactly on its limit is judged too low",
            "Compare with >=, not >.",
            lambda c: _attested(c, lambda x, limit: x > limit),
        ),
        Mistake(
            "any-limit",
            "one index that reaches its limit is enough",
            "Require all four (AND, not OR).",
            lambda c: _attested(c, lambda x, limit: x >= limit, any),
        ),
        Mistake(
            "one-limit-for-all",
            "competence is held to 5, like the other indices",
            "Its limit is 3.",
            lambda c: _attested(c, lambda x, _: x >= 5),
        ),
        Mistake(
            "indices-rounded",
            "the indices are rounded to whole points before they are judged",
            "Judge them unrounded.",
            lambda c: _attested(c, lambda x, limit: kinds.half_up(x) >= limit),
        ),
    ),
    *faults(
        "panel_error panel_size panel_uncertainty", kinds.ONE_TAIL, kinds.ALWAYS_95, kinds.PERCENTAGE_ACCEPTED
    ),
    *faults(
        "panel_error",
        Mistake(
            "dof-m",
            "Student's t has m degrees of freedom, not m - 1",
            "Subtract one.",
            lambda c: {"error": student_quantile(c.experts, c.p) / math.sqrt(c.experts)},
        ),
        Mistake(
            "normal-for-t",
            "the normal quantile stands in for Student's t",
            "Use t with m - 1 degrees of freedom.",
            lambda c: {"error": normal_quantile(c.p) / math.sqrt(c.experts)},
        ),
        Mistake(
            "root-of-dof",
            "t is divided by sqrt(m - 1)",
            "Divide by sqrt(m).",
            lambda c: c.times(math.sqrt(c.experts / (c.experts - 1))),
        ),
        Mistake(
            "root-missing",
            "t is divided by m, not its root",
            "Divide by sqrt(m).",
            lambda c: c.times(c.experts**-0.5),
        ),
    ),
    *faults(
        "panel_size",
        Mistake(
            "normal-for-t",
            "the normal quantile stands in for Student's t",
            "Search for m with t for m - 1 degrees of freedom.",
            _size_by_normal,
        ),
        Mistake(
            "dof-m", "Student's t has m degrees of freedom, not m - 1", "Subtract one.", _size_with_dof_m
        ),
        Mistake(
            "one-short",
            "the result is one too small: the last panel that fails, or the degrees of freedom",
            "Return the first m that meets the error.",
            lambda c: {"experts": c.right["experts"] - 1},
        ),
        Mistake(
            "search-stops-at-100",
            "the search stops at 100 experts",
            "Continue until the error is met.",
            lambda c: {"experts": min(c.right["experts"], 100)},
        ),
    ),
    *faults(
        "panel_uncertainty",
        Mistake(
            "divisor-n",
            "the standard deviations divide by m, not m - 1 (STDEV.P, or NumPy's default ddof=0)",
            "Use STDEV.S, or ddof=1.",
            lambda c: _objects_times(c, math.sqrt(1 - 1 / len(c.scores))),
        ),
        Mistake(
            "s-for-u",
            "each object's u is the standard deviation of one score, not of the mean",
            "Divide it by sqrt(m).",
            lambda c: _objects_times(c, math.sqrt(len(c.scores))),
        ),
        Mistake(
            "added-linearly",
            "the objects' uncertainties are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: _series(c, sum(c.right["u_objects"])),
        ),
        Mistake(
            "root-mean-square",
            "the objects' variances are averaged, not added",
            "Do not divide by the number of objects.",
            lambda c: _series(c, c.right["u_a"] / math.sqrt(len(c.scores[0]))),
        ),
        Mistake(
            "type-b-added-linearly",
            "the Type B uncertainty is added, not its square",
            "Take the root of the sum of squares.",
            _b_added,
        ),
        Mistake(
            "always-k-2",
            "the coverage factor is always 2",
            "Use t with m - 1 degrees of freedom.",
            lambda c: _expanded_by(c, 2),
        ),
        Mistake(
            "dof-from-objects",
            "the degrees of freedom come from the number of objects",
            "Use the number of experts less one.",
            lambda c: _expanded_by(c, student_quantile(len(c.scores[0]) - 1, c.p)),
        ),
        kinds.ignored("weights", "the experts' weights are", "Weight each mean and its scatter."),
        kinds.ignored("u_b", "the Type B uncertainty is", "Combine it with u_a."),
        kinds.single_precision("scores"),
    ),
    *faults(
        "panel_size", kinds.ignored("s", "the experts' standard deviation is", "Divide the error by it.")
    ),
    *faults(
        "weighted_rating",
        Mistake(
            "unweighted",
            "the points are averaged without their weights",
            "Add each weight times its points.",
            lambda c: _rated(c.array("points").mean(axis=1)),
        ),
        Mistake(
            "divided-by-count",
            "the weighted sum is divided by the number of parameters",
            "Do not divide it.",
            lambda c: c.times(1 / len(c.weights), "ratings", "group"),
        ),
    ),
    *faults(
        "mutual_rating",
        kinds.table_transposed("points", "Average the points that an expert receives, which are a column."),
        Mistake(
            "own-points-included",
            "each expert's points for themselves are in the mean",
            "Leave out the diagonal.",
            lambda c: _rated(c.array("points").mean(axis=0)),
        ),
        Mistake(
            "divided-by-m",
            "the others' points are divided by the number of all experts",
            "Divide by one less.",
            lambda c: c.times(1 - 1 / len(c.points), "ratings", "group"),
        ),
    ),
    *faults(
        "panel_uncertainty",
        known.small_weights("scores weights", lambda c: c.weights),
        known.no_scatter("scores"),
    ),
    *faults(
        "panel_uncertainty expert_deviation",
        known.tiny_scatter(lambda c: c.array("scores").var(axis=0).max()),
    ),
    *faults(
        "weighted_rating",
        Mistake(
            "small-weights-dropped",
            "a parameter with under a hundredth of the largest weight is dropped",
            "Use every parameter, however small its weight.",
            lambda c: _rated(c.array("points") @ known.without_small(c.weights, 0.01)),
        ),
    ),
)
