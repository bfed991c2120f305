"""Writing evidence: whole or not at all, and never over what is there."""

import json
import os
import re
import secrets
import shutil
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any, NamedTuple

from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.reading import RECORD
from pytest_metrounc.evidence.record import record_type
from pytest_metrounc.evidence.report import renderer
from pytest_metrounc.files.text import shown

REPORT = "report.html"
_PAUSES = (0, 0, 0.05, 0.2, 0.5, 1)


def require_writable(folder: Path) -> None:
    """Try what `file_record` will do, so that no run is wasted."""
    with _writing(folder), _draft(folder) as draft:
        _write(draft / RECORD, [b"{}"])


class Filed(NamedTuple):
    folder: Path
    fault: Exception | None
    """What kept the report from being made. The record is filed all the same."""


def file_record(document: Mapping[str, Any], folder: Path) -> Filed:
    """Add a run's folder. It gets its name by one renaming, when its files are complete."""
    page, fault = None, None
    try:
        page = renderer(pdf=False)(record_type().validate_python(document))
    except Exception as error:
        fault = error
    with _writing(folder), _draft(folder) as draft:
        # The escape that replaces a lone surrogate is JSON's own.
        _write(draft / RECORD, (line.encode("utf-8", "backslashreplace") for line in _lines(document)))
        if page:
            _write(draft / REPORT, [page])
        # What is locked against renaming can still be read, and a finished record must not be lost.
        name = _name(document)
        copy = draft.with_name(f"{name}-{secrets.token_hex(4)}")
        return Filed(_named(draft, name) or shutil.copytree(draft, copy), fault)


def write_new(path: Path, data: bytes, replace: bool) -> None:
    if path.exists() and not replace:
        raise UserError(
            "exists already. Name another file with --output, or add --force to replace it.",
            place=shown(path),
        )
    with _writing(path), _draft(path.parent) as draft:
        _write(draft / "report", [data])
        (draft / "report").replace(path)


@contextmanager
def _writing(place: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UserError(
            f"cannot be written ({error.strerror}). Name a folder that you may write to and that has room, "
            "and close any program that locks it.",
            place=shown(place),
        ) from None


@contextmanager
def _draft(folder: Path) -> Iterator[Path]:
    """Not tempfile's kind of folder, which only its owner could read."""
    draft = folder / f".unfinished-{secrets.token_hex(8)}"
    draft.mkdir(parents=True)
    try:
        yield draft
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _write(path: Path, parts: Iterable[bytes]) -> None:
    with path.open("xb") as stream:
        stream.writelines(parts)
        stream.flush()
        os.fsync(stream.fileno())


def _named(draft: Path, name: str) -> Path | None:
    """No system renames a folder over one that holds files, so of two runs at once only one gets a name.

    Returns None if the draft stays locked, as a virus scanner on Windows may keep it for a moment.
    """
    for pause in _PAUSES:
        time.sleep(pause)
        names = (draft.with_name(name if number == 1 else f"{name}-{number}") for number in count(1))
        with suppress(OSError):
            return draft.rename(next(each for each in names if not os.path.lexists(each)))
    return None


def _name(document: Mapping[str, Any]) -> str:
    # Windows takes 'aux.1' for a device, so the name keeps no point.
    name = _safe(document["software"]["name"].replace(".", "_")) or "software"
    version = _safe(document["software"]["version"]) or "unversioned"
    return f"{name}-{version}-{re.sub('[-:]', '', document['run']['started'])}"


def _safe(text: str) -> str:
    return re.sub(r"[^\w.+-]+", "_", text).encode("utf-8")[:60].decode("utf-8", "ignore").strip("._-")


def _lines(document: Mapping[str, Any]) -> Iterator[str]:
    """The head is indented for reading; each result has a line, for searching and for version control."""
    head = {key: value for key, value in document.items() if key != "results"}
    yield json.dumps(head, indent=1, ensure_ascii=False).removesuffix("\n}") + ',\n "results": ['
    for place, entry in enumerate(document["results"]):
        yield (",\n  " if place else "\n  ") + json.dumps(entry, ensure_ascii=False, allow_nan=False)
    yield "\n ]\n}\n"
