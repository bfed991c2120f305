"""A case as YAML, ready to keep in a case file."""

import math
from typing import Any

import yaml

from pytest_metrounc.cases.case import Case


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _float(dumper: _Dumper, number: float) -> yaml.ScalarNode:
    return dumper.represent_str(repr(number)) if math.isinf(number) else dumper.represent_float(number)


_Dumper.add_representer(float, _float)


def as_yaml(case: Case) -> str:
    """A whole case file that holds the one case."""
    keys = case.as_json()
    about = {"where": case.where, "note": case.note, "tags": list(case.tags)}
    entry: dict[str, Any] = (
        {"id": keys.pop("id"), "operation": keys.pop("operation")}
        | {k: v for k, v in about.items() if v}
        | keys
    )
    for name, expected in entry.get("expect", {}).items():
        if list(expected) == ["value"]:
            entry["expect"][name] = expected["value"]
    source = {
        key: text for key, text in (("citation", case.source.citation), ("doi", case.source.doi)) if text
    }
    document = {"format": 1, "source": source, "cases": [entry]}
    return yaml.dump(
        document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100
    )
