"""The pytest entry point. pytest imports it at every start, so it only declares what the plugin adds."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Literal

import pytest

if TYPE_CHECKING:
    from pytest_metrounc.operations import Operation
    from pytest_metrounc.plugin.fixture import Checker

OPTIONS: dict[str, tuple[Literal["linelist", "bool", "string"], str, str]] = {
    "metrounc": (
        "linelist",
        "SPEC",
        "the implementation to check (repeatable): reference, a registered name, file.py, module, "
        "module:object, exec:COMMAND, workbook:map.yaml or answers:sheet.csv",
    ),
    "metrounc_select": (
        "linelist",
        "GLOB",
        "run the cases whose id, operation, topic or tag matches (repeatable)",
    ),
    "metrounc_no_bundled": ("bool", "", "leave out the bundled cases"),
    "metrounc_only": ("bool", "", "leave out every test that is not a case"),
    "metrounc_profile": ("string", "NAME", "tolerances: standard (default), reporting or strict"),
    "metrounc_deviations": ("string", "FILE", "accepted deviations, each with its reason"),
    "metrounc_evidence": ("string", "DIR", "write a record and a report for each implementation"),
    "metrounc_settings": ("string", "FILE", "the laboratory's details for the record"),
    "metrounc_generate": ("string", "N", "add N fresh cases for each operation, and the invariants"),
    "metrounc_seed": (
        "string",
        "S",
        "seed of the generated cases (default: a new one) and of procedures (0)",
    ),
    "metrounc_strength": ("bool", "", "seed faults into a workbook's formulas, and count those caught"),
    "metrounc_timeout": ("string", "SECONDS", "time for each answer (default: 60)"),
}


class Hooks:
    """What another package or a conftest.py can add."""

    @pytest.hookspec
    def pytest_metrounc_implementations(self) -> Mapping[str, Callable[[], object]] | None:
        """Return names for --metrounc, each with a function that returns the Python implementation."""

    @pytest.hookspec
    def pytest_metrounc_operations(self) -> Iterable[Operation] | None:
        """Return further operations."""

    @pytest.hookspec
    def pytest_metrounc_case_folders(self) -> Iterable[Path | str] | None:
        """Return folders whose YAML files join the bundled cases."""


@pytest.fixture(scope="session")
def metrounc(pytestconfig: pytest.Config) -> Checker:
    """Check one answer: metrounc.check(operation, answer, inputs=...) or metrounc.check(case_id, answer)."""
    from pytest_metrounc.plugin.fixture import Checker

    return Checker(pytestconfig)


def pytest_addhooks(pluginmanager: pytest.PytestPluginManager) -> None:
    pluginmanager.add_hookspecs(Hooks)


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("metrounc", "checking measurement-uncertainty software")
    for name, (kind, metavar, text) in OPTIONS.items():
        flag = "--" + name.replace("_", "-")
        if kind == "bool":
            group.addoption(flag, action="store_true", help=text)
        else:
            group.addoption(
                flag, action="append" if kind == "linelist" else "store", metavar=metavar, help=text
            )
        parser.addini(name, text, type=kind)


@pytest.hookimpl(tryfirst=True)
def pytest_cmdline_main(config: pytest.Config) -> int | None:
    """Make `--metrounc ../lab.py` mean what `--metrounc=../lab.py` does.

    pytest picks its rootdir and ini file before it knows our options, and takes such a value for a test path.
    The settings of the wrong ini file would apply, so pytest is started again with the two words joined.
    """
    given, here = config.invocation_params, config.invocation_params.dir
    arguments = list(given.args)
    for place in reversed(range(len(arguments) - 1)):
        flag, value = arguments[place : place + 2]
        option = OPTIONS.get(flag[2:].replace("-", "_")) if str(flag).startswith("--") else None
        if option and option[1] and os.path.exists(here / value) and not _is_file_in(here, value):  # noqa: PTH110
            arguments[place : place + 2] = [f"{flag}={value}"]
    if len(arguments) == len(given.args) or hasattr(config, "workerinput"):
        return None
    return pytest.main(arguments, list(given.plugins or ()))


def _is_file_in(folder: Path, name: str) -> bool:
    return (folder / name).is_file() and (folder / name).parent == folder


def pytest_configure(config: pytest.Config) -> None:
    if any(config.getoption(name) for name in OPTIONS) or _named_in_ini(config):
        _activate(config)


def _activate(config: pytest.Config) -> None:
    from pytest_metrounc.plugin.collection import Collection
    from pytest_metrounc.plugin.reporter import Reporter
    from pytest_metrounc.plugin.settings import Settings, usage_errors

    with usage_errors():
        settings = Settings.of(config)
        settings.refuse_idle_options(config)
    if settings.specs:
        collection = Collection(config, settings)
        config.pluginmanager.register(collection, "metrounc-collection")
        if not hasattr(config, "workerinput"):
            config.pluginmanager.register(Reporter(config, settings, collection), "metrounc-reporter")


def _named_in_ini(config: pytest.Config) -> bool:
    try:
        return bool(config.getini("metrounc"))
    except TypeError:  # reading the settings explains it
        return True
