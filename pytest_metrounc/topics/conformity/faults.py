"""Faults in conformity assessment."""

import math

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.conformity import decision_faults, risk_faults


def _nearer_limit(c: Given) -> Outputs:
    if c.lower is None or c.upper is None:
        return c.right
    return c.recalculated(upper=None) if c.value - c.lower < c.upper - c.value else c.recalculated(lower=None)


def _centred(c: Given) -> Outputs:
    return c.right if c.lower is None or c.upper is None else c.recalculated(value=(c.lower + c.upper) / 2)


FAULTS = (
    *faults(
        "conformance_probability",
        Mistake(
            "nearer-limit-only",
            "only the nearer tolerance limit is considered",
            "Subtract both tails.",
            _nearer_limit,
        ),
        Mistake(
            "centred",
            "the estimate is taken to lie midway between the limits",
            "Use its distance from each limit.",
            _centred,
        ),
        decision_faults.MISSING_LOWER_AS_ZERO,
        decision_faults.ZERO_LIMIT_DROPPED,
        Mistake(
            "u-halved",
            "the standard uncertainty is halved, as if it were expanded",
            "Use u as given.",
            lambda c: c.recalculated(u=c.u / 2),
        ),
        Mistake(
            "erf-unscaled",
            "the error function is used without dividing its argument by sqrt(2)",
            "Use (1 + erf(z / sqrt(2))) / 2.",
            lambda c: c.recalculated(u=c.u / math.sqrt(2)),
        ),
        Mistake(
            "complement",
            "the result is the probability of not conforming",
            "Subtract it from 1.",
            lambda c: {"probability": 1 - c.right["probability"]},
        ),
        kinds.as_percentage("probability"),
        kinds.single_precision("value lower upper"),
        kinds.negative_accepted("u", "uncertainty"),
    ),
    *decision_faults.FAULTS,
    *risk_faults.FAULTS,
)
