"""The embedded engine. Expected values are closed forms, or follow Microsoft's descriptions of functions."""

import math
import os
import random
import signal
import sys
from contextlib import closing
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal

import pytest
from openpyxl.worksheet.formula import ArrayFormula

from pytest_metrounc.adapters.interface import Context
from pytest_metrounc.adapters.workbook import start
from pytest_metrounc.adapters.workbook.embedded import Embedded
from pytest_metrounc.adapters.workbook.engine import Part
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from pytest_metrounc.workbooks.book import Cell, Error
from tests.support import ROOT, bundled
from tests.workbooks.support import graph_of, mapped, question

RESULTS = {
    "ROUND(2.675,2)": 2.68,
    "ROUND(-1.005,2)": -1.01,
    "ROUNDUP(0.1+0.2,1)": 0.3,
    "ROUNDDOWN(0.29,2)": 0.29,
    "TRUNC(0.29,2)": 0.29,
    "INT(LOG(1000))": 3,
    "INT(-0.5)": -1,
    "LOG(8,2)": 3,
    "CEILING(0.1+0.2,0.1)": 0.3,
    "CEILING(-2.5,2)": -2,
    "FLOOR(0.3,0.1)": 0.3,
    "FLOOR(2.5,-2)": Error("#NUM!"),
    "MROUND(1.3,0.2)": 1.4,
    "IF(0.1+0.2=0.3,1,0)": 1,
    "IF(0.1+0.2>0.3,1,0)": 0,
    'IF(Z9="",1,0)+IF(Z9=Z8,1,0)': 2,
    "LEN(0.1+0.2)": 3,
    '1/3&""': "0.333333333333333",
    'CONCATENATE(A1,".",Z9,1E-5)': "1.0.00001",
    "FIXED(1.005,2)": "1.01",
    "FIXED(1234.567,-1)": "1,230",
    "FIXED(-1234.567,1,TRUE)": "-1234.6",
    'FIXED("",1)': Error("#VALUE!"),
    'TEXT(0.04,"0.000")': "0.040",
    'TEXT(0.04,"0,000")': "0,040",
    'TEXT(0.000125,"0.0E+00")': "1.3E-04",
    "TINV(0.05,1.9)": math.tan(0.475 * math.pi),
    "_xlfn.T.INV.2T(0.05,2.7)": 0.95 * math.sqrt(2 / (1 - 0.95**2)),
    "_xlfn.T.INV(0.025,1.5)": -math.tan(0.475 * math.pi),
    "TINV(0.05,1E10)": 1.959963984540054 + (1.959963984540054**3 + 1.959963984540054) / 4e10,
    "TINV(1E-12,1)": 1 / math.tan(0.5e-12 * math.pi),
    "TINV(1-2^-20,1)": math.tan(2**-21 * math.pi),
    "TINV(95,4)": Error("#NUM!"),
    "_xlfn.T.DIST.2T(1,1.9)": 0.5,
    "STDEV(1E9+1,1E9+2,1E9+3)": 1,
    "-2^2": 4,
    "SUMPRODUCT(ABS(A1:A3-2))": 2,
    "SUMPRODUCT(--ISNUMBER(A1:A5))": 3,
    "SUMPRODUCT(--(A1:A3>1.5))": 2,
    "MDETERM({1,2;3,4})": -2,
    "SUM(MMULT(MINVERSE({1,2;3,4}),{1;1}))": 0,
    "SUM(OFFSET(A1,1,0,2,1))": 5,
    "SUM(A1:INDEX(A1:A3,2))": 3,
    "VLOOKUP(2.5,A1:A3,1)+VLOOKUP(3,A1:C99,1,FALSE)": 5,
    "VLOOKUP(2.5,A1:A3,1,0)": Error("#N/A"),
    "ROWS(C1:C99)": 99,
    "A1:A3*2": Error("#VALUE!"),
    "DATE(2000,1,1)": 36526,
    "Missing!A1": Error("#REF!"),
    "Macro(1)": Error("#NAME?"),
}
DOF = "type_b_dof: {sheet: S, inputs: {relative_uncertainty: A1}, outputs: {dof: B1}}"


def calculated(graph):
    engine = Embedded(graph, (), {}, 60)
    try:
        part = Part(graph.behind(graph.book.formulas, widely=True))
        return engine.calculate(engine.start(), part, {}, list(graph.book.formulas))
    finally:
        engine.close()


