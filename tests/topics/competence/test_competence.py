import math
from dataclasses import astuple

import pytest

from pytest_metrounc.reference._competence import (
    competence,
    critical_difference,
    permissible_random_uncertainty,
    personnel_uncertainty,
)
from pytest_metrounc.reference._validate import InvalidInput

LIMITS = {"expanded_max": 1, "u_standard": 0.3}  # They leave 0.4 for random effects.


@pytest.mark.parametrize(("difference", "verdict"), [(0.14, True), (-0.1400000001, False), (None, None)])
def test_the_critical_difference_itself_is_satisfactory(difference, verdict):
    assert astuple(critical_difference(s_r=0.1, n1=3, n2=6, difference=difference)) == (0.14, verdict)


@pytest.mark.parametrize(("u_rest", "verdict"), [(0.3, False), (0.3000000001, True), (None, None)])
def test_exactly_a_third_is_not_negligible(u_rest, verdict):
    assert astuple(personnel_uncertainty(results=[10.28, 10], u_rest=u_rest)) == (0.1, verdict)


def test_the_standard_may_use_up_the_whole_allowance():
    assert permissible_random_uncertainty(expanded_max=0.3, u_standard=0.15).u == 0


def test_one_excessive_scatter_changes_the_statistic():
    at_limit, over, other = [10.0, 10.8], [10.0, 10.8000001], [10.0, 10.6]
    assert competence(observations1=at_limit, observations2=other, **LIMITS).statistic == "en_repeatability"
    assert competence(observations1=over, observations2=other, **LIMITS).statistic == "en_permissible"
    assert competence(observations1=other, observations2=over, **LIMITS).statistic == "en_permissible"


def test_alike_variances_are_scored_against_the_permissible_uncertainty():
    result = competence(observations1=[0, 2], observations2=[2.8, 4.8], **LIMITS)
    assert astuple(result) == (pytest.approx(-2.8 / math.sqrt(2), rel=1e-15), False, "en_permissible", 1)


@pytest.mark.parametrize(("ratio", "alike"), [(799, True), (800, False), (1 / 38.4, True), (1 / 38.6, False)])
def test_the_f_test_is_two_sided_at_five_per_cent(ratio, alike):
    # With 2 and 1 degrees of freedom, P(F > f) = 1 / √(1 + 2f): the limits are 799.5 and 1 / 38.506.
    s = math.sqrt(2 * ratio)
    result = competence(observations1=[-s, 0, s], observations2=[-1, 1], **LIMITS)
    assert astuple(result) == ((0, True, "en_permissible", 0) if alike else (None, False, "none", 0))


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (critical_difference, {"s_r": 1, "n1": 0, "n2": 1}, "n1 must be a whole number, 1 or more"),
        (permissible_random_uncertainty, {"expanded_max": 1, "u_standard": 0.51}, "over half of"),
        (personnel_uncertainty, {"results": [1]}, "results needs at least 2"),
        (competence, {"observations1": [1], "observations2": [1, 2], **LIMITS}, "observations1 needs"),
        (competence, {"observations1": [1, 2], "observations2": [1], **LIMITS}, "observations2 needs"),
        (competence, {"observations1": [1, 1], "observations2": [2, 2], **LIMITS}, "no scatter"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
