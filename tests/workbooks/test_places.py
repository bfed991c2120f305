"""Maps with several places, held cells, printed text and stand-ins."""

from contextlib import closing

import pytest

from pytest_metrounc.adapters.interface import Context
from pytest_metrounc.adapters.workbook import start
from pytest_metrounc.cases.case import Case, Expected, Source
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.errors import UserError
from pytest_metrounc.plugin.places import check_places
from pytest_metrounc.topics import BUILT_IN
from tests.support import ROOT
from tests.workbooks.support import mapped, question

DOF = "type_b_dof: {sheet: S, inputs: {relative_uncertainty: A1}, outputs: {dof: B1}%s}"
POINTS = {f"B{row}": f"=C{row}*$D$1" for row in (1, 3, 5)} | {f"C{row}": f"=1/A{row}^2" for row in (1, 3, 5)}
POINTS |= {"D1": 0.5}


def case(relative):
    expect = {"dof": Expected(0.5 / relative**2)}
    inputs = {"relative_uncertainty": relative}
    return Case(f"own/{relative}", BUILT_IN["type_b_dof"], inputs, expect, Source("ours", "ours"))


def results(adapter):
    cases = {each.id: each for each in map(case, (0.1, 0.25, 0.5))}
    adapter.scope(cases)
    return [check_places(adapter, each, PROFILES["standard"]) for each in cases.values()]


def test_right_places_pass(tmp_path):
    with mapped(tmp_path, POINTS, DOF % ", repeat: {count: 3, rows: 2}") as adapter:
        assert [each.outcome for each in results(adapter)] == ["pass"] * 3
        assert adapter.ask(question("type_b_dof", relative_uncertainty=0.25)).outputs == {"dof": 8}


@pytest.mark.parametrize(
    ("cell", "formula"), [("C5", "=1/A3^2"), ("C5", "=1/A5^3"), ("B5", "=C3*$D$1"), ("C5", "=1/(A5-A5)")]
)
def test_a_fault_at_one_place_is_traced_to_its_cell(tmp_path, cell, formula):
    with mapped(tmp_path, POINTS | {cell: formula}, DOF % ", repeat: {count: 3, rows: 2}") as adapter:
        wrong = [each for each in results(adapter) if each.outcome != "pass"]
        assert adapter.ask(question("type_b_dof", relative_uncertainty=0.3)).status == "error"
    assert len(wrong) >= 2
    assert {(each.wrong_places, each.wrong_cell) for each in wrong} == {
        (("point 3",), ("S", 5, ord(cell[0]) - 64))
    }
    assert f"S!{cell} ({formula})" in " ".join((wrong[0].message, *wrong[0].hints))


def test_the_place_whose_earliest_output_is_wrong_is_shown(tmp_path):
    cells = {"B1": "=A1", "C1": "=0", "B2": "=0", "C2": "=0"}
    place = "{repeat: {count: 2, rows: 1}, inputs: {u_c: A1, k: D1}, outputs: {expanded: B1, relative: C1}}"
    expect = {"expanded": Expected(3.0), "relative": Expected(0.5)}
    own = Case("own", BUILT_IN["expanded_uncertainty"], {"u_c": 3, "k": 1}, expect, Source("ours", "ours"))
    with mapped(tmp_path, cells, f"expanded_uncertainty: {place}") as adapter:
        assert check_places(adapter, own, PROFILES["standard"]).wrong_cell == ("S", 2, 2)


@pytest.mark.parametrize(
    ("repeat", "cells"),
    [
        ("{rows: [0, 2, 7]}", ["S!A1 S!B1", "S!A3 S!B3", "S!A8 S!B8"]),
        ("{count: 2, columns: 3}", ["S!A1 S!B1", "S!D1 S!E1"]),
        ("{sheets: [S, T]}", ["S!A1 S!B1", "T!A1 T!B1"]),
        ("{sheets: {S: [S, T]}, rows: {s: 2}}", ["S!A1 S!B1", "T!A3 T!B3"]),
    ],
)
def test_the_shorthand_for_repeats(tmp_path, repeat, cells):
    book = dict.fromkeys(("B1", "B3", "B8", "E1", "T!B1", "T!B3"), "=1")
    with mapped(tmp_path, book, DOF % f", repeat: {repeat}") as adapter:
        assert [f"{place.entered[0]} {place.read[0]}" for place in adapter.all_places] == cells


