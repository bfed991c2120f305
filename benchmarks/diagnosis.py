"""How much longer a failing run takes for its diagnosis.

Run `python -m benchmarks.diagnosis` from the repository's root. Each row is one pytest run on the bundled
cases, in which the diagnosis is timed by itself, with its imports and its further questions. The ratio is the
processor time of the whole run to that of the rest. It exits with 1 if a ratio is above 2.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
TIMED = """
import sys, time
import pytest

import numpy, pytest_metrounc.checking.judge, pytest_metrounc.checking.runs  # the run needs these anyway
import lab
before = time.process_time()
from pytest_metrounc.diagnosis import causes
spent, diagnose = [time.process_time() - before], causes.diagnose

def timed(*arguments, **more):
    before = time.process_time()
    found = diagnose(*arguments, **more)
    spent.append(time.process_time() - before)
    told.extend(found)
    return found

causes.diagnose, told = timed, []
pytest.main(["-q", "-p", "no:cacheprovider", "--metrounc=lab.py"])
print("TIMES", time.process_time(), sum(spent), len(told))
"""
WRONG = """
import zlib
from pytest_metrounc.topics import BUILT_IN
from tests.topics import everything

def spoiled(name, every):
    def calculate(**inputs):
        found = getattr(everything, name)(**inputs)
        found = dict(found) if isinstance(found, dict) else {BUILT_IN[name].outputs[0].name: found}
        chance = zlib.crc32(repr(inputs).encode())
        wrong = {key: x * (1.1 + chance / 2**32) for key, x in found.items() if isinstance(x, float)}
        return found | wrong if chance % every == 0 else found
    return calculate

QUICK = [name for name, each in BUILT_IN.items() if not each.standard_errors]
"""
RUNS = {
    "one operation, a catalogued fault": (
        "import statistics as s\n"
        "def type_a(observations): return s.pstdev(observations) / len(observations)**0.5"
    ),
    "one operation, a condition, standard library only": (
        "import statistics as s\n"
        "def type_a(observations): return s.stdev(observations) / min(len(observations), 20)**0.5"
    ),
    "one operation, wrong at random": WRONG + "propagate = spoiled('propagate', 3)",
    "one of many, wrong at random": (
        WRONG
        + "globals().update({n: getattr(everything, n) for n in QUICK}, line_fit=spoiled('line_fit', 3))"
    ),
    "many operations, wrong at random": WRONG + "globals().update({n: spoiled(n, 3) for n in QUICK})",
    "the slow operations, wrong at random": (
        WRONG + "globals().update({n: spoiled(n, 3) for n in BUILT_IN if n not in QUICK})"
    ),
}
"""Answers that are wrong at random are the worst case, since no search ends early."""


def ratio(title, source):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "lab.py").write_text(source, encoding="utf-8")
        script = f"import sys; sys.path.insert(1, {str(ROOT)!r})\n{TIMED}"
        done = subprocess.run(
            [sys.executable, "-c", script], cwd=folder, capture_output=True, text=True, check=False
        )
    if "TIMES" not in done.stdout:
        raise SystemExit(done.stdout[-2000:] + done.stderr[-2000:])
    whole, spent, told = map(float, done.stdout.rpartition("TIMES")[2].split())
    print(
        f"{title:<52}{told:>10.0f}{whole - spent:>9.2f}{spent:>13.2f}{whole / (whole - spent):>7.2f}",
        flush=True,
    )
    return whole / (whole - spent)


def main(*words):
    print(f"{'software that fails in':<52}{'explained':>10}{'run, s':>9}{'diagnosis, s':>13}{'ratio':>7}")
    chosen = [title for title in RUNS if not words or any(word in title for word in words)]
    return int(max(ratio(title, RUNS[title]) for title in chosen) > 2)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
