"""The user's case files: those that pytest will collect, and those that it passes over."""

import os
import re
from collections.abc import Container, Iterator
from pathlib import Path

import pytest

from pytest_metrounc.cases.suite import case_files_under, is_case_file
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.text import shown

_LIKE_A_CASE_FILE = re.compile(r"\.metrounc.*\.ya?ml(\.txt)?$", re.IGNORECASE)
_MOST_NAMED = 5


def to_be_collected(config: pytest.Config) -> list[Path]:
    """Their procedures must be known before any software starts."""

    def ignored(path: Path) -> object:
        return config.hook.pytest_ignore_collect(collection_path=path, config=config)

    found = (file for path in _named(config) for file in case_files_under(path, ignored))
    return [file for file in found if is_case_file(file) and os.path.isfile(file)]  # noqa: PTH113


def passed_over(config: pytest.Config, collected: Container[Path]) -> Iterator[str]:
    """A case file was written to be run, so one that an option, a setting or its name keeps out is named."""
    roots = [config.rootpath] if config.args_source == pytest.Config.ArgsSource.TESTPATHS else _named(config)
    found = (file for root in roots for file in case_files_under(root, _is_installed, _looks_like_one))
    lost = [
        file for file in dict.fromkeys(found) if _looks_like_one(file) and file.resolve() not in collected
    ]
    for file in lost[:_MOST_NAMED]:
        remedy = (
            "pytest was told to pass it over. Name it on the command line."
            if is_case_file(file)
            else "Remove '.txt' from its name."
            if is_case_file(file.with_suffix(""))
            else "Its name must end in .metrounc.yaml."
        )
        yield f"{shown(file)} was not run. {remedy}"
    if len(lost) > _MOST_NAMED:
        yield f"{len(lost) - _MOST_NAMED} more case files were not run."


def refuse_stray_files(config: pytest.Config, only_cases: bool) -> None:
    """pytest would pass over a second adapter that is named as a path, and so check nothing of it."""
    for argument in config.getoption("file_or_dir"):
        path = config.invocation_params.dir / argument
        if not os.path.isfile(path) or is_case_file(path):  # noqa: PTH113 - a node id may be no valid path
            continue
        if path.suffix.lower() in (".yaml", ".yml"):
            raise UserError("a case file's name must end in .metrounc.yaml. Rename it.", place=argument)
        if only_cases:
            raise UserError(
                f"this is no case file or folder. To check it too, write --metrounc={argument}",
                place=argument,
            )


def _named(config: pytest.Config) -> list[Path]:
    return [config.invocation_params.dir / each.partition("::")[0] for each in config.args]


def _looks_like_one(path: Path) -> bool:
    return bool(_LIKE_A_CASE_FILE.search(path.name))


def _is_installed(path: Path) -> bool:
    return path.name in ("node_modules", "site-packages") or os.path.exists(path / "pyvenv.cfg")  # noqa: PTH110
