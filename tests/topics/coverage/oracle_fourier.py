"""The probability P(|sum| ≤ x) = (2/π)·∫₀^∞ φ(t)·sin(xt) / t dt, from the characteristic function φ.

The routes take and return what those in real space do.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from functools import cache, lru_cache
from itertools import count

from mpmath.calculus.quadrature import GaussLegendre, TanhSinh

from tests.topics.coverage.oracle_budget import DIGITS
from tests.topics.exact import mp, real, sqrt

_GAUSS, _TANH_SINH = GaussLegendre(mp), TanhSinh(mp)
_PANEL = 20
"""The radians of oscillation that 24 Gauss points integrate to 26 places."""


def along_axis(budget, ceiling, most_panels=60):
    """The integral as it stands, for a φ that dies away within so many panels."""
    with mp.workdps(DIGITS + 2):
        step = _PANEL / _frequency(budget, ceiling)
        if _envelope(budget, most_panels * step) > 10.0**-DIGITS:
            return None
        panels = next(j for j in count(1) if _envelope(budget, j * step) <= 10.0**-DIGITS)
        return _head(budget, step, panels)


def along_ray(budget, ceiling):
    """The integral with its tail turned into the complex plane, for a few parts of any widths.

    Each bounded part of φ is the sum of two waves, so φ is a sum of waves exp(ist) with slowly varying
    amplitudes. Each product with exp(±ixt) decays on one side of the real axis, and the lower side mirrors
    the upper. The trapezoidal rule on a logarithmic scale resolves every width alike.
    """
    if not budget.corners(most=1024 >> len(budget.arcsines)):
        return None
    with mp.workdps(DIGITS + 2):
        start = _PANEL / _frequency(budget, ceiling) / 2
        head = _head(budget, start, 1)
    digits = DIGITS + budget.lost_digits(1 / start)
    # A normal φ decays only within π/4 of the axis. The rule's error is exp(−2π·angle / step).
    angle = math.pi / (8 if budget.normal_variance or budget.students else 4)
    step = mp.mpf(2 * math.pi * angle / (math.log(10) * (digits + 2)))

    @cache
    def node(j):
        u = j * step
        offset = start * mp.exp(u - mp.exp(-u)) * mp.expj(angle)
        t = start + offset
        return t, step * offset * (1 + mp.exp(-u)) * _unbounded(budget, t) / t, _waves(budget, t)

    @cache
    def beyond(j, first):
        _, weight, waves = node(j)
        return weight * mp.fsum(waves[first:])

    def probability(x):
        with mp.workdps(digits + 4):
            total, shifts = 0, [real(shift) for shift in _shifts(budget)]
            rising, falling = bisect_left(shifts, -x), bisect_right(shifts, x)
            for j in count(-int(math.log(2.5 * digits) / step)):
                turn = mp.expj(x * node(j)[0])
                term = beyond(j, rising) * turn - beyond(j, falling) / turn
                total += term.imag
                if j > 0 and mp.mag(term) < -3.33 * (DIGITS + 2):
                    break
            return head(x) + 2 * total / mp.pi

    return probability


def _frequency(budget, ceiling):
    """How fast the integrand can oscillate or decay."""
    scales = sqrt(budget.variance - budget.bounded_variance)
    return ceiling + min(real(budget.bound), 11 * sqrt(budget.bounded_variance)) + 6 * scales


def _envelope(budget, t):
    """A bound on |φ| from t onwards."""
    bounded = [1 / (real(a) * t) for a in budget.rectangulars]
    bounded += [mp.sqrt(2 / (mp.pi * real(a) * t)) for a in budget.arcsines]
    return _unbounded(budget, t) * mp.fprod(min(1, each) for each in bounded)


def _head(budget, step, panels):
    """The integral over the first panels. A t part is not smooth at 0, which tanh-sinh does not mind."""
    gauss = _GAUSS.get_nodes(-1, 1, 4, mp.prec)
    first = gauss
    if budget.students:
        first = [(z, w / 32) for level in range(1, 6) for z, w in _TANH_SINH.get_nodes(-1, 1, level, mp.prec)]
    rectangulars, arcsines = ([real(a) for a in each] for each in (budget.rectangulars, budget.arcsines))
    terms = []
    for panel in range(panels):
        for z, weight in gauss if panel else first:
            t = step * (panel + (1 + z) / 2)
            bounded = [mp.sinc(a * t) for a in rectangulars] + [mp.j0(a * t) for a in arcsines]
            terms.append((t, weight * step * mp.fprod(bounded) * _unbounded(budget, t) / (mp.pi * t)))

    def integral(x):
        with mp.workdps(DIGITS + 2):
            return mp.fdot((weight, mp.sin(x * t)) for t, weight in terms)

    return integral


def _unbounded(budget, t):
    """φ of the normal and t parts."""
    result = mp.exp(-real(budget.normal_variance) * t**2 / 2)
    for scale, dof in budget.students:
        order, z = real(dof / 2), sqrt(dof) * real(scale) * t
        result *= 2 * (z / 2) ** order * _bessel_k(order, z) * mp.rgamma(order)
    return result


@lru_cache(maxsize=1)
def _layout(budget):
    """For each bounded part in turn: the shifts so far, and where each goes on adding and subtracting it."""
    shifts, moves = [0], []
    for a in budget.rectangulars + budget.arcsines:
        spread = sorted({shift + side * a for shift in shifts for side in (-1, 1)})
        place = {shift: i for i, shift in enumerate(spread)}
        moves.append([(place[shift + a], place[shift - a]) for shift in shifts])
        shifts = spread
    return shifts, moves


def _shifts(budget):
    return _layout(budget)[0]


def _waves(budget, t):
    """φ of the bounded parts, as one term for each shift s in ascending order."""
    pairs = []
    for z in (real(a) * t for a in budget.rectangulars):
        pairs.append((mp.expj(z) / (2j * z), -mp.expj(-z) / (2j * z)))
    for z in (real(a) * t for a in budget.arcsines):  # J₀ is the mean of the two Hankel functions.
        pairs.append((_bessel_k(0, -1j * z) / (1j * mp.pi), -_bessel_k(0, 1j * z) / (1j * mp.pi)))
    waves = {0: mp.one}
    for (up, down), moves in zip(pairs, _layout(budget)[1], strict=True):
        spread = defaultdict(int)
        for i, (above, below) in enumerate(moves):
            spread[above] += waves[i] * up
            spread[below] += waves[i] * down
        waves = spread
    return [waves[i] for i in range(len(waves))]


def _bessel_k(order, z):
    """K from I of orders ±order, nudged off the integers: many times faster than mpmath's for small z."""
    if abs(z) > 1.3 * mp.dps + 20 + order**2:
        return mp.besselk(order, z)
    nudge = mp.eps / 1024
    with mp.workdps(2 * mp.dps + 10 + 20 * math.ceil(abs(z) / 20)):
        order += nudge
        power, square = (z / 2) ** order, z**2 / 4
        below, above = _gammas(order, mp.prec)
        return (
            below * mp.hyp0f1(1 - order, square) / power + above * mp.hyp0f1(1 + order, square) * power
        ) / 2


@cache
def _gammas(order, precision):
    with mp.workprec(precision):
        return mp.gamma(order), mp.gamma(-order)
