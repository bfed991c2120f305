"""Faults in means and their scatter."""

import math
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds, known
from pytest_metrounc.topics.type_a import pooling_faults


def _with_s(c: Given, s: float) -> Outputs:
    return c.with_outputs(s=s, u=s / math.sqrt(len(c.observations)))


def _s_about(c: Given, centre: float) -> Outputs:
    x = c.array("observations")
    return _with_s(c, np.sqrt(np.sum((x - centre) ** 2) / (len(x) - 1)))


def _one_pass(c: Given) -> Outputs:
    total = squares = 0.0
    for x in c.observations:
        total, squares = total + x, squares + x * x
    n = len(c.observations)
    return _with_s(c, np.sqrt((squares - total * total / n) / (n - 1)))


def _weighted_scatter(c: Given, centre: float) -> Any:
    return c.array("weights") @ (c.array("observations") - centre) ** 2 / (len(c.weights) - 1)


def _anova(
    c: Given, within: float | None = None, between: float | None = None, n0: float | None = None
) -> Outputs:
    """The analysis, with a mean square or the group size replaced."""
    within = c.right["s_r"] ** 2 if within is None else within
    between = _between(c, _sizes(c)) if between is None else between
    excess = max(0.0, between - within) / (n0 or _n0(c))
    return {"s_r": math.sqrt(within), "s_between": math.sqrt(excess), "f": np.divide(between, within)}


def _sizes(c: Given) -> Any:
    return np.array([len(group) for group in c.groups], dtype=float)


def _n0(c: Given) -> Any:
    n = _sizes(c)
    return (n.sum() - n @ n / n.sum()) / (len(n) - 1)


def _between(c: Given, weights: Any) -> Any:
    """The mean square between groups, about a grand mean with these weights."""
    means = np.array([np.mean(np.subtract(group, c.groups[0][0])) for group in c.groups])
    return _sizes(c) @ (means - np.average(means, weights=weights)) ** 2 / (len(means) - 1)


def _excess(c: Given) -> Any:
    return (_between(c, _sizes(c)) - c.right["s_r"] ** 2) / _n0(c)


def _spreads(c: Given) -> Any:
    return np.array([np.std(group, ddof=1) for group in c.groups if len(group) > 1])


def _mean_by(c: Given, weights: Any) -> Outputs:
    mean = np.average(c.values, weights=weights)
    return c.with_outputs(mean=mean, chi2=np.sum(((c.array("values") - mean) / c.u) ** 2))


def _within_by_subtraction(c: Given) -> Outputs:
    readings, between = np.concatenate(c.groups).astype(float), _between(c, _sizes(c))
    left = np.sum((readings - readings.mean()) ** 2) - between * (len(c.groups) - 1)
    within = left / (len(readings) - len(c.groups))
    return _anova(c, within=abs(within)) | {"f": between / within}


