"""The published JSON Schema of record.json."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from pytest_metrounc.evidence.record import record_type


class _Untitled(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def record_schema() -> dict[str, Any]:
    schema = record_type().json_schema(schema_generator=_Untitled)
    return {"$schema": _Untitled.schema_dialect, **schema, "title": "pytest-metrounc record, formats 1 and 2"}
