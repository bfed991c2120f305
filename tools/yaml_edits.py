"""Changing single values in a YAML text, and nothing else in it."""

import json
import re
from typing import Any

import yaml

from pytest_metrounc.files.nodes import Node

_WIDTH = 110


class Spot(Node):
    """A value that knows where it stands in the text."""

    def __init__(self, node: yaml.Node) -> None:
        self.start, self.end, self.column = node.start_mark.index, node.end_mark.index, node.start_mark.column
        self.block = not isinstance(node, yaml.ScalarNode) and not node.flow_style
        value: Any
        if isinstance(node, yaml.MappingNode):
            self.keys = {key.value: key.start_mark.index for key, _ in node.value}
            value = {key.value: Spot(each) for key, each in node.value}
        elif isinstance(node, yaml.SequenceNode):
            value = [Spot(each) for each in node.value]
        else:
            value = None if not node.style and node.value in ("", "~", "null") else node.value
        super().__init__(value, node.start_mark.line + 1)
        if self.block:  # the parser's end lies beyond the comments that follow
            self.end = self.children[-1].end

    @property
    def children(self) -> list["Spot"]:
        return list(self.value.values() if isinstance(self.value, dict) else self.value)


class Edits:
    def __init__(self, text: str) -> None:
        self._text, self._edits = text, list[tuple[int, int, str]]()
        self.root = Spot(yaml.compose(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader)))

    def replace(self, spot: Spot, value: Any) -> None:
        key = re.fullmatch(r"( *)\w+: ", self._text[self._text.rfind("\n", 0, spot.start) + 1 : spot.start])
        alone = key and self._text[spot.end] == "\n"
        if alone and isinstance(value, list) and isinstance(value[0], list):  # a table, a row to a line
            self._write(spot.start - 1, spot.end, "".join(f"\n{key[1]}  - {flow(row)}" for row in value))
            return
        space = " " * (self._text[spot.start - 1] == ":")
        under_key = spot.block and self._text[spot.start] == "-"  # such a list may stand level with its key
        self._write(spot.start, spot.end, space + "  " * under_key + flow(value))

    def append(self, spot: Spot, values: list[Any]) -> None:
        """Add to a list."""
        end = spot.children[-1].end
        for value in values:
            self._write(end, end, (f"\n{' ' * spot.column}- " if spot.block else ", ") + flow(value))

    def add(self, spot: Spot, key: str, value: Any, *, spread: bool = False) -> None:
        """Add to a mapping. `spread` gives each entry of the value a line."""
        if not spot.block:
            self._write(spot.children[-1].end, spot.children[-1].end, f", {key}: {flow(value)}")
            return
        end, indent = self._text.index("\n", spot.end - 1), "\n" + " " * spot.column
        lines = [f"{indent}  {name}: {flow(each)}" for name, each in value.items()] if spread else []
        for line in [f"{indent}{key}:", *lines] if spread else [f"{indent}{key}: {flow(value)}"]:
            self._write(end, end, line)

    def remove(self, spot: Spot, key: str) -> None:
        """Take from a mapping that keeps another key."""
        order, children = list(spot.keys), spot.children
        place = order.index(key)
        if place:
            self._write(children[place - 1].end, children[place].end, "")
        else:
            self._write(spot.keys[key], spot.keys[order[1]], "")

    def text(self) -> str:
        done, position = "", 0
        for start, end, new in sorted(self._edits, key=lambda edit: edit[0]):
            done += self._text[position:start]
            for piece in re.findall(r"""\s*(?:"(?:\\.|[^"\\])*"|[^\s"])+""", new):
                line = done[done.rfind("\n") + 1 :]
                if len(line + piece) >= _WIDTH and line.endswith(",") and piece[0] == " ":
                    done += "\n" + " " * 10
                done += piece
            position = end
        return done + self._text[position:]

    def _write(self, start: int, end: int, new: str) -> None:
        self._edits.append((start, end, new))


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {flow(each)}" for key, each in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if isinstance(value, str):
        return value if re.fullmatch(r"[A-Za-z][\w.]*", value) else json.dumps(value, ensure_ascii=False)
    if isinstance(value, bool):
        return str(value).lower()
    return "~" if value is None else repr(value).removesuffix(".0")
