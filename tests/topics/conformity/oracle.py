"""The oracle for conformity assessment."""

from functools import cache

from tests.topics.exact import fraction, mp, real, sqrt, student_quantile

_quick = mp.clone()
_quick.dps = 25


def conformance_probability(value, u, lower=None, upper=None):
    low = -mp.inf if lower is None else (real(lower) - real(value)) / real(u)
    high = mp.inf if upper is None else (real(upper) - real(value)) / real(u)
    if high < -low:  # Mirrored into the upper tail, where erfc keeps its digits however far out.
        low, high = -high, -low
    return {"probability": (mp.erfc(low / mp.sqrt(2)) - mp.erfc(high / mp.sqrt(2))) / 2}


def tur(lower, upper, expanded):
    return {"tur": (fraction(upper) - fraction(lower)) / 2 / fraction(expanded)}


def tur_guard_band(tur, method):
    """For a tolerance of ±1, from its expanded uncertainty."""
    expanded = 1 / real(tur)
    multiplier = real(1.04) - real(tur) ** real(0.38) / mp.exp(real(0.54))
    limits = {
        "subtract_u": lambda: 1 - expanded,
        "root_sum_of_squares": lambda: sqrt(1 - expanded**2),
        "rp10": lambda: 1 - (expanded - real(0.25)),
        "dobbert": lambda: 1 - multiplier * expanded,
    }
    return {"factor": min(1, limits[method]())}


def acceptance_limits(
    p, guard, lower=None, upper=None, u=None, relative_u=None, relative_to=None, dof=mp.inf, q=None
):
    """Solves for the reading that lies q standard uncertainties from the limit. A variant gives its own q."""
    q, outputs = student_quantile(dof, 2 * fraction(p) - 1) if q is None else real(q), {}
    for side, given in (("lower", lower), ("upper", upper)):
        if given is not None:
            limit, z = real(given), q if (side == "upper") == (guard == "rejection") else -q
            reading = limit + z * real(u) if u else _reading(limit, z * real(relative_u), relative_to)
            outputs |= {side: reading, f"{side}_band": abs(reading - limit)}
    return outputs


def _reading(limit, distance, relative_to):
    apart = {"value": lambda ratio: 1 - 1 / ratio, "limit": lambda ratio: ratio - 1, "lognormal": mp.log}
    return limit * mp.findroot(
        lambda x: apart[relative_to](x) - distance, (0.01, 100), solver="anderson", tol=1e-60, maxsteps=200
    )


def decision(value, expanded, guard_factor, rule, lower=None, upper=None):
    def within(margin):
        y, w = fraction(value), margin * fraction(guard_factor) * fraction(expanded)
        return (lower is None or fraction(lower) <= y - w) and (upper is None or y + w <= fraction(upper))

    if rule == "binary":
        return {"statement": "pass" if within(1) else "fail"}
    return {
        "statement": ("fail", "conditional_fail", "conditional_pass", "pass")[sum(map(within, (-1, 0, 1)))]
    }


@cache
def global_risk(
    mean, sd, u, lower=None, upper=None, accept_lower=None, accept_upper=None, distribution="normal"
):
    """Integrates over the error of measurement, where the reference integrates over the true value.

    For a given error, the accepted items are those in a shifted interval, whose share is a closed form.
    """
    mean, sd, u = (_quick.mpf(real(each)) for each in (mean, sd, u))
    low, high = _or_else(lower, -_quick.inf), _or_else(upper, _quick.inf)
    first, last = _or_else(accept_lower, low), _or_else(accept_upper, high)

    def below(x):
        if distribution == "normal":
            return _quick.ncdf(x, mean, sd)
        return _quick.gammainc((mean / sd) ** 2, 0, max(0, x) * mean / sd**2, regularized=True)

    def accepted(a, b):
        def share(z):
            start, end = max(a, first - z * u), min(b, last - z * u)
            return _quick.npdf(z) * (below(end) - below(start)) if start < end else 0

        places = (a, b, mean - 3 * sd, mean + 3 * sd, *([0] if distribution == "gamma" else []))
        kinks = {(limit - x) / u for limit in (first, last) for x in places}
        method = "tanh-sinh" if distribution == "gamma" and (mean / sd) ** 2 % 1 else "gauss-legendre"
        return _quick.quad(
            share, sorted({-11, -4, 0, 4, 11} | {z for z in kinks if abs(z) < 11}), method=method
        )

    conforming, good, everything = below(high) - below(low), accepted(low, high), accepted(-mp.inf, mp.inf)
    return {
        "consumer": everything - good,
        "producer": conforming - good,
        "conditional_consumer": 1 - good / everything,
        "conforming": conforming,
    }


def _or_else(limit, absent):
    return absent if limit is None else _quick.mpf(real(limit))
