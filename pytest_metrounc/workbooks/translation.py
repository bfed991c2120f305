"""A formula as the embedded engine must be given it, so that it calculates as Excel does.

The engine never sees the file. Functions named X.* are those of `functions.py`.
"""

from collections.abc import Container
from typing import Literal

from pytest_metrounc.workbooks.book import Area, Cell
from pytest_metrounc.workbooks.formulas import COMPARISONS, Node, Ref, plain_name, written
from pytest_metrounc.workbooks.graph import RESIZING, Graph, Reading

Context = Literal["single", "range", "array"]
"""What a range means where it stands: its cell in the formula's row or column; itself; or itself, also
under an operator."""

_TEXT_ARGUMENTS = dict.fromkeys(("CONCATENATE", "EXACT"), 255) | {"SUBSTITUTE": 3, "FIND": 2, "SEARCH": 2}
_TEXT_ARGUMENTS |= dict.fromkeys(("LEN", "LEFT", "RIGHT", "MID", "TRIM", "REPLACE", "REPT"), 1)
_SINGLE_VALUED = """ABS ACOS ASIN ATAN ATAN2 CEILING COS DEGREES EVEN EXP FACT FIXED FLOOR INT ISBLANK ISERR
ISERROR ISNA ISNUMBER ISTEXT LN LOG LOG10 LOWER MOD MROUND NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NORMDIST
NORMINV NORMSDIST NORMSINV NOT ODD POWER RADIANS ROUND ROUNDDOWN ROUNDUP SIGN SIN SQRT T.DIST T.DIST.2T
T.DIST.RT T.INV T.INV.2T TAN TDIST TEXT TINV TRUNC UPPER VALUE"""
_SINGLE = frozenset([*_SINGLE_VALUED.split(), *_TEXT_ARGUMENTS])
_TAKE_RANGES = """AND AVEDEV AVERAGE COUNT COUNTA DEVSQ MAX MEDIAN MIN OR PRODUCT STDEV STDEV.P STDEV.S STDEVP
SUM SUMSQ VAR VAR.P VAR.S VARP"""
AGGREGATES = frozenset(_TAKE_RANGES.split())
_SINGLE_FIRST = ("IF", "CHOOSE", "VLOOKUP", "HLOOKUP", "MATCH")
_CHOOSING = ("IF", "CHOOSE", "IFERROR", "IFNA")
_GIVE_ARRAYS = ("MMULT", "MINVERSE", "LINEST", "LOGEST", "TREND", "GROWTH", "TRANSPOSE", "FREQUENCY")
_MENDED_NAMES = """CEILING FIXED FLOOR INT LOG MDETERM MINVERSE MMULT MROUND STEYX T.INV T.INV.2T TEXT TINV"""
MENDED = frozenset(_MENDED_NAMES.split())
_DOF_SECOND = ("T.DIST", "T.DIST.2T", "T.DIST.RT")


def engine_sheet(number: int) -> str:
    """Our own names for sheets, so that none can be taken for a file or a cell."""
    return f"Sheet_{number}"


