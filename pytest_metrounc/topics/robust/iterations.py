"""Algorithms A and S as software runs them, pass by pass. The variants and the faults both start here."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import islice, pairwise
from typing import Any, NamedTuple

import numpy as np

from pytest_metrounc.reference._robust import squared_factors

MOST_PASSES = 1000


class Pass(NamedTuple):
    mean: float
    s: float


def passes_of_a(
    results: Sequence[float],
    constant: float = 1.134,
    start: float = 1.483,
    *,
    reach: float = 1.5,
    lost: int = 1,
    treat: Callable[[Any, Any, float, float], Any] = lambda x, _, low, high: x.clip(low, high),
) -> Iterator[Pass]:
    """`treat` takes the results, what the last pass made of them, and the limits."""
    median = float(np.median(results))
    x = used = np.asarray(results, dtype=float) - median
    mean, s = 0.0, float(start * np.median(abs(x)) or x.std(ddof=1))
    while True:
        yield Pass(median + mean, s)
        used = treat(x, used, mean - reach * s, mean + reach * s)
        mean = float(used.sum()) / len(used)
        s = constant * math.sqrt(float((used - mean) @ (used - mean)) / (len(used) - lost))


def passes_of_s(
    deviations: Sequence[float],
    eta: float,
    xi: float,
    *,
    lost: int = 0,
    treat: Callable[[Any, Any, float], Any] = lambda w, _, limit: np.minimum(w, limit),
) -> Iterator[Pass]:
    w = used = np.asarray(deviations, dtype=float)
    s = float(np.median(w)) or math.sqrt(w @ w / len(w))
    while True:
        yield Pass(0.0, s)
        used = treat(w, used, eta * s)
        s = xi * math.sqrt(float(used @ used) / (len(used) - lost))


def exact_factors(dof: float) -> tuple[float, float]:
    eta2, xi2 = squared_factors(dof)
    return math.sqrt(eta2), math.sqrt(xi2)


def until_settled(passes: Iterator[Pass]) -> list[Pass]:
    """The start, and every pass up to convergence."""
    run: list[Pass] = []
    for before, after in pairwise(islice(passes, MOST_PASSES)):
        run += [after] if run else [before, after]
        if abs(after.s - before.s) + abs(after.mean - before.mean) <= 1e-14 * after.s:
            break
    return run


def outputs_of_a(result: Pass, count: int) -> dict[str, float]:
    return {"s": result.s, "mean": result.mean, "u": 1.25 * result.s / math.sqrt(count)}
