"""Operations and outputs in a metrologist's words. A record keeps them, so its report needs no plugin."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

from pytest_metrounc.operations import Operation, Operations, Output
from pytest_metrounc.topics import BUILT_IN, TOPIC_OF, TOPICS

PROCEDURES, ADDED = "The laboratory's procedures", "Added operations"
_CLOSED = {"extra": "forbid", "use_attribute_docstrings": True}


@dataclass(frozen=True, slots=True)
class Named:
    """One output of an operation."""

    __pydantic_config__: ClassVar = _CLOSED
    name: str
    title: str
    kind: str
    """The kind of tolerance that it takes."""


@dataclass(frozen=True, slots=True)
class Description:
    """An operation. One that had no case in the run has only its title and topic."""

    __pydantic_config__: ClassVar = _CLOSED
    title: str
    topic: str
    formula: str
    source: str
    outputs: list[Named]
    """The main one first."""


def description_of(operation: Operation, in_full: bool = True) -> Description:
    name, title = operation.name, operation.title or operation.summary.rstrip(".") or operation.name
    topic = PROCEDURES if operation.reports else TOPICS[TOPIC_OF[name]].title if name in TOPIC_OF else ADDED
    if not in_full:
        return Description(title, topic, "", "", [])
    outputs = [Named(each.name, _title(each, operation), each.kind) for each in operation.outputs]
    return Description(title, topic, operation.formula, operation.source, outputs)


def _title(output: Output, operation: Operation) -> str:
    """A step of a procedure goes by the name that the laboratory gave it."""
    own = operation.reports and "." not in output.name
    return output.name if own else output.doc.partition(";")[0] or output.name


@dataclass(frozen=True)
class Titles:
    described: Mapping[str, Description]

    @classmethod
    def of(cls, operations: Operations, used: Collection[str]) -> Self:
        return cls({name: description_of(each, name in used) for name, each in operations.items()})

    @classmethod
    def installed(cls, names: Iterable[str]) -> Self:
        """For a record that holds none."""
        return cls({name: description_of(BUILT_IN[name]) for name in names if name in BUILT_IN})

    def operation(self, name: str) -> str:
        return self.described[name].title if name in self.described else name

    def topic(self, name: str) -> str:
        return self.described[name].topic if name in self.described else ADDED

    def output(self, operation: str, name: str) -> str:
        outputs = self.described[operation].outputs if operation in self.described else ()
        return next((each.title for each in outputs if each.name == name), name)

    def topics(self, names: Iterable[str]) -> Counter[str]:
        """How many of these operations each topic has."""
        return Counter(map(self.topic, names))

    def briefly(self, names: Collection[str], most: int) -> list[str]:
        """A few operations by their titles, and more by their topics."""
        if len(names) <= most:
            return [self.operation(name) for name in names]
        return [f"{topic} ({count})" for topic, count in self.topics(names).most_common()]
