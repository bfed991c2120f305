"""Which code a Python implementation runs, with the hash of each file as it was when it ran.

"Own" code is whatever is neither Python's library, nor an installed package, nor the harness.
"""

import ast
import hashlib
import os
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from functools import cache
from importlib.machinery import ExtensionFileLoader, SourceFileLoader, SourcelessFileLoader, all_suffixes
from pathlib import Path
from types import CodeType

from pytest_metrounc.adapters import journal
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.plain_json import digest
from pytest_metrounc.files.text import read_bytes, sha256, shown

HARNESS = Path(__file__).resolve().parents[1]
_RECORDED_BY_VERSION = ("numpy", "scipy", "pytest", "pytest_metrounc")
# Tests and conftest.py files have a loader of pytest's own.
_LOADERS = SourceFileLoader, SourcelessFileLoader, ExtensionFileLoader

_cached_code = SourceFileLoader.get_code
_compiled: list[tuple[Path, bytes]] = []


def compiled(path: Path) -> CodeType:
    """Compile the source itself: cached bytecode can outlive an edit that keeps the file's size and time."""
    source = read_bytes(path)
    _compiled.append((path.resolve(), source))
    return compile(source, str(path), "exec", dont_inherit=True)


def _fresh_code(loader: SourceFileLoader, name: str) -> CodeType | None:
    path = Path(loader.path)
    return compiled(path) if is_own(path) and path.is_file() else _cached_code(loader, name)


class Sources:
    """Made before the implementation is imported. From then on, own code never comes from cached bytecode."""

    def __init__(self, spec: str) -> None:
        SourceFileLoader.get_code = _fresh_code  # type: ignore[method-assign, assignment]
        self.hashes: dict[Path, str] = {}
        self.imports: set[str] = set()
        """The dotted names in the import statements of its files, whether or not those have run."""
        self._spec = spec
        self._unrelated = set(sys.modules)
        self._done: set[str] = set()
        self._counts = 0, len(_compiled)

    def update(self, declared: Iterable[Path] = ()) -> None:
        """Take in what was imported since the last call. Raises UserError."""
        for path, source in _compiled[self._counts[1] :]:
            self._add(path, source)
        for path in (path for path in map(Path.resolve, declared) if path not in self.hashes):
            self._add(path, read_bytes(path) if path.suffix == ".py" else None)
        if self._counts != (counts := (len(sys.modules), len(_compiled))):
            while names := self._new_modules():
                for name in names:
                    self._add_module(name)
                    self._done.add(name)
            self._counts = counts

    def _new_modules(self) -> list[str]:
        """One that was loaded earlier, as by a conftest.py, counts once an import statement names it."""
        named = self._packages()
        return [
            name
            for name in list(sys.modules)
            if name not in self._done and (name not in self._unrelated or name.partition(".")[0] in named)
        ]

    def _packages(self) -> set[str]:
        return {name.partition(".")[0] for name in self.imports} - {"__main__"}

    def _add_module(self, name: str) -> None:
        try:  # not getattr, which would make a lazy module load
            loader = object.__getattribute__(sys.modules[name], "__loader__")
        except (AttributeError, KeyError):
            return
        if not isinstance(loader, _LOADERS) or not (path := Path(loader.path)).is_file():
            return
        if is_own(path):
            if (path := path.resolve()) not in self.hashes:
                self._add(path, _source_of(loader) if isinstance(loader, SourceFileLoader) else None)
        elif journal.is_kept() and is_installed(path):
            top = name.partition(".")[0]
            if top not in _RECORDED_BY_VERSION and top in self._packages():
                package = next((each for each in reversed(path.parents) if _is_package(each, top)), path)
                journal.add(self._spec, package, _installed_hash(package))

    def _add(self, path: Path, source: bytes | None) -> None:
        self.hashes[path] = sha256(path) if source is None else hashlib.sha256(source).hexdigest()
        journal.add(self._spec, path, self.hashes[path])
        self.imports.update(imported_names(source or b""))


def _source_of(loader: SourceFileLoader) -> bytes:
    """For a module that was imported before we watched."""
    source = read_bytes(path := Path(loader.path))
    if _cached_code(loader, loader.name) != loader.source_to_code(source, loader.path):
        raise UserError(
            "Python ran an older version of this file from its cache. Delete the folder __pycache__ beside "
            "it, then run again.",
            place=shown(path),
        )
    return source


def imported_names(source: bytes) -> Iterator[str]:
    try:
        nodes = ast.walk(ast.parse(source))
    except (SyntaxError, ValueError):
        return
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (each.name for each in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from (f"{node.module}.{each.name}" for each in node.names)


def code_files(package: Path) -> list[Path]:
    endings = tuple(all_suffixes())
    return sorted(
        path
        for path in package.rglob("*")
        if path.name.endswith(endings) and path.parent.name != "__pycache__"
    )


@cache
def _installed_hash(package: Path) -> str:
    """One hash stands for a whole package, which may have a thousand files."""
    if package.is_file():
        return sha256(package)
    return digest({path.relative_to(package).as_posix(): sha256(path) for path in code_files(package)})


def _is_package(folder: Path, name: str) -> bool:
    return folder.name == name and is_installed(folder)


def is_installed(path: Path) -> bool:
    return "site-packages" in path.parts or "dist-packages" in path.parts


def is_own(path: Path) -> bool:
    return not is_installed(path) and _is_own_folder(path.parent)


@cache
def _is_own_folder(folder: Path) -> bool:
    folder, python = folder.resolve(), Path(sys.base_prefix).resolve()
    libraries = HARNESS, Path(sysconfig.get_path("stdlib")).resolve(), python / "DLLs"
    return not (any(map(folder.is_relative_to, libraries)) or (os.name == "nt" and folder == python))
