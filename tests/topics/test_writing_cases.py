"""The tool that fills in cases. The figures here are closed forms."""

import pytest

from pytest_metrounc.cases.case import Range
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tools import derivation
from tools.cases import filled, main

HEAD = "format: 1\n# √ and Δ are wider than a byte.\ncases:\n  - id: a\n"
TYPE_A = HEAD + "    operation: type_a\n    inputs: {observations: [1, 2]}\n"
Z = HEAD + "    operation: z_score\n    inputs: {assigned: 1, sigma: 2}\n"


def test_a_case_without_expect_gets_every_output():
    outputs = "    expect:\n      u: 0.5\n      mean: 1.5\n      s: 0.7071067811865476\n      dof: 1\n"
    assert filled(TYPE_A + "  # the end\n") == TYPE_A + outputs + "  # the end\n"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("{u: todo, mean: 7}  # ours", "{u: 0.5, mean: 1.5}  # ours"),
        ("{u: 5.0e-1}", "{u: 5.0e-1}"),
        ("{u: 0.50000000001}", "{u: 0.5}"),
        ("{u: {printed: 0.50}}", "{u: {printed: 0.50, value: 0.5}}"),
        ("{u: {value: todo, scale: 99}}", "{u: {value: 0.5, scale: 1.5}}"),
        ("{u: {range: {low: 0, high: 9, reason: any}, value: 0.5}}", "{u: {value: 0.5}}"),
        ("{u: {value: 0.5, standard_error: 0.1}}", "{u: {value: 0.5}}"),
    ],
)
def test_only_what_is_derived_changes(before, after):
    assert filled(f"{TYPE_A}    expect: {before}\n") == f"{TYPE_A}    expect: {after}\n"


@pytest.mark.parametrize("floor", ["todo", "{abs: 0.2, reason: wide}", "{rel: 0.45, reason: wide}"])
def test_a_floor_is_derived_whatever_stood_there(floor):
    """1 and 2 shift by twice 2⁻⁵² and twice 2⁻⁵¹, and their mean by half of both: 6.66e-16."""
    assert "abs: 6.7e-16," in filled(f"{TYPE_A}    expect:\n      mean:\n        floor: {floor}\n")


def test_a_true_zero_gets_its_scale():
    text = filled(TYPE_A.replace("[1, 2]", "[3, 3]"))
    assert "u: {value: 0, scale: 3}\n      mean: {value: 3, scale: 3}\n" in text


def test_a_table_gets_its_columns_and_cells():
    table = (
        "    columns: [id, refuse, inputs.x{}]\n    rows:\n      - [b, ~, 2{}]\n      - [c, true, nan{}]\n"
    )
    names = "".join(f", expect.{name}" for name in BUILT_IN["z_score"].output)
    text = filled(Z + table.format("", "", ""))
    assert text == Z + table.format(names, ", 0.5, true", ", ~, ~")
    assert filled(text) == text


def with_variants(monkeypatch, *others):
    rule = {"VARIANTS": {"z_score": lambda case: ("this or that", others)}}
    monkeypatch.setattr(derivation, "rules", lambda topic: rule)
    return filled(Z.replace("{assigned", "{x: 2, assigned"))


def test_variants_give_a_range_that_reads_back(monkeypatch, tmp_path):
    (tmp_path / "a.yaml").write_text(with_variants(monkeypatch, {"z": 0.6}, {"z": 0.55}), encoding="utf-8")
    expected = read_case_file(tmp_path / "a.yaml", BUILT_IN).cases[0].expect["z"]
    assert (expected.value, expected.range) == (0.5, Range(0.5, 0.6, "this or that"))


def test_variants_must_agree_on_a_verdict(monkeypatch):
    with pytest.raises(UserError, match="case 'a': the variants differ on"):
        with_variants(monkeypatch, {"satisfactory": False})


def test_the_command_checks_writes_and_names_a_problem(tmp_path, capsys):
    path = tmp_path / "a.yaml"
    path.write_text(TYPE_A, encoding="utf-8")
    assert [main([*flag, str(tmp_path)]) for flag in (["--check"], ["--check"], [], ["--check"])] == [
        1,
        1,
        0,
        0,
    ]
    path.write_text(TYPE_A.replace("[1, 2]", "[1]"), encoding="utf-8")
    assert main([str(path)]) == 1
    assert "a.yaml:4: case 'a': the oracle raised" in capsys.readouterr().err
