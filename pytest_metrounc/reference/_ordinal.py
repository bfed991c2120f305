"""The uncertainty of ordinal scales, from Redyoga and Yaremchuk."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import accumulate

import numpy as np
from scipy import special

from pytest_metrounc.reference._exact import decimals, exact, products, root, total
from pytest_metrounc.reference._validate import (
    MAX_ORDER,
    InvalidInput,
    indexed,
    numbers,
    require_count,
    require_same_length,
    require_within,
    square,
)

Matrix = tuple[tuple[float, ...], ...]

_SUM_TOLERANCE = Fraction("1e-6")


@dataclass(frozen=True)
class Inaccuracy:
    """How far a scale's matrix is from the ideal one."""

    g: float
    norm: float


@dataclass(frozen=True)
class Dispersion:
    """The dispersion over ordered levels, from 0 to 1."""

    d: float


@dataclass(frozen=True)
class Composition:
    """A result on an ordinal scale. Levels count from 1."""

    result: tuple[float, ...]
    mode: int
    span: int


@dataclass(frozen=True)
class Calibration:
    """A scale's matrix after calibration, with the inaccuracy before and after."""

    posterior: Matrix
    g_prior: float
    g_posterior: float
    modes_agree: bool


@dataclass(frozen=True)
class Arithmetization:
    """The numbers, matrix and inaccuracy of a verbal scale."""

    points: tuple[float, ...]
    matrix: Matrix
    g: float


def frobenius(*, matrix: Iterable[Iterable[float]]) -> Inaccuracy:
    """Measure how far a scale's matrix is from the identity. Redyoga and Yaremchuk, eq. 1.

    >>> frobenius(matrix=[[0, 1], [1, 0]])
    Inaccuracy(g=1.0, norm=2.0)
    """
    return _inaccuracy(_scale("matrix", matrix))


def ordinal_dispersion(*, probabilities: Iterable[float]) -> Dispersion:
    """Measure the dispersion of a distribution over ordered levels. Redyoga and Yaremchuk, eq. 2.

    >>> ordinal_dispersion(probabilities=[0.1, 0.8, 0.1]).d
    0.36
    """
    *cumulative, whole = accumulate(map(exact, _fractions("probabilities", probabilities)))
    if abs(whole - 1) > _SUM_TOLERANCE:
        raise InvalidInput(f"probabilities must add up to 1, not {float(whole)}. Divide each by their sum.")
    # A sum just over 1 must not make a term negative.
    return Dispersion(float(4 * sum(f * (1 - min(f, Fraction(1))) for f in cumulative) / len(cumulative)))


def ordinal_compose(*, observed: Iterable[float], matrix: Iterable[Iterable[float]]) -> Composition:
    """Widen an observation by the scale's matrix, by max-min composition. Redyoga and Yaremchuk, eq. 3.

    >>> ordinal_compose(observed=[0, 1], matrix=[[0.9, 0.2], [0.1, 0.8]])
    Composition(result=(0.2, 0.8), mode=2, span=2)
    """
    v, rows = _fractions("observed", observed), _scale("matrix", matrix)
    require_same_length(observed=v, matrix=rows)
    result = tuple(max(map(min, v, row)) for row in rows)
    held = [level for level, membership in enumerate(result) if membership]
    if not held:
        raise InvalidInput(
            "observed and matrix give every level zero. Observe a level that the matrix holds."
        )
    return Composition(result, mode=result.index(max(result)) + 1, span=held[-1] - held[0] + 1)


def ordinal_calibrate(
    *, prior: Iterable[Iterable[float]], likelihood: Iterable[Iterable[float]]
) -> Calibration:
    """Update a scale's matrix by Bayes' rule, column by column. Redyoga and Yaremchuk, eq. 4.

    >>> ordinal_calibrate(prior=[[0.5, 0.25], [0.5, 0.75]], likelihood=[[1, 0.25], [0, 0.75]]).posterior
    ((1.0, 0.1), (0.0, 0.9))
    """
    before, found = _scale("prior", prior), _scale("likelihood", likelihood)
    require_same_length(prior=before, likelihood=found)
    columns = list(zip(_transposed(before), _transposed(found), strict=True))
    posterior = _transposed([_bayes(j, *pair) for j, pair in enumerate(columns)])
    return Calibration(
        posterior=posterior,
        g_prior=_inaccuracy(before).g,
        g_posterior=_inaccuracy(posterior).g,
        modes_agree=all(_peaks(first) == _peaks(second) for first, second in columns),
    )


def ordinal_arithmetize(*, levels: int) -> Arithmetization:
    """Give a verbal scale numbers and a matrix. Redyoga and Yaremchuk, section 2, without truncation.

    >>> ordinal_arithmetize(levels=3).matrix
    ((0.75, 0.25, 0.0), (0.25, 0.5, 0.25), (0.0, 0.25, 0.75))
    """
    require_count(2, levels=levels)
    require_within(2, MAX_ORDER, levels=levels)
    n = int(levels)
    inner, edges = np.arange(1, n - 1)[:, np.newaxis], np.clip((np.arange(n + 1) - 0.5) / (n - 1), 0, 1)
    classes = np.eye(n)
    classes[1:-1] = np.diff(special.betainc(inner, n - 1 - inner, edges))
    classes[-1, -2:] = classes[1, 0], 1 - classes[1, 0]
    classes[0] = classes[-1, ::-1]
    # Differences lose digits in the upper tails, which are the mirror image of the lower ones.
    matrix = tuple(map(tuple, np.where(np.tri(n), classes, np.flip(classes)).tolist()))
    return Arithmetization(tuple(level / (n - 1) for level in range(n)), matrix, _inaccuracy(matrix).g)


def _inaccuracy(rows: Sequence[Sequence[float]]) -> Inaccuracy:
    n = len(rows)
    cells = decimals(cell for row in rows for cell in row)
    squares = total(cells, cells) - 2 * total(cells[:: n + 1]) + n  # Σ(P − I)²
    return Inaccuracy(g=float(squares / (2 * n)), norm=root("norm", squares))


def _bayes(column: int, prior: Sequence[float], likelihood: Sequence[float]) -> list[float]:
    joint = products(decimals(prior), decimals(likelihood))
    if not (evidence := total(joint)):
        raise InvalidInput(
            f"prior and likelihood rule each other out in column {column + 1}: no row is above zero in both. "
            "Revise the scale."
        )
    return [float(Fraction(cell) / evidence) for cell in joint]


def _peaks(column: Sequence[float]) -> list[bool]:
    highest = max(column)
    return [cell == highest for cell in column]


def _transposed(rows: Iterable[Sequence[float]]) -> Matrix:
    return tuple(zip(*rows, strict=True))


def _scale(name: str, matrix: object) -> list[list[float]]:
    """A matrix may be normalised by rows or by columns, and printed ones are rounded: no sum is checked."""
    return [_fractions(*each) for each in indexed(name, square(name, matrix, 2)).items()]


def _fractions(name: str, values: object) -> list[float]:
    listed = numbers(name, values, 2)
    require_within(0, 1, **indexed(name, listed))
    return listed
