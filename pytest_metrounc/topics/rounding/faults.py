"""Faults in rounding a result."""

import math
from collections.abc import Callable
from decimal import ROUND_DOWN, ROUND_HALF_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference._exact import UNROUNDED
from pytest_metrounc.topics._shared import kinds


def _place(c: Given, u: float) -> int:
    """The power of ten of the last digit that is kept."""
    return Decimal(repr(u)).adjusted() - int(c.digits) + 1


def _to(number: float, place: int, mode: str = ROUND_HALF_UP) -> float:
    return float(Decimal(repr(number)).quantize(Decimal(1).scaleb(place), mode, UNROUNDED))


def _value_by(c: Given, mode: str) -> Outputs:
    return c.with_outputs(value=_to(c.value, _place(c, c.right["u"]), mode))


def _in_binary(c: Given) -> Outputs:
    nearest: Callable[[float], float] = round if c.rule == "half_even" else kinds.half_up

    def rounded(number: float, place: int, whole: Callable[[float], float]) -> float:
        scaled = number * 10**-place if place < 0 else number / 10**place
        return float(f"{int(whole(scaled))}e{place}")

    u = rounded(c.u, _place(c, c.u), math.ceil if c.rule == "up" else nearest)
    return {"u": u, "value": rounded(c.value, _place(c, u), nearest)}


def _built_in_round(c: Given) -> Outputs:
    u = c.right["u"] if c.rule == "up" else round(c.u, -_place(c, c.u))
    return {"u": u, "value": round(c.value, -_place(c, u))}


def _carry_lost(c: Given) -> Outputs:
    """0.997 becomes the digits 10, which are put where the one digit 9 stood."""
    carried = Decimal(repr(c.right["value"])).adjusted() > Decimal(repr(c.value)).adjusted()
    return c.with_outputs(value=float(Decimal(repr(c.right["value"])) / 10)) if carried else c.right


def _twice(c: Given) -> Outputs:
    place = _place(c, c.u) - 1
    return c.recalculated(u=_to(c.u, place), value=_to(c.value, place))


def _place_before_carry(c: Given) -> Outputs:
    return c.recalculated(digits=c.digits + _place(c, c.right["u"]) - _place(c, c.u)) | {"u": c.right["u"]}


FAULTS = faults(
    "round_result",
    Mistake(
        "binary",
        "numbers are scaled and rounded in binary, where 1.005 lies below the tie and 0.07 above itself",
        "Round the decimal digits, with decimal arithmetic.",
        _in_binary,
    ),
    Mistake(
        "built-in-round",
        "the language's own round() decides ties by the binary value, whatever the rule",
        "Round the decimal digits, with decimal arithmetic.",
        _built_in_round,
    ),
    Mistake(
        "negative-tie",
        "a negative tie is rounded towards plus infinity",
        "Round it away from zero.",
        lambda c: _value_by(c, ROUND_HALF_DOWN) if c.value < 0 and c.rule != "half_even" else c.right,
    ),
    Mistake(
        "carry-lost",
        "the estimate loses a power of ten when rounding carries into a new digit",
        "Find the exponent after rounding.",
        _carry_lost,
    ),
    Mistake(
        "place-before-carry",
        "the estimate's last digit follows the unrounded u, so it has one too many when u carries",
        "Find the place from the rounded u.",
        _place_before_carry,
    ),
    Mistake(
        "always-half-even",
        "ties always go to the even digit",
        "Follow the rule that is given.",
        lambda c: c.right if c.rule == "up" else c.recalculated(rule="half_even"),
    ),
    kinds.ignored("rule", "the rounding rule is", "Follow the rule that is given."),
    Mistake(
        "always-up",
        "the uncertainty is always rounded up",
        "Follow the rule that is given.",
        lambda c: c.with_outputs(u=c.recalculated(rule="up")["u"]),
    ),
    Mistake(
        "value-rounded-up",
        "the estimate is rounded up along with the uncertainty",
        "Round the estimate to the nearest.",
        lambda c: _value_by(c, ROUND_UP) if c.rule == "up" else c.right,
    ),
    Mistake(
        "cut-off",
        "the digits are cut off, not rounded",
        "Round them.",
        lambda c: {name: _to(c.given[name], _place(c, c.u), ROUND_DOWN) for name in ("u", "value")},
    ),
    Mistake(
        "decimals-for-digits",
        "digits is taken as decimal places, not significant digits",
        "Count from the first digit of u that is not zero.",
        lambda c: {name: _to(c.given[name], -int(c.digits)) for name in ("u", "value")},
    ),
    Mistake(
        "rounded-twice",
        "the numbers are rounded to one more digit first, and then again",
        "Round once.",
        _twice,
    ),
    Mistake(
        "always-two-digits",
        "two significant digits are always kept",
        "Keep the number that is given.",
        lambda c: c.recalculated(digits=2),
    ),
    kinds.negative_accepted("u", "uncertainty"),
    Mistake(
        "one-digit-carry",
        "the estimate keeps a digit too many when a u of one digit carries, as 0.96 does to 1",
        "Find the place from the rounded u.",
        lambda c: _place_before_carry(c) if c.digits == 1 else c.right,
    ),
)
