"""Calibration lines and curves, as a laboratory would write it."""

import numpy as np
from scipy import stats

from tests.topics.lines.independent import line_fit


def _weighted(x, y, w):
    dx, dy = x - np.average(x, weights=w), y - np.average(y, weights=w)
    slope, u_slope = (w * dx) @ dy / ((w * dx) @ dx), ((w * dx) @ dx) ** -0.5
    rms = np.sqrt(np.average(x**2, weights=w))
    return {
        "slope": slope,
        "intercept": np.average(y - slope * x, weights=w),
        "u_slope": u_slope,
        "u_intercept": u_slope * rms,
        "correlation": -np.average(x, weights=w) / rms,
        "chi2": w @ (dy - slope * dx) ** 2,
    }


def line_fit_weighted(x, y, u_y, weights):
    x, y, u_y = np.array([x, y, u_y], dtype=float)
    line = _weighted(x, y, u_y**-2)
    factor = 1 if weights == "known" else np.sqrt(line["chi2"] / (x.size - 2))
    return line | {name: factor * line[name] for name in ("u_slope", "u_intercept")}


def line_fit_total(x, y, u_x, u_y):
    """York's iteration, from the best of a fan of slopes."""
    x, y, u_x, u_y = np.array([x, y, u_x, u_y], dtype=float)

    def at(slope):
        w = 1 / (u_y**2 + (slope * u_x) ** 2)
        dx, dy = x - np.average(x, weights=w), y - np.average(y, weights=w)
        return w, dx, dy, w * (dx * u_y**2 + slope * dy * u_x**2), w @ (dy - slope * dx) ** 2

    slope = min(np.ptp(y) / np.ptp(x) * np.tan(np.linspace(-1.5, 1.5, 31)), key=lambda each: at(each)[-1])
    for _ in range(60):
        w, dx, dy, beta, chi2 = at(slope)
        slope = (w * beta) @ dy / ((w * beta) @ dx)
    line = _weighted(np.average(x, weights=w) + beta, y, w)
    return line | {"slope": slope, "intercept": np.average(y - slope * x, weights=w), "chi2": chi2}


def polynomial_fit(x, y, degree, through_origin=0):
    design = np.vander(np.asarray(x, dtype=float), degree + 1, increasing=True)[:, through_origin:]
    q, r = np.linalg.qr(design)
    coefficients = np.linalg.solve(r, q.T @ y)
    s = np.linalg.norm(y - design @ coefficients) / np.sqrt(len(x) - len(r))
    u = s * np.linalg.norm(np.linalg.inv(r), axis=1)
    return {"coefficients": coefficients, "u_coefficients": u, "s_residual": s}


def _uncertainty(x, line, at, replicates=np.inf):
    of_height = line["s_residual"] * np.sqrt(1 / replicates + 1 / len(x))
    return np.hypot(of_height, (at - np.mean(x)) * line["u_slope"])


def line_prediction(x, y, at):
    line = line_fit(x, y)
    value = np.mean(y) + line["slope"] * (at - np.mean(x))
    return {"u": _uncertainty(x, line, at), "value": value, "dof": line["dof"]}


def inverse_prediction(x, y, reading, replicates):
    line = line_fit(x, y)
    value = np.mean(x) + (reading - np.mean(y)) / line["slope"]
    u = _uncertainty(x, line, value, replicates) / abs(line["slope"])
    return {"u": u, "value": value, "dof": line["dof"]}


def detection_limits(x, y, alpha, replicates):
    line = line_fit(x, y)

    def half_width(at, tail):
        return stats.t.isf(tail, line["dof"]) * _uncertainty(x, line, at, replicates) / abs(line["slope"])

    decision, t, limit = (
        half_width(0, alpha),
        half_width(0, alpha / 2) / _uncertainty(x, line, 0, replicates),
        0,
    )
    limits = {"decision": decision, "detection": 2 * decision}
    for _ in range(200):
        limit, before = 3 * t * _uncertainty(x, line, limit, replicates), limit
        if abs(limit - before) < 1e-13 * limit:
            return limits | {"quantification": limit}
    return limits
