"""Operations that a hook adds."""

from dataclasses import replace

import pytest

from pytest_metrounc import Input, Operation, Output
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case, Expected, Source
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.errors import UserError
from pytest_metrounc.operations.validation import validate_operation
from pytest_metrounc.topics import BUILT_IN

U, X = Output("u", "uncertainty"), Input("x", "numbers")
VALUES = Output("values", "estimate", rank=1, against="u")
OURS = Operation("ours", "Corrected readings.", (X,), (VALUES, U))


def test_well_formed_operations_are_taken():
    for operation in (OURS, *BUILT_IN.values()):
        assert validate_operation(operation) is operation


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"name": "our own"}, "must suit a function"),
        ({"title": None}, "title must be text"),
        ({"inputs": X}, "needs a comma"),
        ({"inputs": (X, X)}, "2 of its inputs are named 'x'"),
        ({"inputs": (Input("x", "numbres"),)}, "Did you mean 'numbers'"),
        ({"inputs": (Input("x", "text", choices="ab"),)}, "tuple of texts"),
        ({"outputs": ()}, "with an output"),
        ({"outputs": (Output("u", "uncertainity"),)}, "Did you mean 'uncertainty'"),
        ({"outputs": (replace(U, rank=3),)}, "the rank of u"),
        ({"outputs": (Output("trials", "count"),)}, "Rename"),
        ({"outputs": (VALUES,)}, "which is not an output"),
        ({"outputs": (VALUES, Output("u", "estimate"))}, "whose kind is estimate"),
        ({"outputs": (replace(VALUES, kind="score"), U)}, "only an estimate"),
        (
            {"outputs": (replace(VALUES, rank=0), replace(U, rank=1))},
            "is a single value where that is a list",
        ),
        ({"standard_errors": {}}, "must be a function"),
    ],
)
def test_a_slip_is_named(changes, words):
    with pytest.raises(UserError, match=words):
        validate_operation(replace(OURS, **changes))


@pytest.mark.parametrize(
    ("rank", "u", "error", "outcome"),
    [(0, 0.01, 500, "fail"), (0, 0.01, 5e-7, "pass"), (1, [0.01], 500, "error")],
)
def test_every_entry_of_a_list_is_judged_against_an_uncertainty(rank, u, error, outcome):
    operation = replace(OURS, outputs=(VALUES, replace(U, rank=rank)))
    case = Case("a", operation, {}, {"values": Expected([1e7, 2e7]), "u": Expected(u)}, Source("", ""))
    reply = Reply("answered", {"values": [1e7, 2e7 + error], "u": u})
    assert judge(case, reply, PROFILES["standard"]).outcome == outcome
