"""Faults in robust statistics."""

import math
from collections.abc import Callable
from itertools import islice
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.robust.iterations import (
    exact_factors,
    outputs_of_a,
    passes_of_a,
    passes_of_s,
    until_settled,
)

_LISTS = "results deviations"


def _iterated(c: Given, passes: int | None = None, **changes: Any) -> Outputs:
    """Algorithm A or S with something changed."""
    if "results" in c.given:
        run = passes_of_a(c.results, **changes)
    else:
        factors: dict[str, Any] = dict(zip(("eta", "xi"), exact_factors(c.dof), strict=True))
        run = passes_of_s(c.deviations, **factors | changes)
    last = until_settled(run if passes is None else islice(run, passes + 1))[-1]
    return outputs_of_a(last, len(c.results)) if "results" in c.given else {"s": last.s}


def _about(c: Given, centre: Callable[[Any], Any], average: Callable[[Any], Any]) -> Outputs:
    x = c.array("results")
    return c.with_outputs(made=1.483 * average(abs(x - centre(x))))


def _upper_middle(x: Any) -> Any:
    return np.sort(x)[len(x) // 2]


def _scale_fixed(c: Given) -> Outputs:
    x, start = c.array("results"), next(passes_of_a(c.results))
    mean = start.mean
    for _ in range(100):
        mean = x.clip(mean - 1.5 * start.s, mean + 1.5 * start.s).mean()
    return outputs_of_a(start._replace(mean=mean), len(x))


def _clipped_again(treat: Callable[..., Any]) -> Mistake:
    return Mistake(
        "clipped-again",
        "each pass clips the values that the last pass has already clipped",
        "Clip the original values in every pass.",
        lambda c: _iterated(c, treat=treat),
    )


def _dropped(treat: Callable[..., Any]) -> Mistake:
    return Mistake(
        "outliers-dropped",
        "values beyond the limit are left out, not clipped",
        "Replace each by the limit, and keep it.",
        lambda c: _iterated(c, treat=treat),
    )


FAULTS = (
    *faults(
        "robust_summary",
        Mistake(
            "scaled-twice",
            "the median absolute deviation is multiplied by 1.483 twice",
            "Check whether the library's function already applies the factor.",
            lambda c: c.times(1.4826),
        ),
        Mistake(
            "not-scaled",
            "the median absolute deviation is not scaled",
            "Multiply it by 1.483.",
            lambda c: c.times(1 / 1.483),
        ),
        Mistake(
            "factor-1.5",
            "the median absolute deviation is multiplied by 1.5",
            "Use 1.483.",
            lambda c: c.times(1.5 / 1.483),
        ),
        Mistake(
            "about-the-mean",
            "the deviations are taken from the mean",
            "Take them from the median.",
            lambda c: _about(c, np.mean, np.median),
        ),
        Mistake(
            "mean-deviation",
            "the absolute deviations are averaged",
            "Take their median.",
            lambda c: _about(c, np.median, np.mean),
        ),
        Mistake(
            "upper-middle",
            "the median of an even number of values is the upper of the middle two",
            "Take the mean of the middle two.",
            lambda c: _about(c, _upper_middle, _upper_middle) | {"median": _upper_middle(c.results)},
        ),
        Mistake(
            "iqr-not-scaled",
            "the interquartile range is not scaled",
            "Multiply it by 0.7413.",
            lambda c: c.times(1 / 0.7413, "niqr"),
        ),
        Mistake(
            "iqr-factor-0.75",
            "the interquartile range is multiplied by 0.75",
            "Use 0.7413.",
            lambda c: c.times(0.75 / 0.7413, "niqr"),
        ),
    ),
    *faults(
        "algorithm_a algorithm_s",
        Mistake(
            "one-pass",
            "the iteration stops after one pass",
            "Repeat it until the third significant figure is steady.",
            lambda c: _iterated(c, passes=1),
        ),
        Mistake(
            "three-passes",
            "the iteration always stops after three passes",
            "Repeat it until the third significant figure is steady.",
            lambda c: _iterated(c, passes=3),
        ),
    ),
    *faults(
        "algorithm_a",
        _clipped_again(lambda _, last, low, high: last.clip(low, high)),
        _dropped(lambda x, _, low, high: x[(low <= x) & (x <= high)]),
        Mistake(
            "divisor-p",
            "the variance of the clipped results divides by p, not p - 1",
            "Use the sample standard deviation.",
            lambda c: _iterated(c, lost=0),
        ),
        Mistake(
            "correction-missing",
            "the factor 1.134 is left out",
            "Multiply the standard deviation by 1.134 in every pass.",
            lambda c: _iterated(c, constant=1),
        ),
        Mistake(
            "clipped-at-1.345",
            "the results are clipped at 1.345 standard deviations, the default of some libraries",
            "Clip at 1.5.",
            lambda c: _iterated(c, reach=1.345),
        ),
        Mistake(
            "scale-fixed",
            "s is held at its starting value, which is another estimator",
            "Calculate s again in every pass, or leave this operation out.",
            _scale_fixed,
        ),
        Mistake(
            "u-of-plain-mean",
            "u is s / sqrt(p), as for a plain mean",
            "Multiply it by 1.25.",
            lambda c: c.times(1 / 1.25, "u"),
        ),
    ),
    *faults(
        "algorithm_s",
        _clipped_again(lambda _, last, limit: np.minimum(last, limit)),
        _dropped(lambda w, _, limit: w[w <= limit]),
        Mistake(
            "divisor-p-1",
            "the sum of squares divides by p - 1, not p",
            "Divide by the number of deviations.",
            lambda c: _iterated(c, lost=1),
        ),
        Mistake(
            "adjustment-missing",
            "the adjustment factor xi is left out",
            "Multiply the root mean square by it in every pass.",
            lambda c: _iterated(c, xi=1),
        ),
        Mistake(
            "readings-for-dof",
            "the factors are those for the number of readings, not the degrees of freedom",
            "Look them up at the number of readings less one.",
            lambda c: c.recalculated(dof=c.dof + 1),
        ),
        Mistake(
            "range-converted",
            "with one degree of freedom, the result is divided by sqrt(2)",
            "Return a range for ranges: multiply by sqrt(2) in the adapter.",
            lambda c: c.times(1 / math.sqrt(2) if c.dof == 1 else 1),
        ),
        kinds.negative_accepted("deviations", "standard deviation"),
    ),
    *faults("robust_summary algorithm_a", kinds.single_precision("results")),
    *faults(
        "robust_summary algorithm_a algorithm_s",
        Mistake(
            "ties-merged",
            "equal values are counted once",
            "Keep every participant's value.",
            lambda c: kinds.changed(c, _LISTS, lambda values: sorted(set(values))),
        ),
        Mistake(
            "zeros-dropped",
            "values of zero are left out, as empty cells would be",
            "Tell a zero from a missing value.",
            lambda c: kinds.changed(c, _LISTS, lambda values: [each for each in values if each]),
        ),
        kinds.last_left_out(_LISTS, "value"),
        kinds.stops_short(_LISTS, "values"),
    ),
)
