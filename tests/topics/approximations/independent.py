"""Approximate coverage factors, as a laboratory would write it."""

import numpy as np
from numpy.polynomial import Polynomial
from scipy import optimize, special, stats

from tests.topics.coverage.independent import k_student
from tests.topics.propagation.independent import _standard_uncertainty


def k_empirical(u_a, dof_a, u_b, k_b, p):
    return {"k": (k_student(dof_a, p)["k"] * u_a + k_b * u_b) / (u_a + u_b)}


def sample_kurtosis(observations):
    return {"kurtosis": stats.kurtosis(np.asarray(observations, dtype=float), fisher=False)}


def combined_kurtosis(u, kurtosis):
    variances = np.asarray(u, dtype=float) ** 2
    return {"kurtosis": 3 + (np.asarray(kurtosis) - 3) @ variances**2 / variances.sum() ** 2}


def k_kurtosis(kurtosis, p, shape=None):
    if shape == "peaked_bimodal":
        return {"k": 1.23 * (1 + np.sqrt((kurtosis - 1) / 2.5) * np.log10(0.175 / (1 - p)))}
    return {"k": 1.62 * (3.8 * (kurtosis - 1.6) ** (2 / 3)) ** np.log10(np.log10(1 / (1 - p)))}


def _first_crossing(function, end):
    grid = np.linspace(0, end, 4001)
    i = np.argmax(function(grid) >= 0)
    return optimize.brentq(function, grid[i - 1], grid[i], xtol=1e-15)


def k_gram_charlier(kurtosis, p):
    def excess(k):
        return 2 * stats.norm.cdf(k) - 1 + (kurtosis - 3) / 12 * (3 * k - k**3) * stats.norm.pdf(k) - p

    return {"k": _first_crossing(excess, 10)}


def _cumulants(component):
    """The half-width of a contribution, and its second and fourth cumulants."""
    a = abs(component.get("sensitivity", 1)) * float(component["half_width"])
    if component["distribution"] == "arcsine":
        return a, a**2 / 2, -3 * a**4 / 8
    beta = {"rectangular": 1, "triangular": 0}.get(component["distribution"], component.get("beta"))
    variance = a**2 * (1 + beta**2) / 6
    return a, variance, a**4 * (1 + beta**2 + beta**4) / 15 - 3 * variance**2


def k_jacobi(components, p):
    reach, variance, cumulant = np.sum([_cumulants(each) for each in components], axis=0)
    moments = np.array([1, 0, variance / reach**2, 0, (cumulant + 3 * variance**2) / reach**4])
    gaps = np.array([1, 0, 1 / 3, 0, 1 / 5]) - moments
    cdf, weight = Polynomial([0.5, 0.5]), Polynomial([1, 0, -1])
    for i in range(4):
        psi = Polynomial(special.jacobi(i, 1, 1).coeffs[::-1])
        norm = (weight * psi**2).integ(lbnd=-1)(1)
        cdf += weight * psi * (psi.integ().coef @ gaps[: i + 2]) / norm
    return {"k": _first_crossing(cdf - (1 + p) / 2, 1) * reach / np.sqrt(variance)}


def k_dominant(components, p):
    u = sorted((abs(q.get("sensitivity", 1)) * _standard_uncertainty(q) for q in components), reverse=True)
    beta = 1 if np.linalg.norm(u[1:]) <= 0.3 * u[0] else (u[0] - u[1]) / (u[0] + u[1])
    shape = stats.trapezoid((1 - beta) / 2, (1 + beta) / 2, -1, 2)
    return {"k": shape.ppf((1 + p) / 2) / np.sqrt((1 + beta**2) / 6)}
