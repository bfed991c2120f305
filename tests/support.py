"""What many tests share."""

import textwrap
from functools import cache
from pathlib import Path

from click.testing import CliRunner

from pytest_metrounc.cases.suite import BUNDLED, Suite, read_folders
from pytest_metrounc.cli import main
from pytest_metrounc.topics import BUILT_IN

ROOT = Path(__file__).resolve().parents[1]

RIGHT = """
    import statistics

    version = "1.0"

    def type_a(observations):
        s = statistics.stdev(observations)
        return {"mean": statistics.fmean(observations), "s": s, "u": s / len(observations) ** 0.5}
"""
WRONG = RIGHT.replace("stdev", "pstdev")

# s² is 7/3 for the first and 5/3 for the second.
CASES = """
    format: 1
    source: {citation: Our certificate}
    cases:
      - id: own/three
        operation: type_a
        inputs: {observations: [1, 2, 4]}
        expect: {u: 0.8819171036881969, mean: 2.3333333333333335}
      - id: own/four
        operation: type_a
        tags: [even]
        inputs: {observations: [1, 2, 3, 4]}
        expect: {u: 0.6454972243679028, mean: 2.5}
"""


@cache
def bundled():
    return Suite(read_folders([BUNDLED], BUILT_IN))


def metrounc(*arguments):
    """Run the command in this process. An exception that a user would see as a traceback fails the test."""
    return CliRunner().invoke(main, [str(each) for each in arguments], catch_exceptions=False)


class Lab:
    """A laboratory's folder, in which pytest runs."""

    def __init__(self, pytester):
        self.pytester, self.path = pytester, pytester.path

    def write(self, name, text):
        path = self.path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return path

    def run(self, *arguments):
        """In a process of its own, as a user runs it: NumPy cannot be imported twice in one."""
        idle = ("-pno:hypothesispytest", "-pno:unraisableexception")  # a third of a short run's time
        return self.pytester.runpytest_subprocess(*idle, *arguments, timeout=600)

    def check(self, adapter=RIGHT, *arguments, cases=CASES):
        """An adapter against the laboratory's own cases alone, which is quick."""
        self.write("lab.py", adapter)
        self.write("own.metrounc.yaml", cases)
        return self.run("--metrounc=lab.py", "--metrounc-no-bundled", *arguments)
