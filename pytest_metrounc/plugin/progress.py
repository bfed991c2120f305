"""The progress of the seeding of faults, on one line that suits a terminal and a log alike."""

from typing import Self

import pytest

_STEPS = 50


class Progress:
    def __init__(self, config: pytest.Config) -> None:
        self._terminal = config.pluginmanager.get_plugin("terminalreporter")
        self._shown = 0

    def __enter__(self) -> Self:
        self._write("\n\nSeeding faults ")
        return self

    def __exit__(self, *_: object) -> None:
        self._write("\n")

    def show(self, share: float) -> None:
        while self._shown < int(share * _STEPS):
            self._shown += 1
            self._write("." if self._shown % 10 else f" {100 * self._shown // _STEPS} % ")

    def _write(self, text: str) -> None:
        if self._terminal:
            self._terminal.write(text, flush=True)
