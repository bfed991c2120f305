"""The oracle for E_n scores."""

from tests.topics.exact import fraction, mp, real, sqrt


def _squares(*numbers):
    return sum(fraction(number) ** 2 for number in numbers)


def _score(first, second, squared_denominator, name="en", limit=1):
    difference = fraction(first) - fraction(second)
    return {
        name: real(difference) / sqrt(squared_denominator),
        "satisfactory": difference**2 <= limit**2 * squared_denominator,
    }


def en(x1, x2, expanded1, expanded2):
    return _score(x1, x2, _squares(expanded1, expanded2))


def en_permissible(x1, x2, expanded_max):
    return en(x1, x2, expanded_max, expanded_max)


def en_correlated(x1, x2, u1, u2, covariance):
    return _score(x1, x2, 4 * _squares(u1, u2) - 8 * fraction(covariance))


def en_shared_standard(x1, x2, u1, u2, u_standard):
    return en_correlated(x1, x2, u1, u2, _squares(u_standard))


def en_repeatability(x1, x2, u1, u2):
    return en_correlated(x1, x2, u1, u2, 0)


def en_power(delta, sigma1, sigma2):
    d = real(delta) / sqrt(_squares(sigma1, sigma2))
    return {"power": (mp.erfc((2 - d) / mp.sqrt(2)) + mp.erfc((2 + d) / mp.sqrt(2))) / 2}
