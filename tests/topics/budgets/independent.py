"""Uncertainty budgets, as a laboratory would write it."""

import numpy as np


def _weighted(u, sensitivities):
    return np.asarray(u, dtype=float) * (1 if sensitivities is None else np.asarray(sensitivities))


def combined_uncertainty(u, sensitivities=None, correlation=None):
    parts = _weighted(u, sensitivities)
    matrix = np.eye(parts.size) if correlation is None else np.asarray(correlation, dtype=float)
    return {"u_c": np.sqrt(max(0, parts @ matrix @ parts))}


def effective_dof(u, dof, sensitivities=None):
    parts = _weighted(u, sensitivities)
    denominator = np.sum(parts**4 / np.asarray(dof, dtype=float))
    return {"dof": (parts @ parts) ** 2 / denominator if denominator else np.inf}


def expanded_uncertainty(u_c, k, value=None):
    outputs = {"expanded": k * u_c}
    if value:
        outputs["relative"] = k * u_c / abs(value)
    return outputs
