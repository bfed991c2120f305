import math
from dataclasses import astuple

import pytest
from scipy import stats

from pytest_metrounc.reference._panels import (
    conformism,
    expert_attestation,
    expert_deviation,
    expert_quality,
    panel_error,
    panel_size,
    panel_uncertainty,
)
from pytest_metrounc.reference._validate import InvalidInput
from tests.checking.test_judge import case, judged

LIMITS = {"competence": 3, "interest": 5, "impartiality": 5, "reliability": 5}


@pytest.mark.parametrize("index", LIMITS)
def test_each_limit_counts(index):
    assert expert_attestation(**LIMITS).attested
    assert not expert_attestation(**LIMITS | {index: LIMITS[index] - 1e-9}).attested


def test_experts_who_agree_do_not_deviate():
    assert expert_deviation(scores=[[0.1, 0.7]] * 3).deviations == (0, 0, 0)


def test_the_ends_of_each_range_are_accepted():
    assert expert_quality(indices=[0, 10]).q == 5
    assert conformism(errors_alone=0, errors_in_group=0).level == 0


@pytest.mark.parametrize("p", [0.1, 0.95, 0.999999])
@pytest.mark.parametrize("m", [2, 3, 40, 10**4, 10**12])
def test_the_size_undoes_the_error(m, p):
    error = panel_error(experts=m, p=p).error
    assert panel_size(error=error, p=p).experts == m
    assert panel_size(error=math.nextafter(error, 0), p=p).experts == m + 1


@pytest.mark.parametrize(("error", "experts"), [(1e150, 2), (1e-9, 4e18), (1e-150, 4e300)])
def test_the_size_for_extreme_errors(error, experts):
    assert panel_size(error=error, p=math.erf(math.sqrt(2))).experts == pytest.approx(experts, rel=1e-14)


def test_a_weighted_panel():
    # With two experts t is tan(πp / 2), and u is the gap times √(w₁·w₂) / (w₁ + w₂).
    result = panel_uncertainty(scores=[[0, 10], [7.5, 0]], weights=[4, 1], p=2 / 3)
    assert astuple(result) == (pytest.approx(5 * math.sqrt(3), rel=1e-14), 5, 5, (1.5, 8), (3, 4))


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (expert_deviation, {"scores": [[1, 2]]}, "scores needs at least 2"),
        (conformism, {"errors_alone": 1.5, "errors_in_group": 0}, "errors_alone must be a whole number"),
        (expert_quality, {"indices": [5, 10.1]}, r"indices\[1\] must be from 0 to 10"),
        (expert_attestation, LIMITS | {"interest": 10.1}, "interest must be from 0 to 10"),
        (panel_error, {"experts": 1, "p": 0.95}, "experts must be a whole number, 2 or more"),
        (panel_size, {"error": 0, "p": 0.95}, "error must be greater than zero"),
        (panel_size, {"error": 1e-200, "p": 0.95}, "error is too small at 1e-200"),
        (panel_uncertainty, {"scores": [[1], [2]], "p": 0.9, "weights": [1]}, "scores has 2, weights has 1"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)


@pytest.mark.parametrize(("dof", "more"), [(28561 / 337, []), (84, ["truncated_dof"])])
def test_effective_dof_are_accepted_by_name(dof, more):
    """The objects have u = 3 and 4 with one degree of freedom each, so ν = 13⁴ / (3⁴ + 4⁴)."""
    inputs = {"scores": [[1, 2], [7, 10]], "p": 0.95, "u_b": 12}
    the_case = case("panel_uncertainty", inputs, expanded=13 * float(stats.t.ppf(0.975, 1)))
    answer, names = 13 * stats.t.ppf(0.975, dof), ["effective_dof_for_panel", *more]
    assert judged(the_case, answer, conventions=names).outcome == "pass"
    assert judged(the_case, answer, conventions=names[:-1]).outcome == "fail"
