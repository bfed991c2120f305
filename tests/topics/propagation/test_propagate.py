import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.reference._monte_carlo import propagate_distributions
from pytest_metrounc.reference._parser import FUNCTIONS
from pytest_metrounc.reference._propagate import Propagation, propagate
from pytest_metrounc.reference._validate import MAX_ORDER, InvalidInput
from tests.topics.propagation import oracle
from tests.topics.propagation.support import normal, pair

pytestmark = pytest.mark.filterwarnings("error")

ABC = {"a": normal(1, 0.3), "b": normal(2, 0.4), "c": normal(3, 0.5)}


@pytest.mark.parametrize(
    "term", [*(f"{name}(x*y)" for name in FUNCTIONS if name != "atan2"), "atan2(x, -y)", "x**y"]
)
@settings(derandomize=True, database=None, deadline=None, max_examples=10)
@given(x=st.floats(0.1, 0.9), y=st.floats(0.1, 0.9), r=st.floats(-0.9, 0.9))
def test_derivatives_agree_with_the_oracle(term, x, y, r):
    case = {
        "model": f"{term} + x/y",
        "inputs": {"x": normal(x, 0.01), "y": normal(y, 0.02)},
        "correlations": [pair("y", "x", r)],
        "corrections": {"x": [normal(0.01, 0.03, dof=5, sensitivity=-2)]},
    }
    expected = {name: float(value) for name, value in oracle.propagate(**case).items()}
    assert vars(propagate(**case)) == pytest.approx(expected, rel=1e-11)


@pytest.mark.parametrize("scale", [1e-200, 1e200])
def test_squares_may_leave_the_range_of_a_double(scale):
    result = propagate(model="a + b", inputs={"a": normal(0, 3 * scale, dof=81), "b": normal(0, 4 * scale)})
    assert (result.u / scale, result.dof) == pytest.approx((5, 625))


@pytest.mark.parametrize(("r", "dof"), [(0.5, None), (0, 16)])
def test_dof_is_undefined_only_where_finite_dof_is_correlated(r, dof):
    inputs = {"a": normal(1, 1, dof=4), "b": normal(1, 1)}
    assert propagate(model="a + b", inputs=inputs, correlations=[pair("a", "b", r)]).dof == dof


@pytest.mark.parametrize(
    ("model", "x"),
    [("sqrt(x)", 0), ("abs(x)", 0), ("asin(x)", 1), ("x**0.5", 0), ("(-2)**x", 2), ("atan2(x, 0)", 0)],
)
def test_only_an_uncertain_input_needs_a_derivative(model, x):
    assert propagate(model=model, inputs={"x": normal(x, 0)}).u == 0
    with pytest.raises(InvalidInput, match="no derivative"):
        propagate(model=model, inputs={"x": normal(x, 0.1)})


@pytest.mark.parametrize(
    ("model", "u", "value"), [("x**0", 0, 1), ("x**1", 1, 0), ("0**(x + 2)", 0, 0), ("4", 0, 4)]
)
def test_powers_at_zero_and_a_constant(model, u, value):
    assert propagate(model=model, inputs={"x": normal(0, 1)}) == Propagation(u, value, math.inf)


def test_tanh_far_from_zero():
    assert propagate(model="tanh(x)", inputs={"x": normal(30, 1)}).u / math.exp(-60) == pytest.approx(4)
    assert propagate(model="tanh(x)", inputs={"x": normal(1000, 1)}).u == 0


MANY = {f"x{index}": normal(0, 1) for index in range(MAX_ORDER + 1)}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"inputs": [1]}, "inputs must map"),
        ({"inputs": {1: normal(0, 1)}}, "inputs must map"),
        ({"inputs": ABC | {"a": 3}}, "inputs.a must be a mapping"),
        ({"inputs": ABC | {"a": normal(1, 1, sensitivity=2)}}, "inputs.a has a sensitivity"),
        ({"inputs": ABC | {"c": normal(1, -1)}}, "inputs.c.u cannot be negative"),
        ({"model": "a*1e300", "inputs": {"a": normal(1, 1e300)}}, "finite|too large"),
        ({"model": "a", "corrections": {"a": [normal(1e300, 1, sensitivity=1e300)]}}, "finite|too large"),
        ({"correlations": 0.5}, "correlations must be a list"),
        ({"correlations": [("a", "b", 0.5)]}, r"correlations\[0\] must have the keys"),
        ({"correlations": [pair("a", "B", 0.5)]}, "second names 'B', .* Did you mean 'b'"),
        ({"correlations": [pair(["a"], "b", 0.5)]}, "first names"),
        ({"correlations": [pair("a", "a", 0.5)]}, "to itself"),
        ({"correlations": [pair("a", "b", math.nan)]}, "r must be from -1 to 1"),
        ({"correlations": [pair("a", "b", 0.5), pair("b", "a", 0.6)]}, "a second, different r"),
        ({"correlations": [pair("a", "b", 0.9), pair("a", "c", 0.9)]}, "not positive semi-definite"),
        ({"inputs": ABC | MANY, "correlations": [pair("a", name, 0.01) for name in MANY]}, "the limit is"),
        ({"corrections": [normal(0, 1)]}, "corrections must map"),
        ({"corrections": {"z": []}}, "corrections names 'z'"),
        ({"corrections": {"a": normal(0, 1)}}, "corrections.a must be a list"),
        ({"corrections": {"a": [normal(0, -1)]}}, r"corrections.a\[0\].u cannot be negative"),
    ],
)
@pytest.mark.parametrize(("operation", "more"), [(propagate, {}), (propagate_distributions, {"p": 0.95})])
def test_invalid_input_is_refused_by_name(operation, more, change, message):
    with pytest.raises(InvalidInput, match=message):
        operation(**{"model": "a + b", "inputs": ABC} | more | change)
