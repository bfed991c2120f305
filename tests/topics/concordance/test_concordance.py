from dataclasses import astuple

import numpy as np
import pytest
from scipy.stats import friedmanchisquare, spearmanr

from pytest_metrounc.reference._concordance import (
    concordance_influence,
    kendall_w,
    spearman,
    untied_influence,
    untied_spearman,
    untied_w,
)
from pytest_metrounc.reference._validate import InvalidInput


@pytest.fixture(params=range(4))
def tied(request):
    return np.random.default_rng(request.param).integers(4, size=(8, 7))


def test_w_is_friedmans_statistic_over_its_maximum(tied):
    assert kendall_w(scores=tied).w == pytest.approx(friedmanchisquare(*tied.T).statistic / 48, rel=1e-12)


def test_spearman_with_ties(tied):
    r = spearmanr(tied[0], tied[1]).statistic
    assert astuple(spearman(first=tied[0], second=tied[1])) == pytest.approx((r, 10 * r), rel=1e-13)


def test_points_are_linear_in_the_change_of_w(tied):
    result = concordance_influence(scores=tied)
    assert list(result.w_without) == [kendall_w(scores=np.delete(tied, i, 0)).w for i in range(8)]
    change, points = np.array(result.w_without) - kendall_w(scores=tied).w, np.array(result.points)
    for side, ends in ((change > 0, [4, 0]), (change < 0, [6, 10])):
        size = abs(change[side])
        assert points[side] == pytest.approx(np.interp(size, [size.min(), size.max()], ends), abs=1e-12)


def test_an_unchanged_w_gives_five_points():
    assert astuple(concordance_influence(scores=[[1, 1, 3], [2, 2, 7], [0, 0, 1]])) == ((5,) * 3, (1,) * 3)


def test_two_different_falls_get_six_points_and_ten():
    # W is 7 / 25. Without each expert in turn it is 3, 3, 3, 4 and 13 sixteenths.
    scores = [[1, 2, 3], [1, 2, 3], [1, 2, 3], [2, 1, 3], [3, 2, 1]]
    assert concordance_influence(scores=scores).points == (10, 10, 10, 6, 0)


def test_without_ties_the_correction_changes_nothing():
    scores = np.random.default_rng(1).normal(size=(5, 6))
    assert untied_w(scores) == kendall_w(scores=scores).w
    assert untied_influence(scores) == concordance_influence(scores=scores)
    assert untied_spearman(*scores[:2]) == spearman(first=scores[0], second=scores[1])


def test_with_ties_the_uncorrected_formulas_differ():
    scores = [[1, 2, 3], [1, 2, 3], [5, 5, 5]]
    assert untied_w(scores) == 4 / 9
    assert untied_influence(scores).w_without == (0.25, 0.25, 1)
    assert astuple(untied_spearman([1, 2, 3], [1, 1, 2])) == (0.875, 8.75)


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (kendall_w, {"scores": [[1, 2]]}, "scores needs at least 2"),
        (kendall_w, {"scores": [[1], [2]]}, r"scores\[0\] needs at least 2"),
        (kendall_w, {"scores": [[1, 2], [1, 2, 3]]}, r"scores\[0\] has 2, scores\[1\] has 3"),
        (kendall_w, {"scores": [[1, 1], [2, 2]]}, "every expert ties all the objects"),
        (concordance_influence, {"scores": [[1, 2], [2, 1]]}, "scores needs at least 3"),
        (concordance_influence, {"scores": [[1, 2], [1, 1], [2, 2]]}, "every expert ties all the objects"),
        (spearman, {"first": [1, 2], "second": [1, 2, 3]}, "first has 2, second has 3"),
        (spearman, {"first": [1, 1], "second": [1, 2]}, "first has only equal scores"),
        (spearman, {"first": [1, 2], "second": [1, 1]}, "second has only equal scores"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
