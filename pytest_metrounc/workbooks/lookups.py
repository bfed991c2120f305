"""Lookups that find the same cell in every case, replaced by a reference to it.

Workbooks often fetch a point's own data by a key. Left as lookups, these would make every point seem to lie
behind every result.
"""

from collections.abc import Callable, Container, Iterable
from contextlib import suppress

from pytest_metrounc.workbooks.book import Area, Book, Cell
from pytest_metrounc.workbooks.formulas import Node, Ref
from pytest_metrounc.workbooks.names import narrowed

FOUND = "found"
"""The value of the brackets around such a reference."""
LOOKUPS = frozenset(("MATCH", "VLOOKUP", "HLOOKUP"))
_Key = float | str


class _MayChange(Exception):
    pass


class Lookups:
    def __init__(
        self,
        book: Book,
        inputs: Container[Cell],
        tree_of: Callable[[Cell], Node],
        filled: Callable[[Area], Iterable[Cell]],
    ) -> None:
        self._book, self._inputs, self._tree_of, self._filled = book, inputs, tree_of, filled
        self._values: dict[Cell, _Key | None] = {}
        self._keys: dict[Area, dict[_Key, Cell]] = {}

    def settled(self, node: Node, at: Cell) -> Node:
        if not node.parts:
            return node
        node = node._replace(parts=tuple(self.settled(part, at) for part in node.parts))
        try:
            if node.function in ("VLOOKUP", "HLOOKUP") and len(node.parts) > 2:
                line = self._value(node.parts[2], at)
                parts = (*node.parts[:2], Node("number", line), *node.parts[3:])
                node = narrowed(node._replace(parts=parts)) if isinstance(line, float) else node
            return self._found(node, at) if node.function == "INDEX" and len(node.parts) == 2 else node
        except (_MayChange, RecursionError):
            return node

    def _found(self, node: Node, at: Cell) -> Node:
        values, match = node.parts
        if match.function != "MATCH" or len(match.parts) != 3 or match.parts[2] != Node("number", 0):
            return node
        if values.kind != "ref" or match.parts[1].kind != "ref":
            return node
        key, line, among = (
            _folded(self._value(match.parts[0], at)),
            match.parts[1].value.area(at),
            values.value.area(at),
        )
        alike = (line.height, line.width) == (among.height, among.width) and 1 in (line.height, line.width)
        if not alike or any(mark in str(key) for mark in "*?~") or not (cell := self._keys_in(line).get(key)):
            return node
        found = among.first.moved(cell.row - line.top, cell.column - line.left)
        return Node("group", FOUND, (Node("ref", Ref.to(Area(*found, *found[1:]))),))

    def _keys_in(self, line: Area) -> dict[_Key, Cell]:
        """As far as the first that may change."""
        if line not in self._keys:
            keys = self._keys[line] = {}
            with suppress(_MayChange):
                for cell in self._filled(line):
                    keys.setdefault(_folded(self._of(cell)), cell)
        return self._keys[line]

    def _of(self, cell: Cell) -> _Key:
        if cell not in self._values:
            self._values[cell] = None
            formula, typed = (
                self._book.formulas.get(cell),
                self._book.typed.get(cell, self._book.linked.get(cell)),
            )
            if cell not in self._inputs and formula and not formula.array:
                self._values[cell] = self._value(self.settled(self._tree_of(cell), cell), cell)
            elif cell not in self._inputs and isinstance(typed, float | str):
                self._values[cell] = typed
        if (value := self._values[cell]) is None:
            raise _MayChange
        return value

    def _value(self, node: Node, at: Cell) -> _Key:
        """Only of what keys are usually made of: cells, texts, and whole numbers, added or joined."""
        node = node.bare
        if node.kind in ("number", "text"):
            return float(node.value) if node.kind == "number" else str(node.value)
        if node.kind == "ref" and (area := node.value.area(at)).size == 1:
            return self._of(area.first)
        if node.function != "CONCATENATE" and node[:2] not in (("op", "&"), ("op", "+")):
            raise _MayChange
        parts = [self._value(part, at) for part in node.parts]
        whole = [
            int(part) for part in parts if isinstance(part, float) and abs(part) < 1e9 and part.is_integer()
        ]
        if node.value == "+" and len(whole) == len(parts):
            return float(sum(whole))
        if node.value == "+" or len(whole) != sum(isinstance(part, float) for part in parts):
            raise _MayChange
        return "".join(part if isinstance(part, str) else str(int(part)) for part in parts)


def _folded(key: _Key) -> _Key:
    return key.lower() if isinstance(key, str) else key
