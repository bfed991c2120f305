"""Which of a workbook's formulas a run reached."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from pytest_metrounc.workbooks.book import Area, Cell
from pytest_metrounc.workbooks.graph import Graph


def results_not_reached(graph: Graph, checked: Collection[Cell], inputs: Collection[Cell]) -> list[Cell]:
    """The formulas that no other uses, and that are not checked. Figures next to what was come first."""
    book = graph.book
    ends = [
        cell
        for cell in book.formulas
        if cell not in checked and cell not in inputs and cell not in graph.used and graph.reading(cell).refs
    ]

    def rank(cell: Cell) -> tuple[object, ...]:
        near = any(area.first in checked or area.first in inputs for area in graph.areas(cell))
        stored = book.stored.get(cell)
        prose = isinstance(stored, str) and sum(map(str.isalpha, stored)) >= sum(map(str.isdigit, stored))
        return prose, not near, book.order(cell)

    return sorted(ends, key=rank)


def rectangles(cells: Iterable[Cell]) -> dict[str, list[Area]]:
    """For each sheet, few areas that hold just those cells."""
    runs: list[Area] = []
    for sheet, column, row in sorted((cell.sheet, cell.column, cell.row) for cell in cells):
        if runs and (runs[-1].sheet, runs[-1].left, runs[-1].bottom) == (sheet, column, row - 1):
            runs[-1] = runs[-1]._replace(bottom=row)
        else:
            runs.append(Area(sheet, row, column, row, column))
    found: dict[str, list[Area]] = defaultdict(list)
    for run in sorted(runs, key=lambda each: (each.sheet, each.top, each.bottom, each.left)):
        areas = found[run.sheet]
        if areas and (areas[-1].top, areas[-1].bottom, areas[-1].right) == (
            run.top,
            run.bottom,
            run.left - 1,
        ):
            areas[-1] = areas[-1]._replace(right=run.right)
        else:
            areas.append(run)
    return found
