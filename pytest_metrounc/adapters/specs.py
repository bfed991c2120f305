"""From a SPEC to a started adapter."""

import importlib
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from types import ModuleType

from pytest_metrounc.adapters.importing import (
    clashes,
    has_module,
    import_file,
    import_module,
    loading,
    member,
    prefer,
)
from pytest_metrounc.adapters.interface import Adapter, Context
from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.adapters.sources import Sources
from pytest_metrounc.adapters.tools import TOOLS
from pytest_metrounc.errors import UserError, suggest
from pytest_metrounc.files.search_path import put_library_first
from pytest_metrounc.files.text import shown

Factories = Mapping[str, Callable[[], object]]
"""Registered names, each with a function that returns the Python implementation."""

_NOT_APART = (
    "It ran inside pytest's process, with no time limit and with the modules of any other software there. "
    "Make pytest_metrounc_implementations a function at the top of its module."
)
_CLASH = (
    "{} has the name of a module of Python's own, and replaces it for this software and for the libraries "
    "that it uses. Rename it."
)

# Each of these modules has `start(argument, context) -> Adapter`.
_SCHEMES = {
    "exec": "pytest_metrounc.adapters.process",
    "workbook": "pytest_metrounc.adapters.workbook",
    "answers": "pytest_metrounc.adapters.sheets",
}
_FORMS = (
    "a registered name, file.py, module, module:object, exec:COMMAND, workbook:map.yaml or answers:sheet.csv"
)
_BY_SUFFIX = {
    **dict.fromkeys((".yaml", ".yml"), "For a workbook's map, write workbook:{}"),
    ".csv": "For an answer sheet, write answers:{}",
    ".xlsx": "For an answer sheet, write answers:{}. A workbook needs a map: workbook:map.yaml",
    **dict.fromkeys((".xlsm", ".ods"), "A workbook needs a map that names its cells: workbook:map.yaml"),
    ".js": 'Write "exec:node {}"',
    ".r": 'Write "exec:Rscript {}"',
    **dict.fromkeys((".m", ".exe", ".bat"), "Write exec: and then the command that runs it."),
}
_PYTHON = re.compile(r"(?P<where>.+?)(?::(?P<member>[^\W\d][\w.]*))?", re.DOTALL)


def open_adapter(spec: str, context: Context, registered: Factories) -> Adapter:
    scheme, colon, argument = spec.partition(":")
    if colon and scheme in _SCHEMES:
        adapter: Adapter = importlib.import_module(_SCHEMES[scheme]).start(argument, context)
        return adapter
    if spec == "reference" or not (context.apart or (spec not in registered and _clashes(spec, context))):
        return open_python(spec, context, registered)
    from pytest_metrounc.adapters.process.isolated import IsolatedAdapter

    put_library_first(_home(spec, context))  # pytest searches there too, if it holds a conftest.py
    if spec in TOOLS or (spec not in registered and _exists(spec, context)):
        return IsolatedAdapter(spec, context)
    if spec in registered and (module := _hook_module(spec)):
        return IsolatedAdapter(spec, context, module)
    return _warned(open_python(spec, context, registered), [_NOT_APART])


def open_python(spec: str, context: Context, registered: Factories, *, alone: bool = False) -> Adapter:
    """Load it into this process. `alone` says that the process is there for nothing else."""
    sources = Sources(spec)
    with loading(spec):
        if spec in registered:
            target = registered[spec]()
            return PythonAdapter(target, spec, context.operations, _file(target), sources)
        own = _clashes(spec, context) if alone else {}
        if own:
            prefer(_home(spec, context), own)
        warnings = [
            _CLASH.format(shown(path)) for name, path in own.items() if name in sys.stdlib_module_names
        ]
        return _warned(_python(spec, context, registered, sources), warnings)


def _warned(adapter: Adapter, warnings: Sequence[str]) -> Adapter:
    adapter.identity = replace(adapter.identity, warnings=(*adapter.identity.warnings, *warnings))
    return adapter


def _where(spec: str) -> str:
    """The file or module that a SPEC names."""
    parts = _PYTHON.fullmatch(spec)
    return parts["where"] if parts else ""


def _home(spec: str, context: Context) -> Path:
    where = _where(spec)
    return (context.folder / where).resolve().parent if where.lower().endswith(".py") else context.folder


def _clashes(spec: str, context: Context) -> dict[str, Path]:
    where = _where(spec)
    return clashes(_home(spec, context), also="" if where.lower().endswith(".py") else where)


def _exists(spec: str, context: Context) -> bool:
    """A mistyped SPEC is explained in this process, which knows the registered names."""
    where = _where(spec)
    return where.lower().endswith(".py") or has_module(where.partition(".")[0], context.folder)


def _hook_module(spec: str) -> tuple[str, Path] | None:
    """The module whose hook registers a name, for another process to import."""
    for name, module in list(sys.modules.items()):
        hook = vars(module).get("pytest_metrounc_implementations") if type(module) is ModuleType else None
        if hook and spec in (hook() or ()) and (file := _file(module)):
            return name, file
    return None


def _python(spec: str, context: Context, registered: Factories, sources: Sources) -> Adapter:
    parts = _PYTHON.fullmatch(spec)
    if parts is None:
        raise UserError(f"the implementation's SPEC is empty. Give {_FORMS}.")
    where = parts["where"]
    if where.lower().endswith(".py"):
        module, name = import_file((context.folder / where).resolve()), Path(where).stem
    elif found := import_module(where, context.folder):
        module, name = found, where
    elif remedy := _BY_SUFFIX.get(Path(where).suffix.lower()):
        raise UserError(f"this is no Python adapter. {remedy.format(where)}", place=spec)
    else:
        choices = suggest(where, [*registered, *(_SCHEMES if ":" in spec else ())])
        raise UserError(
            f"no implementation or module has this name. {choices} A SPEC is {_FORMS}.", place=spec
        )
    target = member(module, parts["member"], spec) if parts["member"] else module
    return PythonAdapter(target, name, context.operations, _file(module), sources)


def _file(module: object) -> Path | None:
    file = getattr(module, "__file__", None)
    return Path(file) if file else None
