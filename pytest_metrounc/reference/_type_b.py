"""Type B evaluation, and its degrees of freedom."""

import math
from dataclasses import dataclass
from fractions import Fraction

from pytest_metrounc.reference._combination import DegreesOfFreedom
from pytest_metrounc.reference._exact import degrees_of_freedom, exact, rounded
from pytest_metrounc.reference._quantiles import normal_quantile, student_quantile
from pytest_metrounc.reference._quantity import PARAMETERS, Quantity
from pytest_metrounc.reference._validate import (
    InvalidInput,
    require_choice,
    require_non_negative,
    require_ordered,
    require_positive,
    require_within,
)

_QUOTED = {
    "normal": (("expanded", "k"), ("expanded", "p")),
    "student_t": (("expanded", "k"), ("expanded", "p", "dof")),
}
"""The ways to state a distribution that has no limits."""


@dataclass(frozen=True)
class StandardUncertainty:
    """A standard uncertainty."""

    u: float


def type_b(
    *,
    distribution: str,
    half_width: float | None = None,
    lower: float | None = None,
    upper: float | None = None,
    beta: float | None = None,
    expanded: float | None = None,
    k: float | None = None,
    p: float | None = None,
    dof: float | None = None,
    d: float | None = None,
) -> StandardUncertainty:
    """Find a standard uncertainty from limits or a quoted expanded uncertainty. GUM 4.3; JCGM 101, 6.4.

    >>> round(type_b(distribution="rectangular", lower=9, upper=11).u, 6)
    0.57735
    >>> type_b(distribution="normal", expanded=0.3, k=3).u
    0.1
    """
    limits = {"half_width": half_width, "lower": lower, "upper": upper, "beta": beta, "d": d}
    quoted = {"expanded": expanded, "k": k, "p": p, "dof": dof}
    given = {name: value for name, value in (limits | quoted).items() if value is not None}
    require_one_form(distribution, list(given))
    if distribution in _QUOTED:
        return StandardUncertainty(_from_quoted(given))
    return StandardUncertainty(_from_limits(distribution, given))


def type_b_dof(*, relative_uncertainty: float) -> DegreesOfFreedom:
    """Find degrees of freedom from how well an uncertainty is known. GUM G.4.2.

    >>> type_b_dof(relative_uncertainty=0.1).dof
    50.0
    """
    require_non_negative(relative_uncertainty=relative_uncertainty)
    return _dof(exact(relative_uncertainty) ** 2)


def type_b_dof_containment(*, limit: float, u_limit: float, p: float, u_p: float) -> DegreesOfFreedom:
    """Find degrees of freedom from uncertain containment limits and probability.

    Tsidelko et al. (2008), eq. 7.

    >>> type_b_dof_containment(limit=10, u_limit=1, p=0.95, u_p=0).dof
    50.0
    """
    require_positive(limit=limit)
    require_non_negative(u_limit=u_limit, u_p=u_p)
    z = normal_quantile(p)
    from_limit = (exact(u_limit) / exact(limit)) ** 2
    from_p = exact(math.pi / 2 * math.exp(z**2)) * (exact(u_p) / exact(z)) ** 2
    return _dof(from_limit + from_p)


def _dof(relative_variance: Fraction) -> DegreesOfFreedom:
    return DegreesOfFreedom(degrees_of_freedom(Fraction(1, 2), relative_variance))


def require_one_form(distribution: str, given: list[str]) -> None:
    """Refuse a missing, conflicting or unused argument, so that none is silently ignored."""
    require_choice(PARAMETERS, distribution=distribution)
    shape = PARAMETERS[distribution][1:]
    forms = _QUOTED.get(distribution, (("half_width", *shape), ("lower", "upper", *shape)))
    if set(given) not in map(set, forms):
        first, second = (", ".join(form) for form in forms)
        raise InvalidInput(
            f"The {distribution} distribution takes either ({first}) or ({second}), not ({', '.join(given)})."
        )


def _from_quoted(given: dict[str, float]) -> float:
    k = given["k"] if "k" in given else student_quantile(given.get("dof", math.inf), given["p"])
    require_non_negative(expanded=given["expanded"])
    require_positive(k=k)
    return rounded("u", exact(given["expanded"]) / exact(k))


def _from_limits(distribution: str, given: dict[str, float]) -> float:
    if "half_width" in given:
        require_non_negative(half_width=given["half_width"])
        a = float(given["half_width"])
    else:
        require_ordered(given["lower"], given["upper"])
        a = float((exact(given["upper"]) - exact(given["lower"])) / 2)
    beta, d = given.get("beta", 0), given.get("d", 0)
    require_within(0, 1, beta=beta)
    require_within(0, a, d=d)
    return Quantity(distribution, a, beta=float(beta), d=float(d)).u
