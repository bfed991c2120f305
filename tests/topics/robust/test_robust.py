import math
from itertools import count

import numpy as np
import pytest

from pytest_metrounc import reference
from pytest_metrounc.generation.expectation import from_reference
from pytest_metrounc.reference import InvalidInput
from pytest_metrounc.topics import TOPICS
from tests.diagnosis.support import trials
from tests.support import bundled
from tests.topics.calibration.support import caught_by_one_case_at_most, not_passed
from tests.topics.robust import independent, limits, oracle

each_operation = pytest.mark.parametrize("operation", [each.name for each in TOPICS["robust"].operations])


def three_figures(before, after, passes):
    return all(f"{a:.3g}" == f"{b:.3g}" for a, b in zip(before, after, strict=True))


def third_figure_of_s(before, after, passes):
    return all(np.round(before, place := 2 - math.floor(math.log10(after[1]))) == np.round(after, place))


def small_change(before, after, passes):
    return abs(after[1] - before[1]) <= 1.2207e-4 * after[1] or passes == 25


def converged(before, after, passes):
    return abs(after[1] - before[1]) + abs(after[0] - before[0]) < 1e-9 * after[1]


each_stop = pytest.mark.parametrize("stop", [three_figures, third_figure_of_s, small_change, converged])


def iterated(state, step, stop):
    for passes in count(1):
        before, state = state, step(*state)
        if stop(before, state, passes):
            return state
    raise AssertionError


def algorithm_a(results, constant, start, stop):
    x = np.asarray(results, dtype=float)

    def step(mean, s):
        clipped = x.clip(mean - 1.5 * s, mean + 1.5 * s)
        return clipped.mean(), constant * clipped.std(ddof=1)

    mean, s = iterated((np.median(x), start * np.median(abs(x - np.median(x))) or x.std(ddof=1)), step, stop)
    return {"s": s, "mean": mean, "u": 1.25 * s / math.sqrt(x.size)}


@each_operation
def test_every_fault_is_caught_by_two_cases(operation):
    assert caught_by_one_case_at_most(operation) == []


@each_stop
@pytest.mark.parametrize(("constant", "start"), [(1.134, 1.483), (1.1333927, 1.4826)])
def test_every_variant_of_algorithm_a_passes(constant, start, stop):
    assert not_passed("algorithm_a", lambda results: algorithm_a(results, constant, start, stop)) == []


@each_stop
@pytest.mark.parametrize("tabled", [True, False])
def test_every_variant_of_algorithm_s_passes(tabled, stop):
    def software(deviations, dof):
        exact = map(float, oracle.factors(dof))
        eta, xi = (limits.ETA[dof - 1], limits.XI[dof - 1]) if tabled and dof <= 10 else exact

        def rms(limit):
            return math.sqrt(np.mean(np.minimum(deviations, limit) ** 2))

        return iterated(
            (0, np.median(deviations) or rms(math.inf)), lambda _, s: (0, xi * rms(eta * s)), stop
        )[1]

    assert not_passed("algorithm_s", software) == []


@pytest.mark.parametrize(("made", "niqr"), [(1.483, 0.7413), (1.4826, 1 / 1.349)])
@pytest.mark.parametrize(
    "method", ["linear", "weibull", "hazen", "averaged_inverted_cdf", "median_unbiased", "halves"]
)
def test_every_constant_and_quartile_passes(method, made, niqr):
    def software(results):
        x, half = np.sort(results), len(results) // 2
        halves = np.median([x[:half], x[-half:]], axis=1)
        low, high = halves if method == "halves" else np.quantile(x, [0.25, 0.75], method=method)
        return {"made": made * np.median(abs(x - np.median(x))), "niqr": niqr * (high - low)}

    assert not_passed("robust_summary", software) == []


@each_operation
def test_generated_ranges_are_those_of_the_oracle(operation):
    def ends(expected):
        return (expected.range.low, expected.range.high) if expected.range else (expected.value,) * 2

    for case in (each.case for each in trials(operation) if not each.case.refuse):
        for name, expected in from_reference(case.operation, case.inputs).items():
            assert ends(expected) == pytest.approx(ends(case.expect[name]), rel=1e-8, abs=0), case.id


@pytest.mark.parametrize("seed", range(20))
def test_the_closed_forms_are_where_the_iterations_end(seed):
    x = np.random.default_rng(seed).standard_t(1 + seed % 3, size=3 + seed**2).round(1 + seed % 2)
    assert vars(reference.algorithm_a(results=x)) == pytest.approx(independent.algorithm_a(x), rel=1e-9)
    pooled = {"deviations": abs(x), "dof": 1 + seed / 2}
    assert vars(reference.algorithm_s(**pooled)) == pytest.approx(independent.algorithm_s(**pooled), rel=1e-9)


@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("robust-summary/refuse/one-result", "results needs at least 2"),
        ("algorithm-a/refuse/no-scatter", "results has no scatter"),
        ("algorithm-a/refuse/does-not-settle", "Algorithm A does not settle"),
        ("algorithm-s/refuse/no-scatter", "deviations shows no scatter"),
        ("algorithm-s/refuse/does-not-settle", "Algorithm S does not settle"),
    ],
)
def test_a_refusal_names_its_cause(case, message):
    found = bundled().cases[f"designed/{case}"]
    with pytest.raises(InvalidInput, match=message):
        found.operation.calculate(found.inputs)


def test_what_is_refused_does_shrink_to_zero():
    inputs = bundled().cases["designed/algorithm-a/refuse/does-not-settle"].inputs
    assert algorithm_a(inputs["results"], 1.134, 1.483, lambda _, __, passes: passes == 80)["s"] < 1e-6
