import time

import pytest

from pytest_metrounc.errors import UserError
from tests.adapters.process.support import ask, mock, started


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        ("sys.exit(3)", "ended with exit status 3"),
        ("sys.exit(0)", "ended with exit status 0"),
        ("raise ValueError('a crash is no refusal')", "ended with exit status 1"),
        ("os.close(1); time.sleep(99)", "closed its output"),
        ("say(b'Calculating...')", "not JSON: 'Calculating...'"),
        ("say(b'\\xff\\xfe')", "not UTF-8"),
        ("say([1])", "not a JSON object"),
        ("say({'id': number + 1, 'outputs': 1})", "a reply with the id"),
        ("say({'id': number, 'outputs': 1, 'refused': 'no'})", "outputs and refused"),
        ("say(b'[' * 10**5)", "nested more than 32 deep"),
        ("while True: os.write(1, b'1' * 2**20)", "more than 16 MiB"),
        ("while True: os.write(1, b' ' * 999 + b'\\n')", "more than 16 MiB"),
        ("while True: say({})", "no id"),
    ],
)
def test_a_failure_costs_one_case(tmp_path, fault, message):
    with started(mock(tmp_path, f"os.write(2, b'last words\\n')\n{fault}"), tmp_path) as adapter:
        before, failed, after = (ask(adapter, x=x) for x in (1, -1, 2))
    assert (before.outputs, failed.status, after.outputs) == ({"z": 1}, "error", {"z": 2})
    assert message in failed.message
    assert "last words" in failed.detail


def test_the_frames_of_node_itself_do_not_push_its_message_out(tmp_path):
    frames = "b'    at Module._load (node:internal/modules/cjs/loader:1038:27)\\n' * 30"
    fault = f"os.write(2, b'Cannot find module\\n' + {frames}); sys.exit(1)"
    with started(mock(tmp_path, fault), tmp_path) as adapter:
        assert ask(adapter, x=-1).detail.splitlines()[1:] == ["Cannot find module"]


def test_a_hang_is_timed_out_with_only_the_end_of_a_flood_of_errors(tmp_path):
    with started(mock(tmp_path, "while True: os.write(2, b'busy\\n' * 9999)"), tmp_path, 0.5) as adapter:
        reply = ask(adapter, x=-1)
    assert "no answer within 0.5 s" in reply.message
    assert reply.detail.count("busy") in (19, 20)


def test_the_time_out_holds_when_the_process_does_not_read(tmp_path):
    with started(mock(tmp_path, after="time.sleep(99)"), tmp_path, 0.3) as adapter:
        assert "no answer within" in ask(adapter, "type_a", observations=[0.1] * 300_000).message


def test_only_failures_in_a_row_end_the_attempt(tmp_path):
    with started(mock(tmp_path, "sys.exit(1)"), tmp_path) as adapter:
        statuses = [ask(adapter, x=x).status for x in (-1, -1, 1, -1, -1, -1, 1, 1)]
    assert statuses == ["error", "error", "answered", "error", "error", "error", "not run", "not run"]


def test_an_error_reply_is_no_failure_of_the_process(tmp_path):
    with started(mock(tmp_path, "say({'id': number, 'error': str(os.getpid())})"), tmp_path) as adapter:
        assert len({(reply.status, reply.message) for reply in (ask(adapter, x=-1) for _ in range(5))}) == 1


@pytest.mark.parametrize("surplus", ["number", "number + 1"])
@pytest.mark.parametrize(("its_delay", "our_delay"), [(0, 0.2), (0.2, 0)])
def test_a_surplus_line_is_never_the_next_answer(tmp_path, surplus, its_delay, our_delay):
    fault = f"say(dict(id=number, outputs=7)); time.sleep({its_delay}); say(dict(id={surplus}, outputs=8))"
    with started(mock(tmp_path, fault), tmp_path) as adapter:
        assert ask(adapter, x=-1).outputs == {"z": 7}
        time.sleep(our_delay)
        assert ask(adapter, x=1).status == "error"
        assert ask(adapter, x=2).outputs == {"z": 2}


