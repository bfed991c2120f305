"""The drawn cases are unkind, and fair."""

import math
import statistics

import pytest

from pytest_metrounc.cases.drawn import sheet_cases
from pytest_metrounc.procedures.drawing import draw
from pytest_metrounc.procedures.reading import from_definition
from tests.procedures.support import cases, procedure, run, script, thermometer


def outcomes(results):
    return {each.outcome for each in results}


def column(name, drawn=None):
    return [case.inputs[name] for case in drawn or cases(thermometer())]


def test_the_same_seed_gives_the_same_cases():
    again = from_definition("thermometer", thermometer().definition, "")
    assert column("indication") == column("indication", cases(again)) != column("indication", cases(again, 1))
    assert len({repr(case.inputs) for case in cases(again)}) == 200


def test_inputs_keep_to_their_description_and_reach_its_ends():
    assert set(column("resolution")) == {0.01, 0.1}
    assert set(column("medium")) == {"oil", "air"}
    assert (min(column("certificate")), max(column("certificate"))) == (0.01, 0.05)
    assert {len(each) for each in column("indication")} == set(range(3, 11))
    centres = [statistics.fmean(each) for each in column("reference")]
    assert (min(centres), max(centres)) == pytest.approx((-20, 150), abs=0.001)
    assert max(map(statistics.stdev, column("reference"))) == pytest.approx(0.03, abs=0.001)
    for case in cases(thermometer()):
        steps = [each / case.inputs["resolution"] for each in case.inputs["indication"]]
        assert steps == pytest.approx([round(each) for each in steps])


def test_readings_are_equal_unsorted_zero_and_negative():
    readings = column("reference")
    assert any(len(set(each)) == 1 for each in readings)
    assert any(each != sorted(each) != each[::-1] for each in readings)
    assert any(min(each) < 0 < max(each) for each in readings)
    assert any(0 in each for each in column("indication"))


def test_each_line_gets_its_largest_share():
    """With everything else at its least, u² is 0.005²/3 + 0.005² + 0.01²/3 less the line's own part."""
    least = {"display": 0.005**2 / 3, "calibration": 0.005**2, "gradient": 0.01**2 / 3}
    most = {"shown": 0.08**2 / 3, "standard": 0.03**2 / 5, "display": 0.05**2 / 3, "calibration": 0.025**2}
    for name, variance in most.items():
        rest = sum(least.values()) - least.get(name, 0)
        shares = [
            (case.expect[f"error.{name}.contribution"].value / case.expect["error.u"].value) ** 2
            for case in cases(thermometer())
        ]
        assert max(shares) > variance / (variance + rest) - 0.02, name


def test_a_floor_that_needs_eight_small_inputs_is_reached_in_each_band():
    names = "abcdefgh"
    method = procedure(
        "inputs: {level: {range: [0, 1000]}, "
        + ", ".join(f"{name}: {{range: [0.01, 1]}}" for name in names)
        + "}\n"
        "steps:\n  total: {lines: {" + ", ".join(f"{name}: {{u: {name}}}" for name in names) + "}}\n"
        "  stated: max(total.u, lookup(level, [0, 500, 505], [0.031, 0.032, 0.033]))\nreports: [stated]"
    )
    assert {case.expect["stated"].value for case in cases(method)} >= {0.031, 0.032, 0.033}


BANDS = """
    inputs: {load: {range: [0, 1000], step: 0.1}}
    steps: {limit: 'lookup(load, [0, 123.4], [1, 2]) + if(load > 777, 10, 0)'}
    reports: [limit]
"""


@pytest.mark.parametrize(
    ("software", "expected"),
    [
        (lambda load: (2 if load >= 123.4 else 1) + 10 * (load > 777), {"pass"}),
        (lambda load: (2 if load > 123.4 else 1) + 10 * (load > 777), {"pass", "fail"}),
        (lambda load: (2 if load >= 123.3 else 1) + 10 * (load > 777), {"pass", "fail"}),
        (lambda load: (2 if load >= 123.4 else 1) + 10 * (load >= 777), {"pass", "fail"}),
        (lambda load: (2 if load >= 123.4 else 1) + 10 * (load > 777.1), {"pass", "fail"}),
    ],
)
def test_an_input_is_put_on_each_boundary_and_beside_it(software, expected):
    assert outcomes(run(procedure(BANDS), software)) == expected


