"""Time the whole `metrounc check` of a workbook: by engine, with strength, and at ten times the size.

Run `python -m benchmarks.workbook`, with LibreOffice installed. The workbook has 10 points of 100 formulas,
and each of the procedure's 200 cases is put to every point.
`python -m benchmarks.workbook limits` tries workbooks near and over the limit on formulas instead, and
gives their processor time and memory.
"""

import sys
import tempfile
import threading
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import psutil
from openpyxl import Workbook

from benchmarks.measuring import measured
from pytest_metrounc.workbooks.xlsx import MAX_FORMULAS

READINGS, LINES, ROWS = 10, 19, 40
DIVISORS = {"rectangular": 3, "triangular": 6, "arcsine": 2}
SHAPES = [list(DIVISORS)[line % 3] for line in range(LINES)]


def add_point(sheet, top):
    """The readings and the half-widths are in column A."""
    last, first_line = top + READINGS - 1, top + READINGS
    end, total = first_line + LINES - 1, first_line + LINES
    for row in range(top, last + 1):
        sheet.cell(row, 1, 100 + row % 7 / 100)
        for column, text in enumerate((f"=A{row}*1.0002+0.05", f"=B{row}-A{total}", f"=C{row}^2"), 2):
            sheet.cell(row, column, text)
    for line, row in enumerate(range(first_line, end + 1)):
        sheet.cell(row, 1, 0.01)
        texts = (f"=A{row}/SQRT({DIVISORS[SHAPES[line]]})", f"=B{row}*{line + 2}/10", f"=C{row}^4/{line + 8}")
        for column, text in enumerate(texts, 2):
            sheet.cell(row, column, text)
    totals = (
        "=AVERAGE(B{top}:B{last})",
        "=COUNT(B{top}:B{last})",
        "=SUM(D{top}:D{last})/(B{n}-1)",
        "=SQRT(C{n}/B{n})",
        "=SUMSQ(C{first}:C{end})",
        "=SQRT(D{n}^2+E{n})",
        "=SUM(D{first}:D{end})+D{n}^4/(B{n}-1)",
        "=F{n}^4/G{n}",
        "=TINV(0.0455,H{n})",
        "=I{n}*F{n}",
        "=MAX(J{n},0.02)",
        "=1-INT(LOG10(K{n}))",
        "=FIXED(ROUNDUP(K{n},L{n}),L{n})",
    )
    for column, text in enumerate(totals, 1):
        sheet.cell(total, column, text.format(top=top, last=last, first=first_line, end=end, n=total))


def prepare(folder, points, mapped=None):
    book = Workbook()
    for point in range(points):
        add_point(book.active, 1 + ROWS * point)
    book.save(folder / "book.xlsx")
    widths = "".join(f"      a{line}: {{range: [0.001, 0.1]}}\n" for line in range(LINES))
    lines = "".join(
        f"          l{line}: {{distribution: {shape}, half_width: a{line}, sensitivity: {(line + 2) / 10}, "
        f"dof: {line + 8}}}\n"
        for line, shape in enumerate(SHAPES)
    )
    (folder / "method.metrounc.yaml").write_text(
        "format: 1\nsource: {citation: Benchmark}\nprocedures:\n  method:\n    inputs:\n"
        f"      x: {{count: {READINGS}, range: [1, 200], scatter: [0, 0.2], step: 0.001}}\n{widths}"
        "    steps:\n      corrected: x * 1.0002 + 0.05\n      y:\n        lines:\n"
        f"          mean_reading: {{readings: corrected}}\n{lines}"
        "        coverage: {p: 0.9545, dof: truncated}\n"
        '      reported: round_digits(max(y.expanded, 0.02), 2, "up")\n    reports: [y.value, reported]\n',
        encoding="utf-8",
    )
    cells = ", ".join(f"a{line}: A{READINGS + 1 + line}" for line in range(LINES))
    total = READINGS + LINES + 1
    for engine in ("embedded", "libreoffice"):
        (folder / f"{engine}.yaml").write_text(
            f"format: 1\nworkbook: book.xlsx\nengine: {engine}\noperations:\n  method:\n"
            f"    repeat: {{count: {mapped or points}, rows: {ROWS}}}\n"
            f'    inputs: {{x: "A1:A{READINGS}", {cells}}}\n'
            f"    outputs: {{y.value: A{total}, y.u: F{total}, reported: M{total}}}\n",
            encoding="utf-8",
        )


class Cost(NamedTuple):
    """Of the command and its engine together."""

    seconds: float
    processor: float
    megabytes: float
    output: str


def metrounc(folder, *arguments, succeeds=True):
    sizes, used, done = [0], {}, threading.Event()

    def watch():
        while not done.wait(0.05):
            with suppress(psutil.Error):
                processes = psutil.Process().children(recursive=True)
                sizes.append(sum(each.memory_info().rss for each in processes))
                used.update({each.pid: sum(each.cpu_times()[:2]) for each in processes})

    (watcher := threading.Thread(target=watch, daemon=True)).start()
    cost = measured([sys.executable, "-m", "pytest_metrounc", *arguments], folder, succeeds=succeeds)
    done.set()
    watcher.join()
    return Cost(cost.seconds, sum(used.values()), max(sizes) / 2**20, cost.output)


def check(folder, engine, *options, succeeds=True):
    arguments = f"workbook:{engine}.yaml", "method.metrounc.yaml", *options
    return metrounc(folder, "check", *arguments, succeeds=succeeds)


def speed(folder):
    prepare(folder, 10)
    check(folder, "embedded")  # so that every timed run finds compiled modules
    before, office, after = (check(folder, engine) for engine in ("embedded", "libreoffice", "embedded"))
    strength = check(folder, "embedded", "--metrounc-strength")
    plain = sorted([before, after, check(folder, "embedded")])[1]
    prepare(folder, 100)
    large = check(folder, "embedded")
    print(f"1,000 formulas, embedded: {plain.seconds:.1f} s ({plain.processor:.1f} s of processor time)")
    for name, cost in (("LibreOffice", office), ("strength", strength), ("10,000 formulas", large)):
        print(
            f"{name}: {cost.seconds / plain.seconds:.1f} times as long, "
            f"{cost.processor / plain.processor:.1f} times the processor time"
        )
    print(
        f"memory: {plain.megabytes:.0f} MB, and {large.megabytes / plain.megabytes:.1f} times that for 10,000"
    )
    print(*(line.strip() for line in strength.output.splitlines() if "would catch" in line))


def limits(folder):
    prepare(folder, MAX_FORMULAS // 100, mapped=10)
    for name, cost in (
        ("inspect", metrounc(folder, "inspect", "book.xlsx")),
        ("check", check(folder, "embedded")),
    ):
        print(f"{MAX_FORMULAS:,} formulas, {name}: {cost.processor:.0f} s, {cost.megabytes:.0f} MB")
    prepare(folder, MAX_FORMULAS // 100 + 1, mapped=10)
    cost = check(folder, "embedded", succeeds=False)
    print(f"100 more are refused: {cost.processor:.0f} s, {cost.megabytes:.0f} MB")
    assert "over the limit" in cost.output


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        (limits if sys.argv[1:] == ["limits"] else speed)(Path(name))
