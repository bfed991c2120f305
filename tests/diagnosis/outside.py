"""Wrong implementations that the catalogue does not hold, many of them near relatives of ones that it does.

They share no code with it. Each is an operation and a function.
"""

import math

import numpy as np
from scipy import stats

from tests.topics import everything


def type_a(spread=lambda x: np.std(x, ddof=1), root=math.sqrt, keep=lambda x: x):
    def calculate(observations):
        x = keep(np.array(observations, dtype=float))
        return {"u": spread(x) / root(len(x)), "s": spread(x), "mean": x.mean()}

    return "type_a", calculate


def changed(function, **changes):
    """A right function whose inputs are changed on the way in."""
    return function.__name__, lambda **inputs: function(
        **{name: changes.get(name, lambda x: x)(value) for name, value in inputs.items()}
    )


def altered(function, output, change):
    """A right function with one output changed, which is all that it returns."""
    return function.__name__, lambda **inputs: {output: change(function(**inputs)[output], inputs)}


def en(denominator=math.hypot, verdict=lambda score: abs(score) <= 1):
    def calculate(x1, x2, expanded1, expanded2):
        score = (x1 - x2) / denominator(expanded1, expanded2)
        return {"en": score, "satisfactory": bool(verdict(score))}

    return "en", calculate


def k(quantile):
    return "k_student", lambda dof, p: quantile(min(dof, 1e12), p)


def t(dof, p):
    return stats.t.ppf((1 + p) / 2, dof)


def shape(distribution, factor):
    return altered(
        everything.type_b,
        "u",
        lambda u, inputs: u * (factor if inputs["distribution"] == distribution else 1),
    )


def widened(distribution, factor):
    def change(inputs):
        return {
            name: q | {"half_width": factor * q["half_width"]} if q["distribution"] == distribution else q
            for name, q in inputs.items()
        }

    return change


def scaled_r(factor):
    return lambda pairs: [pair | {"r": factor * pair["r"]} for pair in pairs]


def summed_k(components, p):
    parts = [abs(q.get("sensitivity", 1)) * q.get("u", q.get("half_width")) for q in components]
    return 1.96 + 0.01 * p * max(parts) / sum(parts)


