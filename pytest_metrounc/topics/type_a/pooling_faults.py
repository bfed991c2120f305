"""Faults in pooling standard deviations."""

import math

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds, known


def _with_scatter(c: Given) -> Outputs:
    return c.recalculated(s=[s for s in c.s if s], dof=[dof for s, dof in zip(c.s, c.dof, strict=True) if s])


FAULTS = faults(
    "pooled_sd",
    Mistake(
        "deviations-averaged",
        "the standard deviations are averaged, not their squares",
        "Pool the variances, then take the root.",
        lambda c: c.with_outputs(s=np.average(c.s, weights=c.dof)),
    ),
    Mistake(
        "unweighted",
        "the variances are averaged as if the series were of one length",
        "Weight each by its degrees of freedom.",
        lambda c: c.with_outputs(s=math.hypot(*c.s) / math.sqrt(len(c.s))),
    ),
    Mistake(
        "weighted-by-n",
        "each variance is weighted by its number of readings",
        "Weight it by its degrees of freedom, n - 1.",
        lambda c: c.with_outputs(s=kinds.each_number(c, "dof", lambda dof: dof + 1)["s"]),
    ),
    Mistake(
        "dof-less-one",
        "one is subtracted from each dof, as if it were a number of readings",
        "Use the degrees of freedom as given.",
        lambda c: kinds.each_number(c, "dof", lambda dof: dof - 1),
    ),
    Mistake(
        "dof-of-one-series",
        "the degrees of freedom are those of all readings as one series",
        "Add the degrees of freedom: each series has a mean of its own.",
        lambda c: c.with_outputs(dof=sum(c.dof) + len(c.dof) - 1),
    ),
    Mistake(
        "no-scatter-dropped",
        "a series with s = 0 is left out",
        "Keep it: its degrees of freedom count.",
        _with_scatter,
    ),
    known.small_weights("s dof", lambda c: c.dof),
    known.tiny_scatter(lambda c: c.right["s"] ** 2),
    kinds.root_missing("s"),
    kinds.last_left_out("s dof", "series"),
    kinds.stops_short("s dof", "series"),
    kinds.negative_accepted("s", "standard deviation"),
    kinds.unequal_lengths_accepted("s dof"),
)
