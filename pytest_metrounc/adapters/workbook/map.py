"""A validated workbook map."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

Value = float | str
"""What a cell holds. Empty text is an empty cell."""
Grid = list[list[Value]]


@dataclass(frozen=True, eq=False)
class Slot:
    """The cells of one input or output, or of one key of a budget."""

    what: str
    line: int
    rank: int
    sheet: str = ""
    address: str = ""
    """Such as B2:B9. Empty where `name` or `fixed` is given."""
    name: str = ""
    texts: Mapping[str | bool, tuple[str, ...]] = field(default_factory=dict)
    """The workbook's words for each choice or verdict."""
    factor: float = 1
    """The cell holds the value times this."""
    transposed: bool = False
    full: bool = False
    default: Value | None = None
    fixed: Value | None = None


@dataclass(frozen=True)
class Layout:
    """Where one operation lies in the workbook."""

    inputs: Mapping[str, Slot | Mapping[str, Slot]]
    outputs: Mapping[str, Slot]
    refusal: Slot | None
    infinity: Value | None

    @property
    def written(self) -> list[Slot]:
        groups = ([each] if isinstance(each, Slot) else each.values() for each in self.inputs.values())
        return [slot for group in groups for slot in group if slot.fixed is None]

    @property
    def read(self) -> list[Slot]:
        return [*self.outputs.values(), *filter(None, [self.refusal])]


@dataclass(frozen=True)
class WorkbookMap:
    path: Path
    workbook: Path
    name: str
    version: str
    conventions: tuple[str, ...]
    layouts: Mapping[str, Layout]


@dataclass(frozen=True)
class Area:
    """A slot as LibreOffice found it. Rows and columns count from 0."""

    number: int
    """By which the bridge knows it."""
    sheet: str
    top: int
    left: int
    height: int
    width: int

    def cell(self, row: int = 0, column: int = 0) -> str:
        from openpyxl.utils import get_column_letter

        return f"{self.sheet}!{get_column_letter(self.left + column + 1)}{self.top + row + 1}"

    def overlaps(self, other: "Area") -> bool:
        return (
            self.sheet == other.sheet
            and -self.height < self.top - other.top < other.height
            and -self.width < self.left - other.left < other.width
        )
