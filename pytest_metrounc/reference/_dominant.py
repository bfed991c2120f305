"""The coverage factor where one or two rectangular terms dominate a budget. EA-4/02 M:2022, S9 and S10."""

import math
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from pytest_metrounc.reference._quantiles import Factor
from pytest_metrounc.reference._quantity import Quantity
from pytest_metrounc.reference._validate import (
    InvalidInput,
    entries,
    indexed,
    require_finite,
    require_probability,
)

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


class Term(NamedTuple):
    size: float
    """Its contribution, as a fraction of the largest."""
    rectangular: bool
    place: str


def k_dominant(*, components: Iterable[Mapping[str, Any]], p: float) -> Factor:
    """Approximate k from the one or two rectangular terms that dominate a budget. EA-4/02, S9 to S11.

    >>> limits = [{"distribution": "rectangular", "half_width": a} for a in (25, 50, 0.8)]
    >>> round(k_dominant(components=limits, p=0.95).k, 2)
    1.83
    """
    terms = by_size(components)
    require_probability(p=p)
    if not terms[0].rectangular:
        raise InvalidInput(
            f"{terms[0].place} contributes most, but is not rectangular. Use coverage_factor for this budget."
        )
    if dominate(terms, 1):
        return Factor(trapezoid_factor(1, 0, float(p)))
    if not terms[1].rectangular:
        raise InvalidInput(
            f"{terms[1].place} contributes second most, but is not rectangular, and the largest term does "
            "not dominate alone. Use coverage_factor for this budget."
        )
    return Factor(trapezoid_factor(1, terms[1].size, float(p)))


def by_size(components: object) -> list[Term]:
    """The largest contribution first. Of two equal ones, a rectangular one comes first."""
    named = indexed("components", entries("components", components))
    quantities = {place: Quantity.of(place, each) for place, each in named.items()}
    largest = max(each.contribution for each in quantities.values())
    require_finite(**{"the largest contribution in components": largest})
    if not largest:
        raise InvalidInput("components needs an entry whose width and sensitivity are not zero.")
    terms = (
        Term(q.contribution / largest, q.distribution == "rectangular", at) for at, q in quantities.items()
    )
    return sorted(terms, reverse=True)


def dominate(terms: list[Term], count: int) -> bool:
    """Whether the first `count` do. A budget on the limit stays on it, whatever the rounding of its roots."""
    sizes = [each.size for each in terms]
    return math.hypot(*sizes[count:]) <= DOMINANCE * math.hypot(*sizes[:count]) * (1 + 1e-14)
