"""The oracle for precision experiments. It follows the standard's own sums, and its formulas in t and F."""

from collections import Counter
from functools import cache

from tests.topics.exact import fraction, mp, real, sqrt, student_quantile


def _summary(values):
    """The count, the mean and the variance."""
    x, n = [fraction(each) for each in values], len(values)
    return n, sum(x) / n, sum((each - sum(x) / n) ** 2 for each in x) / max(1, n - 1)


def precision(groups):
    cells, p = [_summary(each) for each in groups], len(groups)
    t1, t2 = (sum(n * mean**power for n, mean, _ in cells) for power in (1, 2))
    t3, t4 = (sum(n**power for n, _, _ in cells) for power in (1, 2))
    within = sum((n - 1) * variance for n, _, variance in cells) / (t3 - p)
    between = max(0, ((t2 * t3 - t1**2) / (t3 * (p - 1)) - within) * t3 * (p - 1) / (t3**2 - t4))
    return {
        "s_reproducibility": sqrt(within + between),
        "s_r": sqrt(within),
        "s_between": sqrt(between),
        "mean": t1 / t3,
    }


def _standardised(values):
    _, mean, variance = _summary(values)
    return [real(fraction(each) - mean) / sqrt(variance) for each in values]


def mandel(groups):
    _, means, variances = zip(*map(_summary, groups), strict=True)
    s_r = sqrt(_summary(variances)[1])
    return {"h": _standardised(means), "k": [sqrt(each) / s_r for each in variances]}


def grubbs(values, alpha):
    n = len(values)
    t = student_quantile(n - 2, 1 - fraction(alpha) / n)
    return {"g": max(map(abs, _standardised(values))), "critical": (n - 1) * t / sqrt(n * (t**2 + n - 2))}


@cache
def _f_quantile(first, second, tail):
    def excess(log_f):
        x = second / (second + first * mp.exp(log_f))
        return mp.log(mp.betainc(mp.mpf(second) / 2, mp.mpf(first) / 2, 0, x, regularized=True) / real(tail))

    return mp.exp(mp.findroot(excess, (0, 12), solver="anderson", tol=1e-60, maxsteps=200))


def cochran(groups, alpha):
    sizes, _, variances = zip(*map(_summary, groups), strict=True)
    p, n = len(groups), Counter(sorted(sizes)).most_common(1)[0][0]
    f = _f_quantile(n - 1, (p - 1) * (n - 1), fraction(alpha) / p)
    return {"c": max(variances) / sum(variances), "critical": 1 / (1 + (p - 1) / f)}
