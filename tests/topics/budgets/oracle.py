"""The oracle for uncertainty budgets."""

import math

from tests.topics.exact import fraction, mp, sqrt


def _contributions(u, sensitivities):
    return [fraction(a) * fraction(c) for a, c in zip(u, sensitivities or [1] * len(u), strict=True)]


def combined_uncertainty(u, sensitivities=None, correlation=None):
    """As GUM eq. 16 has it: the squares, and twice each term above the diagonal."""
    parts = _contributions(u, sensitivities)
    variance = sum(part**2 for part in parts)
    for i, row in enumerate(correlation or []):
        variance += 2 * sum(parts[i] * parts[j] * fraction(row[j]) for j in range(i + 1, len(parts)))
    return {"u_c": sqrt(variance)}


def effective_dof(u, dof, sensitivities=None):
    """From each component's share of the variance."""
    variances = [part**2 for part in _contributions(u, sensitivities)]
    total = sum(variances)
    pairs = zip(variances, dof, strict=True)
    reciprocal = sum((v / total) ** 2 / fraction(nu) for v, nu in pairs if v and nu != math.inf)
    return {"dof": 1 / reciprocal if reciprocal else mp.inf}


def expanded_uncertainty(u_c, k, value=None):
    expanded = fraction(k) * fraction(u_c)
    return {"expanded": expanded} | ({"relative": expanded / abs(fraction(value))} if value else {})
