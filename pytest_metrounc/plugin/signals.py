"""Ctrl-C and a request to terminate both end the run in good order, with its record."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_NAMES = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
_PATIENCE = 3
"""This many signals get through even while they are held, so that nothing becomes impossible to stop."""


class Signals:
    def __init__(self) -> None:
        self._held = False
        self._received = 0
        self._before: dict[int, Any] = {}

    def catch(self) -> None:
        """A signal that is ignored, as under nohup, or that has somebody else's handler is left alone."""
        if threading.current_thread() is threading.main_thread():
            for number in (getattr(signal, name) for name in _NAMES if hasattr(signal, name)):
                if signal.getsignal(number) in (signal.SIG_DFL, signal.default_int_handler):
                    self._before[number] = signal.signal(number, self._handle)

    def hold(self) -> None:
        """The cases are over: let the record be written."""
        self._held = True

    @contextmanager
    def let_through(self) -> Iterator[None]:
        self._held = False
        try:
            yield
        finally:
            self._held = True

    def restore(self) -> None:
        while self._before:
            signal.signal(*self._before.popitem())

    def _handle(self, number: int, frame: object) -> None:
        self._received += 1
        if not self._held or self._received >= _PATIENCE:
            raise KeyboardInterrupt
