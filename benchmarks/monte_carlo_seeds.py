"""Count the seeds at which a correct Monte Carlo passes every bundled case of a model or a budget.

Run `python -m benchmarks.monte_carlo_seeds [TRIALS [SEEDS]]` in a checkout. It also counts the cases that
catch each known fault, and exits with 1 if more than one seed in 200 fails or a fault passes.
"""

import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np

from tests.support import bundled
from tests.topics.coverage.independent_monte_carlo import simulate
from tests.topics.propagation.support import FAULTS, limits, run, worst_share


def valid_cases(*operations):
    return [
        case for case in bundled().cases.values() if case.operation.name in operations and not case.refuse
    ]


def shares(trials, seeds, numbered):
    """For one case, the worst error of each seed as a share of its limit."""
    index, name = numbered
    case = bundled().cases[name]
    allowed = limits(case, trials)

    def answer(seed):
        if case.operation.name == "coverage_factor":
            return simulate(**case.inputs, rng=np.random.default_rng(seed), trials=trials)
        return run(case.inputs, seed, trials)

    return [(worst_share(case, answer([seed, index]), allowed), name) for seed in range(seeds)]


def main(trials: int = 100_000, seeds: int = 200) -> bool:
    cases = [(case, limits(case, trials)) for case in valid_cases("propagate_distributions")]
    caught = {
        name: sum(worst_share(case, fault(case.inputs, 0, trials), allowed) > 1 for case, allowed in cases)
        for name, fault in FAULTS.items()
    }
    for name, count in caught.items():
        print(f"{name}: fails {count} cases")
    names = [case.id for case in valid_cases("propagate_distributions", "coverage_factor")]
    with ProcessPoolExecutor() as pool:
        by_case = pool.map(partial(shares, trials, seeds), enumerate(names))
        worst = [max(of_seed) for of_seed in zip(*by_case, strict=True)]
    failed = sum(share > 1 for share, _ in worst)
    print(f"{seeds - failed} of {seeds} seeds pass all {len(names)} cases at {trials} trials. The closest:")
    for share, case_id in sorted(worst, reverse=True)[:3]:
        print(f"  {share:.2f} of the limit: {case_id}")
    return failed <= seeds // 200 and all(caught.values())


if __name__ == "__main__":
    sys.exit(not main(*map(int, sys.argv[1:])))
