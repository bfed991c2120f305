"""An index of the bundled cases, so that a run reads only the files that it needs."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from pytest_metrounc.cases.case import Case, CaseFile, Source
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.suite import BUNDLED, Suite, yaml_files
from pytest_metrounc.files.text import sha256
from pytest_metrounc.operations import Operations

INDEX = BUNDLED / "index.json"


@dataclass(frozen=True, slots=True)
class Listed(Case):
    """A case that can be selected and counted, but has not been read."""

    refusal: bool = False
    path: Path = BUNDLED

    @property
    def refuse(self) -> bool:
        return self.refusal


def index_text(files: Sequence[CaseFile]) -> str:
    def entry(file: CaseFile) -> str:
        head = [
            file.path.relative_to(BUNDLED).as_posix(),
            sha256(file.path),
            file.source.citation,
            file.source.short,
            file.source.doi,
        ]
        rows = ",\n".join(
            json.dumps([case.id, case.operation.name, case.tags, case.refuse]) for case in file.cases
        )
        return f"[{json.dumps(head)}, [\n{rows}]]"

    entries = ",\n".join(map(entry, files))
    return f'{{"digest": "{Suite(files).digest}", "files": [\n{entries}]}}\n'


def listed(operations: Operations) -> tuple[list[CaseFile], str] | None:
    """The bundled files and the digest of their cases. None if any file differs from the index."""
    try:
        index = json.loads(INDEX.read_bytes())
    except (OSError, ValueError):
        return None
    if {BUNDLED / head[0]: head[1] for head, _ in index["files"]} != {
        path: sha256(path) for path in yaml_files(BUNDLED)
    }:
        return None
    files = []
    for (name, _, *about), rows in index["files"]:
        path, source = BUNDLED / name, Source(*about)
        cases = (
            Listed(
                case,
                operations[operation],
                {},
                {},
                source,
                "",
                "",
                tuple(tags),
                "bundled",
                name,
                refuse,
                path,
            )
            for case, operation, tags, refuse in rows
        )
        files.append(CaseFile(path, source, tuple(cases)))
    return files, index["digest"]


def read_listed(cases: Iterable[Case], operations: Operations) -> dict[str, Case]:
    """Those among the cases that were only listed, with the others in their files, by id."""
    paths = sorted({case.path for case in cases if isinstance(case, Listed)})
    return {case.id: case for path in paths for case in read_case_file(path, operations, "bundled").cases}
