import copy
from functools import cache

import pytest

from pytest_metrounc import reference
from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.evidence.replay import replay
from pytest_metrounc.evidence.verification import verdict_problems
from tests.evidence.making import against_the_suite, document, parsed, saved, varied, wrong_type_a
from tests.support import bundled, metrounc

FAILING = "designed/type-a/three-readings"


def leaves(value):
    """Each single value, as its container and key."""
    for key, entry in value.items() if isinstance(value, dict) else enumerate(value):
        yield from leaves(entry) if isinstance(entry, dict | list) else [(value, key)]


def other(value):
    if isinstance(value, str):
        return {"pass": "fail", "fail": "pass"}.get(value, value + "x")
    return not value if isinstance(value, bool | None) else value + 1


def entry_of(content, name):
    return next(each for each in content["results"] if each["id"] == name)


@pytest.mark.exhaustive
def test_changing_any_number_outcome_or_name_fails(tmp_path):
    content = varied()
    assert metrounc("verify", saved(content, tmp_path)).exit_code == 0
    places = list(leaves(content))
    assert len(places) > 300
    for container, key in places:
        container[key] = other(was := container[key])
        assert metrounc("verify", saved(content, tmp_path)).exit_code in (1, 2), key
        container[key] = was


def test_changing_an_outcome_fails_even_with_the_digest_and_counts_recomputed(tmp_path):
    content = varied()
    counts = dict(content["counts"])
    for entry in content["results"]:
        was = entry["outcome"]
        for entry["outcome"] in set(counts) - {was}:
            content["counts"] = counts | {
                was: counts[was] - 1,
                entry["outcome"]: counts[entry["outcome"]] + 1,
            }
            run = metrounc("verify", saved(content, tmp_path, sealed=True))
            assert run.exit_code == 1
            assert f"{entry['id']}: the outcome is stated as {entry['outcome']}" in run.output
        entry["outcome"] = was


@pytest.mark.parametrize(
    ("place", "value", "problem"),
    [
        ("verdict", "pass", "the verdict is stated as pass, but works out as fail"),
        ("counts.fail", 0, "the count of 'fail'"),
        ("scope.planned", 13, "planned cases"),
        ("scope.run", 14, "cases run"),
        ("scope.compared", 99, "compared values"),
        ("scope.deselected", ["own/fail"], "stands 2 times"),
        ("scope.out_of_scope", ["en"], "en has results"),
        ("entry.conventions", ["truncated_dof"], "does not declare"),
        ("entry.origin", "bundled", "no digest of their suite"),
        ("value.error", 0.0, "the error of u is stated as 0.0, but works out as 0.25"),
        ("value.error", None, "the error of u"),
        ("value.digits", 9.0, "the digits of u is stated as 9.0, but works out as 0.6"),
        ("value.finding", "pass", "the finding of u"),
        ("value.observed", 1.0, "the outcome"),
        ("value.observed", "one", "a number is compared with text"),
    ],
)
def test_what_is_derived_is_worked_out_again(tmp_path, place, value, problem):
    content = varied()
    entry = entry_of(content, "own/fail")
    section, _, key = place.rpartition(".")
    ({"": content, "entry": entry, "value": entry["comparisons"][0]} | content)[section][key] = value
    path = saved(content, tmp_path, sealed=True)
    run = metrounc("verify", path)
    assert (run.exit_code, problem in run.output) == (1, True)
    for command in (["report", path], ["diff", path, path]):
        assert "was altered" in metrounc(*command).output


@cache
def _wrong():
    return against_the_suite(type_a=wrong_type_a)


def forged(forge):
    """A record whose own arithmetic is in order, so that only the suite can show the forgery."""
    content = copy.deepcopy(_wrong())
    forge(content, entry_of(content, FAILING))
    results = content["results"]
    content["counts"] = {name: sum(e["outcome"] == name for e in results) for name in content["counts"]}
    compared = sum(len(each["comparisons"]) for each in results)
    content["scope"] |= {"planned": len(results), "run": len(results), "compared": compared}
    assert verdict_problems(parsed(content)) == []
    return content


def widened(content, entry):
    for value in entry["comparisons"]:
        value |= {"limit": 0.5, "finding": "pass"}
    entry["outcome"] = "pass"


def dropped(content, entry):
    content["results"].remove(entry)


def retargeted(content, entry):
    for value in entry["comparisons"]:
        value |= {"expected": value["observed"], "error": 0.0, "digits": 17.0, "finding": "pass"}
    entry["outcome"] = "pass"


