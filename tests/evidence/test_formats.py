"""The stored formats, which every later release must read."""

import hashlib
import json

import jsonschema
import pydantic
import pytest

from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.laboratory import read_laboratory
from pytest_metrounc.evidence.reading import open_record
from pytest_metrounc.evidence.record import Laboratory
from pytest_metrounc.evidence.schema import record_schema
from tests.evidence.making import saved, varied
from tests.support import ROOT, metrounc

FROZEN = ROOT / "tests" / "frozen"
RECORD = FROZEN / "record" / "format-1.json"


def rules(schema):
    """A schema without what pydantic's releases spell differently."""
    if not isinstance(schema, dict):
        return [rules(each) for each in schema] if isinstance(schema, list) else schema
    idle = ("description", "propertyNames", "enum" if "const" in schema else "")
    return {key: rules(each) for key, each in schema.items() if key not in idle and each is not True}


def test_the_published_schema_is_the_models():
    published = json.loads((ROOT / "docs" / "record.schema.json").read_text(encoding="utf-8"))
    remedy = "Run: metrounc schema record > docs/record.schema.json"
    assert rules(published) == rules(record_schema()), remedy
    if tuple(map(int, pydantic.VERSION.split(".")[:2])) >= (2, 14):
        assert published == record_schema(), remedy


def test_the_schema_takes_a_record_and_no_more():
    validator = jsonschema.Draft202012Validator(record_schema())
    content = json.loads(RECORD.read_text(encoding="utf-8"))
    assert validator.is_valid(content)
    assert validator.is_valid(varied())
    assert not validator.is_valid(content | {"approved": True})
    assert not validator.is_valid(content | {"verdict": "good"})


def test_the_frozen_record_verifies_renders_and_compares(tmp_path):
    assert metrounc("verify", RECORD).exit_code == 0
    assert metrounc("report", RECORD, "-o", tmp_path / "report.html").exit_code == 0
    assert metrounc("diff", RECORD, RECORD).exit_code == 0
    record = open_record(RECORD).record
    assert record.counts == {"pass": 5, "fail": 4, "error": 2, "unsupported": 1, "deviation": 1, "not run": 1}
    assert {entry.origin for entry in record.results} == {"user", "generated", "invariant", None}


def test_the_digest_is_as_documented():
    content = json.loads(RECORD.read_text(encoding="utf-8"))
    stated = content.pop("digest")
    text = json.dumps(content, sort_keys=True, separators=(",", ":"))
    assert hashlib.sha256(text.encode("ascii")).hexdigest() == stated


def test_the_frozen_settings_open_whole():
    assert read_laboratory(FROZEN / "settings" / "format-1.yaml") == Laboratory(
        laboratory="Лабораторія крутного моменту",
        intended_use="Uncertainty budgets for torque calibration, from 1 to 1000 N·m",
        reason="Upgrade from 2.3 to 2.4",
        performed_by="Quality manager",
        supersedes="labcalc-2.3-20260102T030405Z",
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("laboratory: A", "lacks its format"),
        ("format: 2\nsite: A", "reads format 1, not 2"),
        ("format: 1\nreason: [a, b]", "yaml:2: reason must be text"),
        ("format: 1\nreason: " + "x" * 1001, "over the limit of 1,000 characters"),
    ],
)
def test_bad_settings_are_refused(tmp_path, text, message):
    (path := tmp_path / "lab.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(UserError, match=message):
        read_laboratory(path)


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        (lambda text: text[:-40], "is not JSON"),
        (lambda text: "", "is not JSON"),
        (lambda text: "[]", "states no format"),
        (lambda text: "[" * 100_000, "nested too deeply"),
        (lambda text: text.replace('"format": 2', '"format": true'), "states no format"),
        (lambda text: text.replace('"format": 2', '"format": 3, "new": 1'), "format 3, and this release"),
        (lambda text: text.replace('"format": 2', '"format": 1'), "format 1 has no 'procedures'"),
        (lambda text: text.replace('"verdict"', '"verdict": "pass", "verdict"', 1), "'verdict' stands twice"),
        (lambda text: text.replace('"hints"', '"ok": 1, "hints"', 1), "'results.0.ok' is not a field"),
        (lambda text: text.replace('"seed": 4711, ', ""), "'run.seed' is missing"),
        (lambda text: text.replace("4711", '"4711"'), "at 'run.seed'"),
        (lambda text: text.replace('"observed": "NaN"', '"observed": NaN'), "NaN without quotes"),
        (lambda text: text.replace('"observed": 1.25', '"observed": 1e999'), "observed"),
        (lambda text: text.replace('"observed": 1.25', '"observed": ' + "9" * 400), "observed"),
    ],
)
def test_a_damaged_or_newer_record_is_refused_by_every_command(tmp_path, damage, message):
    path = saved(varied(), tmp_path)
    path.write_text(damage(path.read_text(encoding="utf-8")), encoding="utf-8")
    for command in (["verify", path], ["report", path], ["diff", RECORD, path]):
        run = metrounc(*command)
        assert run.exit_code == 2
        assert message in run.output


def test_a_missing_or_binary_file_is_refused(tmp_path):
    assert "no such file" in metrounc("verify", tmp_path).output
    (tmp_path / "record.json").write_bytes(b"%PDF\xff\xfe")
    assert "not UTF-8" in metrounc("verify", tmp_path).output


def test_another_layout_or_encoding_is_no_alteration(tmp_path):
    path = tmp_path / "record.json"
    path.write_text(json.dumps(varied(), indent=4, sort_keys=True), encoding="utf-16", newline="\r\n")
    assert metrounc("verify", path).exit_code == 0
