"""The built-in operations, implementations and cases, with those that other packages add through hooks."""

import sys
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

import pluggy

from pytest_metrounc.adapters.specs import Factories
from pytest_metrounc.adapters.tools import TOOLS
from pytest_metrounc.cases.case import CaseFile
from pytest_metrounc.cases.index import listed
from pytest_metrounc.cases.reader import read_procedures
from pytest_metrounc.cases.suite import BUNDLED, Suite, read_folders
from pytest_metrounc.errors import UserError
from pytest_metrounc.operations import Operations
from pytest_metrounc.operations.validation import validate_operation
from pytest_metrounc.plugin import Hooks
from pytest_metrounc.topics import BUILT_IN

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure


@dataclass(frozen=True)
class Registry:
    installed_operations: Operations
    implementations: Factories
    folders: tuple[Path, ...]
    procedures: "Mapping[str, Procedure]" = field(default_factory=dict)
    procedure_files: Mapping[str, Path] = field(default_factory=dict)

    @cached_property
    def operations(self) -> Operations:
        """A procedure replaces an operation of its name, so that a later release cannot clash."""
        return {**self.installed_operations, **self.procedures}

    def with_procedures(self, paths: Iterable[Path]) -> Self:
        """Add those that the case files hold."""
        procedures, files = dict(self.procedures), dict(self.procedure_files)
        for path in {path.resolve(): path for path in paths}.values():
            for procedure in read_procedures(path):
                if (first := procedures.setdefault(procedure.name, procedure)) is not procedure:
                    raise UserError(
                        f"the procedure '{procedure.name}' already stands at {first.place}. Give each its "
                        "own name.",
                        place=procedure.place,
                    )
                files[procedure.name] = path
        return replace(self, procedures=procedures, procedure_files=files)

    @classmethod
    def from_hooks(cls, hook: pluggy.HookRelay) -> Self:
        operations = dict(BUILT_IN)
        for operation in (each for added in hook.pytest_metrounc_operations() for each in added):
            validate_operation(operation)
            _add(operations, operation.name, operation, "pytest_metrounc_operations")
        implementations: dict[str, Callable[[], object]] = {
            "reference": lambda: import_module("pytest_metrounc.reference"),
            **TOOLS,
        }
        for name, factory in (
            each for added in hook.pytest_metrounc_implementations() for each in added.items()
        ):
            _add(implementations, name, factory, "pytest_metrounc_implementations")
        folders = [Path(each).resolve() for added in hook.pytest_metrounc_case_folders() for each in added]
        return cls(operations, implementations, (BUNDLED, *sorted(set(folders))))

    @classmethod
    def installed(cls) -> Self:
        """Outside pytest: ask the installed pytest plugins."""
        from importlib.metadata import entry_points

        manager = pluggy.PluginManager("pytest")
        manager.add_hookspecs(Hooks)
        for entry in entry_points(group="pytest11"):
            requires = " ".join(entry.dist.requires or () if entry.dist else ()).lower()
            if "metrounc" in requires or "metrounc" in entry.module.removeprefix("pytest_metrounc.plugin"):
                _register(manager, entry.name, entry.load)
        return cls.from_hooks(manager.hook)

    def with_late_hooks(self, hook: pluggy.HookRelay) -> Self:
        """A conftest.py in a subfolder is only loaded during collection, after the implementations."""
        late = self.from_hooks(hook)
        if added := [name for name in late.operations if name not in self.operations]:
            raise UserError(
                f"the operation '{added[0]}' was added too late. Move the hook to the top conftest.py.",
                place="pytest_metrounc_operations",
            )
        return replace(self, folders=late.folders)

    def listed(self) -> tuple[list[CaseFile], str]:
        """The bundled files with their digest. Their cases may be only listed, and not yet read."""
        if self.folders == (BUNDLED,) and (found := listed(self.installed_operations)):
            return found
        return (files := self.bundled()), Suite(files).digest

    def bundled(self) -> list[CaseFile]:
        return read_folders(self.folders, self.installed_operations)


def _register(manager: pluggy.PluginManager, name: str, load: Callable[[], object]) -> None:
    """Take a plugin's metrounc hooks. pytest recognises hooks by their names, without a marker."""
    try:
        plugin = load()
    except Exception as error:
        print(f"The plugin '{name}' cannot be loaded and is left out: {error}", file=sys.stderr)
        return
    mark = pluggy.HookimplMarker("pytest")
    hooks = {
        hook: staticmethod(mark(getattr(plugin, hook)))
        for hook in vars(Hooks)
        if hook.startswith("pytest_") and hasattr(plugin, hook)
    }
    manager.register(type(name, (), hooks))


def _add(known: dict[str, Any], name: str, entry: object, hook: str) -> None:
    if name in known:
        raise UserError(f"the name '{name}' is already taken. Choose another.", place=hook)
    known[name] = entry
