"""A Python implementation: any module or object whose functions are named after operations."""

import inspect
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from pytest_metrounc.adapters.answers import answered
from pytest_metrounc.adapters.frames import headline, user_frames
from pytest_metrounc.adapters.interface import Adapter, Identity, Question, Reply, checked_conventions
from pytest_metrounc.adapters.sources import HARNESS, Sources, code_files
from pytest_metrounc.errors import Unsupported, UserError
from pytest_metrounc.operations import Inputs, Operation, Operations

_Kind = inspect.Parameter
_REFERENCE = "pytest_metrounc.reference"
_NO_CALCULATION = (f"{_REFERENCE}.InvalidInput", f"{_REFERENCE}.AccuracyError")
_IS_REFERENCE = (
    "The harness checked itself: this is its own reference implementation, not a laboratory's software."
)
_USES_REFERENCE = (
    "The harness checked itself, wholly or in part: this software uses pytest_metrounc.reference. What is "
    "calculated there says nothing about the laboratory's own code."
)


class PythonAdapter(Adapter):
    kind = "python"

    def __init__(
        self,
        target: object,
        default_name: str,
        operations: Operations,
        file: Path | None,
        sources: Sources | None = None,
    ) -> None:
        self._calls = {
            name: _Call.of(function, operation)
            for name, operation in operations.items()
            if callable(function := getattr(target, name, None))
        }
        name = _stated(target, "name") or default_name
        self._sources = sources
        files = _files(target, file, name)
        if sources:
            sources.update(files)
            files = tuple(dict.fromkeys([*files, *sources.hashes]))
        is_reference = getattr(target, "__name__", "") == _REFERENCE
        self.identity = Identity(
            name,
            _stated(target, "version") or _stated(target, "__version__"),
            {name: tuple(call.parameters) for name, call in self._calls.items()},
            checked_conventions(getattr(target, "conventions", ()), name),
            files,
            tuple(note for note in [_stated(target, "note"), _IS_REFERENCE if is_reference else ""] if note),
            (
                *([_USES_REFERENCE] if not is_reference and self._uses_reference() else []),
                *_near_misses(target, operations),
                *(call.warning for call in self._calls.values() if call.warning),
            ),
        )

    def answer(self, question: Question) -> Reply:
        call = self._calls[question.operation.name]
        if lacking := [name for name in call.required if name not in question.inputs]:
            return Reply("unsupported", message=f"{question.operation.name} requires {', '.join(lacking)}")
        try:
            return answered(self._watched(call, question.inputs), question.operation)
        except KeyboardInterrupt:
            raise
        except Unsupported as reason:
            return Reply("unsupported", message=str(reason) or "no reason given")
        except ValueError as error:
            return Reply("refused", message=headline(error), detail=user_frames(error))
        except BaseException as error:  # also sys.exit() and pytest.skip(), which must not pass for a result
            return Reply("error", message=headline(error), detail=user_frames(error))

    def _watched(self, call: "_Call", inputs: Inputs) -> Any:
        try:
            return call(inputs)
        finally:
            if self._sources:  # a function may import its modules only when it is called
                self._sources.update()

    def _uses_reference(self) -> bool:
        names = [str(getattr(call.function, "__module__", "")) for call in self._calls.values()]
        names += self._sources.imports if self._sources else ()
        return any(f"{name}.".startswith(f"{_REFERENCE}.") and name not in _NO_CALCULATION for name in names)


@dataclass(frozen=True)
class _Call:
    """How an operation's inputs reach a function."""

    function: Callable[..., Any]
    parameters: dict[str, str]
    """The parameter for each input that the function takes."""
    required: tuple[str, ...]
    positional: tuple[inspect.Parameter, ...]
    warning: str

    @classmethod
    def of(cls, function: Callable[..., Any], operation: Operation) -> "_Call":
        declared = _parameters(function)
        named = [each for each in declared if each.kind not in (_Kind.VAR_POSITIONAL, _Kind.VAR_KEYWORD)]
        names = [each.name for each in named]
        required = [each.name for each in named if each.default is each.empty]
        if len(operation.inputs) == len(required) == 1 and operation.inputs[0].name not in names:
            # One input for one parameter cannot be mixed up, whatever its name.
            parameters, required = {operation.inputs[0].name: required[0]}, list(operation.input)
        else:
            takes_any = any(each.kind is _Kind.VAR_KEYWORD for each in declared)
            parameters = {name: name for name in operation.input if takes_any or name in names}
        warning = ""
        if set(operation.required) - set(parameters) or set(required) - set(operation.input):
            warning = (
                f"{operation.name}({', '.join(names)}) fits no case: the inputs are "
                f"{', '.join(operation.input)}. Rename its parameters, or use pytest_metrounc.adapt."
            )
        positional = tuple(each for each in named if each.kind is _Kind.POSITIONAL_ONLY)
        return cls(function, parameters, tuple(required), positional, warning)

    def __call__(self, inputs: Inputs) -> Any:
        keywords = {self.parameters[name]: value for name, value in inputs.items()}
        positional = [keywords.pop(each.name, each.default) for each in self.positional]
        return self.function(*positional, **keywords)


def _parameters(function: Callable[..., Any]) -> list[inspect.Parameter]:
    try:
        return list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):  # compiled code may have no signature
        return [inspect.Parameter("inputs", _Kind.VAR_KEYWORD)]


def _stated(target: object, attribute: str) -> str:
    value = getattr(target, attribute, None)
    return "" if value is None or callable(value) or inspect.ismodule(value) else str(value)


def _files(target: object, file: Path | None, name: str) -> tuple[Path, ...]:
    listed = getattr(target, "files", ())
    listed = () if callable(listed) or inspect.ismodule(listed) else listed
    if not isinstance(listed, list | tuple) or not all(
        isinstance(each, str | os.PathLike) for each in listed
    ):
        raise UserError('files must be a list of paths, such as ["labcalc.py"].', place=name)
    paths = [(file.parent if file else Path.cwd()) / each for each in listed]
    if missing := [path for path in paths if not path.is_file()]:
        raise UserError(f"files names {missing[0]}, which is not a file. Correct the path.", place=name)
    paths = [path.resolve() for path in ([file, *paths] if file else paths)]
    packages = [
        path.parent for path in paths if path.name == "__init__.py" and not path.is_relative_to(HARNESS)
    ]
    return tuple(dict.fromkeys([*paths, *(path for package in packages for path in code_files(package))]))


def _near_misses(target: object, operations: Operations) -> Iterator[str]:
    missing = [name for name in operations if not callable(getattr(target, name, None))]
    for name in dir(target):
        if name in operations or name.startswith("_"):
            continue
        close = get_close_matches(name.lower(), missing, n=1, cutoff=0.8)
        if close and inspect.isroutine(getattr(target, name, None)):
            yield f"'{name}' is not an operation and is not checked. Did you mean '{close[0]}'?"
