import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.adapters.process import command
from pytest_metrounc.adapters.process.command import Command, joined, split
from pytest_metrounc.errors import UserError
from tests.adapters.process.support import ask, mock, started


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (r"  node  C:\lab\new\adapter.js ", ["node", r"C:\lab\new\adapter.js"]),
        (r'"C:\Program Files\R\Rscript.exe" "a b.R"', [r"C:\Program Files\R\Rscript.exe", "a b.R"]),
        (r'x "C:\my lab\" \\server\share', ["x", "C:\\my lab\\", r"\\server\share"]),
        (r"x C:\O'Brien\a.js C:\O'Brien\b.js", ["x", r"C:\O'Brien\a.js", r"C:\O'Brien\b.js"]),
        ("x --in='a b' --out=\"c d\" '' 'say \"hi\"'", ["x", "--in=a b", "--out=c d", "", 'say "hi"']),
        ("x $HOME *.js #1 '|' ~ Ємність", ["x", "$HOME", "*.js", "#1", "|", "~", "Ємність"]),
    ],
)
def test_splitting(text, words):
    assert split(text) == words


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.lists(st.text("ab\\ '\"=|>é\n")))
def test_any_words_survive_joining_and_splitting(words):
    assert split(joined(words)) == words


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" ", "empty"),
        ('node "a b', "character 6 is not closed"),
        ("node a.js | tee log", "needs a shell"),
        ("node a.js 2>log", "needs a shell"),
        (r"C:\Program Files\none.exe", "not found.*in quotes"),
        ("x" * 5000, "not found"),
        ("a\0b", "not found"),
        ("script.js", "interpreter first"),
    ],
    ids=lambda text: repr(text[:20]),
)
def test_a_bad_command_is_refused(tmp_path, text, message):
    (tmp_path / "script.js").touch()
    with pytest.raises(UserError, match=message):
        Command.read(text, tmp_path)


def test_a_file_that_the_system_cannot_run_is_one_error(tmp_path):
    (tmp_path / "broken.exe").touch(0o755)
    with pytest.raises(UserError, match="cannot be started"):
        started("exec:./broken.exe", tmp_path)


def test_the_files_are_those_that_it_names(tmp_path):
    for name in ("a b.py", "lab.ini", "other.txt"):
        (tmp_path / name).touch()
    text = joined([sys.executable, "a b.py", "--settings=lab.ini", "missing.py", ".", "x" * 5000])
    assert Command.read(text, tmp_path).files[1:] == (tmp_path / "a b.py", tmp_path / "lab.ini")


@pytest.mark.parametrize("ending", [".exe", ".bat", ".cmd"])
def test_windows_programs_are_found_on_the_path_by_their_endings(tmp_path, monkeypatch, ending):
    monkeypatch.setattr(command, "_WINDOWS", True)
    monkeypatch.setenv("PATH", str(tmp_path))
    for name in ("labcalc", f"labcalc{ending}"):  # npm writes a POSIX script beside each .cmd
        (tmp_path / name).touch(0o755)
    for typed in ("labcalc", f"labcalc{ending}"):
        assert Command.read(f"{typed} a", tmp_path.parent).argv == (str(tmp_path / f"labcalc{ending}"), "a")


def test_an_argument_never_becomes_a_batch_command(tmp_path, monkeypatch):
    monkeypatch.setattr(command, "_WINDOWS", True)
    (tmp_path / "labcalc.cmd").touch(0o755)
    with pytest.raises(UserError, match="'&' in 'R&D'"):
        Command.read("labcalc R&D", tmp_path)


def test_a_variable_in_a_batch_files_path_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(command, "_WINDOWS", True)
    (tmp_path / "%LAB%.cmd").touch(0o755)
    with pytest.raises(UserError, match=r"'%LAB%' .* for a variable"):
        Command.read("%LAB%.cmd", tmp_path)


@pytest.mark.parametrize("name", ["R&D", "R & D (2)", "a^b,c=d!", "95%"])
def test_a_script_runs_from_a_folder_of_any_name(tmp_path, name):
    folder = tmp_path / name
    folder.mkdir()
    mock(folder, before="description['name'] = sys.argv[1]")
    script = folder / "run.cmd"
    first, argument = ("@echo off", "%1") if sys.platform == "win32" else ("#!/bin/sh", '"$1"')
    script.write_text(f'{first}\n"{sys.executable}" -S mock.py {argument}\n', encoding="utf-8")
    script.chmod(0o755)
    with started("exec:" + joined([str(script), "two words"]), folder) as adapter:
        assert (adapter.identity.name, ask(adapter, x=3).outputs) == ("two words", {"z": 3})
