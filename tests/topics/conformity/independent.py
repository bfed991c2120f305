"""Conformity assessment, as a laboratory would write it."""

import math

from scipy import integrate, stats


def conformance_probability(value, u, lower=None, upper=None):
    below_upper = 1 if upper is None else stats.norm.cdf(upper, value, u)
    below_lower = 0 if lower is None else stats.norm.cdf(lower, value, u)
    return {"probability": float(below_upper - below_lower)}


def tur(lower, upper, expanded):
    return {"tur": (upper - lower) / (2 * expanded)}


def tur_guard_band(tur, method):
    factors = {
        "subtract_u": 1 - 1 / tur,
        "root_sum_of_squares": math.sqrt(max(0, 1 - 1 / tur**2)),
        "rp10": 1.25 - 1 / tur,
        "dobbert": 1 - (1.04 - math.exp(0.38 * math.log(tur) - 0.54)) / tur,
    }
    return {"factor": factors[method]}


def acceptance_limits(
    p, guard, lower=None, upper=None, u=None, relative_u=None, relative_to=None, dof=math.inf, *, table=float
):
    q, outputs = table(stats.norm.ppf(p) if math.isinf(dof) else stats.t.ppf(p, dof)), {}
    for side, limit, outwards in (("upper", upper, 1), ("lower", lower, -1)):
        if limit is None:
            continue
        z = outwards * (q if guard == "rejection" else -q)
        if u is not None:
            move = z * u
        else:
            step = z * relative_u
            move = (
                limit
                * {"value": step / (1 - step), "limit": step, "lognormal": math.expm1(step)}[relative_to]
            )
        outputs |= {side: limit + move, f"{side}_band": abs(move)}
    return outputs


def decision(value, expanded, guard_factor, rule, lower=-math.inf, upper=math.inf):
    w = guard_factor * expanded
    if lower + w <= value <= upper - w:
        return {"statement": "pass"}
    if rule == "four_way" and lower - w <= value <= upper + w:
        return {"statement": "conditional_pass" if lower <= value <= upper else "conditional_fail"}
    return {"statement": "fail"}


def _adaptive(function, a, b, points):
    inner = [each for each in points if a < each < b]
    return integrate.quad(function, a, b, points=inner or None, epsabs=0, epsrel=1e-11, limit=200)[0]


def global_risk(
    mean,
    sd,
    u,
    lower=-math.inf,
    upper=math.inf,
    accept_lower=None,
    accept_upper=None,
    distribution="normal",
    *,
    integral=_adaptive,
):
    low = ((lower if accept_lower is None else accept_lower) - mean) / sd
    high = ((upper if accept_upper is None else accept_upper) - mean) / sd
    noise, rate = u / sd, mean / sd
    start, end = (-rate, 60) if distribution == "gamma" else (-12, 12)

    def density(z):
        if distribution == "normal":
            return math.exp(-z * z / 2) / math.sqrt(2 * math.pi)
        x = max(1e-300, rate * (z + rate))
        return rate * math.exp((rate**2 - 1) * math.log(x) - x - math.lgamma(rate**2))

    def tail(distance):
        return math.erfc(distance / noise / math.sqrt(2)) / 2

    def accepted(z):
        return density(z) * (tail(z - high) - tail(z - low) if z > 0 else tail(low - z) - tail(high - z))

    a, b = (min(max((limit - mean) / sd, start), end) for limit in (lower, upper))
    points = [0, *(limit + side * 6 * noise for limit in (low, high) for side in (-1, 1))]
    consumer = integral(accepted, start, a, points) + integral(accepted, b, end, points)
    producer = integral(lambda z: density(z) * (tail(z - low) + tail(high - z)), a, b, points)
    conforming = integral(density, a, b, points)
    return {
        "consumer": consumer,
        "producer": producer,
        "conditional_consumer": consumer / (conforming - producer + consumer),
        "conforming": conforming,
    }
