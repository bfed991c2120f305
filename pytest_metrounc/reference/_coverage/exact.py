"""The exact distribution of a sum, by inversion of its characteristic function (Tsidelko et al., eq. 2).

    P(|sum| ≤ x) = (2 / π)·∫ φ(t)·sin(x·t) / t dt,  t from 0 to ∞

The integral is taken over octaves of t, [T, 2T], until the envelope of φ shows that the rest is negligible.
A bounded term makes φ oscillate, and for an arcsine the rest matters until t is 10²⁶. So in the later
octaves the widest terms are each split into two waves with smooth amplitudes, and a wave costs the same
however many periods the octave holds. Splitting m terms makes 2ᵐ waves, but few octaves then remain,
because each term also makes φ fall faster. Nothing but the last step depends on x.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy import special

from pytest_metrounc.reference._coverage.budget import Budget
from pytest_metrounc.reference._coverage.characteristic import (
    FACTORS,
    SPLIT_FROM,
    Bounded,
    Complexes,
    Factor,
    Reals,
)
from pytest_metrounc.reference._coverage.quadrature import (
    AMPLITUDE_PHASE,
    EPSILON,
    GAUSS_PHASE,
    Panels,
    Sines,
    Waves,
)
from pytest_metrounc.reference._coverage.result import AccuracyError
from pytest_metrounc.reference._coverage.tails import upper_limit
from pytest_metrounc.reference._quantity import Quantity

_RELATIVE_BOUNDS = (1e-11, 1e-10, 3e-10, 9.9e-10)
_OCTAVES = np.ldexp(np.ones(128), np.arange(128, dtype=np.int32))
_MOST_SPLIT = 16


def solve(budget: Budget, p: float) -> tuple[float, float]:
    """Return k and a bound on its error: the half-width of an interval shown to hold the root."""
    least_dof = min(1, *(term.dof for term in budget.terms))
    tolerance = 1e-12 * min(p, (1 - p) * least_dof)
    distribution = Distribution(budget.terms, upper_limit(budget.terms, 1 - p), tolerance)
    k = distribution.quantile(p)
    error = distribution.error(k)
    for bound in _RELATIVE_BOUNDS:
        below, above = distribution.coverage(k * (1 - bound)), distribution.coverage(k * (1 + bound))
        if below + error < p < above - error:
            return k, k * bound
    raise AccuracyError(
        f"At p = {p}, k is about {k:.4g}, but double precision cannot fix it to 1 part in 10⁹. "
        "Choose a p further from 0 and 1."
    )


class Distribution:
    """The distribution of |sum| / u_c from 0 to `reach`, with probabilities good to about `tolerance`."""

    def __init__(self, terms: Sequence[Quantity], reach: float, tolerance: float) -> None:
        factors = [FACTORS[term.distribution](term) for term in terms]
        tolerance = max(tolerance, EPSILON / 16)
        first = _first_edge(terms, reach, tolerance / 8)
        last, rest = _last_edge(factors, tolerance)
        edges = np.append(0, 2.0 ** np.arange(first, last + 1))
        self._reach = reach
        self._left_out = rest + tolerance / 8
        self._noise = EPSILON * (2 + math.sqrt(len(factors)))
        self._integrals = list(_integrals(factors, edges, reach))

    def coverage(self, x: float) -> float:
        """P(|sum| ≤ x·u_c)."""
        return 2 / math.pi * sum(integral(x) for integral in self._integrals)

    def error(self, x: float) -> float:
        """A bound on the error of `coverage(x)`."""
        return self._left_out + 2 / math.pi * sum(each.error(x, self._noise) for each in self._integrals)

    def quantile(self, p: float) -> float:
        """The x whose coverage is p, or `reach` if that is less."""
        from scipy import optimize  # slow to import, and a procedure's advice needs only `coverage`

        def excess(x: float) -> float:
            # The inverse error function makes the curve nearly straight, which saves half of the steps.
            coverage = min(self.coverage(x), 1 - EPSILON / 2) if x else 0
            return float(special.erfinv(coverage) - special.erfinv(p))

        try:
            return float(optimize.brentq(excess, 0, self._reach, xtol=1e-300, rtol=1e-14, maxiter=2000))
        except ValueError:
            return self._reach


def _first_edge(terms: Sequence[Quantity], reach: float, tolerance: float) -> int:
    """The power of 2 at which the octaves start.

    Student's φ has a term in t^dof, which no polynomial follows at 0. Up to t, it puts an error of less
    than reach·t·(width·t / 16)^dof into Gauss's rule.
    """
    limits = [
        (math.log2(tolerance / reach) - term.dof * (math.log2(term.width) - 4)) / (1 + term.dof)
        for term in terms
        if term.distribution == "student_t"
    ]
    return math.floor(min(0, math.log2(GAUSS_PHASE / reach), *limits))


def _last_edge(factors: Sequence[Factor], tolerance: float) -> tuple[int, float]:
    """The power of 2 at which the octaves end, and a bound on the integral beyond it."""
    envelope = math.prod((factor.envelope(_OCTAVES) for factor in factors), start=np.ones_like(_OCTAVES))
    rest = 2 / math.pi * math.log(2) * np.cumsum(envelope[::-1])[::-1]
    last = min(int(np.count_nonzero(rest > tolerance)), _OCTAVES.size - 4)
    return last, float(rest[last])


def _integrals(factors: Sequence[Factor], edges: Reals, reach: float) -> Iterator[Sines | Waves]:
    bounded = sorted((each for each in factors if isinstance(each, Bounded)), key=lambda each: -each.width)
    smooth = [each for each in factors if not isinstance(each, Bounded)]
    panels, splits = _plan(bounded, edges)
    t = panels.nodes
    common = math.prod((factor(t) for factor in smooth), start=1 / t)
    rows, frequencies, amplitudes = [], [], []
    for split in sorted(set(splits.tolist())):
        chosen = np.flatnonzero(splits == split)
        nodes = t[chosen]
        whole = math.prod((factor(nodes) for factor in bounded[split:]), start=common[chosen])
        if split == 0:
            short = panels.half[chosen] * reach <= GAUSS_PHASE
            yield Sines(panels[chosen[short]], whole[short])
            chosen, whole = chosen[~short], whole[~short]
        frequency, amplitude = _split(bounded[:split], t[chosen], whole)
        rows.append(np.tile(chosen, frequency.size))
        frequencies.append(np.repeat(frequency, chosen.size))
        amplitudes.append(amplitude.reshape(-1, t.shape[1]))
    if (every := np.concatenate(rows)).size:
        yield Waves(panels[every], np.concatenate(frequencies), np.concatenate(amplitudes))


def _plan(bounded: Sequence[Bounded], edges: Reals) -> tuple[Panels, np.ndarray]:
    """Cut the octaves into panels, and say for each how many of the widest terms to split, at least cost."""
    widths = np.array([each.width for each in bounded])
    starts, lengths = edges[:-1], np.diff(edges)
    unsplit = np.append(np.cumsum(widths[::-1])[::-1], 0)[: _MOST_SPLIT + 1]
    pieces = np.maximum(np.ceil(np.outer(lengths, unsplit) / (2 * AMPLITUDE_PHASE)), 1)
    cost = pieces * np.exp2(np.arange(unsplit.size))
    cost[:, 1:] *= np.where(np.outer(starts, widths[:_MOST_SPLIT]) >= SPLIT_FROM, 2, np.inf)
    splits = cost.argmin(axis=1)
    counts = pieces[np.arange(splits.size), splits].astype(int)
    octave = np.repeat(np.arange(splits.size), counts)
    place = np.arange(octave.size) - (np.cumsum(counts) - counts)[octave]
    # Rounded cuts keep every centre and half-length exact, so that neighbours meet without a gap.
    cuts = np.append(starts[octave] + lengths[octave] * (2**30 * place // counts[octave]) / 2**30, edges[-1])
    return Panels((cuts[1:] + cuts[:-1]) / 2, np.diff(cuts) / 2), splits[octave]


def _split(factors: Sequence[Bounded], t: Reals, rest: Reals) -> tuple[Reals, Complexes]:
    """Multiply out the factors' waves: a frequency and an amplitude for each choice of signs."""
    frequency, amplitude = np.zeros(1), rest[None].astype(complex)
    for factor in factors:
        wave = factor.wave(t)
        frequency = np.concatenate([frequency + factor.width, frequency - factor.width])
        amplitude = np.concatenate([amplitude * wave, amplitude * wave.conj()])
    return frequency, amplitude
