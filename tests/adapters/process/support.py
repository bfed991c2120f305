"""Processes to talk to, and questions to put to them."""

import socket
import sys
import textwrap
from contextlib import closing

from pytest_metrounc.adapters.interface import Context, Question
from pytest_metrounc.adapters.process.command import joined
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.topics import BUILT_IN

SERVE = [sys.executable, "-m", "pytest_metrounc", "serve"]

# It answers x as z, unless x is negative: then it does what the test says.
_SCRIPT = """
import json, os, subprocess, sys, time

def say(text):
    sys.stdout.buffer.write((text if isinstance(text, bytes) else json.dumps(text).encode()) + b"\\n")
    sys.stdout.buffer.flush()

description = {"protocol": 1, "name": "mock", "operations": {"z_score": ["x"], "type_a": ["observations"]}}
input()
BEFORE
say(description)
AFTER
for line in sys.stdin:
    request = json.loads(line)
    number, x = request["id"], request["inputs"]["x"]
    if x >= 0:
        say({"id": number, "outputs": x})
        continue
FAULT
"""


def mock(folder, fault="", before="", after=""):
    script = _SCRIPT.replace("BEFORE", before).replace("AFTER", after)
    script = script.replace("FAULT", textwrap.indent(fault, "    "))
    (folder / "mock.py").write_text(script, encoding="utf-8")
    return "exec:" + joined([sys.executable, "-I", "-S", "mock.py"])


def started(spec, folder, timeout=60):
    return closing(open_adapter(spec, Context(BUILT_IN, folder, timeout), {}))


def served(spec):
    return "exec:" + joined([*SERVE, spec])


def ask(adapter, operation="z_score", **inputs):
    return adapter.ask(Question("a case", BUILT_IN[operation], inputs))


class Answered:
    """A socket on this machine that a grandchild holds open for as long as it lives."""

    def __init__(self):
        self._server = socket.create_server(("127.0.0.1", 0))
        self._server.settimeout(60)

    def grandchild(self, options=""):
        code = f"import socket, time; s = socket.create_connection({self._server.getsockname()}); "
        code += "time.sleep(120)"
        return f"subprocess.Popen([sys.executable, '-S', '-c', {code!r}], {options})"

    def await_start(self):
        with self._server:
            self._connection, _ = self._server.accept()

    def sees_the_end(self):
        with self._connection as connection:
            connection.settimeout(20)
            try:
                return connection.recv(1) == b""
            except ConnectionResetError:
                return True
