"""A model or a budget, in one form that every tool's own uncertain numbers can be put through."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from pytest_metrounc.adapters.tools._quantities import Given, Quantity, untranslatable
from pytest_metrounc.errors import Unsupported
from pytest_metrounc.reference._expression import evaluate_model

TRIALS = 100_000
SEED = 101
MONTE_CARLO_NOTE = f"Monte Carlo answers use {TRIALS:,} trials and the seed {SEED}."

Numbers = Sequence[float]
Matrix = Sequence[Numbers]


@dataclass(frozen=True)
class Measurement:
    """Quantities are known by their places, so a tool never meets a name that it reserves."""

    quantities: Sequence[Quantity]
    evaluate: Callable[[Sequence[Any], object], Any]
    """From the tool's number for each quantity, and its named functions."""
    correlated: Sequence[int] = ()
    matrix: Matrix = ()
    corrects: Mapping[int, int] = field(default_factory=dict)
    """For each correction, the input that it adds to."""

    @classmethod
    def of_model(
        cls,
        model: str,
        inputs: Mapping[str, Given],
        correlations: Sequence[Given] = (),
        corrections: Mapping[str, Sequence[Given]] | None = None,
    ) -> Self:
        if any("sensitivity" in each for each in inputs.values()):
            raise untranslatable("a sensitivity beside a model")
        names = sorted(inputs)
        added = [(name, each) for name, listed in sorted((corrections or {}).items()) for each in listed]
        quantities = [Quantity.unchecked(inputs[name]) for name in names] + [
            Quantity.unchecked(each) for _, each in added
        ]
        corrects = {place: _place(name, names) for place, (name, _) in enumerate(added, len(names))}

        def evaluate(numbers: Sequence[Any], functions: object) -> Any:
            values = dict(zip(names, numbers, strict=False))
            for place, of in corrects.items():
                values[names[of]] = values[names[of]] + quantities[place].sensitivity * numbers[place]
            return _evaluated(model, values, functions)

        return cls(quantities, evaluate, *_matrix(correlations, names), corrects)

    @classmethod
    def of_models(cls, models: Sequence[Given], **inputs: Any) -> Self:
        """Evaluates to a list, with a result for each model."""
        if not models or len({each["name"] for each in models}) < len(models):
            raise untranslatable("a list of models that is empty or repeats a name")
        parts = [cls.of_model(each["model"], **inputs) for each in models]
        return replace(parts[0], evaluate=lambda *given: [each.evaluate(*given) for each in parts])

    @classmethod
    def of_budget(
        cls,
        u: Numbers,
        sensitivities: Numbers | None = None,
        correlation: Matrix | None = None,
        dof: Numbers | None = None,
    ) -> Self:
        sensitivities = [1.0] * len(u) if sensitivities is None else sensitivities
        dof = [math.inf] * len(u) if dof is None else dof
        if not len(u) == len(sensitivities) == len(dof):
            raise untranslatable("lists of unequal length")
        rows = zip(u, dof, sensitivities, strict=True)
        return cls.of_sum([Quantity("normal", u, dof=dof, sensitivity=c) for u, dof, c in rows], correlation)

    @classmethod
    def of_sum(cls, quantities: Sequence[Quantity], correlation: Matrix | None = None) -> Self:
        if not quantities:
            raise untranslatable("an empty budget")

        def evaluate(numbers: Sequence[Any], _: object) -> Any:
            return sum(each.sensitivity * number for each, number in zip(quantities, numbers, strict=True))

        if correlation is None:
            return cls(quantities, evaluate)
        return cls(quantities, evaluate, range(len(quantities)), correlation)

    def numbers(
        self, alone: Callable[[Quantity], Any], jointly: Callable[[list[Quantity]], Any]
    ) -> list[Any]:
        """The tool's number for each quantity. The correlated ones are made together."""
        group = [self.quantities[place] for place in self.correlated]
        made = dict(zip(self.correlated, jointly(group), strict=False)) if group else {}
        return [made[place] if place in made else alone(each) for place, each in enumerate(self.quantities)]

    def pairs(self) -> Iterator[tuple[int, int, float]]:
        """The correlations, for a tool that takes them a pair at a time."""
        size, matrix = len(self.correlated), self.matrix
        if [len(row) for row in matrix] != [size] * size or any(
            matrix[i][j] != (1 if i == j else matrix[j][i]) for i in range(size) for j in range(size)
        ):
            raise untranslatable("a matrix that is not symmetric with ones on its diagonal")
        for i, j in itertools.combinations(range(size), 2):
            if matrix[i][j]:
                yield self.correlated[i], self.correlated[j], matrix[i][j]


def shared_dof(dof: Numbers) -> float:
    if len(set(dof)) > 1:
        raise Unsupported("the tool correlates only inputs with the same degrees of freedom")
    return dof[0]


def simulated_coverage(
    measurement: Measurement, low: float, high: float, u: float, k: float
) -> dict[str, float]:
    """A tool's u and k rest on the sample standard deviation, which is not u_c with a Student's t."""
    answer = {"expanded": (high - low) / 2, "trials": TRIALS}
    if any(each.distribution == "student_t" for each in measurement.quantities):
        return answer
    return answer | {"u_c": u, "k": k}


def _evaluated(model: str, values: Mapping[str, Any], functions: object) -> Any:
    try:
        return evaluate_model(model, values, functions)
    except ValueError as error:
        if not isinstance(error.__cause__, ArithmeticError | ValueError):
            raise Unsupported(f"the model cannot be put to the tool: {error}") from None
        raise


def _place(name: str, names: Sequence[str]) -> int:
    if name not in names:
        raise untranslatable("a name that is not an input")
    return names.index(name)


def _matrix(correlations: Sequence[Given], names: Sequence[str]) -> tuple[list[int], Matrix]:
    given: dict[frozenset[int], float] = {}
    for each in correlations:
        pair = frozenset((_place(each["first"], names), _place(each["second"], names)))
        if len(pair) == 1 or given.setdefault(pair, each["r"]) != each["r"]:
            raise untranslatable("an input correlated with itself, or a pair with two coefficients,")
    places = sorted({place for pair, r in given.items() if r for place in pair})
    return places, [[given.get(frozenset((i, j)), float(i == j)) for j in places] for i in places]
