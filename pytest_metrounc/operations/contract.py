"""What an operation is: its inputs, its outputs and how each output is judged."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from pytest_metrounc.operations.conventions import Convention

Inputs = Mapping[str, Any]
Values = Mapping[str, Any]

Shape = Literal[
    "number",
    "numbers",
    "table",
    "text",
    "quantities",
    "named_quantities",
    "correlations",
    "corrections",
    "models",
]
"""The form of an input. Only the form is checked on reading: a `refuse` case holds invalid values."""

Kind = Literal["uncertainty", "estimate", "score", "fraction", "dof", "rounded", "count", "verdict", "label"]
"""The kind of tolerance that an output takes."""


@dataclass(frozen=True)
class Input:
    """One named input. A text input with `choices` takes one of them."""

    name: str
    shape: Shape
    doc: str = ""
    optional: bool = False
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Output:
    """One named output: a single value (`rank` 0), a list (1) or a table (2).

    An estimate names the output that holds its uncertainty in `against`. A label has `choices`.
    Up to its first semicolon, `doc` is the output's title in a report.
    """

    name: str
    kind: Kind
    doc: str = ""
    rank: int = 0
    against: str | None = None
    choices: tuple[str, ...] = ()

    @property
    def exact(self) -> bool:
        return self.kind in ("count", "verdict", "label")


class Printed(Output):
    """A number as the text that a certificate prints. Its digits count, but not its decimal mark."""


@dataclass(frozen=True)
class Operation:
    """One calculation that can be checked. The first output is the main one."""

    name: str
    summary: str
    inputs: tuple[Input, ...]
    outputs: tuple[Output, ...]
    formula: str = ""
    source: str = ""
    standard_errors: Callable[[Inputs, int], Mapping[str, float]] | None = None
    """Present where Monte Carlo is allowed: the standard error of each output for a number of trials."""
    title: str = field(default="", kw_only=True)
    """What a metrologist calls it."""
    conventions: "tuple[Convention, ...]" = field(default=(), init=False)
    reports: tuple[str, ...] = field(default=(), init=False)
    """The outputs that reach a certificate, which a pass needs compared. Only a procedure has any."""

    def calculate(self, inputs: Inputs) -> dict[str, Any]:
        """The true outputs, as far as the harness knows them. Raises ValueError for invalid inputs."""
        return {}

    @cached_property
    def input(self) -> Mapping[str, Input]:
        return {each.name: each for each in self.inputs}

    @cached_property
    def output(self) -> Mapping[str, Output]:
        return {each.name: each for each in self.outputs}

    @property
    def principal_outputs(self) -> tuple[Output, ...]:
        """Those that a short description lists."""
        return self.outputs

    @cached_property
    def required(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.inputs if not each.optional)
