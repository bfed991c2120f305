"""One long-lived child process that answers each JSON line with one JSON line."""

import re
import signal
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from io import BufferedReader
from pathlib import Path
from queue import Empty, Full, Queue, SimpleQueue
from threading import Thread
from typing import IO

from pytest_metrounc.adapters.process.lines import BadLine, Message, excerpt, is_blank, parsed, written
from pytest_metrounc.files.limits import MAX_REPLY_BYTES
from pytest_metrounc.files.text import console_text

if sys.platform == "win32":
    from pytest_metrounc.adapters.process.tree_windows import Tree
else:
    from pytest_metrounc.adapters.process.tree_posix import Tree

_KEPT_BYTES = 4000
_KEPT_LINES = 20
_NODES_OWN_FRAME = re.compile(r" +at .*\bnode:internal/")
_INSIDE_A_LETTER = bytes(range(0x80, 0xC0))
_GRACE = 2.0
_TICK = 0.1
"""Waits are cut into slices of this many seconds, since Ctrl-C does not end a wait on Windows."""
_COLOUR = re.compile(r"\x1b\[[0-9;]*[A-Za-z]")


class ChildFailure(Exception):
    """The child cannot be relied on any more. The text completes 'the process ...'."""

    def __init__(self, message: str, detail: str = "") -> None:
        super().__init__(message)
        self.detail = detail


class CannotStart(ChildFailure):
    """The system did not run the program at all."""


class Child:
    """Started without a shell. Neither it nor anything that it starts outlives `kill`, or this process."""

    def __init__(self, argv: Sequence[str], *, cwd: Path, env: Mapping[str, str] | None = None) -> None:
        """`env` is its whole environment; None means ours. Raises CannotStart."""
        pipe = subprocess.PIPE
        try:
            self._tree = Tree(list(argv), cwd=cwd, env=env, stdin=pipe, stdout=pipe, stderr=pipe)
        except (OSError, ValueError) as error:
            raise CannotStart(f"cannot be started ({getattr(error, 'strerror', None) or error})") from None
        self._process = process = self._tree.process
        self._requests: SimpleQueue[bytes | None] = SimpleQueue()
        self._replies: Queue[bytes | BadLine | None] = Queue(maxsize=1)  # a flood waits in the pipe
        self._errors = b""
        self._killed = False
        self._error_reader = Thread(target=self._read_errors, args=[process.stderr], daemon=True)
        self._error_reader.start()
        Thread(target=self._write, args=[process.stdin], daemon=True).start()
        Thread(target=self._read, args=[process.stdout], daemon=True).start()

    def request(self, message: Message, timeout: float) -> Message:
        """Send one line and return the next. Raises ChildFailure; that, or Ctrl-C, kills the child."""
        try:
            self._requests.put(written(message))
            return parsed(self._next_line(timeout))
        except BadLine as line:
            raise self.failure(f"printed {line}") from None
        except BaseException:
            self.kill()
            raise

    def surplus(self) -> str:
        """An excerpt of a line that nothing asked for, if one is waiting. Call it before a request."""
        with self._replies.mutex:
            waiting = self._replies.queue[0] if self._replies.queue else None
        return excerpt(waiting) if isinstance(waiting, bytes) else ""

    def failure(self, message: str) -> ChildFailure:
        """Kill the child, and return the exception to raise, with the end of its standard error."""
        self.kill()
        return ChildFailure(message, self.error_output())

    def error_output(self) -> str:
        whole = self._errors.lstrip(_INSIDE_A_LETTER) if len(self._errors) == _KEPT_BYTES else self._errors
        every = _COLOUR.sub("", console_text(whole)).rstrip().splitlines()
        lines = [line for line in every if not _NODES_OWN_FRAME.match(line)][-_KEPT_LINES:]
        return "\n".join(["The end of its standard error:", *lines]) if lines else ""

    def close(self, grace: float = _GRACE) -> None:
        """End its input, which asks it to stop, and kill what is left after `grace` seconds."""
        try:
            self._requests.put(None)
            self._exit_status(grace)
        finally:
            self.kill()

    def kill(self) -> None:
        if not self._killed:
            self._killed = True
            self._tree.kill()
            self._requests.put(None)
            self._error_reader.join(_GRACE)

    def _next_line(self, timeout: float) -> bytes:
        deadline = time.monotonic() + timeout
        while (left := deadline - time.monotonic()) > 0:
            exited = self._process.poll() is not None  # a grandchild may hold its output open
            try:
                line = self._replies.get(timeout=_GRACE / 4 if exited else min(left, _TICK))
            except Empty:
                if not exited:
                    continue
                line = None
            if line is None:
                raise self.failure(_ending(self._exit_status(_GRACE)))
            if isinstance(line, BadLine):
                raise line
            return line
        raise self.failure(f"gave no answer within {timeout:g} s (--metrounc-timeout)")

    def _exit_status(self, patience: float) -> int | None:
        with suppress(subprocess.TimeoutExpired):
            return self._process.wait(patience)
        return None

    def _write(self, stream: IO[bytes]) -> None:
        with suppress(OSError), stream:
            for line in iter(self._requests.get, None):
                stream.write(line)
                stream.flush()

    def _read(self, stream: IO[bytes]) -> None:
        room = MAX_REPLY_BYTES
        with suppress(OSError), stream:
            while not self._killed and (line := stream.readline(room + 1)):
                room -= len(line)
                if room < 0:
                    self._deliver(BadLine(f"more than {MAX_REPLY_BYTES // 2**20} MiB in one reply"))
                    return
                if not is_blank(line):
                    self._deliver(line)
                    room = MAX_REPLY_BYTES
        self._deliver(None)

    def _deliver(self, line: bytes | BadLine | None) -> None:
        while not self._killed:
            with suppress(Full):
                return self._replies.put(line, timeout=_TICK)
        return None

    def _read_errors(self, stream: BufferedReader) -> None:
        with suppress(OSError), stream:
            while chunk := stream.read1(2**16):
                self._errors = (self._errors + chunk)[-_KEPT_BYTES:]


def _ending(status: int | None) -> str:
    if status is None:
        return "closed its output without an answer"
    if status < 0:
        name = next((each.name for each in signal.Signals if each == -status), f"signal {-status}")
        return f"crashed ({name}) without an answer"
    return f"ended with exit status {status if status < 256 else hex(status)} without an answer"
