"""The oracle's propagation of distributions against closed forms, and each of its routes against another."""

import pytest

from tests.topics.exact import mp, normal_quantile, real, student_quantile
from tests.topics.propagation import oracle_families as families
from tests.topics.propagation.oracle import propagate_distributions
from tests.topics.propagation.oracle_output import Output
from tests.topics.propagation.oracle_simulation import simulated_ends

Z = {"distribution": "normal", "u": 1}
BOX = {"distribution": "rectangular", "half_width": 1}
P = real(0.95)


@pytest.mark.parametrize(
    ("model", "inputs", "interval", "high", "u"),
    [
        (
            "a + b + c + d",
            dict.fromkeys("abcd", BOX),
            "shortest",
            4 - 2 * mp.root(real(0.6), 4),
            2 / mp.sqrt(3),
        ),
        ("a**2", {"a": Z}, "shortest", normal_quantile(P) ** 2, mp.sqrt(2)),
        ("a**2 + b**2", {"a": Z, "b": Z}, "shortest", -2 * mp.log(1 - P), 2),
        ("exp(a)", {"a": Z}, None, mp.exp(normal_quantile(P)), mp.sqrt(mp.e**2 - mp.e)),
        ("a", {"a": Z | {"distribution": "student_t", "dof": 4}}, None, student_quantile(4, P), mp.sqrt(2)),
        ("a", {"a": BOX | {"distribution": "arcsine"}}, None, mp.sinpi(P / 2), mp.sqrt(0.5)),
    ],
)
def test_closed_forms(model, inputs, interval, high, u):
    result = propagate_distributions(model, inputs, 0.95, interval=interval)
    assert abs(result["high"] / high - 1) < 1e-18
    assert abs(result["u"] / u - 1) < 1e-18


def test_quadrature_agrees_with_repeated_differences():
    output = Output("a - b", {"a": BOX | {"distribution": "trapezoidal", "beta": 0.3}, "b": Z}, (), {})
    assert abs(families._of_a_normal_mixture(output)(P) - families._of_a_sum(output)(P)) < 1e-20


def test_the_chi_squared_series_agrees_with_quadrature():
    inputs, r = {"a": Z | {"value": 2}, "b": Z}, real(0.9)
    output = Output("a**2 + b**2", inputs, [{"first": "a", "second": "b", "r": 0.9}], {})
    radius = mp.sqrt(families._of_two_squares(output)(P))

    def slice_at(angle):
        b, half = radius * mp.sin(angle), radius * mp.cos(angle)
        above, below = (mp.ncdf(a, 2 + r * b, mp.sqrt(1 - r**2)) for a in (half, -half))
        return mp.npdf(b) * (above - below) * half

    with mp.workdps(25):
        assert abs(mp.quad(slice_at, mp.linspace(-mp.pi / 2, mp.pi / 2, 9)) - P) < 1e-20


@pytest.mark.parametrize(
    ("model", "quantity", "interval"),
    [
        ("exp(x/8)", Z, "shortest"),
        ("x", Z | {"distribution": "student_t", "dof": 5}, "shortest"),
        ("x", BOX | {"distribution": "curvilinear_trapezoid", "d": 0.5}, "symmetric"),
        ("x", BOX | {"distribution": "arcsine"}, "symmetric"),
    ],
)
def test_simulation_agrees_with_the_exact_ends(model, quantity, interval):
    exact = propagate_distributions(model, {"x": quantity}, 0.9, interval=interval)
    ends = simulated_ends(Output(model, {"x": quantity}, (), {}), 0.9, interval == "shortest")
    for name, (value, error) in zip(("low", "high"), ends, strict=True):
        assert abs(value - exact[name]) < 5 * error < 0.02 * exact["u"]
