"""Likely faults that can be seen in a workbook's formulas alone."""

from collections import defaultdict
from typing import NamedTuple

from pytest_metrounc.workbooks.book import Cell
from pytest_metrounc.workbooks.graph import Graph
from pytest_metrounc.workbooks.inspection import copies, metrology, references, sums
from pytest_metrounc.workbooks.inspection.finding import KINDS, Finding


class Group(NamedTuple):
    first: Finding
    repeats: list[Cell]


def inspected(graph: Graph) -> list[Group]:
    """The gravest kinds first; within a kind, what happens once before what is repeated."""
    found = [finding for part in (metrology, sums, references, copies) for finding in part.findings(graph)]
    ranks = {kind: rank for rank, kind in enumerate(KINDS)}
    explained: set[Cell] = set()
    groups: dict[object, dict[Cell, Finding]] = defaultdict(dict)
    for finding in sorted(found, key=lambda each: (each.kind == "unlike", graph.book.order(each.cell))):
        if finding.kind != "unlike" or finding.cell not in explained:
            groups[finding.kind, finding.like].setdefault(finding.cell, finding)
        if ranks[finding.kind] <= ranks["unlike"]:
            explained.add(finding.cell)
    listed = [Group(next(iter(group.values())), list(group)[1:]) for group in groups.values()]
    return sorted(listed, key=lambda group: (ranks[group.first.kind], len(group.repeats)))
