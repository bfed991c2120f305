"""The oracle for rounding of results."""

from fractions import Fraction

from tests.topics.exact import fraction


def _last_place(number, digits):
    """The power of ten of a positive number's last significant digit."""
    place = Fraction(1)
    while number / place >= 10**digits:
        place *= 10
    while number / place < 10 ** (digits - 1):
        place /= 10
    return place


def _rounded(number, place, rule):
    whole, rest = divmod(abs(number), place)
    raised = {
        "half_up": 2 * rest >= place,
        "half_even": 2 * rest > place or (2 * rest == place and whole % 2 == 1),
        "up": rest > 0,
    }[rule]
    return (whole + raised) * place * (-1 if number < 0 else 1)


def round_result(value, u, digits, rule="half_up"):
    value, u, digits = fraction(value), fraction(u), int(digits)
    u = _rounded(u, _last_place(u, digits), rule)
    return {"u": u, "value": _rounded(value, _last_place(u, digits), "half_up" if rule == "up" else rule)}
