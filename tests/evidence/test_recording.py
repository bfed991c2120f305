"""Evidence as a user gets it: from pytest, in a process of its own."""

import hashlib
import json

import jsonschema
import pytest

from pytest_metrounc.evidence.schema import record_schema
from tests import external
from tests.support import RIGHT, WRONG, metrounc

EVIDENCE = "--metrounc-evidence=evidence"
STOPPING = """
    import os, statistics

    def type_a(observations):
        if len(observations) == 4:
            {}
        return statistics.stdev(observations) / len(observations) ** 0.5
"""


def records(lab):
    paths = sorted(lab.path.glob("evidence/*/record.json"))
    assert [metrounc("verify", path).exit_code for path in paths] == [0] * len(paths)
    return [json.loads(path.read_text(encoding="utf-8")) for path in paths]


def test_one_run_leaves_a_whole_record_and_a_report(lab):
    lab.write("lab.yaml", "format: 1\nlaboratory: Лабораторія\nreason: 2.10\n")
    run = lab.check(RIGHT, EVIDENCE, "--metrounc-settings=lab.yaml", "--metrounc-seed=7", "-k", "three")
    assert run.ret == 0
    run.stdout.fnmatch_lines(["Evidence: *lab-1.0-20??????T??????Z"])
    [folder] = (lab.path / "evidence").iterdir()
    assert sorted(path.name for path in folder.iterdir()) == ["record.json", "report.html"]
    [record] = records(lab)
    jsonschema.validate(record, record_schema())
    for section, name in (("software", "lab.py"), ("suite", "own.metrounc.yaml")):
        assert record[section]["files"] == {name: hashlib.sha256((lab.path / name).read_bytes()).hexdigest()}
    assert (record["verdict"], record["run"]["seed"], record["settings"]["reason"]) == ("pass", 7, "2.10")
    assert record["scope"]["deselected"] == ["own/four"]
    assert "--metrounc=lab.py" in record["run"]["arguments"]
    [entry] = record["results"]
    assert entry["case"]["inputs"] == {"observations": [1, 2, 4]}
    assert record["suite"]["sources"][entry["source"]]["citation"] == "Our certificate"
    u = next(each for each in entry["comparisons"] if each["output"] == "u")
    assert (u["expected"], u["limit"]) == pytest.approx((7**0.5 / 3, 7**0.5 / 3e4))
    front = (folder / "report.html").read_text(encoding="utf-8").partition("</section>")[0]
    for words in ("The run was narrowed", "-k three", "Лабораторія"):
        assert words in front


@pytest.mark.exhaustive
def test_serial_and_parallel_runs_record_the_same(lab):
    external.package("xdist")
    lab.write("lab.py", WRONG)
    for workers in ("0", "2"):
        lab.run("--metrounc=lab.py", EVIDENCE, "--metrounc-generate=2", "--metrounc-seed=5", "-n", workers)
    serial, parallel = records(lab)
    assert {entry["origin"] for entry in serial["results"]} == {"bundled", "generated", "invariant"}
    assert all("related" in entry["case"] for entry in serial["results"] if entry["origin"] == "invariant")
    assert "divides by n" in serial["causes"]["type_a"]
    for each in (serial, parallel):
        del each["run"], each["digest"]
    assert serial == parallel


@pytest.mark.parametrize(
    ("stop", "options", "why"),
    [
        ("raise KeyboardInterrupt", (), "the run was interrupted"),
        ("os._exit(3)", ("-n", "1"), "an xdist worker died"),
    ],
)
@pytest.mark.exhaustive
def test_a_run_cut_short_is_incomplete(lab, stop, options, why):
    if options:
        external.package("xdist")
    assert lab.check(STOPPING.format(stop), EVIDENCE, *options).ret != 0
    [record] = records(lab)
    assert (record["verdict"], record["run"]["cut_short"]) == ("incomplete", why)
    assert (record["scope"]["planned"], record["scope"]["run"], record["counts"]["not run"]) == (2, 1, 1)


@pytest.mark.exhaustive
def test_stopping_at_the_first_failure_is_a_failure_only_if_it_was_the_softwares(lab):
    lab.check(WRONG, EVIDENCE, "-x")
    lab.write("test_other.py", "def test_other():\n    assert False\n")
    lab.check(RIGHT.replace("1.0", "2.0"), EVIDENCE, "-x")
    assert [each["verdict"] for each in records(lab)] == ["fail", "incomplete"]


def test_a_bad_folder_or_settings_file_is_reported_before_any_case_runs(lab):
    adapter = STOPPING.format("open('ran', 'w').close()")
    lab.write("taken", "a file, not a folder")
    lab.write("lab.yaml", "format: 1\nlabratory: Torque\n")
    for options, message in (
        (["--metrounc-evidence=taken/evidence"], "*taken?evidence: cannot be written*"),
        ([EVIDENCE, "--metrounc-settings=lab.yaml"], "*lab.yaml:2: *Did you mean 'laboratory'?"),
    ):
        run = lab.check(adapter, *options)
        assert run.ret == pytest.ExitCode.USAGE_ERROR
        run.stderr.fnmatch_lines([message])
    assert not (lab.path / "ran").exists()
