"""Wrong software that is held out from the work on the diagnosis.

A language model wrote these faults and their descriptions without sight of the catalogue or the diagnosis,
from the page of operations and the independent implementations alone. Do not tune the diagnosis on them.

FAULTS maps a true description to (operation name, function). Where there are two faults, "; also" joins them.
"""

import functools
import inspect
import math
import re
from types import SimpleNamespace

import numpy as np
from scipy import stats

from tests.topics.budgets.independent import combined_uncertainty, effective_dof, expanded_uncertainty
from tests.topics.calibration.independent import (
    detection_limits,
    inverse_prediction,
    line_fit_weighted,
    line_prediction,
    polynomial_fit,
)
from tests.topics.conformity.independent import (
    acceptance_limits,
    conformance_probability,
    decision,
    global_risk,
    tur,
)
from tests.topics.consensus.independent import consensus
from tests.topics.coverage.independent import coverage_factor, k_student
from tests.topics.en.independent import en
from tests.topics.lines.independent import line_fit
from tests.topics.models.independent import kragten
from tests.topics.precision.independent import grubbs, precision
from tests.topics.proficiency.independent import homogeneity, z_prime, z_score, zeta_score
from tests.topics.propagation.independent import propagate, propagate_distributions
from tests.topics.robust.independent import algorithm_a, robust_summary
from tests.topics.rounding.independent import round_result
from tests.topics.top_down.independent import duplicates, top_down
from tests.topics.type_a.independent import anova, pooled_sd, type_a, weighted_mean
from tests.topics.type_b.independent import type_b, type_b_dof

FAULTS = {}


def fault(right, description, reads=lambda a: {}, gives=lambda a, r: {}):
    """`reads` replaces inputs on their way to the right software, and `gives` then replaces its outputs."""
    signature = inspect.signature(right)

    @functools.wraps(right)
    def wrong(**inputs):
        bound = signature.bind(**inputs)
        bound.apply_defaults()
        inputs = bound.arguments | reads(SimpleNamespace(**bound.arguments))
        with np.errstate(all="ignore"):
            outputs = right(**inputs)
            return outputs | gives(SimpleNamespace(**inputs), SimpleNamespace(**outputs))

    FAULTS[f"{right.__name__}: {description}"] = (right.__name__, wrong)


def figures(number, digits):
    return float(f"{number:.{digits}g}")


def single(numbers):
    return np.asarray(numbers, dtype=np.float32).astype(float).tolist()


def first(rows, a, *names):
    return {name: getattr(a, name)[:rows] for name in names if getattr(a, name) is not None}


def scatter(s, a):
    return {"s": s, "u": s / math.sqrt(len(a.observations))}


def one_pass(x):
    return math.sqrt((sum(each * each for each in x) - sum(x) ** 2 / len(x)) / (len(x) - 1))


def within(x, deviations):
    limit = deviations * np.std(x, ddof=1)
    return [each for each in x if abs(each - np.mean(x)) <= limit] if limit else x


def contributions(a):
    return np.multiply(a.u, 1.0 if a.sensitivities is None else a.sensitivities)


def matrix(a):
    return np.eye(len(a.u)) if a.correlation is None else np.array(a.correlation, dtype=float)


def each_input(a, change):
    return {"inputs": {name: change(each) for name, each in a.inputs.items()}}


def t(p, dof):
    return k_student(dof, p)["k"]


def scored(name, score, limit):
    return {name: float(score), "satisfactory": bool(abs(score) <= limit)}


def from_table(dof, rows):
    return max(row for row in rows if row <= max(dof, rows[0]))


def interpolated(a, r):
    rows = [1, 2, 3, 4, 5, 6, 7, 8, 10, 20, 50]
    return {"k": np.interp(a.dof, rows, [t(a.p, row) for row in rows])} if 1 <= a.dof <= 50 else {}


def forward(a, step):
    """u from forward differences, where step gives the step for an estimate."""

    def value(inputs):
        return propagate(a.model, inputs, None, a.corrections)["value"]

    def term(name, each):
        h = step(each.get("value", 0))
        return (value(a.inputs | {name: each | {"value": each.get("value", 0) + h}}) - value(a.inputs)) / h

    linear = " + ".join(f"({term(name, each)!r}) * {name}" for name, each in a.inputs.items())
    return {"u": propagate(linear, a.inputs, a.correlations, a.corrections)["u"]}


def places(a):
    return a.digits - 1 - math.floor(math.log10(a.u))


