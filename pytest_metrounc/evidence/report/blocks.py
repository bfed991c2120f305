"""What a report is made of. All text in a block is plain: whoever lays it out escapes it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from pytest_metrounc.evidence.text import clipped, visible

Tone = Literal["ink", "muted", "rule", "pass", "fail", "caution"]
COLOURS: dict[Tone, str] = {
    "ink": "#1b2430",
    "muted": "#5a6572",
    "rule": "#d3d8de",
    "pass": "#1d6b48",
    "fail": "#b0261e",
    "caution": "#8a5a00",
}
TINTS: dict[Tone, str] = {"pass": "#edf6f1", "fail": "#fcefee", "caution": "#fdf6e4", "muted": "#f3f5f7"}
_MOST_CHARACTERS, _MOST_LINES = 2000, 40


def printable(text: str) -> str:
    """Every piece of text goes through this on its way to the page or the PDF."""
    *lines, rest = clipped(text, _MOST_CHARACTERS).split("\n", _MOST_LINES)
    return visible("\n".join([*lines, "…" if "\n" in rest else rest])).replace("E_n ", "Eₙ ")


@dataclass(frozen=True)
class Title:
    above: str
    text: str


@dataclass(frozen=True)
class Banner:
    word: str
    text: str
    tone: Tone


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[2, 3, 4] = 2
    tone: Tone = "ink"


@dataclass(frozen=True)
class Text:
    text: str
    style: Literal["body", "note", "code"] = "body"


@dataclass(frozen=True)
class Facts:
    rows: Sequence[tuple[str, str]]


class Column(NamedTuple):
    title: str
    share: int
    """Of the table's width, in per cent."""
    right: bool = False


class Row(NamedTuple):
    cells: Sequence[str]
    tone: Tone = "ink"


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Row]
    folded: str = ""
    """If not empty, the table opens under this line on a screen, and is left out on paper."""


@dataclass(frozen=True)
class Signatures:
    columns: Sequence[str]
    rows: Sequence[tuple[str, str]]
    """Each role, with the name where it is known."""


class Line(NamedTuple):
    x1: float
    y1: float
    x2: float
    y2: float
    tone: Tone
    width: float = 0.5


class Dot(NamedTuple):
    x: float
    y: float
    radius: float
    tone: Tone


class Label(NamedTuple):
    x: float
    y: float
    text: str
    anchor: Literal["start", "middle", "end"] = "middle"
    tone: Tone = "muted"


@dataclass(frozen=True)
class Chart:
    """In points, from the top left."""

    description: str
    width: float
    height: float
    font_size: float
    lines: Sequence[Line]
    dots: Sequence[Dot]
    labels: Sequence[Label]


Block = Title | Banner | Heading | Text | Facts | Table | Signatures | Chart


@dataclass(frozen=True)
class Report:
    title: str
    footer: str
    front: Sequence[Block]
    """The first page."""
    body: Sequence[Block]
