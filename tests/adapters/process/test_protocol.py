import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.adapters.interface import Identity, Reply
from pytest_metrounc.adapters.process.lines import BadLine, parsed, written
from pytest_metrounc.adapters.process.protocol import message_of, read_description, read_reply
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.support import ROOT

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=200)
FROZEN = ROOT / "tests/frozen/protocol"
WORDS = ["id", "outputs", "refused", "error", "detail", "u", "trials", "type_a", "Infinity", "\ud800", "\0"]
TEXTS = st.sampled_from(WORDS) | st.text(max_size=3)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.just(10**350) | st.floats() | TEXTS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(TEXTS, inner, max_size=3),
    max_leaves=6,
)


def reply(line, operation="type_a"):
    return read_reply(parsed(line), 1, BUILT_IN[operation])


def check_result_or_our_error(line, operation="type_a"):
    try:
        result = reply(line, operation)
    except BadLine as error:
        text = str(error)
    else:
        text = result.message + result.detail
        assert json.loads(line)["id"] == 1
        assert (result.status == "refused") == ("refused" in json.loads(line))
    assert len(text.encode("utf-8")) < 1000


@SEEDED
@given(st.sampled_from(WORDS[:5]), VALUES, st.sampled_from(["type_a", "propagate", "ordinal_calibrate"]))
def test_any_json_gives_a_reply_or_our_error(key, value, operation):
    check_result_or_our_error(json.dumps({"id": 1, key: value}).encode(), operation)


@SEEDED
@given(st.integers(0, 50), st.integers(0, 4), st.binary(max_size=4) | st.sampled_from([b'"', b"{", b"e999"]))
def test_any_damaged_line_gives_a_reply_or_our_error(place, cut, added):
    line = b'{"id": 1, "outputs": {"u": 0.5, "mean": "NaN"}}'
    check_result_or_our_error(line[:place] + added + line[place + cut :])


@SEEDED
@given(
    st.sampled_from(["protocol", "name", "version", "operations", "conventions", "files", "notes"]), VALUES
)
def test_any_description_gives_an_identity_or_our_error(key, value):
    try:
        text = read_description(
            {"protocol": 1, "name": "a", "operations": {}, key: value}, BUILT_IN, ROOT
        ).name
    except UserError as error:
        text = str(error)
    assert text.encode("utf-8")


@SEEDED
@given(st.floats())
def test_every_double_survives(number):
    assert repr(reply(written(message_of(Reply("answered", {"u": number}), 1))).outputs["u"]) == repr(number)


@pytest.mark.parametrize(
    ("line", "message"),
    [
        (b'{"id": 1, "outputs": {"u": 1, "u": 2}}', "'u' stands twice"),
        (b'{"id": 2, "id": 1, "outputs": 1}', "'id' stands twice"),
        (b'{"id": true, "outputs": 1}', "id true"),
        (b'{"id": "1", "outputs": 1}', 'id "1"'),
        (b'{"id": 1}', "exactly one"),
        (b'{"id": 1, "outputs": 1, "error": null}', "outputs and error"),
        (b'{"id": 1, "output": 1}', "Did you mean 'outputs'"),
        (b'{"id": 1, "refused": false}', "not text"),
        (b'{"id": 1, "outputs": 0,5}', "not JSON .see character 24"),
        (b'{"id": 1, "outputs": 1}{"id": 1, "outputs": 2}', "not JSON"),
        (b'{"id": 1, "outputs": ' + b"9" * 5000 + b"}", "more than 400 digits"),
        (b'{"id": 1, "outputs": ' + b"[" * 32 + b"]" * 32 + b"}", "more than 32 deep"),
        (b'{"id": 1, "outputs": [' + b"1," * 3_000_000 + b"1]}", "more than 3,000,000 values"),
        (b'{"id": 1, "outputs": [' + b"{}," * 500_000 + b"1]}", "500,000 lists, objects and keys"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_line_that_is_no_reply(line, message):
    with pytest.raises(BadLine, match=message):
        reply(line)


@pytest.mark.parametrize("outputs", [b"null", b'"0.5"', b'{"uu": 1}', b'{"u": [1]}', b'{"u": true}'])
def test_malformed_outputs_are_an_error(outputs):
    assert reply(b'{"id": 1, "outputs": %s}' % outputs).status == "error"


def test_the_frozen_replies_open_whole():
    requests, replies = (
        [parsed(line) for line in (FROZEN / name).read_bytes().splitlines()]
        for name in ("1-requests.jsonl", "1-replies.jsonl")
    )
    assert read_description(replies[0], BUILT_IN, FROZEN) == Identity(
        "labcalc",
        "2.3",
        {"type_a": ("observations",), "k_student": ("dof", "p"), "type_b_dof": ("relative_uncertainty",)}
        | {"coverage_factor": ("components", "p")},
        ("truncated_dof",),
        (FROZEN / "1-requests.jsonl",),
        ("Вимірювання",),
        ("An old library is in use.",),
    )
    assert [
        read_reply(answer, request["id"], BUILT_IN[request["operation"]])
        for request, answer in zip(requests[1:], replies[1:], strict=True)
    ] == [
        Reply("answered", {"u": 0.8819171036881969, "dof": 2}),
        Reply("answered", {"k": 1.959963984540054}),
        Reply("answered", {"dof": math.inf}),
        Reply("answered", {"k": 1.6451}, trials=1_000_000),
        Reply("refused", message="needs two readings"),
        Reply("unsupported", message="whole degrees of freedom only"),
        Reply("error", message="no convergence", detail="quantile.c, line 7"),
    ]
