"""Opening a record. What could be read in two ways is refused."""

import json
from collections import Counter
from dataclasses import MISSING, fields
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

from pydantic import ValidationError

from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.evidence.building import digest_of
from pytest_metrounc.evidence.record import FORMAT, Record, record_type
from pytest_metrounc.files.limits import MAX_FILE_BYTES
from pytest_metrounc.files.text import read_bytes, shown, unicode_encoding

RECORD = "record.json"
MAX_RECORD_BYTES = 2**31
_SINCE_FORMAT_2 = [each.name for each in fields(Record) if each.default_factory is not MISSING]
_REMEDY = "Restore the file from its filed copy, or run the check again."


class Opened(NamedTuple):
    record: Record
    digest: str
    """Of the content as it is now, whatever the record states."""
    path: Path


def open_record(path: Path) -> Opened:
    """A run's folder stands for the record in it."""
    path = _record_at(path)
    try:
        document = _parsed(path)
        _require_format(document, path)
        digest = digest_of(document)
        record = record_type().validate_python(document)
        if digest != record.digest and _respelled(document):
            raise UserError(
                "a program has saved this record again and written its numbers differently (1.0 as 1, as "
                f"JavaScript does), so its digest cannot be checked. {_REMEDY}",
                place=shown(path),
            )
        return Opened(record, digest, path)
    except ValidationError as error:
        cause = _first(error)
    except json.JSONDecodeError as error:
        cause = f"line {error.lineno} is not JSON ({error.msg})"
    except RecursionError:
        cause = "it is nested too deeply"
    except UnicodeError:
        cause = "it is not UTF-8 text"
    except ValueError as error:
        cause = str(error)
    raise UserError(f"this is a damaged record, or none: {cause}. {_REMEDY}", place=shown(path))


def _respelled(document: Any) -> bool:
    """Every release writes a half unit of zero as 0.0."""
    values = (value for entry in document["results"] for value in entry["comparisons"])
    return {type(each["half_unit"]) for each in values if each["half_unit"] == 0} == {int}


def _record_at(path: Path) -> Path:
    if path.suffix.lower() in (".html", ".pdf"):
        raise UserError(f"this is a report. Name the {RECORD} that it was made from.", place=shown(path))
    if not path.is_dir():
        return path
    if not (path / RECORD).exists() and (runs := sorted(path.glob(f"*/{RECORD}"))):
        raise UserError(
            f"this folder holds runs. Name one, such as {shown(runs[-1].parent)}", place=shown(path)
        )
    return path / RECORD


def _parsed(path: Path) -> Any:
    size = path.stat().st_size if path.is_file() else 0  # reading reserves as much memory as its limit
    data = read_bytes(path, min(max(size, MAX_FILE_BYTES), MAX_RECORD_BYTES))
    text = data.decode(unicode_encoding(data))
    del data
    return json.loads(text, object_pairs_hook=_unique, parse_constant=_not_json)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise ValueError(f"the key {quoted(key)} stands twice in one object")
    return mapping


def _not_json(word: str) -> NoReturn:
    raise ValueError(f"{word} without quotes is not JSON")


def _require_format(document: Any, path: Path) -> None:
    """Before anything else, so that a newer record is refused as newer."""
    stated = document.get("format") if isinstance(document, dict) else None
    if type(stated) is not int:
        raise ValueError("it states no format")
    if stated == 1 and (added := [key for key in _SINCE_FORMAT_2 if key in document]):
        raise ValueError(f"format 1 has no {quoted(added[0])}")
    if stated > FORMAT:
        raise UserError(
            f"this record has format {stated}, and this release reads formats up to {FORMAT}. "
            "Upgrade pytest-metrounc.",
            place=shown(path),
        )


def _first(error: ValidationError) -> str:
    first = error.errors(include_input=False, include_url=False)[0]
    place = quoted(".".join(map(str, first["loc"])), 120)
    if first["type"] == "unexpected_keyword_argument":
        return f"{place} is not a field of a record"
    return f"{place} is missing" if first["type"] == "missing" else f"at {place}, {first['msg'].lower()}"
