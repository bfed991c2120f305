"""Conformity assessment, as a laboratory would write it."""

from scipy import stats


def conformance_probability(value, u, lower=None, upper=None):
    below_upper = 1 if upper is None else stats.norm.cdf(upper, value, u)
    below_lower = 0 if lower is None else stats.norm.cdf(lower, value, u)
    return {"probability": float(below_upper - below_lower)}
