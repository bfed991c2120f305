"""Finding LibreOffice, and a Python that can talk to it."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from pytest_metrounc.errors import UserError, quoted

_OFFICE, _PYTHON = "METROUNC_LIBREOFFICE", "METROUNC_LIBREOFFICE_PYTHON"
_WITHIN = ("", "program", "Contents/MacOS")


def find_office() -> Path:
    if setting := os.environ.get(_OFFICE, "").strip('"'):
        candidates = [setting, *(str(Path(setting, folder, "soffice")) for folder in _WITHIN)]
        problem = f"{_OFFICE} is {quoted(setting, 200)}, where there is no LibreOffice. Set it"
    else:
        usual = (folder / inner / "soffice" for folder in _install_folders() for inner in _WITHIN)
        candidates = ["soffice", "libreoffice", *map(str, usual)]
        if sys.platform == "darwin":  # Homebrew puts a wrapper on PATH, which has no Python beside it
            candidates = candidates[2:] + candidates[:2]
        problem = f"LibreOffice was not found. Install it, or set {_OFFICE}"
    for candidate in candidates:
        if found := shutil.which(f"{candidate}.exe") or shutil.which(candidate):
            return Path(found).resolve()
    raise UserError(f"{problem} to its folder or its soffice program.")


def find_python(office: Path) -> str:
    """LibreOffice brings its own on Windows and macOS. Linux distributions use the system's."""
    own = (office.parent / "python.exe", office.parent / "python", office.parents[1] / "Resources" / "python")
    setting = os.environ.get(_PYTHON, "").strip('"')
    for candidate in [setting] if setting else [*map(str, own), "/usr/bin/python3", "python3"]:
        if (python := shutil.which(candidate)) and _has_uno(python):
            return str(Path(python).absolute())
    raise UserError(
        f"{quoted(setting, 200) + ' is no Python' if setting else 'no Python was found'} that can import "
        f"LibreOffice's uno module. Install it (python3-uno on Debian and Ubuntu), or set {_PYTHON} to a "
        "Python that has it. On macOS, LibreOffice 25.2.4 and later let no other program start their Python. "
        "With 'engine: embedded' in the map, an .xlsx or .xlsm workbook needs no LibreOffice."
    )


def find_programs() -> tuple[Path, str]:
    return (office := find_office()), find_python(office)


def installed() -> tuple[Path, str] | None:
    """None where there is no LibreOffice that we can drive. One that a setting names must work."""
    try:
        return find_programs()
    except UserError:
        if os.environ.get(_OFFICE) or os.environ.get(_PYTHON):
            raise
        return None


def environment() -> dict[str, str]:
    """Ours, without what would lead another Python to this one's libraries."""
    return {name: value for name, value in os.environ.items() if name not in ("PYTHONHOME", "PYTHONPATH")}


def _install_folders() -> Iterator[Path]:
    for variable in ("PROGRAMFILES", "PROGRAMW6432", "PROGRAMFILES(X86)"):
        if root := os.environ.get(variable):
            yield from sorted(Path(root).glob("LibreOffice*"), reverse=True)
    for root in ("/Applications", os.path.expanduser("~/Applications")):  # noqa: PTH111 - never raises
        yield Path(root, "LibreOffice.app")
    for root in ("/opt", "/usr/lib", "/usr/lib64", "/usr/local/lib"):
        yield from sorted(Path(root).glob("libreoffice*"), reverse=True)


def _has_uno(python: str) -> bool:
    command = [python, "-c", "import uno; uno.getComponentContext"]
    try:
        done = subprocess.run(command, env=environment(), input=b"", capture_output=True, timeout=60)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return done.returncode == 0
