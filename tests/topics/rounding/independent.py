"""Rounding of results, as a laboratory would write it."""

from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, ROUND_UP, Context, Decimal


def round_result(value, u, digits, rule=None):
    nearest = ROUND_HALF_EVEN if rule == "half_even" else ROUND_HALF_UP
    u = Context(prec=digits, rounding=ROUND_UP if rule == "up" else nearest).create_decimal(str(u))
    place = Decimal(1).scaleb(u.adjusted() - digits + 1)
    return {"u": float(u), "value": float(Decimal(str(value)).quantize(place, rounding=nearest))}