@pytest.mark.parametrize(
    ("more", "head", "message"),
    [
        (", repeat: {rows: 2}", "", "lacks 'count'"),
        (", repeat: {count: 2}", "", "where the other places are"),
        (", repeat: {count: 2, rows: 0}", "", "same output cells"),
        (", repeat: {count: 2, rows: [0, 2, 4]}", "", "different numbers of places"),
        (", repeat: {count: 2, rows: -1}", "", "off the sheet"),
        (", repeat: {count: 2, rows: 1.5}", "", "whole numbers"),
        (", repeat: {count: 2, rows: {Z: 2}}", "", "no cell of this place is on 'Z'"),
        (", repeat: {count: 4, rows: 2}", "", "point 4: dof: S!B7 holds no formula"),
        (", set: {C1: 2}", "", "S!C1 holds a formula"),
        (", set: {A1: 2}", "", "shares cells with relative_uncertainty"),
        (", set: {B1: 8}, overwrite: true", "", "dof shares cells with set B1"),
        (", set: {D1: '1,500'}", "", "map.yaml:5: set"),
        ("", "engine: excel", "is not an engine"),
        ("", "functions: {F: {arguments: [x], value: y}}", "map.yaml:3: F: .*'y'"),
        ("", "engine: libreoffice\nfunctions: {}", "only the embedded engine"),
    ],
)
def test_a_bad_map_gets_its_cause(tmp_path, more, head, message):
    with pytest.raises(UserError, match=message):
        mapped(tmp_path, POINTS, DOF % more, head)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ('="0,040"', 0.04),
        ('="± 0.04 °C"', 0.04),
        ('="−1,5E-3"', -0.0015),
        ('="1,234"', 1.234),
        ("=FIXED(1234,0)", 1234),
        ("=FIXED(1234.5,1)", 1234.5),
        ('=SUBSTITUTE(FIXED(1.234,3),".",",")', 1.234),
        ('="< 0.04"', None),
        ('="1.2 to 1.4"', None),
        ('="1,2,3"', None),
    ],
)
def test_printed_text_is_read_with_either_decimal_mark(tmp_path, formula, value):
    with mapped(tmp_path, {"B1": formula}, DOF % "") as adapter:
        assert adapter.ask(question("type_b_dof", relative_uncertainty=1)).outputs.get("dof") == value


def test_a_lookup_is_followed_only_where_no_case_can_change_its_key(tmp_path):
    cells = {"E1": 1, "E2": "=E1+1", "F1": "=7*1", "F2": "=A1*2", "G1": 2}
    with mapped(tmp_path, cells | {"B1": "=VLOOKUP(G1,E1:F2,2,FALSE)"}, DOF % "") as adapter:
        assert [cell.address for cell in adapter.all_places[0].formulas] == ["F2", "B1"]
        assert adapter.ask(question("type_b_dof", relative_uncertainty=4)).outputs == {"dof": 8}
    with mapped(tmp_path, cells | {"B1": "=VLOOKUP(A1,E1:F2,2,FALSE)"}, DOF % "") as adapter:
        replies = [adapter.ask(question("type_b_dof", relative_uncertainty=n)) for n in (1, 2)]
    assert [reply.outputs["dof"] for reply in replies] == [7, 4]


def test_the_frozen_map_with_places_opens_whole():
    with closing(start("places.yaml", Context(BUILT_IN, ROOT / "tests" / "frozen" / "workbook"))) as adapter:
        answers = adapter.answers(question("type_a", observations=[1, 2, 4]))
        # A formula that one operation overwrote is back for the next.
        assert adapter.ask(question("type_b_dof", relative_uncertainty=0.25)).outputs == {"dof": 8}
    assert [each.place.title for each in answers] == ["run 1", "run 2", "copy 1", "copy 2", "uneven 1"]
    assert [each.reply.outputs for each in answers] == [{"mean": 2.33}] * 5
    assert (
        "The macro function Sig was not checked: round_digits(x, n) stood in for it."
        in adapter.identity.notes
    )
