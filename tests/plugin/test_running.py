import xml.etree.ElementTree as ET

import pytest

from tests.support import CASES, RIGHT, WRONG
from tests.topics.speed import whole

both_ways = pytest.mark.parametrize("how", [(), whole(("-n", "2"), slow=True)], ids=["serial", "xdist"])
DEVIATIONS = "format: 1\ndeviations:\n  - {case: own/*, reason: We divide by n.}\n"


@both_ways
def test_right_software_passes_and_the_scope_is_stated(lab, how):
    result = lab.check(RIGHT, *how)
    assert result.ret == 0
    result.stdout.fnmatch_lines(
        [
            "2 workers [[]2 items]" if how else "collected 2 items",
            "Type A evaluation of repeated readings * 2 * -",
            "Profile: standard*",
            "Narrowed by: --metrounc-no-bundled",
            "lab 1.0: PASS (2 pass; 4 values compared)",
            "  Limits: 1 part in 10^4 or tighter for 4 values.",
            "  Out of scope, not offered: * general calculations*",
        ]
    )


@both_ways
def test_a_failure_is_readable_and_has_no_traceback_of_ours(lab, how):
    result = lab.check(WRONG, "-v", *how)
    assert result.ret == 1
    result.stdout.fnmatch_lines(
        [
            "own/four   type_a   Our certificate",
            "  observations: 1, 2, 3, 4",
            "  output  expected * got * error * allowed",
            "  u       0.6454972  0.559017  -13 %  0.01 %",
        ]
    )
    assert "pytest_metrounc" not in result.stdout.str()


def test_an_exception_shows_the_users_frames(lab):
    result = lab.check("def type_a(observations):\n    return 1 / 0\n")
    result.stdout.fnmatch_lines(
        ['*lab.py", line 2, in type_a', "*Error: ZeroDivisionError*", "lab: FAIL (2 error*"]
    )
    assert "pytest_metrounc" not in result.stdout.str()


@both_ways
@pytest.mark.parametrize(
    "adapter",
    [
        "",
        "def type_a(observations): return {}",
        "from pytest_metrounc import Unsupported\ndef type_a(observations): raise Unsupported('no')",
    ],
    ids=["no operation", "no output", "unsupported"],
)
def test_comparing_nothing_is_no_pass_even_beside_passing_tests(lab, how, adapter):
    lab.write("test_own.py", "def test_own(): assert 1 + 1 == 2")
    result = lab.check(adapter, *how)
    assert result.ret == 1
    result.stdout.fnmatch_lines(["lab: INCOMPLETE*", "*No value was compared*"])


@pytest.mark.parametrize(("marker", "adapter"), [("skip", RIGHT), ("xfail", WRONG)])
def test_a_marker_cannot_turn_a_case_into_a_pass(lab, marker, adapter):
    lab.write("conftest.py", f"def pytest_collection_modifyitems(items): items[0].add_marker({marker!r})")
    assert lab.check(adapter, "-k", "three" if marker == "xfail" else "own").ret == 1


@pytest.mark.exhaustive
def test_a_dead_worker_leaves_the_run_incomplete(lab):
    dying = RIGHT.replace(
        "s = stat", "len(observations) == 4 and __import__('os')._exit(1)\n        s = stat"
    )
    result = lab.check(dying, "-n", "2")
    assert result.ret == 1
    result.stdout.fnmatch_lines(["lab 1.0: INCOMPLETE (1 pass, 1 not run*", "*worker died*"])


def test_ctrl_c_leaves_the_run_incomplete(lab):
    stopping = RIGHT.replace(
        "s = stat", "if len(observations) == 4: raise KeyboardInterrupt\n        s = stat"
    )
    result = lab.check(stopping)
    assert result.ret == 2
    result.stdout.fnmatch_lines(["lab 1.0: INCOMPLETE (1 pass, 1 not run*", "*interrupted*"])


@pytest.mark.parametrize(
    "narrowing",
    [("-k", "four"), ("-k", "even"), ("--metrounc-select=even",), ("--deselect=metrounc/lab::own/three",)],
)
@pytest.mark.exhaustive
def test_narrowing_is_stated(lab, narrowing):
    result = lab.check(RIGHT, "-v", *narrowing)
    result.assert_outcomes(passed=1)
    result.stdout.fnmatch_lines(
        ["metrounc/lab::own/four PASSED*", f"Narrowed by:*{narrowing[-1]}*", "*Deselected: 1*"]
    )


@pytest.mark.exhaustive
def test_last_failed_and_first_failure(lab):
    lab.write("test_own.py", "def test_own(): assert 1 + 1 == 3")
    partly = RIGHT.replace("** 0.5", "** (0.5 if len(observations) == 4 else 1)")
    lab.check(partly).assert_outcomes(passed=1, failed=2)
    lab.check(partly, "--lf").assert_outcomes(failed=2)
    lab.check(partly, "--metrounc-only", "-x").stdout.fnmatch_lines(["lab 1.0: FAIL (1 fail, 1 not run*"])


def test_junit(lab):
    lab.check(WRONG, "--junitxml=out.xml")
    cases = ET.parse(lab.path / "out.xml").findall(".//testcase")
    assert [(case.get("classname"), case.get("name")) for case in cases][-1] == ("metrounc.lab", "own/four")
    assert "0.6454972" in cases[-1].find("failure").text


def test_node_ids_do_not_depend_on_where_files_lie_or_on_a_space(lab, tmp_path_factory):
    elsewhere = tmp_path_factory.mktemp("else where")
    adapter, cases = lab.write(elsewhere / "lab.py", RIGHT), lab.write(elsewhere / "Own.metrounc.yml", CASES)
    result = lab.run("--metrounc", adapter, "--metrounc-no-bundled", "--collect-only", "-q", cases)
    assert result.ret == 0
    result.stdout.fnmatch_lines(["metrounc/lab::own/three", "metrounc/lab::own/four"])


