"""The true coverage factor of a sum: the first route that suits the budget, solved for p."""

from functools import lru_cache, partial

from tests.topics.coverage.oracle_budget import Budget
from tests.topics.coverage.oracle_direct import by_differences, by_phase
from tests.topics.coverage.oracle_fourier import along_axis, along_ray
from tests.topics.exact import fraction, mp, normal_quantile, real, sqrt, student_quantile

_ROUTES = (by_differences, along_axis, by_phase, along_ray, partial(along_axis, most_panels=2000))


def coverage_factor(components, p):
    budget, p = Budget.of(components), fraction(p)
    u_c, ceiling = sqrt(budget.variance), budget.ceiling(p)
    # Rounded up, so that one budget at several p is mostly prepared once.
    probability = _probability(budget, mp.mpf(4) ** mp.ceil(mp.log(ceiling / u_c, 4)) * u_c)
    expanded = _root(lambda x: probability(x) - real(p), -real(p), ceiling, normal_quantile(p) * u_c)
    return {"k": expanded / u_c, "u_c": u_c, "expanded": expanded}


@lru_cache(maxsize=2)
def _probability(budget, ceiling):
    for route in _ROUTES:
        if probability := route(budget, ceiling):
            return probability
    raise NotImplementedError(f"Too many parts of very different widths for the oracle: {budget}.")


def _root(excess, at_zero, ceiling, guess):
    """The zero of a rising function on (0, ceiling) to 1e-18, by Chandrupatla's bracketing method."""
    (a, fa), (b, fb) = (mp.zero, at_zero), (ceiling, excess(ceiling))
    if fb <= 0:
        raise ArithmeticError("The ceiling does not cover p.")
    share = min(guess / ceiling, 0.99)
    while True:
        x = a + share * (b - a)
        fx = excess(x)
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            (c, fc), (b, fb) = (b, fb), (a, fa)
        a, fa = x, fx
        least = 1e-18 * a / abs(b - a)
        if least > 0.5 or not fa:
            return a - fa * (b - a) / (fb - fa)
        place, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if rise**2 < place and (1 - rise) ** 2 < 1 - place:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = min(max(share, least), 1 - least)


def k_student(dof, p):
    return {"k": student_quantile(dof, p)}
