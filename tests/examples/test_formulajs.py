import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tests import external
from tests.support import ROOT

EXAMPLE = ROOT / "examples/formulajs"


@pytest.fixture
def modules(tmp_path):
    external.program("node")
    if named := os.environ.get("METROUNC_NODE_MODULES"):
        return ROOT / Path(named)
    shutil.copy(EXAMPLE / "package.json", tmp_path)
    quietly = ["--no-package-lock", "--ignore-scripts", "--no-audit", "--no-fund", "--fetch-retries=0"]
    command = [external.program("npm"), "install", "--fetch-timeout=30000", *quietly]
    installed = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=300).returncode == 0
    external.require(installed, "@formulajs/formulajs")
    return tmp_path / "node_modules"


@pytest.mark.exhaustive
def test_a_run_finds_the_fault_of_tinv_unaided(lab, modules, monkeypatch):
    monkeypatch.setenv("NODE_PATH", str(modules))
    shutil.copy(EXAMPLE / "adapter.js", lab.path)
    result = lab.run("--metrounc=exec:node adapter.js", "-rf", "-v")
    failed = [line for line in result.outlines if line.startswith("FAILED")]
    assert result.ret == 1
    assert any("designed/k-student/dof-4/p-0.95" in line for line in failed)
    result.stdout.re_match_lines([r" *k +2\.776445 +-2\.131847 "])
    result.stdout.re_match_lines(
        [r"Type A .* +\d+ +-", r"Coverage factor from Student.* +- +\d+", r"formulajs 4\.6\.1: FAIL"]
    )
