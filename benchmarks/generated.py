"""Count false alarms: right software, written independently, against generated cases and invariants.

Run `python -m benchmarks.generated [CASES [SEED [OPERATION ...]]]` from the repository's root. Each operation
gets CASES cases (1,000) and each of its invariants a fiftieth as many, all judged under `strict`. The
independent coverage_factor convolves on a grid, which gives fewer digits, so it is judged under `standard`.
It exits with 1 if anything does not pass.
"""

import sys
import time
from collections import Counter

from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.messages import describe
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.generation.drawing import draw_case
from pytest_metrounc.generation.pending_cases import pending_case
from pytest_metrounc.generation.running import GeneratedRunner
from pytest_metrounc.topics import BUILT_IN
from tests.topics import everything

ADAPTER = PythonAdapter(everything, "independent", BUILT_IN, None)


def measure(operation, count, seed):
    """Print the operation's row, and return what it counted."""
    profile = PROFILES["standard" if operation.name == "coverage_factor" else "strict"]
    started = time.process_time()
    cases = [draw_case(pending_case(operation, seed, number))[0] for number in range(1, count + 1)]
    drawn = time.process_time()
    results = [check(ADAPTER, case, profile) for case in cases]
    judged = time.process_time()
    results += [
        GeneratedRunner(ADAPTER, profile).result(pending_case(operation, seed, number, invariant))
        for invariant in operation.all_invariants
        for number in range(1, max(2, count // 50) + 1)
    ]
    alarms = [result for result in results if result.outcome != "pass"]
    nearest = max(
        (abs(each.error) / each.limit for result in results for each in result.comparisons if each.limit),
        default=0,
    )
    distinct, invariants = len({repr(case.inputs) for case in cases}), len(results) - count
    print(f"{operation.name:<32}{distinct:>9}{invariants:>12}{len(alarms):>8}{nearest:>22.2g}", flush=True)
    for alarm in alarms[:2]:
        print(describe(alarm))
    times = {"drawing": drawn - started, "checking": judged - drawn}
    return Counter(cases=count, invariants=invariants, alarms=len(alarms), **times)


def main(count=1000, seed=1, *names):
    print(f"{'operation':<32}{'distinct':>9}{'invariants':>12}{'alarms':>8}{'largest error / limit':>22}")
    total = sum((measure(BUILT_IN[name], int(count), int(seed)) for name in names or BUILT_IN), Counter())
    print(f"{total['alarms']} false alarms in {total['cases']} cases and {total['invariants']} invariants")
    print(f"Drawing a case takes {total['drawing'] / total['checking']:.2f} times as long as checking it")
    return int(total["alarms"] > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
