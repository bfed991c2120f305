"""A stop for a tool's iteration that has no limit of its own. Inside pytest, nothing else would end it."""

import itertools
import sys
from collections.abc import Iterator
from contextlib import contextmanager

_MOST_STEPS = 200_000
"""Calls and returns. A fit that settles takes far fewer. Unlike time, this is alike on every machine."""


@contextmanager
def stopped_if_endless() -> Iterator[None]:
    steps, previous = itertools.count(), sys.getprofile()

    def count(*_: object) -> None:
        if next(steps) > _MOST_STEPS:
            raise TimeoutError("the tool's iteration did not settle, and was stopped")

    if previous is None:  # a profiler that is running is left alone
        sys.setprofile(count)
    try:
        yield
    finally:
        if previous is None:
            sys.setprofile(None)
