"""Reading a case file. It goes on past a problem, so that all of them can be shown at once."""

import re
import unicodedata
from collections.abc import Callable, Collection
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from pytest_metrounc.cases.case import Case, CaseFile, Expected, Omitted, Origin, Source
from pytest_metrounc.cases.expected import read_expected, read_tolerance
from pytest_metrounc.cases.inputs import read_input
from pytest_metrounc.cases.rows import read_columns, row_fields
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.limits import MAX_VALUES
from pytest_metrounc.files.nodes import Node, Problem, require_format, within
from pytest_metrounc.files.text import read_text, shown
from pytest_metrounc.files.yaml_tree import collector_paused, read_yaml
from pytest_metrounc.operations import Operation, Operations

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure

FILE_KEYS = ("format", "source", "tags", "procedures", "cases", "omitted")
CASE_KEYS = (
    "id",
    "operation",
    "inputs",
    "expect",
    "refuse",
    "where",
    "note",
    "tags",
    "tolerance",
    "columns",
    "rows",
)
MAX_PROBLEMS = 1000

_T = TypeVar("_T")


class BadCaseFile(UserError):
    def __init__(self, problems: list[str]) -> None:
        more = (
            f"\n... and {len(problems) - 10} more: 'metrounc lint' lists them." if len(problems) > 10 else ""
        )
        super().__init__("\n".join(problems[:10]) + more)
        self.problems = problems


@collector_paused()
def read_case_file(path: Path, operations: Operations, origin: Origin = "user") -> CaseFile:
    return _Reader(path, operations, origin).read(_root(path))


def read_procedures(path: Path) -> "list[Procedure]":
    """They are needed before any software starts, and so before the cases are read."""
    if not re.search(r"(?i)procedures\W*:", read_text(path)):
        return []
    return _Reader(path, {}, "user").procedures(_root(path))


def _root(path: Path) -> Node:
    root = read_yaml(path)
    with within(path):
        require_format(root, "a case file")
    return root


