"""All the cases of a run, and selection among them."""

import os
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fnmatch import translate
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pytest_metrounc.cases.case import Case, CaseFile
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.plain_json import digest
from pytest_metrounc.operations import Operations
from pytest_metrounc.topics import group_of

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel holds the cases inside the package; a checkout has them beside it.
BUNDLED = next(
    (folder for root in (_PACKAGE, _PACKAGE.parent) if (folder := root / "reference_cases").is_dir()),
    _PACKAGE / "reference_cases",
)


class Seeds(NamedTuple):
    """What decides the cases of a procedure."""

    drawn: int = 0
    fresh: int = 0
    added: int = 0
    """How many fresh ones --metrounc-generate adds."""


def case_files_under(
    path: Path,
    ignored: Callable[[Path], object] = lambda _: False,
    fits: Callable[[Path], bool] | None = None,
) -> list[Path]:
    """The file itself, or the case files in a folder and below it, outside hidden and ignored folders."""
    if not os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises for a name that is too long
        return [path]
    found = []
    for folder, below, names in os.walk(path):
        below[:] = sorted(name for name in below if name[0] != "." and not ignored(Path(folder, name)))
        found += [
            file
            for name in sorted(names)
            if (fits or is_case_file)(file := Path(folder, name)) and not ignored(file)
        ]
    return found


def is_case_file(path: Path) -> bool:
    return path.name.lower().endswith((".metrounc.yaml", ".metrounc.yml"))


def yaml_files(folder: Path) -> list[Path]:
    paths = sorted(
        (path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml")), key=Path.as_posix
    )
    if not paths:
        raise UserError(
            "this folder of cases is missing or holds no YAML file. Check its path.", place=folder
        )
    return paths


def read_folders(folders: Iterable[Path], operations: Operations) -> list[CaseFile]:
    """Read the installed cases: every YAML file in the folders."""
    return [read_case_file(path, operations, "bundled") for folder in folders for path in yaml_files(folder)]


@dataclass(frozen=True)
class Suite:
    files: Sequence[CaseFile]

    @cached_property
    def cases(self) -> dict[str, Case]:
        by_id: dict[str, Case] = {}
        for case in (case for file in self.files for case in file.cases):
            if (first := by_id.setdefault(case.id, case)) is not case:
                raise UserError(
                    f"the id {quoted(case.id, 120)} is already used at {first.place}. "
                    "Give each case its own.",
                    place=case.place,
                )
        return by_id

    @cached_property
    def digest(self) -> str:
        """Changes with any id, input or expected output of a bundled case, and with nothing else."""
        return digest([case.as_json() for _, case in sorted(self.cases.items()) if case.origin == "bundled"])


def matcher(pattern: str) -> Callable[[str], bool]:
    """Match a glob, or the very text, the same way on every system."""
    glob = re.compile(translate(pattern))
    return lambda name: name == pattern or glob.match(name) is not None


def select(cases: Iterable[Case], patterns: Sequence[str]) -> list[Case]:
    """Keep the cases whose id, operation, tag or group a pattern names; all where there is no pattern."""
    named = [(case, (case.id, case.operation.name, *case.tags)) for case in cases]
    chosen: set[str] = set()
    for pattern in patterns:
        matches = matcher(pattern)
        found = {case.id for case, names in named if any(map(matches, names))}
        if not found and (group := group_of(pattern)):
            chosen |= {case.id for case, _ in named if group.get(case.operation.name) is case.operation}
        elif not found:
            known = dict.fromkeys(name for _, names in named[:5000] for name in reversed(names))
            raise UserError(
                f"the selection {quoted(pattern, 120)} matches no case id, operation or tag. "
                f"{suggest(pattern, known)} 'metrounc list' shows the cases."
            )
        chosen |= found
    return [case for case, _ in named if not patterns or case.id in chosen]
