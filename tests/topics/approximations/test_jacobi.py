import math

import numpy as np
import pytest
from scipy.special import eval_jacobi, roots_legendre

from pytest_metrounc.reference._jacobi import k_jacobi
from pytest_metrounc.reference._validate import InvalidInput


def part(distribution, half_width, **rest):
    return {"distribution": distribution, "half_width": half_width, **rest}


@pytest.mark.parametrize("half_width", [1e-300, 1, 1e300])
def test_one_rectangle_is_exact(half_width):
    k = k_jacobi(components=[part("rectangular", half_width), part("arcsine", 0)], p=0.95).k
    assert k == pytest.approx(0.95 * math.sqrt(3), rel=1e-15, abs=0)


def test_a_trapezoid_is_the_sum_of_two_rectangles():
    two = [part("rectangular", 3), part("rectangular", 0.5, sensitivity=-2)]
    assert k_jacobi(components=[part("trapezoidal", 4, beta=0.5)], p=0.9) == k_jacobi(components=two, p=0.9)


@pytest.mark.parametrize("p", [0.5, 0.95, 0.9999])
@pytest.mark.parametrize(
    ("components", "m2", "m4"),
    [
        ([part("arcsine", 1)], 1 / 2, 3 / 8),
        ([part("triangular", 1)], 1 / 6, 1 / 15),
        ([part("rectangular", 1)] * 10, 1 / 30, (10 / 5 + 270 / 9) / 10**4),
    ],
)
def test_k_is_the_smallest_root_of_the_series(components, m2, m4, p):
    # The series depends on four moments only, so three points that share them stand in for the sum.
    edge, mass = math.sqrt(m4 / m2), m2**2 / m4 / 2
    nodes, weights = roots_legendre(6)

    def integral(function, low=-1):
        return (1 - low) / 2 * weights @ function(low + (1 - low) * (nodes + 1) / 2)

    y = np.linspace(0, k_jacobi(components=components, p=p).k * math.sqrt(m2), 500)
    series = (1 + y) / 2
    for i in range(4):

        def psi(x, i=i):
            return eval_jacobi(i, 1, 1, x)

        steps = mass * (integral(psi, -edge) + integral(psi, edge)) + (1 - 2 * mass) * integral(psi, 0)
        coefficient = steps - integral(lambda x: (1 + x) / 2 * psi(x))
        series += (1 - y**2) * coefficient * psi(y) / integral(lambda x: (1 - x**2) * psi(x) ** 2)
    assert series[-1] == pytest.approx((1 + p) / 2, rel=1e-13, abs=0)
    assert series[:-1].max() < (1 + p) / 2


@pytest.mark.parametrize(
    ("component", "message"),
    [
        ({"distribution": "normal", "u": 1}, r"components\[0\].distribution must be one of rectangular"),
        (part("rectangular", 1, sensitivity=0), "components have no width"),
    ],
)
def test_refusals(component, message):
    with pytest.raises(InvalidInput, match=message):
        k_jacobi(components=[component], p=0.95)