class _Reader:
    def __init__(self, path: Path, operations: Operations, origin: Origin) -> None:
        self._path, self._shown, self._operations, self._origin = path, shown(path), operations, origin
        self._source = Source(path.name, path.name)
        self._tags: tuple[str, ...] = ()
        self._cases: dict[str, Case] = {}
        self._data_files: dict[Path, None] = {}
        self._problems: dict[str, int] = {}
        self._current = ""
        self._values = 0

    def procedures(self, root: Node) -> "list[Procedure]":
        found = self._procedures(self._keys(root))
        if self._problems:
            raise self._failure()
        return found

    def read(self, root: Node) -> CaseFile:
        keys = self._keys(root)
        known = {name: each for name, each in self._operations.items() if each.reports}
        self._operations = {
            **self._operations,
            **{each.name: each for each in self._procedures(keys)},
            **known,
        }
        if self._problems and "procedures" in keys:  # its cases would only say that it is unknown
            raise self._failure()
        self._tags = self._optional(keys, "tags", _tags) or ()
        omitted = self._optional(keys, "omitted", _omitted) or ()
        entries = self._optional(keys, "cases", lambda node: node.items("cases")) or []
        entries.reverse()
        while entries:  # each entry's nodes are freed as soon as it is read
            self._try(self._entry, entries.pop())
        if not (self._cases or omitted or self._problems or "procedures" in keys):
            self._report(root.problem("the file holds no case. Add one under 'cases'."))
        if self._problems:
            raise self._failure()
        return CaseFile(
            self._path, self._source, tuple(self._cases.values()), omitted, tuple(self._data_files)
        )

    def _keys(self, root: Node) -> dict[str, Node]:
        keys = root.fields("a case file", FILE_KEYS, report=self._report)
        self._source = self._optional(keys, "source", _source) or self._source
        return keys

    def _procedures(self, keys: dict[str, Node]) -> "list[Procedure]":
        if not (written := self._optional(keys, "procedures", lambda node: node.mapping("procedures"))):
            return []
        from pytest_metrounc.procedures.reading import read_procedure

        found = (
            self._try(read_procedure, *each, self._shown, self._source.short) for each in written.items()
        )
        return [each for each in found if each]

    def _entry(self, node: Node) -> None:
        self._current = ""
        name = node.mapping("a case").get("id")
        self._current = name.value if name and isinstance(name.value, str) else ""
        keys = node.fields("a case", CASE_KEYS, ("id", "operation"), report=self._report)
        if "id" not in keys or "operation" not in keys:
            return
        operation = self._operations[keys["operation"].choice("an operation", self._operations)]
        if "columns" not in keys and "rows" not in keys:
            self._case(node, keys, operation)
            return
        if "columns" not in keys or "rows" not in keys or not keys["rows"].items("rows"):
            raise node.problem("a table needs 'columns' and at least one row under 'rows'. Add them.")
        columns, rows = read_columns(keys.pop("columns"), operation), keys.pop("rows").items("rows")
        self._spend(node, len(rows) * sum(map(_size, keys.values())))
        for row in rows:
            self._current = keys["id"].text("id")
            if fields := self._try(row_fields, keys, columns, row):
                self._try(self._case, row, fields, operation)

    def _case(self, node: Node, keys: dict[str, Node], operation: Operation) -> None:
        self._current = name = _id(keys["id"])
        case = Case(
            name,
            operation,
            self._try(self._inputs, keys.get("inputs", Node({}, node.line)), operation) or {},
            self._try(self._expect, node, keys, operation) or {},
            self._source,
            keys["where"].text("where") if "where" in keys else "",
            keys["note"].text("note") if "note" in keys else "",
            self._tags + _tags(keys["tags"]) if "tags" in keys else self._tags,
            self._origin,
            f"{self._shown}:{node.line}",
        )
        if (first := self._cases.setdefault(name, case)) is not case:
            raise node.problem(f"this id is already used at {first.place}. Give each case its own.")

    def _inputs(self, node: Node, operation: Operation) -> dict[str, Any]:
        given = self._fields(node, operation, "an input", operation.input, operation.required)
        return {
            name: self._try(read_input, given[name], spec, self._column)
            for name, spec in operation.input.items()
            if name in given
        }

    def _expect(self, node: Node, keys: dict[str, Node], operation: Operation) -> dict[str, Expected]:
        refuse = "refuse" in keys and keys["refuse"].flag("refuse")
        if refuse == ("expect" in keys):
            raise node.problem("a case takes either 'expect' or 'refuse: true'. Give exactly one of them.")
        if refuse:
            return {}
        if not keys["expect"].mapping("expect"):
            raise keys["expect"].problem("'expect' is empty, so nothing would be compared. Name an output.")
        tolerance = self._optional(keys, "tolerance", read_tolerance)
        given = self._fields(keys["expect"], operation, "an output", operation.output, ())
        return {
            name: expected
            for name, output in operation.output.items()
            if name in given and (expected := self._try(read_expected, given[name], output, tolerance))
        }

    def _fields(
        self, node: Node, operation: Operation, role: str, known: Collection[str], required: Collection[str]
    ) -> dict[str, Node]:
        node.mapping("inputs" if role == "an input" else "expect")
        return node.fields(operation.name, known, required, role=role, report=self._report)

    def _column(self, node: Node) -> list[int | float]:
        from pytest_metrounc.cases.columns import read_column

        path, numbers = read_column(node, self._path.parent)
        self._data_files[path] = None
        self._spend(node, len(numbers))
        return numbers

    def _spend(self, node: Node, values: int) -> None:
        self._values += values
        if self._values > MAX_VALUES:
            self._report(
                node.problem(
                    f"the file is over the limit of {MAX_VALUES:,} values, with its tables and columns "
                    "written out. Split it."
                )
            )
            raise self._failure()

    def _optional(self, keys: dict[str, Node], key: str, read: Callable[[Node], _T]) -> _T | None:
        return self._try(read, keys[key]) if key in keys else None

    def _try(self, read: Callable[..., _T], *arguments: Any) -> _T | None:
        try:
            return read(*arguments)
        except Problem as problem:
            self._report(problem)
            return None

    def _report(self, problem: Problem) -> None:
        case = f"case {quoted(self._current, 120)}: " if self._current else ""
        self._problems[f"{self._shown}:{problem.line}: {case}{problem}"] = problem.line
        if len(self._problems) >= MAX_PROBLEMS:
            self._problems[f"{self._shown}: stopped after {MAX_PROBLEMS} problems."] = MAX_VALUES * 100
            raise self._failure()

    def _failure(self) -> BadCaseFile:
        return BadCaseFile(sorted(self._problems, key=self._problems.__getitem__))


def _id(node: Node) -> str:
    name = node.text("id")
    if odd := next((letter for letter in name if letter.isspace() and letter not in " \n"), ""):
        kind = unicodedata.name(odd, "tab or control character").lower()
        raise node.problem(f"the id holds a {kind}, which looks like an ordinary space. Type it again.")
    if not name or name != name.strip() or "::" in name or not name.isprintable() or len(name) > 300:
        raise node.problem("an id must be one line of at most 300 characters, without '::'. Choose another.")
    return name


def _tags(node: Node) -> tuple[str, ...]:
    return tuple(tag.text("a tag") for tag in node.items("tags"))


def _texts(node: Node, what: str, known: tuple[str, ...], required: tuple[str, ...]) -> dict[str, str]:
    return {key: entry.text(key) for key, entry in node.fields(what, known, required).items()}


def _source(node: Node) -> Source:
    texts = _texts(node, "source", ("citation", "short", "doi"), ("citation",))
    return Source(**{"short": texts["citation"]} | texts)


def _omitted(node: Node) -> tuple[Omitted, ...]:
    keys = ("where", "reason", "printed")
    return tuple(
        Omitted(**_texts(entry, "an omitted figure", keys, keys[:2])) for entry in node.items("omitted")
    )


def _size(node: Node) -> int:
    if isinstance(node.value, list | dict):
        return 1 + sum(map(_size, node.value.values() if isinstance(node.value, dict) else node.value))
    return 1 + len(node.value or "") // 64