def thinned(content, entry):
    entry |= {"outcome": "pass", "comparisons": [v for v in entry["comparisons"] if v["finding"] == "pass"]}


def one_sided(content, entry):
    for value in entry["comparisons"]:
        if value["finding"] == "fail":
            value |= {"side": "below", "digits": None, "finding": "pass"}
    entry["outcome"] = "pass"


@pytest.mark.parametrize(
    ("forge", "problem"),
    [
        (widened, "the limit of u is 0.5, but the profile gives 8.8"),
        (dropped, "the record neither holds it nor lists it as left out"),
        (retargeted, "but the suite says 0.8819171036881"),
        (thinned, "has no answer, and is not listed as left out"),
        (one_sided, "below, but the profile gives"),
        (lambda _, entry: entry["case"]["inputs"].update(observations=[1, 2]), "not the suite's case"),
        (lambda _, entry: entry.update(origin="user"), "not the suite's case"),
        (lambda _, entry: entry.update(trials=10_000), "takes no Monte Carlo answer"),
        (lambda _, entry: entry.update(status="unsupported", outcome="unsupported"), "holds an answer"),
    ],
)
def test_the_installed_suite_shows_a_consistent_forgery(forge, problem):
    found = replay(parsed(forged(forge)), bundled()).problems
    assert {each.partition(": ")[0] for each in found} == {FAILING}
    assert any(problem in each for each in found)


def test_a_record_cannot_claim_a_stricter_profile():
    content = copy.deepcopy(_wrong())
    content["run"].update(profile_summary="1 part in 10^9")
    assert "there is no profile" in replay(parsed(content), bundled()).problems[0]


def test_the_command_checks_against_the_suite(tmp_path):
    honest = metrounc("verify", saved(_wrong(), tmp_path))
    assert (honest.exit_code, "the installed suite's" in honest.output) == (0, True)
    assert "not authorship" in honest.output
    assert metrounc("verify", saved(forged(widened), tmp_path, sealed=True)).exit_code == 1


def test_a_record_of_another_suite_verifies_and_says_so(tmp_path):
    def older(content, entry):
        content["suite"] |= {"version": "0.0.1", "digest": "0" * 64}
        content["environment"]["harness"] = "0.0.1"
        content["results"][0]["case"]["inputs"]["observations"] = [1, 2]
        del content["results"][-1]
        widened(content, entry)

    run = metrounc("verify", saved(forged(older), tmp_path, sealed=True))
    assert run.exit_code == 0
    for words in ("THE CASES DIFFER", "and 1 are not", "THE LIMITS DIFFER from this release's in 1 case"):
        assert words in run.output


@pytest.mark.parametrize("profile", ["reporting", "standard", "strict"])
def test_honest_answers_of_every_shape_raise_no_alarm(profile):
    def unsigned(**inputs):
        return abs(reference.en(**inputs).en)

    names = ("kendall_w", "concordance_influence", "round_result", "competence", "ordinal_calibrate")
    members = {name: getattr(reference, name) for name in names}
    content = against_the_suite(profile, en=unsigned, conventions=["unsigned_en"], **members)
    assert any(each["conventions"] for each in content["results"])
    record = parsed(content)
    found = replay(record, bundled())
    assert (verdict_problems(record), found.problems, found.same) == ([], [], len(record.results))


def test_typed_answers_and_unreported_cases_raise_no_alarm():
    cases = bundled().cases
    typed = Reply("answered", {"u": 0.88, "mean": 2.3333}, half_units={"u": 0.005, "mean": 0.00005})
    result = judge(cases[FAILING], typed, PROFILES["standard"])
    never = "designed/type-a/four-integers"
    plan = {"deselected": tuple(set(cases) - {FAILING, never})}
    record = parsed(document([result], plan=plan, suite=bundled().digest, unreported=[never]))
    assert [entry.outcome for entry in record.results] == ["not run", "error"]
    assert (verdict_problems(record), replay(record, bundled()).problems) == ([], [])


def test_a_monte_carlo_answer_keeps_its_limit_but_not_another_expected_value():
    def sampled(**inputs):
        return {"k": 1.9, "trials": 10_000}

    content = against_the_suite(coverage_factor=sampled, only=5)
    found = replay(parsed(content), bundled())
    assert (found.problems, found.monte_carlo) == ([], 5)
    retargeted(content, content["results"][0])
    assert "but the suite says" in replay(parsed(content), bundled()).problems[0]
