"""Time the whole suite through `exec:` against the same run in one process.

Run `python benchmarks/process.py`. Both runs check the reference implementation with `metrounc check`, from
the start of the command to its end. They alternate, and the least wall time of each counts. Further
arguments, such as `--metrounc-select=type_a`, go to both runs.
"""

import subprocess
import sys
import tempfile
import time

from pytest_metrounc.adapters.process.command import joined

ROUNDS = 5
METROUNC = [sys.executable, "-m", "pytest_metrounc"]
SPECS = {"in-process": "reference", "exec:": "exec:" + joined([*METROUNC, "serve", "reference"])}


def seconds(spec, folder):
    started = time.perf_counter()
    run = subprocess.run([*METROUNC, "check", spec, "-q", *sys.argv[1:]], cwd=folder, capture_output=True)
    if run.returncode:
        sys.exit(f"{spec} did not pass:\n{(run.stdout + run.stderr).decode(errors='replace')[-2000:]}")
    return time.perf_counter() - started


def main():
    with tempfile.TemporaryDirectory() as folder:
        rounds = [[seconds(spec, folder) for spec in SPECS.values()] for _ in range(ROUNDS)]
    direct, served = map(min, zip(*rounds, strict=True))
    for name, least in zip(SPECS, (direct, served), strict=True):
        print(f"{name:<12}{least:6.2f} s")
    print(f"ratio       {served / direct:6.2f}")


if __name__ == "__main__":
    main()
