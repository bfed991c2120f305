"""Decision rules: the test uncertainty ratio, guard bands and statements of conformity."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from pytest_metrounc.reference._exact import exact, rounded
from pytest_metrounc.reference._quantiles import student_quantile
from pytest_metrounc.reference._validate import (
    InvalidInput,
    require_choice,
    require_dof,
    require_finite,
    require_non_negative,
    require_ordered,
    require_positive,
    require_probability,
)

_OUTWARDS = {"lower": -1, "upper": 1}
_FACTORS: Mapping[str, Callable[[float], float]] = {
    "subtract_u": lambda tur: (tur - 1) / tur,
    "root_sum_of_squares": lambda tur: math.sqrt(max(0.0, (tur - 1) / tur * ((tur + 1) / tur))),
    "rp10": lambda tur: 1.25 - 1 / tur,
    "dobbert": lambda tur: 1 - (1.04 - math.exp(0.38 * math.log(tur) - 0.54)) / tur,
}


@dataclass(frozen=True)
class Ratio:
    """A test uncertainty ratio."""

    tur: float


@dataclass(frozen=True)
class GuardBand:
    """The half-width of the acceptance interval, as a part of that of the tolerance interval."""

    factor: float


@dataclass(frozen=True)
class AcceptanceLimits:
    """Acceptance limits and their distances from the tolerance limits. None where a side has no limit."""

    upper: float | None
    lower: float | None
    upper_band: float | None
    lower_band: float | None


@dataclass(frozen=True)
class Decision:
    """A statement of conformity: pass, conditional_pass, conditional_fail or fail."""

    statement: str


def tur(*, lower: float, upper: float, expanded: float) -> Ratio:
    """Compare a tolerance with the expanded uncertainty of its test.

    >>> tur(lower=9.8, upper=10.2, expanded=0.05)
    Ratio(tur=4.0)
    """
    require_ordered(lower, upper)
    require_positive(expanded=expanded)
    return Ratio(rounded("tur", (exact(upper) - exact(lower)) / (2 * exact(expanded))))


def tur_guard_band(*, tur: float, method: str) -> GuardBand:
    """Find by how much to narrow a tolerance, from the test uncertainty ratio.

    >>> tur_guard_band(tur=2, method="rp10")
    GuardBand(factor=0.75)
    """
    require_positive(tur=tur)
    require_choice(_FACTORS, method=method)
    if (factor := _FACTORS[method](float(tur))) <= 0:
        raise InvalidInput(f"tur is too small at {tur}: {method} accepts nothing. Reduce the uncertainty.")
    return GuardBand(min(1.0, factor))


def acceptance_limits(
    *,
    p: float,
    guard: str,
    lower: float | None = None,
    upper: float | None = None,
    u: float | None = None,
    relative_u: float | None = None,
    relative_to: str | None = None,
    dof: float = math.inf,
) -> AcceptanceLimits:
    """Set limits at which a decision is right with the one-sided probability p. JCGM 106, 8.3.

    >>> round(acceptance_limits(p=0.95, guard="rejection", upper=2, u=0.2, dof=9).upper, 2)
    2.37
    """
    limits = tolerance_limits(lower, upper)
    require_choice(("acceptance", "rejection"), guard=guard)
    q = _one_sided_quantile(p, dof) * (1 if guard == "rejection" else -1)
    if u is not None and relative_u is None and relative_to is None:
        require_positive(u=u)
        moves = {side: _OUTWARDS[side] * Fraction(q) * exact(u) for side in limits}
    elif u is None and relative_u is not None and relative_to is not None:
        require_positive(relative_u=relative_u, **limits)
        require_choice(("value", "limit", "lognormal"), relative_to=relative_to)
        moves = {
            side: exact(limit) * _relative_move(_OUTWARDS[side] * q * float(relative_u), relative_to)
            for side, limit in limits.items()
        }
    else:
        raise InvalidInput("Give either u alone, or relative_u together with relative_to.")
    found = {side: rounded(side, exact(limits[side]) + move) for side, move in moves.items()}
    bands = {side: rounded(f"{side}_band", abs(move)) for side, move in moves.items()}
    if found.get("lower", -math.inf) > found.get("upper", math.inf):
        raise InvalidInput(
            "The guard bands of lower and upper overlap, so nothing can be accepted. "
            "Reduce the uncertainty or p."
        )
    return AcceptanceLimits(found.get("upper"), found.get("lower"), bands.get("upper"), bands.get("lower"))


def decision(
    *,
    value: float,
    expanded: float,
    guard_factor: float,
    rule: str,
    lower: float | None = None,
    upper: float | None = None,
) -> Decision:
    """State whether a result conforms, with a guard band of guard_factor × expanded.

    >>> decision(value=9.9, expanded=0.2, guard_factor=1, rule="four_way", upper=10)
    Decision(statement='conditional_pass')
    """
    limits = tolerance_limits(lower, upper)
    require_finite(value=value, guard_factor=guard_factor)
    require_non_negative(expanded=expanded)
    require_choice(("binary", "four_way"), rule=rule)
    band = exact(guard_factor) * exact(expanded)
    beyond = max(_OUTWARDS[side] * (exact(value) - exact(limit)) for side, limit in limits.items())
    if rule == "binary":
        return Decision("pass" if beyond <= -band else "fail")
    if guard_factor < 0:
        raise InvalidInput(f"guard_factor is {guard_factor}, but only the binary rule takes a negative one.")
    zones = (("pass", -band), ("conditional_pass", 0), ("conditional_fail", band))
    return Decision(next((statement for statement, end in zones if beyond <= end), "fail"))


def tolerance_limits(lower: float | None, upper: float | None) -> dict[str, float]:
    """Those that are given, by name."""
    limits = {name: limit for name, limit in (("lower", lower), ("upper", upper)) if limit is not None}
    if not limits:
        raise InvalidInput("There is no tolerance limit. Give lower, upper or both.")
    require_finite(**limits)
    if len(limits) == 2:
        require_ordered(**limits)
    return limits


def _one_sided_quantile(p: float, dof: float) -> float:
    require_probability(p=p)
    require_dof(dof=dof)
    if p < 0.5:
        raise InvalidInput(f"p must be 0.5 or more, not {p}. Give the probability of a right decision.")
    return student_quantile(dof, float(2 * exact(p) - 1)) if p > 0.5 else 0.0


def _relative_move(step: float, relative_to: str) -> Fraction:
    """(A − T) / T, where `step` is ±q·relative_u."""
    if not {"value": -math.inf < step < 1, "limit": -1 < step < math.inf}.get(relative_to, abs(step) < 700):
        raise InvalidInput(
            "relative_u is too large for this p: no positive acceptance limit exists. "
            "Give it as a fraction, not in per cent."
        )
    if relative_to == "lognormal":
        return Fraction(math.expm1(step)) if step > -1 else Fraction(math.exp(step)) - 1
    return Fraction(step) / (1 - Fraction(step) if relative_to == "value" else 1)
