"""Faults in consensus values and degrees of equivalence."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.consensus.recipes import with_tau


def _fit(c: Given, between: float = 0) -> tuple[Any, Any]:
    """The weights for a variance between laboratories, and the deviations from their mean."""
    w, x = 1 / (c.array("u") ** 2 + between), c.array("values")
    return w, x - np.average(x, weights=w)


def _chi2(c: Given) -> float:
    w, d = _fit(c)
    return float(w @ d**2)


def _u_mean(c: Given) -> float:
    return float(_fit(c)[0].sum() ** -0.5)


def _moments(between: Callable[[float, int, Any], float]) -> Callable[[Given], Outputs]:
    """DerSimonian-Laird with another tau², from Q, n and the weights."""

    def calculate(c: Given) -> Outputs:
        if c.method != "dersimonian_laird":
            return c.right
        return with_tau(c.given, math.sqrt(max(0, between(_chi2(c), len(c.u), _fit(c)[0]))))

    return calculate


def _divisor(w: Any) -> float:
    return float(w.sum() - w @ w / w.sum())


def _newton(c: Given, between: float, steps: int) -> Outputs:
    """Mandel-Paule by Newton's method, which gives up at zero."""
    if c.method != "mandel_paule" or not c.right["tau"]:
        return c.right
    for _ in range(steps):
        w, d = _fit(c, between)
        if (between := between + (w @ d**2 - len(w) + 1) / (w**2 @ d**2)) < 0:
            return with_tau(c.given, 0.0)
    return with_tau(c.given, math.sqrt(between))


def _tested(passes: Callable[[float, int], Any]) -> Callable[[Given], Outputs]:
    return lambda c: c.with_outputs(consistent=bool(passes(_chi2(c), len(c.u))))


def _discrepant_dropped(c: Given) -> Outputs:
    if c.right["consistent"] or len(c.u) < 3:
        return c.right
    x, u = c.array("values"), c.array("u")
    kept = np.arange(len(x)) != np.argmax(np.abs(c.right["d"]) / c.right["u_d"])
    w = kept / u**2
    return c.with_outputs(d=x - np.average(x, weights=w), u_d=np.sqrt(u**2 + np.where(kept, -1, 1) / w.sum()))


FAULTS = (
    *faults(
        "consensus degrees_of_equivalence",
        Mistake(
            "u-halved",
            "the standard uncertainties are halved, as if they were expanded",
            "Use them as given.",
            lambda c: kinds.each_number(c, "u", lambda u: u / 2),
        ),
        kinds.single_precision("values"),
        kinds.negative_accepted("u", "uncertainty"),
        kinds.unequal_lengths_accepted("values u"),
    ),
    *faults(
        "consensus",
        Mistake(
            "newton-overshoots",
            "the Mandel-Paule iteration ends with tau = 0 when a step overshoots below zero",
            "Bracket the root, or start from zero. Only Q(0) <= n - 1 gives tau = 0.",
            lambda c: _newton(c, c.array("values").var(ddof=1), 30),
        ),
        Mistake(
            "few-iterations",
            "the Mandel-Paule iteration stops after three steps from zero",
            "Go on until tau settles.",
            lambda c: _newton(c, 0, 3),
        ),
        Mistake(
            "always-dersimonian-laird",
            "tau is that of DerSimonian and Laird, whatever the method",
            "Iterate for mandel_paule, or report it as unsupported.",
            lambda c: c.recalculated(method="dersimonian_laird"),
        ),
        Mistake(
            "always-mandel-paule",
            "tau is that of Mandel and Paule, whatever the method",
            "Use the method that is given, or report it as unsupported.",
            lambda c: c.recalculated(method="mandel_paule"),
        ),
        Mistake(
            "plain-weighted-mean",
            "the result is the weighted mean, with no effect between laboratories",
            "Estimate tau, and add its square to each variance.",
            lambda c: with_tau(c.given, 0.0),
        ),
        Mistake(
            "value-without-tau",
            "the value keeps the weights from before tau was found",
            "Average again with the weights 1 / (u^2 + tau^2).",
            lambda c: c.with_outputs(value=with_tau(c.given, 0.0)["value"]),
        ),
        Mistake(
            "u-without-tau",
            "the uncertainty of the consensus value leaves out tau",
            "Sum the weights 1 / (u^2 + tau^2).",
            lambda c: c.with_outputs(u=_u_mean(c)),
        ),
        Mistake(
            "n-subtracted",
            "DerSimonian-Laird subtracts n from Q",
            "Subtract n - 1.",
            _moments(lambda q, n, w: (q - n) / _divisor(w)),
        ),
        Mistake(
            "divided-by-weights",
            "DerSimonian-Laird divides by the sum of the weights alone",
            "Divide by sum(w) - sum(w^2) / sum(w).",
            _moments(lambda q, n, w: (q - n + 1) / w.sum()),
        ),
        Mistake(
            "negative-variance-unsigned",
            "a negative estimate of tau^2 is made positive",
            "Set it to zero.",
            _moments(lambda q, n, w: abs(q - n + 1) / _divisor(w)),
        ),
        kinds.root_missing("tau"),
        kinds.last_left_out("values u", "result"),
        kinds.stops_short("values u", "results", 20),
    ),
    *faults(
        "degrees_of_equivalence",
        Mistake(
            "variances-added",
            "the variance of the mean is added, though each result is a part of that mean",
            "Subtract it from the variance of the result.",
            lambda c: c.with_outputs(u_d=np.hypot(c.array("u"), _u_mean(c))),
        ),
        Mistake(
            "mean-taken-as-exact",
            "each deviation is given the uncertainty of its result alone",
            "Subtract the variance of the mean.",
            lambda c: c.with_outputs(u_d=c.array("u")),
        ),
        Mistake(
            "expanded",
            "the uncertainties of the deviations are expanded, with k = 2",
            "Halve them in the adapter.",
            lambda c: c.times(2),
        ),
        Mistake(
            "sign-reversed",
            "each result is subtracted from the mean",
            "Subtract the mean from the result.",
            lambda c: c.times(-1, "d"),
        ),
        Mistake(
            "unweighted",
            "the deviations are taken from the plain mean",
            "Weight each result by 1 / u^2.",
            lambda c: c.with_outputs(d=c.array("values") - c.array("values").mean()),
        ),
        Mistake(
            "discrepant-dropped",
            "the most discrepant result is dropped from the mean when the test fails",
            "Use every result that is given.",
            _discrepant_dropped,
        ),
        Mistake(
            "n-degrees-of-freedom",
            "the chi-squared test has n degrees of freedom",
            "Use n - 1.",
            _tested(lambda q, n: special.chdtrc(n, q) >= 0.05),
        ),
        Mistake(
            "birge-ratio-test",
            "the results count as consistent only if the Birge ratio is at most 1",
            "Compare chi-squared with its 95 % quantile.",
            _tested(lambda q, n: q <= n - 1),
        ),
        Mistake(
            "wrong-tail",
            "the chi-squared test takes the probability of a smaller value",
            "Take the upper tail.",
            _tested(lambda q, n: special.chdtr(n - 1, q) >= 0.05),
        ),
    ),
)
