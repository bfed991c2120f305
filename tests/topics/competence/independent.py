"""Competence of personnel, as a laboratory would write it."""

import numpy as np
from scipy import stats

from tests.topics.en.independent import en_permissible, en_repeatability


def critical_difference(s_r, n1, n2, difference=None):
    cd = float(2.8 * s_r * np.sqrt(1 / (2 * n1) + 1 / (2 * n2)))
    return {"cd": cd} if difference is None else {"cd": cd, "satisfactory": abs(difference) <= cd}


def permissible_random_uncertainty(expanded_max, u_standard):
    return {"u": float(np.sqrt((expanded_max / 2) ** 2 - u_standard**2))}


def personnel_uncertainty(results, u_rest=None):
    u = float(np.ptp(results) / 2.8)
    return {"u": u} if u_rest is None else {"u": u, "negligible": u < u_rest / 3}


def competence(observations1, observations2, expanded_max, u_standard):
    x1, x2 = np.mean(observations1), np.mean(observations2)
    u1, u2 = stats.sem(observations1), stats.sem(observations2)
    personnel = {"u_personnel": float(abs(x1 - x2) / 2.8)}
    if max(u1, u2) <= permissible_random_uncertainty(expanded_max, u_standard)["u"]:
        return {**en_repeatability(x1, x2, u1, u2), "statistic": "en_repeatability", **personnel}
    low, high = stats.f.interval(0.95, len(observations1) - 1, len(observations2) - 1)
    variance1, variance2 = np.var(observations1, ddof=1), np.var(observations2, ddof=1)
    if low * variance2 <= variance1 <= high * variance2:
        return {**en_permissible(x1, x2, expanded_max), "statistic": "en_permissible", **personnel}
    return {"satisfactory": False, "statistic": "none", **personnel}


def permissible_uncertainty(instrument_limit, expanded=None):
    limit = instrument_limit / 3
    return {"expanded_max": limit} | ({} if expanded is None else {"adequate": expanded <= limit})


def negligible_components(u):
    return {"negligible": (np.array(u) < np.max(u) / 3).tolist()}
