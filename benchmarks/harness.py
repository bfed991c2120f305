"""What the harness itself costs: `python -m benchmarks.harness [startup] [yaml] [scale] [xdist]`.

Each figure is a ratio of two things measured in turn in this one run.
"""

import statistics
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import measured

ADAPTER = """
import math
import time

def type_a(observations):
    {work}
    n = len(observations)
    mean = math.fsum(observations) / n
    return {{"mean": mean, "u": math.sqrt(math.fsum((x - mean) ** 2 for x in observations) / (n - 1) / n)}}
"""
# A tenth of a second of the processor's time, not of the clock's: sleeping would speed up on one core too.
SLOW = "start = time.process_time()\n    while time.process_time() - start < 0.1: pass"

BY_HAND = """
import pytest
import yaml

import lab

with open("own.metrounc.yaml", encoding="utf-8") as stream:
    CASES = yaml.load(stream, yaml.CSafeLoader)["cases"]

@pytest.mark.parametrize("case", CASES, ids=[case["id"] for case in CASES])
def test_case(case):
    got, expect = getattr(lab, case["operation"])(**case["inputs"]), case["expect"]
    assert abs(got["u"] - expect["u"]) <= 1e-4 * expect["u"]
    assert abs(got["mean"] - expect["mean"]) <= 1e-4 * expect["u"]
"""
OURS = ("--metrounc=lab.py", "--metrounc-no-bundled")


def write_laboratory(folder, cases, work=""):
    """Readings of n − 3, n + 1, n + 1 and n + 1 have the mean n, s = 2 and u = 1."""
    (folder / "lab.py").write_text(ADAPTER.format(work=work), encoding="utf-8")
    entries = (
        f"  - id: own/{n}\n    operation: type_a\n    inputs:\n"
        f"      observations: [{n - 3}, {n + 1}, {n + 1}, {n + 1}]\n    expect: {{mean: {n}, u: 1.0}}\n"
        for n in range(cases)
    )
    (folder / "own.metrounc.yaml").write_text("format: 1\ncases:\n" + "".join(entries), encoding="utf-8")


def run(folder, *arguments):
    return measured([sys.executable, "-m", "pytest", "-q", *arguments], folder)


def in_turn(folder, rounds, *variants):
    """The median time of each list of arguments, after a round that warms the caches."""
    times = [[run(folder, *arguments).seconds for arguments in variants] for _ in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]


def startup(folder):
    (folder / "test_one.py").write_text("def test_one():\n    assert 1 + 1 == 2\n", encoding="utf-8")
    unused, without = in_turn(folder, 60, (), ("-p", "no:metrounc"))
    print(f"start-up: {unused:.3f} s unused, {without:.3f} s without: {unused / without:.3f}")


def yaml(folder):
    write_laboratory(folder, 10_000)
    (folder / "test_by_hand.py").write_text(BY_HAND, encoding="utf-8")
    ours, by_hand = in_turn(folder, 3, (*OURS, "own.metrounc.yaml"), ("test_by_hand.py",))
    print(f"10,000 cases: {ours:.1f} s, by hand {by_hand:.1f} s: {ours / by_hand:.2f}")


def scale(folder):
    costs = []
    for cases in (10_000, 10_000, 100_000):  # the first warms the caches
        write_laboratory(folder, cases)
        costs.append(run(folder, *OURS, "--metrounc-evidence=evidence")[:2])
    for unit, small, large in zip(("s", "MB"), costs[1], costs[2], strict=True):
        print(f"with evidence: 100,000 cases {large:.0f} {unit}, 10,000 {small:.1f} {unit}: ", end="")
        print(f"{large / small:.1f}")


def xdist(folder):
    write_laboratory(folder, 400, SLOW)
    serial, parallel = in_turn(folder, 1, OURS, (*OURS, "-n", "2"))
    print(f"0.1 s a case: {serial:.1f} s, with -n 2 {parallel:.1f} s: {serial / parallel:.2f}")


if __name__ == "__main__":
    benchmarks = {each.__name__: each for each in (startup, yaml, scale, xdist)}
    for name in sys.argv[1:] or benchmarks:
        with tempfile.TemporaryDirectory() as scratch:
            benchmarks[name](Path(scratch))