FAULTS = (
    *faults(
        "type_a",
        Mistake(
            "divisor-n",
            "the standard deviation divides by n, not n - 1 (STDEV.P, or NumPy's default ddof=0)",
            "Use STDEV.S, or ddof=1.",
            lambda c: c.times(math.sqrt(1 - 1 / len(c.observations)), "s", "u"),
        ),
        Mistake(
            "s-for-u",
            "u is the standard deviation of one reading, not of the mean",
            "Divide s by sqrt(n).",
            lambda c: c.with_outputs(u=c.right["s"]),
        ),
        Mistake(
            "s-over-n",
            "u is s / n: the root of n is missing",
            "Divide s by sqrt(n).",
            lambda c: c.with_outputs(u=c.right["s"] / len(c.observations)),
        ),
        Mistake(
            "s-over-root-dof",
            "u is s / sqrt(n - 1), so the correction for n - 1 is made twice",
            "Divide s by sqrt(n).",
            lambda c: c.with_outputs(u=c.right["s"] / math.sqrt(c.right["dof"])),
        ),
        Mistake(
            "variance-for-s",
            "the variance stands in for the standard deviation (VAR.S for STDEV.S)",
            "Take the square root.",
            lambda c: _with_s(c, c.right["s"] ** 2),
        ),
        kinds.root_missing("u"),
        Mistake(
            "mean-deviation",
            "the mean absolute deviation stands in for the standard deviation (AVEDEV)",
            "Use STDEV.S.",
            lambda c: _with_s(c, np.abs(c.array("observations") - c.right["mean"]).mean()),
        ),
        Mistake(
            "cancellation",
            "the variance comes from raw sums of the readings and their squares, whose digits cancel",
            "Subtract the mean before squaring.",
            _one_pass,
        ),
        Mistake(
            "mean-rounded",
            "the deviations are taken from a mean rounded to two decimals",
            "Round only what is reported.",
            lambda c: _s_about(c, kinds.half_up(c.right["mean"], 2)),
        ),
        Mistake(
            "median",
            "the median stands in for the mean",
            "Report the arithmetic mean.",
            lambda c: c.with_outputs(mean=np.median(c.observations)),
        ),
        Mistake(
            "dof-n",
            "the degrees of freedom are n, not n - 1",
            "Subtract one.",
            lambda c: c.with_outputs(dof=len(c.observations)),
        ),
        Mistake(
            "zeros-dropped",
            "a reading of zero is taken for an empty cell",
            "Test for a missing reading, not for zero.",
            lambda c: c.recalculated(observations=[x for x in c.observations if x]),
        ),
        Mistake(
            "repeats-dropped",
            "equal readings are counted once",
            "Keep the readings in a list, not a set.",
            lambda c: c.recalculated(observations=list(dict.fromkeys(c.observations))),
        ),
        kinds.first_left_out("observations", "reading"),
        Mistake(
            "accepts-one-reading",
            "a single reading is accepted",
            "Refuse fewer than two readings.",
            lambda c: c.recalculated(observations=c.observations * (2 if len(c.observations) == 1 else 1)),
            accepts_invalid=True,
        ),
    ),
    *faults("type_a type_a_weighted", *kinds.OF_READINGS),
    *faults(
        "type_a_weighted",
        Mistake(
            "weights-ignored",
            "the weights are ignored",
            "Weight both the mean and the squared deviations.",
            lambda c: c.recalculated(weights=[1] * len(c.weights)),
        ),
        Mistake(
            "weights-squared",
            "the weights are squared",
            "Use each weight as it is given.",
            lambda c: c.recalculated(weights=[w * w for w in c.weights]),
        ),
        Mistake(
            "divisor-n",
            "the weighted variance divides by n, not n - 1",
            "Divide by n - 1 times the sum of the weights.",
            lambda c: c.times(math.sqrt(1 - 1 / len(c.weights))),
        ),
        Mistake(
            "weights-not-normalised",
            "u is not divided by the sum of the weights, as if they added up to 1",
            "Divide by n - 1 times the sum of the weights.",
            lambda c: c.times(math.sqrt(sum(c.weights))),
        ),
        Mistake(
            "about-plain-mean",
            "the scatter is taken about the unweighted mean",
            "Take the deviations from the weighted mean.",
            lambda c: c.with_outputs(
                u=np.sqrt(_weighted_scatter(c, np.mean(c.observations)) / sum(c.weights))
            ),
        ),
        Mistake(
            "u-from-weights",
            "u comes from the weights alone, as if they were inverse variances",
            "Take u from the scatter of the readings.",
            lambda c: c.with_outputs(u=sum(c.weights) ** -0.5),
        ),
        kinds.root_missing("u"),
        kinds.unequal_lengths_accepted("observations weights"),
    ),
    *faults(
        "anova",
        Mistake(
            "variances-averaged",
            "the groups' variances are averaged as if the groups were of one size",
            "Weight each variance by its degrees of freedom.",
            lambda c: _anova(c, within=np.mean(_spreads(c) ** 2)),
        ),
        Mistake(
            "deviations-averaged",
            "the groups' standard deviations are averaged, not their variances",
            "Pool the variances, then take the root.",
            lambda c: _anova(c, within=np.mean(_spreads(c)) ** 2),
        ),
        Mistake(
            "within-divisor-n",
            "the sum of squares within groups divides by N, not N - J",
            "Subtract the number of groups.",
            lambda c: _anova(c, within=c.right["s_r"] ** 2 * (1 - 1 / _sizes(c).mean())),
        ),
        Mistake(
            "mean-group-size",
            "the mean group size stands in for n0, which holds for equal groups only",
            "Use n0 = (N - sum(n^2) / N) / (J - 1).",
            lambda c: _anova(c, n0=_sizes(c).mean()),
        ),
        Mistake(
            "mean-of-means",
            "the grand mean is the plain mean of the group means",
            "Weight each group's mean by its size.",
            lambda c: _anova(c, between=_between(c, None)),
        ),
        Mistake(
            "within-not-subtracted",
            "s_between still includes the scatter within groups",
            "Subtract the mean square within groups.",
            lambda c: c.with_outputs(s_between=np.sqrt(_between(c, _sizes(c)) / _n0(c))),
        ),
        Mistake(
            "negative-variance-mirrored",
            "a negative variance between groups is made positive",
            "Set it to zero.",
            lambda c: c.with_outputs(s_between=np.sqrt(abs(_excess(c)))),
        ),
        kinds.single_precision("groups"),
        kinds.last_left_out("groups", "group"),
    ),
    *faults(
        "weighted_mean",
        kinds.root_missing("u"),
        Mistake(
            "weights-not-squared",
            "the results are weighted by 1 / u, not 1 / u^2",
            "Weight by the inverse variance.",
            lambda c: _mean_by(c, 1 / c.array("u")),
        ),
        Mistake(
            "weights-inverted",
            "the results are weighted by their variance, not its inverse",
            "Weight by 1 / u^2.",
            lambda c: _mean_by(c, c.array("u") ** 2),
        ),
        Mistake("plain-mean", "the mean is not weighted", "Weight by 1 / u^2.", lambda c: _mean_by(c, None)),
        Mistake(
            "u-of-plain-mean",
            "u is that of the unweighted mean",
            "Use u = 1 / sqrt(sum of the weights).",
            lambda c: c.with_outputs(u=math.hypot(*c.u) / len(c.u)),
        ),
        Mistake(
            "reduced-chi2",
            "chi-squared is divided by its degrees of freedom",
            "Report the sum itself.",
            lambda c: c.times(1 / (len(c.u) - 1), "chi2"),
        ),
        kinds.single_precision("values"),
        kinds.stops_short("values u", "results"),
        kinds.negative_accepted("u", "uncertainty"),
        kinds.unequal_lengths_accepted("values u"),
    ),
    *faults(
        "type_a type_a_weighted",
        known.no_scatter("observations"),
        known.tiny_scatter(lambda c: np.var(c.array("observations") - c.observations[0])),
    ),
    *faults("type_a_weighted", known.small_weights("observations weights", lambda c: c.weights)),
    *faults(
        "weighted_mean",
        known.small_weights("values u", lambda c: c.array("u") ** -2),
        known.no_scatter("values"),
        known.tiny_scatter(lambda c: np.var(c.array("values") - c.values[0]), lambda c: c.times(0, "chi2")),
    ),
    *faults(
        "anova",
        Mistake(
            "within-by-subtraction",
            "the scatter within groups is the total less that between them, which fails where it is slight",
            "Add up the squared deviations within each group.",
            _within_by_subtraction,
        ),
        Mistake(
            "no-scatter-dropped",
            "a group of equal readings is left out",
            "Keep it: it has a mean, and degrees of freedom.",
            lambda c: c.recalculated(
                groups=[each for each in c.groups if len(each) == 1 or len(set(each)) > 1]
            ),
        ),
        known.tiny_scatter(lambda c: c.right["s_r"] ** 2, lambda c: _anova(c, within=0)),
    ),
    *pooling_faults.FAULTS,
)
