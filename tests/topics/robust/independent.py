"""Robust statistics, as a laboratory would write it."""

import numpy as np
from scipy import stats


def robust_summary(results):
    return {
        "made": stats.median_abs_deviation(results, scale="normal"),
        "median": np.median(results),
        "niqr": stats.iqr(results, scale="normal"),
    }


def algorithm_a(results):
    x = np.asarray(results, dtype=float)
    mean, s = np.median(x), 1.483 * stats.median_abs_deviation(x) or x.std(ddof=1)
    for _ in range(1000):
        clipped, before = x.clip(mean - 1.5 * s, mean + 1.5 * s), (mean, s)
        mean, s = clipped.mean(), 1.134 * clipped.std(ddof=1)
        if np.abs(np.subtract(before, (mean, s))).max() < 1e-13 * s:
            break
    return {"s": s, "mean": mean, "u": 1.25 * s / np.sqrt(x.size)}


def algorithm_s(deviations, dof):
    w, eta = np.asarray(deviations, dtype=float), np.sqrt(stats.chi2.ppf(0.9, dof) / dof)
    xi = (stats.chi2.cdf(dof * eta**2, dof + 2) + 0.1 * eta**2) ** -0.5
    s, before = np.median(w) or np.sqrt(np.mean(w**2)), 0
    while abs(s - before) > 1e-13 * s:
        s, before = xi * np.sqrt(np.mean(np.minimum(w, eta * s) ** 2)), s
    return {"s": s}
