"""Faults in global risks."""

import math

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.conformity.decision_faults import (
    CROSSED_ACCEPTED,
    MISSING_LOWER_AS_ZERO,
    ZERO_LIMIT_DROPPED,
)


def _two_sided(c: Given) -> bool:
    return c.lower is not None and c.upper is not None


def _upper_doubled(c: Given) -> Outputs:
    if not _two_sided(c):
        return c.right
    half = c.recalculated(lower=None, accept_lower=None)
    return c.with_outputs(consumer=2 * half["consumer"], producer=2 * half["producer"])


FAULTS = faults(
    "global_risk",
    Mistake(
        "risks-swapped",
        "the consumer's and the producer's risk have changed places",
        "Report false acceptance as the consumer's risk.",
        lambda c: c.with_outputs(consumer=c.right["producer"], producer=c.right["consumer"]),
    ),
    Mistake(
        "conditional",
        "the consumer's risk is a share of the accepted items, not of all items",
        "Report it as conditional_consumer.",
        lambda c: c.with_outputs(consumer=c.right["conditional_consumer"]),
    ),
    Mistake(
        "conditional-on-conforming",
        "the conditional risk is divided by the share that conforms",
        "Divide by the share that is accepted.",
        lambda c: c.with_outputs(conditional_consumer=c.right["consumer"] / c.right["conforming"]),
    ),
    Mistake(
        "no-guard-band",
        "the acceptance limits are ignored",
        "Accept by the acceptance limits, and judge conformity by the tolerance limits.",
        lambda c: c.recalculated(accept_lower=None, accept_upper=None),
    ),
    Mistake(
        "centred",
        "the process is taken to lie midway between the limits",
        "Use its mean.",
        lambda c: c.recalculated(mean=(c.lower + c.upper) / 2) if _two_sided(c) else c.right,
    ),
    Mistake(
        "upper-doubled",
        "the risks at the upper limit are doubled, as if the two sides were alike",
        "Integrate at each limit.",
        _upper_doubled,
    ),
    Mistake(
        "one-limit-no-producer",
        "the producer's risk is lost where there is only one limit",
        "End the integral where the process ends, not at an infinite limit.",
        lambda c: c.right if _two_sided(c) else c.with_outputs(producer=0.0),
    ),
    Mistake(
        "observed-sd",
        "the measurement's variance is taken off that of the process",
        "Use sd as given: it belongs to the true values.",
        lambda c: c.recalculated(sd=math.sqrt(c.sd**2 - c.u**2)),
    ),
    Mistake(
        "u-halved",
        "the standard uncertainty is halved, as if it were expanded",
        "Use u as given.",
        lambda c: c.recalculated(u=c.u / 2),
    ),
    Mistake(
        "percentage",
        "the results are given in per cent, not as fractions",
        "Divide them by 100 in the adapter.",
        lambda c: c.times(100, *c.operation.output),
    ),
    kinds.ignored("distribution", "the distribution of the process is", "Use the gamma density if asked."),
    MISSING_LOWER_AS_ZERO,
    ZERO_LIMIT_DROPPED,
    kinds.negative_accepted("sd u", "standard deviation"),
    CROSSED_ACCEPTED,
)
