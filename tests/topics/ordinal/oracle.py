"""The oracle for ordinal scales."""

from fractions import Fraction
from itertools import pairwise
from math import comb

from tests.topics.exact import fraction, sqrt


def _exact(matrix):
    return [[fraction(cell) for cell in row] for row in matrix]


def _transposed(matrix):
    return [list(column) for column in zip(*matrix, strict=True)]


def _peaks(values):
    return [place for place, value in enumerate(values, 1) if value == max(values)]


def frobenius(matrix):
    """By expanding the square: sum(P²) − 2·trace(P) + n."""
    p, n = _exact(matrix), len(matrix)
    square = sum(cell**2 for row in p for cell in row) - 2 * sum(p[i][i] for i in range(n)) + n
    return {"g": square / (2 * n), "norm": sqrt(square)}


def ordinal_dispersion(probabilities):
    """Sum F(1 − F) is half the mean distance between the levels of two independent draws."""
    p = [fraction(each) for each in probabilities]
    distance = sum(a * b * abs(i - j) for i, a in enumerate(p) for j, b in enumerate(p))
    return {"d": 2 * distance / (len(p) - 1)}


def ordinal_compose(observed, matrix):
    result = [max(map(min, map(fraction, observed), row)) for row in _exact(matrix)]
    support = [level for level, membership in enumerate(result) if membership]
    return {"result": result, "mode": _peaks(result)[0], "span": support[-1] - support[0] + 1}


def _bayes(prior, likelihood):
    joint = [a * b for a, b in zip(prior, likelihood, strict=True)]
    return [each / sum(joint) for each in joint]


def ordinal_calibrate(prior, likelihood):
    columns = list(zip(_transposed(_exact(prior)), _transposed(_exact(likelihood)), strict=True))
    posterior = _transposed([_bayes(before, found) for before, found in columns])
    return {
        "posterior": posterior,
        "g_prior": frobenius(prior)["g"],
        "g_posterior": frobenius(posterior)["g"],
        "modes_agree": all(_peaks(before) == _peaks(found) for before, found in columns),
    }


def ordinal_arithmetize(levels):
    """Beta(i, n − 1 − i) is the ith smallest of n − 2 uniform draws, so its CDF is a binomial tail."""
    n = int(levels)

    def below(i, x):
        return sum(comb(n - 2, k) * x**k * (1 - x) ** (n - 2 - k) for k in range(i, n - 1))

    edges = [0, *(Fraction(2 * j + 1, 2 * (n - 1)) for j in range(n - 1)), 1]
    inner = [[below(i, high) - below(i, low) for low, high in pairwise(edges)] for i in range(1, n - 1)]
    shared = inner[0][0] if inner else 0
    end = [1 - shared, shared, *[0] * (n - 2)]
    matrix = [end, *inner, end[::-1]]
    return {"points": [Fraction(i, n - 1) for i in range(n)], "matrix": matrix, "g": frobenius(matrix)["g"]}
