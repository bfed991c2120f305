"""An operation that the reference implementation offers, and the topic that holds it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from pytest_metrounc.operations.contract import Inputs, Operation
from pytest_metrounc.operations.conventions import Convention, OtherMethod
from pytest_metrounc.operations.invariants import Dimensions, Invariant


@dataclass(frozen=True, kw_only=True, eq=False)
class BuiltIn(Operation):
    example: Inputs
    """Valid inputs. The tests try bad and extreme numbers in each of their places."""
    dimensions: Dimensions | None = None
    invariants: tuple[Invariant, ...] = ()
    """Beside the change of unit, which follows from `dimensions`."""
    conventions: tuple[Convention, ...] = field(default=())
    other_methods: tuple[OtherMethod, ...] = ()
    interpreted: Callable[[Inputs], bool] = lambda inputs: False
    """Whether the result for these inputs rests on our reading of a point that the source leaves open."""
    simulated: bool = False
    """Whether the reference itself uses Monte Carlo, and so takes `trials` and `seed`."""

    @property
    def all_invariants(self) -> tuple[Invariant, ...]:
        return (self.dimensions.invariant, *self.invariants) if self.dimensions else self.invariants

    def calculate(self, inputs: Inputs) -> dict[str, Any]:
        from pytest_metrounc import reference  # slow to import, and many runs do without it

        return dict(vars(getattr(reference, self.name)(**inputs)))


@dataclass(frozen=True)
class Topic:
    title: str
    operations: tuple[BuiltIn, ...]
    position: int
    """Topics are listed in the order of this number."""
