"""Proficiency testing, as a laboratory would write it."""

import numpy as np


def _judged(score, name="en", limit=1):
    return {name: float(score), "satisfactory": bool(abs(score) <= limit)}


def z_score(x, assigned, sigma):
    return _judged((x - assigned) / sigma, "z", 2)


def zeta_score(x, assigned, u, u_assigned):
    return _judged((x - assigned) / np.hypot(u, u_assigned), "zeta", 2)
