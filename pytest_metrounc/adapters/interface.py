"""What the harness knows of an implementation, asks it and gets back."""

from abc import ABC, abstractmethod
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.operations import Inputs, Operation, Operations
from pytest_metrounc.topics import CONVENTIONS

if TYPE_CHECKING:
    from pytest_metrounc.procedures.procedure import Procedure

Status = Literal["answered", "refused", "unsupported", "error", "not run"]


@dataclass(frozen=True)
class Context:
    """What an adapter needs to start."""

    operations: Operations
    folder: Path
    """Relative paths in a SPEC start here."""
    timeout: float = 60.0
    apart: bool = False
    """Whether Python software gets a process of its own."""


@dataclass(frozen=True)
class Identity:
    name: str
    version: str
    """Empty where the implementation states none."""
    operations: Mapping[str, tuple[str, ...]]
    """The operations that it offers, with the inputs that each accepts."""
    conventions: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()
    """The files that make up the implementation; the record holds their hashes."""
    notes: tuple[str, ...] = ()
    """What a reader of the results must know, such as which program did the calculation."""
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Question:
    """A case without its expected values, which an implementation never sees."""

    id: str
    operation: Operation
    inputs: Inputs


@dataclass(frozen=True, slots=True)
class Reply:
    status: Status
    outputs: Mapping[str, Any] = field(default_factory=dict)
    """Plain values, as `answers.answered` makes them."""
    message: str = ""
    detail: str = ""
    """The user's frames, or the end of a process's standard error."""
    trials: int | None = None
    half_units: Mapping[str, Any] = field(default_factory=dict)
    """For typed outputs: half a unit of the last digit typed, in the shape of the output."""


class Adapter(ABC):
    identity: Identity
    kind: str
    live = True
    """Whether it can answer a question that it has not seen before."""
    convention_line = 'conventions = ["{}"]'
    """How its user declares a convention."""

    def ask(self, question: Question) -> Reply:
        """Put a question. An input is never dropped, and each call gets its own copy."""
        accepted = self.identity.operations[question.operation.name]
        if untaken := [name for name in question.inputs if name not in accepted]:
            return Reply(
                "unsupported", message=f"{question.operation.name} does not take {', '.join(untaken)}"
            )
        return self.answer(Question(question.id, question.operation, _copied(question.inputs)))

    @abstractmethod
    def answer(self, question: Question) -> Reply:
        """Whatever goes wrong in the implementation becomes a reply; only Ctrl-C is raised."""

    def cases_of(self, procedure: "Procedure", seeds: Seeds) -> list[Case]:
        """The cases that it is to answer for a procedure that it offers. May raise UserError."""
        from pytest_metrounc.cases.drawn import drawn_cases

        return drawn_cases(procedure, seeds)

    def scope(self, cases: Mapping[str, Case]) -> Container[str]:
        """The ids, among all the cases of a run, that it is meant to answer. May raise UserError."""
        return cases

    def close(self) -> None:  # noqa: B027
        """End whatever was started. May be called more than once."""


def checked_conventions(declared: object, place: str) -> tuple[str, ...]:
    if isinstance(declared, str) or not isinstance(declared, Iterable):
        raise UserError(
            f'conventions must be a list of names, such as ["{next(iter(CONVENTIONS))}"].', place=place
        )
    names = tuple(map(str, declared))
    for name in names:
        if name not in CONVENTIONS:
            raise UserError(f"{quoted(name)} is not a convention. {suggest(name, CONVENTIONS)}", place=place)
    return tuple(sorted(set(names)))


def _copied(value: Any) -> Any:
    if isinstance(value, list):
        return [_copied(entry) for entry in value]
    if isinstance(value, dict):
        return {key: _copied(entry) for key, entry in value.items()}
    return value
