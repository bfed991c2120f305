"""A first map for a workbook, and the inputs of its procedure. The mathematics is left to the user."""

import json
import keyword
import re
import statistics
import textwrap
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.procedures.compiling import CONSTANTS
from pytest_metrounc.topics import BUILT_IN
from pytest_metrounc.workbooks.book import Area, Cell, area_at, letters
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.labels import label
from pytest_metrounc.workbooks.tracing import Source, move, repeats, sources

Point = Mapping[Cell, Cell]
_PLAIN = re.compile(r"[^\W\d][\w!$. -]*(?::[$A-Z0-9]+)?(?<! )")


class Draft(NamedTuple):
    map: str
    procedure: str
    inputs: int
    points: int


def procedure_name(given: str | None, stem: str) -> str:
    name = given or _words(stem) or "method"
    if given and (given != _words(given) or given in BUILT_IN):
        raise UserError(f"{quoted(given)} cannot name a procedure. Choose a new name of a few small letters.")
    return f"{name}_method" if name in BUILT_IN or keyword.iskeyword(name) else name


def draft(graph: Graph, workbook: str, name: str, results: Sequence[str]) -> Draft:
    cells = list(dict.fromkeys(_result(graph, text) for text in results))
    graph.expect(())
    found = sources(graph, cells)
    if not found:
        raise UserError(
            f"no typed number feeds {cells[0]}. Fill in one point, save the workbook, and try again."
        )
    typed = [cell for source in found for cell in source.cells]
    points = [{cell: cell for cell in (*cells, *typed)}, *repeats(graph, cells, typed)]
    used = {"cell", "trials", "error_bound", *CONSTANTS, *keyword.kwlist}
    data_sheets = {cell.sheet for cell in typed if len(points) == 1 or points[1][cell] != cell}
    constants = [source for source in found if source.cells[0].sheet not in data_sheets]
    inputs = {_name(graph, source.cells, used): source for source in found if source not in constants}
    outputs = {_name(graph, [cell], used): cell for cell in cells}
    left_out = {cell for source in constants for cell in source.cells}
    points = [{cell: point[cell] for cell in point if cell not in left_out} for point in points]
    head = [
        "format: 1",
        f"workbook: {_scalar(workbook)}",
        "engine: embedded",
        *_functions(graph, cells),
        *_constants(constants),
        "operations:",
        f"  {name}:",
    ]
    places = _places(graph, inputs, outputs, points)
    procedure = _procedure(graph, name, inputs, outputs, points)
    return Draft("\n".join([*head, *places, ""]), "\n".join([*procedure, ""]), len(inputs), len(points))


def _result(graph: Graph, text: str) -> Cell:
    book, (title, _, address) = graph.book, text.rpartition("!")
    title = title[1:-1].replace("''", "'") if title.startswith("'") else title
    sheet = book.sheet_named(title) if title else book.sheets[0] if len(book.sheets) == 1 else None
    if sheet is None:
        remedy = (
            suggest(title, book.sheets) if title else f"Write it as {quoted(f'{book.sheets[-1]}!{address}')}."
        )
        raise UserError(f"--result {quoted(text)} names no sheet of the workbook. {remedy}")
    area = area_at(sheet, address)
    if area is None or area.size > 1:
        raise UserError(f"--result {quoted(text)} is not one cell. Write it as Budget!H12.")
    if area.first not in book.formulas:
        raise UserError(f"{area} holds no formula. Name the cell that calculates the result.")
    return area.first


def _title(graph: Graph, cells: Sequence[Cell]) -> str:
    return label(graph.book, cells[0], heads_a_list=cells[0].row < cells[-1].row)[:80]


def _span(cells: Sequence[Cell]) -> Area:
    return Area(*cells[0], *cells[-1][1:])


def _constants(constants: Sequence[Source]) -> Iterator[str]:
    if constants:
        yield "# These typed cells also feed the results. They look like constants of the method, so they"
        yield "# stay as they are, and the run checks them."
    for sheet, own in groupby(constants, lambda source: source.cells[0].sheet):
        text = f"{sheet!r}: " + ", ".join(_span(source.cells).address for source in own)
        yield from (f"#   {line}" for line in textwrap.wrap(text, 100))


def _words(text: str) -> str:
    plain = "".join(each for each in unicodedata.normalize("NFKD", text) if each.isascii())
    return "_".join(re.findall(r"[a-z][a-z0-9]*", re.sub(r"[(\[].*?[)\]]", "", plain).lower())[:4])


def _name(graph: Graph, cells: Sequence[Cell], used: set[str]) -> str:
    name = _words(re.sub(r",[^,]*$", "", _title(graph, cells))) or "cell"  # less a unit after a comma
    if name in used:
        name += "_" + cells[0].address.lower()
    while name in used:
        name += "_"
    used.add(name)
    return name


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def _functions(graph: Graph, results: Sequence[Cell]) -> Iterator[str]:
    macros = dict.fromkeys(
        name for cell in graph.formulas_behind(results) for name in graph.reading(cell).macros
    )
    if macros:
        yield "# Macros never run. Say what each of these functions calculates, and remove the # marks."
        yield "# functions:"
        yield from (f'#   {name}: {{arguments: [x, n], value: "..."}}' for name in macros)


