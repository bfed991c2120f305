"""Reading a workbook map."""

import math
from pathlib import Path

from pytest_metrounc.adapters.workbook.map import Layout, Value, WorkbookMap
from pytest_metrounc.adapters.workbook.map_slots import input_slots, output_slot
from pytest_metrounc.errors import UserError
from pytest_metrounc.files.nodes import Node, require_format, within
from pytest_metrounc.files.paths import named_file
from pytest_metrounc.files.yaml_tree import read_yaml
from pytest_metrounc.operations import Operation, Operations, Output
from pytest_metrounc.topics import CONVENTIONS

_MAP_KEYS = ("format", "workbook", "name", "version", "conventions", "infinity", "operations")
_LAYOUT_KEYS = ("sheet", "inputs", "outputs", "refusal", "infinity")
_SUFFIXES = (".xlsx", ".xlsm", ".ods")


def read_map(path: Path, operations: Operations) -> WorkbookMap:
    root = read_yaml(path)
    with within(path):
        require_format(root, "a workbook map")
        keys = root.fields("a workbook map", _MAP_KEYS, ("workbook", "operations"))
        workbook = named_file(keys["workbook"], path.parent)
        if workbook.suffix.lower() not in _SUFFIXES:
            raise keys["workbook"].problem("the workbook must be .xlsx, .xlsm or .ods. Save it as one.")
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
            {name: _layout(node, operations[name], keys.get("infinity")) for name, node in mapped.items()},
        )


def _layout(node: Node, operation: Operation, infinity: Node | None) -> Layout:
    keys = node.fields(operation.name, _LAYOUT_KEYS, ("inputs", "outputs"))
    sheet = keys["sheet"].text("sheet") if "sheet" in keys else ""
    inputs = keys["inputs"].fields(operation.name, operation.input, operation.required, role="an input")
    outputs = keys["outputs"].fields(operation.name, operation.output, role="an output")
    if not outputs:
        raise keys["outputs"].problem("no output is mapped, so nothing would be compared. Add one.")
    return Layout(
        {name: input_slots(entry, operation.input[name], sheet) for name, entry in inputs.items()},
        {
            name: output_slot(outputs[name], each, sheet)
            for name, each in operation.output.items()
            if name in outputs
        },
        output_slot(keys["refusal"], Output("refusal", "label"), sheet) if "refusal" in keys else None,
        _infinity(keys.get("infinity", infinity)),
    )


def _infinity(node: Node | None) -> Value | None:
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
