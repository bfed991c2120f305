"""E_n scores, as a laboratory would write it."""

import numpy as np
from scipy import stats


def _judged(score, name="en", limit=1):
    return {name: float(score), "satisfactory": bool(abs(score) <= limit)}


def en(x1, x2, expanded1, expanded2):
    return _judged((x1 - x2) / np.hypot(expanded1, expanded2))


def en_permissible(x1, x2, expanded_max):
    return _judged((x1 - x2) / (np.sqrt(2) * expanded_max))


def en_correlated(x1, x2, u1, u2, covariance):
    return _judged((x1 - x2) / (2 * np.sqrt(u1**2 + u2**2 - 2.0 * covariance)))


def en_shared_standard(x1, x2, u1, u2, u_standard):
    return _judged((x1 - x2) / (2 * np.sqrt(u1**2 + u2**2 - 2.0 * u_standard**2)))


def en_repeatability(x1, x2, u1, u2):
    return _judged((x1 - x2) / (2 * np.hypot(u1, u2)))


def en_power(delta, sigma1, sigma2):
    sigma = np.hypot(sigma1, sigma2)
    difference = stats.norm(delta, sigma)
    return {"power": float(difference.sf(2 * sigma) + difference.cdf(-2 * sigma))}
