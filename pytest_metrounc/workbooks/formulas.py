"""A formula as a tree. References are kept relative, so the copies of a formula have equal trees."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from pytest_metrounc.workbooks.book import LAST_COLUMN, LAST_ROW, Area, Cell, column_number, letters

_CELL = r"\$?[A-Za-z]{1,3}\$?[0-9]{1,7}"
_TEXT, _QUOTED = r'"(?:[^"]|"")*"', r"'(?:[^']|'')*'"
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\]"
_LINES = r"\$?[A-Za-z]{1,3}:\$?[A-Za-z]{1,3}|\$?[0-9]{1,7}:\$?[0-9]{1,7}"
_ADDRESS = rf"(?:{_CELL}(?::{_CELL})?|{_LINES})(?![\w.(!\[])"
_NAME = r"(?:[^\W\d]|\\)[\w.?\\]*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<text>{_TEXT})|(?P<sheet>{_QUOTED}!|\[\d+\]!|(?!{_CELL}:)(?:\[\d+\])?[\w.]+(?::[\w.]+)?!)?"
    rf"(?:(?P<error>#(?:REF!|DIV/0!|N/A|NAME\?|NULL!|NUM!|VALUE!))|(?P<ref>{_ADDRESS})|(?P<call>{_NAME})\("
    rf"|(?P<table>{_NAME}{_BRACKETS})|(?P<name>{_NAME}))"
    r"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<mark><[=>]|>=|\S))"
)
_MOVABLE = re.compile(rf"{_TEXT}|{_QUOTED}|{_BRACKETS}|(?<![\w.$])({_ADDRESS})")
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)([0-9]+))?")
_PREFIXES = re.compile(r"^(?:_XLFN\.|_XLWS\.|_XLL\.|_XLUDF\.)+")
COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
_BINDING = dict.fromkeys(COMPARISONS, 1) | {"&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, "%": 6, ":": 8}
_SIGN = 7
_MAX_DEPTH = 150
"""Of a tree. It keeps every walk of one within Python's limit on recursion."""


class Unreadable(Exception):
    pass


class Node(NamedTuple):
    """The kinds: number, text, bool, error, missing, ref, name, table, call, op, sign, percent, group,
    array, row, and unreadable."""

    kind: str
    value: Any = None
    parts: "tuple[Node, ...]" = ()

    def walk(self) -> "Iterator[Node]":
        waiting = [self]
        while waiting:
            yield (node := waiting.pop())
            waiting += node.parts[::-1]

    def outline(self) -> int:
        """The same for formulas that differ only in their references."""
        return hash(
            tuple((node.kind, len(node.parts), node.kind == "ref" or node.value) for node in self.walk())
        )

    @property
    def function(self) -> str:
        """Empty if this is no call."""
        return plain_name(self.value) if self.kind == "call" else ""

    @property
    def bare(self) -> "Node":
        """Without brackets or a plus sign."""
        plain = self.kind == "group" or (self.kind, self.value) == ("sign", "+")
        return self.parts[0].bare if plain and len(self.parts) == 1 else self


class Ref(NamedTuple):
    sheet: str
    edges: tuple[int, ...]
    """Top, left, bottom and right. Each counts from the formula's own cell, unless it is fixed."""
    fixed: tuple[bool, ...] = (True,) * 4

    @classmethod
    def to(cls, area: Area) -> "Ref":
        return cls(area.sheet, area[1:])

    def area(self, at: Cell) -> Area:
        (top, left, bottom, right), fixed = self.edges, self.fixed
        top = top if fixed[0] else (top + at.row - 1) % LAST_ROW + 1
        left = left if fixed[1] else (left + at.column - 1) % LAST_COLUMN + 1
        bottom = bottom if fixed[2] else (bottom + at.row - 1) % LAST_ROW + 1
        right = right if fixed[3] else (right + at.column - 1) % LAST_COLUMN + 1
        if top > bottom:
            top, bottom = bottom, top
        return Area(self.sheet or at.sheet, top, min(left, right), bottom, max(left, right))


@lru_cache(maxsize=1024)
def plain_name(function: str) -> str:
    """The name that Excel shows, in capitals."""
    return _PREFIXES.sub("", function.rpartition("!")[2].upper())


def shape(text: str, row: int, column: int) -> str:
    """A text that is the same for all copies of a formula, and quicker to find than its tree."""
    return _MOVABLE.sub(lambda part: f"\0{_edges(part[1], row, column)}" if part[1] else part[0], text)


def parsed(text: str, row: int = 1, column: int = 1) -> Node:
    try:
        parser = _Parser(text, row, column)
        tree = parser.expression(0)
        parser.expect("")
        level = [tree]
        for _ in range(_MAX_DEPTH):
            if not (level := [part for node in level for part in node.parts]):
                return tree
    except (Unreadable, RecursionError):
        pass
    return Node("unreadable", text)


