"""Quantities on their way to a tool. Only their form is checked: judging the numbers is the tool's job."""

import math
from collections.abc import Mapping
from typing import Any, Self

from pytest_metrounc.errors import Unsupported
from pytest_metrounc.reference import _quantity

Given = Mapping[str, Any]
UNBOUNDED = ("normal", "student_t")


def untranslatable(what: str) -> Unsupported:
    return Unsupported(f"{what} cannot be put to the tool")


class Quantity(_quantity.Quantity):
    """The reference's fields. An adapter never uses the standard uncertainty that it works out from them."""

    @classmethod
    def unchecked(cls, given: Given) -> Self:
        needed = _quantity.PARAMETERS.get(given.get("distribution", ""))
        if not needed or set(given) - {"distribution", "value", "dof", "sensitivity"} != set(needed):
            raise untranslatable("a quantity with missing or surplus parameters")
        return cls(**{"width" if key == needed[0] else key: value for key, value in given.items()})

    @classmethod
    def bounded(cls, distribution: str, given: Given) -> Self:
        """From the inputs of type_b, with either a half-width or limits."""
        rest: dict[str, Any] = {**given, "distribution": distribution}
        if "lower" in rest and "upper" in rest and "half_width" not in rest:
            lower, upper = rest.pop("lower"), rest.pop("upper")
            rest |= {"value": (lower + upper) / 2, "half_width": (upper - lower) / 2}
        return cls.unchecked(rest)

    @property
    def trapezoid(self) -> dict[str, float]:
        """A trapezoid's parameters as SciPy names them, about zero."""
        corners = {"c": (1 - self.beta) / 2, "d": (1 + self.beta) / 2}
        return corners | {"loc": -self.width, "scale": 2 * self.width}

    def not_offered(self) -> Unsupported:
        return Unsupported(f"the tool has no {self.distribution} distribution")


def require_limit(lower: float, upper: float) -> None:
    if (lower, upper) == (-math.inf, math.inf):
        raise untranslatable("a tolerance without limits")


def require_quoted(distribution: str, given: Given) -> None:
    """The inputs of type_b must be an expanded uncertainty with either k or p, and dof only for t."""
    dof = {"dof"} if distribution == "student_t" else set()
    if set(given) not in ({"expanded", "k"}, {"expanded", "k"} | dof, {"expanded", "p"} | dof):
        raise untranslatable("a quoted uncertainty with missing or surplus parameters")
