"""Mistakes about a distribution, which occur wherever an operation takes one."""

from collections.abc import Callable
from typing import Any

from pytest_metrounc.operations.fault import Given, Mistake, Outputs
from pytest_metrounc.reference._quantity import Quantity
from pytest_metrounc.topics._shared import known

Keys = dict[str, Any]
Change = Callable[[Keys], Keys]


def each_quantity(c: Given, change: Change) -> Outputs:
    """The right calculation, after a change to every component, input and correction."""
    if "components" in c.given:
        return c.recalculated(components=[change(each) for each in c.components])
    return c.recalculated(
        inputs={name: change(each) for name, each in c.inputs.items()},
        corrections={name: list(map(change, added)) for name, added in c.given.get("corrections", {}).items()}
        or None,
    )


def without(quantity: Keys, *keys: str) -> Keys:
    return {key: value for key, value in quantity.items() if key not in keys}


def u_of(quantity: Keys) -> float:
    return Quantity.of("quantity", quantity).u


def as_normal(quantity: Keys, u: float) -> Keys:
    return without(quantity, "half_width", "beta", "d") | {"distribution": "normal", "u": u}


def _widened(distribution: str, factor: float) -> Change:
    return lambda q: q | {"half_width": factor * q["half_width"]} if q["distribution"] == distribution else q


def _taken_as(distribution: str, other: str) -> Change:
    return lambda q: (
        without(q, "beta", "d") | {"distribution": other} if q["distribution"] == distribution else q
    )


SHAPES: tuple[tuple[str, str, str, Change], ...] = (
    (
        "rectangular-doubled",
        "a rectangular distribution's full width is divided by sqrt(3)",
        "Divide the half-width by sqrt(3), or the full width by sqrt(12).",
        _widened("rectangular", 2),
    ),
    (
        "rectangular-halved",
        "a rectangular distribution's half-width is taken as its full width",
        "Let it reach the half-width on each side: u = a / sqrt(3).",
        _widened("rectangular", 0.5),
    ),
    (
        "arcsine-halved",
        "an arcsine distribution's half-width is taken as its full width",
        "Let it reach the half-width on each side: u = a / sqrt(2).",
        _widened("arcsine", 0.5),
    ),
    (
        "triangular-as-rectangular",
        "a triangular distribution is treated as rectangular",
        "Give it its own shape: u = a / sqrt(6).",
        _taken_as("triangular", "rectangular"),
    ),
    (
        "trapezoid-as-triangular",
        "a trapezoid's flat top is ignored",
        "Use beta: u = a * sqrt((1 + beta^2) / 6).",
        _taken_as("trapezoidal", "triangular"),
    ),
    (
        "inexact-limits-ignored",
        "a curvilinear trapezoid is treated as rectangular",
        "Use d: u = sqrt(a^2 / 3 + d^2 / 9).",
        _taken_as("curvilinear_trapezoid", "rectangular"),
    ),
    (
        "half-width-for-u",
        "a half-width is taken as a standard uncertainty",
        "Apply the distribution's divisor.",
        lambda q: as_normal(q, q["half_width"]) if "half_width" in q else q,
    ),
)


def of_quantities(name: str, cause: str, remedy: str, change: Change) -> Mistake:
    return Mistake(name, cause, remedy, lambda c: each_quantity(c, change))


def shapes(*names: str) -> list[Mistake]:
    """Those of SHAPES with these names; by default all."""
    return [of_quantities(*shape) for shape in SHAPES if not names or shape[0] in names]


SENSITIVITIES_IGNORED = of_quantities(
    "sensitivities-ignored",
    "the sensitivity coefficients are ignored",
    "Multiply each component by its sensitivity.",
    lambda q: without(q, "sensitivity"),
)
T_AS_NORMAL = of_quantities(
    "t-as-normal",
    "a Student's t distribution is treated as normal",
    "Use t with its degrees of freedom.",
    lambda q: as_normal(q, q["u"]) if q["distribution"] == "student_t" else q,
)
NEGATIVE_WIDTH_ACCEPTED = Mistake(
    "accepts-negative",
    "a negative uncertainty or half-width is accepted",
    "Refuse it: squaring hides the sign.",
    lambda c: each_quantity(c, lambda q: q | {key: abs(q[key]) for key in ("u", "half_width") if key in q}),
    accepts_invalid=True,
)
SMALL_COEFFICIENTS = known.small_coefficients(
    lambda c: each_quantity(c, lambda q: q | {"sensitivity": known.cut(q.get("sensitivity", 1))})
)


def _without_small(c: Given, fraction: float) -> Outputs:
    sizes = [Quantity.of("component", each).contribution for each in c.components]
    pairs = zip(c.components, sizes, strict=True)
    return c.recalculated(components=[each for each, size in pairs if not 0 < size < fraction * max(sizes)])


SMALL_TERMS = known.small_terms(10, _without_small)
