"""Numbers for the oracle, and the two quantiles that many topics need."""

from fractions import Fraction
from functools import cache

import mpmath

mp = mpmath.mp.clone()
mp.dps = 50


def fraction(number):
    """The decimal that was written, not the double nearest to it."""
    return Fraction(repr(float(number))) if isinstance(number, float) else Fraction(number)


def real(number):
    if isinstance(number, Fraction):
        return mp.mpf(number.numerator) / number.denominator
    return mp.mpf(repr(float(number))) if isinstance(number, float) else mp.mpf(number)


def sqrt(number):
    return mp.sqrt(real(number))


def normal_quantile(p):
    """z with P(|Z| <= z) = p."""
    return mp.sqrt(2) * mp.erfinv(real(p))


@cache
def student_quantile(dof, p):
    """t with P(|T| <= t) = p, from the incomplete beta function."""
    dof, p, z = real(dof), real(p), normal_quantile(p)
    if dof > 10**7:  # Fisher's expansion; the first term left out is below 1e-17 for p up to 0.999999.
        return z + (z**3 + z) / (4 * dof) + (5 * z**5 + 16 * z**3 + 3 * z) / (96 * dof**2)

    def excess(log_t):
        tail = mp.betainc(dof / 2, 0.5, 0, dof / (dof + mp.exp(2 * log_t)), regularized=True)
        return mp.log(tail / (1 - p))

    low, step = mp.log(z), mp.mpf(0.125)
    while excess(low + step) > 0:
        low, step = low + step, 2 * step
    return mp.exp(mp.findroot(excess, (low, low + step), solver="anderson", tol=1e-60, maxsteps=200))
