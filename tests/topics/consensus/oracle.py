"""The oracle for consensus values. It works from the differences between pairs of results."""

from itertools import combinations

from tests.topics.exact import fraction, mp, real, sqrt


def _q(x, w):
    """The weighted sum of squares, without the mean."""
    return sum(w[i] * w[j] * (x[i] - x[j]) ** 2 for i, j in combinations(range(len(x)), 2)) / sum(w)


def _weights(u, between=0):
    return [1 / (real(each) ** 2 + between) for each in u]


def _between(x, u, method):
    w, dof = _weights(u), len(x) - 1
    if _q(x, w) <= dof:
        return 0
    moments = (_q(x, w) - dof) / (sum(w) - sum(each**2 for each in w) / sum(w))
    if method == "dersimonian_laird":
        return moments

    def excess(log):
        return mp.log(_q(x, _weights(u, mp.exp(log))) / dof)

    return mp.exp(
        mp.findroot(
            excess,
            (mp.log(moments) - 20, 2 * mp.log(max(x) - min(x))),
            solver="anderson",
            tol=1e-60,
            maxsteps=200,
        )
    )


def consensus(values, u, method, between=None):
    """A variant gives its own tau² as `between`."""
    x = [real(each) for each in values]
    between = _between(x, u, method) if between is None else between
    w = _weights(u, between)
    return {"value": mp.fdot(w, x) / sum(w), "u": 1 / sqrt(sum(w)), "tau": sqrt(between)}


def degrees_of_equivalence(values, u):
    """Each deviation is a linear combination of the independent results, and is propagated as one."""
    x, w = [fraction(each) for each in values], [fraction(each) ** -2 for each in u]
    whole = sum(w)
    rows = [[(i == j) - weight / whole for j, weight in enumerate(w)] for i in range(len(x))]
    tail = mp.gammainc(mp.mpf(len(x) - 1) / 2, real(_q(x, w)) / 2, regularized=True)
    return {
        "u_d": [sqrt(sum(c**2 / weight for c, weight in zip(row, w, strict=True))) for row in rows],
        "d": [sum(c * value for c, value in zip(row, x, strict=True)) for row in rows],
        "consistent": bool(tail >= real(0.05)),
    }
