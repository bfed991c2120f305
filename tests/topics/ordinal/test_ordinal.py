from dataclasses import astuple

import numpy as np
import pytest

from pytest_metrounc.reference._ordinal import (
    frobenius,
    ordinal_arithmetize,
    ordinal_calibrate,
    ordinal_compose,
    ordinal_dispersion,
)
from pytest_metrounc.reference._validate import InvalidInput
from tests.topics.ordinal import oracle

IDEAL = [[1, 0], [0, 1]]


def test_a_nearly_ideal_matrix_keeps_its_digits():
    result = frobenius(matrix=[[0.999999999999, 1e-12], [1e-12, 0.999999999999]])
    assert astuple(result) == (1e-24, 2e-12)


def test_rows_or_columns_may_add_up_to_one():
    matrix = np.array([[0.7, 0.3, 0], [0.2, 0.7, 0.1], [0, 0, 1]])
    assert frobenius(matrix=matrix).g == frobenius(matrix=matrix.T).g == 32 / 600


@pytest.mark.parametrize(
    ("probabilities", "d"),
    [([0.5, 0, 0, 0.5], 1), ([0, 1, 0], 0), ([1, 1e-6, 0], 0), ([0.999999, 0], 3.999996e-6)],
)
def test_dispersion_runs_from_one_level_to_polarised(probabilities, d):
    assert ordinal_dispersion(probabilities=probabilities).d == d


def test_the_mode_is_the_lowest_of_equals_and_the_span_counts_gaps():
    result = ordinal_compose(observed=[0, 0.3, 0.9, 0, 0.9, 0], matrix=np.eye(6))
    assert astuple(result) == ((0, 0.3, 0.9, 0, 0.9, 0), 3, 4)


def test_tiny_products_do_not_underflow():
    tiny = [[3e-200, 1e-200], [1e-200, 1e-200]]
    assert astuple(ordinal_calibrate(prior=tiny, likelihood=tiny)) == (
        ((0.9, 0.5), (0.1, 0.5)),
        0.5,
        0.13,
        True,
    )


def test_a_tied_peak_does_not_agree_with_a_single_one():
    assert not ordinal_calibrate(prior=[[0.5, 0], [0.5, 1]], likelihood=IDEAL).modes_agree


@pytest.mark.parametrize("n", [2, 3, 4, 25])
def test_the_smallest_cells_keep_their_digits(n):
    expected = np.array(oracle.ordinal_arithmetize(n)["matrix"], dtype=float)
    np.testing.assert_allclose(ordinal_arithmetize(levels=n).matrix, expected, rtol=1e-12)


def test_the_second_of_four_levels_follows_a_falling_straight_line():
    """Beta(1, 2) has F = 1 − (1 − x)², and the classes end at 1/6, 1/2 and 5/6."""
    assert ordinal_arithmetize(levels=4).matrix[1] == pytest.approx([11 / 36, 16 / 36, 8 / 36, 1 / 36])


@pytest.mark.parametrize(("n", "printed"), [(4, 3), (5, 4), (6, 5), (7, 5)])
def test_the_spans_that_hold_95_percent_are_those_of_the_papers_table_2(n, printed):
    falling = -np.sort(-np.array(ordinal_arithmetize(levels=n).matrix))
    assert 1 + (falling.cumsum(axis=1) < 0.95).sum(axis=1).max() == printed


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (frobenius, {"matrix": [[1]]}, "matrix needs at least 2"),
        (frobenius, {"matrix": [[1, 0], [0, 1.01]]}, r"matrix\[1\]\[1\] must be from 0 to 1"),
        (ordinal_dispersion, {"probabilities": [1]}, "probabilities needs at least 2"),
        (ordinal_dispersion, {"probabilities": [0.5, 0.4999989]}, "add up to 1, not 0.9999989"),
        (ordinal_compose, {"observed": [1, 0, 0], "matrix": IDEAL}, "observed has 3, matrix has 2"),
        (ordinal_compose, {"observed": [0, 0], "matrix": IDEAL}, "give every level zero"),
        (ordinal_calibrate, {"prior": IDEAL, "likelihood": np.eye(3)}, "prior has 2, likelihood has 3"),
        (ordinal_calibrate, {"prior": IDEAL, "likelihood": [[1, 1], [0, 0]]}, "out in column 2"),
        (ordinal_arithmetize, {"levels": 1}, "levels must be a whole number, 2 or more"),
        (ordinal_arithmetize, {"levels": 1001}, "levels must be from 2 to 1000"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
