"""The built-in operations. Each folder here is a topic, and is found by being here.

Its `contract` module has `TOPIC`. Its `recipes` and `faults` modules are imported only when they are needed.
Its `__init__` names the kinds of laboratory that use it.
"""

import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention
from pytest_metrounc.operations.recipe import Recipe

if TYPE_CHECKING:
    from pytest_metrounc.operations.fault import Fault


def _module(topic: str, name: str) -> ModuleType:
    return import_module(f"{__name__}.{topic}.{name}")


_NAMES = [each.name for each in pkgutil.iter_modules(__path__) if not each.name.startswith("_")]

TOPICS: Mapping[str, Topic] = dict(
    sorted(((name, _module(name, "contract").TOPIC) for name in _NAMES), key=lambda each: each[1].position)
)
TOPIC_OF: Mapping[str, str] = {each.name: name for name, topic in TOPICS.items() for each in topic.operations}
BUILT_IN: Mapping[str, BuiltIn] = {each.name: each for topic in TOPICS.values() for each in topic.operations}
CONVENTIONS: Mapping[str, Convention] = {
    convention.name: convention for each in BUILT_IN.values() for convention in each.conventions
}
"""For their names and meanings. What one changes is in each operation's own `conventions`."""
LABORATORIES = {
    "calibration": "calibration laboratories",
    "testing": "testing and analytical laboratories",
    "comparisons": "providers of proficiency tests and comparisons",
    "panels": "those who measure with experts or on ordinal scales",
}


def laboratories_of(topic: str) -> tuple[str, ...]:
    return getattr(import_module(f"{__name__}.{topic}"), "LABORATORIES", ())


def group_of(name: str) -> dict[str, BuiltIn]:
    """The operations of `topic:NAME` or `laboratory:KIND`. None for any other name."""
    kind, _, wanted = name.partition(":")
    if (known := {"topic": TOPICS, "laboratory": LABORATORIES}.get(kind)) is None or not wanted:
        return {}
    if wanted not in known:
        raise UserError(
            f"{quoted(wanted)} is not a {kind}. {suggest(wanted, known)} 'metrounc list --topics' shows them."
        )
    topics = [wanted] if kind == "topic" else [each for each in TOPICS if wanted in laboratories_of(each)]
    return {each.name: each for topic in topics for each in TOPICS[topic].operations}


@cache
def recipe_of(operation: str) -> Recipe:
    found = getattr(_module(TOPIC_OF[operation], "recipes"), operation)
    return found if isinstance(found, Recipe) else Recipe(found)


@cache
def faults_of(operation: str) -> "tuple[Fault, ...]":
    """None for an operation that is not built in."""
    known = _module(TOPIC_OF[operation], "faults").FAULTS if operation in TOPIC_OF else ()
    return tuple(fault for fault in known if fault.operation == operation)


def all_faults() -> "list[Fault]":
    return [fault for operation in BUILT_IN for fault in faults_of(operation)]
