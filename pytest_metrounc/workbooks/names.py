"""Defined names, tables and runs of sheets, turned into plain references."""

import re

from pytest_metrounc.workbooks.book import Area, Book, Table
from pytest_metrounc.workbooks.formulas import Node, Ref, parsed

_NO_CELLS, _NO_NAME = Node("error", "#REF!"), Node("error", "#NAME?")
_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]")
_MAX_EXPANSIONS = 200


class Resolver:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._sheets = {sheet.lower(): sheet for sheet in book.sheets}
        self._sheets |= {cell.sheet.lower(): cell.sheet for cell in book.linked}
        self._expansions = 0

    def resolved(self, node: Node, sheet: str) -> Node:
        """The same calculation, as it reads on that sheet, with references only."""
        self._expansions = 0
        try:
            return self._resolved(node, sheet)
        except RecursionError:  # a name that is defined through itself
            return Node("unreadable", "")

    def _resolved(self, node: Node, sheet: str) -> Node:
        if node.kind == "ref":
            return self._reference(node.value) if node.value.sheet else node
        if node.kind == "name":
            return self._name(node, sheet)
        if node.kind == "table":
            name, _, items = node.value.partition("[")
            table = self._book.tables.get(name.lower())
            return _part_of(table, "[" + items) if table else _NO_CELLS
        if not node.parts:
            return node
        parts = [self._resolved(part, sheet) for part in node.parts]
        if node.kind == "call":  # several areas in one argument count as several arguments
            parts = [one for part in parts for one in (part.parts if _is_union(part) else [part])]
        return narrowed(node._replace(parts=tuple(parts)))

    def _reference(self, ref: Ref) -> Node:
        ends = [self._sheets.get(name.lower(), "") for name in ref.sheet.split(":")]
        if len(ends) == 1 and ends[0]:
            return Node("ref", ref._replace(sheet=ends[0]))
        sheets = self._book.sheets
        if not all(end in sheets for end in ends):
            return _NO_CELLS
        places = sorted(map(sheets.index, ends))
        run = sheets[places[0] : places[-1] + 1]
        return Node("group", None, tuple(Node("ref", ref._replace(sheet=each)) for each in run))

    def _name(self, node: Node, sheet: str) -> Node:
        scope, name = node.value[0], node.value[1].lower()
        if name.startswith("_xlpm."):  # a variable of LET
            return node
        self._expansions += 1
        if self._expansions > _MAX_EXPANSIONS:
            raise RecursionError
        if re.match(r"\[[1-9]", scope):
            return _NO_CELLS
        home, names = self._sheets.get(scope.lower(), "") if scope else sheet, self._book.names
        if text := names.get((home, name)) or names.get(("", name)):
            tree = self._resolved(parsed(f"({text})"), home or sheet)
            return tree.bare if tree.bare.kind in ("ref", "number", "error") else tree
        return _part_of(self._book.tables[name], "[]") if name in self._book.tables else _NO_NAME


def narrowed(node: Node) -> Node:
    """A lookup uses two lines of its table. The others neither feed it nor close a circle."""
    if node.function not in ("VLOOKUP", "HLOOKUP") or len(node.parts) not in (3, 4):
        return node
    key, table, number, *mode = node.parts
    exact = [
        part.kind == "missing" or part.function == "FALSE" or part.value in ("FALSE", 0) for part in mode
    ]
    if table.kind != "ref" or number.kind != "number" or (mode and not exact[0] and mode[0].kind != "bool"):
        return node
    ref, axis = table.value, int(node.function == "VLOOKUP")
    first, last = ref.edges[axis::2]
    if ref.fixed[axis] != ref.fixed[axis + 2] or not 1 <= number.value <= last - first + 1:
        return node

    def line(edge: int) -> Node:
        edges = tuple(edge if place % 2 == axis else each for place, each in enumerate(ref.edges))
        return Node("ref", ref._replace(edges=edges))

    found = Node("call", "MATCH", (key, line(first), Node("number", 0.0 if any(exact) else 1.0)))
    return Node("call", "INDEX", (line(first + int(number.value) - 1), found))


def _is_union(node: Node) -> bool:
    return node.kind == "group" and len(node.parts) > 1


def _part_of(table: Table, items: str) -> Node:
    words = [re.sub("'(.)", r"\1", item).strip().lower() for item in _ITEM.findall(items) if item]
    area, headings = table.area, [word for word in words if not word.startswith("#")]
    if not set(headings) <= set(table.headings):
        return _NO_CELLS
    columns = [area.left + table.headings.index(heading) for heading in headings] or [area.left, area.right]
    if "#this row" in words:
        return Node("ref", Ref(area.sheet, (0, min(columns), 0, max(columns)), (False, True) * 2))
    data = [area.top + table.header_rows, area.bottom - table.total_rows]
    spans = {"#all": [area.top, area.bottom], "#headers": [area.top], "#totals": [area.bottom], "#data": data}
    rows = [row for word in words for row in spans.get(word, [])] or data
    return Node("ref", Ref.to(Area(area.sheet, min(rows), min(columns), max(rows), max(columns))))
