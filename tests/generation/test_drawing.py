import math
import os
import subprocess
import sys

import pytest

from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.writing import as_yaml
from pytest_metrounc.files.plain_json import digest
from pytest_metrounc.generation.pending_cases import pending_case, pending_cases
from pytest_metrounc.topics import BUILT_IN
from pytest_metrounc.topics.propagation.closed_forms import propagated
from tests.generation.support import drawn, runner
from tests.support import ROOT, bundled
from tests.topics import everything, trait
from tests.topics.propagation import oracle
from tests.topics.speed import SLOW, operations

every_operation = pytest.mark.parametrize("operation", BUILT_IN)


@operations()
def test_independent_software_passes_cases_and_invariants(operation):
    profile = "standard" if operation == "coverage_factor" else "strict"  # its grid gives fewer digits
    right = runner(profile, **{operation: getattr(everything, operation)})
    results = map(right.result, pending_cases([operation], 6 if operation in SLOW else 20, seed=17025))
    assert {(result.origin, result.outcome) for result in results} == {
        ("generated", "pass"),
        ("invariant", "pass"),
    }


def numbers(value):
    if isinstance(value, list | dict):
        return [n for each in (value.values() if isinstance(value, dict) else value) for n in numbers(each)]
    return [] if isinstance(value, str) else [math.asinh(min(value, 1e300))]


@operations()
def test_looking_up_the_nearest_bundled_answer_fails(operation):
    table = [
        (numbers(case.inputs), {name: each.target for name, each in case.expect.items()})
        for case in bundled().cases.values()
        if case.operation.name == operation and not case.refuse
    ]

    def look_up(**inputs):
        asked = numbers(inputs)

        def distance(row):
            return abs(len(row[0]) - len(asked)), sum(abs(a - b) for a, b in zip(row[0], asked, strict=False))

        return min(table, key=distance)[1]

    cheat = runner(**{operation: look_up})
    results = (cheat.result(pending_case(BUILT_IN[operation], 1, number)) for number in range(1, 21))
    assert any(result.outcome in ("fail", "error") for result in results)


@every_operation
def test_cases_vary_with_their_number_and_seed(operation):
    distinct = {repr(case.inputs) for seed in (1, 2) for case in drawn(operation, 10, seed)}
    assert len(distinct) >= trait("FEW_INPUTS").get(operation, 18)


@pytest.mark.parametrize(
    "operation", [name for name, each in BUILT_IN.items() if len(each.required) < len(each.inputs)]
)
def test_every_optional_input_comes_and_goes(operation):
    cases, contract = drawn(operation, 120 if operation == "type_b" else 20), BUILT_IN[operation]
    needed = set(trait("ALWAYS_DRAWN").get(operation, "").split())
    assert all(set(case.inputs) == set(contract.required) | needed for case in cases[::2])
    assert {name for case in cases for name in case.inputs} == set(contract.input)


@pytest.mark.parametrize(
    ("operation", "output", "values"),
    [
        ("en", "satisfactory", {True, False}),
        ("critical_difference", "satisfactory", {True, False}),
        ("personnel_uncertainty", "negligible", {True, False}),
        ("expert_attestation", "attested", {True, False}),
        ("ordinal_calibrate", "modes_agree", {True, False}),
        ("competence", "statistic", {"en_repeatability", "en_permissible"}),
    ],
)
def test_each_branch_is_drawn(operation, output, values):
    assert {case.expect[output].value for case in drawn(operation, 40) if output in case.expect} == values


def test_no_dof_or_score_is_near_a_boundary():
    assert (
        min(abs(math.remainder(case.expect["dof"].value, 1)) for case in drawn("effective_dof", 200)) > 0.02
    )
    assert min(abs(abs(case.expect["en"].value) - 1) for case in drawn("en_correlated", 200)) > 0.05


def test_a_true_zero_has_a_scale():
    zeros = [case.expect for case in drawn("anova", 60) if case.expect["s_between"].value == 0]
    assert zeros
    assert all(each["s_between"].scale == each["s_r"].value for each in zeros)


@every_operation
def test_a_case_reads_back_from_its_yaml(operation, tmp_path):
    for case in drawn(operation, 2):
        (tmp_path / "case.yaml").write_text(as_yaml(case), encoding="utf-8")
        assert read_case_file(tmp_path / "case.yaml", BUILT_IN).cases[0].as_json() == case.as_json()


def test_closed_forms_agree_with_the_oracle():
    """The oracle integrates a curved model over every input at once, so the lognormal ones have just one."""
    sums = [case.inputs for case in drawn("propagate_distributions", 6) if "(" not in case.inputs["model"]]
    curved = {"model": "exp(a)", "inputs": {"a": {"distribution": "normal", "u": 0.2, "value": 2}}, "p": 0.9}
    assert sums
    for inputs in (*sums, curved, curved | {"interval": "shortest", "model": "2**(a)"}):
        true = oracle.propagate_distributions(**inputs)
        for name, expected in propagated(inputs).items():
            value, standard_error = true[name] if isinstance(true[name], tuple) else (true[name], 0)
            assert abs(expected - float(value)) < 1e-9 * float(true["u"]) + 5 * standard_error


def inputs_digest(operations):
    return digest({name: [case.inputs for case in drawn(name, 2)] for name in operations})


@pytest.mark.exhaustive
def test_another_process_draws_the_same_in_any_order():
    code = f"import {__name__} as t; print(t.inputs_digest(reversed(t.BUILT_IN)))"
    environment = os.environ | {"PYTHONHASHSEED": "4711"}
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, env=environment, timeout=300)
    assert printed.decode().strip() == inputs_digest(BUILT_IN)
