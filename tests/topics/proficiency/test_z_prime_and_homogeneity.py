import math

import pytest

from pytest_metrounc import reference
from tests.topics.calibration.support import caught_by_one_case_at_most, not_passed
from tests.topics.proficiency import independent

F1 = (2.10, 2.01, 1.94, 1.88, 1.83, 1.79, 1.75, 1.72, 1.69, 1.67, 1.64, 1.62, 1.60, 1.59)
F2 = (1.43, 1.25, 1.11, 1.01, 0.93, 0.86, 0.80, 0.75, 0.71, 0.68, 0.64, 0.62, 0.59, 0.57)
"""ISO 13528, Table B.1, for 7 to 20 duplicates."""


@pytest.mark.parametrize("operation", ["z_prime", "homogeneity"])
def test_every_fault_is_caught_by_two_cases(operation):
    assert caught_by_one_case_at_most(operation) == []


@pytest.mark.parametrize(
    ("x", "assigned", "signal"),
    [(-0.1, 0, "acceptable"), (-0.1, 1e-30, "warning"), (0.15, 1e-30, "warning"), (0.15, 0, "action")],
)
def test_the_signal_turns_exactly_at_two_and_three(x, assigned, signal):
    assert reference.z_prime(x=x, assigned=assigned, sigma=0.04, u_assigned=0.03).signal == signal


@pytest.mark.parametrize("decimals", [1, 2])
def test_a_score_may_be_rounded_before_it_is_classed(decimals):
    def software(**inputs):
        z = independent.z_prime(**inputs)["z"]
        return independent.z_prime(round(z, decimals), 0, 1, 0) | {"z": z}

    assert not_passed("z_prime", software, 40) == []


def test_tabled_factors_pass():
    def software(groups, sigma):
        check, row = independent.homogeneity(groups, sigma), len(groups) - 7
        if len(groups[0]) == 2 and row in range(len(F1)):
            check["wider_limit"] = math.sqrt(F1[row] * (0.3 * sigma) ** 2 + F2[row] * check["s_within"] ** 2)
        return check

    assert not_passed("homogeneity", software, 20) == []


def test_homogeneity_is_an_analysis_of_variance_with_an_inclusive_limit():
    groups = [[0.6, 1.4], [1.1, 1.9], [1.6, 2.4]]
    check, anova = reference.homogeneity(groups=groups, sigma=1), reference.anova(groups=groups)
    assert (check.s_between, check.s_within, check.sufficient) == (0.3, anova.s_r, True)
    assert not reference.homogeneity(groups=groups, sigma=1 - 1e-15).sufficient
