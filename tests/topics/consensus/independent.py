"""Consensus values, as a laboratory would write them."""

import numpy as np
from scipy import optimize, stats


def consensus(values, u, method, *, modified=False):
    x, v = np.array(values, dtype=float), np.array(u, dtype=float) ** 2
    dof = len(x) if modified and method == "mandel_paule" else len(x) - 1

    def excess(between):
        w = 1 / (v + between)
        return w @ (x - np.average(x, weights=w)) ** 2 - dof

    if excess(0) <= 0:
        between = 0
    elif method == "mandel_paule":
        between = optimize.brentq(excess, 0, 2 * x.var(ddof=1), xtol=1e-15 * v.min())
    else:
        between = excess(0) / (np.sum(1 / v) - np.sum(v**-2) / np.sum(1 / v))
    w = 1 / (v + between)
    return {"value": np.average(x, weights=w), "u": w.sum() ** -0.5, "tau": between**0.5}


def degrees_of_equivalence(values, u):
    x, v = np.array(values, dtype=float), np.array(u, dtype=float) ** 2
    d = x - np.average(x, weights=1 / v)
    consistent = bool(stats.chi2.sf(np.sum(d**2 / v), len(x) - 1) >= 0.05)
    return {"u_d": np.sqrt(v - 1 / np.sum(1 / v)), "d": d, "consistent": consistent}
