"""The oracle for top-down uncertainty."""

import statistics

from tests.topics.exact import fraction, mp, real, sqrt


def duplicates(first, second, relative=None, method="pooled"):
    """Each pair is a sample of two, and is divided by its own mean for a relative result."""
    pairs = [(fraction(a), fraction(b)) for a, b in zip(first, second, strict=True)]
    if relative:
        whole = 100 if relative == "percent" else 1
        pairs = [[whole * x / statistics.mean(pair) for x in pair] for pair in pairs]
    if method == "mean_range":
        return {"s_r": statistics.mean(max(pair) - min(pair) for pair in pairs) / fraction(1.128)}
    if method == "sd_of_differences":
        return {"s_r": sqrt(statistics.variance(a - b for a, b in pairs) / 2)}
    return {"s_r": sqrt(statistics.mean(map(statistics.variance, pairs)))}


def top_down(u_rw, biases, u_references, s=0, n=1):
    """The mean square is the squared mean plus the variance about it."""
    b = [fraction(each) for each in biases]
    rms = sqrt(statistics.mean(b) ** 2 + statistics.pvariance(b))
    u_bias = mp.norm([rms, real(statistics.mean(map(fraction, u_references))), real(s) / sqrt(n)])
    return {"u_c": mp.hypot(real(u_rw), u_bias), "u_bias": u_bias, "rms": rms}
