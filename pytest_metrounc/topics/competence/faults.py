"""Faults in judging the competence of people."""

import math
import statistics
from collections.abc import Callable

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds, known
from pytest_metrounc.topics._shared.verdicts import VERDICTS, scored

_READINGS = "observations1 observations2"


def _cd(c: Given, factor: float) -> Outputs:
    return c.recalculated(s_r=c.s_r * factor)


def _personnel(c: Given, u: float) -> Outputs:
    return {"u": u, "negligible": None if c.u_rest is None else u < c.u_rest / 3}


def _range(c: Given) -> float:
    return float(2.8 * c.right["u"])


def _negligible(c: Given, share: float) -> Outputs:
    return c.right if c.u_rest is None else c.with_outputs(negligible=c.right["u"] < share * c.u_rest)


def _spread(c: Given, factor: Callable[[int], float]) -> Outputs:
    """The procedure with each person's variance multiplied by a factor that depends on n."""

    def widened(readings: list[float]) -> object:
        n, mean = len(readings), statistics.fmean(readings)
        return (mean + np.subtract(readings, mean) * math.sqrt(factor(n))).tolist()

    return kinds.changed(c, _READINGS, widened)


def _always(c: Given, statistic: str) -> Outputs:
    if c.right["statistic"] == statistic:
        return c.right
    u = math.hypot(*(statistics.stdev(x) / math.sqrt(len(x)) for x in (c.observations1, c.observations2)))
    expanded = 2 * u if statistic == "en_repeatability" else math.sqrt(2) * c.expanded_max
    difference = statistics.mean(c.observations1) - statistics.mean(c.observations2)
    return scored(c, difference / expanded) | {"statistic": statistic}


def _below(c: Given, limit: float) -> Outputs:
    return {"negligible": c.array("u") < limit}


