"""Faults that show under a condition, crashes, and two faults at once. None is in the catalogue."""

import math

import numpy as np

from tests.diagnosis.outside import changed
from tests.topics import everything


def where(name, condition, wrong, output=None):
    """Right software, but for one output where the condition holds."""

    def calculate(**inputs):
        found = getattr(everything, name)(**inputs)
        found = dict(found) if isinstance(found, dict) else {output: found}
        key = output or next(iter(found))
        return found | {key: wrong(found[key])} if condition(inputs) else found

    return name, calculate


def crash(_):
    raise ZeroDivisionError("division by zero")


def refuse(_):
    raise ValueError("not allowed")


def times(factor):
    return lambda x: np.multiply(x, factor)


def both(first, condition, wrong, output):
    name, function = first
    return (
        name,
        lambda **i: (found := dict(function(**i))) | ({output: wrong(found[output])} if condition(i) else {}),
    )


def shown(fault, output, form):
    name, function = fault
    return name, lambda **inputs: {output: float(format(function(**inputs)[output], form))}


def estimates(inputs):
    return [each.get("value", 0) for each in inputs["inputs"].values()]


def one_pass(x, y):
    n, sx, sy = len(x), sum(map(float, x)), sum(map(float, y))
    sxy, sxx = sum(float(a) * b for a, b in zip(x, y, strict=True)), sum(float(a) * a for a in x)
    return (n * sxy - sx * sy) / (n * sxx - sx * sx)


def negative_r(inputs):
    return any(each["r"] < 0 for each in inputs.get("correlations", ()))


LONG = where("type_a", lambda i: len(i["observations"]) > 20, times(1.1), "u")
CONDITIONAL = {
    "more than 20 readings": LONG,
    "more than 12 points": where("line_fit", lambda i: len(i["x"]) > 12, times(0.9), "u_slope"),
    "three points": where("line_prediction", lambda i: len(i["x"]) == 3, times(2), "u"),
    "even count": where("robust_summary", lambda i: len(i["results"]) % 2 == 0, times(1.01), "median"),
    "negative correlation": where("propagate", negative_r, times(1.2), "u"),
    "acos": where("propagate", lambda i: "acos" in i["model"], times(0.8), "u"),
    "sqrt in kragten": where("kragten", lambda i: "sqrt" in i["model"], times(2), "u"),
    "zero estimate": where("propagate", lambda i: 0 in estimates(i), lambda _: math.nan, "u"),
    "negative estimate": where("propagate_second_order", lambda i: min(estimates(i)) < 0, times(3), "u"),
    "zero limit": where("conformance_probability", lambda i: i.get("lower") == 0, times(0.5), "probability"),
    "one limit": where("conformance_probability", lambda i: "lower" not in i, crash, "probability"),
    "ties": where("spearman", lambda i: len(set(i["first"])) < len(i["first"]), times(0.97), "r"),
    "unequal groups": where("anova", lambda i: len({len(g) for g in i["groups"]}) > 1, times(1.05), "s_r"),
    "unequal groups crash": where(
        "precision", lambda i: len({len(g) for g in i["groups"]}) > 1, crash, "s_r"
    ),
    "negative sensitivity refused": where(
        "effective_dof", lambda i: min(i.get("sensitivities", [1])) < 0, refuse, "dof"
    ),
    "infinite dof crashes": where("k_student", lambda i: math.isinf(i["dof"]), crash, "k"),
    "zero u crashes": where("combined_uncertainty", lambda i: 0 in i["u"], crash, "u_c"),
    "p above 0.99": where("k_student", lambda i: i["p"] > 0.99, times(0.98), "k"),
    "falling line": where("line_fit", lambda i: np.polyfit(i["x"], i["y"], 1)[0] < 0, times(-1), "u_slope"),
    "below the assigned value": where("zeta_score", lambda i: i["x"] < i["assigned"], times(1.3), "zeta"),
    "on the limit": where(
        "z_score", lambda i: abs(i["x"] - i["assigned"]) == 2 * i["sigma"], times(1.1), "z"
    ),
    "one method": where("consensus", lambda i: "paule" in i["method"], times(1.07), "u"),
    "degree above 2": where("polynomial_fit", lambda i: i["degree"] > 2, times(1.2), "s_residual"),
    "replicates": where("inverse_prediction", lambda i: i["replicates"] > 1, times(1.15), "u"),
    "unsorted x": where("line_fit_weighted", lambda i: i["x"] != sorted(i["x"]), times(1.1), "u_slope"),
    "tiny u": where("weighted_mean", lambda i: min(i["u"]) < 1e-6, lambda _: 0.0, "u"),
    "negative value": where("expanded_uncertainty", lambda i: i.get("value", 1) < 0, crash, "expanded"),
    "many experts": where("kendall_w", lambda i: len(i["scores"]) > 5, times(0.9), "w"),
    "one-pass slope": ("line_fit", one_pass),
    "covariance doubled": changed(everything.en_correlated, covariance=lambda x: 2 * x),
    "alpha halved": changed(everything.cochran, alpha=lambda x: x / 2),
    "two at once": both(LONG, lambda i: min(i["observations"]) < 0, times(3), "u"),
    "two outputs": both(LONG, lambda i: min(i["observations"]) < 0, abs, "mean"),
    "a known fault and another": both(
        changed(everything.propagate, correlations=lambda _: None),
        lambda i: "log" in i["model"],
        times(1.5),
        "u",
    ),
    "rounded and wrong": shown(LONG, "u", ".3g"),
    "rounded only": shown(("pooled_sd", everything.pooled_sd), "s", ".2g"),
}
