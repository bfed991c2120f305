"""Fill in what cases expect, from their inputs: `python -m tools.cases [--check] [FILE or FOLDER ...]`.

A case without `expect`, or a table without such columns, gets every output. Otherwise write `todo` for a
value, a floor or a scale, or end a row early. Scales of true zeros, and ranges, come unasked. Figures that
already stand are derived again, and changed only where they differ. All else in the file stays as it is.
"""

import argparse
import math
import sys
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import yaml

from pytest_metrounc.cases.inputs import read_input
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.rows import read_columns, row_fields
from pytest_metrounc.cases.suite import BUNDLED
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.nodes import Node, within
from pytest_metrounc.operations import Operation
from pytest_metrounc.topics import BUILT_IN
from tools.derivation import Derivation, Underived, two_digits_up
from tools.yaml_edits import Edits, Spot

TODO = "todo"
_DERIVED = ("value", "scale", "floor", "range", "standard_error")

Wanted = Callable[[str, Operation], bool]
"""Which cases to derive, by id and operation."""


def filled(text: str, wanted: Wanted = lambda name, operation: True) -> str:
    """The text of a case file, with all that can be derived in its place."""
    edits = Edits(text if text.endswith("\n") else text + "\n")
    for entry in _entries(edits):
        _make_room(edits, entry)
    if (roomy := edits.text()) != text:
        edits = Edits(roomy)
    for entry in _entries(edits):
        for place, keys in _cases(entry):
            name, operation = keys["id"].text("id"), _operation(entry)
            if "expect" in keys and wanted(name, operation):
                try:
                    _fill(edits, Derivation(name, operation, _inputs(keys, operation)), keys["expect"])
                except Underived as problem:
                    raise place.problem(f"case '{name}': {problem}") from None
    return edits.text()


def _entries(edits: Edits) -> list[Spot]:
    return edits.root.fields("a case file", edits.root.mapping("a case file"), ["cases"])["cases"].items(
        "cases"
    )


def _operation(entry: Spot) -> Operation:
    keys = entry.fields("a case", entry.mapping("a case"), ("id", "operation"))
    return BUILT_IN[keys["operation"].choice("an operation", BUILT_IN)]


def _make_room(edits: Edits, entry: Spot) -> None:
    """Write `todo` for the outputs of a case that names none, and in the cells that a row lacks."""
    outputs, keys = _operation(entry).output, entry.value
    bare = "expect" not in keys and "refuse" not in keys
    if "columns" not in keys or "rows" not in keys:
        if bare:
            edits.add(entry, "expect", dict.fromkeys(outputs, TODO), spread=True)
        return
    columns = [each.text("a column") for each in keys["columns"].items("columns")]
    if bare and not any(each.startswith("expect.") for each in columns):
        edits.append(keys["columns"], more := [f"expect.{name}" for name in outputs])
        columns += more
    for row in keys["rows"].items("rows"):
        cells = dict(zip(columns, row.items("a row"), strict=False))
        refuse = "refuse" in cells and cells["refuse"].value is not None and cells["refuse"].flag("refuse")
        edits.append(
            row, [TODO if _holds_value(each) and not refuse else None for each in columns[len(cells) :]]
        )


def _holds_value(column: str) -> bool:
    first, *rest = column.split(".")
    return first == "expect" and rest[1:] in ([], ["value"])


def _cases(entry: Spot) -> Iterator[tuple[Node, dict[str, Node]]]:
    keys = dict(entry.value)
    if "columns" in keys and "rows" in keys:
        columns, rows = read_columns(keys.pop("columns"), _operation(entry)), keys.pop("rows").items("rows")
        yield from ((row, row_fields(keys, columns, row)) for row in rows)
    else:
        yield entry, keys


def _inputs(keys: Mapping[str, Node], operation: Operation) -> dict[str, Any]:
    def column(node: Node) -> list[int | float]:
        raise node.problem("a bundled case holds its own numbers. Write them here as a list.")

    node = keys.get("inputs", Node({}, keys["id"].line))
    given = node.fields(operation.name, operation.input, operation.required, role="an input")
    return {name: read_input(each, operation.input[name], column) for name, each in given.items()}


