"""The oracle for proficiency testing."""

from tests.topics.exact import fraction, real, sqrt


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