def test_a_space_keeps_the_ini_files_settings(lab, tmp_path_factory):
    adapter = lab.write(tmp_path_factory.mktemp("elsewhere") / "lab.py", RIGHT)
    lab.write(adapter.with_name("pytest.ini"), "[pytest]\n")
    lab.write("pytest.ini", "[pytest]\nmetrounc_profile = strict\nmetrounc_no_bundled = true\n")
    lab.write("own.metrounc.yaml", CASES)
    lab.run("--metrounc", adapter).stdout.fnmatch_lines(["Profile: strict*", "lab 1.0: PASS (2 pass*"])


def test_only_the_case_files_that_pytest_collects_are_run(lab):
    lab.write("other.metrounc.yaml", "broken: [")
    lab.check(RIGHT, "own.metrounc.yaml").assert_outcomes(passed=2)


def test_ini_keys_with_paths_from_the_ini_file(lab, monkeypatch):
    ini = "[pytest]\nmetrounc = lab.py\nmetrounc_no_bundled = true\nmetrounc_deviations = known.yaml\n"
    for name, text in [("pytest.ini", ini), ("lab.py", WRONG), ("known.yaml", DEVIATIONS)]:
        lab.write(name, text)
    monkeypatch.chdir(lab.write("sub/own.metrounc.yaml", CASES).parent)
    lab.run().assert_outcomes(xfailed=2)


@both_ways
def test_deviations(lab, how):
    lab.write("known.yaml", DEVIATIONS)
    result = lab.check(WRONG, "--metrounc-deviations=known.yaml", *how)
    result.assert_outcomes(xfailed=2)
    assert result.ret == 1
    result.stdout.fnmatch_lines(["lab 1.0: INCOMPLETE (2 deviation*", "*deviations alone show nothing*"])
    result = lab.check(RIGHT, "--metrounc-deviations=known.yaml", *how)
    result.assert_outcomes(failed=2)
    result.stdout.fnmatch_lines(["*passes, but is listed as an accepted deviation*"])


def test_several_implementations_make_a_table(lab):
    lab.write("old/lab.py", WRONG)
    result = lab.check(RIGHT, "--metrounc=old/lab.py")
    result.stdout.fnmatch_lines(["* lab * lab-2", "Type A * 2 pass  2 fail"])


def test_refuse_cases_run_under_strict_only(lab):
    cases = CASES + "      - {id: own/one, operation: type_a, inputs: {observations: [1]}, refuse: true}\n"
    lab.check(RIGHT, cases=cases).stdout.fnmatch_lines(["*the strict profile adds 1 case*"])
    lab.check(RIGHT, "--metrounc-profile=strict", cases=cases).assert_outcomes(passed=3)


@pytest.mark.exhaustive
def test_extreme_bundled_cases_run_under_strict_only(lab):
    lab.write("own.metrounc.yaml", CASES.replace("[even]", "[extreme]"))
    chosen = ("--metrounc=reference", "--metrounc-select=own/four", "--metrounc-select=*/vanishing-p")
    lab.run(*chosen).assert_outcomes(passed=1)
    lab.run(*chosen, "--metrounc-profile=strict").assert_outcomes(passed=2)


def test_text_outside_the_consoles_code_page_keeps_its_lines(lab, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    result = lab.check(WRONG, cases=CASES.replace("Our certificate", "Сертифікат"))
    result.stdout.fnmatch_lines(["  observations: 1, 2, 4"])


def test_hooks_add_operations_implementations_and_cases(lab):
    lab.write(
        "conftest.py",
        """
        from pathlib import Path
        from types import SimpleNamespace

        from pytest_metrounc import Input, Operation, Output

        def pytest_metrounc_operations():
            return [Operation("double", "Twice x.", (Input("x", "number"),), (Output("y", "uncertainty"),))]

        def pytest_metrounc_implementations():
            return {"doubler": lambda: SimpleNamespace(double=lambda x: 2 * x)}

        def pytest_metrounc_case_folders():
            return [Path(__file__).with_name("more")]
        """,
    )
    case = "{{id: {}, operation: double, inputs: {{x: 2}}, expect: {{y: {}}}}}"
    lab.write("more/double.yaml", f"format: 1\ncases: [{case.format('a', 4)}, {case.format('b', 5)}]")
    lab.run("--metrounc=doubler").assert_outcomes(passed=1, failed=1)


@pytest.mark.exhaustive
def test_hooks_in_a_subfolders_conftest_are_not_lost(lab):
    lab.write("lab.py", RIGHT)
    lab.write("more/wrong.yaml", CASES.replace("mean: 2.5", "mean: 2.6"))
    lab.write("validation/conftest.py", "def pytest_metrounc_case_folders(): return ['more']")
    lab.run("--metrounc=lab.py", "--metrounc-select=own/*").assert_outcomes(passed=1, failed=1)


def test_an_unused_plugin_collects_and_imports_nothing(lab):
    lab.write("own.metrounc.yaml", CASES)
    lab.write(
        "test_own.py",
        """
        import sys

        def test_own():
            assert not {"numpy", "scipy", "yaml", "hypothesis"} & set(sys.modules)
            assert {name for name in sys.modules if name.startswith("pytest_metrounc")} == {
                "pytest_metrounc", "pytest_metrounc.plugin"
            }
        """,
    )
    lab.run().assert_outcomes(passed=1)