def test_a_mark_windows_line_ends_and_blank_lines_are_tolerated(tmp_path):
    fault = """say(b'\\r\\n \\n\\xef\\xbb\\xbf{"id": %d, "outputs": {"z": "-Infinity"}}\\r\\n\\r' % number)"""
    with started(mock(tmp_path, fault, before="say(b'\\xef\\xbb\\xbf\\r')"), tmp_path) as adapter:
        assert [ask(adapter, x=-1).outputs for _ in range(2)] == [{"z": float("-inf")}] * 2


@pytest.mark.parametrize("change", ["description['version'] = '2'", "description['protocol'] = 2"])
def test_a_restarted_process_must_be_the_same(tmp_path, change):
    spec = mock(tmp_path, "os.mkdir('crashed'); sys.exit(1)", f"if os.path.exists('crashed'): {change}")
    with started(spec, tmp_path) as adapter:
        replies = [ask(adapter, x=x) for x in (-1, 1, 1, 1)]
    assert [reply.status for reply in replies] == ["error", "error", "error", "not run"]
    assert replies[1].message.startswith("on restarting, the process described itself differently")


@pytest.mark.parametrize(
    ("before", "message"),
    [
        ("sys.exit('no licence')", "exit status 1.*\n.*\nno licence\n.*flush"),
        ("say(b'Welcome')", "not JSON: 'Welcome'"),
        ("description['protocol'] = 2", "protocol 2.*Upgrade"),
        ("description['protocol'] = True", 'must hold "protocol": 1'),
        ("del description['name']", "no name"),
        ("description['version'] = 2.1", "version must be text"),
        ("description['convention'] = []", "Did you mean 'conventions'"),
        ("description['conventions'] = ['truncate_dof']", "Did you mean 'truncated_dof'"),
        ("description['operations'] = ['type_a']", "operations must give the inputs"),
        ("description['operations'] = {'typea': []}", "Did you mean 'type_a'"),
        ("description['operations'] = {'type_a': 'observations'}", "even for one"),
        ("description['operations'] = {'type_a': ['observation']}", "Did you mean 'observations'"),
        ("description['files'] = ['gone.txt']", "'gone.txt', which is not a file"),
    ],
)
def test_a_bad_start_is_one_error(tmp_path, before, message):
    spec = mock(tmp_path, before=before)
    with pytest.raises(UserError, match=message) as error:
        started(spec, tmp_path)
    assert str(error.value).startswith(f"{spec}: ")


def test_the_identity_has_the_files_and_warns_of_an_operation_that_fits_no_case(tmp_path):
    (tmp_path / "library.txt").touch()
    with started(mock(tmp_path, before="description['files'] = ['library.txt']"), tmp_path) as adapter:
        identity = adapter.identity
    assert [path.name for path in identity.files[-2:]] == ["mock.py", "library.txt"]
    assert identity.warnings == ("z_score fits no case: add assigned, sigma to the inputs that it accepts.",)


def test_a_run_names_the_convention_to_declare_and_says_once_why_cases_were_not_run(lab):
    before = "description['operations'] = {'en': ['x1', 'x2', 'expanded1', 'expanded2']}"
    after = "say({'id': json.loads(input())['id'], 'outputs': 1.2} if not os.path.exists('once') else [])\n"
    case = (
        "{id: own/%d, operation: en, inputs: {x1: 1, x2: 7, expanded1: 3, expanded2: 4}, expect: {en: -1.2}}"
    )
    cases = ", ".join(case % number for number in range(6))
    lab.write("own.metrounc.yaml", f"format: 1\nsource: {{citation: Ours}}\ncases: [{cases}]")
    spec = mock(lab.path, before=before, after=after + "os.mkdir('once')")
    result = lab.run(f"--metrounc={spec}", "--metrounc-no-bundled")
    result.assert_outcomes(failed=4, skipped=2)
    assert '"conventions": ["unsigned_en"]' in result.stdout.str()
    result.stdout.fnmatch_lines(["*Not run: the process failed 3 times in a row*(2)."])