OUTSIDE = {
    "divisor n + 1": type_a(lambda x: np.std(x, ddof=-1)),
    "divisor n - 1.5": type_a(lambda x: np.std(x, ddof=1.5)),
    "divisor n - 2": type_a(lambda x: np.std(x, ddof=2)),
    "divisor n above 30 readings": type_a(lambda x: np.std(x, ddof=len(x) <= 30)),
    "divisor n below 10 readings": type_a(lambda x: np.std(x, ddof=len(x) >= 10)),
    "divisor n and no root of n": type_a(np.std, root=lambda n: 1),
    "divisor n and 0.1 % more": type_a(lambda x: 1.001 * np.std(x)),
    "root of n + 1": type_a(root=lambda n: math.sqrt(n + 1)),
    "s over n - 1": type_a(root=lambda n: n - 1),
    "range for s": type_a(lambda x: np.ptp(x) / math.sqrt(12)),
    "median deviation": type_a(lambda x: np.median(abs(x - np.median(x)))),
    "last two left out": type_a(keep=lambda x: x[:-2]),
    "first 50 only": type_a(keep=lambda x: x[:50]),
    "first 99 only": type_a(keep=lambda x: x[:99]),
    "largest left out": type_a(keep=lambda x: np.sort(x)[:-1]),
    "negative readings dropped": type_a(keep=lambda x: x[x > 0]),
    "readings cut to integers": type_a(keep=np.trunc),
    "readings to six digits": type_a(keep=lambda x: np.array([float(f"{each:.6g}") for each in x])),
    "roots of weights": changed(everything.type_a_weighted, weights=np.sqrt),
    "weights inverted": changed(everything.type_a_weighted, weights=lambda w: 1 / np.array(w)),
    "first group left out": changed(everything.anova, groups=lambda groups: groups[1:]),
    "y sorted": changed(everything.line_fit, y=sorted),
    "residual divisor n - 3": altered(
        everything.line_fit,
        "s_residual",
        lambda s, i: s * np.sqrt(np.divide(len(i["x"]) - 2, len(i["x"]) - 3)),
    ),
    "weights 1 / u^4": changed(everything.weighted_mean, u=np.square),
    "root 3 as 1.7": shape("rectangular", math.sqrt(3) / 1.7),
    "root 3 as 1.74": shape("rectangular", math.sqrt(3) / 1.74),
    "triangular halved": shape("triangular", 0.5),
    "arcsine doubled": shape("arcsine", 2),
    "dof rounded up": altered(everything.type_b_dof, "dof", lambda dof, _: np.ceil(dof)),
    "cubes for squares": ("combined_uncertainty", lambda u: np.cbrt(np.sum(np.power(u, 3.0)))),
    "first component left out": changed(everything.combined_uncertainty, u=lambda u: [0, *u[1:]]),
    "r squared": changed(everything.combined_uncertainty, correlation=np.square),
    "small ones under a third dropped": changed(
        everything.combined_uncertainty, u=lambda u: [x * (x >= max(u) / 3) for x in u]
    ),
    "infinite dof as 100": changed(everything.effective_dof, dof=lambda dof: np.nan_to_num(dof, posinf=100)),
    "infinite dof as 999": changed(everything.effective_dof, dof=lambda dof: np.nan_to_num(dof, posinf=999)),
    "dof plus one": changed(everything.effective_dof, dof=lambda dof: np.add(dof, 1)),
    "k always 1.96": changed(everything.expanded_uncertainty, k=lambda _: 1.96),
    "one digit more": changed(everything.round_result, digits=lambda digits: digits + 1),
    "r times 0.9": changed(everything.propagate, correlations=scaled_r(0.9)),
    "r reversed": changed(everything.propagate, correlations=scaled_r(-1)),
    "simulated r reversed": changed(everything.propagate_distributions, correlations=scaled_r(-1)),
    "simulated rectangle 1.5 times as wide": changed(
        everything.propagate_distributions, inputs=widened("rectangular", 1.5)
    ),
    "k near 1.96": ("coverage_factor", summed_k),
    "normal above 50": k(lambda dof, p: t(dof if dof <= 50 else 1e12, p)),
    "normal from 30": k(lambda dof, p: t(dof if dof < 30 else 1e12, p)),
    "dof at least two": k(lambda dof, p: t(max(dof, 2), p)),
    "dof at most 1000": k(lambda dof, p: t(min(dof, 1000), p) * (1 + 0.01 * (dof < 1))),
    "dof to the nearest": k(lambda dof, p: t(max(round(dof), 1), p)),
    "always 95.45": k(lambda dof, p: t(dof, 0.9545)),
    "k to one decimal": k(lambda dof, p: round(t(dof, p), 1)),
    "k cut to two decimals": k(lambda dof, p: math.floor(100 * t(dof, p)) / 100),
    "kurtosis with n - 1 throughout": altered(
        everything.sample_kurtosis, "kurtosis", lambda x, i: x * (1 - 1 / len(i["observations"]))
    ),
    "larger uncertainty alone": en(max),
    "squares subtracted": en(lambda a, b: math.sqrt(abs(a * a - b * b))),
    "mean of the uncertainties": en(lambda a, b: (a + b) / 2),
    "verdict at 2": en(verdict=lambda score: abs(score) <= 2),
    "verdict on a whole number": en(verdict=lambda score: abs(round(score)) <= 1),
    "verdict reversed": en(verdict=lambda score: abs(score) > 1),
    "positive scores always pass": en(verdict=lambda score: score >= -1),
    "root 2 as 1.4": altered(everything.en_permissible, "en", lambda x, _: x * math.sqrt(2) / 1.4),
    "factor 2.83": altered(everything.critical_difference, "cd", lambda x, _: x * 2.83 / 2.8),
    "factor 2.77 rounded": altered(everything.critical_difference, "cd", lambda x, _: x * 2.77 / 2.8),
    "range over 2": altered(everything.personnel_uncertainty, "u", lambda u, _: 1.4 * u),
    "g over 2n - 2": altered(
        everything.frobenius, "g", lambda g, i: g * len(i["matrix"]) / (len(i["matrix"]) - 1)
    ),
    "dispersion times 4 / 3": altered(
        everything.ordinal_dispersion, "d", lambda d, i: d * (len(i["probabilities"]) - 1) / 3
    ),
    "first expert left out": changed(everything.kendall_w, scores=lambda rows: rows[1:]),
    "tau for rho": ("spearman", lambda first, second: stats.kendalltau(first, second).statistic),
    "harmonic mean": ("expert_quality", lambda indices: stats.hmean(indices)),
    "competence held to 4": changed(everything.expert_attestation, competence=lambda x: x - 1),
    "one expert too many": altered(everything.panel_size, "experts", lambda m, _: m + 1),
}
