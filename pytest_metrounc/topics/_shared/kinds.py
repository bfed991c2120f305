"""Kinds of mistake that occur in many operations."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs


def mapped(value: Any, change: Callable[[Any], Any]) -> Any:
    """Change every number within lists and mappings."""
    if isinstance(value, list | tuple):
        return [mapped(entry, change) for entry in value]
    if isinstance(value, dict):
        return {key: mapped(entry, change) for key, entry in value.items()}
    return change(value) if isinstance(value, int | float) else value


def changed(c: Given, names: str, change: Callable[[Any], Any]) -> Outputs:
    """The right calculation, after a change to each of the named inputs that is present."""
    return c.recalculated(**{name: change(c.given[name]) for name in names.split() if name in c.given})


def each_number(c: Given, names: str, change: Callable[[Any], Any]) -> Outputs:
    return changed(c, names, lambda value: mapped(value, change))


def transposed(table: Any) -> list[list[Any]]:
    return [list(column) for column in zip(*table, strict=True)]


def half_up(number: float, decimals: int = 0) -> float:
    """Round as most programs do: scale, add a half and cut."""
    if not math.isfinite(number):
        return number
    return math.copysign(math.floor(abs(number) * 10.0**decimals + 0.5) / 10.0**decimals, number)


def single_precision(names: str) -> Mistake:
    return Mistake(
        "single-precision",
        "the inputs are stored in single precision, which keeps about seven digits",
        "Use double precision throughout.",
        lambda c: each_number(c, names, lambda x: float(np.float32(x))),
    )


def last_left_out(names: str, entry: str) -> Mistake:
    return Mistake(
        "last-left-out",
        f"the last {entry} is left out",
        "Extend the range or the loop by one.",
        lambda c: changed(c, names, lambda entries: entries[:-1]),
    )


def first_left_out(names: str, entry: str) -> Mistake:
    return Mistake(
        "first-left-out",
        f"the first {entry} is left out, as a heading would be",
        "Start the range or the loop one entry earlier.",
        lambda c: changed(c, names, lambda entries: entries[1:]),
    )


def stops_short(names: str, entries: str, length: int = 100) -> Mistake:
    return Mistake(
        f"first-{length}-only",
        f"only the first {length} {entries} are used",
        "Make the range follow the data, or refuse more than it holds.",
        lambda c: changed(c, names, lambda each: each[:length]),
    )


def swapped(name: str, first: str, second: str, what: str) -> Mistake:
    return Mistake(
        name,
        f"{what} have changed places",
        f"Check which is {first} and which is {second}.",
        lambda c: c.recalculated(**{first: c.given.get(second), second: c.given.get(first)}),
    )


def ignored(name: str, what: str, remedy: str) -> Mistake:
    """An optional input that has no effect."""
    return Mistake(
        f"{name.replace('_', '-')}-ignored",
        f"{what} ignored",
        remedy,
        lambda c: c.recalculated(**{name: None}),
    )


def table_transposed(names: str, remedy: str) -> Mistake:
    return Mistake(
        "transposed", "rows and columns have changed places", remedy, lambda c: changed(c, names, transposed)
    )


def root_missing(name: str) -> Mistake:
    return Mistake(
        "root-missing",
        f"{name} is a variance: the square root is missing",
        "Take the square root.",
        lambda c: c.with_outputs(**{name: np.square(c.right[name])}),
    )


def as_percentage(name: str) -> Mistake:
    return Mistake(
        "percentage",
        f"{name} is given in per cent, not as a fraction",
        "Divide it by 100 in the adapter.",
        lambda c: c.times(100, name),
    )


def negative_accepted(names: str, what: str) -> Mistake:
    return Mistake(
        "accepts-negative",
        f"a negative {what} is accepted",
        "Refuse it: squaring hides the sign.",
        lambda c: each_number(c, names, abs),
        accepts_invalid=True,
    )


def unequal_lengths_accepted(names: str) -> Mistake:
    def calculate(c: Given) -> Outputs:
        shortest = min(len(c.given[name]) for name in names.split() if name in c.given)
        return changed(c, names, lambda entries: entries[:shortest])

    return Mistake(
        "accepts-unequal-lengths",
        "lists of unequal length are accepted",
        "Compare their lengths, and refuse a difference.",
        calculate,
        accepts_invalid=True,
    )


ONE_TAIL = Mistake(
    "one-tail",
    "the quantile is one-sided, so the interval covers 2p - 1, not p",
    "Take the quantile at (1 + p) / 2.",
    lambda c: changed(c, "p", lambda p: 2 * p - 1),
)
ALWAYS_95 = Mistake(
    "always-95",
    "the coverage probability is always 95 %, whatever p is given",
    "Use p, or report other probabilities as unsupported.",
    lambda c: changed(c, "p", lambda _: 0.95),
)
PERCENTAGE_ACCEPTED = Mistake(
    "accepts-percentage",
    "a probability above 1 is accepted",
    "Refuse a p outside 0 to 1.",
    lambda c: changed(c, "p", lambda p: p / 100 if p > 1 else p),
    accepts_invalid=True,
)
OF_READINGS = (
    single_precision("observations"),
    last_left_out("observations weights", "reading"),
    stops_short("observations weights", "readings"),
)
