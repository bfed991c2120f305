"""Faults in precision experiments and their tests for outliers."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds


def _means(c: Given) -> Any:
    return np.array([np.mean(cell) for cell in c.groups])


def _variances(c: Given) -> Any:
    return np.array([np.var(cell, ddof=1) for cell in c.groups])


def _sizes(c: Given) -> Any:
    return np.array([len(cell) for cell in c.groups])


def _components(
    c: Given,
    within: float | None = None,
    size: float | None = None,
    kept: Callable[[float], float] | None = None,
) -> Outputs:
    """With another variance within, another n₀, or another treatment of a negative variance between."""
    n = _sizes(c)
    within = c.right["s_r"] ** 2 if within is None else within
    of_means = n @ (_means(c) - c.right["mean"]) ** 2 / (len(n) - 1)
    between = (of_means - within) / (size or (n.sum() - n @ n / n.sum()) / (len(n) - 1))
    between = kept(between) if kept else max(0, between)
    return c.with_outputs(
        s_reproducibility=math.sqrt(max(0, within + between)),
        s_r=math.sqrt(within),
        s_between=math.sqrt(max(0, between)),
    )


def _reproducibility(formula: Callable[[Given], Any]) -> Callable[[Given], Outputs]:
    return lambda c: c.with_outputs(s_reproducibility=formula(c))


def _one_end(c: Given, end: Callable[[Any], Any]) -> Outputs:
    x = c.array("values")
    return c.with_outputs(g=abs(end(x) - x.mean()) / x.std(ddof=1))


def _suspect_left_out(c: Given) -> Outputs:
    x = c.array("values")
    suspect = np.argmax(np.abs(x - x.mean()))
    others = np.delete(x, suspect)
    return c.with_outputs(g=abs(x[suspect] - others.mean()) / others.std(ddof=1))


def _grubbs_critical(c: Given, dof: int, tail: float) -> Outputs:
    n, t = len(c.values), special.stdtrit(dof, 1 - tail)
    return c.with_outputs(critical=(n - 1) * t / math.sqrt(n * (t**2 + n - 2)))


def _cochran_critical(c: Given, more_dof: int, tail: float) -> Outputs:
    p, dof = len(c.groups), int(np.bincount(_sizes(c)).argmax()) - 1 + more_dof
    return c.with_outputs(critical=1 / (1 + (p - 1) / special.fdtri(dof, (p - 1) * dof, 1 - tail)))


_ALWAYS_5 = Mistake(
    "always-5-percent",
    "the critical value is always that for 5 %, whatever alpha is given",
    "Use alpha, or report other levels as unsupported.",
    lambda c: c.recalculated(alpha=0.05),
)
_ALPHA_ACCEPTED = Mistake(
    "accepts-percentage",
    "a significance level above 1 is accepted",
    "Refuse an alpha outside 0 to 1.",
    lambda c: kinds.changed(c, "alpha", lambda alpha: alpha / 100 if alpha > 1 else alpha),
    accepts_invalid=True,
)

FAULTS = (
    *faults("precision mandel cochran", kinds.single_precision("groups")),
    *faults("precision cochran", kinds.last_left_out("groups", "laboratory")),
    *faults("grubbs cochran", _ALWAYS_5, _ALPHA_ACCEPTED),
    *faults(
        "precision",
        Mistake(
            "between-only",
            "the reproducibility is the standard deviation between laboratories alone",
            "Add the repeatability variance.",
            _reproducibility(lambda c: c.right["s_between"]),
        ),
        Mistake(
            "sd-of-means",
            "the reproducibility is the standard deviation of the laboratories' means",
            "Use sqrt(s_r^2 + s_between^2).",
            _reproducibility(lambda c: _means(c).std(ddof=1)),
        ),
        Mistake(
            "sd-of-all-results",
            "the reproducibility is the standard deviation of all results together",
            "Use sqrt(s_r^2 + s_between^2).",
            _reproducibility(lambda c: np.concatenate(c.groups).std(ddof=1)),
        ),
        Mistake(
            "negative-variance-kept",
            "a negative variance between laboratories is kept, so reproducibility is below repeatability",
            "Set it to zero.",
            lambda c: _components(c, kept=float),
        ),
        Mistake(
            "negative-variance-unsigned",
            "a negative variance between laboratories is made positive",
            "Set it to zero.",
            lambda c: _components(c, kept=abs),
        ),
        Mistake(
            "repeatability-not-removed",
            "the variance of the means is taken as that between laboratories",
            "Subtract s_r^2 / n from it.",
            lambda c: _components(c, kept=lambda _: _means(c).var(ddof=1)),
        ),
        Mistake(
            "mean-size",
            "unequal numbers of results are replaced by their plain mean",
            "Divide by (N - sum(n^2) / N) / (p - 1).",
            lambda c: _components(c, size=_sizes(c).mean()),
        ),
        Mistake(
            "variances-unweighted",
            "the laboratories' variances count alike, though their numbers of results differ",
            "Weight each by n - 1.",
            lambda c: _components(c, within=_variances(c).mean()),
        ),
        Mistake(
            "deviations-averaged",
            "the laboratories' standard deviations are averaged, not their variances",
            "Pool the variances.",
            lambda c: _components(c, within=np.sqrt(_variances(c)).mean() ** 2),
        ),
        Mistake(
            "mean-of-means",
            "the general mean is the plain mean of the laboratories' means",
            "Weight each by its number of results.",
            lambda c: c.with_outputs(mean=_means(c).mean()),
        ),
        Mistake(
            "limits",
            "the results are the limits r and R, which are 2.8 standard deviations",
            "Divide them by 2.8 in the adapter.",
            lambda c: c.times(2.8, "s_reproducibility", "s_r"),
        ),
    ),
    *faults(
        "mandel",
        Mistake(
            "divisor-p",
            "the standard deviation of the means has the divisor p",
            "Divide by p - 1.",
            lambda c: c.times(math.sqrt(len(c.groups) / (len(c.groups) - 1))),
        ),
        Mistake(
            "unsigned",
            "h has lost its sign",
            "Keep the sign of the laboratory's deviation.",
            lambda c: c.with_outputs(h=np.abs(c.right["h"])),
        ),
        Mistake(
            "sd-of-all-results",
            "h is divided by the standard deviation of all results",
            "Divide by that of the laboratories' means.",
            lambda c: c.times(_means(c).std(ddof=1) / np.concatenate(c.groups).std(ddof=1)),
        ),
        Mistake(
            "p-missing",
            "k lacks the factor sqrt(p)",
            "Divide by the root of the mean variance, not of their sum.",
            lambda c: c.times(len(c.groups) ** -0.5, "k"),
        ),
        Mistake(
            "deviations-averaged",
            "k is divided by the mean of the standard deviations",
            "Divide by the root of the mean variance.",
            lambda c: c.times(1 / float(np.mean(c.right["k"])), "k"),
        ),
        kinds.root_missing("k"),
    ),
    *faults(
        "grubbs",
        Mistake(
            "divisor-n",
            "the standard deviation has the divisor n",
            "Divide by n - 1.",
            lambda c: c.times(math.sqrt(len(c.values) / (len(c.values) - 1))),
        ),
        Mistake(
            "largest-only",
            "only the largest value is tested",
            "Take the value farthest from the mean, on either side.",
            lambda c: _one_end(c, np.max),
        ),
        Mistake(
            "smallest-only",
            "only the smallest value is tested",
            "Take the value farthest from the mean, on either side.",
            lambda c: _one_end(c, np.min),
        ),
        Mistake(
            "suspect-left-out",
            "the mean and standard deviation leave out the suspect value",
            "Take them from all values.",
            _suspect_left_out,
        ),
        Mistake(
            "one-sided",
            "the critical value is that of a one-sided test",
            "Take t at 1 - alpha / (2 n), or give a one-sided routine alpha / 2.",
            lambda c: _grubbs_critical(c, len(c.values) - 2, c.alpha / len(c.values)),
        ),
        Mistake(
            "alpha-not-divided",
            "alpha is not divided by the number of values, which gives the indicator of Mandel's h",
            "Take t at 1 - alpha / (2 n).",
            lambda c: _grubbs_critical(c, len(c.values) - 2, c.alpha / 2),
        ),
        Mistake(
            "dof-n-minus-one",
            "Student's t has n - 1 degrees of freedom",
            "Use n - 2.",
            lambda c: _grubbs_critical(c, len(c.values) - 1, c.alpha / (2 * len(c.values))),
        ),
        kinds.single_precision("values"),
        kinds.last_left_out("values", "value"),
    ),
    *faults(
        "cochran",
        Mistake(
            "not-squared",
            "standard deviations are compared, not variances",
            "Square them.",
            lambda c: c.with_outputs(c=np.sqrt(_variances(c)).max() / np.sqrt(_variances(c)).sum()),
        ),
        Mistake(
            "mean-variance",
            "the largest variance is divided by the mean variance",
            "Divide it by their sum.",
            lambda c: c.times(len(c.groups)),
        ),
        Mistake(
            "alpha-not-divided",
            "alpha is not divided by the number of laboratories",
            "Take F at 1 - alpha / p.",
            lambda c: _cochran_critical(c, 0, c.alpha),
        ),
        Mistake(
            "two-sided",
            "the critical value is that of a two-sided test",
            "Take F at 1 - alpha / p.",
            lambda c: c.recalculated(alpha=c.alpha / 2),
        ),
        Mistake(
            "dof-n",
            "each variance is given n degrees of freedom",
            "Use n - 1, and check which of the two the table's columns are.",
            lambda c: _cochran_critical(c, 1, c.alpha / len(c.groups)),
        ),
    ),
)
