"""The oracle for robust statistics. It iterates as the standard describes."""

import statistics
from functools import cache

from tests.topics.exact import fraction, mp, real, sqrt

_CONVERGED = mp.mpf("1e-19")


def deviation(results):
    x = [fraction(each) for each in results]
    median = statistics.median(x)
    return statistics.median(abs(each - median) for each in x)


def robust_summary(results):
    low, median, high = statistics.quantiles(map(fraction, results), method="inclusive")
    return {
        "made": fraction(1.483) * deviation(results),
        "median": median,
        "niqr": fraction(0.7413) * (high - low),
    }


def _iterated(start, step):
    """The start and every pass, each as a mean and a standard deviation."""
    run = [start, step(*start)]
    while sum(abs(a - b) for a, b in zip(*run[-2:], strict=True)) > _CONVERGED * run[-1][1]:
        if len(run) > 2000:
            raise ArithmeticError("the iteration does not settle")
        run.append(step(*run[-1]))
    return run


def _mean_and_sd(values):
    mean = mp.fsum(values) / len(values)
    return mean, mp.sqrt(mp.fsum((each - mean for each in values), squared=True) / (len(values) - 1))


@cache
def run_of_a(results, constant, start):
    x = [real(each) for each in results]

    def step(mean, s):
        low, high = mean - 1.5 * s, mean + 1.5 * s
        mean, s = _mean_and_sd([min(max(each, low), high) for each in x])
        return mean, real(constant) * s

    return _iterated(
        (statistics.median(x), real(start) * real(deviation(results)) or _mean_and_sd(x)[1]), step
    )


def outputs_of_a(mean, s, count):
    return {"s": s, "mean": mean, "u": 1.25 * s / sqrt(count)}


def algorithm_a(results):
    return outputs_of_a(*run_of_a(tuple(results), 1.134, 1.483)[-1], len(results))


@cache
def factors(dof):
    """η from the 90 % point of χ², and ξ from the mean square of what is clipped there, by integration."""
    half = real(dof) / 2

    def above(eta2):
        return mp.gammainc(half, half * eta2, regularized=True)

    eta2 = mp.findroot(lambda each: above(each) - real(0.1), (1, 3), solver="anderson")
    below = mp.quad(lambda t: t**half * mp.exp(-t), [0, half * eta2]) / mp.gamma(half + 1)
    return mp.sqrt(eta2), 1 / mp.sqrt(below + eta2 * above(eta2))


@cache
def run_of_s(deviations, eta, xi):
    w = [real(each) for each in deviations]

    def rms(limit):
        return mp.sqrt(mp.fsum((min(each, limit) for each in w), squared=True) / len(w))

    return _iterated(
        (0, statistics.median(w) or rms(mp.inf)), lambda _, s: (0, real(xi) * rms(real(eta) * s))
    )


def algorithm_s(deviations, dof):
    return {"s": run_of_s(tuple(deviations), *factors(dof))[-1][1]}
