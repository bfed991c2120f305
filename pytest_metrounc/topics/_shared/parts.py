"""What several recipes share."""

import math
from collections.abc import Sequence
from typing import Any

from pytest_metrounc.operations.invariants import Relation
from pytest_metrounc.operations.recipe import Choices

BOUNDED = ("rectangular", "triangular", "arcsine", "trapezoidal")


def level(choices: Choices) -> float:
    """An offset so modest that subtracting it costs few digits."""
    return choices.number(-20, 100, simplest=0, places=2)


def readings(choices: Choices, count: int, centre: float, drift: float = 0) -> list[float]:
    """The simplest ones are neither equal nor on a line."""
    return [round(centre + drift * i + choices.number(-5, 5, i * i % 7, places=2), 2) for i in range(count)]


def sample(choices: Choices, count: int, centre: float) -> list[float]:
    """Readings, at times as real ones come: whole numbers, with zeros and ties, or with tiny scatter."""
    form = choices.pick(("plain", "plain", "plain", "whole", "about zero", "close"))
    if form == "plain":
        return readings(choices, count, centre)
    if form == "close":
        return [round(centre + each / 100, 4) for each in readings(choices, count, 0)]
    return [round(each) for each in readings(choices, count, centre if form == "whole" else 0)]


def length(choices: Choices, least: int, most: int) -> int:
    """The length of a list. One in eight is longer than a range of 100 cells."""
    return choices.integer(101, 130) if choices.below(8) == 7 else choices.integer(least, most)


def terms(choices: Choices, count: int, zeros: bool = False) -> list[float]:
    """Widths or weights, at times whole numbers with ties, or with some that are tiny beside the first."""
    form = choices.pick(("plain", "plain", "whole", "tiny"))
    if form == "whole":
        return [choices.integer(0 if zeros and place else 1, 5, 1) for place in range(count)]
    shrink = (choices.pick((1, 20, 200)) if form == "tiny" and place else 1 for place in range(count))
    return [round(width(choices) / each, 6) for each in shrink]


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


def in_other_unit(drawn: dict[str, Any]) -> dict[str, Any]:
    """The same component from a huge width and a tiny sensitivity."""
    wider = Relation(1e8).of({key: each for key, each in drawn.items() if key != "sensitivity"})
    return {**wider, "sensitivity": Relation(1e-8).of(drawn.get("sensitivity", 1))}


def components(choices: Choices, count: int, distributions: Sequence[str]) -> list[dict[str, Any]]:
    """At times with small ones, or with one in a unit of its own."""
    drawn = [
        component(choices, distributions, choices.pick((1, 1, 1, 10)) if at else 1) for at in range(count)
    ]
    return [in_other_unit(q) if "sensitivity" in q and choices.below(5) == 4 else q for q in drawn]


def difference(choices: Choices, limit: float) -> float:
    return round(choices.signed(limit * either_side(choices)), 3)


def results(choices: Choices, limit: float, first: str = "x1", second: str = "x2") -> dict[str, float]:
    centre = level(choices)
    return {first: round(centre + difference(choices, limit), 3), second: centre}


def part_of(choices: Choices, whole: float) -> float:
    return round(whole * choices.number(0.1, 0.8, 0.5), 3)
