"""The tool gives the bundled files again, by the oracle, which shares no code with the package."""

import ast
from difflib import unified_diff

import pytest

from pytest_metrounc.topics import BUILT_IN
from tests import topics
from tests.support import bundled
from tools.cases import filled

ORACLE_FILES = [
    topics.FOLDER / "exact.py",
    *sorted([*topics.FOLDER.glob("*/oracle*.py"), *topics.FOLDER.glob("*/limits.py")]),
]
ORACLE = topics.functions("oracle")
CASES = [case for case in bundled().cases.values() if not case.refuse]


def differences(cases):
    """The lines that the tool would write otherwise for these cases."""
    chosen = {case.id for case in cases}
    assert chosen
    for file in bundled().files:
        if chosen.intersection(case.id for case in file.cases):
            text = file.path.read_text(encoding="utf-8")
            again = filled(text, lambda name, _: name in chosen)
            yield from unified_diff(text.splitlines(), again.splitlines(), file.path.name, n=0)


def cases_of(operation):
    return [case for case in CASES if case.operation.name == operation]


@pytest.mark.exhaustive
@pytest.mark.parametrize("operation", BUILT_IN)
def test_every_value_scale_floor_and_range_is_derived_again(operation):
    assert list(differences(cases_of(operation))) == []


def test_a_few_cases_of_each_operation_are_derived_again():
    chosen = []
    for operation in BUILT_IN:
        designed = [case for case in cases_of(operation) if "designed" in case.tags]
        limited = [
            case for case in designed if any(each.floor or each.scale for each in case.expect.values())
        ]
        assert designed, operation
        chosen += designed[:2] + limited[:1]
    assert list(differences(chosen)) == []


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
