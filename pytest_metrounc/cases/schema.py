"""The case format as JSON Schema, for editors. The reader also takes other spellings."""

from typing import Any

from pytest_metrounc.cases.case import DISCREPANCIES
from pytest_metrounc.operations import Input, Operation, Operations, Output
from pytest_metrounc.operations.quantities import DISTRIBUTIONS, QUANTITY_NUMBERS
from pytest_metrounc.operations.signatures import described

Schema = dict[str, Any]


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


def _closed(properties: Schema, *required: str) -> Schema:
    closed = {"type": "object", "properties": properties, "additionalProperties": False}
    return closed | ({"required": list(required)} if required else {})


def _by_name(values: Schema) -> Schema:
    return {"type": "object", "additionalProperties": values}


_TEXT, _NUMBER = _ref("text"), _ref("number")
_BOUND = {"abs": _NUMBER, "rel": _NUMBER}
_ONE_BOUND = {"oneOf": [{"required": ["abs"]}, {"required": ["rel"]}]}
_SHAPES: dict[str, Schema] = {
    "number": _NUMBER,
    "text": _TEXT,
    "numbers": {"anyOf": [_list(_NUMBER), _ref("column")]},
    "table": _list(_list(_NUMBER)),
    "quantities": _list(_ref("quantity")),
    "named_quantities": _by_name(_ref("quantity")),
    "correlations": _list(_closed({"first": _TEXT, "second": _TEXT, "r": _NUMBER}, "first", "second", "r")),
    "corrections": _by_name(_list(_ref("quantity"))),
    "models": _list(_closed({"name": _TEXT, "model": _TEXT}, "name", "model")),
}
_DEFINITIONS: Schema = {
    "text": {"type": ["string", "number"]},
    "number": {
        "type": ["number", "string"],
        "pattern": r"^[+\-−–]?(([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+\-−–]?[0-9]+)?|[Ii]nf(inity)?|∞)$",
    },
    "expression": {"anyOf": [_TEXT, _list(_ref("expression"))]},
    "column": _closed(dict.fromkeys(("file", "column", "sheet"), _TEXT), "file", "column"),
    "quantity": _closed(
        {"distribution": {"enum": list(DISTRIBUTIONS)}} | dict.fromkeys(QUANTITY_NUMBERS, _NUMBER),
        "distribution",
    ),
    "tolerance": _closed(_BOUND) | _ONE_BOUND,
    "floor": _closed(_BOUND | {"reason": _TEXT}, "reason") | _ONE_BOUND,
}


def case_schema(operations: Operations) -> Schema:
    expectations = {
        _form(output): _expected(output) for each in operations.values() for output in each.outputs
    }
    file = {
        "format": {"const": 1},
        "source": _closed(dict.fromkeys(("citation", "short", "doi"), _TEXT), "citation"),
        "tags": _list(_TEXT),
        "procedures": _by_name(_procedure()),
        "cases": _list(_case(operations)),
        "omitted": _list(_closed(dict.fromkeys(("where", "reason", "printed"), _TEXT), "where", "reason")),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "pytest-metrounc case file, format 1",
        **_closed(file, "format"),
        "anyOf": [{"required": [key]} for key in ("cases", "procedures", "omitted")],
        "$defs": _DEFINITIONS | expectations,
    }


def _procedure() -> Schema:
    from pytest_metrounc.procedures.reading_budget import LINE_KEYS

    formula = _ref("expression")
    line = _closed(dict.fromkeys(LINE_KEYS, formula) | {"distribution": {"enum": list(DISTRIBUTIONS)}})
    coverage = {
        "k": formula,
        "p": formula,
        "dof": {"enum": ["truncated", "fractional"]},
        "method": {"enum": ["student", "exact", "dominant"]},
    }
    budget = {
        "model": formula,
        "lines": _by_name(line),
        "correlations": _list(
            _closed({"first": _TEXT, "second": _TEXT, "r": formula}, "first", "second", "r")
        ),
        "coverage": _closed(coverage),
    }
    drawn = dict.fromkeys(("range", "count", "scatter", "near", "step"), formula)
    choices = _list({"type": ["string", "number", "boolean"]})
    keys = {
        "title": _TEXT,
        "inputs": _by_name(_closed({"title": _TEXT, "unit": _TEXT, "choices": choices} | drawn)),
        "steps": _by_name({"anyOf": [formula, _closed(budget, "lines")]}),
        "reports": _list(_TEXT),
        "draws": {"type": "integer", "minimum": 1},
    }
    return _closed(keys, "inputs", "steps", "reports")


def _case(operations: Operations) -> Schema:
    keys = dict.fromkeys(("id", "where", "note"), _TEXT) | {
        "operation": {
            "anyOf": [{"enum": list(operations)}, {"type": "string", "description": "a procedure"}]
        },
        "inputs": {"type": "object"},
        "expect": {"type": "object", "minProperties": 1},
        "refuse": {"type": "boolean"},
        "tags": _list(_TEXT),
        "tolerance": _ref("tolerance"),
        "columns": _list({"type": "string"}),
        "rows": _list({"type": "array"}),
    }
    return _closed(keys, "id", "operation") | {
        "dependentRequired": {"columns": ["rows"], "rows": ["columns"]},
        "anyOf": [{"required": [key]} for key in ("expect", "refuse", "rows")],
        "allOf": [_of_operation(operation) for operation in operations.values()],
    }


def _of_operation(operation: Operation) -> Schema:
    inputs = _closed({each.name: _input(each) for each in operation.inputs})
    expect = _closed(
        {each.name: _ref(_form(each)) | {"description": described(each)} for each in operation.outputs}
    )
    return {
        "if": {"properties": {"operation": {"const": operation.name}}, "required": ["operation"]},
        "then": {
            "description": operation.summary,
            "properties": {"inputs": inputs, "expect": expect},
            "anyOf": [
                {"required": ["rows"]},
                {"properties": {"inputs": {"required": list(operation.required)}}},
            ],
        },
    }


def _input(spec: Input) -> Schema:
    return ({"enum": list(spec.choices)} if spec.choices else _SHAPES[spec.shape]) | {
        "description": described(spec)
    }


def _form(output: Output) -> str:
    return f"expected_{output.kind if output.exact else 'number'}" + ("", "_list", "_table")[output.rank]


def _expected(output: Output) -> Schema:
    figures = {"verdict": {"type": "boolean"}, "label": _TEXT}.get(output.kind, _NUMBER)
    for _ in range(output.rank):
        figures = _list(figures)
    keys = {"value": figures, "printed": figures} | dict.fromkeys(DISCREPANCIES, _TEXT)
    if not output.exact:
        keys |= {
            "tolerance": _ref("tolerance"),
            "floor": _ref("floor"),
            "scale": _NUMBER,
            "standard_error": _NUMBER,
            "range": _closed({"low": figures, "high": figures, "reason": _TEXT}, "low", "high", "reason"),
        }
    return {"anyOf": [figures, _closed(keys)]}
