"""How far an output may be from its expected value, and why."""

import math
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from pytest_metrounc.cases.case import Expected
from pytest_metrounc.files.numbers import half_unit
from pytest_metrounc.operations import Output

STANDARD_ERRORS = 5
_TWO_DIGITS = Context(prec=2, rounding=ROUND_HALF_UP)


@dataclass(frozen=True)
class Profile:
    name: str
    digits: int | None
    """An output passes within one part in ten to this power. None stands for rounded results."""
    refusals: bool = False

    @property
    def summary(self) -> str:
        if self.digits is None:
            return "two significant digits of the uncertainty, 0.005 for k and scores"
        return f"1 part in 10^{self.digits}" + (
            ", and invalid input must be refused" if self.refusals else ""
        )


PROFILES = {
    profile.name: profile
    for profile in (Profile("reporting", None), Profile("standard", 4), Profile("strict", 9, refusals=True))
}


class Limit(NamedTuple):
    amount: float
    reason: str

    def widened(self, half_width: float, variants: str) -> "Limit":
        """For a comparison with the middle of a range."""
        if not half_width:
            return self
        reason = f"half the range of the legitimate variants ({variants}), plus {self.reason}"
        return Limit(self.amount + half_width, reason)


def limit_for(
    profile: Profile,
    output: Output,
    expected: Expected,
    target: float | Decimal,
    uncertainty: float | None = None,
    standard_error: float = 0.0,
) -> Limit:
    """The limit for one number.

    `target` is a Decimal where only a printed figure is known. `uncertainty` is an estimate's own, and
    `standard_error` that of a Monte Carlo answer.
    """
    value = float(target)
    if output.exact or math.isinf(value):
        return Limit(0.0, "exact")
    size = value if expected.scale is None else expected.scale
    if expected.tolerance:
        return Limit(expected.tolerance.at(size), "the tolerance that the case states")
    if isinstance(target, Decimal):
        limit = Limit(half_unit(target), "half a unit in the last printed digit")
    else:
        limit = _by_profile(profile, output, value, expected.scale, uncertainty)
    if noise := STANDARD_ERRORS * math.hypot(standard_error, expected.standard_error):
        rounded = profile.digits is None or isinstance(target, Decimal)
        limit = _with_noise(limit, noise, rounded)
    floors = [limit, Limit(4 * math.ulp(value) if value else 0.0, "four units in the last place of a double")]
    if expected.floor:
        floors.append(
            Limit(expected.floor.at(size), f"what double precision allows: {expected.floor.reason}")
        )
    return max(floors, key=lambda each: each.amount)


def second_digit(size: float) -> float:
    """Half a unit in the last digit of a number rounded to two significant digits. JCGM 101, 7.9.2.

    >>> second_digit(0.00035), second_digit(10.1), second_digit(0.0996)
    (5e-06, 0.5, 0.005)
    """
    return float(f"5e{_TWO_DIGITS.plus(Decimal(repr(size))).adjusted() - 2}")


def _by_profile(
    profile: Profile, output: Output, value: float, scale: float | None, uncertainty: float | None
) -> Limit:
    if output.kind == "rounded":
        return Limit(0.0, "exact")
    if profile.digits is None and output.kind in ("score", "fraction"):
        return Limit(0.005, "0.005, for a factor or score shown to two decimals")
    size, name = size_of(output, value, scale, uncertainty)
    if size == 0 and value != 0:
        return Limit(1e-12 * abs(value), "1 part in 10^12 of an estimate that has no uncertainty")
    if size == 0:
        return Limit(0.0, "exact: the true value is zero and the case states no scale")
    if profile.digits is None:
        return Limit(second_digit(size), f"half a unit in the second significant digit of {name}")
    return Limit(size / 10**profile.digits, f"1 part in 10^{profile.digits} of {name}")


def size_of(
    output: Output, value: float, scale: float | None, uncertainty: float | None
) -> tuple[float, str]:
    """What an error is a part of, and its name."""
    if scale is not None:
        return scale, "the scale of this result"
    if output.kind == "estimate" and uncertainty is not None:
        return uncertainty, "its uncertainty"
    if output.kind == "fraction" or (output.kind == "score" and value == 0):
        return 1.0, "one"
    return abs(value), "the value"


def _with_noise(limit: Limit, noise: float, rounded: bool) -> Limit:
    reason = f"{STANDARD_ERRORS} Monte Carlo standard errors"
    if rounded:  # rounding comes on top of the scatter
        return Limit(limit.amount + noise, f"{reason}, plus {limit.reason}")
    return Limit(noise, reason) if noise > limit.amount else limit
