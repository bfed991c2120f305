"""A small probability may be the difference of two large ones."""

import math


def _difference(case):
    given = case.inputs
    outside = max(
        given.get("lower", -math.inf) - given["value"], given["value"] - given.get("upper", math.inf)
    )
    size = "next to 1" if outside >= 5 * given["u"] else "below 1"
    reason = f"The formula subtracts two numbers {size}, each good to 2.2e-16."
    return {"probability": (2 * math.ulp(1), reason)}


FLOORS = {"conformance_probability": _difference}
