"""200 cases of a 15-line procedure against a check of `en` alone: python -m benchmarks.procedure [CHECKOUT]

CHECKOUT is another copy of the project, such as an earlier release, which then checks `en` too.
"""

import statistics
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import measured

RUNS, NAMES = 11, [f"a{number}" for number in range(1, 14)]
PROCEDURE = f"""
format: 1
procedures:
  method:
    inputs:
      x: {{count: [3, 10], range: [0, 100], scatter: [0, 0.1], step: 0.001}}
      resolution: {{choices: [0.001, 0.01, 0.1]}}
{"".join(f"      {name}: {{range: [0.001, 0.1]}}{chr(10)}" for name in NAMES)}
    steps:
      error:
        model: (shown + display) * (1 + a1 / 100) + {" + ".join(NAMES[1:])}
        lines:
          shown: {{readings: x}}
          display: {{distribution: rectangular, half_width: resolution / 2}}
{"".join(f"          {name}: {{distribution: rectangular, half_width: {name}}}{chr(10)}" for name in NAMES)}
        coverage: {{p: 0.9545, dof: truncated}}
      reported: round_digits(max(error.expanded, lookup(mean(x), [-1, 50], [0.02, 0.03])), 2, "up")
    reports: [error.value, reported]
"""
SOFTWARE = """
import math, statistics
from decimal import ROUND_UP, Context
from scipy.special import stdtrit

def method(x, resolution, a1, **rest):
    n, mean = len(x), statistics.fmean(x)
    u_a = statistics.stdev(x) / n**0.5
    u = math.hypot(u_a, *(a / 3**0.5 for a in (resolution / 2, a1 * mean / 100, *rest.values())))
    k = stdtrit(math.floor(min(1e9, (n - 1) * (u / (u_a or 1e-30)) ** 4)), 0.97725)
    stated = Context(2, ROUND_UP).create_decimal(str(max(k * u, 0.02 if mean < 50 else 0.03)))
    return {"error.value": mean, "error.u": u, "reported": float(stated)}
"""
EN = "def en(x1, x2, expanded1, expanded2):\n    return (x1 - x2) / (expanded1**2 + expanded2**2) ** 0.5\n"


def command(checkout):
    start = f"import sys; sys.path.insert(0, {str(checkout)!r}); from pytest_metrounc.cli import main; main()"
    return [sys.executable, "-c", start, "check", "lab.py", "-q"]


def main():
    here = Path(__file__).resolve().parents[1]
    jobs = {"the procedure": (here, SOFTWARE, PROCEDURE), "en": (here, EN, "")}
    jobs |= {f"en, by {each}": (Path(each).resolve(), EN, "") for each in sys.argv[1:]}
    times = {name: [] for name in jobs}
    for _ in range(RUNS + 1):
        for name, (checkout, software, cases) in jobs.items():
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "lab.py").write_text(software, encoding="utf-8")
                if cases:
                    Path(folder, "own.metrounc.yaml").write_text(cases, encoding="utf-8")
                times[name].append(measured(command(checkout), folder).seconds)
    medians = {name: statistics.median(each[1:]) for name, each in times.items()}
    for name, seconds in medians.items():
        print(
            f"{name}: {seconds:.2f} s; the procedure takes {medians['the procedure'] / seconds:.2f} "
            "times that"
        )


if __name__ == "__main__":
    main()
