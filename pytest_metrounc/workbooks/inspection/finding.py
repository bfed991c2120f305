"""One likely fault, and the kinds in the order in which they deserve attention."""

from collections.abc import Hashable
from typing import NamedTuple

from pytest_metrounc.workbooks.book import Cell

KINDS = {
    "tail": "A wrong tail or a percentage in a coverage factor",
    "population": "The population standard deviation",
    "outside": "A term outside the root",
    "unsummed": "A budget line in no sum",
    "mistyped": "A mistyped constant",
    "short": "A range that stops short",
    "text": "A number stored as text",
    "typed": "A number typed among formulas",
    "unlike": "A formula unlike its row or column",
    "empty": "A reference to an empty cell",
    "broken": "A reference that leads nowhere",
    "rounded": "A rounded constant",
    "macro": "A macro function",
}


class Finding(NamedTuple):
    kind: str
    cell: Cell
    message: str
    like: Hashable
    """Findings of one kind that agree in this are repeats of each other."""
