"""Ordinal scales, as a laboratory would write it."""

import numpy as np
from scipy import stats


def frobenius(matrix):
    n = len(matrix)
    norm = float(np.linalg.norm(np.array(matrix) - np.eye(n)))
    return {"g": norm**2 / (2 * n), "norm": norm}


def ordinal_dispersion(probabilities):
    cumulative = np.cumsum(probabilities)[:-1]
    return {"d": float(4 * np.mean(cumulative * (1 - cumulative)))}


def ordinal_compose(observed, matrix):
    result = np.minimum(observed, matrix).max(axis=1)
    return {"result": result.tolist(), "mode": int(result.argmax()) + 1, "span": len(np.trim_zeros(result))}


def ordinal_calibrate(prior, likelihood):
    prior, likelihood = np.array(prior), np.array(likelihood)
    joint = prior * likelihood
    posterior = joint / joint.sum(axis=0)
    return {
        "posterior": posterior.tolist(),
        "g_prior": frobenius(prior)["g"],
        "g_posterior": frobenius(posterior)["g"],
        "modes_agree": np.array_equal(prior == prior.max(axis=0), likelihood == likelihood.max(axis=0)),
    }


def ordinal_arithmetize(levels):
    edges = [0, *np.linspace(0, 1, 2 * levels - 1)[1::2], 1]
    matrix = np.eye(levels)
    for i in range(1, levels - 1):
        matrix[i] = np.diff(stats.beta.cdf(edges, i, levels - 1 - i))
    matrix[0, :2] = matrix[-1, [-1, -2]] = 1 - matrix[1, 0], matrix[1, 0]
    matrix = matrix.tolist()
    return {"points": np.linspace(0, 1, levels).tolist(), "matrix": matrix, "g": frobenius(matrix)["g"]}
