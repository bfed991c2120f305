"""Independently written scripts for the shipped procedures: the right ones pass, and faults are found."""

from collections import Counter

import pytest

from benchmarks.procedure_faults import (
    ROOTS,
    SHIPPED,
    caught,
    default_cases,
    false_alarms,
    matters,
    naming,
    results,
    stated,
)
from tests.procedures.faults import FAULTS, NAMES, Fault, script
from tests.topics.speed import whole

IN_ONE_LINE = [fault for fault in FAULTS if fault.line]
LEFT_OUT = Fault("titration", "concentration.mass", "+ r_mass**2", "+ 0")


def test_each_shipped_procedure_has_a_script():
    assert set(NAMES) == {path.stem for path in SHIPPED.glob("*.yaml")}


def test_each_fault_fits_its_script_and_its_label():
    assert len(set(FAULTS)) == len(FAULTS) >= 200
    for fault in FAULTS:
        assert callable(script(fault.script, fault))
    for fault in IN_ONE_LINE:
        budget, line = fault.line.split(".")
        assert line in stated(fault.script)["steps"][budget]["lines"]


@pytest.mark.parametrize("name", [whole(name, slow=name not in NAMES[:2]) for name in NAMES])
def test_a_right_script_passes(name):
    for root3 in ROOTS.values():
        outcomes = {each.outcome for each in results(name, script(name, root3=root3), default_cases(name))}
        assert outcomes == {"pass"}


@pytest.mark.parametrize("fault", FAULTS[::16], ids=str)
def test_a_fault_is_caught(fault):
    assert caught(fault, "totals")


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.exhaustive
def test_a_wrong_line_is_named(name):
    fault = next(each for each in IN_ONE_LINE if each.script == name)
    assert naming(fault, "totals")[0] == "named"


def test_a_fault_matters_but_a_short_constant_does_not():
    assert matters(LEFT_OUT)
    assert not matters(LEFT_OUT._replace(right="/ 1.96", wrong="/ 1.9600001"))


def test_the_naming_of_another_line_is_noticed():
    assert naming(LEFT_OUT._replace(line="concentration.pure"), "totals")[0] == "another line"


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", NAMES)
def test_other_seeds_raise_no_false_alarm(name):
    assert list(false_alarms(name, [1])) == []


@pytest.mark.exhaustive
def test_nearly_every_fault_that_matters_is_caught():
    missed = [fault for fault in FAULTS if not caught(fault, "totals") and matters(fault)]
    assert len(missed) <= 0.02 * len(FAULTS), missed


@pytest.mark.exhaustive
def test_most_wrong_lines_are_named_and_never_another():
    verdicts = Counter(naming(fault, "totals")[0] for fault in IN_ONE_LINE[::4])
    assert verdicts["another line"] == 0
    assert verdicts["named"] >= 0.9 * verdicts.total()
