"""How robust statistics grow: `python -m benchmarks.robust` times 100,000 results against 10,000.

It fails if a ratio is above 15. Each time is the least processor time of five runs, taken in turn.
"""

import sys
import time

import numpy as np

from pytest_metrounc import reference

SIZES, RUNS, LIMIT = (10_000, 100_000), 5, 15
CALLS = {
    "robust_summary": lambda values: reference.robust_summary(results=values),
    "algorithm_a": lambda values: reference.algorithm_a(results=values),
    "algorithm_s": lambda values: reference.algorithm_s(deviations=values, dof=3),
}


def results(size):
    """With heavy tails, so that many are clipped, and with all the digits of a double."""
    return abs(np.random.default_rng(size).standard_t(2, size)).tolist()


def seconds(call, values):
    began = time.process_time()
    call(values)
    return time.process_time() - began


if __name__ == "__main__":
    rounds, ratios = [results(size) for size in SIZES], []
    for name, call in CALLS.items():
        small, large = np.min([[seconds(call, values) for values in rounds] for _ in range(RUNS)], axis=0)
        ratios.append(large / small)
        print(f"{name:16}{small:7.3f} s {large:7.3f} s   ratio {ratios[-1]:.1f}")
    sys.exit(int(max(ratios) > LIMIT))
