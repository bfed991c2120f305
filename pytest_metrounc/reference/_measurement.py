"""A model with its inputs, corrections and correlations, checked once for both kinds of propagation."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from pytest_metrounc.reference._correlation import checked_correlation
from pytest_metrounc.reference._expression import names_in, suggestion
from pytest_metrounc.reference._parser import Node, parse
from pytest_metrounc.reference._quantity import Quantity
from pytest_metrounc.reference._validate import MAX_ORDER, InvalidInput, entries, indexed, require_within

NamedQuantities = Mapping[str, Mapping[str, Any]]
Correlations = Iterable[Mapping[str, Any]]
Corrections = Mapping[str, Iterable[Mapping[str, Any]]]


@dataclass(frozen=True)
class Measurement:
    tree: Sequence[Node]
    inputs: Mapping[str, Quantity]
    used: Sequence[str]
    """The inputs that the model names, sorted, so that the order of the keys changes no result."""
    corrections: Mapping[str, Sequence[Quantity]]
    """For every input, its corrections or none."""
    correlated: Sequence[str]
    """The inputs with a correlation other than zero, in the order of `matrix`."""
    matrix: NDArray[np.float64]

    @classmethod
    def of(cls, model: object, inputs: object, correlations: object, corrections: object) -> Self:
        tree, quantities = parse(model), _inputs(inputs)
        used = sorted(names_in(tree, quantities))
        added = _corrections({} if corrections is None else corrections, quantities)
        pairs = _pairs([] if correlations is None else correlations, quantities)
        return cls(tree, quantities, used, added, *_matrix({pair: r for pair, r in pairs.items() if r}))


def _inputs(given: object) -> dict[str, Quantity]:
    if not isinstance(given, Mapping) or not all(isinstance(name, str) for name in given):
        raise InvalidInput("inputs must map each name in the model to a quantity.")
    quantities = {name: Quantity.of(f"inputs.{name}", each) for name, each in given.items()}
    for name, each in given.items():
        if "sensitivity" in each:
            raise InvalidInput(
                f"inputs.{name} has a sensitivity, but the model decides that. Put the factor in the model."
            )
    return quantities


def _corrections(given: object, names: Collection[str]) -> dict[str, list[Quantity]]:
    if not isinstance(given, Mapping):
        raise InvalidInput("corrections must map an input's name to a list of quantities.")
    added: dict[str, list[Quantity]] = {name: [] for name in names}
    for name, listed in given.items():
        _require_input("corrections", name, names)
        place = f"corrections.{name}"
        added[name] = [Quantity.of(*each) for each in indexed(place, entries(place, listed, 0)).items()]
    return added


def _pairs(given: object, names: Collection[str]) -> dict[frozenset[str], float]:
    pairs: dict[frozenset[str], float] = {}
    for place, each in indexed("correlations", entries("correlations", given, 0)).items():
        if not isinstance(each, Mapping) or set(each) != {"first", "second", "r"}:
            raise InvalidInput(f"{place} must have the keys first, second and r, but is {each!r}.")
        first, second = each["first"], each["second"]
        _require_input(f"{place}.first", first, names)
        _require_input(f"{place}.second", second, names)
        require_within(-1, 1, **{f"{place}.r": each["r"]})
        if first == second:
            raise InvalidInput(f"{place} joins {first!r} to itself. Name two different inputs.")
        if pairs.setdefault(frozenset((first, second)), float(each["r"])) != float(each["r"]):
            raise InvalidInput(f"{place} gives {first!r} and {second!r} a second, different r. Keep one.")
    return pairs


def _matrix(pairs: Mapping[frozenset[str], float]) -> tuple[list[str], NDArray[np.float64]]:
    names = sorted({name for pair in pairs for name in pair})
    if len(names) > MAX_ORDER:
        raise InvalidInput(f"correlations join {len(names)} inputs, but the limit is {MAX_ORDER}.")
    row, matrix = {name: index for index, name in enumerate(names)}, np.eye(len(names))
    for (first, second), r in pairs.items():
        matrix[row[first], row[second]] = matrix[row[second], row[first]] = r
    return names, checked_correlation("the matrix of correlations", matrix, len(names)) if names else matrix


def _require_input(place: str, name: object, names: Collection[str]) -> None:
    if not isinstance(name, str) or name not in names:
        raise InvalidInput(f"{place} names {name!r}, which is not an input. {suggestion(str(name), names)}")
