"""Nothing that a process starts outlives it."""

import signal
import subprocess
import sys
import time

import pytest

from tests.adapters.process.support import Answered, ask, mock, started
from tests.support import ROOT

HARNESS = """
import pathlib, signal, sys
from tests.adapters.process.support import ask, started
signal.signal(signal.SIGINT, signal.default_int_handler)
with started(sys.argv[1], pathlib.Path(sys.argv[2])) as adapter:
    ask(adapter, x=-1)
"""
ON_LINUX = ["process_group=0", "start_new_session=True"] if sys.platform == "linux" else []


def test_closing_lets_the_process_finish_and_ends_what_it_leaves(tmp_path):
    answered = Answered()
    after = f"{answered.grandchild()}\nimport atexit; atexit.register(os.mkdir, 'finished')"
    with started(mock(tmp_path, after=after), tmp_path) as adapter:
        answered.await_start()
    adapter.close()
    assert answered.sees_the_end()
    assert (tmp_path / "finished").exists()


@pytest.mark.parametrize("options", ["", *ON_LINUX])
def test_a_time_out_ends_the_tree(tmp_path, options):
    answered = Answered()
    with started(mock(tmp_path, "time.sleep(99)", answered.grandchild(options)), tmp_path, 0.2) as adapter:
        answered.await_start()
        assert "no answer within" in ask(adapter, x=-1).message
        assert answered.sees_the_end()


def test_a_crash_is_seen_although_a_grandchild_holds_the_pipes(tmp_path):
    answered = Answered()
    with started(mock(tmp_path, "os._exit(4)", answered.grandchild()), tmp_path) as adapter:
        answered.await_start()
        assert "exit status 4" in ask(adapter, x=-1).message
        assert answered.sees_the_end()


@pytest.mark.parametrize("way", ["kill"] if sys.platform == "win32" else ["kill", "Ctrl-C"])
def test_the_tree_ends_with_the_harness(tmp_path, way):
    answered = Answered()
    spec = mock(tmp_path, f"{answered.grandchild()}; time.sleep(99)")
    with subprocess.Popen([sys.executable, "-c", HARNESS, spec, tmp_path], cwd=ROOT) as harness:
        answered.await_start()
        time.sleep(0.1)
        harness.kill() if way == "kill" else harness.send_signal(signal.SIGINT)
        assert harness.wait(20) != 0
    assert answered.sees_the_end()
