"""Choosing by topic, the index of the bundled cases, and case files that are passed over."""

import shutil

from pytest_metrounc.cases import index
from pytest_metrounc.cases.suite import BUNDLED, Suite, select
from pytest_metrounc.topics import BUILT_IN, LABORATORIES, TOPICS, laboratories_of
from tests.support import CASES, RIGHT, bundled, metrounc


def operations(*patterns):
    return {case.operation.name for case in select(bundled().cases.values(), patterns)}


def test_a_topic_or_a_kind_of_laboratory_selects_its_operations():
    assert operations("topic:robust", "en") == {"robust_summary", "algorithm_a", "algorithm_s", "en"}
    assert {"top_down", "z_score", "type_a"} <= operations("laboratory:testing") - operations(
        "laboratory:panels"
    )
    assert operations("type_a") == {"type_a"}


def test_every_topic_is_for_some_kind_of_laboratory():
    assert all(laboratories_of(name) and set(laboratories_of(name)) <= set(LABORATORIES) for name in TOPICS)


def test_list_and_init_go_by_topic(lab):
    assert "topic:top_down" in metrounc("list", "--topics").output
    assert (
        "Robust statistics (topic:robust)\n  robust_summary"
        in metrounc("list", "--operations", "topic:robust").output
    )
    assert "Did you mean 'testing'?" in metrounc("init", "laboratory:tests").output
    assert metrounc("init", "topic:consensus").exit_code == 0
    assert (lab.path / "adapter.py").read_text(encoding="utf-8").count("\ndef ") == 2


def test_the_index_says_what_the_files_say():
    def facts(suite):
        return [
            (case.id, case.operation, case.tags, case.refuse, case.strict_only, case.source)
            for case in suite.cases.values()
        ]

    files, digest = index.listed(BUILT_IN)
    assert (facts(Suite(files)), digest) == (facts(bundled()), bundled().digest)


def test_the_index_is_not_believed_once_a_file_has_changed(tmp_path, monkeypatch):
    monkeypatch.setattr(index, "BUNDLED", shutil.copytree(BUNDLED, tmp_path / "cases"))
    assert index.listed(BUILT_IN)
    with (tmp_path / "cases" / "designed" / "en.yaml").open("a", encoding="utf-8") as file:
        file.write("\n")
    assert index.listed(BUILT_IN) is None


def test_a_case_file_that_is_passed_over_is_named(lab):
    lab.write("pytest.ini", "[pytest]\ntestpaths = tests")
    lab.write("lab.py", RIGHT)
    lab.write("tests/own.metrounc.yaml", CASES)
    lost = [
        "outside.metrounc.yaml",
        "tests/old/a.metrounc.yaml",
        "tests/own.metrounc (1).yaml",
        "tests/b.metrounc.yaml.txt",
    ]
    for name in (*lost, "env/pyvenv.cfg", "env/c.metrounc.yaml", "metrounc-deviations.yaml"):
        lab.write(name, CASES)
    result = lab.run("--metrounc=lab.py", "--metrounc-no-bundled", "--ignore=tests/old")
    said = " ".join(result.stdout.str().replace("\\", "/").split())
    assert [name for name in lost if f"{name} was not run" not in said] == []
    assert said.count("was not run") == len(lost)
