"""Files to text, in the encodings that Windows programs save."""

import codecs
import hashlib
import locale
import sys
from pathlib import Path

from pytest_metrounc.errors import UserError
from pytest_metrounc.files.limits import MAX_FILE_BYTES

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def shown(path: Path, folder: Path | None = None) -> str:
    """Name a file as its user would: from the current folder where it lies within it."""
    folder = folder or Path.cwd()
    return str(path.relative_to(folder) if path.is_relative_to(folder) else path)


def read_bytes(path: Path, limit: int = MAX_FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise UserError("there is no such file. Check its name and folder.", place=shown(path)) from None
    except OSError as error:
        raise UserError(
            f"cannot be read ({error.strerror}). Name a file that you may open, and close it in any "
            "program that locks it.",
            place=shown(path),
        ) from None
    if len(data) > limit:
        raise UserError(f"is larger than the limit of {limit >> 20} MB. Split it.", place=shown(path))
    return data


def unicode_encoding(data: bytes) -> str:
    """Tell the Unicode encodings apart by the byte-order mark, or else by UTF-16's zero bytes."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    if head.count(0) * 8 > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return "utf-8-sig"


def read_text(path: Path) -> str:
    """Read a Unicode text file. A legacy code page cannot be told from its bytes, and is refused."""
    data = read_bytes(path)
    try:
        return data.decode(unicode_encoding(data))
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise UserError(
            "this is not UTF-8 or UTF-16 text. Save the file with the encoding UTF-8.",
            place=f"{shown(path)}:{line}",
        ) from None


def console_text(data: bytes) -> str:
    """What a program has printed, for a person to read. One stream may hold lines from several programs."""
    return "".join(map(_console_line, data.splitlines(keepends=True)))


def _console_line(line: bytes) -> str:
    """A code page does not show in the bytes, but the wrong one turns letters into signs."""
    try:
        return line.decode("utf-8")
    except UnicodeDecodeError:
        readings = [line.decode(page, "replace") for page in _code_pages()]
        return max(readings, key=lambda text: sum(map(str.isalpha, text)))


def _code_pages() -> tuple[str, ...]:
    """Windows has two: Python and R write to a pipe in the first, and its own commands in the second."""
    return (locale.getencoding(), "oem") if sys.platform == "win32" else (locale.getencoding(),)


def sha256(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise UserError(
            f"cannot be read ({error.strerror}). Check its name and folder.", place=shown(path)
        ) from None
