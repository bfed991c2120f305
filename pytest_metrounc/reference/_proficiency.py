"""The z′ score, and the homogeneity of proficiency test items."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from scipy import special

from pytest_metrounc.reference._exact import decimals, exact, over_root, root, scatter
from pytest_metrounc.reference._validate import require_finite, require_non_negative, require_positive, table

_ALLOWED = Fraction("0.3")


@dataclass(frozen=True)
class ZPrime:
    """A z′ score. Its signal is "acceptable", "warning" or "action"."""

    z: float
    signal: str


@dataclass(frozen=True)
class Homogeneity:
    """The standard deviations between and within items, with the plain verdict and the wider limit."""

    s_between: float
    s_within: float
    sufficient: bool
    wider_limit: float


def z_prime(*, x: float, assigned: float, sigma: float, u_assigned: float) -> ZPrime:
    """Score a result, allowing for the uncertainty of the assigned value. ISO 13528, clause 9.

    >>> z_prime(x=10.25, assigned=10.1, sigma=0.04, u_assigned=0.03)
    ZPrime(z=3.0, signal='action')
    """
    require_finite(x=x, assigned=assigned)
    require_positive(sigma=sigma)
    require_non_negative(u_assigned=u_assigned)
    difference, variance = exact(x) - exact(assigned), exact(sigma) ** 2 + exact(u_assigned) ** 2
    square = difference**2 / variance
    signal = "acceptable" if square <= 4 else "warning" if square < 9 else "action"
    return ZPrime(over_root("z", difference, variance), signal)


def homogeneity(*, groups: Iterable[Iterable[float]], sigma: float) -> Homogeneity:
    """Check that items differ little, from equally many readings of each. ISO 13528, annex B.

    >>> check = homogeneity(groups=[[1, 1], [2, 2], [3, 3]], sigma=4)
    >>> check.s_between, check.sufficient
    (1.0, True)
    """
    rows = [decimals(row) for row in table("groups", groups, 2, 2)]
    require_positive(sigma=sigma)
    pooled, g, m = [x for row in rows for x in row], len(rows), len(rows[0])
    squares = sum((scatter(row, row) for row in rows), Fraction(0))
    within = squares / (g * (m - 1))
    between = max(Fraction(0), ((scatter(pooled, pooled) - squares) / (g - 1) - within) / m)
    allowed, (f1, f2) = (_ALLOWED * exact(sigma)) ** 2, map(exact, wider_factors(g, m))
    return Homogeneity(
        s_between=root("s_between", between),
        s_within=root("s_within", within),
        sufficient=between <= allowed,
        wider_limit=root("wider_limit", f1 * allowed + f2 * within),
    )


def wider_factors(items: int, readings: int) -> tuple[float, float]:
    """F₁ and F₂ of the wider criterion."""
    f = float(special.fdtri(items - 1, items * (readings - 1), 0.95))
    return float(special.chdtri(items - 1, 0.05)) / (items - 1), (f - 1) / readings
