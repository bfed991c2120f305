import math

import numpy as np
import pytest
from scipy import optimize

from pytest_metrounc.reference import InvalidInput, anova, cochran, grubbs, mandel, precision
from tests.topics.precision import independent
from tests.topics.support import (
    caught_by_fewer_than_two_cases,
    not_passed,
    passes_only_if_declared,
)

GROUPS = [[10.1, 10.4], [10.9, 10.7], [9.2, 9.9], [10.3, 10.6]]


def test_every_fault_is_caught_twice():
    assert caught_by_fewer_than_two_cases("precision") == []


def test_the_components_are_those_of_the_analysis_of_variance():
    groups = [*GROUPS, [11], [9.7, 9.8, 10.2]]
    found, table = precision(groups=groups), anova(groups=groups)
    assert (found.s_r, found.s_between) == (table.s_r, table.s_between)


def test_the_extremes_of_h_and_k_are_the_statistics_of_grubbs_and_cochran():
    found = mandel(groups=GROUPS)
    assert max(map(abs, found.h)) == pytest.approx(grubbs(values=np.mean(GROUPS, axis=1), alpha=0.05).g)
    assert max(found.k) ** 2 / 4 == pytest.approx(cochran(groups=GROUPS, alpha=0.05).c)


@pytest.mark.parametrize("operation", ["grubbs", "cochran"])
@pytest.mark.parametrize("digits", [".3f", ".4f", ".3g"])
def test_critical_values_from_a_table_pass(operation, digits):
    def software(alpha, **inputs):
        found = getattr(independent, operation)(alpha=alpha, **inputs)
        return found | (
            {"critical": float(format(found["critical"], digits))} if alpha in (0.01, 0.05) else {}
        )

    assert not_passed(operation, software) == []


def test_of_two_commonest_sizes_the_smaller_counts():
    """Two variances of one degree of freedom have shares with an arcsine distribution."""
    found = cochran(groups=[[1, 2, 4], [1, 2]], alpha=0.05)
    assert found.critical == pytest.approx(math.cos(math.pi / 2 * 0.025) ** 2, rel=1e-12)


def restricted_maximum_likelihood(groups):
    """From the covariance matrix of all the results."""
    usual = independent.precision(groups)
    if usual["s_r"] < 1e-9 * usual["s_reproducibility"]:
        return usual
    y, laboratory = (
        np.concatenate(groups) - usual["mean"],
        np.repeat(range(len(groups)), list(map(len, groups))),
    )
    same = np.equal.outer(laboratory, laboratory)

    def fit(root_ratio):
        inverse = np.linalg.inv(np.eye(len(y)) + root_ratio**2 * same)
        mean = (inverse @ y).sum() / inverse.sum()
        within = (y - mean) @ inverse @ (y - mean) / (len(y) - 1)
        deviance = (len(y) - 1) * np.log(within) - np.linalg.slogdet(inverse)[1] + np.log(inverse.sum())
        return deviance, mean, math.sqrt(within)

    best = optimize.minimize_scalar(lambda x: fit(x)[0], bounds=(0, 30), options={"xatol": 1e-8}).x
    _, mean, s_r = fit(best)
    deviations = {"s_reproducibility": s_r * math.hypot(1, best), "s_r": s_r, "s_between": s_r * best}
    return deviations | {"mean": usual["mean"] + mean}


def test_restricted_maximum_likelihood_passes_if_declared():
    passes_only_if_declared("precision", restricted_maximum_likelihood, "reml")


@pytest.mark.parametrize(
    ("function", "inputs", "message"),
    [
        (precision, {"groups": [[1], [2]]}, "one result from each laboratory"),
        (mandel, {"groups": [[0.1, 0.5], [0.2, 0.4], [0.3, 0.3]]}, "no scatter between its means"),
        (mandel, {"groups": [[1, 1], [2, 2], [3, 3]]}, "no scatter within any group"),
        (cochran, {"groups": [[1, 2], [3]], "alpha": 0.05}, r"groups\[1\] needs at least 2"),
        (grubbs, {"values": [0.1, 0.1, 0.1], "alpha": 0.05}, "no scatter"),
        (grubbs, {"values": [1, 2, 4], "alpha": 0.95}, "write 0.05"),
    ],
)
def test_refusals(function, inputs, message):
    with pytest.raises(InvalidInput, match=message):
        function(**inputs)
