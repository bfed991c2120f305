"""A validated case."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal, Self

from pytest_metrounc.files.numbers import difference, half_unit
from pytest_metrounc.operations import Inputs, Operation

DISCREPANCIES = ("erratum", "rounding", "sampling", "not_reproducible")
"""The reasons for which a printed figure may differ from the true value."""

INTERPRETATION = "interpretation"
"""The tag of a case that rests on one reading of a point that its source leaves open."""

Origin = Literal["bundled", "user", "generated", "invariant", "procedure"]


@dataclass(frozen=True, slots=True)
class Source:
    citation: str
    short: str
    doi: str = ""


@dataclass(frozen=True, slots=True)
class Bound:
    """A limit that a case states for itself."""

    kind: str
    """`abs` or `rel`."""
    amount: float
    reason: str = ""

    def at(self, size: float) -> float:
        return self.amount * (abs(size) if self.kind == "rel" else 1.0)


@dataclass(frozen=True, slots=True)
class Range:
    """Where the legitimate variants of a calculation lead. `low` and `high` have the shape of the value."""

    low: Any
    high: Any
    reason: str
    """Names the variants."""

    @classmethod
    def over(cls, values: Sequence[Any], reason: str) -> Self:
        """The narrowest that holds all the values."""
        return cls(entrywise(min, *values, values[0]), entrywise(max, *values, values[0]), reason)

    def at(self, index: tuple[int, ...]) -> tuple[float, float]:
        """The midpoint and the half-width for one entry."""
        low, high = entry(self.low, index), entry(self.high, index)
        return low / 2 + high / 2, high / 2 - low / 2

    def nearest(self, value: Any) -> Any:
        return entrywise(lambda x, low, high: min(max(float(x), low), high), value, self.low, self.high)


@dataclass(frozen=True, slots=True)
class Expected:
    """What a case says of one output. `value` and `printed` are single, or nested lists of one shape."""

    value: Any = None
    printed: Any = None
    discrepancy: str = ""
    explanation: str = ""
    tolerance: Bound | None = None
    floor: Bound | None = None
    scale: float | None = None
    standard_error: float = 0.0
    range: Range | None = None

    @property
    def target(self) -> Any:
        """What an answer is compared with. A printed figure never replaces a true one."""
        return self.printed if self.value is None else self.value

    def as_json(self) -> dict[str, Any]:
        """The keys of the case format."""
        keys: dict[str, Any] = {"value": self.value, "printed": _spelled(self.printed), "scale": self.scale}
        if self.discrepancy:
            keys[self.discrepancy] = self.explanation
        if self.tolerance:
            keys["tolerance"] = {self.tolerance.kind: self.tolerance.amount}
        if self.floor:
            keys["floor"] = {self.floor.kind: self.floor.amount, "reason": self.floor.reason}
        if self.standard_error:
            keys["standard_error"] = self.standard_error
        if self.range:
            keys["range"] = {"low": self.range.low, "high": self.range.high, "reason": self.range.reason}
        return {key: value for key, value in keys.items() if value is not None}


@dataclass(frozen=True, slots=True)
class Case:
    id: str
    operation: Operation
    inputs: Inputs
    expect: Mapping[str, Expected]
    """Empty for a case whose inputs must be refused."""
    source: Source
    where: str = ""
    note: str = ""
    tags: tuple[str, ...] = ()
    origin: Origin = "user"
    place: str = ""
    """Its file and line."""

    @property
    def refuse(self) -> bool:
        return not self.expect

    @property
    def strict_only(self) -> bool:
        """Invalid input, and bundled input so far from practice that only a library need meet it."""
        return self.refuse or (self.origin == "bundled" and "extreme" in self.tags)

    @property
    def reference(self) -> str:
        """The source in a few words."""
        return ", ".join(filter(None, (self.source.short, self.where)))

    def as_json(self) -> dict[str, Any]:
        """What the case asks and expects, in the keys of the case format. Infinity is still a float."""
        keys: dict[str, Any] = {"id": self.id, "operation": self.operation.name, "inputs": self.inputs}
        if self.refuse:
            return keys | {"refuse": True}
        return keys | {"expect": {name: expected.as_json() for name, expected in self.expect.items()}}


@dataclass(frozen=True, slots=True)
class Omitted:
    """A figure of a source that cannot be a case."""

    where: str
    reason: str
    printed: str = ""


@dataclass(frozen=True)
class CaseFile:
    path: Path
    source: Source
    cases: tuple[Case, ...]
    omitted: tuple[Omitted, ...] = ()
    data_files: tuple[Path, ...] = ()
    """The CSV and xlsx files that its cases read."""


def flattened(value: Any, index: tuple[int, ...] = ()) -> Iterator[tuple[tuple[int, ...], Any]]:
    """Each single value within nested lists, with its position."""
    if isinstance(value, list):
        for position, each in enumerate(value):
            yield from flattened(each, (*index, position))
    else:
        yield index, value


def entry(value: Any, index: tuple[int, ...]) -> Any:
    for place in index:
        value = value[place]
    return value


def entrywise(function: Callable[..., Any], *values: Any) -> Any:
    """The function of single values, or of each entry of nested lists of one shape."""
    if isinstance(values[0], list):
        return [entrywise(function, *entries) for entries in zip(*values, strict=True)]
    return function(*values)


def shape(value: Any) -> list[tuple[int, ...]]:
    return [index for index, _ in flattened(value)]


def agrees(value: Any, printed: Any) -> bool:
    """Whether every printed figure is within half a unit of its last digit of the value."""
    return all(
        abs(difference(true, float(figure))) <= half_unit(figure)
        if isinstance(figure, Decimal)
        else true == figure
        for (_, true), (_, figure) in zip(flattened(value), flattened(printed), strict=True)
    )


def _spelled(printed: Any) -> Any:
    return entrywise(lambda figure: str(figure) if isinstance(figure, Decimal) else figure, printed)
