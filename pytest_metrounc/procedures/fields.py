"""The names and expressions of a procedure, read with their lines."""

import keyword
from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node
from pytest_metrounc.files.numbers import parse_number
from pytest_metrounc.procedures.compiling import CONSTANTS, compiled
from pytest_metrounc.procedures.expression import Expression, Type, constant
from pytest_metrounc.procedures.syntax import BadExpression

MAX_NAME = 63
_RESERVED = {*CONSTANTS, "trials", "error_bound"}
"""The last two mean something else in an answer."""


def require_name(name: str, node: Node, taken: Collection[str] = ()) -> None:
    if not name.isidentifier() or name.startswith("_") or len(name) > MAX_NAME:
        raise node.problem(
            f"{quoted(name)} cannot be a name. Begin with a letter, and use up to {MAX_NAME} letters, "
            "digits and _."
        )
    if name in taken or name in _RESERVED or keyword.iskeyword(name):
        raise node.problem(f"the name '{name}' is already taken. Choose another.")


def refuse_split_expressions(node: Node) -> None:
    """Between YAML's own brackets, a comma ends a value even inside an expression's brackets."""
    for (first, at), (second, following) in pairwise(_texts(node)):
        if at.line != following.line:
            continue
        torn = isinstance(node.value, list) or following.value is None
        if torn and first.count("(") > first.count(")"):
            raise at.problem(
                f"YAML took the comma after {quoted(first)} for a separator. Put the whole expression in "
                "single quotes."
            )
        if following.value is None and (first[-1:] + second[:1]).isdigit():
            raise at.problem(
                f"YAML took the comma in {quoted(f'{first},{second}')} for a separator. Write decimals "
                "with a point."
            )
    for entry in node.value.values() if isinstance(node.value, dict) else node.value or ():
        if isinstance(entry, Node):
            refuse_split_expressions(entry)


def _texts(node: Node) -> Iterator[tuple[str, Node]]:
    """What stands between the commas. The rest of a split value has become a key with nothing after it."""
    if isinstance(node.value, list):
        yield from ((entry.value, entry) for entry in node.value if isinstance(entry.value, str))
    elif isinstance(node.value, dict):
        yield from (
            (entry.value if isinstance(entry.value, str) else key, entry) for key, entry in node.value.items()
        )


@dataclass
class Names:
    """What the expressions read so far have defined."""

    known: dict[str, Type] = field(default_factory=dict)
    later: set[str] = field(default_factory=set)

    def expression(self, node: Node, what: str, step: str) -> Expression:
        """A list may be written in YAML's brackets, and a single number with a decimal comma."""
        text = _written(node, what)
        with suppress(UserError):
            return constant(parse_number(text), step)
        try:
            return compiled(text, self.known, step, self.later)
        except BadExpression as error:
            near = text[max(0, error.column - 1) :].strip()
            at = f" at {quoted(near, 30)}" if near and error.column > 1 else ""
            raise node.problem(f"{what}{at}: {error}") from None

    def number(self, node: Node, what: str, step: str, ranks: Collection[int] = (0,)) -> Expression:
        found = self.expression(node, what, step)
        if not found.type.numeric or found.type.rank not in ranks:
            wanted = " or ".join(("one number", "a list of numbers")[rank] for rank in ranks)
            remedy = (
                "Use mean(...) or another statistic of a list."
                if found.type.rank and 0 in ranks
                else "Correct it."
            )
            raise node.problem(f"{what} must be {wanted}, but is {quoted(found.text)}. {remedy}")
        return found


def _written(node: Node, what: str) -> str:
    if isinstance(node.value, list):
        return f"[{', '.join(_written(entry, what) for entry in node.value)}]"
    return node.text(what)
