"""Faults in top-down uncertainty."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds


def _pooled_times(factor: Callable[[int], float]) -> Callable[[Given], Outputs]:
    return lambda c: c.times(factor(len(c.first))) if c.method in (None, "pooled") else c.right


def _always(method: str, words: str) -> Mistake:
    return Mistake(
        f"always-{method.replace('_', '-')}",
        f"s_r is always {words}, whatever the method",
        f"Report every method but {method} as unsupported. Without a method, pooled is meant.",
        lambda c: c.recalculated(method=method),
    )


def _relative_to(base: Callable[[Any, Any], Any]) -> Callable[[Given], Outputs]:
    def calculate(c: Given) -> Outputs:
        if not c.relative:
            return c.right
        a, b = c.array("first"), c.array("second")
        d = (a - b) / base(a, b) * (100 if c.relative == "percent" else 1)
        return c.recalculated(first=d.tolist(), second=[0] * len(d), relative=None)

    return calculate


def _equal_pairs_dropped(c: Given) -> Outputs:
    differ = c.array("first") != c.array("second")
    return c.recalculated(first=c.array("first")[differ].tolist(), second=c.array("second")[differ].tolist())


def _summarised(name: str, summary: Callable[[Any], Any]) -> Callable[[Given], Outputs]:
    """Several entries are each replaced by a wrong summary of them."""

    def calculate(c: Given) -> Outputs:
        entries = c.array(name)
        return c.recalculated(**{name: [float(summary(entries))] * len(entries)} if len(entries) > 1 else {})

    return calculate


FAULTS = (
    *faults(
        "duplicates",
        Mistake(
            "not-halved",
            "the squared differences are divided by n, which gives the scatter of a difference",
            "Divide by 2 n.",
            _pooled_times(lambda _: math.sqrt(2)),
        ),
        Mistake(
            "n-minus-one",
            "the squared differences are divided by 2 (n - 1)",
            "Divide by 2 n: each pair has one degree of freedom.",
            _pooled_times(lambda n: math.sqrt(n / (n - 1))),
        ),
        _always("pooled", "pooled from the squared differences"),
        _always("mean_range", "the mean range divided by 1.128"),
        _always("sd_of_differences", "taken from the standard deviation of the differences"),
        Mistake(
            "relative-to-first",
            "each difference is divided by the first result",
            "Divide it by the mean of its pair.",
            _relative_to(lambda a, _: a),
        ),
        Mistake(
            "relative-to-grand-mean",
            "the differences are divided by the mean of all results",
            "Divide each by the mean of its own pair.",
            _relative_to(lambda a, b: (a + b).mean() / 2),
        ),
        Mistake(
            "equal-pairs-dropped",
            "pairs with two equal results are not counted",
            "Count every pair.",
            _equal_pairs_dropped,
        ),
        kinds.ignored("relative", "the request for a relative result is", "Divide by the mean of each pair."),
        kinds.root_missing("s_r"),
        kinds.last_left_out("first second", "pair"),
        kinds.stops_short("first second", "pairs", 20),
        kinds.single_precision("first second"),
        kinds.unequal_lengths_accepted("first second"),
    ),
    *faults(
        "top_down",
        Mistake(
            "sd-of-biases",
            "the standard deviation of the biases is used, so a constant bias is lost",
            "Use their root mean square, about zero.",
            _summarised("biases", lambda b: b.std(ddof=1)),
        ),
        Mistake(
            "mean-of-biases",
            "the mean of the biases is used, in which their signs cancel",
            "Use their root mean square.",
            _summarised("biases", np.mean),
        ),
        Mistake(
            "mean-absolute-bias",
            "the biases are averaged without their signs",
            "Use their root mean square.",
            _summarised("biases", lambda b: np.abs(b).mean()),
        ),
        Mistake(
            "rms-n-minus-one",
            "the squared biases are divided by n - 1",
            "Divide by n.",
            _summarised("biases", lambda b: math.sqrt(b @ b / (len(b) - 1))),
        ),
        Mistake(
            "references-summed",
            "the uncertainties of the reference values are summed in quadrature",
            "Take their mean.",
            _summarised("u_references", np.linalg.norm),
        ),
        Mistake(
            "references-expanded",
            "the reference values enter with their expanded uncertainties",
            "Use standard uncertainties: divide the certificate's U by its k.",
            lambda c: kinds.each_number(c, "u_references", lambda u: 2 * u),
        ),
        Mistake(
            "references-ignored",
            "the uncertainty of the reference values is left out",
            "Add the square of their mean to that of the bias.",
            lambda c: c.recalculated(u_references=[0]),
        ),
        Mistake(
            "s-not-divided",
            "the standard deviation on the reference material is not divided by sqrt(n)",
            "Use s^2 / n.",
            lambda c: kinds.changed(c, "s", lambda s: s * math.sqrt(c.n)),
        ),
        Mistake(
            "s-ignored",
            "the uncertainty of the mean on the reference material is left out",
            "Add s^2 / n.",
            lambda c: c.recalculated(s=None, n=None),
        ),
        Mistake(
            "added-linearly",
            "reproducibility and bias are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: c.with_outputs(u_c=c.u_rw + c.right["u_bias"]),
        ),
        Mistake("expanded", "u_c is expanded, with k = 2", "Halve it in the adapter.", lambda c: c.times(2)),
        kinds.negative_accepted("u_rw u_references s", "uncertainty"),
    ),
)
