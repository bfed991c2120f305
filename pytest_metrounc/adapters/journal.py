"""The way of a file's hash to the record, from whichever process of the run has loaded the file.

Software may import a module in the middle of a run, in an xdist worker or in a process that then crashes.
So each process appends to a file of its own, in a folder that the recorder names.
"""

import json
import os
from collections.abc import Iterator
from pathlib import Path

FOLDER = "METROUNC_JOURNAL"
"""The environment variable that names the folder."""


def is_kept() -> bool:
    return FOLDER in os.environ and Path(os.environ[FOLDER]).is_dir()


def add(spec: str, path: Path, sha256: str) -> None:
    if is_kept():
        with Path(os.environ[FOLDER], str(os.getpid())).open("a", encoding="ascii") as stream:
            stream.write(json.dumps([spec, str(path), sha256]) + "\n")


def entries(folder: Path, spec: str) -> Iterator[tuple[Path, str]]:
    for file in folder.iterdir():
        *lines, _unfinished = file.read_text(encoding="ascii").split("\n")
        yield from ((Path(path), sha256) for whose, path, sha256 in map(json.loads, lines) if whose == spec)
