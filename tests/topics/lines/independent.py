"""Straight lines and drift, as a laboratory would write it."""

import numpy as np


def line_fit(x, y):
    x, y = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
    dx, dy = x - x.mean(), y - y.mean()
    slope = (dx @ dy) / (dx @ dx)
    s = np.linalg.norm(dy - slope * dx) / np.sqrt(x.size - 2)
    u_slope, rms = s / np.linalg.norm(dx), np.sqrt(np.mean(x**2))
    return {
        "slope": slope,
        "intercept": y.mean() - slope * x.mean(),
        "u_slope": u_slope,
        "u_intercept": u_slope * rms,
        "correlation": -x.mean() / rms,
        "s_residual": s,
        "dof": x.size - 2,
    }


def type_a_trend(observations):
    times = np.arange(len(observations))
    line = line_fit(times, observations)
    return {
        "u": line["s_residual"] / np.sqrt(times.size),
        "slope": line["slope"],
        "s_residual": line["s_residual"],
        "s_drift": abs(line["slope"]) * times.std(ddof=1),
        "u_slope": line["u_slope"],
    }
