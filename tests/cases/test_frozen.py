import math
from decimal import Decimal

from pytest_metrounc.cases.case import Bound, Expected, Omitted, Source
from pytest_metrounc.cases.deviations import read_deviations
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.topics import BUILT_IN
from tests.support import ROOT

FROZEN = ROOT / "tests" / "frozen"


def test_case_format_1_opens_whole():
    file = read_case_file(FROZEN / "cases" / "format-1.metrounc.yaml", BUILT_IN)
    first, zero, refuse, one, infinite, model, matrix = file.cases
    assert file.source == Source("Лабораторія, certificate 7", "Certificate 7", "10.0000/example")
    assert file.omitted == (Omitted("Figure 1", "It has no numbers.", "a curve"),)
    assert (first.id, first.where, first.note) == ("frozen/type-a", "page 1", "The variance is 7/3.")
    assert first.tags == ("frozen", "first")
    assert repr(first.inputs) == "{'observations': [1, 2, 4.0]}"
    assert first.expect == {
        "u": Expected(0.8819171036881969, Decimal("0.89"), "rounding", "Rounded up.", Bound("abs", 1e-3)),
        "mean": Expected(7 / 3, Decimal("2.4"), "erratum", "The sum is 7.", Bound("rel", 1e-6)),
        "s": Expected(None, Decimal("1.50"), tolerance=Bound("rel", 1e-6)),
        "dof": Expected(2),
    }
    assert zero.expect == {
        "u": Expected(0, scale=0.01, floor=Bound("abs", 1e-15, "Rounding of the readings."))
    }
    assert refuse.refuse
    assert (one.id, one.where, one.inputs) == ("frozen/table/one", "row 1", {"dof": 1, "p": 0.95})
    assert one.expect == {"k": Expected(12.706204736174705, Decimal("12.71"))}
    assert (infinite.inputs["dof"], infinite.expect["k"].discrepancy) == (math.inf, "not_reproducible")
    unit = {"distribution": "normal", "value": 1, "u": 1}
    assert model.inputs == {
        "model": "a + B",
        "inputs": {"a": unit, "B": unit},
        "correlations": [{"first": "a", "second": "B", "r": -0.5}],
        "corrections": {
            "a": [{"distribution": "trapezoidal", "half_width": 0, "beta": 0.5, "sensitivity": -1}]
        },
        "p": 0.95,
        "interval": "shortest",
    }
    assert model.expect == {"u": Expected(1, Decimal("1.01"), "sampling", "One run.", standard_error=1e-4)}
    assert matrix.expect == {"posterior": Expected([[1, 0], [0, 1]]), "modes_agree": Expected(True)}


def test_deviations_format_1_opens_whole():
    deviations = read_deviations(FROZEN / "deviations" / "format-1.yaml")
    assert [(each.case, each.reason, each.implementation) for each in deviations] == [
        ("gum/table-g.2/*", "Ми не користуємось цією таблицею.", None),
        ("own/three", "Known rounding.", "lab"),
    ]
