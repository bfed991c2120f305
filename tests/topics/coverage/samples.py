"""Seeded random budgets within the oracle's reach: ordinary ones, and each kind that is hard to compute."""

import random

PROBABILITIES = (0.5, 0.6827, 0.9, 0.95, 0.9545, 0.99, 0.9973, 0.9999)
_BOUNDED = ("rectangular", "triangular", "trapezoidal", "arcsine")
_LIGHT = ("normal", *_BOUNDED)


def component(distribution, width, **rest):
    key = "u" if distribution in ("normal", "student_t") else "half_width"
    return {"distribution": distribution, key: width, **rest}


def sample(kind, seed):
    """The inputs of `coverage_factor`, in a random unit and order."""
    rng = random.Random(f"{kind}/{seed}")
    components, unit = KINDS[kind](rng), 10.0 ** rng.randint(-9, 9)
    for each in components:
        each["sensitivity"] = rng.choice((-1, 1)) * unit
    rng.shuffle(components)
    return {"components": components, "p": 0.9999 if kind == "far-tail" else rng.choice(PROBABILITIES)}


def _draw(rng, shapes, count, decades=(-1, 0), dofs=(1, 2, 2.5, 3, 4, 9, 30)):
    components = []
    for shape in rng.choices(shapes, k=count):
        rest = {"trapezoidal": {"beta": rng.randint(0, 100) / 100}, "student_t": {"dof": rng.choice(dofs)}}
        components.append(
            component(shape, float(f"{10 ** rng.uniform(*decades):.4g}"), **rest.get(shape, {}))
        )
    return components


def _ordinary(rng):
    return _draw(rng, _LIGHT, rng.randint(1, 9)) + _draw(rng, ["normal"], 1, (-0.5, 0))


def _many(rng):
    return _draw(rng, _LIGHT, rng.randint(30, 100))


def _bounded(rng):
    return _draw(rng, _BOUNDED, rng.randint(2, 4))


def _dominant_arcsine(rng):
    return [component("arcsine", 1), *_draw(rng, (*_LIGHT, "student_t"), rng.randint(1, 3), (-4, -1))]


def _widths_far_apart(rng):
    shapes = (*_LIGHT, "student_t")
    return _draw(rng, shapes, rng.randint(1, 2), (0, 0.3)) + _draw(rng, shapes, rng.randint(1, 2), (-4.3, -4))


def _far_tail(rng):
    return _draw(rng, (*_LIGHT, "student_t"), rng.randint(2, 4), (-2, 0))


def _few_dof(rng):
    students = _draw(rng, ["student_t"], rng.randint(1, 2), (-3, 0.5), dofs=(1, 1.5, 2, 2.5, 3))
    return students + _draw(rng, _LIGHT, rng.randint(1, 2))


KINDS = {
    "ordinary": _ordinary,
    "many": _many,
    "bounded": _bounded,
    "dominant-arcsine": _dominant_arcsine,
    "widths-far-apart": _widths_far_apart,
    "far-tail": _far_tail,
    "few-dof": _few_dof,
}