def _places(
    graph: Graph, inputs: Mapping[str, Source], outputs: Mapping[str, Cell], points: Sequence[Point]
) -> Iterator[str]:
    shared = {cell for cell in points[0] if all(point[cell][1:] == cell[1:] for point in points)}
    shorthand = _repeat(points, shared) if len(points) > 1 else None

    def address(cells: Sequence[Cell], point: Point) -> str:
        mark = "$" * (bool(shorthand) and cells[0] in shared)
        ends = dict.fromkeys((point[cells[0]], point[cells[-1]]))
        corners = ":".join(f"{mark}{letters(cell.column)}{mark}{cell.row}" for cell in ends)
        return _scalar(f"{point[cells[0]].sheet}!{corners}")

    for number, point in enumerate(points[:1] if shorthand else points, 1):
        yield "    - name: point" + ("" if shorthand else f" {number}")
        if shorthand:
            yield "      repeat:  # how far each point lies from the first; a $ holds a cell where it is"
            yield from shorthand
        yield "      inputs:"
        yield from (f"        {name}: {address(source.cells, point)}" for name, source in inputs.items())
        yield "      outputs:"
        yield from (f"        {name}: {address([cell], point)}" for name, cell in outputs.items())


def _repeat(points: Sequence[Point], shared: set[Cell]) -> list[str] | None:
    """None unless all the cells on one sheet move together."""
    names: dict[str, list[str]] = {}
    moves: dict[str, list[tuple[int, int]]] = {}
    for cell in points[0]:
        sheets, own = (
            [point[cell].sheet for point in points],
            [move(cell, point[cell])[1:] for point in points],
        )
        if names.setdefault(cell.sheet, sheets) != sheets:
            return None
        if cell not in shared and moves.setdefault(cell.sheet, own) != own:
            return None
    entries: dict[str, dict[str, object]] = {"sheets": {}, "rows": {}, "columns": {}}
    entries["sheets"] |= {sheet: each for sheet, each in names.items() if len(set(each)) > 1}
    for sheet, own in moves.items():
        rows, columns = map(list, zip(*own, strict=True))
        for key, offsets in (("rows", rows), ("columns", columns)):
            if any(offsets):
                even = offsets == [offsets[1] * number for number in range(len(offsets))]
                entries[key][sheet] = offsets[1] if even else offsets
    lines = (
        f"        {key}: {json.dumps(each, ensure_ascii=False)}" for key, each in entries.items() if each
    )
    return [f"        count: {len(points)}", *lines]


def _procedure(
    graph: Graph,
    name: str,
    inputs: Mapping[str, Source],
    outputs: Mapping[str, Cell],
    points: Sequence[Point],
) -> Iterator[str]:
    yield "format: 1"
    yield 'source: {citation: "The number, issue and title of your written method"}'
    yield "procedures:"
    yield f"  {name}:"
    yield "    # These ranges come from the workbook. Widen them to all that the laboratory meets."
    yield "    # Remove a constant of the method from here and from the map, and write it into the steps."
    yield "    inputs:"
    for key, source in inputs.items():
        values = [[graph.book.typed.get(point[cell]) for cell in source.cells] for point in points]
        title = json.dumps(_title(graph, source.cells) or str(_span(source.cells)), ensure_ascii=False)
        yield f"      {key}: {{{_description(source, values)}, title: {title}}}"
    yield "    # Take the steps from your written method. Copied from the workbook, they check nothing."
    yield "    steps:"
    yield from (f"      {key}:  # to be compared with {_scalar(str(cell))}" for key, cell in outputs.items())
    yield f"    reports: [{', '.join(outputs)}]"


def _description(source: Source, values: Sequence[Sequence[object]]) -> str:
    lists = [numbers for each in values if (numbers := [value for value in each if isinstance(value, float)])]
    if not lists:
        words = dict.fromkeys([*source.words, *(str(each[0]) for each in values if each[0] is not None)])
        return f"choices: {json.dumps(list(words), ensure_ascii=False)}"
    numbers = [number for each in lists for number in each]
    low, high = min(numbers), max(numbers)
    if low == high and len(source.cells) == 1:
        return f"choices: [{low:.15g}]"
    parts = [f"range: [{low:.15g}, {high:.15g}]"]
    if len(source.cells) > 1:
        least, most = max(2, min(map(len, lists))), len(source.cells)
        scatter = max((statistics.stdev(each) for each in lists if len(each) > 1), default=0)
        count = most if least == most else [least, most]
        parts = [f"count: {count}", *parts, f"scatter: [0, {float(f'{2 * scatter:.2g}'):g}]"]
    decimals = max(-int(Decimal(f"{number:.15g}").as_tuple().exponent) for number in numbers)
    return ", ".join([*parts, f"step: {Decimal(1).scaleb(-max(decimals, 0)):f}"] if decimals < 8 else parts)
