"""Rounding a result for a certificate."""

from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, ROUND_UP, Context, Decimal

from pytest_metrounc.reference._exact import UNROUNDED, decimal, rounded
from pytest_metrounc.reference._validate import (
    require_choice,
    require_count,
    require_finite,
    require_positive,
    require_within,
)

RULES = {"half_up": ROUND_HALF_UP, "half_even": ROUND_HALF_EVEN, "up": ROUND_UP, "down": ROUND_DOWN}
"""`up` is away from zero, and `down` towards it."""

_FOR_THE_ESTIMATE = {"half_up": "half_up", "half_even": "half_even", "up": "half_up"}
"""The rules for an uncertainty, each with the rule for its estimate."""

_MOST_DIGITS = 17
"""No float has more."""


@dataclass(frozen=True)
class RoundedResult:
    """An uncertainty and its estimate, which end at the same decimal place."""

    u: float
    value: float


def round_result(*, value: float, u: float, digits: int, rule: str = "half_up") -> RoundedResult:
    """Round u to significant digits and the estimate to match, as the decimals written. GUM 7.2.6.

    >>> round_result(value=1.005, u=0.0996, digits=2)
    RoundedResult(u=0.1, value=1.01)
    """
    require_finite(value=value)
    require_positive(u=u)
    require_count(1, digits=digits)
    require_within(1, _MOST_DIGITS, digits=digits)
    require_choice(_FOR_THE_ESTIMATE, rule=rule)
    short_u = to_digits(u, int(digits), rule)
    short_value = to_places(value, int(digits) - 1 - short_u.adjusted(), _FOR_THE_ESTIMATE[rule])
    return RoundedResult(u=rounded("u", short_u), value=rounded("value", short_value))


def to_digits(x: float, digits: int, rule: str) -> Decimal:
    return Context(prec=digits, rounding=RULES[rule]).create_decimal(decimal(x))


def to_places(x: float, places: int, rule: str) -> Decimal:
    return decimal(x).quantize(Decimal(f"1e{-places}"), RULES[rule], UNROUNDED)
