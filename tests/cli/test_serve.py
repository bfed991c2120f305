import json
import os
import subprocess
from dataclasses import replace

import pytest

from pytest_metrounc import reference
from pytest_metrounc.adapters.interface import Question
from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.adapters.process.support import SERVE, ask, served, started
from tests.support import ROOT, bundled

NOISY = """
    import atexit, ctypes, os, subprocess, sys

    name = "Вимірювання"
    c = ctypes.cdll.ucrtbase if os.name == "nt" else ctypes.CDLL(None)

    def noise():
        print("Python ε"), print("saved", file=sys.__stdout__, flush=True), os.write(1, b"raw\\n")
        c.puts(b"flushed C"), c.fflush(None), c.puts(b"buffered C")
        subprocess.run([sys.executable, "-S", "-c", "import sys; print('child', sys.stdin.read())"])
        return len(sys.stdin.read()) + len(os.read(0, 99))

    noise()
    atexit.register(noise)

    def z_score(x):
        return x + noise()
"""
FRAGILE = """
    import os

    def z_score(x):
        if x < 0:
            os._exit(9)
        return 1 / x

    def propagate(model, correlations):
        raise ValueError(repr((model, correlations)))
"""


def talk(spec, lines, folder, **environment):
    run = subprocess.run(
        [*SERVE, spec],
        input=lines,
        cwd=folder,
        env=os.environ | environment,
        capture_output=True,
        timeout=120,
    )
    assert run.returncode == 0, run.stderr
    return [json.loads(line) for line in run.stdout.splitlines()], run.stderr


@pytest.mark.exhaustive
def test_the_whole_suite_gets_the_same_replies_as_in_process(tmp_path):
    direct = PythonAdapter(reference, "reference", BUILT_IN, None)
    with started(served("reference"), tmp_path) as process:
        assert replace(process.identity, files=()) == direct.identity
        for case in bundled().cases.values():
            question = Question(case.id, case.operation, case.inputs)
            assert repr(process.ask(question)) == repr(direct.ask(question)), case.id


def test_a_tool_neither_writes_to_the_stream_nor_reads_it_in_any_locale(lab):
    lab.write("lab.py", NOISY)
    request = '{"id": "é", "operation": "z_score", "inputs": {"x": 5}}\r\n'.encode()
    lines = b'\xef\xbb\xbf{"protocol": 1}\n' + request + b"\n" * 100_000 + request
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "PYTHONIOENCODING": "ascii"}
    (description, *replies), errors = talk("lab.py", lines, lab.path, **ascii_only)
    assert description["name"] == "Вимірювання"
    assert replies == [{"id": "é", "outputs": {"z": 5}}] * 2
    for noise in (b"Python", b"saved", b"raw", b"flushed C", b"buffered C", b"child"):
        assert errors.count(noise) == 4


def test_each_bad_request_gets_a_reply(lab):
    lab.write("lab.py", FRAGILE)
    requests = {
        b"hello": "not JSON",
        b"\xff": "not UTF-8",
        b"[" * 100_000: "deep",
        b"1" * (2**26 + 9): "longer than 64 MiB",
        b'{"id": 1, "operation": ["z_score"], "inputs": {}}': "has the form",
        b'{"id": 1, "operation": "zscore", "inputs": {}}': "Did you mean 'z_score'",
        b'{"id": 1, "operation": "z_score", "inputs": {"xx": 1}}': "Did you mean 'x'",
        b'{"id": 1, "operation": "z_score", "inputs": {"x": "one"}}': "TypeError",
    }
    replies, _ = talk(
        "lab.py", b"\n".join([*requests, b'{"id": 2, "operation": "en", "inputs": {}}']), lab.path
    )
    assert replies.pop() == {"id": 2, "unsupported": "en is not offered"}
    for message, reply in zip(requests.values(), replies, strict=True):
        assert message in reply["error"]


def test_frames_files_and_text_arrive_and_a_crash_is_contained(lab):
    file = lab.write("lab.py", FRAGILE)
    with started(served("lab"), lab.path) as adapter:
        assert file in adapter.identity.files
        raised, crashed, answered = (ask(adapter, x=x) for x in (0, -1, 2))
        refused = ask(adapter, "propagate", model="NaN", correlations=[{"first": "NaN", "r": float("inf")}])
    assert raised.message.startswith("ZeroDivisionError")
    assert "line 6, in z_score" in raised.detail
    assert "pytest_metrounc" not in raised.detail
    assert (crashed.status, answered.outputs) == ("error", {"z": 0.5})
    assert refused.message == "ValueError: ('NaN', [{'first': 'NaN', 'r': inf}])"


def test_a_tool_that_cannot_be_loaded_is_named_to_the_harness(lab):
    lab.write("lab.py", "import no_such_library")
    with pytest.raises(UserError, match="No module named 'no_such_library'"):
        started(served("lab.py"), lab.path)


def test_the_frozen_requests_are_answered(tmp_path):
    lines = (ROOT / "tests/frozen/protocol/1-requests.jsonl").read_bytes()
    (description, *replies), _ = talk("reference", lines, tmp_path)
    assert description["operations"]["type_a"] == ["observations"]
    assert [reply["id"] for reply in replies] == [1, 2, 3, 4, 5, 6, 7]
    assert replies[0]["outputs"]["u"] == pytest.approx(7**0.5 / 3, rel=1e-14)
    assert replies[1]["outputs"]["k"] == pytest.approx(1.959963984540054, rel=1e-14)
    assert replies[2]["outputs"] == {"dof": "Infinity"}
    assert replies[3]["outputs"]["k"] == pytest.approx(0.95 * 3**0.5, rel=1e-9)
    assert "refused" in replies[4]
    assert replies[6]["outputs"]["k"] == pytest.approx(1, rel=1e-14)
