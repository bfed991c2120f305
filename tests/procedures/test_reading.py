"""A bad procedure gets its line, cause and remedy before any software runs."""

import re
from random import Random

import pytest

from pytest_metrounc.cases.reader import read_case_file, read_procedures
from pytest_metrounc.errors import UserError
from pytest_metrounc.procedures.drawing import at_random, draw
from pytest_metrounc.procedures.reading import from_definition
from pytest_metrounc.topics import BUILT_IN
from tests.procedures.support import EXAMPLE, cases, thermometer
from tests.topics.speed import whole

TEXT = (EXAMPLE / "thermometer.metrounc.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "on_line", "words"),
    [
        ("half_width: uniformity", "half_width: uniformty", "", "Did you mean 'uniformity'?"),
        ("half_width: uniformity", "half_width: cmc", "", "'cmc' is not calculated yet"),
        ("near: mean(reference)", "near: uniformity", "", "'uniformity' is not calculated yet"),
        (
            "half_width: uniformity",
            "half_width: max(uniformity, 0.02)",
            "",
            "YAML took the comma after 'max(uniformity'",
        ),
        ("range: [0.01, 0.05]", "range: [0.01, max(0.05, resolution)]", "", "in single quotes"),
        ("cmc: lookup", "gap: indication - reference\n      cmc: lookup", "gap:", "meets a list of"),
        ("cmc: lookup", "ratio: 1 / stdev(reference)\n      cmc: lookup", "ratio:", "divides by zero"),
        (
            "cmc: lookup",
            "ratio: 1 / (certificate - 0.037)\n      cmc: lookup",
            "ratio:",
            "certificate = 0.037",
        ),
        (
            "half_width: resolution / 2",
            "half_width: certificate - 0.02",
            "",
            "error.display: type_b refuses its inputs: half_width",
        ),
        ("[-30, 0, 100]", "[-10, 0, 100]", "", "is below the first start, -10"),
        (
            "range: [0.01, 0.05]",
            "range: [0.05, 0.01]",
            "",
            "the ranges give no valid case. certificate: its range",
        ),
        ("range: [0.01, 0.05], step: 0.001", "range: [0.01, 0.05], step: 1", "", "no multiple of 1 lies"),
        ("range: [0.01, 0.05]", "range: 18-28", "", "the least and the greatest value"),
        ("range: [0.01, 0.05]", "range: [18 - 28]", "", "the least and the greatest value"),
        ("count: 5", "count: 10-3", "", "the least and the greatest value"),
        ("half_width: resolution / 2", "half_width: 0,5 * resolution", "", "Write decimals with a point"),
        ("choices: [0.01, 0.1]", "choices: [0,01; 0,1]", "", "decimals with a point"),
        ("max(error.expanded, cmc)", "max(error.expanded; cmc)", "", "a comma"),
        ("count: 5", "count: 5000", "", "from 1 to 1,000"),
        ("count: 5, ", "", "reference: {", "has a scatter, but is no list"),
        ("choices: [oil, air]", "choices: [oil, 3]", "", "not both"),
        (" + gradient)", ")", "gradient: {", "is not in the model"),
        ("model: shown", "model: round(shown, 2)", "", "has no derivative"),
        ("{readings: reference}", "{readings: certificate}", "", "must be a list of numbers"),
        ("{readings: reference}", "{readings: reference, u: 1}", "", "exactly one of"),
        ("certificate, k: 2}", "certificate}", "calibration: {", "takes either (expanded, k)"),
        ("p: 0.9545", "p: 95.45", "error:", "Write a fraction"),
        ("p: 0.9545", "k: 2", "coverage", "either k alone"),
        ("[error.value, reported]", "[error]", "reports", "Name a part, such as error.u"),
        ("uniformity: if", "medium: if", "", "already taken"),
        ("display: {", "k: {", "k: {", "already taken"),
        ("    reports:", "    draws: 20000\n    reports:", "draws", "from 1 to 10,000"),
        (
            "max(error.expanded, cmc), 2",
            "sqrt(2) * sqrt(2) / 10, 2",
            "thermometer:",
            "no fair case: right software could differ on reported",
        ),
    ],
)
def test_a_problem_has_its_line(tmp_path, old, new, on_line, words):
    assert old in TEXT
    text = TEXT.replace(old, new, 1)
    (path := tmp_path / "lab.metrounc.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(UserError) as caught:
        draw(read_procedures(path)[0])
    line = text[: text.index(on_line or new)].count("\n") + 1
    assert f"lab.metrounc.yaml:{line}: " in str(caught.value)
    assert words in str(caught.value)


@pytest.mark.parametrize("count", [100, whole(3000, slow=True)])
def test_a_damaged_procedure_gives_cases_or_our_own_error(tmp_path, count):
    chance, words, drawn = Random(count), re.findall(r"[\w.]+|\s+|.", TEXT), 0
    places = [place for place, word in enumerate(words) if re.match(r"\w", word)]
    for _ in range(count):
        changed = list(words)
        odd = ["0", "-1", "inf", "1e300", "1e-300", "[]", "~", "[1, 2]", "{}", words[chance.choice(places)]]
        changed[chance.choice(places)] = chance.choice(odd)
        (path := tmp_path / "lab.metrounc.yaml").write_text("".join(changed), encoding="utf-8")
        try:
            read_case_file(path, BUILT_IN)
            drawn += sum(len(at_random(each, 0, 3)) for each in read_procedures(path))
        except UserError as error:
            assert "lab.metrounc.yaml" in str(error)  # noqa: PT017
    assert count / 10 < drawn < 3 * count


def test_a_stored_definition_gives_the_same_procedure():
    stored = from_definition("thermometer", thermometer().definition, "CP-07")
    for case in cases(thermometer())[:5]:
        assert stored.calculate(case.inputs) == thermometer().calculate(case.inputs)
