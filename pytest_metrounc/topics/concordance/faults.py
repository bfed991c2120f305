"""Faults in the agreement of rankings."""

from collections.abc import Callable
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds

_A_ROW_AN_EXPERT = "Give each expert a row and each object a column."


def _lowest_ranks(scores: Any) -> Any:
    return np.searchsorted(np.sort(scores), scores) + 1.0


def _mid_ranks(scores: Any) -> Any:
    return (_lowest_ranks(scores) + np.searchsorted(np.sort(scores), scores, side="right")) / 2


def _in_order(scores: Any) -> list[int]:
    """Ranks that break ties by position."""
    return [int(rank) for rank in np.argsort(np.argsort(scores, kind="stable"))]


def _cubes(t: Any) -> Any:
    return t**3 - t


def _w(c: Given, rank: Callable[[Any], Any] = _mid_ranks, ties: Callable[[Any], Any] = _cubes) -> Outputs:
    """W with other ranks, or another term for the sizes of a row's groups of ties."""
    scores = c.array("scores")
    m, n = scores.shape
    sums = np.sum([rank(row) for row in scores], axis=0)
    groups = [np.unique(row, return_counts=True)[1] for row in scores]
    tied = sum(np.sum(ties(sizes[sizes > 1])) for sizes in groups if sizes.max() > 1)
    return {"w": 12 * np.sum((sums - sums.mean()) ** 2) / (m * m * (n**3 - n) - m * tied)}


def _r(r: Any) -> Outputs:
    return {"r": r, "points": 10 * r}


def _by_differences(c: Given, divisor: int) -> Outputs:
    return _r(1 - 6 * np.sum((_mid_ranks(c.first) - _mid_ranks(c.second)) ** 2) / divisor)


FAULTS = (
    *faults(
        "kendall_w concordance_influence",
        kinds.table_transposed("scores", _A_ROW_AN_EXPERT),
        Mistake(
            "ties-by-position",
            "tied scores are ranked in the order in which they stand",
            "Give them their mid-rank.",
            lambda c: c.recalculated(scores=[_in_order(row) for row in c.scores]),
        ),
        Mistake(
            "last-object-left-out",
            "the last object is left out",
            "Extend the range or the loop by one.",
            lambda c: c.recalculated(scores=[row[:-1] for row in c.scores]),
        ),
        Mistake(
            "sort-order-for-ranks",
            "the order that sorts the scores is taken as their ranks (argsort)",
            "Rank the scores (RANK.AVG).",
            lambda c: c.recalculated(scores=[np.argsort(row, kind="stable").tolist() for row in c.scores]),
        ),
    ),
    *faults(
        "kendall_w",
        Mistake(
            "not-ranked",
            "the raw scores are summed, not their ranks",
            "Rank each expert's scores first.",
            lambda c: _w(c, rank=np.asarray),
        ),
        Mistake(
            "lowest-rank",
            "tied scores all take the lowest of their ranks (RANK.EQ)",
            "Give them their mid-rank (RANK.AVG).",
            lambda c: _w(c, rank=_lowest_ranks),
        ),
        Mistake(
            "ties-misprinted",
            "each tie term subtracts the first group's size, as misprinted in Bubela et al. (2016), eq. 5",
            "Use t^3 - t for each group.",
            lambda c: _w(c, ties=lambda t: t**3 - t[0]),
        ),
        Mistake(
            "ties-overcorrected",
            "the tie term is multiplied by m twice, which can make W negative",
            "Subtract m times the sum of t^3 - t.",
            lambda c: _w(c, ties=lambda t: len(c.scores) * _cubes(t)),
        ),
        Mistake(
            "ties-without-m",
            "the tie term is not multiplied by the number of experts",
            "Subtract m times the sum of t^3 - t.",
            lambda c: _w(c, ties=lambda t: _cubes(t) / len(c.scores)),
        ),
        kinds.last_left_out("scores", "expert"),
    ),
    *faults(
        "concordance_influence",
        Mistake(
            "scale-reversed",
            "an expert without whom W rises gets the high points",
            "Give 0 to 4 points where W rises.",
            lambda c: c.with_outputs(points=10 - np.array(c.right["points"])),
        ),
        Mistake(
            "m-not-reduced",
            "W without an expert still divides by the square of the full number of experts",
            "Use m - 1.",
            lambda c: c.times((1 - 1 / len(c.scores)) ** 2, "w_without"),
        ),
        Mistake(
            "whole-points",
            "the points are rounded to whole numbers",
            "Interpolate linearly.",
            lambda c: c.with_outputs(points=kinds.mapped(c.right["points"], kinds.half_up)),
        ),
    ),
    *faults(
        "spearman",
        Mistake(
            "not-ranked",
            "the raw scores are correlated, not their ranks (CORREL)",
            "Rank each round first.",
            lambda c: _r(np.corrcoef(c.first, c.second)[0, 1]),
        ),
        Mistake(
            "lowest-rank",
            "tied scores all take the lowest of their ranks (RANK.EQ)",
            "Give them their mid-rank (RANK.AVG).",
            lambda c: _r(np.corrcoef(_lowest_ranks(c.first), _lowest_ranks(c.second))[0, 1]),
        ),
        Mistake(
            "ties-by-position",
            "tied scores are ranked in the order in which they stand",
            "Give them their mid-rank.",
            lambda c: kinds.changed(c, "first second", _in_order),
        ),
        Mistake(
            "divisor-n-cubed",
            "the squared differences are divided by n^3, not n^3 - n",
            "Correlate the mid-ranks.",
            lambda c: _by_differences(c, len(c.first) ** 3),
        ),
        Mistake(
            "unsigned",
            "the correlation has lost its sign",
            "Keep it: a reversed order gives -1.",
            lambda c: _r(abs(c.right["r"])),
        ),
        kinds.stops_short("first second", "objects"),
        kinds.unequal_lengths_accepted("first second"),
    ),
    *faults(
        "kendall_w",
        Mistake(
            "indifferent-expert-dropped",
            "an expert who gives every object the same score is left out",
            "Keep that expert, with the mid-rank for every object.",
            lambda c: c.recalculated(scores=[row for row in c.scores if len(set(row)) > 1]),
        ),
    ),
    *faults(
        "kendall_w concordance_influence",
        Mistake(
            "indifferent-expert-ranked",
            "an expert who gives every object the same score is taken to rank them in order",
            "Give every object the mid-rank.",
            lambda c: c.recalculated(
                scores=[row if len(set(row)) > 1 else _in_order(row) for row in c.scores]
            ),
        ),
    ),
)
