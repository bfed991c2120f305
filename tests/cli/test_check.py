"""`metrounc check` gives a verdict and a record, whatever the software does to its process."""

import json
import os
import signal
import subprocess
import sys

import pytest

from tests.adapters.process.support import Answered
from tests.support import CASES, RIGHT, WRONG
from tests.topics.speed import whole

METROUNC = [sys.executable, "-m", "pytest_metrounc"]
CHECK = [*METROUNC, "check", "--metrounc-no-bundled", "--metrounc-evidence=evidence"]
LAZY = "def type_a(observations):\n    return __import__('labcalc').type_a(observations)\n"


def on_four_readings(statement, adapter=RIGHT):
    """The second of the two cases has four."""
    prelude = "    import ctypes, os, signal, subprocess, sys, time\n"
    return prelude + adapter.replace("s = stat", f"if len(observations) == 4: {statement}\n        s = stat")


def command(spec, *arguments):
    return [*CHECK[:4], spec, *CHECK[4:], *arguments]


def check(lab, adapter, *arguments, spec="lab.py", typed=""):
    lab.write("lab.py", adapter)
    lab.write("own.metrounc.yaml", CASES)
    return subprocess.run(
        command(spec, *arguments), input=typed, capture_output=True, text=True, errors="replace", timeout=300
    )


def records(lab):
    return [json.loads(path.read_bytes()) for path in sorted(lab.path.glob("evidence/*/record.json"))]


def outcomes(record):
    return {outcome: count for outcome, count in record["counts"].items() if count}


@pytest.mark.parametrize(
    ("statement", "arguments", "message"),
    [
        ("(ctypes.cdll.msvcrt if os.name == 'nt' else ctypes.CDLL(None)).exit(0)", [], "exit status 0"),
        ("__import__('faulthandler')._sigabrt()", [], 'lab.py", line 8 in type_a'),
        ("time.sleep(99)", ["--timeout=2"], "no answer within 2 s"),
        ("breakpoint()", [], "add --pdb"),
    ],
    ids=["exit", "crash", "hang", "breakpoint"],
)
@pytest.mark.exhaustive
def test_an_exit_or_a_hang_costs_one_case(lab, statement, arguments, message):
    result = check(lab, on_four_readings(statement), *arguments)
    [record] = records(lab)
    assert (result.returncode, record["verdict"], outcomes(record)) == (1, "fail", {"pass": 1, "error": 1})
    assert message in result.stdout
    assert "pytest_metrounc" not in result.stdout


@pytest.mark.exhaustive
def test_pytest_itself_keeps_a_time_limit_that_is_asked_for(lab):
    lab.check(on_four_readings("time.sleep(99)"), "--metrounc-timeout=2").assert_outcomes(passed=1, failed=1)


def test_an_exit_while_loading_is_no_pass(lab):
    result = check(lab, "import os; os._exit(0)")
    assert result.returncode == 4
    assert "lab.py: cannot be loaded: its process ended with exit status 0" in result.stderr


def test_a_run_without_a_verdict_is_no_pass(lab):
    lab.write("pytest.ini", "[pytest]\naddopts = --collect-only")
    assert check(lab, RIGHT).returncode == 5


def test_frames_and_prints_are_shown_with_a_failure(lab):
    result = check(lab, on_four_readings("print('so far', 'so good'); 1 / 0"))
    for expected in ('lab.py", line 8, in type_a', "ZeroDivisionError", "so far so good"):
        assert expected in result.stdout
    assert "pytest_metrounc" not in result.stdout


def test_a_debugger_reaches_the_software(lab):
    result = check(lab, on_four_readings("breakpoint()"), "--pdb", typed="p sum(observations) * 111\nc\n")
    assert (result.returncode, "1110" in result.stdout) == (0, True)


def test_a_hooks_software_and_operations_run_apart_too(lab):
    conftest = """
        import os
        from types import SimpleNamespace
        from pytest_metrounc import Input, Operation, Output

        def pytest_metrounc_operations():
            return [Operation("double", "Twice x.", (Input("x", "number"),), (Output("y", "uncertainty"),))]

        def pytest_metrounc_implementations():
            return {"ours": lambda: SimpleNamespace(double=lambda x: 2 * x if x == 2 else os._exit(0))}
    """
    lab.write("conftest.py", conftest)
    case = "{{id: x{0}, operation: double, inputs: {{x: {0}}}, expect: {{y: 4}}}}"
    lab.write("more.metrounc.yaml", f"format: 1\ncases: [{case.format(1)}, {case.format(2)}]")
    assert check(lab, "", spec="ours").returncode == 1
    assert outcomes(records(lab)[0]) == {"pass": 1, "error": 1}


