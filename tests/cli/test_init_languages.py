import pytest

from tests.support import metrounc


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("arguments", "file", "said"),
    [
        ([], "adapter.py", "run: metrounc check adapter.py\nIts type_a is an example"),
        (["-o", "my lab.py"], "my lab.py", 'check "my lab.py"'),
        (["-l", "standalone"], "adapter.py", 'check "exec:python adapter.py"'),
        (["-l", "JavaScript"], "adapter.js", 'check "exec:node adapter.js"'),
        (["-o", "my lab.r"], "my lab.r", "check \"exec:Rscript 'my lab.r'\""),
        (["-l", "octave"], "adapter.m", 'check "exec:octave-cli --quiet --no-history --eval adapter"'),
        (["-l", "matlab"], "adapter.m", "tested on Octave only"),
    ],
)
def test_it_prints_the_command_to_run_and_overwrites_nothing(tmp_path, arguments, file, said):
    assert said in metrounc("init", *arguments).output
    (tmp_path / file).write_bytes(b"mine")
    assert "already exists" in metrounc("init", *arguments).output
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [(file, b"mine")]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["-l", "r", "-o", "lab.py"], "ends in .R"),
        (["-o", "my-lab.m"], "also its function's"),
        (["-o", "missing/lab.js"], "cannot be written"),
        (["-l", "r", "typea"], "Did you mean 'type_a'"),
    ],
)
def test_a_file_that_could_not_run_is_not_written(tmp_path, arguments, said):
    result = metrounc("init", *arguments)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert said in result.output
