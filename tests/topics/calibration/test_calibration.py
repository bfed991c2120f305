from dataclasses import astuple

import numpy as np
import pytest
from scipy import optimize, stats

from pytest_metrounc import reference
from pytest_metrounc.operations.fault import Given
from pytest_metrounc.reference import InvalidInput
from pytest_metrounc.topics import BUILT_IN, TOPICS
from pytest_metrounc.topics.calibration.variants import COVARIANCES, QUANTIFICATION
from tests.diagnosis.support import FAULTS
from tests.support import bundled
from tests.topics.calibration import independent, oracle
from tests.topics.calibration.support import caught_by_one_case_at_most, not_passed
from tests.topics.lines.independent import line_fit


def inputs_of(case):
    return bundled().cases[case].inputs


@pytest.mark.parametrize("operation", [each.name for each in TOPICS["calibration"].operations])
def test_every_fault_is_caught_by_two_cases(operation):
    assert caught_by_one_case_at_most(operation) == []


@pytest.mark.parametrize("which", [0, 1], ids=["hessian", "propagated"])
def test_the_other_covariances_pass(which):
    def software(**inputs):
        return {name: float(value) for name, value in oracle.other_covariances(**inputs)[which].items()}

    assert not_passed("line_fit_total", software, count=3) == []


def test_the_covariances_are_those_published_for_pearsons_data():
    inputs = inputs_of("pearson-york/line")
    for hessian, propagated in (COVARIANCES.calculate(inputs), oracle.other_covariances(**inputs)):
        assert round(float(hessian["u_intercept"]), 4) == 0.2924
        assert round(float(propagated["u_intercept"]), 5) == 0.29193
        assert round(float(propagated["u_slope"]), 6) == 0.057617


def scaled_by_chi2(x, **others):
    line = independent.line_fit_total(x, **others)
    return line | {
        name: line[name] * np.sqrt(line["chi2"] / (len(x) - 2)) for name in ("u_slope", "u_intercept")
    }


def half_width(x, y, replicates, tail, at):
    line = line_fit(x, y)
    spread = 1 / replicates + 1 / len(x) + (at - np.mean(x)) ** 2 / np.var(x) / len(x)
    return stats.t.isf(tail, len(x) - 2) * line["s_residual"] / abs(line["slope"]) * np.sqrt(spread)


def by_band(x, y, alpha, replicates):
    decision = half_width(x, y, replicates, alpha, 0)
    ratio = optimize.brentq(
        lambda r: r - 1 - half_width(x, y, replicates, alpha, r * decision) / decision, 1, 9
    )
    return {"decision": decision, "detection": ratio * decision}


def by_noncentral_t(x, y, alpha, replicates):
    decision, t = half_width(x, y, replicates, alpha, 0), stats.t.isf(alpha, len(x) - 2)
    delta = optimize.brentq(lambda delta: stats.nct.cdf(t, len(x) - 2, delta) - alpha, t, 2.1 * t)
    return {"decision": decision, "detection": decision * delta / t}


def without_iteration(x, y, alpha, replicates):
    decision = half_width(x, y, replicates, alpha, 0)
    return {"decision": decision, "quantification": 3 * half_width(x, y, replicates, alpha / 2, 3 * decision)}


@pytest.mark.parametrize(
    ("operation", "software", "convention"),
    [
        ("line_fit_total", scaled_by_chi2, "scaled_by_chi2"),
        ("detection_limits", by_band, "detection_by_band"),
        ("detection_limits", by_noncentral_t, "detection_by_noncentral_t"),
    ],
)
def test_another_definition_passes_only_when_it_is_declared(operation, software, convention):
    assert not_passed(operation, software, 3, [convention]) == []
    assert len(not_passed(operation, software, 1)) > 10


def test_a_quantification_limit_without_iteration_passes():
    assert not_passed("detection_limits", without_iteration) == []
    (variant,) = QUANTIFICATION.calculate(inputs_of("din-32645/limits"))
    assert round(variant["quantification"], 4) == 0.2121


def test_averaging_the_replicates_gives_the_figure_that_it_is_known_by():
    given = Given(
        BUILT_IN["inverse_prediction"], {"inputs": inputs_of("designed/inverse-prediction/duplicates")}
    )
    assert FAULTS["inverse_prediction/replicates-averaged"].answer(given)["u"] == pytest.approx(0.0668153)
    assert given.right["u"] == pytest.approx(0.1926543)


def test_exact_x_gives_the_weighted_line():
    inputs = {"x": [1, 2, 4, 7], "y": [1.1, 2.3, 3.6, 7.4], "u_y": [0.1, 0.2, 0.4, 0.3]}
    weighted = reference.line_fit_weighted(**inputs, weights="known")
    assert astuple(reference.line_fit_total(**inputs, u_x=[0] * 4)) == pytest.approx(
        astuple(weighted), rel=1e-15
    )