def raw_sums(a, r):
    x, y, n = np.array(a.x, dtype=float), np.array(a.y, dtype=float), len(a.x)
    slope = (n * (x @ y) - x.sum() * y.sum()) / (n * (x @ x) - x.sum() ** 2)
    return {"slope": slope, "intercept": (y.sum() - slope * x.sum()) / n}


def line_scaled(r, factor):
    return {name: getattr(r, name) * factor for name in ("s_residual", "u_slope", "u_intercept")}


def from_r_squared(a, r):
    s = np.sqrt((1 - round(np.corrcoef(a.x, a.y)[0, 1] ** 2, 6)) * np.var(a.y) * len(a.y) / r.dof)
    u_slope = s / np.sqrt(np.var(a.x) * len(a.x))
    return {"s_residual": s, "u_slope": u_slope, "u_intercept": u_slope * np.sqrt(np.mean(np.square(a.x)))}


def three_passes(a, r):
    x = np.array(a.results, dtype=float)
    mean, s = np.median(x), 1.483 * stats.median_abs_deviation(x) or x.std(ddof=1)
    for _ in range(3):
        clipped = x.clip(mean - 1.5 * s, mean + 1.5 * s)
        mean, s = clipped.mean(), 1.134 * clipped.std(ddof=1)
    return {"s": s, "mean": mean, "u": 1.25 * s / math.sqrt(x.size)}


# fmt: off
fault(type_a, "the range covers only the first 12 readings", lambda a: first(12, a, "observations"))
fault(type_a, "readings of exactly zero are taken for empty cells and dropped",
      lambda a: {"observations": [x for x in a.observations if x]})
fault(type_a, "u is s / sqrt(n - 1)", gives=lambda a, r: {"u": r.s / math.sqrt(r.dof)})
fault(type_a, "u is always s / sqrt(10), whatever the number of readings",
      gives=lambda a, r: {"u": r.s / math.sqrt(10)})
fault(type_a, "s has the divisor n from 30 readings on",
      gives=lambda a, r: scatter(np.std(a.observations), a) if len(a.observations) >= 30 else {})
fault(type_a, "readings are stored in single precision", lambda a: {"observations": single(a.observations)})
fault(type_a, "s is rounded to four decimal places before u is found",
      gives=lambda a, r: scatter(round(r.s, 4), a))
fault(type_a, "repeated values are counted once", lambda a: {"observations": sorted(set(a.observations))})
fault(type_a, "readings more than two standard deviations from the mean are silently dropped",
      lambda a: {"observations": within(a.observations, 2)})
fault(type_a, "crashes when all readings are equal, dividing by s",
      gives=lambda a, r: {"dof": r.dof + 0 * (1 / float(np.ptp(a.observations)))})
fault(type_a, "the variance comes from one-pass sums, which lose digits at an offset; also dof is n",
      gives=lambda a, r: scatter(one_pass(a.observations), a) | {"dof": r.dof + 1})
fault(type_a, "the mean loses its sign; also u is multiplied by 1.4 below six readings",
      gives=lambda a, r: {"mean": abs(r.mean), "u": r.u * (1.4 if r.dof < 5 else 1)})
fault(type_a, "the last reading is left out; also the mean is rounded to three decimal places",
      lambda a: first(-1, a, "observations"), lambda a, r: {"mean": round(r.mean, 3)})

fault(type_b, "the rectangular divisor is typed as 1.73",
      gives=lambda a, r: {"u": r.u * math.sqrt(3) / 1.73} if a.distribution == "rectangular" else {})
fault(type_b, "the triangular and arcsine divisors are swapped",
      lambda a: {"distribution": {"triangular": "arcsine", "arcsine": "triangular"}.get(a.distribution,
                                                                                        a.distribution)})
fault(type_b, "with lower and upper, the half-width is the larger limit in size",
      lambda a: {} if a.lower is None else {"half_width": max(abs(a.lower), abs(a.upper))})
fault(type_b, "a stated k is ignored and 2 is used", lambda a: {"k": 2} if a.k else {})
fault(type_b, "p of 0.95 is taken as k = 2", lambda a: {"k": 2} if a.p == 0.95 else {})
fault(type_b, "a trapezoid's beta is not squared", lambda a: {"beta": math.sqrt(a.beta)} if a.beta else {})
fault(type_b, "crashes when a limit is zero, taking it for missing",
      lambda a: {"lower": a.lower or None, "upper": a.upper or None})
