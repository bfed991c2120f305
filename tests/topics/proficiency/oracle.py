"""The oracle for proficiency testing."""

import statistics
from functools import cache

from tests.topics.exact import fraction, mp, real, sqrt


def _squares(*numbers):
    return sum(fraction(number) ** 2 for number in numbers)


def _score(first, second, squared_denominator, name="en", limit=1):
    difference = fraction(first) - fraction(second)
    return {
        name: real(difference) / sqrt(squared_denominator),
        "satisfactory": difference**2 <= limit**2 * squared_denominator,
    }


def z_score(x, assigned, sigma):
    return _score(x, assigned, _squares(sigma), "z", 2)


def zeta_score(x, assigned, u, u_assigned):
    return _score(x, assigned, _squares(u, u_assigned), "zeta", 2)


def z_prime(x, assigned, sigma, u_assigned):
    variance = _squares(sigma, u_assigned)
    score = _score(x, assigned, variance, "z", 2)
    action = (fraction(x) - fraction(assigned)) ** 2 >= 9 * variance
    return {
        "z": score["z"],
        "signal": "acceptable" if score["satisfactory"] else "action" if action else "warning",
    }


@cache
def wider_factors(g, m):
    """From the incomplete gamma and beta functions."""
    a, b, tail = mp.mpf(g - 1) / 2, mp.mpf(g * (m - 1)) / 2, real(0.05)

    def solved(above):
        return mp.findroot(lambda ratio: mp.log(above(ratio) / tail), (1, 20), solver="anderson")

    f = solved(lambda ratio: mp.betainc(b, a, 0, b / (b + a * ratio), regularized=True))
    return solved(lambda ratio: mp.gammainc(a, a * ratio, regularized=True)), (f - 1) / m


def homogeneity(groups, sigma):
    rows, m = [[fraction(each) for each in row] for row in groups], len(groups[0])
    within = statistics.mean(map(statistics.variance, rows))
    between = max(0, statistics.variance(map(statistics.mean, rows)) - within / m)
    allowed, (f1, f2) = _squares(sigma) * 9 / 100, wider_factors(len(rows), m)
    return {
        "s_between": sqrt(between),
        "s_within": sqrt(within),
        "sufficient": between <= allowed,
        "wider_limit": sqrt(f1 * real(allowed) + f2 * real(within)),
    }
