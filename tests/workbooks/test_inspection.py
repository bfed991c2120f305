"""Each kind of finding, beside a workbook that is like it and right."""

import pytest
from click.testing import CliRunner

from pytest_metrounc.cli.inspect import inspect
from pytest_metrounc.workbooks.inspection import inspected
from tests.workbooks.support import graph_of, save

RIGHT = {f"A{row}": 10 + row / 100 for row in range(1, 7)} | {
    f"B{row}": f"=A{row}*$E$1/2" for row in range(1, 7)
}
RIGHT |= {"D1": 3, "E1": 0.1, "G1": 4, "E2": 0.9545, "C1": "=AVERAGE(A1:A6)", "C2": "=STDEV(A1:A6)/SQRT(6)"}
RIGHT |= {"C3": "=SQRT(SUMSQ(B1:B6))", "C4": "=TINV(1-E2,5)", "C5": "=E1/1.732", "C6": "=SQRT(C2^2+C5^2)"}


def found(cells):
    return [(group.first.kind, group.first.cell.address) for group in inspected(graph_of(cells))]


def test_a_right_workbook_has_no_finding():
    assert found(RIGHT) == []


@pytest.mark.parametrize(
    ("cell", "content", "kind", "where"),
    [
        ("B3", "=A2*$E$1/2", "unlike", "B3"),
        ("B6", "=A5*$E$1/2", "unlike", "B6"),
        ("B3", "=A3*$E$1*2", "unlike", "B3"),
        ("B3", "=A3*$E$1/3", "unlike", "B3"),
        ("B3", 0.5, "typed", "B3"),
        ("B6", 0.5, "typed", "B6"),
        ("C1", "=AVERAGE(A1:A5)", "short", "C1"),
        ("C1", "=AVERAGE(A2:A6)", "short", "C1"),
        ("C5", "=$F$1/1.732", "empty", "C5"),
        ("C3", "=SQRT(SUMSQ(B1:B5))", "unsummed", "B6"),
        ("C3", "=SQRT(B1^2+B2^2+B4^2+B5^2+B6^2)", "unsummed", "B3"),
        ("C6", "=SQRT(C2^2+C5^2)+C3^2", "outside", "C6"),
        ("C6", "=(C2^2+C5^2)^0.5+C3", "outside", "C6"),
        ("C2", "=_xlfn.STDEV.P(A1:A6)", "population", "C2"),
        ("C4", "=TINV(E2,5)", "tail", "C4"),
        ("C4", "=TINV(4.55,5)", "tail", "C4"),
        ("C4", "=TINV((1-E2)/2,5)", "tail", "C4"),
        ("C4", "=_xlfn.T.INV(95%,5)", "tail", "C4"),
        ("C5", "=E1/2.24", "rounded", "C5"),
        ("C5", "=E1/1.723", "mistyped", "C5"),
        ("C5", "=E1/1.752", "mistyped", "C5"),
        ("A3", "10,03", "text", "A3"),
        ("C5", "=Rounded(E1)", "macro", "C5"),
        ("C5", "=#REF!/2", "broken", "C5"),
    ],
)
def test_one_slip_gives_one_finding_at_its_cell(cell, content, kind, where):
    assert found(RIGHT | {cell: content}) == [(kind, where)]


@pytest.mark.parametrize(
    "cells",
    [
        {"C4": "=_xlfn.T.INV(0.975,5)", "C5": "=E1/2.262"},
        {"H1": 1} | {f"H{row}": f"=H{row - 1}+1" for row in range(2, 7)},
        {f"H{row}": f"=MAX(A$1:A{row})" for row in range(2, 7)},
        {f"H{row}": f"=I{row}*$E$1" for row in range(10, 20)},
        {"C6": "=SQRT(A1)+C5"},
    ],
    ids=["t", "counter", "running maximum", "unfilled rows", "no sum of squares"],
)
def test_what_is_usual_is_not_listed(cells):
    assert found(RIGHT | cells) == []


def test_a_block_that_takes_another_points_data_is_found():
    cells = {f"A{row}": row for row in range(1, 50)}
    cells |= {f"B{row}": f"=SQRT($A${row})" for row in range(1, 50, 9)} | {"B19": "=SQRT($A$10)"}
    assert found(cells) == [("unlike", "B19")]


def test_the_command_ranks_and_groups(tmp_path):
    cells = RIGHT | {f"J{row}": f"=Sig(A{row})" for row in range(1, 21)} | {"C2": "=STDEVP(A1:A6)"}
    result = CliRunner().invoke(inspect, [str(save(tmp_path / "book.xlsx", cells))])
    assert result.exit_code == 1
    assert result.output.index("S!C2 (=STDEVP(A1:A6))") < result.output.index("S!J1 (=Sig(A1))")
    assert "S!J7 and 13 more." in result.output
    assert "Findings: 2." in result.output
    assert CliRunner().invoke(inspect, [str(save(tmp_path / "book.xlsx", RIGHT))]).exit_code == 0