@pytest.mark.parametrize("how", [(), whole(("-n", "2"), slow=True)], ids=str)
def test_two_implementations_share_no_module_and_each_record_has_its_own_code(lab, how):
    for folder, code in (("old", RIGHT), ("new", WRONG)):
        lab.write(f"{folder}/labcalc.py", code)
        lab.write(f"{folder}/lab.py", f"name = {folder!r}\n{LAZY}")
    lab.write("own.metrounc.yaml", CASES)
    assert lab.run("--metrounc=old/lab.py", "--metrounc=new/lab.py", *CHECK[4:], *how).ret == 1
    assert [(record["verdict"], list(record["software"]["files"])) for record in records(lab)] == [
        (verdict, [f"{folder}{os.sep}lab.py", f"{folder}{os.sep}labcalc.py"])
        for verdict, folder in (("fail", "new"), ("pass", "old"))
    ]


def test_code_that_changes_during_the_run_is_no_pass(lab):
    lab.write("labcalc.py", "")
    edit = "import importlib, labcalc; open('labcalc.py', 'w').write('a = 1'); importlib.reload(labcalc)"
    result = check(lab, on_four_readings(edit))
    assert (result.returncode, records(lab)[0]["run"]["cut_short"]) == (
        1,
        "labcalc.py changed during the run",
    )


def test_a_laboratorys_own_statistics_module_loses_no_record(lab):
    lab.write("statistics.py", "fmean = pstdev = lambda values: 1.0")
    lab.write("conftest.py", "")
    result = check(lab, WRONG)
    [record] = records(lab)
    assert (result.returncode, outcomes(record), result.stderr) == (1, {"fail": 2}, "")
    assert "statistics.py has the name" in record["software"]["warnings"][0]


def test_a_setting_that_a_comment_cuts_short_is_warned_of(lab):
    lab.write("lab.yaml", "format: 1\nlaboratory: Torque lab #2\n")
    assert (
        "lab.yaml:2: laboratory is read as 'Torque lab'"
        in check(lab, RIGHT, "--metrounc-settings=lab.yaml").stdout
    )
    assert "'#2' is a comment" in records(lab)[0]["software"]["warnings"][0]


def test_a_request_to_terminate_leaves_an_incomplete_record_and_no_process(lab):
    answered = Answered()
    lab.write("lab.py", on_four_readings(f"{answered.grandchild()}; time.sleep(99)"))
    lab.write("own.metrounc.yaml", CASES)
    # Windows cannot send a signal to one process, so there the process sends it to itself.
    conftest = """
        import signal, sys, threading
        def pytest_runtest_setup(item):
            if item.name == "own/four" and sys.platform == "win32":
                threading.Timer(3, signal.raise_signal, [signal.SIGTERM]).start()
    """
    lab.write("conftest.py", conftest)
    with subprocess.Popen(command("lab.py")) as harness:
        answered.await_start()
        if sys.platform != "win32":
            harness.send_signal(signal.SIGTERM)
        assert harness.wait(60) == 2
    [record] = records(lab)
    assert (record["verdict"], outcomes(record)) == ("incomplete", {"pass": 1, "not run": 1})
    assert answered.sees_the_end()


def test_ctrl_c_after_the_last_case_loses_no_record(lab):
    conftest = """
        import os, signal, sys

        signal.signal(signal.SIGINT, signal.default_int_handler)

        class Impatient:
            def find_spec(self, name, *_):
                if name == "pytest_metrounc.diagnosis.causes":
                    signal.raise_signal(signal.SIGINT)

        def fsync(_):
            os.fsync = do_nothing
            signal.raise_signal(signal.SIGINT)

        def do_nothing(_):
            pass

        def pytest_runtest_teardown():
            os.fsync = fsync
            sys.modules.pop("pytest_metrounc.diagnosis.causes", None)
            sys.meta_path.insert(0, Impatient())
    """
    lab.write("conftest.py", conftest)
    result = check(lab, WRONG)
    [record] = records(lab)
    assert (result.returncode, outcomes(record), record["causes"]) == (1, {"fail": 2}, {})


def test_windows_expands_no_wildcard_and_no_variable(lab, monkeypatch):
    """Click would, so this can fail on Windows alone."""
    monkeypatch.setenv("LAB", "expanded")
    lab.write("type_a_notes.txt", "")
    lab.write("%LAB%.py", RIGHT)
    listed = subprocess.run([*METROUNC, "list", "type_a*"], capture_output=True, timeout=300)
    assert (listed.returncode, b"type_a_trend" in listed.stdout) == (0, True)
    assert check(lab, "", spec="%LAB%.py").returncode == 0