def written(node: Node, at: Cell) -> str:
    """As Excel shows it in English, with no '='."""
    parts = [written(part, at) for part in node.parts]
    match node.kind:
        case "number":
            return repr(node.value).removesuffix(".0").upper()
        case "text":
            return '"' + str(node.value).replace('"', '""') + '"'
        case "ref":
            return _prefix(node.value.sheet) + _address(node.value, at)
        case "name":
            return _prefix(node.value[0]) + str(node.value[1])
        case "op":
            return str(node.value).join(parts)
        case "call":
            return f"{node.value.replace('_xlfn.', '')}({','.join(parts)})"
    forms = {"sign": "{0}{1}", "percent": "{1}%", "group": "({1})", "array": "{{{1}}}", "row": "{1}"}
    inner = (";" if node.kind == "array" else ",").join(parts)
    return forms.get(node.kind, "{0}").format(node.value or "", inner)


def _prefix(sheet: str) -> str:
    plain = re.fullmatch(r"[^\W\d]\w*", sheet) and not re.fullmatch(_CELL, sheet)
    return sheet and (sheet if plain else "'" + sheet.replace("'", "''") + "'") + "!"


def _address(ref: Ref, at: Cell) -> str:
    area, marks = ref.area(at), ["$" * fixed for fixed in ref.fixed]
    if area.height == LAST_ROW:
        return f"{marks[1]}{letters(area.left)}:{marks[3]}{letters(area.right)}"
    first = f"{marks[1]}{letters(area.left)}{marks[0]}{area.top}"
    return first + (f":{marks[3]}{letters(area.right)}{marks[2]}{area.bottom}" if area.size > 1 else "")


def _edges(address: str, row: int, column: int) -> tuple[tuple[int, ...], tuple[bool, ...]]:
    edges: list[int] = []
    fixed: list[bool] = []
    for corner, ends in zip(address.split(":"), ((1, 1), (LAST_ROW, LAST_COLUMN)), strict=False):
        column_mark, name, row_mark, digits = _CORNER.match(corner).groups()  # type: ignore[union-attr]
        fixed += [bool(row_mark or not digits), bool(column_mark or not name)]
        edges += [
            (int(digits) if digits else ends[0]) - (0 if fixed[-2] else row),
            (column_number(name) if name else ends[1]) - (0 if fixed[-1] else column),
        ]
    return tuple(edges * 2)[:4], tuple(fixed * 2)[:4]


class _Parser:
    def __init__(self, text: str, row: int, column: int) -> None:
        self._tokens = list(_TOKEN.finditer(text))[::-1]
        self._row, self._column = row, column

    def expression(self, least: int) -> Node:
        left = self._operand()
        while _BINDING.get(mark := self._mark(), 0) > least:
            self._tokens.pop()
            if mark == "%":
                left = Node("percent", None, (left,))
            elif mark == "+" and (left.kind, left.value) == ("op", "+"):  # a long sum stays shallow
                left = Node("op", mark, (*left.parts, self.expression(_BINDING[mark])))
            else:
                left = Node("op", mark, (left, self.expression(_BINDING[mark])))
        return left

    def expect(self, mark: str) -> None:
        if self._mark() != mark:
            raise Unreadable
        del self._tokens[-1:]

    def _mark(self) -> str:
        return (self._tokens[-1]["mark"] or "?") if self._tokens else ""

    def _operand(self) -> Node:
        if not self._tokens:
            raise Unreadable
        token = self._tokens.pop()
        kind = token.lastgroup or ""
        text, sheet = token[kind], (token["sheet"] or "!")[:-1]
        sheet = sheet[1:-1].replace("''", "'") if sheet.startswith("'") else sheet
        match kind:
            case "mark":
                return self._marked(text)
            case "number":
                return Node(kind, float(text))
            case "text":
                return Node(kind, text[1:-1].replace('""', '"'))
            case "ref":
                return self._reference(sheet, text)
            case "call":
                return Node(kind, (token["sheet"] or "") + text, self._list(")"))
            case "name":
                truth = text.upper() in ("TRUE", "FALSE")
                return Node("bool", text.upper()) if truth else Node(kind, (sheet, text))
        return Node(kind, text)

    def _reference(self, sheet: str, text: str) -> Node:
        if max(_edges(text, 0, 0)[0][1::2]) > LAST_COLUMN:  # such as ZZZ1
            return Node("name", (sheet, text))
        return Node("ref", Ref(sheet, *_edges(text, self._row, self._column)))

    def _marked(self, mark: str) -> Node:
        if mark in "+-":
            return Node("sign", mark, (self.expression(_SIGN),))
        if mark == "(" and (parts := self._list(")")):
            return Node("group", None, parts)
        if mark != "{":
            raise Unreadable
        rows = [Node("row", None, self._entries())]
        while self._mark() == ";":
            self._tokens.pop()
            rows.append(Node("row", None, self._entries()))
        self.expect("}")
        return Node("array", None, tuple(rows))

    def _list(self, end: str) -> tuple[Node, ...]:
        entries = () if self._mark() == end else self._entries()
        self.expect(end)
        return entries

    def _entries(self) -> tuple[Node, ...]:
        entries = []
        while True:
            entries.append(Node("missing") if self._mark() in (",", ")") else self.expression(0))
            if self._mark() != ",":
                return tuple(entries)
            self._tokens.pop()
