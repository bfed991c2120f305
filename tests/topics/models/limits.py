"""A zero is judged against the largest u of an input. A difference loses digits to a large value."""

import math

from tests.topics.exact import mp
from tests.topics.propagation.oracle_shapes import squared_u


def _largest_u(case):
    return max(mp.sqrt(squared_u(each)) for each in case.inputs["inputs"].values()) or 1


def _differences(case):
    size = 2 * len(case.inputs["inputs"]) * math.ulp(case.true["value"])
    return {"u": (size, "Each difference may be out by two spacings of doubles at the model's value.")}


SCALES = dict.fromkeys(("propagate_second_order", "kragten", "propagate_multivariate"), _largest_u)
FLOORS = {"kragten": _differences}
