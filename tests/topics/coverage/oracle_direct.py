"""The probability P(|sum| ≤ x) in real space.

A route takes a budget and the largest x. It returns the probability as a function of x, or None for a
budget beyond it.
"""

import math
from dataclasses import replace

from tests.topics.coverage.oracle_budget import DIGITS
from tests.topics.exact import mp, real, sqrt


def by_differences(budget, ceiling):
    """Any rectangulars with at most one other part, in closed form."""
    if budget.curved > 1 or not (corners := budget.corners(most=600)):
        return None
    centred = _centred_distribution(budget, corners, ceiling)
    return lambda x: 2 * centred(x)


def by_phase(budget, ceiling):
    """An arcsine a·cos θ added to the above: the mean over θ, split wherever the rest has a kink."""
    if budget.curved != 2 or not budget.arcsines or not (corners := budget.corners(most=4)):
        return None
    rest, a = replace(budget, arcsines=budget.arcsines[1:]), budget.arcsines[0]
    centred = _centred_distribution(rest, corners, ceiling)
    edge = sum(rest.arcsines)
    kinks = {shift + side * edge for shift in corners for side in (-1, 1)}

    def probability(x):
        with mp.workdps(DIGITS - 2):  # quad adds six digits of its own.
            width = real(a)
            cosines = [(real(kink) - x) / width for kink in kinks]
            phases = sorted([0, mp.pi, *(mp.acos(each) for each in cosines if abs(each) < 1)])
            total, error = mp.quad(lambda phase: centred(x + width * mp.cos(phase)), phases, error=True)
        if error > 1e-20:
            raise ArithmeticError(f"The integral over the phase did not converge for {budget}.")
        return 2 * total / mp.pi

    return probability


def _centred_distribution(budget, corners, ceiling):
    """F(x) − 1/2 for n rectangulars and a part of density f.

    Adding a rectangular turns F into the difference of its integral at x ± a, over 2a. So the result is the
    n-fold difference of ∫₀ˣ (x − s)ⁿ·f(s) ds / n!, and the binomial theorem turns that into moments of f.
    """
    n = len(budget.rectangulars)
    digits = DIGITS + 4 + n + budget.lost_digits(ceiling + real(budget.bound))
    with mp.workdps(digits):
        scale, moments = _curved_part(budget)
        divisor = real(math.factorial(n) * math.prod(2 * a for a in budget.rectangulars)) / scale**n
        shifts = [(real(shift), count) for shift, count in corners.items()]

    def integral(z):
        terms = (math.comb(n, j) * (-1) ** j * z ** (n - j) * m for j, m in enumerate(moments(z, n)))
        return mp.fsum(terms)

    def centred(x):
        with mp.workdps(digits):
            return mp.fsum(count * integral((x + shift) / scale) for shift, count in shifts) / divisor

    return centred


def _curved_part(budget):
    """Its scale, and a function for the moments ∫₀ᶻ sʲ·f(s) ds of its standard form, j = 0 to n."""
    if budget.normal_variance:
        return sqrt(budget.normal_variance), _normal_moments
    if budget.arcsines:
        return real(budget.arcsines[0]), _arcsine_moments
    if budget.students:
        scale, dof = map(real, budget.students[0])
        return scale, _student_moments(dof)
    return mp.one, lambda z, n: [mp.sign(z) / 2]


def _normal_moments(z, n):
    moments = [mp.erf(z / mp.sqrt(2)) / 2]
    if n:
        density = mp.npdf(z)
        moments.append(mp.npdf(0) - density)
        for j in range(2, n + 1):
            moments.append((j - 1) * moments[j - 2] - z ** (j - 1) * density)
    return moments


def _arcsine_moments(z, n):
    z = z if abs(z) < 1 else mp.sign(z)
    moments = [mp.asin(z) / mp.pi]
    if n:
        root = mp.sqrt(1 - z**2) / mp.pi
        moments.append(1 / mp.pi - root)
        for j in range(2, n + 1):
            moments.append(((j - 1) * moments[j - 2] - z ** (j - 1) * root) / j)
    return moments


def _student_moments(dof):
    peak = 1 / (mp.sqrt(dof) * mp.beta(dof / 2, 0.5))

    def moments(z, n):
        edge = dof * peak * (1 + z**2 / dof) ** ((1 - dof) / 2)
        found = []
        for j in range(n + 1):
            if j in (0, dof):  # Where integration by parts cannot start, or divides by zero.
                half = mp.mpf(j + 1) / 2
                series = mp.hyp2f1((dof + 1) / 2, half, half + 1, -(z**2) / dof)
                found.append(peak * z ** (j + 1) / (j + 1) * series)
            else:
                earlier = (j - 1) * found[j - 2] if j > 1 else peak
                found.append((dof * earlier - z ** (j - 1) * edge) / (dof - j))
        return found

    return moments
