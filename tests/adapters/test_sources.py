"""The code that is judged is the laboratory's own, as it stands on disk, and the hashes are of that code."""

import hashlib
import importlib
import os
import py_compile
import sys
from contextlib import ExitStack, closing
from types import SimpleNamespace

import pytest

from pytest_metrounc.adapters import journal
from pytest_metrounc.adapters.interface import Context
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.adapters.process.support import ask
from tests.support import Lab

EAGER = "import labcalc\ndef z_score(x): return labcalc.Z"


@pytest.fixture
def lab(tmp_path, monkeypatch):
    """Not pytester's, which would unload NumPy afterwards."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))
    yield Lab(SimpleNamespace(path=tmp_path))
    for name in ("lab", "labcalc", "older", "helper"):
        sys.modules.pop(name, None)


@pytest.fixture
def opened(lab, monkeypatch):
    (lab.path / "journal").mkdir()
    monkeypatch.setenv(journal.FOLDER, str(lab.path / "journal"))
    with ExitStack() as stack:
        yield lambda spec="lab.py", apart=False: stack.enter_context(
            closing(open_adapter(spec, Context(BUILT_IN, lab.path, apart=apart), {}))
        )


def hashes(lab):
    entries = journal.entries(lab.path / "journal", "lab.py")
    return {path.relative_to(lab.path).as_posix(): sha256 for path, sha256 in entries}


def on_disk(lab, *names):
    return {name: hashlib.sha256((lab.path / name).read_bytes()).hexdigest() for name in names}


def with_stale_bytecode(lab, name):
    """The cache says 1, and the source, of the same size and time, says 2."""
    path = lab.write(name, "Z = 1")
    py_compile.compile(str(path), invalidation_mode=py_compile.PycInvalidationMode.TIMESTAMP)
    before = path.stat()
    os.utime(lab.write(name, "Z = 2"), ns=(before.st_atime_ns, before.st_mtime_ns))


@pytest.mark.parametrize(
    "adapter",
    [
        EAGER,
        "def z_score(x): return __import__('labcalc').Z",
        """
        from importlib.util import module_from_spec, spec_from_file_location
        def z_score(x):
            spec = spec_from_file_location("other", __file__.replace("lab.py", "labcalc.py"))
            spec.loader.exec_module(module := module_from_spec(spec))
            return module.Z
        """,
    ],
    ids=["at the top", "when called", "by its path"],
)
def test_stale_bytecode_never_runs_and_the_source_is_hashed(lab, opened, adapter):
    with_stale_bytecode(lab, "labcalc.py")
    lab.write("lab.py", adapter)
    lab.write("unused.py", "")
    assert ask(opened(), x=0).outputs == {"z": 2}
    assert hashes(lab) == on_disk(lab, "lab.py", "labcalc.py")


def test_a_module_that_a_conftest_imported_first_is_hashed_or_refused_as_stale(lab, opened, monkeypatch):
    monkeypatch.syspath_prepend(lab.write("src/labcalc.py", "Z = 1").parent)
    with monkeypatch.context() as patch:  # as before any adapter is loaded
        patch.delattr(importlib.machinery.SourceFileLoader, "get_code", raising=False)
        with_stale_bytecode(lab, "src/older.py")
        assert (importlib.import_module("labcalc").Z, importlib.import_module("older").Z) == (1, 1)
    lab.write("lab.py", EAGER)
    opened()
    assert hashes(lab) == on_disk(lab, "lab.py", "src/labcalc.py")
    lab.write("lab.py", "import older")
    with pytest.raises(UserError, match=r"older\.py: Python ran an older version"):
        opened()


def test_a_declared_package_is_hashed_whole(lab, opened):
    names = "labcalc/__init__.py", "labcalc/deep/core.py"
    for name in names:
        lab.write(name, "Z = 1")
    lab.write("lab.py", EAGER + "\nfiles = [labcalc.__file__]")
    assert opened().identity.files == tuple(lab.path / name for name in ("lab.py", *names))


def test_an_installed_package_has_one_hash_that_follows_its_code(lab, opened, monkeypatch):
    monkeypatch.syspath_prepend(lab.write("site-packages/labcalc/__init__.py", "Z = 1").parents[1])
    lab.write("lab.py", EAGER)
    for code in ("a = 1", "a = 1", "a = 2"):
        lab.write("site-packages/labcalc/core.py", code)
        opened(apart=True)
    entries = list(journal.entries(lab.path / "journal", "lab.py"))
    assert set(hashes(lab)) == {"lab.py", "site-packages/labcalc"}
    assert len({sha256 for path, sha256 in entries if path.name == "labcalc"}) == 2


def test_a_module_of_the_same_name_from_elsewhere_is_not_taken_for_the_laboratorys(lab, opened):
    for number, folder in enumerate(("old", "new")):
        lab.write(f"{folder}/labcalc.py", f"Z = {number}")
        lab.write(f"{folder}/lab.py", EAGER)
    assert [ask(opened(spec), x=0).outputs["z"] for spec in ("old/lab.py", "new/lab.py")] == [0, 1]


def test_an_own_module_with_a_name_of_pythons_is_used_and_the_clash_is_named(lab, opened):
    lab.write("statistics.py", "Z = 7")
    lab.write("lab.py", EAGER.replace("labcalc", "statistics"))
    adapter = opened()
    assert ask(adapter, x=0).outputs == {"z": 7}
    assert adapter.identity.warnings[-1].startswith("statistics.py has the name of a module of Python's own")


def test_an_unused_file_with_a_name_of_pythons_disturbs_nothing(lab, opened):
    lab.write("colorsys.py", "raise SystemExit")
    lab.write("lab.py", "")
    assert opened().identity.warnings == ()
    sys.modules.pop("colorsys", None)
    assert importlib.import_module("colorsys").rgb_to_hsv(0, 0, 0) == (0, 0, 0)


@pytest.mark.parametrize(
    ("adapter", "itself"),
    [
        ("from pytest_metrounc.reference import type_a", True),
        ("def type_a(observations):\n    from pytest_metrounc import reference", True),
        ("import helper", True),
        ("from importlib import import_module as i\ntype_a = i('pytest_metrounc.reference').type_a", True),
        ("from pytest_metrounc import Unsupported, adapt, evaluate_model", False),
        ("from pytest_metrounc.reference import InvalidInput", False),
    ],
)
def test_software_that_uses_the_reference_is_said_to(lab, opened, adapter, itself):
    lab.write("helper.py", "import pytest_metrounc.reference as ours")
    lab.write("lab.py", adapter)
    assert ["checked itself" in each for each in opened().identity.warnings] == [True] * itself


def test_the_reference_says_what_it_is(opened):
    assert "checked itself" in opened("pytest_metrounc.reference").identity.notes[0]
