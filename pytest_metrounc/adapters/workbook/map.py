"""A validated workbook map."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from pytest_metrounc.workbooks.book import Cell

Entry = float | str
"""What is entered into a cell. Empty text empties it."""
Block = list[list[Cell]]
"""The cells of a slot, row by row. A list of cells is one column."""


class Reference(NamedTuple):
    sheet: str
    address: str
    """Such as B2:B9 or $B$1. Empty where `name` is given."""
    name: str = ""


@dataclass(frozen=True, eq=False)
class Slot:
    """The cells of one input or output, or of one key of a budget."""

    what: str
    line: int
    rank: int
    references: tuple[Reference, ...] = ()
    """None where `fixed` is given."""
    texts: Mapping[str | bool, tuple[str, ...]] = field(default_factory=dict)
    """The workbook's words for each choice or verdict."""
    factor: float = 1
    """The cell holds the value times this."""
    transposed: bool = False
    full: bool = False
    overwrite: bool = False
    default: Entry | None = None
    fixed: Entry | None = None


@dataclass(frozen=True, eq=False)
class Layout:
    """One place where an operation lies in the workbook."""

    name: str
    inputs: Mapping[str, Slot | Mapping[str, Slot]]
    outputs: Mapping[str, Slot]
    refusal: Slot | None
    infinity: Entry | None
    held: Mapping[Slot, Entry]

    @property
    def entered(self) -> list[Slot]:
        groups = ([each] if isinstance(each, Slot) else each.values() for each in self.inputs.values())
        return [slot for group in groups for slot in group if slot.fixed is None]

    @property
    def written(self) -> list[Slot]:
        return [*self.entered, *self.held]

    @property
    def read(self) -> list[Slot]:
        return [*self.outputs.values(), *filter(None, [self.refusal])]

    def with_slots(self, change: Callable[[Slot], Slot]) -> "Layout":
        return replace(
            self,
            inputs={
                name: change(each) if isinstance(each, Slot) else {key: change(each[key]) for key in each}
                for name, each in self.inputs.items()
            },
            outputs={name: change(slot) for name, slot in self.outputs.items()},
            refusal=self.refusal and change(self.refusal),
            held={change(slot): entry for slot, entry in self.held.items()},
        )


class StandIn(NamedTuple):
    """An expression that takes the place of a macro's function."""

    name: str
    arguments: tuple[str, ...]
    value: str


@dataclass(frozen=True)
class WorkbookMap:
    path: Path
    workbook: Path
    name: str
    version: str
    conventions: tuple[str, ...]
    layouts: Mapping[str, tuple[Layout, ...]]
    engine: str
    """Empty where the map leaves the choice to us."""
    stand_ins: Mapping[str, StandIn]
    """By their names in capitals."""
