"""Precision experiments, as a laboratory would write them."""

import statistics

import numpy as np
from scipy import stats


def _cells(groups):
    return (np.array([each(cell) for cell in groups]) for each in (len, np.mean, lambda x: np.var(x, ddof=1)))


def precision(groups):
    n, means, variances = _cells(groups)
    mean, within = np.average(means, weights=n), np.average(variances, weights=n - 1)
    size = (n.sum() - n @ n / n.sum()) / (len(n) - 1)
    between = max(0, (n @ (means - mean) ** 2 / (len(n) - 1) - within) / size)
    return {
        "s_reproducibility": np.sqrt(within + between),
        "s_r": np.sqrt(within),
        "s_between": np.sqrt(between),
        "mean": mean,
    }


def mandel(groups):
    _, means, variances = _cells(groups)
    return {"h": stats.zscore(means, ddof=1), "k": np.sqrt(variances / variances.mean())}


def grubbs(values, alpha):
    n = len(values)
    t = stats.t.isf(alpha / (2 * n), n - 2)
    critical = (n - 1) / np.sqrt(n) * np.sqrt(t**2 / (n - 2 + t**2))
    return {"g": np.abs(stats.zscore(values, ddof=1)).max(), "critical": critical}


def cochran(groups, alpha):
    sizes, _, variances = _cells(groups)
    p, n = len(groups), statistics.mode(sizes)
    f = stats.f.isf(alpha / p, n - 1, (p - 1) * (n - 1))
    return {"c": variances.max() / variances.sum(), "critical": 1 / (1 + (p - 1) / f)}
