"""The coverage factor where one or two rectangular terms dominate a budget. EA-4/02 M:2022, S9 and S10."""

import math

DOMINANCE = 0.3
"""Terms dominate if all the others together are at most this fraction of them."""


def trapezoid_factor(first: float, second: float, p: float) -> float:
    """k for the sum of two rectangular terms, from their contributions. The second may be zero.

    >>> round(trapezoid_factor(50, 25, 0.95), 2), round(trapezoid_factor(1, 0, 0.95), 2)
    (1.83, 1.65)
    """
    beta = abs(first - second) / (first + second)
    reach = 1 - math.sqrt((1 - p) * (1 - beta**2)) if beta <= p / (2 - p) else p * (1 + beta) / 2
    return reach / math.sqrt((1 + beta**2) / 6)