class Translator:
    def __init__(self, graph: Graph, stand_ins: Container[str] = ()) -> None:
        """`stand_ins` are the macro functions that the engine has been given, in capitals."""
        self._graph, self._stand_ins = graph, stand_ins
        sheets = dict.fromkeys([*graph.book.sheets, *(cell.sheet for cell in graph.book.linked)])
        self.sheets = {sheet: number for number, sheet in enumerate(sheets)}

    def formula(self, cell: Cell, reading: Reading | None = None) -> str:
        """`reading` stands for the cell's own."""
        reading = reading or self._graph.reading(cell)
        self._cell, self._at = cell, self._graph.anchor(cell)
        self._macros = set(map(plain_name, reading.macros))
        array = self._graph.book.formulas[cell].array
        text = self._text(reading.tree, "array" if array else "single")
        if array or not reading.functions.isdisjoint(_GIVE_ARRAYS):
            return f"=X.ENTRY({text},{cell.row - self._at.row},{cell.column - self._at.column})"
        return "=" + text

    def _text(self, node: Node, context: Context) -> str:
        match node.kind:
            case "ref":
                return self._reference(node.value.area(self._at), context)
            case "call":
                return self._call(node, context)
            case "op":
                return self._operation(node, context)
            case "sign" | "percent":
                inner = self._text(node.parts[0], "array" if context == "array" else "single")
                return f"{inner}%" if node.kind == "percent" else f"-{inner}" if node.value == "-" else inner
            case "group":
                return f"({','.join(self._text(part, context) for part in node.parts)})"
            case "unreadable":
                return "#NAME?"
        return written(node, self._at)

    def _reference(self, area: Area, context: Context) -> str:
        if context == "single" and area.size > 1:
            row = area.top if area.height == 1 else self._cell.row
            column = area.left if area.width == 1 else self._cell.column
            if not area.holds(Cell(area.sheet, row, column)):
                return "#VALUE!"
            area = Area(area.sheet, row, column, row, column)
        if area.holds(self._cell) and not self._graph.book.iterates:
            return "X.CIRCULAR()"
        return written(Node("ref", Ref.to(area._replace(sheet=self._sheet(area.sheet)))), self._at)

    def _sheet(self, name: str) -> str:
        return engine_sheet(self.sheets[name])

    def _operation(self, node: Node, context: Context) -> str:
        if node.value == ":":
            return ":".join(self._text(part, "range") for part in node.parts)
        parts = [self._text(part, "array" if context == "array" else "single") for part in node.parts]
        plain = [part.kind in ("text", "bool") or part[:2] == ("number", 0) for part in node.parts]
        if node.value == "&":
            parts = [text if as_is else f"X.WORDS({text})" for text, as_is in zip(parts, plain, strict=True)]
        elif node.value in COMPARISONS and not any(plain):
            parts = [f"X.DIGITS({text})" for text in parts]
        return str(node.value).join(parts)

    def _call(self, node: Node, context: Context) -> str:
        name = node.function
        if name in self._macros:
            if name not in self._stand_ins:
                return "#NAME?"
            given = (self._text(part, "range") for part in node.parts)
            return f"X.STAND.IN({','.join([written(Node('text', name), self._at), *given])})"
        if name in ("ROW", "COLUMN", "ROWS", "COLUMNS") and (position := self._position(node, context)):
            return str(position)
        parts = [self._text(part, _context(name, place, context)) for place, part in enumerate(node.parts)]
        for place in range(min(len(parts), _TEXT_ARGUMENTS.get(name, 0))):
            parts[place] = parts[place] and f"X.WORDS({parts[place]})"
        if name in RESIZING and [part.kind for part in node.parts[::2]] == ["ref", "ref"]:
            tested, summed = (part.value.area(self._at) for part in node.parts[::2])
            resized = Area(*summed.first, *summed.first.moved(tested.height - 1, tested.width - 1)[1:])
            parts[2] = self._reference(resized, "range")
        if name in _DOF_SECOND and len(parts) > 1:
            parts[1] = f"X.INT({parts[1]})"
        if name == "INDIRECT" and parts:
            parts[0] = f"X.ADDRESS({parts[0]})"
        if name in MENDED:
            name = "X." + name
        elif name in _SINGLE and context == "array":
            name, parts = "X.EACH", [f'"{name}"', *parts]
        return f"{name}({','.join(parts)})"

    def _position(self, node: Node, context: Context) -> int | None:
        """These ask where a range is, not what it holds, so they may name their own cell."""
        if len(node.parts) != 1 or node.parts[0].kind != "ref":
            return None
        area = node.parts[0].value.area(self._at)
        sizes = {"ROWS": area.height, "COLUMNS": area.width}
        single = context != "array" or area.size == 1
        return (sizes | {"ROW": area.top, "COLUMN": area.left} if single else sizes).get(node.function)


def _context(function: str, place: int, outer: Context) -> Context:
    if outer == "array":
        return outer
    if function in _SINGLE or (place == 0 and function in _SINGLE_FIRST):
        return "single"
    if function in _CHOOSING:
        return outer
    return "range" if function in AGGREGATES else "array"
