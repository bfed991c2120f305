"""What every bundled case must have."""

from collections import Counter

import jsonschema
import pytest
import yaml

from pytest_metrounc.cases.case import flattened
from pytest_metrounc.cases.schema import case_schema
from pytest_metrounc.topics import BUILT_IN
from tests.support import ROOT, bundled

CASES = list(bundled().cases.values())
SCHEMA = jsonschema.Draft202012Validator(case_schema(BUILT_IN))


def test_every_expected_output_has_a_true_value_and_no_tolerance_of_its_own():
    assert [
        c.id for c in CASES if any(each.value is None or each.tolerance for each in c.expect.values())
    ] == []


def test_every_true_zero_states_its_scale():
    assert [
        (case.id, name)
        for case in CASES
        for name, expected in case.expect.items()
        if case.operation.output[name].kind == "uncertainty"
        and expected.scale is None
        and any(value == 0 for _, value in flattened(expected.value))
    ] == []


@pytest.mark.parametrize("operation", BUILT_IN.values(), ids=BUILT_IN)
def test_every_operation_is_exercised_whole(operation):
    cases = [case for case in CASES if case.operation is operation]
    designed = Counter(case.refuse for case in cases if "designed" in case.tags)
    assert designed[False] >= 8
    assert designed[True] >= 1
    assert {name for case in cases for name in case.expect} == set(operation.output)
    assert {name for case in cases if not case.refuse for name in case.inputs} == set(operation.input)


def test_the_schema_is_one():
    SCHEMA.check_schema(SCHEMA.schema)


def test_the_schema_accepts_the_bundled_files_and_the_frozen_sample():
    paths = [file.path for file in bundled().files[::4]] + [
        ROOT / "tests/frozen/cases/format-1.metrounc.yaml"
    ]
    for path in paths:
        assert [error.message for error in SCHEMA.iter_errors(yaml.safe_load(path.read_bytes()))] == [], path


@pytest.mark.parametrize(
    "change",
    [
        {"inputs": {"observation": [1]}},
        {"inputs": {}},
        {"expect": {"sem": 1}},
        {"expect": {"u": "one"}},
        {"x": 1},
    ],
)
def test_the_schema_refuses_what_the_reader_does(change):
    case = {"id": "a", "operation": "type_a", "inputs": {"observations": [1, 2]}, "expect": {"u": 0.5}}
    assert SCHEMA.is_valid({"format": 1, "cases": [case]})
    assert not SCHEMA.is_valid({"format": 1, "cases": [case | change]})


def test_what_rests_on_an_interpretation_is_tagged():
    interpreted = [case for case in CASES if not case.refuse and case.operation.interpreted(case.inputs)]
    assert interpreted
    assert [case.id for case in interpreted if "interpretation" not in case.tags] == []
