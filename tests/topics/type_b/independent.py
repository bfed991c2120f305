"""Type B evaluation, as a laboratory would write it."""

import numpy as np
from scipy import stats


def _quantile(p, dof):
    if dof is None or np.isinf(dof):
        return stats.norm.isf((1 - p) / 2)
    t = stats.t.isf((1 - p) / 2, dof)
    return t + (stats.t.sf(t, dof) - (1 - p) / 2) / stats.t.pdf(t, dof)  # Older SciPy stops at 8 digits.


def type_b(
    distribution,
    half_width=None,
    lower=None,
    upper=None,
    beta=None,
    expanded=None,
    k=None,
    p=None,
    dof=None,
    d=None,
):
    if expanded is not None:
        return {"u": expanded / (k or _quantile(p, dof))}
    a = (upper - lower) / 2 if half_width is None else half_width
    if distribution == "curvilinear_trapezoid":
        return {"u": np.hypot(a / np.sqrt(3), d / 3)}
    if distribution == "trapezoidal":
        return {"u": 2 * a * stats.trapezoid((1 - beta) / 2, (1 + beta) / 2).std()}
    shapes = {"rectangular": stats.uniform(), "triangular": stats.triang(0.5), "arcsine": stats.arcsine()}
    return {"u": 2 * a * shapes[distribution].std()}


def type_b_dof(relative_uncertainty):
    return {"dof": 0.5 / relative_uncertainty**2 if relative_uncertainty else np.inf}


def type_b_dof_containment(limit, u_limit, p, u_p):
    z = _quantile(p, None)
    return type_b_dof(np.hypot(u_limit / limit, np.sqrt(np.pi / 2 * np.exp(z**2)) * u_p / z))
