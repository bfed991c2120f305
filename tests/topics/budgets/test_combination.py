import math

import numpy as np
import pytest

from pytest_metrounc.reference._combination import combined_uncertainty, effective_dof, expanded_uncertainty
from pytest_metrounc.reference._correlation import checked_correlation
from pytest_metrounc.reference._validate import MAX_ORDER, InvalidInput


@pytest.mark.parametrize("exponent", [-300, -150, 0, 150, 300])
def test_no_power_overflows(exponent):
    u = [float(f"3e{exponent}"), 0, float(f"4e{exponent}")]
    assert combined_uncertainty(u=u).u_c == float(f"5e{exponent}")
    assert effective_dof(u=u, dof=[81, 1, 64]).dof == 125


def test_full_correlation_cancels_exactly():
    ones = np.ones((3, 3))
    assert combined_uncertainty(u=[0.1, 0.2, 0.3], sensitivities=[1, 1, -1], correlation=ones).u_c == 0
    assert combined_uncertainty(u=[0.1, 0.2, 0.3], correlation=ones).u_c == 0.6


def test_a_rounded_singular_matrix_gives_no_negative_variance():
    r = np.where(np.eye(3), 1, -0.5000000000000001)
    assert combined_uncertainty(u=[1, 1, 1], correlation=r).u_c == 0


def test_a_computed_matrix_is_accepted():
    r = np.corrcoef(np.random.default_rng(1).normal(size=(20, 5)))
    assert checked_correlation("r", r, 20).tolist() == r.tolist()


@pytest.mark.parametrize(
    ("matrix", "size", "message"),
    [
        ([[1, 0], [0, 1]], 3, "r must be 3 by 3, a row a quantity, not 2 by 2"),
        ([[1, 0]], 1, "r must be square, not 1 by 2"),
        ([[1, 0], [0]], 2, r"r\[0\] has 2, r\[1\] has 1"),
        ([[1]] * (MAX_ORDER + 1), MAX_ORDER + 1, "at most 1000 rows, but has 1001"),
        ([[1, 0], [0, 0.999999]], 2, r"r\[1\]\[1\] must be 1, not 0.999999"),
        ([[1, -1.000001], [-1.000001, 1]], 2, r"r\[0\]\[1\] must be from -1 to 1"),
        ([[1, 0.5], [0.500001, 1]], 2, r"symmetric, but r\[0\]\[1\] is 0.5 and r\[1\]\[0\] is 0.500001"),
        (np.where(np.eye(3), 1, -0.500001), 3, "not positive semi-definite .* eigenvalue -2e-06"),
    ],
)
def test_an_impossible_matrix_is_refused(matrix, size, message):
    with pytest.raises(InvalidInput, match=message):
        checked_correlation("r", matrix, size)


@pytest.mark.parametrize("n", range(1, 13))
def test_equal_components_give_a_whole_dof_that_truncation_keeps(n):
    assert effective_dof(u=[0.1] * n, dof=[3] * n, sensitivities=[-0.7] * n).dof == 3 * n


@pytest.mark.parametrize(
    ("u", "dof"), [([1, 0], [math.inf, 2]), ([0, 0], [2, 2]), ([1, 1e-150], [math.inf, 2])]
)
def test_dof_is_infinite_where_no_component_limits_it(u, dof):
    assert effective_dof(u=u, dof=dof).dof == math.inf


def test_without_an_estimate_there_is_no_relative_uncertainty():
    result = expanded_uncertainty(u_c=0.1, k=3)
    assert (result.expanded, result.relative) == (0.3, None)


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (combined_uncertainty, {"u": [1, 2], "sensitivities": [1]}, "u has 2, sensitivities has 1"),
        (combined_uncertainty, {"u": [1.7e308] * 2}, "u_c is too large for double precision"),
        (effective_dof, {"u": [1, 2], "dof": [1]}, "u has 2, dof has 1"),
        (expanded_uncertainty, {"u_c": 1, "k": 0}, "k must be greater than zero"),
        (expanded_uncertainty, {"u_c": 1, "k": 2, "value": 0}, "Leave value out"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
