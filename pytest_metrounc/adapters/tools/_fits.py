"""The inputs and outputs of fits, which several tools state alike."""

from collections.abc import Sized
from typing import Any

from pytest_metrounc.adapters.tools._quantities import untranslatable


def line(coefficients: Any, u: Any) -> dict[str, Any]:
    """From pairs in rising powers."""
    names = ("intercept", "slope", "u_intercept", "u_slope")
    return dict(zip(names, (*coefficients, *u), strict=True))


def known(weights: str) -> bool:
    if weights not in ("known", "relative"):
        raise untranslatable("an unknown kind of weights")
    return weights == "known"


def powers(degree: float, through_origin: float) -> range:
    if degree % 1 or degree < 1 or through_origin not in (0, 1):
        raise untranslatable("a polynomial without a list of powers")
    return range(int(through_origin), int(degree) + 1)


def require_paired(*lists: Sized) -> None:
    if len({len(each) for each in lists}) > 1:
        raise untranslatable("lists of unequal length")
