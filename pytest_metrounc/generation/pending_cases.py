"""The generated cases and invariants of a run, by name. Each is drawn only when its turn comes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pytest_metrounc.cases.case import INTERPRETATION, Case, Origin, Source
from pytest_metrounc.generation.expectation import REFERENCE
from pytest_metrounc.operations import Operation
from pytest_metrounc.operations.invariants import Invariant
from pytest_metrounc.topics import BUILT_IN

PREFIXES = ("generated/", "invariant/")
_OWN_ANSWER = Source(
    "An invariant: the expectation follows from the software's own answer to a related question",
    "expected from its own answer to a related question",
)


@dataclass(frozen=True, slots=True)
class PendingCase(Case):
    """A case that can be selected and listed, but has no inputs yet. Its id alone decides them."""

    plain: bool = False
    """Whether it is to have no optional input."""
    invariant: Invariant | None = None

    @property
    def refuse(self) -> bool:
        return False


def pending_cases(operations: Iterable[str], count: int, seed: int) -> Iterator[PendingCase]:
    """`count` cases for each built-in operation, and each invariant once for each digit of that count."""
    for operation in (BUILT_IN[name] for name in operations if count and name in BUILT_IN):
        for number in range(1, count + 1):
            yield pending_case(operation, seed, number)
        for invariant in operation.all_invariants:
            for number in range(1, len(str(count)) + 1):
                yield pending_case(operation, seed, number, invariant)


def pending_case(
    operation: Operation, seed: int, number: int, invariant: Invariant | None = None
) -> PendingCase:
    origin: Origin = "invariant" if invariant else "generated"
    name = f"{origin}/{operation.name}/seed-{seed}/{f'{invariant.name}-' if invariant else ''}{number}"
    source, plain = _OWN_ANSWER if invariant else REFERENCE, number % 2 == 1
    always_interpreted = not invariant and BUILT_IN[operation.name].interpreted({})
    tags = (origin, INTERPRETATION) if always_interpreted else (origin,)
    return PendingCase(
        name, operation, {}, {}, source, tags=tags, origin=origin, plain=plain, invariant=invariant
    )