fault(type_b, "u is rounded to six decimal places", gives=lambda a, r: {"u": round(r.u, 6)})
fault(type_b, "the dof of a Student's t is ignored; also upper - lower is not halved",
      lambda a: {"dof": None} | ({} if a.lower is None else {"half_width": a.upper - a.lower}))
fault(type_b, "an arcsine is treated as rectangular; also the quantile for p is one-sided",
      lambda a: {"distribution": a.distribution.replace("arcsine", "rectangular"), "p": a.p and 2 * a.p - 1})
fault(type_b_dof, "dof is capped at 100", gives=lambda a, r: {"dof": min(r.dof, 100)})

fault(combined_uncertainty, "the sum covers only the first eight components",
      lambda a: first(8, a, "u", "sensitivities") | {"correlation": matrix(a)[:8, :8]})
fault(combined_uncertainty, "contributions under a tenth of the largest are dropped",
      lambda a: {"u": np.where(abs(contributions(a)) < abs(contributions(a)).max() / 10, 0, a.u)})
fault(combined_uncertainty, "negative correlations are set to zero",
      lambda a: {"correlation": matrix(a).clip(0)})
fault(combined_uncertainty, "only correlations between neighbouring rows are used",
      lambda a: {"correlation": np.triu(np.tril(matrix(a), 1), -1)})
fault(combined_uncertainty, "sensitivities are not squared: the sum is of |c| * u^2",
      lambda a: {"sensitivities": a.sensitivities and np.sign(a.sensitivities) * np.abs(a.sensitivities)**.5})
fault(combined_uncertainty, "a sensitivity of zero is taken for an empty cell and becomes 1",
      lambda a: {"sensitivities": a.sensitivities and [c or 1 for c in a.sensitivities]})
fault(combined_uncertainty, "each contribution is rounded to two significant digits before the sum",
      lambda a: {"u": [figures(each, 2) for each in contributions(a)], "sensitivities": None})
fault(combined_uncertainty, "the variance is rounded to ten decimal places before the root",
      gives=lambda a, r: {"u_c": math.sqrt(round(r.u_c**2, 10))})
fault(combined_uncertainty, "covariance terms lack their factor 2; also sensitivities lose their signs",
      lambda a: {"correlation": np.triu(matrix(a)), "u": abs(contributions(a)), "sensitivities": None})
fault(combined_uncertainty, "the first row is left out of five or more; also u_c is cut to 3 figures",
      lambda a: {"u": [0, *a.u[1:]]} if len(a.u) >= 5 else {},
      lambda a, r: {"u_c": float(re.sub(r"(\.\d\d)\d*", r"\1", f"{r.u_c:.12e}"))})

fault(effective_dof, "infinite degrees of freedom are entered as 50",
      lambda a: {"dof": [50 if math.isinf(each) else each for each in a.dof]})
fault(effective_dof, "the result is rounded to the nearest whole number",
      gives=lambda a, r: {"dof": np.round(r.dof)})
fault(effective_dof, "the denominator leaves out the sensitivities",
      gives=lambda a, r: {"dof": np.sum(contributions(a)**2)**2 / np.sum(np.power(a.u, 4.0) / a.dof)})
fault(effective_dof, "crashes when every dof is infinite, dividing by zero",
      gives=lambda a, r: {"dof": 1 / (1 / float(r.dof))})
fault(effective_dof, "a denominator under 1e-12 counts as zero, so small uncertainties give infinity",
      gives=lambda a, r: {"dof": math.inf} if np.sum(contributions(a)**4 / a.dof) < 1e-12 else {})
fault(effective_dof, "components with infinite dof are left out of u_c as well",
      lambda a: {"u": np.where(np.isinf(a.dof), 0, a.u)})
fault(effective_dof, "each dof is taken as dof + 1; also the result is capped at 1000",
      lambda a: {"dof": np.add(a.dof, 1)}, lambda a, r: {"dof": min(r.dof, 1000)})

fault(expanded_uncertainty, "k is cut to a whole number", lambda a: {"k": int(a.k)})
fault(expanded_uncertainty, "relative is negative for a negative value",
      gives=lambda a, r: {"relative": r.expanded / a.value} if a.value else {})
fault(expanded_uncertainty, "u_c is rounded to two significant digits before it is expanded",
      lambda a: {"u_c": figures(a.u_c, 2)})
fault(expanded_uncertainty, "k below 2 is raised to 2; also relative is in percent",
      lambda a: {"k": max(a.k, 2)}, lambda a, r: {"relative": 100 * r.relative} if a.value else {})