@pytest.fixture(scope="module")
def results():
    cells = {f"C{row}": "=" + text for row, text in enumerate(RESULTS, 1)}
    values = calculated(graph_of({"A1": 1, "A2": 2, "A3": 3} | cells))
    return {text: values[Cell("S", row, 3)] for row, text in enumerate(RESULTS, 1)}


@pytest.mark.parametrize(("formula", "expected"), RESULTS.items())
def test_a_function_gives_what_excel_describes(results, formula, expected):
    exact = isinstance(expected, str | Error)
    assert results[formula] == (expected if exact else pytest.approx(expected, rel=1e-12, abs=1e-15))


def test_a_range_means_one_cell_unless_the_formula_is_an_array():
    cells = {"A1": 1, "A2": 4, "B2": "=SQRT(A1:A2)", "C2": "=SUM(A1:A2*2)"}
    cells |= {"D1": ArrayFormula("D1:D2", "=SQRT(A1:A2)"), "E1": ArrayFormula("E1", "=SUM(A1:A2*2)")}
    values = {cell.address: value for cell, value in calculated(graph_of(cells)).items()}
    assert values == {"B2": 2, "C2": 8, "D1": 1, "D2": 2, "E1": 10}


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (
            {"B1": "=T!A1+1", "T!A1": "=A2", "T!A2": "=Sig(S!A1)"},
            "began in T!A2 (=Sig(S!A1)). Sig is a function",
        ),
        ({"B1": "=IFERROR(C1,8)", "C1": "=Sig(A1)"}, "depends on S!C1 (=Sig(A1)), and a formula on the way"),
        ({"B1": "=C1", "C1": "=VDB(A1,1,1,1,1)"}, "lacks VDB. Write 'engine: libreoffice'"),
        ({"B1": "=IFERROR(VDB(A1,1,1,1,1),8)"}, "would hide its error"),
        ({"B1": "=C1+A1", "C1": "=B1"}, "Remove the circular reference"),
        ({"B1": "=SUM(A1:C1)"}, "Remove the circular reference"),
        ({"B1": "=A1*lost"}, "a name, a sheet or a file that is not there"),
        ({"B1": "=SUM(A1:A2 A1:C1)"}, "beyond the embedded engine"),
        ({"B1": "=C1*2", "C1": "=1/(A1-0.25)"}, "#DIV/0!. The error began in S!C1 (=1/(A1-0.25))."),
    ],
)
def test_an_error_is_traced_to_where_it_began(tmp_path, cells, message):
    with mapped(tmp_path, cells, DOF) as adapter:
        reply = adapter.ask(question("type_b_dof", relative_uncertainty=0.25))
    assert (reply.status, reply.outputs) == ("error", {})
    assert message in reply.message


def test_precision_as_displayed_is_left_to_libreoffice(tmp_path):
    with pytest.raises(UserError, match="numbers as displayed"):
        mapped(tmp_path, {"B1": "=A1"}, DOF, changes={"<calcPr ": '<calcPr fullPrecision="0" '})


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize(("name", "message"), [("SIGSTOP", "no answer within 0.5 s"), ("SIGKILL", "crashed")])
def test_a_hang_or_a_crash_costs_one_case(tmp_path, name, message):
    asked = question("type_b_dof", relative_uncertainty=0.25)
    with mapped(tmp_path, {"B1": "=0.5/A1^2"}, DOF, timeout=0.5) as adapter:
        assert adapter.ask(asked).outputs == {"dof": 8}
        os.kill(adapter.engine._child._process.pid, getattr(signal, name))
        assert message in adapter.ask(asked).message
        assert adapter.ask(asked).outputs == {"dof": 8}


BOOK = {"A1": 0.5, "B1": "=C1*D1", "C1": "=0.5/A1^2", "D1": "=IF(E1>0,LEN(F1)-2,0)", "E1": "=TODAY()"}
BOOK |= {"F1": "=FIXED(A1,1)", "G1": "=1"}
STORED = {"B1": 2, "C1": 2, "D1": 1, "E1": 40000, "F1": "0,5", "G1": 99}


def test_results_that_agree_with_the_stored_ones_are_counted(tmp_path):
    with mapped(tmp_path, BOOK, DOF, stored=STORED) as adapter:
        assert "in 4 of 4 formulas" in adapter.identity.notes[1]
        assert adapter.identity.warnings == ()


