"""From the text of a command to a program and its arguments, with no shell and alike on every system."""

import os
import re
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Self

from pytest_metrounc.errors import UserError, quoted

_WINDOWS = sys.platform == "win32"
# A backslash is always itself, and so is an apostrophe inside a word: C:\Users\O'Brien\adapter.js.
_PIECE = re.compile(r""""([^"]*)"|(?<![^\s="'])'([^']*)'|([^\s"']+|(?<=[^\s="'])')|(\s+)|(.)""")
_SHELL_OPERATOR = re.compile(r"[|&;<]+|\d?>.*")
_READ_BY_CMD = re.compile(r'[&|<>^%!"\r\n]')


@dataclass(frozen=True)
class Command:
    argv: tuple[str, ...]
    files: tuple[Path, ...]
    """The files that it names."""

    @classmethod
    def read(cls, text: str, folder: Path) -> Self:
        words = split(text)
        if not words or not words[0]:
            raise UserError('the command is empty. Give one, such as "exec:node adapter.js".')
        program, arguments = _program(words[0], folder), words[1:]
        if _WINDOWS and program.suffix.lower() in (".bat", ".cmd"):
            _check_batch_command(program, arguments)
        named = [folder / part for word in arguments for part in (word, word.partition("=")[2])]
        if Path(words[0]).name != words[0] or program.parent == folder:
            named.insert(0, program)
        files = dict.fromkeys(path.resolve() for path in named if _is_readable(path))
        return cls((str(program), *arguments), tuple(files))


def split(text: str) -> list[str]:
    words: list[str] = []
    pieces: list[re.Match[str]] = []
    for piece in _PIECE.finditer(text + " "):
        if piece[5]:
            raise UserError(f"the quote {piece[5]} at character {piece.start() + 1} is not closed. Close it.")
        if not piece[4]:
            pieces.append(piece)
        elif pieces:
            if _SHELL_OPERATOR.fullmatch(typed := "".join(each[0] for each in pieces)):
                raise UserError(
                    f"{quoted(typed)} needs a shell, and none is used. Put the command in a script."
                )
            words.append("".join(each[1] or each[2] or each[3] or "" for each in pieces))
            pieces = []
    return words


def joined(words: Sequence[str]) -> str:
    """The text that `split` turns into these words."""
    return " ".join(map(_word, words))


def _word(word: str) -> str:
    if re.fullmatch(r"[\w./\\:=+-]+", word):
        return word
    return "'" + word.replace("'", "'\"'\"'") + "'" if '"' in word or "'" not in word else f'"{word}"'


def _program(name: str, folder: Path) -> Path:
    """Links are not followed: a virtual environment's Python is one."""
    found = [path for path in _candidates(name, folder) if os.access(path, os.X_OK) and not path.is_dir()]
    if found:
        return found[0]
    if _is_readable(folder / name):
        raise UserError(
            f"{quoted(name)} is a file, but not a program. Put its interpreter first, as in "
            '"exec:node adapter.js", or make it executable.'
        )
    raise UserError(
        f"the program {quoted(name)} was not found. Install it, add its folder to PATH, or give its whole "
        "path, in quotes if it holds a space."
    )


def _candidates(name: str, folder: Path) -> Iterator[Path]:
    endings = [""]
    if _WINDOWS:
        runnable = (".com", ".exe", ".bat", ".cmd")
        endings = [""] if name.lower().endswith(runnable) else list(runnable)
    bare = Path(name).name == name
    places = [*os.get_exec_path(), sysconfig.get_path("scripts"), ""] if bare else [""]
    if "\0" not in name:
        yield from (folder / place.strip('"') / (name + ending) for place in places for ending in endings)


def _check_batch_command(program: Path, arguments: Sequence[str]) -> None:
    if variable := re.search("%.*%", str(program)):  # quotes protect every other sign
        raise UserError(
            f"Windows would take {quoted(variable[0])} in the batch file's path for a variable. Rename that "
            "folder or file, or name the program itself."
        )
    for argument in arguments:
        if special := _READ_BY_CMD.search(argument):
            raise UserError(
                f"Windows would take {special[0]!r} in {quoted(argument)} as part of the batch file's "
                "commands. Put that argument in the batch file, or name the program itself."
            )


def _is_readable(path: Path) -> bool:
    with suppress(OSError, ValueError):  # an argument need not be a possible path at all
        if path.is_file():
            path.open("rb").close()
            return True
    return False
