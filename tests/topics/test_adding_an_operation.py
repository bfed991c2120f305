"""docs/contributing.md, followed in a copy of the project."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT

PAGE = (ROOT / "docs" / "contributing.md").read_text(encoding="utf-8")
FILES = dict(re.findall(r"^`([\w./-]+)`:\n\n```\w+\n(.*?)```", PAGE, flags=re.DOTALL | re.MULTILINE))
PLACES = (
    "pytest_metrounc/topics/displays/",
    "pytest_metrounc/reference/",
    "tests/topics/displays/",
    "reference_cases/",
)


def test_the_page_writes_in_four_places_only():
    assert {place for place in PLACES for name in FILES if name.startswith(place)} == set(PLACES)
    assert [name for name in FILES if not name.startswith(PLACES)] == []


@pytest.mark.exhaustive
def test_the_page_adds_an_operation(tmp_path):
    shutil.copytree(ROOT, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    for name, text in FILES.items():
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        if path.exists():
            text = path.read_text(encoding="utf-8").replace(
                "__all__ = [", f'{text}__all__ = ["display_resolution",'
            )
        path.write_text(text, encoding="utf-8")
    write, test = re.findall(r"^python (-m .*display.*)", PAGE, flags=re.MULTILINE)
    for command in (write, test):
        done = subprocess.run(
            [sys.executable, *shlex.split(command)],
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"},
            capture_output=True,
            encoding="utf-8",
            timeout=600,
        )
        assert done.returncode == 0, done.stdout + done.stderr
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) >= 20
