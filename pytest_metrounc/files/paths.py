"""Files that a user names: one to read, or one to write."""

import os
from pathlib import Path

from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node


def named_file(node: Node, folder: Path) -> Path:
    """Backslashes separate folders on every system, so that a file written on Windows works elsewhere."""
    name = node.text("a file's name")
    path = folder / name.replace("\\", "/")
    if not os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises for a name that is too long
        raise node.problem(f"there is no file {quoted(name, 200)}. Give its path from this file's folder.")
    return path.resolve()


def create(path: Path, data: bytes) -> None:
    """Write a command's output file, which never replaces another."""
    try:
        with path.open("xb") as stream:
            stream.write(data)
    except OSError as error:
        exists = isinstance(error, FileExistsError)
        cause = "already exists and was left as it is" if exists else f"cannot be written ({error.strerror})"
        raise UserError(f"{cause}. Choose another --output.", place=path) from None
