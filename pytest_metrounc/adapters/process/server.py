"""The implementation's end of the process protocol."""

import os
import sys
from collections.abc import Iterator
from typing import Any, BinaryIO

from pytest_metrounc.adapters.interface import Adapter, Question
from pytest_metrounc.adapters.process.lines import BadLine, Message, is_blank, parsed, written
from pytest_metrounc.adapters.process.protocol import description_of, message_of
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.limits import MAX_FILE_BYTES
from pytest_metrounc.files.plain_json import decoded
from pytest_metrounc.operations import Input, Operations

_MAX_REQUEST_BYTES = 2 * MAX_FILE_BYTES


def take_standard_streams() -> tuple[BinaryIO, BinaryIO]:
    """Keep standard input and output for the protocol alone.

    From here on, Python, compiled code and child processes read nothing and print to standard error. This is
    never undone, since C libraries flush their buffers only at exit.
    """
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    nothing = os.open(os.devnull, os.O_RDONLY)
    os.dup2(nothing, 0)
    os.close(nothing)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return requests, replies


def serve_requests(adapter: Adapter, operations: Operations, requests: BinaryIO, replies: BinaryIO) -> None:
    """Give one reply for each line, until the input ends."""
    for line in _lines(requests):
        replies.write(written(_reply(line, adapter, operations)))
        replies.flush()


def _lines(stream: BinaryIO) -> Iterator[bytes | None]:
    """None stands for a line that is too long."""
    while line := stream.readline(_MAX_REQUEST_BYTES + 1):
        if len(line) > _MAX_REQUEST_BYTES:
            while line and not line.endswith(b"\n"):
                line = stream.readline(2**20)
            yield None
        elif not is_blank(line):
            yield line


def _reply(line: bytes | None, adapter: Adapter, operations: Operations) -> Message:
    request: Message = {}
    try:
        if line is None:
            raise BadLine(f"longer than {_MAX_REQUEST_BYTES // 2**20} MiB")
        request = parsed(line)
        if "protocol" in request:
            return description_of(adapter.identity)
        question = _question(request, operations)
    except BadLine as bad:
        return {"id": None, "error": f"the request is {bad}"}
    except UserError as error:
        return {"id": request.get("id"), "error": str(error)}
    if question.operation.name not in adapter.identity.operations:
        return {"id": request["id"], "unsupported": f"{question.operation.name} is not offered"}
    return message_of(adapter.ask(question), request["id"])


def _question(request: Message, operations: Operations) -> Question:
    name, inputs = request.get("operation"), request.get("inputs")
    if "id" not in request or not isinstance(name, str) or not isinstance(inputs, dict):
        raise UserError('a request has the form {"id": 1, "operation": "type_a", "inputs": {...}}.')
    if name not in operations:
        raise UserError(f"{quoted(name)} is not an operation. {suggest(name, operations)}")
    known = operations[name].input
    for key in inputs:
        if key not in known:
            raise UserError(f"{quoted(key)} is not an input of {name}. {suggest(key, known)}")
    values = {key: _value(value, known[key]) for key, value in inputs.items()}
    return Question(str(request["id"]), operations[name], values)


def _value(value: Any, spec: Input) -> Any:
    """Text stays text, even a model or a quantity that is called NaN."""
    if spec.shape == "correlations" and isinstance(value, list):
        return [
            each | {"r": decoded(each["r"])} if isinstance(each, dict) and "r" in each else each
            for each in value
        ]
    return value if spec.shape in ("text", "models") else decoded(value)
