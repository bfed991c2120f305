"""Near p = 0, software that goes through the one-sided probability loses the digits of p."""

import math


def _near_the_median(case):
    if case.inputs["dof"] < 1 or case.true["k"] > 0.5:  # beyond these, the density may be below 1/4
        return {}
    return {"k": (math.ulp(0.5) * 4, "(1 + p) / 2 is good to 1.1e-16, and the density there is over 1/4.")}


SCALES = {"k_student": lambda case: 1}
FLOORS = {"k_student": _near_the_median}
