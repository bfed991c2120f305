"""Accepted deviations: cases that a laboratory knows its software to fail, each with the reason."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pytest_metrounc.cases.suite import matcher
from pytest_metrounc.files.nodes import Node, require_format, within
from pytest_metrounc.files.text import shown
from pytest_metrounc.files.yaml_tree import read_yaml


@dataclass(frozen=True)
class Deviation:
    case: str
    """A case id, or a glob over ids."""
    reason: str
    place: str
    implementation: str | None = None
    within: dict[str, float] | None = None
    """The largest error that is accepted: {"abs": x} or {"rel": x}. None accepts any answer."""

    @cached_property
    def matches(self) -> Callable[[str], bool]:
        return matcher(self.case)

    def concerns(self, implementation: str) -> bool:
        return self.implementation in (None, implementation)


def read_deviations(path: Path) -> list[Deviation]:
    root = read_yaml(path)
    with within(path):
        require_format(root, "a deviations file")
        keys = root.fields("a deviations file", ("format", "deviations"), ("deviations",))
        return [_deviation(node, path) for node in keys["deviations"].items("deviations")]


def _deviation(node: Node, path: Path) -> Deviation:
    keys = node.fields("a deviation", ("case", "reason", "implementation", "within"), ("case", "reason"))
    bound = _bound(keys.pop("within")) if "within" in keys else None
    texts = {key: entry.text(key).strip() for key, entry in keys.items()}
    if not texts["reason"]:
        raise keys["reason"].problem("the reason is blank. Say why the deviation is acceptable.")
    return Deviation(place=f"{shown(path)}:{node.line}", within=bound, **texts)


def _bound(node: Node) -> dict[str, float]:
    keys = node.fields("within", ("abs", "rel"))
    if len(keys) != 1:
        raise node.problem("within takes exactly one of 'abs' and 'rel', such as {rel: 0.001} for 0.1 %.")
    ((kind, amount),) = keys.items()
    if not 0 < (size := amount.number("within")) < sys.float_info.max:
        raise amount.problem("within must be a finite number above zero.")
    if kind == "rel" and size >= 1:
        raise amount.problem(f"a relative bound is a fraction below 1. For {size:g} %, write {size / 100:g}.")
    return {kind: float(size)}
