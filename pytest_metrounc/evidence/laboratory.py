"""The settings file: what only the laboratory can say about a run."""

import re
from collections.abc import Iterator
from pathlib import Path

from pytest_metrounc.errors import quoted
from pytest_metrounc.evidence.record import Laboratory
from pytest_metrounc.files.nodes import Node, require_format, within
from pytest_metrounc.files.text import read_text, shown
from pytest_metrounc.files.yaml_tree import read_yaml

MAX_SETTING = 1000
_KEYS = Laboratory.__match_args__


def read_laboratory(path: Path | None) -> Laboratory:
    details: dict[str, str] = dict.fromkeys(_KEYS, "")
    if path:
        root = read_yaml(path)
        with within(path):
            require_format(root, "a settings file")
            nodes = root.fields("a settings file", ("format", *_KEYS))
            details |= {key: _text(key, node) for key, node in nodes.items() if key != "format"}
    return Laboratory(**details)


def cut_by_comments(path: Path) -> Iterator[str]:
    """Warn of 'Torque lab #2', where YAML takes the end of a value for a comment."""
    lines = read_text(path).splitlines()
    for key, node in read_yaml(path).fields("a settings file", ("format", *_KEYS)).items():
        words = "" if node.value is None else node.text(key)
        # A plain value may be folded over lines. Two spaces before a '# ' mark a comment that is meant.
        value = r"\s+".join(map(re.escape, words.split()))
        cut = re.match(rf"[^:]*:\s*{value}([ \t]#.*|[ \t]+#\S.*)", "\n".join(lines[node.line - 1 :]))
        if cut and key != "format" and (words or not cut[1].lstrip().startswith("# ")):
            yield (
                f"{shown(path)}:{node.line}: {key} is read as {quoted(words)}, because "
                f"{quoted(cut[1].strip())} is a comment in YAML. Put the whole value in quotation marks. "
                "If it is a comment, put it on a line of its own."
            )


def _text(key: str, node: Node) -> str:
    text = "" if node.value is None else node.text(key).strip()
    if len(text) > MAX_SETTING:
        raise node.problem(
            f"{key} is over the limit of {MAX_SETTING:,} characters. Shorten it, or name a document."
        )
    return text