FAULTS = (
    *faults(
        "critical_difference",
        Mistake(
            "twos-missing",
            "the root holds 1 / n, not 1 / (2n): 2.8 already allows for two results",
            "Use sqrt(1 / (2 * n1) + 1 / (2 * n2)).",
            lambda c: _cd(c, math.sqrt(2)),
        ),
        Mistake(
            "single-results",
            "the numbers of readings are ignored, which gives the repeatability limit",
            "Multiply by sqrt(1 / (2 * n1) + 1 / (2 * n2)).",
            lambda c: c.recalculated(n1=1, n2=1),
        ),
        Mistake(
            "first-n-twice",
            "the first number of readings is used for both means",
            "Use each mean's own.",
            lambda c: c.recalculated(n2=c.n1),
        ),
        Mistake(
            "factor-2.77",
            "the factor is 1.96 * sqrt(2), where the formula has 2.8",
            "Use 2.8.",
            lambda c: _cd(c, 1.96 * math.sqrt(2) / 2.8),
        ),
        Mistake(
            "verdict-signed",
            "every negative difference is judged satisfactory",
            "Compare its absolute value with the limit.",
            lambda c: kinds.changed(c, "difference", lambda x: max(x, 0)),
        ),
        kinds.negative_accepted("s_r", "standard deviation"),
    ),
    *faults(
        "permissible_random_uncertainty",
        Mistake(
            "standard-ignored",
            "the working standard is not subtracted, as in the 0.083 of Eremenko et al. (2022)",
            "Subtract its variance.",
            lambda c: c.recalculated(u_standard=0),
        ),
        Mistake(
            "not-halved",
            "the permissible expanded uncertainty is taken as a standard one",
            "Halve it first.",
            lambda c: c.recalculated(expanded_max=2 * c.expanded_max),
        ),
        Mistake(
            "subtracted-linearly",
            "the uncertainties are subtracted, not their squares",
            "Take the root of the difference of squares.",
            lambda c: {"u": c.expanded_max / 2 - c.u_standard},
        ),
        Mistake(
            "standard-added",
            "the working standard's variance is added",
            "Subtract it.",
            lambda c: {"u": math.hypot(c.expanded_max / 2, c.u_standard)},
        ),
        kinds.root_missing("u"),
        Mistake(
            "accepts-large-standard",
            "a working standard that exceeds the permissible uncertainty is accepted",
            "Refuse it: nothing is left for random effects.",
            lambda c: c.recalculated(u_standard=min(c.u_standard, abs(c.expanded_max) / 2)),
            accepts_invalid=True,
        ),
    ),
    *faults(
        "personnel_uncertainty",
        Mistake(
            "first-two-only",
            "only the first two results are compared",
            "Take the largest less the smallest.",
            lambda c: c.recalculated(results=c.results[:2]),
        ),
        Mistake(
            "first-and-last",
            "the range is taken between the first and last results, as if they were sorted",
            "Take the largest less the smallest.",
            lambda c: c.recalculated(results=[c.results[0], c.results[-1]]),
        ),
        Mistake(
            "rectangular",
            "the range is treated as a rectangular distribution",
            "Divide it by 2.8.",
            lambda c: _personnel(c, _range(c) / math.sqrt(12)),
        ),
        Mistake(
            "standard-deviation",
            "u is the standard deviation of the results",
            "Divide their range by 2.8.",
            lambda c: _personnel(c, statistics.stdev(c.results)),
        ),
        Mistake(
            "third-rounded",
            "the limit for a negligible component is 0.3 of the rest, not a third",
            "Compare u with u_rest / 3.",
            lambda c: _negligible(c, 0.3),
        ),
        Mistake(
            "third-missing",
            "any component smaller than the rest is judged negligible",
            "Compare u with u_rest / 3.",
            lambda c: _negligible(c, 1),
        ),
        kinds.single_precision("results"),
        kinds.stops_short("results", "results"),
    ),
    *faults(
        "competence",
        *VERDICTS,
        Mistake(
            "s-for-u",
            "the standard deviation of one reading stands in for that of the mean",
            "Divide each s by sqrt(n).",
            lambda c: _spread(c, lambda n: n),
        ),
        Mistake(
            "divisor-n",
            "the standard deviations divide by n, not n - 1 (STDEV.P, or NumPy's default ddof=0)",
            "Use STDEV.S, or ddof=1.",
            lambda c: _spread(c, lambda n: 1 - 1 / n),
        ),
        Mistake(
            "always-repeatability",
            "the means are always scored against repeatability, which rewards scatter",
            "First compare each s / sqrt(n) with the permissible random uncertainty.",
            lambda c: _always(c, "en_repeatability"),
        ),
        Mistake(
            "always-permissible",
            "the means are always scored against the permissible uncertainty",
            "Score against repeatability where the scatter is permissible.",
            lambda c: _always(c, "en_permissible"),
        ),
        Mistake(
            "standard-ignored",
            "the working standard is not subtracted from the permissible uncertainty",
            "Subtract its variance.",
            lambda c: c.recalculated(u_standard=0),
        ),
        kinds.single_precision(_READINGS),
        kinds.last_left_out(_READINGS, "reading"),
    ),
    *faults(
        "permissible_uncertainty",
        Mistake(
            "a-quarter",
            "the instrument's limit is divided by 4, as for a test uncertainty ratio of 4 to 1",
            "Divide it by 3.",
            lambda c: c.recalculated(instrument_limit=c.instrument_limit * 3 / 4),
        ),
        Mistake(
            "three-tenths",
            "a third is taken as 0.3",
            "Divide by 3.",
            lambda c: c.recalculated(instrument_limit=c.instrument_limit * 0.9),
        ),
        Mistake(
            "limit-excluded",
            "an uncertainty of exactly a third is judged too large",
            "Compare with <=, not <.",
            lambda c: c.with_outputs(
                adequate=None if c.expanded is None else c.expanded < c.right["expanded_max"]
            ),
        ),
    ),
    *faults(
        "negligible_components",
        Mistake(
            "third-of-combined",
            "each component is held against a third of the combined uncertainty",
            "Use a third of the largest component.",
            lambda c: _below(c, math.hypot(*c.u) / 3),
        ),
        Mistake(
            "third-of-variance",
            "the variances are compared, not the standard uncertainties",
            "Compare u with a third of the largest u.",
            lambda c: _below(c, max(c.u) / math.sqrt(3)),
        ),
        Mistake(
            "third-of-first",
            "the first component is taken for the largest",
            "Search for the largest.",
            lambda c: _below(c, c.u[0] / 3),
        ),
    ),
    *faults(
        "personnel_uncertainty",
        known.no_scatter("results"),
        known.tiny_scatter(lambda c: c.array("results").var()),
    ),
)
