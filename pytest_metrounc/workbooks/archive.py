"""A workbook's zip archive, within limits."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pytest_metrounc.errors import UserError
from pytest_metrounc.files.text import shown

MAX_UNPACKED_BYTES = 256 * 2**20
OLD_FORMAT = b"\xd0\xcf\x11\xe0"
"""How an .xls file begins, and also an encrypted .xlsx file."""
_ENCRYPTED = "needs a password to open. Save a copy with none; protected sheets can stay as they are."
_DAMAGED = "is not a workbook, or is damaged. Open it in your spreadsheet program, and save it as .xlsx."


class Archive:
    def __init__(self, data: bytes) -> None:
        if data.startswith(OLD_FORMAT) and "EncryptedPackage".encode("utf-16-le") in data:
            raise UserError(_ENCRYPTED)
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {part.filename.lower(): part for part in self._zip.infolist()}
        if sum(part.file_size + 1000 for part in self._zip.infolist()) > MAX_UNPACKED_BYTES:
            raise UserError(
                f"unpacks to more than the limit of {MAX_UNPACKED_BYTES >> 20} MB. In a copy, delete the "
                "sheets and pictures that the calculation does not use."
            )
        if b"encryption-data" in self.raw("META-INF/manifest.xml"):
            raise UserError(_ENCRYPTED)

    @property
    def names(self) -> list[str]:
        return [part.filename for part in self._parts.values()]

    def raw(self, name: str) -> bytes:
        """Empty where there is no such part."""
        if not (part := self._parts.get(name.lower())):
            return b""
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        with self._zip.open(part) as stream:
            return stream.read(part.file_size)

    def xml(self, name: str) -> bytes:
        text = self.raw(name)
        if b"<!ENTITY" in text or b"\0" in text:  # entities could multiply the text
            raise zipfile.BadZipFile
        return text


@contextmanager
def opening(path: Path) -> Iterator[None]:
    """Whatever goes wrong in the block is a fault of that file."""
    try:
        yield
    except UserError as error:
        raise UserError(str(error), place=shown(path)) from None
    except MemoryError:
        raise UserError("is too large for this computer's memory. Split it.", place=shown(path)) from None
    except Exception:  # a damaged file raises nearly anything in zipfile or the XML parser
        raise UserError(_DAMAGED, place=shown(path)) from None
