"""What several recipes share."""

import math
from collections.abc import Sequence
from typing import Any

from pytest_metrounc.operations.recipe import Choices

BOUNDED = ("rectangular", "triangular", "arcsine", "trapezoidal")


def level(choices: Choices) -> float:
    """An offset so modest that subtracting it costs few digits."""
    return choices.number(-20, 100, simplest=0, places=2)


def readings(choices: Choices, count: int, centre: float, drift: float = 0) -> list[float]:
    """The simplest ones are neither equal nor on a line."""
    return [round(centre + drift * i + choices.number(-5, 5, i * i % 7, places=2), 2) for i in range(count)]


def width(choices: Choices) -> float:
    return choices.number(0.2, 5)


def widths(choices: Choices, count: int) -> list[float]:
    return [width(choices) for _ in range(count)]


def sensitivity(choices: Choices) -> float:
    return choices.signed(choices.number(0.3, 3, places=2))


def probability(choices: Choices) -> float:
    """Mostly the usual ones, which some software alone offers."""
    return choices.pick((0.95, 0.99, 0.9, 0.9545, 0.95, 0, 0, 0)) or choices.number(0.8, 0.99, 0.8)


def degrees_of_freedom(choices: Choices) -> float:
    """Whole, infinite, or fractional and clear of a whole number."""
    form, whole = choices.pick(("whole", "whole", "fractional", "infinite", "whole")), choices.integer(2, 60)
    if form == "fractional":
        return round(whole + choices.number(0.1, 0.9, 0.5, places=2), 2)
    return whole if form == "whole" else math.inf


def either_side(choices: Choices) -> float:
    """A size as a multiple of its limit: clearly within it or clearly beyond."""
    return choices.number(1.1, 2.5, 2) if choices.flag() else choices.number(0.1, 0.9, 0.5)


def quantity(choices: Choices, distributions: Sequence[str], shrink: int = 1) -> dict[str, Any]:
    """A distribution with its width, which is divided by `shrink`."""
    distribution, size = choices.pick(distributions), round(width(choices) / shrink, 6)
    if distribution in ("normal", "student_t"):
        dof = {"dof": choices.integer(5, 30)} if distribution == "student_t" else {}
        return {"distribution": distribution, "u": size, **dof}
    bounded = {"distribution": distribution, "half_width": size}
    if distribution == "curvilinear_trapezoid":
        return bounded | {"d": round(size * choices.number(0.1, 0.6, 0.5, places=1), 7)}
    return bounded | (
        {"beta": choices.number(0.1, 0.9, 0.5, places=2)} if distribution == "trapezoidal" else {}
    )


def component(choices: Choices, distributions: Sequence[str], shrink: int = 1) -> dict[str, Any]:
    drawn = quantity(choices, distributions, shrink)
    return drawn | ({"sensitivity": sensitivity(choices)} if choices.optional() else {})


def scores(choices: Choices, experts: int, ties: bool) -> list[list[int]]:
    """Marks out of ten. Even the simplest experts disagree."""
    objects, rows = choices.integer(3, 8), []
    for expert in range(experts):
        marks, row = list(range(1, 11)), []
        for place in range(objects):
            chosen = choices.integer(0, len(marks) - 1, (expert + 3) * (place + expert) % len(marks))
            row.append(marks[chosen] if ties else marks.pop(chosen))
        rows.append(row)
    return rows


def difference(choices: Choices, limit: float) -> float:
    return round(choices.signed(limit * either_side(choices)), 3)


def results(choices: Choices, limit: float, first: str = "x1", second: str = "x2") -> dict[str, float]:
    centre = level(choices)
    return {first: round(centre + difference(choices, limit), 3), second: centre}


def part_of(choices: Choices, whole: float) -> float:
    return round(whole * choices.number(0.1, 0.8, 0.5), 3)
