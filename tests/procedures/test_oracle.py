"""Every output of a procedure against the oracle, on the cases that the product draws."""

import math
import re
from pathlib import Path

import pytest

import pytest_metrounc
from pytest_metrounc.cases.drawn import case_for, drawn_cases
from pytest_metrounc.cases.reader import read_procedures
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.procedures.drawing import at_random
from tests.procedures import oracle

SHIPPED = sorted((Path(pytest_metrounc.__file__).parent / "procedures" / "shipped").glob("*.yaml"))
LANGUAGE = sorted((Path(__file__).parent / "language").glob("*.yaml"))
PROCEDURES = {name: path for path in SHIPPED + LANGUAGE for name in oracle.read(path)}
SLOW = {"calls", "shaped"}
"""The oracle takes long over a true coverage factor."""


def agrees(found, true, noise):
    if isinstance(true, list):
        return len(found) == len(true) and all(agrees(*pair, noise) for pair in zip(found, true, strict=True))
    if isinstance(true, bool | str):
        return type(found) is type(true) and found == true
    return math.isclose(found, true, rel_tol=1e-9, abs_tol=noise)


def rounded(step):
    return isinstance(step, str) and step.startswith("round")


def disagreements(name, cases_of):
    path = PROCEDURES[name]
    procedure = next(each for each in read_procedures(path) if each.name == name)
    stated = oracle.read(path)[name]
    cases = cases_of(procedure)
    assert cases
    for case in cases:
        found, true = procedure.calculate(case.inputs), oracle.calculate(stated, case.inputs)
        assert set(found) == set(true)
        expected = {output: each.value for output, each in case.expect.items()}
        for output, value in [*found.items(), *expected.items()]:
            # A difference of two doubles may cancel; an uncertainty or a sensitivity may not.
            noise = 0 if re.search(r"\.(?!value)", output) else 1e-13
            if not agrees(value, true[output], noise):
                yield output, value, true[output], case.inputs


@pytest.mark.parametrize("name", sorted(PROCEDURES.keys() - SLOW))
def test_a_few_cases_agree_with_the_oracle(name):
    def few(procedure):
        drawn = at_random(procedure, 0, 5)
        return [case_for(procedure, name, each.calculation.inputs) for each in drawn]

    assert list(disagreements(name, few)) == []


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", PROCEDURES)
def test_many_cases_agree_with_the_oracle(name):
    every = 25 if name in SLOW else 7
    assert list(disagreements(name, lambda procedure: drawn_cases(procedure, Seeds(0))[1::every])) == []


def test_the_further_procedures_use_every_function():
    text = "".join(path.read_text(encoding="utf-8") for path in LANGUAGE)
    assert oracle.FUNCTIONS.keys() - set(re.findall(r"(\w+)\(", text)) == set()


def test_the_oracle_gives_the_figures_of_ea_4_02_s10():
    inputs = {"interval": 50, "block": 150000, "indication": 150100}
    inputs |= {"tolerance": 0.8, "gradient": 2, "mechanical": 50}
    true = oracle.calculate(oracle.read(PROCEDURES["calliper"])["calliper"], inputs)
    assert (round(true["error.u"]), round(100 * true["error.k"])) == (32, 183)
    assert (true["printed_error"], true["printed_u"]) == ("0.10", "0.06")
