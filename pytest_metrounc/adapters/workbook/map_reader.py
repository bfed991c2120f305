"""Reading a workbook map."""

import math
from dataclasses import replace
from pathlib import Path

from pytest_metrounc.adapters.workbook.map import Entry, Layout, StandIn, WorkbookMap
from pytest_metrounc.adapters.workbook.map_repeats import MAX_PLACES, repeated
from pytest_metrounc.adapters.workbook.map_slots import held_slots, input_slots, output_slot
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.nodes import Node, require_format, within
from pytest_metrounc.files.paths import named_file
from pytest_metrounc.files.yaml_tree import read_yaml
from pytest_metrounc.operations import Operation, Operations, Output
from pytest_metrounc.topics import CONVENTIONS

_MAP_KEYS = ("format", "workbook", "name", "version", "conventions", "infinity", "engine", "functions")
_PLACE_KEYS = ("name", "sheet", "inputs", "outputs", "refusal", "infinity", "set", "overwrite", "repeat")
_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")


def read_map(path: Path, operations: Operations) -> WorkbookMap:
    root = read_yaml(path)
    with within(path):
        require_format(root, "a workbook map")
        keys = root.fields("a workbook map", (*_MAP_KEYS, "operations"), ("workbook", "operations"))
        workbook = named_file(keys["workbook"], path.parent)
        if workbook.suffix.lower() not in _SUFFIXES:
            raise keys["workbook"].problem("the workbook must be .xlsx, .xlsm, .xls or .ods. Save it as one.")
        mapped = keys["operations"].fields("the map", operations, role="an operation")
        if not mapped:
            raise keys["operations"].problem("no operation is mapped. Add one.")
        declared = keys["conventions"].items("conventions") if "conventions" in keys else []
        return WorkbookMap(
            path,
            workbook,
            keys["name"].text("name") if "name" in keys else workbook.stem,
            keys["version"].text("version") if "version" in keys else "",
            tuple(sorted({node.choice("a convention", CONVENTIONS) for node in declared})),
            {name: _places(node, operations[name], keys.get("infinity")) for name, node in mapped.items()},
            _engine(keys),
            _stand_ins(keys["functions"]) if "functions" in keys else {},
        )


def _engine(keys: dict[str, Node]) -> str:
    engine = keys["engine"].choice("an engine", ("embedded", "libreoffice")) if "engine" in keys else ""
    if "functions" in keys and engine == "libreoffice":
        raise keys["functions"].problem("only the embedded engine takes stand-ins. Write 'engine: embedded'.")
    return "embedded" if "functions" in keys else engine


def _stand_ins(node: Node) -> dict[str, StandIn]:
    from pytest_metrounc.workbooks.stand_ins import check

    found = {}
    for name, entry in node.mapping("functions").items():
        keys = entry.fields(name, ("arguments", "value"), ("arguments", "value"))
        arguments = tuple(each.text("an argument") for each in keys["arguments"].items("arguments"))
        if name.upper() in found or len(set(arguments)) < len(arguments):
            raise entry.problem(f"{quoted(name)}, or one of its arguments, stands twice. Keep one.")
        found[name.upper()] = StandIn(name, arguments, keys["value"].text("value"))
        try:
            check(found[name.upper()].value, arguments)
        except ValueError as error:
            raise keys["value"].problem(f"{name}: {error}") from None
    return found


def _places(node: Node, operation: Operation, infinity: Node | None) -> tuple[Layout, ...]:
    entries = node.value if isinstance(node.value, list) else [node]
    places: dict[str, Layout] = {}
    for number, entry in enumerate(entries, 1):
        keys = entry.fields(operation.name, _PLACE_KEYS, ("inputs", "outputs"))
        sheet = keys["sheet"].text("sheet") if "sheet" in keys else ""
        name = keys["name"].text("name") if "name" in keys else f"place {number}" * (len(entries) > 1)
        layout = _layout(name, keys, operation, sheet, keys.get("infinity", infinity))
        for place in repeated(layout, keys["repeat"], sheet) if "repeat" in keys else [layout]:
            if places.setdefault(place.name, place) is not place:
                raise entry.problem(f"two places are named {quoted(place.name)}. Give each its own name.")
        if odd := sorted(layout.inputs.keys() ^ next(iter(places.values())).inputs.keys()):
            raise keys["inputs"].problem(f"only some places have the input {odd[0]}. Give it in all of them.")
        if absent := [each for each in operation.reports if each not in layout.outputs and len(entries) > 1]:
            raise keys["outputs"].problem(
                f"{absent[0]} reaches the certificate, so every place needs it. Add it."
            )
        if len(places) > MAX_PLACES:
            raise entry.problem(
                f"{operation.name} is over the limit of {MAX_PLACES:,} places. Split the map."
            )
    if not places:
        raise node.problem(f"{operation.name} has no place. Add one.")
    return tuple(places.values())


def _layout(
    name: str, keys: dict[str, Node], operation: Operation, sheet: str, infinity: Node | None
) -> Layout:
    inputs = keys["inputs"].fields(operation.name, operation.input, operation.required, role="an input")
    outputs = keys["outputs"].fields(operation.name, operation.output, role="an output")
    if not outputs:
        raise keys["outputs"].problem("no output is mapped, so nothing would be compared. Add one.")
    layout = Layout(
        name,
        {name: input_slots(entry, operation.input[name], sheet) for name, entry in inputs.items()},
        {
            name: output_slot(outputs[name], each, sheet)
            for name, each in operation.output.items()
            if name in outputs
        },
        output_slot(keys["refusal"], Output("refusal", "label"), sheet) if "refusal" in keys else None,
        _infinity(infinity),
        held_slots(keys["set"], sheet) if "set" in keys else {},
    )
    if "overwrite" in keys and keys["overwrite"].flag("overwrite"):
        return layout.with_slots(lambda slot: replace(slot, overwrite=True))
    return layout


def _infinity(node: Node | None) -> Entry | None:
    """A large number, or the text that the workbook takes for infinity."""
    if node is None:
        return None
    text = node.text("infinity")
    try:
        number = node.number("infinity")
    except UserError:
        if any(map(str.isdigit, text)) or not text.strip():
            raise
        return text
    if number <= 0:
        raise node.problem("infinity must be a large positive number, such as 1e99, or a text. Correct it.")
    return text if math.isinf(number) else float(number)
