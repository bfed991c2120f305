"""A copy of the reference under another name, so that the judge keeps the unchanged one."""

import importlib
import re
import sys
from collections.abc import Callable
from pathlib import Path
from types import FrameType, ModuleType
from typing import Any

from pytest_metrounc import reference

_NAME = "mutated_reference"
Lines = set[tuple[str, int]]


class Implementation:
    def __init__(self, folder: Path) -> None:
        original, self._root = Path(reference.__file__).parent, folder / _NAME
        self.sources = {
            path.relative_to(original).as_posix(): path.read_text(encoding="utf-8")
            for path in sorted(original.rglob("*.py"))
        }
        for module, source in self.sources.items():
            (self._root / module).parent.mkdir(parents=True, exist_ok=True)
            (self._root / module).write_text(_renamed(source), encoding="utf-8")
        sys.path.insert(0, str(folder))
        self._code = {module: self._compiled(module, source) for module, source in self.sources.items()}
        self._importers = {module: self._find_importers(module) for module in self.sources}
        for module in self.sources:
            importlib.import_module(_dotted(module))
        self._order = [module for name in sys.modules for module in self.sources if name == _dotted(module)]
        self._caches: list[Callable[[], None]] = []
        self.run_at_import = self.lines_run(lambda: self._run(self._order, self._code))
        defined = (each for module in self.sources for each in vars(sys.modules[_dotted(module)]).values())
        self._caches = [each.cache_clear for each in defined if hasattr(each, "cache_clear")]

    @property
    def package(self) -> ModuleType:
        return sys.modules[_NAME]

    def importers(self, module: str) -> set[str]:
        """The module, and those that import from it."""
        return {module, *self._importers[module]}

    def load(self, module: str, source: str) -> None:
        """Run this text as the module, then everything that depends on it, in the order of import."""
        stale = [module]
        for each in self._order:
            if any(each in self._importers[other] for other in stale):
                stale.append(each)
        self._run(stale, self._code | {module: self._compiled(module, source)})

    def lines_run(self, call: Callable[[], object]) -> Lines:
        lines: Lines = set()
        modules = {str(self._root / module): module for module in self.sources}

        def trace(frame: FrameType, *_: object) -> Any:
            if module := modules.get(frame.f_code.co_filename):
                lines.add((module, frame.f_lineno))
                return trace
            return None

        for clear in self._caches:  # or only the first case would run the lines of a cached function
            clear()
        sys.settrace(trace)
        try:
            call()
        finally:
            sys.settrace(None)
        return lines

    def _run(self, modules: list[str], code: dict[str, Any]) -> None:
        for module in modules:
            exec(code[module], vars(sys.modules[_dotted(module)]))

    def _compiled(self, module: str, source: str) -> Any:
        return compile(_renamed(source), self._root / module, "exec")

    def _find_importers(self, module: str) -> set[str]:
        statement = re.compile(rf"^from {re.escape(_dotted(module))} import", re.MULTILINE)
        return {other for other, source in self.sources.items() if statement.search(_renamed(source))}


def _renamed(source: str) -> str:
    return source.replace(reference.__name__, _NAME)


def _dotted(module: str) -> str:
    return f"{_NAME}/{module}".removesuffix(".py").removesuffix("/__init__").replace("/", ".")
