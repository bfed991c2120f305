import math

import numpy as np
import pytest

from pytest_metrounc import Unsupported
from pytest_metrounc.errors import UserError
from tests.support import bundled
from tests.topics import everything

READINGS = {"observations": [1, 2, 4]}
U = math.sqrt(7) / 3


def test_an_answer_against_the_reference(metrounc):
    metrounc.check("type_a", {"u": U, "dof": 2}, inputs={"observations": np.array([1.0, 2, 4])})
    with pytest.raises(AssertionError, match=r"(?s)from the reference.*1, 2, 4.*u +0.8819171 +0.72"):
        metrounc.check("type_a", 0.72, inputs=READINGS)


def test_given_expected_values_are_written_as_in_a_case_file(metrounc):
    metrounc.check("type_a", U, inputs=READINGS, expect={"u": {"printed": "0.88"}})
    with pytest.raises(AssertionError, match="given by the test"):
        metrounc.check("type_a", U, inputs=READINGS, expect={"u": 0.88})


def test_infinite_and_absent_inputs(metrounc):
    metrounc.check("effective_dof", 16, inputs={"u": (1, 1), "dof": (4, math.inf), "sensitivities": None})


def test_bundled_cases_by_id(metrounc):
    cases = [case for case in bundled().cases.values() if case.operation.name == "type_a"]
    valid, invalid = (next(case.id for case in cases if case.refuse == refuse) for refuse in (False, True))
    metrounc.check(valid, everything.type_a)
    metrounc.check(invalid, lambda observations: float("refused"))
    for name in (valid, invalid):
        with pytest.raises(AssertionError, match=name):
            metrounc.check(name, dict.fromkeys(("u", "mean", "s"), -1))


def test_a_simulated_expectation_allows_for_its_own_scatter(metrounc):
    inputs = {"model": "2 * x", "inputs": {"x": {"distribution": "normal", "u": 1}}, "p": 0.95}
    metrounc.check("propagate_distributions", {"u": 2, "value": 0, "high": 3.919928}, inputs=inputs)
    with pytest.raises(AssertionError, match="Monte Carlo"):
        metrounc.check("propagate_distributions", {"u": 2.02}, inputs=inputs)


def test_conventions(metrounc):
    inputs = {"x1": 0, "x2": 1, "expanded1": 3, "expanded2": 4}
    metrounc.check("en", 0.2, inputs=inputs, conventions=["unsigned_en"])
    with pytest.raises(AssertionError, match="unsigned_en"):
        metrounc.check("en", 0.2, inputs=inputs)


def unsupported(observations):
    raise Unsupported("not ours")


@pytest.mark.parametrize("answer", [{}, None, {"mean": 7 / 3}, unsupported])
def test_it_fails_when_nothing_was_compared(metrounc, answer):
    with pytest.raises(AssertionError, match="No value was compared"):
        metrounc.check("type_a", answer, inputs=READINGS, expect={"u": U})


@pytest.mark.parametrize(
    ("name", "arguments", "message"),
    [
        ("typea", {"inputs": READINGS}, "Did you mean 'type_a'"),
        (0.5, {}, "comes first"),
        ("type_a", {}, "needs its inputs"),
        ("type_a", {"inputs": [1, 2]}, "inputs must be a mapping"),
        ("type_a", {"inputs": {"observation": [1, 2]}}, "Did you mean 'observations'"),
        ("type_a", {"inputs": {"observations": [1]}}, "no answer for these inputs"),
        ("type_a", {"inputs": READINGS, "expect": {}}, "nothing would be compared"),
        ("type_a", {"inputs": READINGS, "expect": {"means": 1}}, "Did you mean 'mean'"),
    ],
)
def test_misuse_is_explained(metrounc, name, arguments, message):
    with pytest.raises(UserError, match=f"^metrounc.check: .*{message}"):
        metrounc.check(name, U, **arguments)


def test_it_needs_no_option_and_follows_the_profile(lab):
    test = """
        def test_u(metrounc):
            metrounc.check("type_a", 0.88, inputs={"observations": [1, 2, 4]})
    """
    lab.write("test_lab.py", test)
    lab.run("--metrounc-profile=reporting").assert_outcomes(passed=1)
    run = lab.run()
    run.assert_outcomes(failed=1)
    assert "fixture.py" not in run.stdout.str()
