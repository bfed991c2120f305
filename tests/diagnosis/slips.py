"""Slips in the formulas of many operations, written without use of the catalogue, though it holds some."""

import math

import numpy as np
from scipy import stats

from tests.diagnosis.conditional import shown
from tests.diagnosis.outside import changed
from tests.topics import everything as right


def pooled_by_n(s, dof):
    return math.sqrt(np.average(np.square(s), weights=np.add(dof, 1)))


def prediction_without_mean_term(x, y, at):
    fit = right.line_fit(x=x, y=y)
    return abs(at - np.mean(x)) * fit["u_slope"]


def lower_median(results):
    return {"median": sorted(results)[(len(results) - 1) // 2]}


def neighbours_only(u, sensitivities=None, correlation=None):
    terms = np.multiply(u, sensitivities or 1)
    r = np.triu(np.tril(correlation or np.eye(len(u)), 1), -1)
    return math.sqrt(abs(terms @ r @ terms))


def weakest_dof(u, dof, sensitivities=None):
    return min(dof)


def falsy_limit(value, u, lower=None, upper=None):
    return stats.norm.cdf(upper or math.inf, value, u) - stats.norm.cdf(lower or -math.inf, value, u)


def largest_deviation_above(values, alpha):
    return (max(values) - np.mean(values)) / np.std(values, ddof=1)


def mean_of_means(groups):
    return {"mean": np.mean([np.mean(each) for each in groups])}


def first_group_size(groups):
    return right.anova(groups=[each[: len(groups[0])] for each in groups])


def strict_z(x, assigned, sigma):
    return {"z": (z := (x - assigned) / sigma), "satisfactory": abs(z) < 1.999}


def clamped_tur(lower, upper, expanded):
    return min((upper - lower) / (2 * expanded), 10)


def symmetric_tur(lower, upper, expanded):
    return upper / expanded


def ordinal_ranks(first, second):
    return np.corrcoef(*(stats.rankdata(each, "ordinal") for each in (first, second)))[0, 1]


def guarded(values, u):
    return right.weighted_mean(values=values, u=[max(each, 1e-6) for each in u])


def degrees(model):
    return model.replace("sin(", "sin(0.0174532925 * ") if "asin" not in model else model


def small_r_dropped(pairs):
    return [pair for pair in pairs if abs(pair["r"]) >= 0.25] or None


def dof_lost(inputs):
    return {name: {k: v for k, v in q.items() if k != "dof" or v > 3} for name, q in inputs.items()}


def absolute_estimates(inputs):
    return {name: q | {"value": abs(q.get("value", 0))} for name, q in inputs.items()}


SLIPS = {
    "pooled by n": ("pooled_sd", pooled_by_n),
    "prediction without 1 / n": ("line_prediction", prediction_without_mean_term),
    "lower median": ("robust_summary", lower_median),
    "neighbours only": ("combined_uncertainty", neighbours_only),
    "weakest dof": ("effective_dof", weakest_dof),
    "a zero limit is no limit": ("conformance_probability", falsy_limit),
    "only high outliers": ("grubbs", largest_deviation_above),
    "mean of means": ("precision", mean_of_means),
    "first group's size": ("anova", first_group_size),
    "z of 2 fails": ("z_score", strict_z),
    "TUR at most 10": ("tur", clamped_tur),
    "limits taken as symmetric": ("tur", symmetric_tur),
    "ordinal ranks": ("spearman", ordinal_ranks),
    "least u": ("weighted_mean", guarded),
    "sine of degrees": changed(right.propagate, model=degrees),
    "log to base 10": changed(right.kragten, model=lambda model: model.replace("log(", "log10(")),
    "small r dropped": changed(right.propagate, correlations=small_r_dropped),
    "small dof lost": changed(right.propagate, inputs=dof_lost),
    "absolute estimates": changed(right.propagate_multivariate, inputs=absolute_estimates),
    "replicates at most 3": changed(right.inverse_prediction, replicates=lambda m: min(m, 3)),
    "u_x halved": changed(right.line_fit_total, u_x=lambda u: [each / 2 for each in u]),
    "degree at most 3": changed(right.polynomial_fit, degree=lambda degree: min(degree, 3)),
    "alpha always 0.05": changed(right.detection_limits, alpha=lambda _: 0.05),
    "first ten results": changed(right.algorithm_a, results=lambda results: results[:10]),
    "negative biases as zero": changed(right.top_down, biases=lambda xs: [max(x, 0) for x in xs]),
    "guard factor 1": changed(right.decision, guard_factor=lambda r: min(r, 1)),
    "p rounded": changed(right.acceptance_limits, p=lambda p: min(round(p, 2), 0.99)),
    "n2 at most 2": changed(right.critical_difference, n2=lambda n: min(n, 2)),
    "risk with 1.5 u": changed(right.global_risk, u=lambda u: 1.5 * u),
    "three digits": shown(("consensus", right.consensus), "u", ".3g"),
    "rounded and halved": shown(changed(right.zeta_score, u_assigned=lambda u: u / 2), "zeta", ".2f"),
}
