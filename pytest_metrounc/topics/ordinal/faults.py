"""Faults in ordinal scales."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds


def _g(matrix: Any) -> Any:
    return np.sum((matrix - np.eye(len(matrix))) ** 2) / (2 * len(matrix))


def _with_norm(c: Given, norm: Any) -> Outputs:
    return {"norm": norm, "g": norm**2 / (2 * len(c.matrix))}


def _departure(c: Given) -> Any:
    return c.array("matrix") - np.eye(len(c.matrix))


def _composed(result: Any) -> Outputs:
    levels = np.flatnonzero(result)
    return {"result": result, "mode": np.argmax(result) + 1, "span": levels[-1] - levels[0] + 1}


def _calibrated(c: Given, cells: Any, axis: int | None) -> Outputs:
    posterior = cells / cells.sum(axis, keepdims=True)
    return c.with_outputs(posterior=posterior, g_posterior=_g(posterior))


def _product(c: Given) -> Any:
    return c.array("prior") * c.array("likelihood")


def _with_matrix(c: Given, matrix: Any) -> Outputs:
    return c.with_outputs(matrix=matrix, g=_g(matrix))


def _with_inner_rows(c: Given, rows: Callable[[int, Any], Any]) -> Outputs:
    n, matrix = int(c.levels), np.array(c.right["matrix"])
    matrix[1:-1] = rows(n, np.arange(1, n - 1)[:, None])
    return _with_matrix(c, matrix)


def _densities(n: int, level: Any) -> Any:
    """At each point, scaled to add up to 1."""
    x = np.linspace(0, 1, n)
    density = x ** (level - 1) * (1 - x) ** (n - 2 - level)
    return density / density.sum(axis=1, keepdims=True)


def _off_by_one(n: int, level: Any) -> Any:
    return np.diff(special.betainc(level, n - level, np.clip((np.arange(n + 1) - 0.5) / (n - 1), 0, 1)))


def _points_as_modes(c: Given) -> Outputs:
    n = int(c.levels)
    level = np.arange(n)[:, None]
    return _with_matrix(c, np.diff(special.betainc(level + 1, n - level, np.linspace(0, 1, n + 1))))


def _likely_only(shares: Any) -> list[Any]:
    """In a list, or each row of a table, the largest share takes over those under 0.01."""
    if isinstance(shares[0], list):
        return [_likely_only(row) for row in shares]
    kept = [share if share >= 0.01 else 0 for share in shares]
    kept[shares.index(max(shares))] += sum(share for share in shares if share < 0.01)
    return kept


def _small_probabilities(names: str, by_columns: bool = False) -> Mistake:
    def turned(table: Any) -> Any:
        return kinds.transposed(table) if by_columns else table

    return Mistake(
        "small-probabilities-dropped",
        "a probability under 0.01 is taken as zero",
        "Use every probability, however small.",
        lambda c: kinds.changed(c, names, lambda shares: turned(_likely_only(turned(shares)))),
    )


FAULTS = (
    *faults(
        "frobenius",
        Mistake(
            "norm-not-squared",
            "G is the norm, not its square, divided by 2n",
            "Square the norm.",
            lambda c: c.with_outputs(g=c.right["norm"] / (2 * len(c.matrix))),
        ),
        Mistake(
            "root-taken",
            "G is the root of the normalised squared norm",
            "Leave the root out of G.",
            lambda c: c.with_outputs(g=math.sqrt(c.right["g"])),
        ),
        Mistake(
            "divisor-n",
            "G divides by n, not 2n",
            "Divide by twice the number of levels.",
            lambda c: c.times(2),
        ),
        Mistake(
            "divisor-n-squared",
            "G divides by the number of cells, not 2n",
            "Divide by twice the number of levels.",
            lambda c: c.times(2 / len(c.matrix)),
        ),
        Mistake(
            "identity-not-subtracted",
            "the norm is that of P, not of P - I",
            "Subtract the identity matrix.",
            lambda c: _with_norm(c, np.linalg.norm(c.array("matrix"))),
        ),
        Mistake(
            "spectral-norm",
            "the spectral norm stands in for the Frobenius norm",
            "Take the root of the sum of all squared cells.",
            lambda c: _with_norm(c, np.linalg.norm(_departure(c), 2)),
        ),
        Mistake(
            "diagonal-only",
            "only the diagonal enters the norm",
            "Sum over every cell.",
            lambda c: _with_norm(c, np.linalg.norm(_departure(c).diagonal())),
        ),
    ),
    *faults(
        "ordinal_dispersion",
        Mistake(
            "divisor-n",
            "the factor is 4 / n, not 4 / (n - 1)",
            "Divide by one less than the number of levels.",
            lambda c: c.times(1 - 1 / len(c.probabilities)),
        ),
        Mistake(
            "four-missing", "the factor 4 is missing", "Multiply by 4 / (n - 1).", lambda c: c.times(0.25)
        ),
        Mistake(
            "not-cumulative",
            "the probabilities are used in place of their cumulative sums",
            "Accumulate them first.",
            lambda c: {"d": 4 * (p := c.array("probabilities")[:-1]) @ (1 - p) / len(p)},
        ),
        Mistake(
            "levels-sorted",
            "the probabilities are sorted, which loses the order of the levels",
            "Keep them in the order of the scale.",
            lambda c: c.recalculated(probabilities=sorted(c.probabilities)),
        ),
        Mistake(
            "empty-levels-dropped",
            "levels with no probability are dropped",
            "Count every level of the scale.",
            lambda c: c.recalculated(probabilities=[p for p in c.probabilities if p]),
        ),
        Mistake(
            "accepts-any-sum",
            "probabilities that do not add up to 1 are accepted",
            "Check their sum.",
            lambda c: c.recalculated(probabilities=[p / sum(c.probabilities) for p in c.probabilities]),
            accepts_invalid=True,
        ),
    ),
    *faults(
        "ordinal_compose",
        Mistake(
            "matrix-product",
            "a matrix product stands in for max-min composition",
            "Take the largest of the pairwise minima.",
            lambda c: _composed(c.array("matrix") @ c.array("observed")),
        ),
        Mistake(
            "max-product",
            "the memberships are multiplied where their minimum is needed",
            "Take the largest of the pairwise minima.",
            lambda c: _composed((c.array("matrix") * c.array("observed")).max(axis=1)),
        ),
        Mistake(
            "normalised",
            "the memberships are scaled to add up to 1",
            "Leave them as the composition gives them.",
            lambda c: c.times(1 / sum(c.right["result"])),
        ),
        kinds.table_transposed("matrix", "Give each true level a row."),
        Mistake(
            "mode-from-zero",
            "the mode is counted from 0",
            "Count the levels from 1.",
            lambda c: c.with_outputs(mode=c.right["mode"] - 1),
        ),
        Mistake(
            "last-mode",
            "of equal memberships, the highest level is taken as the mode",
            "Take the lowest.",
            lambda c: c.with_outputs(mode=len(c.observed) - np.argmax(c.right["result"][::-1])),
        ),
        Mistake(
            "span-without-gaps",
            "the span counts only the levels that are not zero",
            "Count from the first such level to the last.",
            lambda c: c.with_outputs(span=np.count_nonzero(c.right["result"])),
        ),
    ),
    *faults(
        "ordinal_calibrate",
        Mistake(
            "rows-normalised",
            "each row is divided by its sum, not each column",
            "Normalise the columns.",
            lambda c: _calibrated(c, _product(c), 1),
        ),
        Mistake(
            "total-normalised",
            "the matrix is divided by the sum of all its cells",
            "Normalise each column.",
            lambda c: _calibrated(c, _product(c), None),
        ),
        Mistake(
            "matrix-product",
            "the matrices are multiplied as matrices (MMULT)",
            "Multiply them cell by cell.",
            lambda c: _calibrated(c, c.array("prior") @ c.array("likelihood"), 0),
        ),
        Mistake(
            "averaged",
            "the matrices are averaged",
            "Multiply them cell by cell.",
            lambda c: _calibrated(c, c.array("prior") + c.array("likelihood"), 0),
        ),
        kinds.table_transposed("likelihood", "Give the likelihood a column for each verbal level."),
        kinds.swapped("matrices-swapped", "prior", "likelihood", "the prior and the likelihood"),
    ),
    *faults(
        "ordinal_arithmetize",
        Mistake(
            "points-at-means",
            "the points are the means of Beta(i + 1, n - i), so the ends do not reach 0 and 1",
            "Use i / (n - 1).",
            lambda c: c.with_outputs(points=np.arange(1, c.levels + 1) / (c.levels + 1)),
        ),
        Mistake(
            "points-over-n",
            "the points divide by n, so the last level does not reach 1",
            "Use i / (n - 1).",
            lambda c: c.times(1 - 1 / c.levels),
        ),
        Mistake(
            "transposed",
            "the matrix has a column for each level",
            "Give each level a row.",
            lambda c: c.with_outputs(matrix=kinds.transposed(c.right["matrix"])),
        ),
        Mistake(
            "density-at-centres",
            "each class takes the density at its centre, not its probability",
            "Take differences of the distribution function.",
            lambda c: _with_inner_rows(c, _densities),
        ),
        Mistake(
            "beta-off-by-one",
            "the second parameter of the Beta distribution is one too large",
            "Use Beta(i, n - 1 - i), with i from 0.",
            lambda c: _with_inner_rows(c, _off_by_one),
        ),
        Mistake(
            "points-as-modes",
            "each point is the mode of its Beta distribution, not the mean, and the classes are equally wide",
            "Use Beta(i, n - 1 - i), and classes of half a division either side of each point.",
            _points_as_modes,
        ),
    ),
    *faults(
        "frobenius ordinal_dispersion ordinal_compose", _small_probabilities("matrix probabilities observed")
    ),
    *faults("ordinal_calibrate", _small_probabilities("prior likelihood", by_columns=True)),
)
