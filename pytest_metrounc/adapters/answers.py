"""Whatever an implementation returned, as plain values of the contract's shapes."""

import dataclasses
import math
import re
import reprlib
from collections.abc import Iterator, Mapping
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.errors import quoted, suggest
from pytest_metrounc.operations import Operation, Output
from pytest_metrounc.operations.contract import Printed

MIN_TRIALS = 10_000
_PRINTED = re.compile(
    r"(?P<sign>-?)(?P<whole>[0-9]+|[1-9][0-9]{0,2}(?:(?P<group>[.,'])[0-9]{3})+)(?:(?P<mark>[.,])(?P<decimals>[0-9]+))?"
)


class _Malformed(Exception):
    pass


def answered(answer: object, operation: Operation) -> Reply:
    """Accept a mapping, dataclass, named tuple or bare main output.

    An output of None stays None, and is an error if the case expects it: JSON writers turn NaN into null.
    """
    try:
        named = named_outputs(answer, operation.outputs[0].name)
        trials = _trials(named.pop("trials", None), operation)
        named.pop("error_bound", None)
        outputs = {name: _output(name, value, operation) for name, value in _flattened(named, operation)}
    except _Malformed as malformed:
        return Reply("error", message=f"malformed answer: {malformed}")
    return Reply("answered", outputs, trials=trials)


def named_outputs(answer: object, main: str) -> dict[str, Any]:
    if isinstance(answer, Mapping):
        return dict(answer)
    if dataclasses.is_dataclass(answer):
        return {each.name: getattr(answer, each.name) for each in dataclasses.fields(answer)}
    if isinstance(answer, tuple) and hasattr(answer, "_asdict"):
        return dict(answer._asdict())
    if answer is None:
        raise _Malformed("nothing was returned. Return the result, or a mapping of outputs.")
    return {main: answer}


def _flattened(named: Mapping[Any, Any], operation: Operation, start: str = "") -> Iterator[tuple[Any, Any]]:
    """The parts of a budget may be given as a mapping under its name."""
    for key, value in named.items():
        name = f"{start}{key}" if start else key
        if isinstance(value, Mapping) and any(each.startswith(f"{name}.") for each in operation.output):
            yield from _flattened(value, operation, f"{name}.")
        else:
            yield name, value


def _output(name: object, value: object, operation: Operation) -> Any:
    if not isinstance(name, str) or name not in operation.output:
        raise _Malformed(
            f"{quoted(name)} is not an output of {operation.name}. {suggest(str(name), operation.output)}"
        )
    output = operation.output[name]
    return None if value is None else _plain(value, output, output.rank)


def _plain(value: Any, output: Output, rank: int) -> Any:
    if hasattr(value, "tolist"):  # NumPy's arrays and scalars
        value = value.tolist()
    if rank:
        if isinstance(value, list | tuple):
            return [_plain(entry, output, rank - 1) for entry in value]
        wanted = "a list of rows" if output.rank == 2 else "a list"
    elif output.kind == "verdict":
        if isinstance(value, bool):
            return value
        wanted = "true or false"
    elif output.kind == "label":
        if isinstance(value, str):
            return _as_printed(value) if isinstance(output, Printed) else str.__str__(value)
        wanted = "text"
    elif (number := _number(value)) is not None:
        return number
    else:
        wanted = "a real number"
    several = " Return several outputs as a mapping, by name." if isinstance(value, tuple | list) else ""
    raise _Malformed(f"{output.name} must be {wanted}, not {reprlib.repr(value)}.{several}")


def _as_printed(text: str) -> str:
    """A number's digits, whatever its decimal mark and its grouping. Other text stays as it is.

    >>> [_as_printed(each) for each in ("0,050", "−1 234.5", "1.234,50", "-0.00", "n/a")]
    ['0.050', '-1234.5', '1234.50', '0.00', 'n/a']
    """
    plain = "".join(text.split()).replace("−", "-").removeprefix("+")
    if not (parts := _PRINTED.fullmatch(plain)) or (parts["group"] and parts["group"] == parts["mark"]):
        return str.__str__(text)
    digits = re.sub(r"\D", "", parts["whole"]) + (f".{parts['decimals']}" if parts["mark"] else "")
    return (parts["sign"] if digits.strip("0.") else "") + digits


def _number(value: object) -> int | float | None:
    if isinstance(value, bool) or not isinstance(value, float | int | Real | Decimal):
        return None
    try:
        number = float(value)
    except (OverflowError, ValueError):
        return math.nan
    return int(number) if isinstance(value, int | Integral) and abs(number) <= 2**53 else number


def _trials(value: Any, operation: Operation) -> int | None:
    if value is None:
        return None
    if operation.standard_errors is None:
        raise _Malformed(f"{operation.name} has no Monte Carlo form. Leave 'trials' out.")
    trials = _number(value)
    if trials is None or not MIN_TRIALS <= trials < math.inf or trials != int(trials):
        raise _Malformed(f"trials must be a whole number, {MIN_TRIALS:,} or more, not {reprlib.repr(value)}.")
    return int(trials)