def test_the_lowest_of_several_minima_is_found():
    several, slopes = 0, np.tan(np.linspace(-1.57, 1.57, 4001))[:, None]
    for seed in range(40):
        chance = np.random.default_rng(seed)
        (x, y), (u_x, u_y) = chance.normal(size=(2, 6)), 10 ** chance.uniform(-1.5, 0.5, size=(2, 6))
        w, heights = 1 / (u_y**2 + (slopes * u_x) ** 2), y - slopes * x
        chi2 = np.sum(w * (heights - np.average(heights, 1, w, keepdims=True)) ** 2, axis=1)
        several += np.sum((chi2[1:-1] < chi2[:-2]) & (chi2[1:-1] < chi2[2:])) > 1
        found = reference.line_fit_total(x=x, y=y, u_x=u_x, u_y=u_y).chi2
        assert 0.99 * chi2.min() < found <= chi2.min()
    assert several > 10


@pytest.mark.parametrize("y", [[3, 3, 3], [1, 2, 4], [0.3, 0.1, -0.3]])
def test_points_on_a_line_give_that_line_in_both_variables(y):
    line = reference.line_fit_total(x=[1, 2, 4], y=y, u_x=[0.1, 0.3, 0.2], u_y=[0.2, 0.1, 0.1])
    assert (line.slope, line.chi2) == pytest.approx((y[1] - y[0], 0), abs=1e-15)


@pytest.mark.parametrize(
    ("x", "scatter"), [([1, 2, 3, 4], 0.02), ([-4, -3, -2, -1], 0.02), ([1, 2, 3, 4], 0.09)]
)
def test_the_quantification_limit_is_three_half_widths(x, scatter):
    y = np.add(x, np.multiply(scatter, [1, -1, -1, 1]))
    limit = reference.detection_limits(x=x, y=y, alpha=0.05, replicates=1).quantification
    assert limit == pytest.approx(3 * half_width(x, y, 1, 0.025, limit), rel=1e-8)
    assert 0.99 * limit < 3 * half_width(x, y, 1, 0.025, 0.99 * limit)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("line-fit-weighted/refuse/two-points-relative", "x needs at least 3"),
        ("line-fit-total/refuse/one-x", "x is 2.0 throughout"),
        ("line-fit-total/refuse/vertical", "does not settle"),
        ("line-fit-total/refuse/no-direction", "does not settle"),
        ("polynomial-fit/refuse/too-few-levels", "x needs 3 different values, but has 2"),
        ("inverse-prediction/refuse/level", "y does not change with x"),
        ("inverse-prediction/refuse/no-scatter", "y has no scatter"),
        ("detection-limits/refuse/confidence-for-alpha", "write 0.05"),
    ],
)
def test_a_refusal_names_its_cause(case, message):
    found = bundled().cases[f"designed/{case}"]
    with pytest.raises(InvalidInput, match=message):
        found.operation.calculate(found.inputs)


def test_a_poor_line_has_a_decision_limit_but_no_quantification_limit():
    inputs = inputs_of("designed/detection-limits/never-quantifiable")
    assert reference.detection_limits(**inputs).quantification is None
    at = np.linspace(0, 100, 1001)
    assert np.all(3 * half_width(inputs["x"], inputs["y"], 1, inputs["alpha"] / 2, at) > at)


@pytest.mark.parametrize(
    ("x", "y", "slope", "intercept"),
    [([3, 6], [1, 2], 1 / 3, 0), ([3, 6, 9], [1, 2, 3], 1 / 3, 0), ([3, 6, 9], [1, 1, 1], 0, 1)],
    ids=["two points", "rising", "level"],
)
def test_points_on_one_line_give_that_line_and_no_chi2(x, y, slope, intercept):
    """A χ² of 1e-113 in place of 0 would fail right software, since it is judged as a part of itself."""
    fit = reference.line_fit_total(x=x, y=y, u_x=[0.1] * len(x), u_y=[0.1, 0.2, 0.1][: len(x)])
    assert (fit.slope, fit.intercept, fit.chi2) == (slope, intercept, 0)


@pytest.mark.parametrize("y", [[0.3, 1.05, 2.1, 2.9, 4.05, 4.9], [0.3, 0.7, 2.3, 2.7, 4.3, 4.8]])
def test_the_quantification_limit_of_standards_below_zero(y):
    """No bundled case has these, and the reference takes another form of the root for them."""
    given = {"x": [-5, -4, -3, -2, -1, 0], "y": y, "alpha": 0.05, "replicates": 1}
    true = float(oracle.detection_limits(**given)["quantification"])
    assert reference.detection_limits(**given).quantification == pytest.approx(true, rel=1e-12)
