"""What a person typed for one case, as a reply that knows its digits."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from itertools import groupby
from typing import Any, NamedTuple

from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.interface import Reply, Status
from pytest_metrounc.adapters.sheets.reading import RESTORE, Entry, SheetCase, at
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.files.numbers import half_unit, parse_decimal, parse_number
from pytest_metrounc.files.tables_numbers import DecimalMark
from pytest_metrounc.operations import Output
from pytest_metrounc.operations.contract import Printed

_WORD = re.compile(r"(refused|unsupported|error)\b[\s:]*(.*)", re.IGNORECASE | re.DOTALL | re.ASCII)
_NAME = re.compile(r"([\w.]+)((?:\[[0-9]{1,7}\])*)")
_EXACTLY = " exactly"
_TRIALS = Output("trials", "count")
_STATUSES: tuple[Status, ...] = ("error", "refused", "unsupported")


class _Typed(NamedTuple):
    value: Any
    half_unit: float = 0.0


def typed_reply(case: SheetCase, mark: DecimalMark, conventions: Collection[str]) -> Reply:
    words: dict[str, str] = {}
    values: dict[str, Any] = {}
    half_units: dict[str, Any] = {}
    for output, entries in _by_output(case).items():
        filled = {index: entry for index, entry in sorted(entries.items()) if entry.value}
        said = [word for entry in filled.values() if (word := _WORD.fullmatch(entry.value))]
        words |= {word[1].lower(): " ".join(word[2].split()) for word in said}
        if not filled or len(said) == len(filled):
            continue
        if said or len(filled) < len(entries):
            raise UserError(
                f"{output.name} is only partly filled in. Give all its entries, or none.",
                place=next(iter(filled.values())).place,
            )
        typed = {index: _typed(entry, output, mark, conventions) for index, entry in filled.items()}
        values[output.name] = _nested({index: each.value for index, each in typed.items()})
        half_units[output.name] = _nested({index: each.half_unit for index, each in typed.items()})
    return _reply(case, words, values, half_units)


def _reply(
    case: SheetCase, words: dict[str, str], values: dict[str, Any], half_units: dict[str, Any]
) -> Reply:
    """Beside numbers, 'unsupported' leaves out only its own output."""
    has_numbers = bool(values.keys() - {"trials"})
    if "refused" in words and has_numbers:
        raise UserError("this case has both 'refused' and an answer. Keep one of them.", place=case.place)
    for status in _STATUSES:
        if status in words and not (status == "unsupported" and has_numbers):
            return Reply(status, message=words[status] or f"the sheet says '{status}'")
    if not has_numbers:
        return Reply("not run", message="its answers in the sheet are blank")
    reply = answered(values, case.operation)
    if reply.status == "error":
        raise UserError(reply.message, place=case.place)
    return replace(reply, half_units=half_units)


def _by_output(case: SheetCase) -> dict[Output, dict[tuple[int, ...], Entry]]:
    outputs = {"trials": _TRIALS, **case.operation.output}
    grouped: dict[Output, dict[tuple[int, ...], Entry]] = {}
    for name, entry in case.answers.items():
        parts = _NAME.fullmatch(name)
        if not parts or parts[1] not in outputs or parts[2].count("[") != outputs[parts[1]].rank:
            raise UserError(
                f"{quoted(name)} is not an output of {case.operation.name}. {RESTORE}", place=entry.place
            )
        index = tuple(map(int, re.findall("[0-9]+", parts[2])))
        grouped.setdefault(outputs[parts[1]], {})[index] = entry
    return grouped


def _typed(entry: Entry, output: Output, mark: DecimalMark, conventions: Collection[str]) -> _Typed:
    text = entry.value
    with at(entry.place):
        if output.kind == "verdict":
            return _Typed(Node(text, 0).flag(output.name))
        if isinstance(output, Printed):
            return _Typed(text)
        if output.kind == "label":
            return _Typed(Node(text, 0).choice(f"a choice for {output.name}", output.choices or [text]))
        if text.lower() == "nan":
            return _Typed(math.nan)
        exact = text.lower().endswith(_EXACTLY)
        plain = mark.plain(text[: -len(_EXACTLY)].strip() if exact else text)
        number = parse_number(plain)
    truncated = output.kind == "dof" and isinstance(number, int) and "truncated_dof" in conventions
    return _Typed(number, 0.0 if exact or truncated else half_unit(parse_decimal(plain)))


def _nested(entries: Mapping[tuple[int, ...], Any]) -> Any:
    """Lists from entries that are sorted by position."""
    if () in entries:
        return entries[()]
    groups = groupby(entries.items(), key=lambda entry: entry[0][0])
    return [_nested({index[1:]: value for index, value in group}) for _, group in groups]