@pytest.mark.parametrize("factor", [1 - 0.95e-4, 1 + 0.95e-4])
@pytest.mark.parametrize("seed", [0, 1, 2])
def test_software_at_the_edge_of_its_limit_never_fails_through_a_rounding(factor, seed):
    straying = script(
        "1.732", "3**0.5", "uc = math", f"uc = {factor} * math", "uc**4 /", f"(uc / {factor})**4 /"
    )
    assert outcomes(run(thermometer(), straying, seed=seed)) == {"pass"}


@pytest.mark.parametrize(("root", "expected"), [("3**0.5", {"pass"}), ("1.732", {"pass", "fail"})])
def test_strict_asks_for_full_precision_and_no_more(root, expected):
    assert outcomes(run(thermometer(), script("1.732", root), "strict")) | {"pass"} == expected


def test_a_calculated_value_is_never_left_on_a_boundary():
    method = procedure(
        """
        inputs: {x: {count: 4, range: [0, 1], scatter: [0, 0.2], step: 0.1}}
        steps: {shown: 'round(mean(x), 1)', high: mean(x) >= 0.3}
        reports: [shown, high]
        """
    )
    for order in (lambda x: sum(x) / 4, lambda x: sum(each / 4 for each in reversed(x))):
        results = run(method, lambda x, mean=order: {"shown": round(mean(x), 1), "high": mean(x) >= 0.3})
        assert outcomes(results) == {"pass"}


@pytest.mark.parametrize(("error", "expected"), [(0, "pass"), (0.0001, "fail")])
def test_a_large_reported_value_is_judged_by_the_step_of_its_readings(error, expected):
    method = procedure(
        """
        inputs: {x: {count: 3, range: [999, 1001], scatter: [0, 0.01], step: 0.001}}
        steps: {mass: mean(x) + 0.002}
        reports: [mass]
        """
    )
    assert outcomes(run(method, lambda x: sum(x) / 3 + 0.002 + error)) == {expected}


def test_a_frequency_known_to_one_part_in_ten_to_the_twelfth_has_fair_cases():
    method = procedure(
        """
        inputs: {f: {count: 5, range: [9999999, 10000001], scatter: [1e-5, 1e-4], step: 1e-6}}
        steps: {result: {lines: {counter: {readings: f}, clock: {u: 2e-5}}}}
        reports: [result.value, result.u]
        """
    )

    def software(f):
        return {"result": {"value": sum(f) / 5, "u": math.hypot(statistics.stdev(f) / 5**0.5, 2e-5)}}

    assert outcomes(run(method, software)) == {"pass"}
    assert outcomes(run(method, lambda f: software(f)["result"]["value"] + 1e-5)) == {"fail"}


@pytest.mark.parametrize(("factor", "expected"), [(1.483, {"pass"}), (1.4826, {"pass"}), (1.48, {"fail"})])
def test_a_called_operation_keeps_its_legitimate_variants(factor, expected):
    method = procedure(
        """
        inputs: {x: {count: 9, range: [0, 10], scatter: [1, 2]}}
        steps: {b: {lines: {spread: {u: robust_summary(results=x).made}}}}
        reports: [b.u]
        draws: 10
        """
    )

    def software(x):
        return factor * statistics.median(abs(each - statistics.median(x)) for each in x)

    assert outcomes(run(method, software)) == expected


def test_lists_take_the_lengths_that_the_software_allows():
    drawn = draw(thermometer(), 0, {"indication": (5, 5)})
    assert [len(each.calculation.inputs["indication"]) for each in drawn] == [5] * 200


def test_a_sheet_gets_few_cases_that_still_show_every_floor():
    few = sheet_cases(thermometer())
    assert len(few) <= 15
    assert {case.expect["reported"].value for case in few} >= {0.03, 0.05, 0.06}
    assert set(column("medium", few)) == {"oil", "air"}