def _fill(edits: Edits, case: Derivation, expect: Node) -> None:
    for name, node in expect.fields(case.operation.name, case.operation.output, role="an output").items():
        stated = node.value if isinstance(node.value, dict) else {"value": node}
        if name not in case.true:
            _drop(edits, expect, name)
            continue
        derived = _derived(case, name, stated)
        if not isinstance(node.value, dict) and len(derived) > 1:
            edits.replace(node, derived)
            continue
        for key in _DERIVED:
            if key in derived and key in stated:
                _correct(edits, stated[key], derived[key])
            elif (key in derived or key in stated) and not isinstance(node, Spot):
                raise Underived(f"its {key} has no cell. Add or empty the column expect.{name}.{key}.")
            elif key in derived:
                edits.add(node, key, derived[key])
            elif key in stated:
                edits.remove(node, key)


def _correct(edits: Edits, spot: Spot, value: Any) -> None:
    if isinstance(value, dict) and isinstance(spot.value, dict) and spot.value.keys() == value.keys():
        for key, each in value.items():
            _correct(edits, spot.value[key], each)
    elif not _says(spot, value):
        edits.replace(spot, value)


def _drop(edits: Edits, expect: Node, name: str) -> None:
    """Not every output exists for all inputs."""
    node = expect.value[name]
    if node.value != TODO:
        raise Underived(f"the oracle gives no {name} for these inputs. Do not expect it.")
    if isinstance(expect, Spot):
        edits.remove(expect, name)
    else:
        edits.replace(node, None)


def _derived(case: Derivation, name: str, stated: Mapping[str, Node]) -> dict[str, Any]:
    derived = {"value": case.true[name]}
    if error := case.standard_errors.get(name):
        derived |= _simulated(case.true[name], error, stated)
    if "scale" in stated or case.needs_scale(name):
        derived["scale"] = case.scale()
    if "floor" in stated:
        derived["floor"] = case.floor(name)
    if found := case.range(name):
        derived["range"] = found
    return derived


def _simulated(value: float, error: float, stated: Mapping[str, Node]) -> dict[str, float]:
    """A figure from a longer run stays if this run agrees with it."""
    keys = ("value", "standard_error")
    if all(key in stated and stated[key].value != TODO for key in keys):
        before, its_error = (stated[key].number(key) for key in keys)
        if its_error <= two_digits_up(error) and abs(before - value) <= 5 * math.hypot(error, its_error):
            return {"value": before, "standard_error": its_error}
    return {"value": value, "standard_error": two_digits_up(error)}


def _says(node: Node, value: Any) -> bool:
    """Whether the file already has this, however it is spelled."""
    if isinstance(value, dict):
        return False
    if isinstance(value, list):
        same_length = isinstance(node.value, list) and len(node.value) == len(value)
        return same_length and all(map(_says, node.value, value))
    try:
        if isinstance(value, bool | str):
            return value == (node.flag("") if isinstance(value, bool) else node.text(""))
        return math.isclose(node.number(""), value, rel_tol=1e-14)
    except UserError:
        return False


def main(arguments: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser("python -m tools.cases", description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[BUNDLED], help="all bundled cases by default")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file would change")
    options, status = parser.parse_args(arguments), 0
    for path in (file for each in options.paths for file in sorted(each.rglob("*.yaml")) or [each]):
        try:
            text = path.read_text(encoding="utf-8")
            with within(path):
                new = filled(text)
            if new != text and options.check:
                print(f"{path}: differs from what the oracle gives")
                status = 1
                continue
            if new != text:
                path.write_text(new, encoding="utf-8", newline="\n")
                print(f"{path}: written")
            read_case_file(path, BUILT_IN, "bundled")  # a printed figure may now need its reason
        except (UserError, OSError, yaml.YAMLError) as problem:
            print(problem if isinstance(problem, UserError) else f"{path}: {problem}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
