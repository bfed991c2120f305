"""The order in which Python searches folders for a module."""

import os
import sys
from pathlib import Path


def put_library_first(folder: Path) -> None:
    """Keep a laboratory's own statistics.py or random.py from being taken for the one that Python has."""
    if str(folder) not in sys.path:
        return
    place = sys.path.index(str(folder))
    try:
        names = {name.removesuffix(".py") for name in os.listdir(folder)}  # noqa: PTH208
    except OSError:
        return
    if names & sys.stdlib_module_names:
        homes = sys.base_prefix, sys.base_exec_prefix
        library = [
            each for each in sys.path[place + 1 :] if each.startswith(homes) and "-packages" not in each
        ]
        sys.path[place:] = [*library, *(each for each in sys.path[place:] if each not in library)]
