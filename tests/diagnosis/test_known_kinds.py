"""No kind of fault that released software has had rests on one case, and the recipes go there too."""

from functools import cache
from itertools import islice

import pytest

from pytest_metrounc import reference
from pytest_metrounc.diagnosis.trial import catching, prepared
from pytest_metrounc.topics import faults_of
from tests.diagnosis.support import FAULTS, STANDARD, run, trials
from tests.generation.support import drawn
from tests.topics.speed import SLOW, whole

BY_DERIVATIVES = "propagate propagate_second_order propagate_multivariate"
MODELS = f"{BY_DERIVATIVES} kragten propagate_distributions"
CORRELATED = "combined_uncertainty propagate propagate_distributions kragten propagate_multivariate"
BUDGETS = "combined_uncertainty effective_dof coverage_factor k_jacobi k_dominant"
READINGS = "type_a type_a_weighted weighted_mean personnel_uncertainty panel_uncertainty"
KINDS = {
    "constant-base": BY_DERIVATIVES,
    "zero-factor": f"{BY_DERIVATIVES} combined_uncertainty effective_dof",
    "log10-slope": BY_DERIVATIVES,
    "log10-natural": MODELS,
    "acos-slope": BY_DERIVATIVES,
    "negative-base": "propagate",
    "base-unsigned": MODELS,
    "abs-detached": MODELS,
    "square-at-zero": "propagate_second_order propagate_distributions",
    "correlations-cancel": CORRELATED,
    "correlations-cancel-in-a-row": CORRELATED,
    "negative-correlations-dropped": f"{CORRELATED} en_correlated",
    "weak-correlations-dropped": f"{CORRELATED} en_correlated",
    "small-terms-dropped": f"{MODELS} {BUDGETS} combined_kurtosis k_empirical en en_repeatability",
    "small-coefficients-dropped": f"{BY_DERIVATIVES} {BUDGETS}",
    "small-weights-dropped": "type_a_weighted weighted_mean pooled_sd panel_uncertainty weighted_rating",
    "small-probabilities-dropped": "frobenius ordinal_dispersion ordinal_compose ordinal_calibrate",
    "no-scatter": READINGS,
    "no-scatter-dropped": "anova pooled_sd",
    "within-by-subtraction": "anova",
    "tiny-scatter": f"{READINGS} anova pooled_sd sample_kurtosis expert_deviation",
    "indifferent-expert-dropped": "kendall_w",
    "indifferent-expert-ranked": "kendall_w concordance_influence",
    "one-digit-carry": "round_result",
}
KNOWN = [f"{operation}/{kind}" for kind, operations in KINDS.items() for operation in operations.split()]
NOT_DRAWN = {
    "panel_uncertainty/tiny-scatter": "Drawn scores are marks out of ten.",
    "expert_deviation/tiny-scatter": "Drawn scores are marks out of ten.",
    "anova/within-by-subtraction": "Double precision costs right software digits there too.",
    **{f"{name}/no-scatter": "A u of zero needs a scale." for name in READINGS.split()},
}


def caught_twice(name, cases):
    return len(list(islice(catching(FAULTS[name], cases, STANDARD), 2))) == 2


@pytest.mark.parametrize("name", [whole(name, name.split("/")[0] in SLOW) for name in KNOWN])
def test_two_bundled_cases_catch_each_known_kind(name):
    assert caught_twice(name, trials(FAULTS[name].operation))


@pytest.mark.parametrize(
    "operation", ["pooled_sd", "k_dominant", "propagate_second_order", "kragten", "propagate_multivariate"]
)
def test_two_bundled_cases_catch_every_fault_of_these_operations(operation):
    wrong = [fault.id for fault in faults_of(operation) if not fault.mistake.accepts_invalid]
    assert [name for name in wrong if not caught_twice(name, trials(operation))] == []


@cache
def generated(operation):
    return prepared(drawn(operation, 200), operation)


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", [n for n in KNOWN if n not in NOT_DRAWN and n.split("/")[0] not in SLOW])
def test_generated_cases_catch_it_too(name):
    assert any(catching(FAULTS[name], generated(FAULTS[name].operation), STANDARD))


@pytest.mark.parametrize(
    "ignored",
    [
        pytest.param(lambda r: abs(sum(r)) < 1e-12, id="the coefficients add up to zero"),
        pytest.param(lambda r: sum(each > 0 for each in r) == sum(each < 0 for each in r), id="the signs do"),
        pytest.param(lambda r: max(map(abs, r)) < 0.001, id="all are under a thousandth"),
    ],
)
def test_other_thresholds_on_correlations_are_caught(ignored):
    def propagate(correlations=None, **rest):
        kept = None if correlations and ignored([each["r"] for each in correlations]) else correlations
        return reference.propagate(correlations=kept, **rest)

    assert "fail" in {result.outcome for result in run("propagate", propagate)}
