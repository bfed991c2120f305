"""One JSON object a line, in UTF-8."""

import codecs
import json
from collections import Counter
from typing import Any

from pytest_metrounc.errors import quoted
from pytest_metrounc.files.limits import MAX_NESTING, MAX_NUMBER_TEXT, MAX_REPLY_CONTAINERS, MAX_VALUES
from pytest_metrounc.files.plain_json import encoded
from pytest_metrounc.files.text import console_text

Message = dict[str, Any]

_TOO_DEEP = f"a line nested more than {MAX_NESTING} deep"


class BadLine(Exception):
    """Its text names the line, and completes 'it printed ...'."""


def written(message: Message) -> bytes:
    """Infinity and NaN become text. All else is ASCII, so that no locale can misread it."""
    return json.dumps(encoded(message), allow_nan=False).encode("ascii") + b"\n"


def is_blank(line: bytes) -> bool:
    return not line.removeprefix(codecs.BOM_UTF8).strip()


def parsed(line: bytes) -> Message:
    """Raises BadLine, and nothing else. Infinity and NaN stay text, as `plain_json.decoded` takes them."""
    if line.count(b",") >= MAX_VALUES or sum(map(line.count, b"[{:")) > MAX_REPLY_CONTAINERS:
        raise BadLine(
            f"a line with more than {MAX_VALUES:,} values or {MAX_REPLY_CONTAINERS:,} lists, objects and keys"
        )
    try:
        message = json.loads(line.decode("utf-8-sig"), object_pairs_hook=_unique, parse_int=_whole)
    except UnicodeDecodeError:
        raise BadLine(f"a line that is not UTF-8: {excerpt(line)}") from None
    except json.JSONDecodeError as error:
        where = f" (see character {error.pos + 1})" if error.doc.lstrip().startswith("{") else ""
        raise BadLine(f"a line that is not JSON{where}: {excerpt(line)}") from None
    except RecursionError:
        raise BadLine(_TOO_DEEP) from None
    if not isinstance(message, dict):
        raise BadLine(f"a line that is not a JSON object: {excerpt(line)}")
    _check_depth(message)
    return message


def excerpt(line: bytes) -> str:
    return quoted(console_text(line[:1000].removeprefix(codecs.BOM_UTF8)).strip(), 120)


def _unique(pairs: list[tuple[str, Any]]) -> Message:
    message = dict(pairs)
    if len(message) < len(pairs):
        [(key, _)] = Counter(key for key, _ in pairs).most_common(1)
        raise BadLine(f"a line in which the key {quoted(key)} stands twice")
    return message


def _whole(digits: str) -> int:
    if len(digits) > MAX_NUMBER_TEXT:
        raise BadLine(f"a number of more than {MAX_NUMBER_TEXT} digits")
    return int(digits)


def _check_depth(message: Message) -> None:
    level: list[Any] = [message]
    for _ in range(MAX_NESTING):
        entries = (entry for each in level for entry in (each.values() if isinstance(each, dict) else each))
        if not (level := [entry for entry in entries if isinstance(entry, dict | list)]):
            return
    raise BadLine(_TOO_DEEP)