fault(k_student, "above 30 degrees of freedom the normal quantile is used",
      lambda a: {"dof": math.inf} if a.dof > 30 else {})
fault(k_student, "dof is looked up in a table with gaps above 10, taking the row below",
      lambda a: {"dof": from_table(a.dof, [10, 15, 20, 30, 50, 100, math.inf])} if a.dof > 10 else {})
fault(k_student, "k is interpolated linearly between the rows of a table, up to 50 dof", gives=interpolated)
fault(k_student, "p is rounded to two decimal places, and is at most 0.99",
      lambda a: {"p": min(round(a.p, 2), 0.99)})
fault(k_student, "crashes for infinite dof, converting it to an integer",
      lambda a: {"dof": a.dof + 0 * int(a.dof)})
fault(k_student, "k is the first-order series z + (z^3 + z) / (4 dof), too small at few dof",
      gives=lambda a, r: {"k": t(a.p, math.inf) + (t(a.p, math.inf)**3 + t(a.p, math.inf)) / (4 * a.dof)})
fault(k_student, "fractional dof is rounded up; also infinite dof gives k = 2 for every p",
      lambda a: {"dof": np.ceil(a.dof)}, lambda a, r: {"k": 2} if math.isinf(a.dof) else {})

fault(propagate, "log is taken as the logarithm to base 10",
      lambda a: {"model": re.sub(r"\blog\(", "log10(", a.model)})
fault(propagate, "the arguments of atan2 are swapped, as in a spreadsheet",
      lambda a: {"model": re.sub(r"\batan2\(([^,]*),([^()]*)\)", r"atan2(\2, \1)", a.model)})
fault(propagate, "derivatives are forward differences with a fixed step of 0.001",
      gives=lambda a, r: forward(a, lambda x: 0.001))
fault(propagate, "the step of a derivative is a millionth of the estimate, so an estimate of zero crashes",
      gives=lambda a, r: forward(a, lambda x: 1e-6 * x))
fault(propagate, "only the first correlation of the list is used", lambda a: first(1, a, "correlations"))
fault(propagate, "every bounded input is treated as rectangular",
      lambda a: each_input(a, lambda q: q | {"distribution": "rectangular"} if "half_width" in q else q))
fault(propagate, "an input whose estimate is zero contributes no uncertainty",
      lambda a: each_input(a, lambda q: q if q.get("value") else {"distribution": "normal", "u": 0}))
fault(propagate, "corrections are ignored; also correlations lose their signs",
      lambda a: {"corrections": None, "correlations": [c | {"r": abs(c["r"])} for c in a.correlations or []]})
fault(propagate, "value is rounded to six significant digits; also dof is the least dof of the inputs",
      gives=lambda a, r: {"value": figures(r.value, 6),
                          "dof": min(q.get("dof", math.inf) for q in a.inputs.values())})
fault(kragten, "the step is 2u, and the difference is halved",
      lambda a: each_input(a, lambda q: q | {w: 2 * q[w] for w in ("u", "half_width", "d") if w in q}),
      lambda a, r: {"u": r.u / 2})
fault(kragten, "the sheet has columns for four inputs, and later ones are not moved",
      lambda a: {"inputs": {name: q if i < 4 else q | {"u": 0}
                            for i, (name, q) in enumerate(a.inputs.items())}})
fault(propagate_distributions, "the interval is the mean plus and minus the normal quantile times u",
      gives=lambda a, r: {"low": r.value - t(a.p, math.inf) * r.u, "high": r.value + t(a.p, math.inf) * r.u})
fault(propagate_distributions, "rectangular inputs are drawn at half their width; also p is always 0.95",
      lambda a: {"p": 0.95} | each_input(
          a, lambda q: q | {"half_width": q["half_width"] / 2} if q["distribution"] == "rectangular" else q))
fault(coverage_factor, "Student's t components are treated as normal",
      lambda a: {"components": [q | {"dof": math.inf} for q in a.components]})

fault(round_result, "ties follow binary floating point, through round()",
      gives=lambda a, r: {} if a.rule == "up" else {"u": round(a.u, places(a)),
                                                    "value": round(a.value, places(a))})
fault(round_result, "digits is always 2", lambda a: {"digits": 2})
fault(round_result, "u is rounded twice, first to one digit more",
      lambda a: {"u": round_result(0, a.u, a.digits + 1)["u"]})
