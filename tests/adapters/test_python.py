import math
import statistics
import sys
from collections import namedtuple
from dataclasses import make_dataclass
from decimal import Decimal
from fractions import Fraction
from types import SimpleNamespace

import numpy as np
import pytest

from pytest_metrounc import Unsupported, adapt
from pytest_metrounc.adapters.interface import Context, Question
from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN


def adapter(**members):
    return PythonAdapter(SimpleNamespace(**members), "lab", BUILT_IN, None)


def ask(function, operation="type_a", **inputs):
    return adapter(**{operation: function}).ask(
        Question("id", BUILT_IN[operation], inputs or {"observations": [1, 3]})
    )


@pytest.mark.parametrize(
    "answer",
    [
        0.5,
        np.float32(0.5),
        np.array(0.5),
        Decimal("0.5"),
        Fraction(1, 2),
        {"u": np.float64(0.5)},
        namedtuple("Answer", "u")(0.5),
        make_dataclass("Answer", ["u"])(0.5),
    ],
    ids=repr,
)
def test_forms_of_an_answer(answer):
    reply = ask(lambda observations: answer)
    assert (reply.status, reply.outputs, type(reply.outputs["u"])) == ("answered", {"u": 0.5}, float)


@pytest.mark.parametrize(
    ("answer", "message"),
    [
        (None, "nothing was returned"),
        ("0.5", "must be a real number"),
        (True, "must be a real number"),
        (0.5j, "must be a real number"),
        ((0.5, 2), "as a mapping"),
        (np.array([0.5]), "must be a real number"),
        ({"maen": 2}, "Did you mean 'mean'?"),
        ({1: 2}, "is not an output"),
        ({"u": 0.5, "trials": 10**6}, "no Monte Carlo form"),
    ],
    ids=str,
)
def test_malformed_answers(answer, message):
    reply = ask(lambda observations: answer)
    assert reply.status == "error"
    assert message in reply.message


def test_a_verdict_must_be_a_boolean():
    inputs = {"competence": 5, "interest": 5, "impartiality": 5, "reliability": 5}
    assert ask(lambda **_: np.True_, "expert_attestation", **inputs).outputs == {"attested": True}
    assert ask(lambda **_: "False", "expert_attestation", **inputs).status == "error"


@pytest.mark.parametrize(
    ("error", "status"),
    [
        (ValueError("no"), "refused"),
        (statistics.StatisticsError("no"), "refused"),
        (Unsupported("no"), "unsupported"),
        (ZeroDivisionError("no"), "error"),
        (SystemExit("no"), "error"),
        (pytest.skip.Exception("no"), "error"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_exceptions(error, status):
    def their_function(observations):
        raise error

    reply = ask(their_function)
    assert (reply.status, reply.message[-2:]) == (status, "no")
    assert status == "unsupported" or "in their_function" in reply.detail
    assert 'python.py", line' not in reply.detail.replace("test_python.py", "")


def test_an_input_is_never_dropped():
    reply = ask(lambda u: math.hypot(*u), "combined_uncertainty", u=[3, 4], sensitivities=[1, 2])
    assert (reply.status, reply.message) == (
        "unsupported",
        "combined_uncertainty does not take sensitivities",
    )
    reply = ask(lambda u, sensitivities: 0, "combined_uncertainty", u=[3, 4])
    assert (reply.status, reply.message) == ("unsupported", "combined_uncertainty requires sensitivities")


def test_each_call_gets_its_own_copy():
    matrix = [[1, 0], [0, 1]]
    ask(lambda matrix: matrix[0].pop(), "frobenius", matrix=matrix)
    assert matrix == [[1, 0], [0, 1]]


def test_an_existing_function_of_one_argument_needs_no_wrapper():
    assert ask(statistics.variance).outputs == {"u": 2}
    assert ask(lambda data, /, scale=3: scale * len(data)).outputs == {"u": 6}


def test_several_arguments_are_never_matched_by_position():
    function = lambda a, b, c: 0  # noqa: E731
    assert ask(function, "z_score", x=1, assigned=2, sigma=3).status == "unsupported"
    assert "z_score(a, b, c) fits no case" in adapter(z_score=function).identity.warnings[0]


def test_adapt_renames_inputs_and_outputs():
    def theirs(values, /, weights=None):
        return SimpleNamespace(total=math.hypot(*np.multiply(values, weights or 1)))

    function = adapt(theirs, inputs={"u": "values", "sensitivities": "weights"}, outputs={"u_c": "total"})
    assert ask(function, "combined_uncertainty", u=[3, 4]).outputs == {"u_c": 5}
    assert ask(function, "combined_uncertainty", u=[3, 2], sensitivities=[1, 2]).outputs == {"u_c": 5}
    assert ask(function, "combined_uncertainty", u=[3], correlation=[[1]]).status == "unsupported"
    with pytest.raises(UserError, match="Did you mean 'values'"):
        adapt(theirs, inputs={"u": "value"})


def test_near_misses_and_bad_conventions():
    assert adapter(typeA=len, helper=len).identity.warnings == (
        "'typeA' is not an operation and is not checked. Did you mean 'type_a'?",
    )
    with pytest.raises(UserError, match="Did you mean 'unsigned_en'"):
        adapter(conventions=["unsigned"])
    with pytest.raises(UserError, match="must be a list"):
        adapter(conventions="unsigned_en")


@pytest.fixture
def opened(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))
    source = "files = ['data.txt']\ndef type_a(observations): return 1\n"
    source += "class Other:\n    def en(self, **_): return 0\n"
    (tmp_path / "their_lab.py").write_text(source, encoding="utf-8")
    (tmp_path / "data.txt").touch()
    yield lambda spec: open_adapter(spec, Context(BUILT_IN, tmp_path), {"reference": object})
    sys.modules.pop("their_lab", None)


@pytest.mark.parametrize(
    ("spec", "offered"),
    [
        ("their_lab.py", "type_a"),
        ("their_lab", "type_a"),
        ("their_lab:Other", "en"),
        ("their_lab.py:Other", "en"),
    ],
)
def test_specs(opened, spec, offered):
    identity = opened(spec).identity
    assert (identity.name, list(identity.operations)) == ("their_lab", [offered])
    assert [path.name for path in identity.files] == ["their_lab.py", "data.txt"][: 1 + (offered == "type_a")]


@pytest.mark.parametrize(
    ("spec", "message"),
    [
        ("", "SPEC is empty"),
        ("referense", "Did you mean 'reference'"),
        ("exe:run", "Did you mean 'exec'"),
        ("missing.py", "no such file"),
        ("their_lab:Oter", "Did you mean 'Other'"),
        ("my-map.yaml", "write workbook:my-map.yaml"),
        ("adapter.R", "exec:Rscript adapter.R"),
    ],
)
def test_bad_specs(opened, spec, message):
    with pytest.raises(UserError, match=message):
        opened(spec)
