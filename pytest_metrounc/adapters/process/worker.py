"""The software's end of an IsolatedAdapter."""

import io
import json
import sys
from pathlib import Path
from typing import Any, NoReturn

from pytest_metrounc.adapters.importing import import_file, import_module
from pytest_metrounc.adapters.interface import Question
from pytest_metrounc.adapters.process.isolated import packed, unpacked
from pytest_metrounc.adapters.process.lines import written
from pytest_metrounc.adapters.process.server import take_standard_streams
from pytest_metrounc.adapters.specs import open_python
from pytest_metrounc.adapters.tools import TOOLS
from pytest_metrounc.errors import UserError

_KEPT_BYTES = 20_000


class _Printed(io.FileIO):
    """Standard error, which also keeps the end of what Python has written to it."""

    kept = b""

    def write(self, data: Any, /) -> int:
        self.kept = (self.kept + bytes(data))[-_KEPT_BYTES:]
        return super().write(data)


def work() -> None:
    requests, replies = take_standard_streams()
    printed = _Printed(2, "w", closefd=False)
    sys.stdout = sys.stderr = io.TextIOWrapper(printed, "utf-8", "backslashreplace", "\n", write_through=True)
    sys.breakpointhook = _no_debugger

    def send(answer: object) -> None:
        text, printed.kept = printed.kept.decode("utf-8", "replace"), b""
        replies.write(written(packed((answer, text))))
        replies.flush()

    messages = map(unpacked, map(json.loads, requests))
    sys.path[:], spec, context, hook_module = next(messages)
    registered = {spec: lambda: _registered(spec, *hook_module)} if hook_module else TOOLS
    try:
        adapter = open_python(spec, context, registered, alone=True)
    except UserError as error:
        send(UserError(str(error)))
        return
    send(adapter.identity)
    for name, inputs in messages:
        send(adapter.answer(Question("", context.operations[name], inputs)))


def _registered(spec: str, name: str, file: Path) -> object:
    module = import_file(file) if file.name == "conftest.py" else import_module(name, Path.cwd())
    return (module or import_file(file)).pytest_metrounc_implementations()[spec]()


def _no_debugger(*_: object, **__: object) -> NoReturn:
    raise RuntimeError("breakpoint() needs the terminal. Check this software alone, and add --pdb.")