fault(round_result, "value is never rounded to the left of the decimal point",
      gives=lambda a, r: {"value": math.floor(a.value + 0.5)} if places(a) < 0 else {})
fault(round_result, "a negative value is cut towards zero",
      gives=lambda a, r: {"value": math.ceil(a.value * 10**places(a)) / 10**places(a)} if a.value < 0 else {})
fault(round_result, "the rule up adds one to the last digit even when nothing is dropped",
      lambda a: {"u": a.u * (1 + 1e-12)} if a.rule == "up" else {})
fault(round_result, "the rule up is ignored; also value keeps one digit too many",
      lambda a: {"rule": None} if a.rule == "up" else {},
      lambda a, r: {"value": round(a.value, places(a) + 1)})

fault(en, "the second uncertainty is left out when it is under a third of the first",
      lambda a: {"expanded2": 0} if a.expanded2 < a.expanded1 / 3 else {})
fault(en, "satisfactory tests en <= 1 without the absolute value",
      gives=lambda a, r: {"satisfactory": r.en <= 1})
fault(en, "en is rounded to one decimal place, and then judged",
      gives=lambda a, r: scored("en", round(r.en, 1), 1))
fault(en, "a misplaced bracket gives the denominator sqrt(U1^2) + U2^2",
      gives=lambda a, r: scored("en", (a.x1 - a.x2) / (a.expanded1 + a.expanded2**2), 1))
fault(en, "the difference is x2 - x1; also the limit for satisfactory is 2",
      gives=lambda a, r: scored("en", -r.en, 2))

fault(line_fit, "slope and intercept come from raw sums, which lose digits at an offset", gives=raw_sums)
fault(line_fit, "the residual scatter comes from R squared rounded to six places, so good fits suffer",
      gives=from_r_squared)
fault(line_fit, "the point at x = 0 is left out",
      lambda a: {"x": [x for x in a.x if x], "y": [y for x, y in zip(a.x, a.y, strict=True) if x]})
fault(line_fit, "u_slope is negative for a falling line",
      gives=lambda a, r: {"u_slope": math.copysign(r.u_slope, r.slope)})
fault(line_fit, "the intercept is found from the slope rounded to four significant digits",
      gives=lambda a, r: {"intercept": np.mean(a.y) - figures(r.slope, 4) * np.mean(a.x)})
fault(line_fit, "the residual variance has the divisor n - 1; also correlation is that of x and y",
      gives=lambda a, r: line_scaled(r, math.sqrt(r.dof / (r.dof + 1)))
      | {"correlation": np.corrcoef(a.x, a.y)[0, 1]})
fault(line_fit, "only the first ten points are used; also u_intercept is s_residual / sqrt(n)",
      lambda a: first(10, a, "x", "y"), lambda a, r: {"u_intercept": r.s_residual / math.sqrt(len(a.x))})
fault(line_fit_weighted, "the weights are 1 / u, not 1 / u^2", lambda a: {"u_y": np.sqrt(a.u_y)})
fault(line_prediction, "outside the range of x, the line is read at the nearest end",
      lambda a: {"at": min(max(a.at, min(a.x)), max(a.x))})
fault(inverse_prediction, "replicates is always 1", lambda a: {"replicates": 1})
fault(inverse_prediction, "a negative value is reported as zero",
      gives=lambda a, r: {"value": max(r.value, 0)})
fault(inverse_prediction, "u is negative for a falling line; also dof counts levels, not readings",
      gives=lambda a, r: {"u": math.copysign(r.u, line_fit(a.x, a.y)["slope"]), "dof": len(set(a.x)) - 2})
fault(polynomial_fit, "the coefficients are rounded to five significant digits, as on a chart's label",
      gives=lambda a, r: {"coefficients": [figures(each, 5) for each in r.coefficients]})
fault(polynomial_fit, "the residual variance has the divisor n - 2 for every degree",
      gives=lambda a, r: {
          name: getattr(r, name) * math.sqrt((len(a.x) - len(r.coefficients)) / (len(a.x) - 2))
          for name in ("s_residual", "u_coefficients")})
fault(detection_limits, "alpha is always 0.05; also quantification is three times decision",
      lambda a: {"alpha": 0.05}, lambda a, r: {"quantification": 3 * r.decision})

fault(weighted_mean, "u is enlarged by the Birge ratio where that is above 1",
      gives=lambda a, r: {"u": r.u * max(1, math.sqrt(r.chi2 / max(1, len(a.values) - 1)))})
