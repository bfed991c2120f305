"""The oracle for competence of personnel."""

from fractions import Fraction
from itertools import combinations

from tests.topics.en.oracle import en_permissible
from tests.topics.exact import fraction, mp, real, sqrt

_RANGE_FACTOR = Fraction(14, 5)


def _squares(*numbers):
    return sum(fraction(number) ** 2 for number in numbers)


def _score(first, second, squared_denominator, name="en", limit=1):
    difference = fraction(first) - fraction(second)
    return {
        name: real(difference) / sqrt(squared_denominator),
        "satisfactory": difference**2 <= limit**2 * squared_denominator,
    }


def critical_difference(s_r, n1, n2, difference=None):
    n1, n2 = fraction(n1), fraction(n2)
    square = _RANGE_FACTOR**2 * _squares(s_r) * (n1 + n2) / (2 * n1 * n2)
    verdict = {} if difference is None else {"satisfactory": _squares(difference) <= square}
    return {"cd": sqrt(square), **verdict}


def _permissible_variance(expanded_max, u_standard):
    return _squares(expanded_max) / 4 - _squares(u_standard)


def permissible_random_uncertainty(expanded_max, u_standard):
    return {"u": sqrt(_permissible_variance(expanded_max, u_standard))}


def personnel_uncertainty(results, u_rest=None):
    u = max(abs(a - b) for a, b in combinations(map(fraction, results), 2)) / _RANGE_FACTOR
    verdict = {} if u_rest is None else {"negligible": 3 * u < fraction(u_rest)}
    return {"u": u, **verdict}


def _summary(observations):
    x = [fraction(each) for each in observations]
    n = len(x)
    return sum(x) / n, (n * _squares(*x) - sum(x) ** 2) / (n * (n - 1)), n


def _alike(variance1, n1, variance2, n2):
    """Whether the first sum of squares takes a share of the total that lies in the central 95 %."""
    first, second = (n1 - 1) * variance1, (n2 - 1) * variance2
    share = real(first / (first + second))
    below = mp.betainc(real(n1 - 1) / 2, real(n2 - 1) / 2, 0, share, regularized=True)
    return abs(below - 0.5) <= real(0.475)


def competence(observations1, observations2, expanded_max, u_standard):
    (mean1, variance1, n1), (mean2, variance2, n2) = _summary(observations1), _summary(observations2)
    if max(variance1 / n1, variance2 / n2) <= _permissible_variance(expanded_max, u_standard):
        statistic, score = "en_repeatability", _score(mean1, mean2, 4 * (variance1 / n1 + variance2 / n2))
    elif _alike(variance1, n1, variance2, n2):
        statistic, score = "en_permissible", en_permissible(mean1, mean2, expanded_max)
    else:
        statistic, score = "none", {"satisfactory": False}
    return {**score, "statistic": statistic, "u_personnel": abs(mean1 - mean2) / _RANGE_FACTOR}


def permissible_uncertainty(instrument_limit, expanded=None):
    verdict = {} if expanded is None else {"adequate": 3 * fraction(expanded) <= fraction(instrument_limit)}
    return {"expanded_max": fraction(instrument_limit) / 3} | verdict


def negligible_components(u):
    return {"negligible": [any(3 * fraction(each) < fraction(other) for other in u) for each in u]}
