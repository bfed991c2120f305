"""The kinds of invariant that operations have. Several names are given with spaces between them."""

from collections.abc import Callable

from pytest_metrounc.operations import Inputs
from pytest_metrounc.operations.invariants import Invariant, Relation, backwards, related

_SHIFT, _HIGH_P = 100, 0.99


def _each(names: str, relation: Relation | None) -> dict[str, Relation | None]:
    return dict.fromkeys(names.split(), relation)


def shift(inputs: str, outputs: str = "") -> Invariant:
    step = Relation(shift=_SHIFT)
    return Invariant(
        "shift",
        f"the origin is moved by {_SHIFT}",
        lambda given: related(given, inputs, step),
        _each(outputs, step),
    )


def order(negated: str = "", unknown: str = "") -> Invariant:
    def change(given: Inputs) -> Inputs:
        return {
            name: dict(reversed(value.items())) if isinstance(value, dict) else backwards(value)
            for name, value in given.items()
        }

    outputs = _each(negated, Relation(-1)) | _each(unknown, None)
    return Invariant("order", "the order is reversed", change, outputs, reverses=True)


def swap(first: str, second: str, negated: str = "") -> Invariant:
    pairs = list(zip(first.split(), second.split(), strict=True))
    return Invariant(
        "swap",
        f"{pairs[0][0]} and {pairs[0][1]} change places",
        lambda given: {name: given[other] for pair in pairs for name, other in (pair, pair[::-1])},
        _each(negated, Relation(-1)),
    )


def sign(name: str, negated: str = "") -> Invariant:
    step = Relation(-1)
    return Invariant(
        "sign", f"{name} changes sign", lambda given: related(given, name, step), _each(negated, step)
    )


def rise(statement: str, change: Callable[[Inputs], Inputs], above: str, below: str = "") -> Invariant:
    outputs = _each(above, Relation(side="above")) | _each(below, Relation(side="below"))
    return Invariant("rise", statement, change, outputs, others=None)


def with_p(above: str, below: str = "") -> Invariant:
    return rise(f"p is raised to {_HIGH_P}", lambda _: {"p": _HIGH_P}, above, below)
