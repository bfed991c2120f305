"""Type A evaluation, as a laboratory would write it."""

import numpy as np


def type_a(observations):
    x = np.asarray(observations, dtype=float)
    s = x.std(ddof=1)
    return {"u": s / np.sqrt(x.size), "mean": x.mean(), "s": s, "dof": x.size - 1}


def type_a_weighted(observations, weights):
    x, w = np.asarray(observations, dtype=float), np.asarray(weights, dtype=float)
    mean = np.average(x, weights=w)
    return {"u": np.sqrt(np.average((x - mean) ** 2, weights=w) / (x.size - 1)), "mean": mean}


def anova(groups):
    sizes = np.array([len(group) for group in groups])
    means = np.array([np.mean(group) for group in groups])
    within = sizes @ [np.var(group) for group in groups] / (sizes.sum() - sizes.size)
    between = sizes @ (means - np.average(means, weights=sizes)) ** 2 / (sizes.size - 1)
    n0 = (sizes.sum() - sizes @ sizes / sizes.sum()) / (sizes.size - 1)
    outputs = {"s_r": np.sqrt(within), "s_between": np.sqrt(max(0, between - within) / n0)}
    return outputs | ({"f": between / within} if within else {})


def weighted_mean(values, u):
    x, w = np.asarray(values, dtype=float), np.asarray(u, dtype=float) ** -2
    mean = np.average(x, weights=w)
    return {"mean": mean, "u": w.sum() ** -0.5, "chi2": w @ (x - mean) ** 2}


def pooled_sd(s, dof):
    return {"s": np.sqrt(np.average(np.asarray(s, dtype=float) ** 2, weights=dof)), "dof": sum(dof)}
