"""pt13528: the statistics of ISO 13528 for proficiency testing."""

import statistics
from typing import Any

import pt13528
from pt13528 import assigned_value, outliers, robust, scores, sigma_pt
from pt13528.homogeneity import homogeneity as check_items

from pytest_metrounc.adapters.tools import _derived
from pytest_metrounc.adapters.tools._derived import Outputs
from pytest_metrounc.adapters.tools._measurement import Matrix, Numbers
from pytest_metrounc.adapters.tools._quantities import untranslatable
from pytest_metrounc.errors import Unsupported

name = "pt13528"
version = pt13528.__version__
conventions = ["exclusive_en_limit"]
note = "For Cochran's test the tool takes variances, which come from Python's statistics module."


def en(x1: float, x2: float, expanded1: float, expanded2: float) -> Outputs:
    score = scores.en_score(x1, x2, expanded1, expanded2)
    return {"en": score, "satisfactory": scores.classify_en(score) == "acceptable"}


def z_score(x: float, assigned: float, sigma: float) -> Outputs:
    score = scores.z_score(x, assigned, sigma)
    return {"z": score, "satisfactory": scores.classify_z(score) == "acceptable"}


def zeta_score(x: float, assigned: float, u: float, u_assigned: float) -> Outputs:
    score = scores.zeta_score(x, assigned, u, u_assigned)
    return {"zeta": score, "satisfactory": scores.classify_z(score) == "acceptable"}


def z_prime(x: float, assigned: float, sigma: float, u_assigned: float) -> Outputs:
    score = scores.z_prime_score(x, assigned, sigma, u_assigned)
    return {"z": score, "signal": scores.classify_z(score)}


def homogeneity(groups: Matrix, sigma: float) -> Outputs:
    result = check_items(groups, sigma)
    return {
        "s_between": result.s_s,
        "s_within": result.s_w,
        "sufficient": result.sufficient,
        "wider_limit": result.expanded_criterion,
    }


def robust_summary(results: Numbers) -> Outputs:
    return {"made": robust.made(results), "median": robust.median(results), "niqr": robust.niqr(results)}


def algorithm_a(results: Numbers) -> Outputs:
    result = assigned_value.consensus(results, "algorithm_a")
    return {"s": result.scale, "mean": result.x_pt, "u": result.u_x_pt}


def algorithm_s(deviations: Numbers, dof: float) -> Any:
    if dof > 10:
        raise Unsupported("the tool has the tabled factors only, which end at 10 degrees of freedom")
    return robust.algorithm_s(deviations, dof).scale


def grubbs(values: Numbers, alpha: float) -> Outputs:
    highest, lowest, critical = outliers.grubbs(values, alpha)
    return {"g": max(highest, lowest), "critical": critical}


def cochran(groups: Matrix, alpha: float) -> Outputs:
    _require_balanced(groups)
    if not groups or len(groups[0]) < 2:
        raise untranslatable("groups without a variance")
    c, critical, _ = outliers.cochran(list(map(statistics.variance, groups)), len(groups[0]), alpha)
    return {"c": c, "critical": critical}


def type_a(observations: Numbers) -> Outputs:
    """Differences from a reference material whose value is exactly zero are plain readings."""
    result = assigned_value.from_crm_comparison(0.0, 0.0, observations)
    return {"mean": result.x_pt, "u": result.u_x_pt}


def anova(groups: Matrix) -> Outputs:
    _require_balanced(groups)
    result = check_items(groups)
    ratio = {} if result.f_statistic is None else {"f": result.f_statistic}
    return {"s_r": result.s_w, "s_between": result.s_s} | ratio


def line_fit(x: Numbers, y: Numbers) -> Outputs:
    fit = sigma_pt.fit_previous_rounds(x, y)
    return {"slope": fit.slope, "intercept": fit.intercept}


def combined_uncertainty(u: Numbers) -> Any:
    if not 1 <= len(u) <= 4:
        raise Unsupported("the tool combines one to four components")
    return assigned_value.combine_uncertainty(*u)


def _require_balanced(groups: Matrix) -> None:
    if len({len(group) for group in groups}) > 1:
        raise Unsupported("the tool takes only groups of equal size")


type_a_trend = _derived.type_a_trend(line_fit)
