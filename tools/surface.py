"""Everything that is promised to keep working, a line a name. `python -m tools.surface` adds what is new."""

import inspect
from collections.abc import Iterator
from pathlib import Path

import click

import pytest_metrounc
from pytest_metrounc import plugin, reference, strategies
from pytest_metrounc.adapters.scaffold import LANGUAGES
from pytest_metrounc.adapters.tools import TOOLS
from pytest_metrounc.cases.suite import BUNDLED, read_folders
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.cli import main
from pytest_metrounc.procedures import SHIPPED
from pytest_metrounc.topics import BUILT_IN, CONVENTIONS, LABORATORIES, TOPICS, all_faults

RELEASED = Path(__file__).resolve().parents[1] / "tests" / "frozen" / "public-names.txt"


def released() -> set[str]:
    return set(RELEASED.read_text(encoding="utf-8").splitlines())


def current() -> set[str]:
    named = {
        "case": [
            f"{case.id} {case.operation.name}"
            for file in read_folders([BUNDLED], BUILT_IN)
            for case in file.cases
        ],
        "command": _commands(),
        "convention": CONVENTIONS,
        "fault": [fault.id for fault in all_faults()],
        "hook": [name for name in vars(plugin.Hooks) if name.startswith("pytest_")],
        "implementation": TOOLS,
        "operation": _operations(),
        "option": plugin.OPTIONS,
        "group": [*(f"topic:{name}" for name in TOPICS), *(f"laboratory:{kind}" for kind in LABORATORIES)],
        "language": LANGUAGES,
        "procedure": SHIPPED,
        "profile": PROFILES,
        "python": _python(),
    }
    return {f"{kind} {name}" for kind, names in named.items() for name in names}


def _commands() -> Iterator[str]:
    context = click.Context(main)
    for name in main.list_commands(context):
        yield name
        options = [each for each in main.get_command(context, name).params if isinstance(each, click.Option)]
        yield from (f"{name} {flag}" for option in options for flag in option.opts)


def _operations() -> Iterator[str]:
    for name, operation in BUILT_IN.items():
        yield f"{name} requires {' '.join(operation.required)}, gives {operation.outputs[0].name} first"
        yield from (f"{name} input {each.name} {each.shape}" for each in operation.inputs)
        yield from (f"{name} output {each.name}" for each in operation.outputs)


def _python() -> Iterator[str]:
    for module in (pytest_metrounc, reference, strategies):
        for name in module.__all__:
            member = getattr(module, name)
            yield f"{module.__name__}.{name}"
            if not (inspect.isclass(member) and issubclass(member, Exception)):
                yield from (
                    f"{module.__name__}.{name}({each})" for each in inspect.signature(member).parameters
                )


if __name__ == "__main__":
    names = current() | (released() if RELEASED.exists() else set())
    RELEASED.write_text("".join(f"{name}\n" for name in sorted(names)), encoding="utf-8", newline="\n")