def test_a_difference_from_the_stored_results_is_laid_to_the_engine(tmp_path):
    with mapped(tmp_path, BOOK, DOF, stored=STORED | {"B1": 2.001, "C1": 2.001}) as adapter:
        [warning] = adapter.identity.warnings
    assert "in 2 of 4 formulas. The first is S!C1 (=0.5/A1^2): stored 2.001, calculated 2." in warning
    assert "the engine is at fault and not the formula" in warning
    assert "Try 'engine: libreoffice'" in warning


def test_libreoffice_is_not_suggested_where_a_stand_in_needs_the_embedded_engine(tmp_path):
    head = "functions: {Same: {arguments: [x], value: x}}"
    cells, stored = {"A1": 0.5, "C1": "=0.5/A1^2", "B1": "=Same(C1)"}, {"B1": 2.001, "C1": 2.001}
    with mapped(tmp_path, cells, DOF, head, stored=stored) as adapter:
        assert adapter.identity.warnings[0].endswith("say little about Excel.")


def test_rounding_is_decimal_at_every_tie_and_step():
    draw = random.Random(1)
    numbers = [Decimal(draw.randrange(-40000, 40000) * 5).scaleb(-draw.randrange(3, 5)) for _ in range(500)]
    rules = {"ROUND": ROUND_HALF_UP, "ROUNDUP": ROUND_UP, "ROUNDDOWN": ROUND_DOWN, "TRUNC": ROUND_DOWN}
    cells, expected = {}, {}
    for row, number in enumerate(numbers, 1):
        cells[f"A{row}"] = float(number)
        for column, (name, rule) in enumerate(rules.items(), 2):
            cell = Cell("S", row, column)
            cells[cell.address] = f"={name}(A{row}*3/3,2)"
            expected[cell] = float(number.quantize(Decimal("0.01"), rule))
    assert calculated(graph_of(cells)) == expected


def test_the_example_meets_the_bundled_cases_under_the_strict_profile(monkeypatch):
    """But for fewer than one degree of freedom, for which Excel's TINV is an error too."""
    monkeypatch.setattr("pytest_metrounc.adapters.workbook.adapter.installed", lambda: None)
    with closing(start("map.yaml", Context(BUILT_IN, ROOT / "examples" / "workbook"))) as adapter:
        cases = [each for each in bundled().cases.values() if each.operation.name in adapter.places]
        results = [check(adapter, case, PROFILES["strict"]) for case in cases if not case.refuse]
    wrong = [each for each in results if each.outcome not in ("pass", "unsupported")]
    assert [
        each.id for each in wrong if each.operation != "k_student" or each.case["inputs"]["dof"] >= 1
    ] == []
    assert sum(each.outcome == "pass" for each in results) > 350


def test_what_feeds_an_overwritten_formula_is_not_held_against_the_engine(tmp_path):
    cells, stored = {"A1": "=Sig(C1)", "B1": "=0.5/A1^2", "C1": 0.5}, {"A1": 0.5, "B1": 2}
    with mapped(tmp_path, cells, DOF.replace("sheet: S", "overwrite: true"), stored=stored) as adapter:
        assert (adapter.trust.agreement, adapter.identity.warnings) == ((1, []), ())


@pytest.mark.parametrize(
    ("cells", "changes"),
    [
        ({"B1": "=OFFSET(D1,4,1)", "E5": "=0.5/A1^2"}, None),
        ({"B1": '=INDIRECT("T!E"&5)', "T!E5": "=0.5/S!A1^2"}, None),
        ({"B1": "=SUMIF(D1:D9,1,E1)", "D5": 1, "E5": "=0.5/A1^2"}, None),
        ({"B1": "=C1", "C1": "=IF(TRUE,0.5/A1^2,B1)"}, {"<calcPr ": '<calcPr iterate="1" '}),
        ({"B1": "=C5000", "C1": "=0.5/A1^2"} | {f"C{row + 1}": f"=C{row}" for row in range(1, 5000)}, None),
    ],
    ids=["offset", "indirect", "sumif", "iteration", "long chain"],
)
def test_no_result_is_left_from_the_case_before(tmp_path, cells, changes):
    with mapped(tmp_path, cells, DOF, changes=changes) as adapter:
        replies = [adapter.ask(question("type_b_dof", relative_uncertainty=x)) for x in (0.25, 0.5, 0.25)]
    assert [reply.outputs for reply in replies] == [{"dof": 8}, {"dof": 2}, {"dof": 8}]
