"""The oracle for conformity assessment."""

from tests.topics.exact import mp, real


def conformance_probability(value, u, lower=None, upper=None):
    low = -mp.inf if lower is None else (real(lower) - real(value)) / real(u)
    high = mp.inf if upper is None else (real(upper) - real(value)) / real(u)
    if high < -low:  # Mirrored into the upper tail, where erfc keeps its digits however far out.
        low, high = -high, -low
    return {"probability": (mp.erfc(low / mp.sqrt(2)) - mp.erfc(high / mp.sqrt(2))) / 2}
