"""A Python implementation in a process of its own: a crash or a hang costs one case, and no module is shared.

Both ends are this same installation, so they exchange pickles. A reply is then exactly that of a direct call.
"""

import base64
import os
import pickle
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

from pytest_metrounc.adapters.interface import Adapter, Context, Identity, Question, Reply
from pytest_metrounc.adapters.process.child import Child, ChildFailure
from pytest_metrounc.adapters.process.lines import Message
from pytest_metrounc.adapters.process.supervisor import Supervisor
from pytest_metrounc.adapters.sources import HARNESS
from pytest_metrounc.errors import UserError
from pytest_metrounc.operations import Operation

_LEAST_TIME_TO_START = 60.0
_PROGRAM = (
    "import sys; sys.path.insert(0, sys.argv.pop()); import pytest_metrounc; del sys.path[0]; "
    "from pytest_metrounc.adapters.process.worker import work; work()"
)


def packed(value: object) -> Message:
    return {"pickle": base64.b64encode(pickle.dumps(value)).decode("ascii")}


def unpacked(message: Message) -> Any:
    return pickle.loads(base64.b64decode(message["pickle"]))


class IsolatedAdapter(Adapter):
    kind = "python"

    def __init__(self, spec: str, context: Context, hook_module: tuple[str, Path] | None = None) -> None:
        """`hook_module` is the name and file of the module that registers the SPEC, if one does."""
        operations = {name: _plain(operation) for name, operation in context.operations.items()}
        self._opening = packed((list(sys.path), spec, replace(context, operations=operations), hook_module))
        self._timeout, self._folder = context.timeout, Path.cwd()
        try:
            child, self.identity = self._start()
        except ChildFailure as failure:
            lines = (
                f"cannot be loaded: its process {failure}",
                failure.detail,
                "Correct it, then run again.",
            )
            raise UserError("\n".join(filter(None, lines)), place=spec) from None
        self._supervisor = Supervisor(child, self._restart, "the software's process")

    def answer(self, question: Question) -> Reply:
        return self._supervisor.attempt(partial(self._exchange, question))

    def close(self) -> None:
        self._supervisor.close()

    def _exchange(self, question: Question, child: Child) -> Reply:
        reply: Reply = _request(child, packed((question.operation.name, question.inputs)), self._timeout)
        return reply

    def _start(self) -> tuple[Child, Identity]:
        # -P keeps the working folder, and so a laboratory's own random.py, from the harness's imports.
        argv = [sys.executable, "-P", "-X", "faulthandler", "-c", _PROGRAM, str(HARNESS.parent)]
        child = Child(argv, cwd=self._folder)
        answer = _request(child, self._opening, max(self._timeout, _LEAST_TIME_TO_START))
        if isinstance(answer, UserError):
            child.kill()
            raise answer
        return child, answer

    def _restart(self) -> Child:
        try:
            child, identity = self._start()
        except UserError as error:
            raise ChildFailure(f"failed: {error}") from None
        if identity != self.identity:
            raise child.failure("described itself differently")
        return child


def _request(child: Child, message: Message, timeout: float) -> Any:
    """What the software has printed is printed here, so that pytest shows it with a failure."""
    try:
        answer, printed = unpacked(child.request(message, timeout))
    except ChildFailure as failure:  # after a crash, Python lists every frame and every compiled module
        ours = f'  File "{HARNESS}{os.sep}', '  File "<string>"', "Extension modules:"
        lines = (line for line in failure.detail.splitlines() if not line.startswith(ours))
        raise ChildFailure(str(failure), "\n".join(lines).rstrip()) from None
    print(printed, end="")
    return answer


def _plain(operation: Operation) -> Operation:
    """What is needed to call a function and to read its answer. The rest may be impossible to pickle."""
    allows_trials = _judged_elsewhere if operation.standard_errors else None
    return Operation(
        operation.name, operation.summary, operation.inputs, operation.outputs, standard_errors=allows_trials
    )


def _judged_elsewhere(*_: object) -> NoReturn:
    raise AssertionError("the software's process judges nothing")
