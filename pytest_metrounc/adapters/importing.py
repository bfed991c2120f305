"""Importing a user's adapter from a file or a module."""

import importlib
import sys
import types
from collections.abc import Container, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from importlib.machinery import FrozenImporter, ModuleSpec, PathFinder
from importlib.util import find_spec
from itertools import count
from pathlib import Path

from pytest_metrounc.adapters.frames import headline, user_frames
from pytest_metrounc.adapters.sources import compiled, imported_names
from pytest_metrounc.errors import UserError, suggest
from pytest_metrounc.files.search_path import put_library_first
from pytest_metrounc.files.text import read_bytes

_numbers = count(1)


@contextmanager
def loading(spec: str) -> Iterator[None]:
    """Turn whatever a user's code raises while it is loaded into one message."""
    try:
        yield
    except (KeyboardInterrupt, UserError):
        raise
    except BaseException as error:
        remedy = "Correct the adapter, then run again."
        if isinstance(error, ModuleNotFoundError):
            remedy = "Install it in the environment that runs pytest, or put it beside the adapter."
        message = f"cannot be loaded: {headline(error)}\n{user_frames(error)}".rstrip()
        raise UserError(f"{message}\n{remedy}", place=spec) from None


def import_file(path: Path) -> types.ModuleType:
    code = compiled(path)
    _search_in(path.parent)
    module = types.ModuleType(_module_name(path))
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    exec(code, module.__dict__)
    return module


def import_module(name: str, folder: Path) -> types.ModuleType | None:
    """Return None where there is no such module, and raise where it exists but fails."""
    if not all(part.isidentifier() for part in name.split(".")):
        return None
    _search_in(folder)
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if error.name and f"{name}.".startswith(f"{error.name}."):
            return None
        raise


def has_module(name: str, folder: Path) -> bool:
    """Look for a top-level module without importing it."""
    if name in sys.modules:
        return True
    return name.isidentifier() and bool(PathFinder.find_spec(name, [str(folder)]) or find_spec(name))


def member(module: types.ModuleType, dotted: str, spec: str) -> object:
    """Find an object in a module. A class stands for an instance of it."""
    target: object = module
    for name in dotted.split("."):
        if not hasattr(target, name):
            public = [each for each in dir(target) if not each.startswith("_")]
            raise UserError(f"there is no '{name}' in it. {suggest(name, public)}", place=spec)
        target = getattr(target, name)
    return target() if isinstance(target, type) else target


def clashes(folder: Path, also: str = "") -> dict[str, Path]:
    """The folder's modules that its code imports, but whose names Python or a loaded module has taken."""
    modules = {path.stem: path for path in folder.glob("*.py")}
    modules |= {path.parent.name: path for path in folder.glob("*/__init__.py")}
    taken = {name: path for name, path in modules.items() if _is_taken(name, path)}
    if not taken:
        return {}
    files = [*folder.glob("*.py"), *folder.glob("*/*.py")]
    names = [also, *(name for file in files if file.is_file() for name in imported_names(read_bytes(file)))]
    return {name: taken[name] for name in sorted({name.partition(".")[0] for name in names} & set(taken))}


def prefer(folder: Path, names: Container[str]) -> None:
    """Let the folder's modules win, as they do in the laboratory's scripts. This spoils a shared process."""
    for name in [name for name in sys.modules if name.partition(".")[0] in names]:
        del sys.modules[name]
    sys.meta_path.insert(0, _Preferred(folder, names))


@dataclass(frozen=True)
class _Preferred:
    folder: Path
    names: Container[str]

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        return PathFinder.find_spec(name, [str(self.folder)]) if name in self.names else None


def _is_taken(name: str, path: Path) -> bool:
    if name in sys.builtin_module_names or FrozenImporter.find_spec(name):
        return False  # no file ever replaces these
    if name in sys.stdlib_module_names:
        return True
    loaded = getattr(sys.modules.get(name), "__file__", None)
    return loaded is not None and Path(loaded).resolve() != path.resolve()


def _module_name(path: Path) -> str:
    """Its own name where that is free: on Windows, multiprocessing imports a worker's module by name."""
    free = path.stem.isidentifier() and path.stem not in sys.modules
    if free and (found := find_spec(path.stem)) and found.origin == str(path):
        return path.stem
    return f"metrounc_adapter_{next(_numbers)}"


def _search_in(folder: Path) -> None:
    sys.path[:] = [str(folder), *(each for each in sys.path if each != str(folder))]
    put_library_first(folder)
    importlib.invalidate_caches()
