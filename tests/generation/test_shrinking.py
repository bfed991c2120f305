import statistics

import pytest

from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.generation import shrinking
from pytest_metrounc.generation.pending_cases import pending_cases
from pytest_metrounc.generation.running import GeneratedRunner
from pytest_metrounc.topics import BUILT_IN
from tests.generation.support import adapter

STANDARD = PROFILES["standard"]


@pytest.fixture(autouse=True)
def _no_hurry(monkeypatch):
    monkeypatch.setattr(shrinking, "MOST_SECONDS", 600)


def first_five(observations):
    return {"mean": statistics.fmean(observations[:5])}


def failures(software):
    runner = GeneratedRunner(software, STANDARD)
    for pending in pending_cases(["type_a"], 9, 1):
        if (result := runner.result(pending)).outcome != "pass":
            yield result, lambda pending=pending, result=result: runner.case_to_keep(pending, result)


def test_the_printed_case_is_smaller_and_still_fails(tmp_path):
    software = adapter(type_a=first_five)
    original, text = next(failures(software))
    (tmp_path / "kept.yaml").write_text("format: 1" + text().partition("format: 1")[2], encoding="utf-8")
    (kept,) = read_case_file(tmp_path / "kept.yaml", BUILT_IN).cases
    assert len(kept.inputs["observations"]) == 6 < len(original.case["inputs"]["observations"])
    assert check(software, kept, STANDARD).outcome == "fail"


def test_only_the_first_failures_are_shrunk():
    printed = [bool(text()) for _, text in failures(adapter(type_a=statistics.stdev))]
    assert printed == [True, True] + [False] * 7


@pytest.mark.parametrize(("bound", "value", "calls"), [("MOST_CALLS", 3, 3), ("MOST_SECONDS", -1, 0)])
def test_shrinking_is_bounded(monkeypatch, bound, value, calls):
    monkeypatch.setattr(shrinking, bound, value)
    asked = []
    _, text = next(failures(adapter(type_a=lambda observations: asked.append(1) or -1)))
    assert "format: 1" in text()
    assert len(asked) == 1 + calls


@pytest.mark.parametrize(("answers", "calls"), [([], 1), ([-1], 2)])
def test_a_process_that_breaks_down_is_not_asked_again(answers, calls):
    asked = []
    software = adapter(type_a=lambda observations: asked.append(1) or answers[len(asked) - 1])
    software.kind = "process"
    assert "This case: " in next(failures(software))[1]()
    assert len(asked) == calls
