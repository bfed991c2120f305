"""An untouched record stays good, an altered one is refused everywhere, and a regression shows."""

import copy
import json
import re
from dataclasses import replace

import pytest

from pytest_metrounc.cases.suite import Suite
from pytest_metrounc.evidence.changes import changes
from pytest_metrounc.evidence.reading import open_record
from pytest_metrounc.evidence.replay import replay
from tests.evidence.making import document, parsed, record, result, saved, unanswered, varied
from tests.evidence.test_report import as_pdf, front_of, full_of
from tests.evidence.test_verification import FAILING, _wrong, forged, widened
from tests.support import ROOT, bundled, metrounc

RECORDS = ROOT / "tests" / "frozen" / "record"


@pytest.fixture(autouse=True)
def suite_read_once(monkeypatch):
    monkeypatch.setattr("pytest_metrounc.cli.records._installed", bundled)


@pytest.mark.parametrize(
    ("name", "why"),
    [("only-dof", "nor an uncertainty was compared"), ("only-deviations", "deviations alone show nothing")],
)
def test_a_pass_of_the_first_release_stands_with_a_remark(name, why):
    path = RECORDS / f"format-1-{name}.json"
    verified, compared = metrounc("verify", path), metrounc("diff", path, path)
    assert (verified.exit_code, compared.exit_code) == (0, 0)
    assert "UNALTERED. The record's verdict is PASS" in verified.output
    for text in (verified.output, compared.output, front_of(open_record(path).record)):
        assert "By today's rules the run would be INCOMPLETE" in text
        assert why in text


def relabelled(content, entry):
    content["run"].update(
        profile="strict", profile_summary="1 part in 10^9, and invalid input must be refused"
    )


def resized(content, entry):
    entry["comparisons"][0]["size"] = 1e9


@pytest.mark.parametrize("forge", [widened, relabelled, resized])
def test_every_command_refuses_an_edited_limit_or_profile(tmp_path, forge):
    path = saved(forged(forge), tmp_path, sealed=True)
    assert metrounc("verify", path).exit_code == 1
    for command in (["report", path], ["diff", path, path]):
        assert "was altered" in metrounc(*command).output


def test_a_deviation_beyond_its_bound_is_an_alteration(tmp_path):
    content = document([result(), result("own/b", 2.0, deviation="Known.", bound={"rel": 0.01})])
    assert "beyond the bound" in metrounc("verify", saved(content, tmp_path)).output


def test_a_release_that_changes_which_cases_are_extreme_alters_no_record():
    content = copy.deepcopy(_wrong())
    content["results"] = [each for each in content["results"] if each["id"] != FAILING]
    content["environment"]["harness"] = "0.0.1"
    assert FAILING in " ".join(replay(parsed(content), Suite(bundled().files)).problems)
    content["scope"]["strict_left_out"] += 1
    assert replay(parsed(content), bundled()).problems == []


def test_an_integer_beyond_a_double_keeps_its_digits(tmp_path):
    content = document([result(observed=2**53 + 1, expected=2**53 + 3, limit=0.0)])
    assert metrounc("verify", saved(content, tmp_path)).exit_code == 0


def test_a_record_saved_again_by_javascript_is_given_its_true_cause(tmp_path):
    path = tmp_path / "record.json"
    path.write_text(re.sub(r"(?<=\d)\.0(?=,?\n)", "", json.dumps(varied(), indent=2)), encoding="utf-8")
    run = metrounc("verify", path)
    assert (run.exit_code, "1.0 as 1" in run.output, "ALTERED" in run.output) == (2, True, False)


@pytest.mark.parametrize("origin", ["user", "generated"])
@pytest.mark.parametrize(("now", "kind"), [(100.0, "failure"), (float("nan"), "failure"), (1.0002, "still")])
def test_an_accepted_error_that_has_grown_is_a_regression(origin, now, kind):
    old, new = (
        record(
            result(observed=observed, deviation="Known.", origin=origin),
            session={"generate": 1, "seed": seed},
        )
        for seed, observed in enumerate((1.0002, now))
    )
    assert [each.kind for each in changes(old, new)] == [kind]


@pytest.mark.parametrize("suite", ["a" * 64, "b" * 64])
def test_an_extreme_case_is_left_out_by_the_profile(suite):
    extreme = replace(result("designed/huge", origin="bundled"), tags=("extreme",))
    invalid = unanswered("designed/none", "refused", case={"refuse": True}, origin="bundled")
    old = record(result(), extreme, invalid, suite="a" * 64, session={"profile": "strict"})
    new = record(result(), suite=suite, plan={"strict_left_out": 2})
    assert [(each.kind, each.text[:32]) for each in changes(old, new)] == [
        ("lost", "left out by the standard profile")
    ] * 2


def test_the_pdf_gives_right_to_left_letters_by_code(tmp_path):
    assert "[U+05D0][U+05D1] [U+0645]" in as_pdf(full_of("\u05d0\u05d1 \u0645"), tmp_path)[0]
