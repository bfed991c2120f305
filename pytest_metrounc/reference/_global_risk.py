"""The global risks of accepting and rejecting items by measurement. JCGM 106, 9.5."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any

import numpy as np
from scipy import special

from pytest_metrounc.reference._decision_rules import tolerance_limits
from pytest_metrounc.reference._exact import exact
from pytest_metrounc.reference._quantiles import NORMAL_END
from pytest_metrounc.reference._validate import InvalidInput, require_choice, require_finite, require_positive

_STEPS = np.arange(-NORMAL_END, NORMAL_END + 1)
_FAR = 10**15
"""In standard deviations: no item and no reading gets there."""


@dataclass(frozen=True)
class GlobalRisk:
    """Shares of all items, as fractions. The conditional risk is None where no item is ever accepted."""

    consumer: float
    producer: float
    conditional_consumer: float | None
    conforming: float


@dataclass(frozen=True)
class _Process:
    """The distribution of true values, in units of its standard deviation from `origin`."""

    origin: Fraction
    edges: Any
    """Of panels that cover it, over each of which its density is smooth."""
    log_density: Callable[[Any], Any]
    """Up to a constant."""
    below: Callable[[Any], Any]
    above: Callable[[Any], Any]


def global_risk(
    *,
    mean: float,
    sd: float,
    u: float,
    lower: float | None = None,
    upper: float | None = None,
    accept_lower: float | None = None,
    accept_upper: float | None = None,
    distribution: str = "normal",
) -> GlobalRisk:
    """Find the shares of a process's items that are wrongly accepted and wrongly rejected. JCGM 106, 9.5.

    >>> round(global_risk(mean=0, sd=1, u=0.25, lower=-2, upper=2).consumer, 5)
    0.00801
    """
    require_finite(mean=mean)
    require_positive(sd=sd, u=u)
    require_choice(("normal", "gamma"), distribution=distribution)
    tolerance_limits(lower, upper)
    accepted = _acceptance_interval(
        lower if accept_lower is None else accept_lower, upper if accept_upper is None else accept_upper
    )
    if not 1e-9 <= (noise := float(u) / float(sd)) <= 1e9:
        raise InvalidInput(f"u ({u}) and sd ({sd}) differ by more than a factor of 1e9. Check their units.")
    process = _normal(mean) if distribution == "normal" else _gamma(mean, sd)

    def place(limit: float | None, absent: int) -> float:
        z = absent if limit is None else (exact(limit) - process.origin) / exact(sd)
        return float(max(-_FAR, min(z, _FAR)))

    tolerance, acceptance = ((place(a, -_FAR), place(b, _FAR)) for a, b in ((lower, upper), accepted))
    return _risks(process, noise, tolerance, acceptance)


def _acceptance_interval(low: float | None, high: float | None) -> tuple[float | None, float | None]:
    require_finite(accept_lower=0 if low is None else low, accept_upper=0 if high is None else high)
    if low is not None and high is not None and float(low) >= float(high):
        raise InvalidInput(
            f"accept_lower ({low}) is not below accept_upper ({high}), so nothing can be accepted. "
            "Narrow the guard bands."
        )
    return low, high


def _normal(mean: float) -> _Process:
    return _Process(exact(mean), _STEPS, lambda z: -(z**2) / 2, special.ndtr, lambda z: special.ndtr(-z))


def _gamma(mean: float, sd: float) -> _Process:
    """The panels shrink towards zero, where the density need not be smooth."""
    if not 0.1 <= (rate := float(mean) / float(sd)) <= 1000:
        raise InvalidInput(
            f"mean ({mean}) must be from 0.1 to 1000 times sd ({sd}) for a gamma distribution. "
            "Check both, or use the normal distribution."
        )
    shape = rate**2
    return _Process(
        Fraction(0),
        np.concatenate([[0], np.maximum(0, rate + _STEPS), rate * 2.0 ** np.arange(-60, 18)]),
        lambda z: (shape - 1) * np.log(z / rate) - rate * (z - rate),
        lambda z: special.gammainc(shape, rate * z),
        lambda z: special.gammaincc(shape, rate * z),
    )


@cache
def _gauss_legendre() -> tuple[Any, Any]:
    """Nodes from 0 to 1, and their weights."""
    nodes, weights = np.polynomial.legendre.leggauss(20)
    return (nodes + 1) / 2, weights


def _risks(
    process: _Process, noise: float, tolerance: tuple[float, float], acceptance: tuple[float, float]
) -> GlobalRisk:
    """Each panel adds its exact share of the items, times their mean chance of acceptance or rejection.

    Every term is positive, so a tiny risk keeps its digits.
    """
    edges = np.concatenate([process.edges, tolerance, *(limit + noise * _STEPS for limit in acceptance)])
    edges = np.unique(np.clip(edges, process.edges.min(), process.edges.max()))
    below, above = process.below(edges), process.above(edges)
    shares = np.maximum(0, np.where(below[1:] < 0.5, np.diff(below), -np.diff(above)))
    nodes, weights = _gauss_legendre()
    z = np.maximum(1e-300 if edges[0] == 0 else -math.inf, edges[:-1, None] + np.outer(np.diff(edges), nodes))
    logs = process.log_density(z)
    items = weights * np.exp(logs - logs.max(axis=1, keepdims=True))
    items *= (shares / items.sum(axis=1))[:, None]

    low, high = ((limit - z) / noise for limit in acceptance)
    under, over = special.ndtr(low), special.ndtr(-high)
    accepted = items * np.where(low > -high, special.ndtr(-low) - over, special.ndtr(high) - under)
    inside = (edges[:-1] >= tolerance[0]) & (edges[1:] <= tolerance[1])
    consumer, all_accepted = float(accepted[~inside].sum()), float(accepted.sum())
    return GlobalRisk(
        consumer=consumer,
        producer=float((items * (under + over))[inside].sum()),
        conditional_consumer=min(1.0, consumer / all_accepted) if all_accepted else None,
        conforming=min(1.0, float(shares[inside].sum())),
    )
