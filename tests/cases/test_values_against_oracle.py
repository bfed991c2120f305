"""Every bundled value is derived again by the oracle, which shares no code with the package."""

import ast
import math

import pytest

from pytest_metrounc.cases.case import flattened
from pytest_metrounc.topics import BUILT_IN
from tests import topics
from tests.support import bundled

ORACLE_FILES = [topics.FOLDER / "exact.py", *sorted(topics.FOLDER.glob("*/oracle*.py"))]
ORACLE = topics.functions("oracle")
CASES = [case for case in bundled().cases.values() if not case.refuse]


def mismatches(case):
    derived = ORACLE[case.operation.name](**case.inputs)
    for name, expected in case.expect.items():
        true = derived[name]
        if expected.standard_error:
            true, error = true
            if abs(true - expected.value) > 5 * math.hypot(error, expected.standard_error):
                yield name, expected.value, true
            continue
        for (_, value), (_, truth) in zip(flattened(expected.value), flattened(_lists(true)), strict=True):
            if not _same(value, truth, expected.scale or 0):
                yield name, value, truth


def _lists(value):
    return [_lists(entry) for entry in value] if isinstance(value, list | tuple) else value


def _same(value, truth, scale):
    if isinstance(value, bool | str):
        return value == truth
    return math.isclose(value, float(truth), rel_tol=1e-14, abs_tol=1e-20 * (scale or 1) if value == 0 else 0)


@pytest.mark.parametrize("operation", BUILT_IN)
def test_every_value_is_derived_again(operation):
    cases = [case for case in CASES if case.operation.name == operation]
    assert cases
    assert {case.id: wrong for case in cases if (wrong := list(mismatches(case)))} == {}


def test_a_wrong_value_would_be_noticed():
    case = bundled().cases["eremenko-2022/table-3/manual/specialist-2"]
    moved = type(case)(case.id, case.operation, {"observations": [1, 2]}, case.expect, case.source)
    assert {name for name, _, _ in mismatches(moved)} == set(case.expect)


@pytest.mark.parametrize("path", ORACLE_FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_the_oracle_imports_nothing_from_the_package(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            assert "pytest_metrounc" not in ast.unparse(node)
            assert "tests.support" not in ast.unparse(node)


@pytest.mark.parametrize(("operation", "dof"), [("k_student", "dof"), ("k_empirical", "dof_a")])
def test_values_under_truncated_dof_are_the_oracles(operation, dof):
    cases = [case for case in CASES if case.operation.name == operation]
    fractional = [case for case in cases if 1 < case.inputs[dof] < 1e6 and case.inputs[dof] % 1]
    assert fractional
    for case in fractional:
        (truncated,) = (each for each in case.operation.conventions if each.name == "truncated_dof")
        restated = truncated.restate(case.operation, case.inputs, {"k": case.expect["k"].value})
        true = ORACLE[operation](**{**case.inputs, dof: int(case.inputs[dof])})["k"]
        assert restated.get("k", case.expect["k"].value) == pytest.approx(float(true), rel=1e-12)