fault(weighted_mean, "1e-12 is added to each variance to avoid division by zero",
      lambda a: {"u": np.hypot(a.u, 1e-6)})
fault(pooled_sd, "the variances are weighted by n, not n - 1",
      gives=lambda a, r: {"s": pooled_sd(a.s, np.add(a.dof, 1))["s"]})
fault(pooled_sd, "the standard deviations are averaged, not their squares; also dof is the sum of n, less 1",
      gives=lambda a, r: {"s": np.average(a.s, weights=a.dof), "dof": r.dof + len(a.dof) - 1})
fault(anova, "groups are cut to the length of the shortest",
      lambda a: {"groups": [each[:min(map(len, a.groups))] for each in a.groups]})
fault(anova, "crashes when F is below 1, taking the root of a negative variance",
      gives=lambda a, r: {"s_between": r.s_between + 0 * math.sqrt(getattr(r, "f", 1) - 1)})

fault(z_score, "satisfactory has the limit 3", gives=lambda a, r: {"satisfactory": abs(r.z) < 3})
fault(z_score, "z is clipped to plus or minus 5", gives=lambda a, r: {"z": min(max(r.z, -5), 5)})
fault(zeta_score, "the uncertainties are added linearly; also satisfactory has the limit 1",
      gives=lambda a, r: scored("zeta", (a.x - a.assigned) / (a.u + a.u_assigned), 1))
fault(z_prime, "u_assigned is left out when it is at most 0.3 sigma",
      lambda a: {"u_assigned": 0} if a.u_assigned <= 0.3 * a.sigma else {})
fault(homogeneity, "only the first two results of each item are read",
      lambda a: {"groups": [each[:2] for each in a.groups]})
fault(robust_summary, "the median of an even number of results is the upper middle one",
      gives=lambda a, r: {"median": sorted(a.results)[len(a.results) // 2]})
fault(algorithm_a, "the iteration stops after three passes", gives=three_passes)
fault(precision, "mean is the plain mean of the laboratories' means; also s_reproducibility is s_r + s_L",
      gives=lambda a, r: {"mean": np.mean([np.mean(each) for each in a.groups]),
                          "s_reproducibility": r.s_r + r.s_between})
fault(grubbs, "only the largest value is tested, never the smallest",
      gives=lambda a, r: {"g": stats.zscore(a.values, ddof=1).max()})
fault(consensus, "DerSimonian-Laird is used whatever the method", lambda a: {"method": "dersimonian_laird"})
fault(duplicates, "relative differences are divided by the first result, not the mean of the pair",
      gives=lambda a, r: duplicates(
          np.subtract(a.first, a.second) / a.first * (100 if a.relative == "percent" else 1),
          np.zeros(len(a.first)), None, a.method) if a.relative else {})
fault(duplicates, "pairs that agree exactly are not counted",
      lambda a: {name: np.array(getattr(a, name))[np.not_equal(a.first, a.second)]
                 for name in ("first", "second")})
fault(top_down, "rms is the size of the mean bias, so biases of opposite sign cancel",
      lambda a: {"biases": [np.mean(a.biases)]})
fault(top_down, "s^2 is not divided by n; also the largest u_reference is used, not their mean",
      lambda a: {"n": 1, "u_references": [max(a.u_references)]})

fault(conformance_probability, "with two limits, only the nearer one is used",
      lambda a: {} if None in (a.lower, a.upper)
      else {"lower" if a.value - a.lower > a.upper - a.value else "upper": None})
fault(conformance_probability, "a missing lower limit is read as zero", lambda a: {"lower": a.lower or 0})
fault(tur, "the tolerance is taken as plus and minus the upper limit", lambda a: {"lower": -a.upper})
fault(decision, "the guard band widens the lower limit instead of narrowing it",
      lambda a: {"lower": a.lower - 2 * a.guard_factor * a.expanded})
fault(decision, "guard_factor loses its sign; also conditional_fail is reported as fail",
      lambda a: {"guard_factor": abs(a.guard_factor)},
      lambda a, r: {"statement": r.statement.replace("conditional_fail", "fail")})
fault(acceptance_limits, "the quantile is two-sided; also dof is ignored",
      lambda a: {"p": (1 + a.p) / 2, "dof": math.inf})
fault(global_risk, "the acceptance limits are ignored, and the tolerance limits used",
      lambda a: {"accept_lower": None, "accept_upper": None})
# fmt: on
