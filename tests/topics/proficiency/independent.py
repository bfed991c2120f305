"""Proficiency testing, as a laboratory would write it."""

import numpy as np
from scipy import stats


def _judged(score, name="en", limit=1):
    return {name: float(score), "satisfactory": bool(abs(score) <= limit)}


def z_score(x, assigned, sigma):
    return _judged((x - assigned) / sigma, "z", 2)


def zeta_score(x, assigned, u, u_assigned):
    return _judged((x - assigned) / np.hypot(u, u_assigned), "zeta", 2)


def z_prime(x, assigned, sigma, u_assigned):
    z = (x - assigned) / np.hypot(sigma, u_assigned)
    return {"z": z, "signal": "action" if abs(z) >= 3 else "warning" if abs(z) > 2 else "acceptable"}


def homogeneity(groups, sigma):
    groups = np.asarray(groups, dtype=float)
    g, m = groups.shape
    within = groups.var(axis=1, ddof=1).mean()
    between = np.sqrt(max(0, groups.mean(axis=1).var(ddof=1) - within / m))
    f1, f2 = stats.chi2.ppf(0.95, g - 1) / (g - 1), (stats.f.ppf(0.95, g - 1, g * (m - 1)) - 1) / m
    return {
        "s_between": between,
        "s_within": np.sqrt(within),
        "sufficient": bool(between <= 0.3 * sigma),
        "wider_limit": np.sqrt(f1 * (0.3 * sigma) ** 2 + f2 * within),
    }
