"""Short names for components."""


def rectangular(half_width, **more):
    return {"distribution": "rectangular", "half_width": half_width, **more}


def triangular(half_width):
    return {"distribution": "triangular", "half_width": half_width}


def trapezoidal(half_width, beta):
    return {"distribution": "trapezoidal", "half_width": half_width, "beta": beta}


def arcsine(half_width):
    return {"distribution": "arcsine", "half_width": half_width}


def normal(u, **more):
    return {"distribution": "normal", "u": u, **more}


def student(u, dof):
    return {"distribution": "student_t", "u": u, "dof": dof}


def empirical(points, probabilities, **more):
    return {"distribution": "empirical", "points": points, "probabilities": probabilities, **more}


def hard_budget(draw):
    """Up to eight components of any kind, with widths that are equal or up to 10⁸ apart."""
    kinds = [
        rectangular,
        triangular,
        arcsine,
        arcsine,
        normal,
        lambda width: trapezoidal(width, draw.random()),
        lambda width: student(width, draw.choice([1, 2, 2.5, 3, 30, 1e6])),
    ]
    decades = draw.choice([0, 1, 4, 8])
    return [
        draw.choice(kinds)(10 ** -draw.uniform(0, decades)) for _ in range(draw.choice([1, 2, 2, 3, 5, 8]))
    ]
