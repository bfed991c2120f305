"""Right software passes every bundled case, and the usual wrong software does not."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from pytest_metrounc import reference
from pytest_metrounc.adapters.interface import Question
from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.checking.judge import check, judge
from pytest_metrounc.checking.messages import describe
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.topics import BUILT_IN
from tests.support import bundled
from tests.topics import everything
from tests.topics.speed import SLOW, operations


def cases_of(operation):
    return [case for case in bundled().cases.values() if case.operation.name == operation]


def not_passed(target, operation, profiles, refusals, step=1):
    adapter = PythonAdapter(target, "lab", {operation: BUILT_IN[operation]}, None)
    assert cases_of(operation)
    for case in cases_of(operation)[::step]:
        if refusals or not case.refuse:
            reply = adapter.ask(Question(case.id, case.operation, case.inputs))
            due = [PROFILES[name] for name in profiles if PROFILES[name].refusals or not case.strict_only]
            for profile in due:
                result = judge(case, reply, profile)
                # A score below 0.005 shows nothing when two decimals are asked for.
                too_small = profile.name == "reporting" and result.comparisons and not result.findings
                if result.not_checked or not (result.outcome == "pass" or too_small):
                    yield describe(result)


@operations()
def test_the_reference_passes_under_every_profile(operation):
    assert list(not_passed(reference, operation, PROFILES, refusals=True)) == []


@operations()
def test_independent_software_passes(operation):
    profiles = ("reporting", "standard") if operation == "coverage_factor" else PROFILES
    assert list(not_passed(everything, operation, profiles, refusals=False)) == []


@pytest.mark.parametrize("target", [reference, everything], ids=["reference", "independent"])
@pytest.mark.parametrize("operation", SLOW)
def test_a_sample_of_a_slow_operation_passes(operation, target):
    assert list(not_passed(target, operation, ["standard"], refusals=False, step=20)) == []


def two_digits(u):
    """The decimal place at which a certificate ends."""
    return 1 - math.floor(math.log10(float(f"{u:.1e}")))


def certificate(observations):
    result = reference.type_a(observations=observations)
    if result.u == 0:
        return result
    place = two_digits(result.u)
    return {
        "u": round(result.u, place),
        "mean": round(result.mean, place),
        "s": round(result.s, two_digits(result.s)),
    }


@pytest.mark.parametrize(
    ("type_a", "profile", "passes"),
    [
        (lambda observations: np.std(observations, ddof=1) / np.sqrt(len(observations)), "standard", True),
        (lambda observations: np.std(observations, ddof=0) / np.sqrt(len(observations)), "standard", False),
        (lambda observations: np.std(observations, ddof=0) / np.sqrt(len(observations)), "reporting", False),
        (certificate, "reporting", True),
        (certificate, "standard", False),
    ],
)
def test_the_profiles_tell_right_from_rounded_from_wrong(type_a, profile, passes):
    adapter = PythonAdapter(SimpleNamespace(type_a=type_a), "lab", BUILT_IN, None)
    outcomes = {
        check(adapter, case, PROFILES[profile]).outcome for case in cases_of("type_a") if not case.refuse
    }
    assert outcomes == {"pass"} if passes else "fail" in outcomes
