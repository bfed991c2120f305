"""Comparisons between laboratories: consensus values and degrees of equivalence."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np
from scipy import special

from pytest_metrounc.reference._exact import decimals, exact, products, reciprocals, root, rounded, total
from pytest_metrounc.reference._roots import bisect
from pytest_metrounc.reference._type_a import weighted_mean
from pytest_metrounc.reference._validate import (
    InvalidInput,
    numbers,
    positive_numbers,
    require_choice,
    require_same_length,
)

_WIDEST = 10**50


@dataclass(frozen=True)
class Consensus:
    """A consensus value, its standard uncertainty, and the standard deviation between laboratories."""

    value: float
    u: float
    tau: float


@dataclass(frozen=True)
class Equivalence:
    """Each result's deviation from the weighted mean, and whether the results pass the chi-squared test."""

    u_d: tuple[float, ...]
    d: tuple[float, ...]
    consistent: bool


class Comparison:
    """Results measured from the most precise one, in units of its uncertainty, so that no offset is left.

    `between` is τ² in that unit.
    """

    def __init__(self, values: Iterable[float], u: Iterable[float]) -> None:
        x, s = _results(values, u)
        self._origin, self._unit = exact(x[s.index(min(s))]), exact(min(s))
        if max(exact(max(x)) - exact(min(x)), exact(max(s))) > _WIDEST * self._unit:
            raise InvalidInput("values and u span more than 50 powers of ten. Check their units.")
        self._x = np.array([float((exact(each) - self._origin) / self._unit) for each in x])
        self._variances = (np.array(s) / min(s)) ** 2
        self._chi2 = weighted_mean(values=x, u=s).chi2
        self.dof = len(x) - 1

    def dersimonian_laird(self) -> float:
        """Σw − Σw² / Σw is taken as a sum over pairs, which does not cancel when one weight dominates."""
        w = 1 / self._variances
        return max(0.0, self._chi2 - self.dof) * float(w.sum() / (2 * w[1:] @ np.cumsum(w)[:-1]))

    def mandel_paule(self, dof: int) -> float:
        """Q falls as τ² grows, and is below n − 1 at the variance of the results: the root is bracketed."""
        if self._chi2 <= dof:
            return 0.0
        return bisect(lambda between: self._fit(between)[2] <= dof, 0.0, float(self._x.var(ddof=1)))

    def consensus(self, between: float) -> Consensus:
        mean, weight, _ = self._fit(between)
        return Consensus(
            value=rounded("value", self._origin + Fraction(mean) * self._unit),
            u=rounded("u", self._unit / Fraction(math.sqrt(weight))),
            tau=rounded("tau", self._unit * Fraction(math.sqrt(between))),
        )

    def _fit(self, between: float) -> tuple[Any, Any, Any]:
        """The weighted mean, the sum of the weights, and Q."""
        w = 1 / (self._variances + between)
        weight = w.sum()
        mean = w @ self._x / weight
        return mean, weight, w @ (self._x - mean) ** 2


def consensus(*, values: Iterable[float], u: Iterable[float], method: str) -> Consensus:
    """Combine results that may scatter more than their uncertainties explain.

    >>> round(consensus(values=[10, 11], u=[0.1, 0.1], method="mandel_paule").tau, 6)
    0.7
    """
    results = Comparison(values, u)
    require_choice(("dersimonian_laird", "mandel_paule"), method=method)
    iterated = method == "mandel_paule"
    return results.consensus(results.mandel_paule(results.dof) if iterated else results.dersimonian_laird())


def degrees_of_equivalence(*, values: Iterable[float], u: Iterable[float]) -> Equivalence:
    """Compare each result with the weighted mean, of which it is a part. Cox (2002), procedure A.

    >>> degrees_of_equivalence(values=[10, 11], u=[0.3, 0.4])
    Equivalence(u_d=(0.18, 0.32), d=(-0.36, 0.64), consistent=False)
    """
    x, s = _results(values, u)
    w = reciprocals(products(decimals(s), decimals(s)))
    weight = total(w)
    mean = total(w, decimals(x)) / weight
    return Equivalence(
        u_d=tuple(root("u_d", 1 / Fraction(each) - 1 / weight) for each in w),
        d=tuple(rounded("d", exact(each) - mean) for each in x),
        consistent=bool(special.chdtrc(len(x) - 1, weighted_mean(values=x, u=s).chi2) >= 0.05),
    )


def _results(values: Iterable[float], u: Iterable[float]) -> tuple[list[float], list[float]]:
    x, s = numbers("values", values, 2), positive_numbers("u", u)
    require_same_length(values=x, u=s)
    return x, s
