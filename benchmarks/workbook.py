"""Time the workbook adapter against converting a file for each case, on the example workbook.

Run `python benchmarks/workbook.py`, with LibreOffice installed. Both sides answer the same seeded type_a
cases and must agree. The adapter's time includes starting and stopping LibreOffice; the conversions get a
profile that is ready. The target is against one conversion for each case. One command that converts all the
files is timed too, for comparison. It exits with 1 if the target is missed.
"""

import math
import random
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import openpyxl

from pytest_metrounc.adapters.interface import Context, Question
from pytest_metrounc.adapters.workbook import start
from pytest_metrounc.adapters.workbook.finding import find_office
from pytest_metrounc.topics import BUILT_IN

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "workbook"
CASES = 60
TARGET = 10


def by_adapter(cases):
    with closing(start("map.yaml", Context(BUILT_IN, EXAMPLE))) as adapter:
        questions = (Question("case", BUILT_IN["type_a"], {"observations": each}) for each in cases)
        return [adapter.ask(question).outputs["u"] for question in questions]


def by_converting(cases, folder):
    paths = [folder / f"{number}.xlsx" for number in range(len(cases))]
    for path, readings in zip(paths, cases, strict=True):
        book = openpyxl.load_workbook(EXAMPLE / "uncertainty.xlsx")
        for row, reading in enumerate(readings, 4):
            book["Type A"].cell(row, 1, reading)
        book.save(path)
    options = f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "xlsx"
    command = [find_office(), *options, "--outdir", folder / "done", *paths]
    subprocess.run(command, check=True, capture_output=True)
    books = (openpyxl.load_workbook(folder / "done" / path.name, data_only=True) for path in paths)
    return [book["Type A"]["D6"].value for book in books]


def timed(work):
    began = time.perf_counter()
    return work(), time.perf_counter() - began


def main():
    draw = random.Random(1)
    cases = [[round(draw.gauss(10, 1), 3) for _ in range(10)] for _ in range(CASES)]
    ours, our_time = timed(lambda: by_adapter(cases))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        by_converting(cases[:1], folder)
        singly, single_time = timed(lambda: [by_converting([case], folder)[0] for case in cases])
        together, batch_time = timed(lambda: by_converting(cases, folder))
    if not all(
        math.isclose(a, b) and math.isclose(a, c) for a, b, c in zip(ours, singly, together, strict=True)
    ):
        sys.exit("The answers differ.")
    print(f"{CASES} cases through the adapter: {our_time:.1f} s")
    print(f"one conversion a case: {single_time:.1f} s, {single_time / our_time:.1f} times (target {TARGET})")
    print(f"one command for all the files: {batch_time:.1f} s, {batch_time / our_time:.1f} times")
    return single_time / our_time >= TARGET


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
