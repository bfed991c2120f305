"""Writes reference_cases/nist-rule/: a centre value, then pairs at ±0.1, on a large offset.

Run `python -m tests.topics.type_a.nist_rule`. Each floor is a bound worked out from the spacing of doubles.
"""

import math
import textwrap
from decimal import ROUND_UP, Context
from fractions import Fraction
from itertools import product
from pathlib import Path

from tests.topics.type_a import oracle

FOLDER = Path(__file__).parents[3] / "reference_cases" / "nist-rule"
STEP = Fraction(1, 10)

# The power of ten of the offset, and the readings in a series. Series are short on the largest offsets, where
# the rounding of a long sum would leave no room between right software and a wrong divisor.
SERIES = ((6, 21), (6, 1001), (7, 21), (7, 1001), (9, 21), (9, 101), (12, 5), (12, 21))
GROUPS = ((6, 21), (6, 101), (7, 21), (9, 5), (9, 21), (12, 5), (12, 21))
CENTRES = (4, 3, 5, 3, 5, 3, 5, 3, 5)  # Of the nine groups, in tenths above the offset.

HEADER = """\
# Written by `python -m tests.topics.type_a.nist_rule`. Do not edit.
format: 1
source:
  citation: >-
    Built by the rule of the NumAcc and SmLs sets of the NIST Statistical Reference Datasets, which follow
    Simon and Lesage (1989), Computational Statistics & Data Analysis 8, 325-332 (not consulted)
  short: NIST's rule
tags: [nist-rule]
cases:
"""
NOTES = {
    "type_a": "A centre value, then pairs at ±0.1, so s = 0.1.",
    "anova": "Nine groups 0.1 apart, each a centre value and then pairs at ±0.1, so s_r = 0.1.",
}
OF_SCATTER = "Storing a reading and taking its deviation each cost up to half a spacing of doubles."
OF_MEANS = "A mean in doubles can lose half a spacing of each partial sum."


def series(power, tenths, count):
    centre = 10**power + tenths * STEP
    return [float(x) for x in [centre, *[centre - STEP, centre + STEP] * (count // 2)]]


def _mean_error(largest, count):
    """Storing the readings, adding them in turn and dividing."""
    return math.ulp(largest) + sum(math.ulp(k * largest) / 2 for k in range(2, count + 1)) / count


def _deviation_error(s, each, centre, count, dof):
    """How far s moves with an error in each value (first order) and in their centre (second order)."""
    return each * math.sqrt(count / dof) + centre**2 * count / dof / (2 * s)


def type_a_floors(observations):
    largest, n = max(observations), len(observations)
    mean = _mean_error(largest, n)
    s = _deviation_error(float(STEP), math.ulp(largest), mean, n, n - 1)
    return {"u": (s / math.sqrt(n), OF_SCATTER), "mean": (mean, OF_MEANS), "s": (s, OF_SCATTER)}


def anova_floors(groups):
    """The readings in a group and the group means both have a standard deviation of one step."""
    largest, count, n, s = max(map(max, groups)), len(groups), len(groups[0]), float(STEP)
    mean = _mean_error(largest, n)
    within = _deviation_error(s, math.ulp(largest), mean, n, n - 1)
    of_means = _deviation_error(s, mean, _mean_error(largest, n * count), count, count - 1)
    corners = list(product((s - within, s + within), (s - of_means, s + of_means)))
    between = max(abs(math.sqrt(m**2 - r**2 / n) - s * math.sqrt(1 - 1 / n)) for r, m in corners)
    f = max(abs(n * (m / r) ** 2 - n) for r, m in corners)
    return {"s_r": (within, OF_SCATTER), "s_between": (between, OF_MEANS), "f": (f, OF_MEANS)}


def cases(operation):
    """Each case's id, its one input, its true outputs, and their floors with reasons."""
    for power, count in SERIES if operation == "type_a" else GROUPS:
        if operation == "type_a":
            data, bound = series(power, 2, count), type_a_floors
        else:
            data, bound = [series(power, tenths, count) for tenths in CENTRES], anova_floors
        floors = {name: (_two_digits_up(size), why) for name, (size, why) in bound(data).items()}
        name = f"nist-rule/{operation.replace('_', '-')}/offset-1e{power}/readings-{count}"
        yield name, data, getattr(oracle, operation)(data), floors


def _two_digits_up(number):
    return float(Context(prec=2, rounding=ROUND_UP).create_decimal(repr(number)))


def _wrapped(numbers, start):
    return textwrap.wrap(str(numbers), 110, initial_indent=start, subsequent_indent=" " * (len(start) + 1))


def _lines(operation, name, data, outputs, floors):
    yield from (
        f"  - id: {name}",
        f"    operation: {operation}",
        f"    note: {NOTES[operation]}",
        "    inputs:",
    )
    if operation == "type_a":
        yield "      observations:"
        yield from _wrapped(data, " " * 8)
    else:
        yield "      groups:"
        yield from (line for group in data for line in _wrapped(group, "        - "))
    yield "    expect:"
    for output, value in outputs.items():
        if output not in floors:
            yield f"      {output}: {value}"
            continue
        size, reason = floors[output]
        yield from (f"      {output}:", f"        value: {float(value)}")
        yield f"        floor: {{abs: {size}, reason: {reason}}}"


def path(operation):
    return FOLDER / f"{operation.replace('_', '-')}.yaml"


def text(operation):
    return HEADER + "\n".join("\n".join(_lines(operation, *case)) + "\n" for case in cases(operation))


if __name__ == "__main__":
    for each in NOTES:
        path(each).write_text(text(each), encoding="utf-8", newline="\n")
