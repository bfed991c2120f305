"""What can be said of a case's inputs and true outputs, from the shapes in the contract alone."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import combinations, pairwise
from typing import Any

from pytest_metrounc.cases.case import flattened
from pytest_metrounc.operations import Input, Inputs, Operation

Path = tuple[Any, ...]


@dataclass(frozen=True, eq=False)
class Trait:
    """Something that holds or not, or else a measure. `{0}` is its subject and `{1}` a bound."""

    yes: str
    cost: float
    """How far-fetched it is: the logarithm of the odds that the cases must give in its favour."""
    no: str = ""
    """The opposite. For a measure, `yes` is above the bound and `no` is below it."""
    measure: bool = False
    equal: str = ""
    unequal: str = ""
    of_outputs: bool = False


Facts = dict[tuple[Any, Trait], float]
"""By subject, which is a name or a pair of names, and trait."""


def _counted(things: str) -> Trait:
    more, fewer, equal = (f"{{0}} has {words}{{1}} {things}" for words in ("more than ", "fewer than ", ""))
    return Trait(more, 3, fewer, True, equal)


_GIVEN = Trait("{0} is given", 0.5, "{0} is not given")
_STATED = Trait("{0}", 1)
_CHOSEN = Trait("{0[0]} is {0[1]}", 1, "{0[0]} is not {0[1]}")
_USES = Trait("{0}", 2)
_NEGATIVE = Trait("{0} is negative", 1.5, "{0} is not negative")
_ZERO = Trait("{0} is zero", 1.5, "{0} is not zero")
_INFINITE = Trait("{0} is infinite", 1.5, "{0} is finite")
_FRACTION = Trait("{0} is not a whole number", 2.5, "{0} is a whole number")
_VALUE = Trait("{0} is above {1}", 3.2, "{0} is below {1}", True, "{0} is {1}", "{0} is not {1}")
_SIZE = Trait("{0} is above {1} in size", 4.5, "{0} is below {1} in size", True)
_DECIMALS = Trait("{0} has more than {1} decimals", 5, measure=True)
_LESS = Trait("{0[0]} is less than {0[1]}", 3.5)
_SAME = Trait("{0[0]} equals {0[1]}", 3, "{0[0]} differs from {0[1]}")
_ENTRIES, _ROWS, _COLUMNS = map(_counted, ("entries", "rows", "columns"))
_EVEN = Trait("{0} has an even number of entries", 3, "{0} has an odd number of entries")
_ANY_NEGATIVE = Trait("there is a negative value in {0}", 1.5, "there is no negative value in {0}")
_ALL_NEGATIVE = Trait("every value of {0} is negative", 3)
_ANY_ZERO = Trait("there is a zero in {0}", 1.5, "there is no zero in {0}")
_ANY_INFINITE = Trait("a value of {0} is infinite", 1.5, "every value of {0} is finite")
_ANY_FINITE = Trait("a value of {0} is finite", 3.5)
_MOST_DECIMALS = Trait("a value of {0} has more than {1} decimals", 5.5, measure=True)
_ANY_FRACTION = Trait("a value of {0} is not a whole number", 3, "the values of {0} are whole numbers")
_TIES = Trait("{0} has equal values (ties)", 2, "{0} has no equal values")
_ALL_EQUAL = Trait("the values of {0} are all equal", 1.8, "the values of {0} are not all equal")
_UNSORTED = Trait("{0} is not in ascending order", 3, "{0} is in ascending order")
_UNEVEN = Trait("{0} is not equally spaced", 4)
_NOT_ONE = Trait("the values of {0} do not add up to 1", 4)
_LARGEST = Trait("a value of {0} is above {1} in size", 4.5, "every value of {0} is below {1} in size", True)
_SMALLEST = Trait(
    "every value of {0} but zero is above {1} in size", 4.5, "a value of {0} is below {1} in size", True
)
_SPAN = Trait("one value of {0} is more than {1} times another", 4.5, measure=True)
_RANGE = Trait("the range of {0} is above {1}", 6.5, "the range of {0} is below {1}", True)
OFFSET = Trait("the values of {0} are more than {1} times their range (a large offset)", 3.5, measure=True)
_OUTLIER = Trait("a value of {0} lies more than {1} median deviations from the median", 5, measure=True)
_RAGGED = Trait("the rows of {0} differ in length", 1.5, "the rows of {0} are of one length")
_ROW_TIES = Trait("a row of {0} has equal values (ties)", 2, "no row of {0} has equal values")
_FLAT_ROW = Trait("a row of {0} has one value throughout", 2.5)
_ASYMMETRIC = Trait("{0} is not symmetric", 3)
_PRECISE = Trait("{0[0]} is more than {1} times {0[1]} in size", 5, measure=True)
_OF_OUTPUTS = {
    trait: replace(trait, no="" if trait is _ZERO else trait.no, cost=trait.cost + 1, of_outputs=True)
    for trait in (_STATED, _NEGATIVE, _ZERO, _INFINITE, _SIZE, _PRECISE)
}
"""A condition on the true outputs says less than one on the inputs."""

_OPERATORS = {"**": "a power", "^": "a power", "/": "a division", "*": "a product", "-": "a minus sign"}
FUNCTION = re.compile(r"\b([A-Za-z_]\w*)\s*\(")
NAME = re.compile(r"(?<![\w.])[A-Za-z_]\w*\b(?!\s*\()")
OPERATOR = re.compile(r"\*\*|[*/^]|(?<![\d.][eE])-")
_UNCERTAIN_EXPONENT = re.compile(r"(\*\*|\^)\s*(\([^)]*?)?-?(?<![\d.])[A-Za-z_]")
_LIMITS = (1, 2, 3)
"""Where a verdict on a score turns."""
_MOST_COMPARED = 6
"""Single numbers are compared in pairs if there are no more than this."""


def called(spec: Input) -> str:
    """A short name says little, so its meaning stands beside it."""
    plain = re.fullmatch(r"[A-Za-z' -]{4,36}", spec.doc) and len(spec.name) <= 3
    return f"{spec.name} ({spec.doc})" if plain else spec.name


def quantities_in(spec: Input, value: Any) -> list[tuple[Path, Mapping[str, Any]]]:
    """Each quantity or correlation that an input holds, with its path."""
    if spec.shape in ("quantities", "correlations"):
        return [((spec.name, place), each) for place, each in enumerate(value)]
    if spec.shape == "named_quantities":
        return [((spec.name, name), each) for name, each in value.items()]
    if spec.shape == "corrections":
        return [((spec.name, name, i), each) for name in value for i, each in enumerate(value[name])]
    return []


def series_in(spec: Input, value: Any) -> dict[str, dict[Path, float]]:
    """The numbers of one meaning that an input holds, by their paths, under the words for them."""
    if spec.shape in ("number", "numbers", "table"):
        found = {(spec.name, *index): number for index, number in flattened(value)}
        if spec.shape == "table" and _is_square(value) and all(row[i] == 1 for i, row in enumerate(value)):
            return {f"{spec.name} off its diagonal": {at: x for at, x in found.items() if at[1] != at[2]}}
        return {called(spec): found}
    series: dict[str, dict[Path, float]] = {}
    for path, quantity in quantities_in(spec, value):
        estimate = {"value": 0} if spec.shape == "named_quantities" else {}
        for key, number in {**estimate, **quantity}.items():
            if not isinstance(number, str):
                words = "estimates" if key == "value" else key
                series.setdefault(f"the {words} of {spec.name}", {})[*path, key] = number
    return series


def formulas_in(spec: Input, value: Any) -> dict[Path, str]:
    if spec.shape == "models":
        return {(spec.name, place, "model"): each["model"] for place, each in enumerate(value)}
    return {(spec.name,): value} if spec.shape == "text" and not spec.choices else {}


def of_inputs(operation: Operation, inputs: Inputs) -> Facts:
    facts: Facts = {}
    for spec in operation.inputs:
        if spec.optional:
            facts[called(spec), _GIVEN] = spec.name in inputs
        for choice in spec.choices:
            facts[(spec.name, choice), _CHOSEN] = inputs.get(spec.name) == choice
        if spec.name in inputs:
            facts |= {(subject, trait): x for subject, trait, x in _of_input(spec, inputs[spec.name])}
            for formula in formulas_in(spec, inputs[spec.name]).values():
                facts |= {(words, _USES): True for words in _of_formula(formula, operation, inputs)}
    single = [spec.name for spec in operation.inputs if spec.shape == "number" and spec.name in inputs]
    for first, second in combinations(single if len(single) <= _MOST_COMPARED else (), 2):
        facts[(first, second), _LESS] = inputs[first] < inputs[second]
        facts[(second, first), _LESS] = inputs[second] < inputs[first]
        facts[(first, second), _SAME] = inputs[first] == inputs[second]
    return facts


def of_outputs(operation: Operation, true: Mapping[str, Any]) -> Facts:
    facts: Facts = {}
    for name, value in true.items():
        subject, output = f"the true {name}", operation.output[name]
        if isinstance(value, bool | str):
            facts[f"{name} should be {str(value).lower()}", _STATED] = True
        elif isinstance(value, int | float) and not math.isnan(value):
            facts[subject, _NEGATIVE], facts[subject, _ZERO] = value < 0, value == 0
            facts[subject, _INFINITE], facts[subject, _SIZE] = math.isinf(value), abs(value)
            if output.kind == "score" and (size := round(abs(value), 12)) in _LIMITS:
                facts[f"{subject} is exactly {size:g} in size", _STATED] = True
            if isinstance(u := true.get(output.against or ""), float) and 0 < u < math.inf:
                facts[(subject, output.against), _PRECISE] = abs(value) / u
    return {(subject, _OF_OUTPUTS[trait]): x for (subject, trait), x in facts.items()}


def _of_input(spec: Input, value: Any) -> Iterator[tuple[str, Trait, float]]:
    name = called(spec)
    if spec.shape == "number":
        yield from ((name, trait, x) for trait, x in _of_number(value))
        return
    if spec.shape == "table":
        yield from ((name, trait, x) for trait, x in _of_table(value))
    elif spec.shape != "text":
        yield name, _ENTRIES, len(value)
    if spec.shape == "numbers":
        steps = [after - before for before, after in pairwise(value)]
        yield name, _EVEN, len(value) % 2 == 0
        yield name, _UNSORTED, any(step < 0 for step in steps)
        yield name, _UNEVEN, any(not math.isclose(step, steps[0], rel_tol=1e-6) for step in steps)
        yield name, _NOT_ONE, not math.isclose(sum(value), 1)
    for _, quantity in quantities_in(spec, value):
        for key in quantity.keys() & {"dof", "sensitivity"}:
            yield f"a quantity in {spec.name} has its own {key}", _USES, True
        if "distribution" in quantity:
            yield f"a distribution in {spec.name} is {quantity['distribution']}", _STATED, True
            if quantity["distribution"] != "normal":
                yield f"a distribution in {spec.name} is not normal", _USES, True
    for subject, series in series_in(spec, value).items():
        numbers = sorted(x for x in series.values() if not math.isnan(x))
        yield from ((subject, trait, x) for trait, x in (_of_numbers(numbers) if numbers else ()))


def _of_number(x: float) -> Iterator[tuple[Trait, float]]:
    if not math.isnan(x):
        yield from ((_NEGATIVE, x < 0), (_ZERO, x == 0), (_INFINITE, math.isinf(x)))
        yield from ((_FRACTION, x % 1 > 0), (_VALUE, x), (_SIZE, abs(x)), (_DECIMALS, _decimals(x)))


def _of_numbers(ordered: Sequence[float]) -> Iterator[tuple[Trait, float]]:
    finite, different = [x for x in ordered if math.isfinite(x)], len(set(ordered))
    yield from ((_ANY_NEGATIVE, ordered[0] < 0), (_ALL_NEGATIVE, ordered[-1] < 0), (_ANY_ZERO, 0 in finite))
    yield from ((_ANY_INFINITE, len(finite) < len(ordered)), (_ANY_FINITE, bool(finite)))
    yield from ((_TIES, different < len(ordered)), (_ALL_EQUAL, different == 1))
    yield _ANY_FRACTION, any(x % 1 for x in finite)
    yield _MOST_DECIMALS, max(map(_decimals, set(finite)), default=0)
    if sizes := sorted(abs(x) for x in finite if x):
        yield from ((_LARGEST, sizes[-1]), (_SMALLEST, sizes[0]), (_SPAN, max(2, sizes[-1] / sizes[0])))
        if spread := finite[-1] - finite[0]:
            yield OFFSET, sizes[0] / spread
            yield from [(_RANGE, spread)] if len(finite) > 2 else []
        deviations = sorted(abs(x - finite[len(finite) // 2]) for x in finite)
        if len(finite) > 3 and (usual := deviations[len(finite) // 2]):
            yield _OUTLIER, deviations[-1] / usual


def _decimals(x: float) -> int:
    return -int(Decimal(repr(float(x))).as_tuple().exponent) if x % 1 > 0 else 0


def _of_table(rows: Sequence[Sequence[float]]) -> Iterator[tuple[Trait, float]]:
    lengths = {len(row) for row in rows}
    yield from ((_ROWS, len(rows)), (_COLUMNS, max(lengths, default=0)), (_RAGGED, len(lengths) > 1))
    yield _ROW_TIES, any(len(set(row)) < len(row) for row in rows)
    yield _FLAT_ROW, any(len(set(row)) == 1 for row in rows)
    if _is_square(rows):
        yield _ASYMMETRIC, any(x != rows[j][i] for i, row in enumerate(rows) for j, x in enumerate(row))


def _is_square(rows: Sequence[Sequence[float]]) -> bool:
    return all(len(row) == len(rows) for row in rows)


def _of_formula(formula: str, operation: Operation, inputs: Inputs) -> Iterator[str]:
    yield from (f"the model uses {function}" for function in FUNCTION.findall(formula))
    yield from (f"the model has {_OPERATORS[sign]}" for sign in OPERATOR.findall(formula))
    if _UNCERTAIN_EXPONENT.search(formula):
        yield "the model has an input in an exponent"
    names = NAME.findall(formula)
    if len(set(names)) < len(names):
        yield "the model uses an input more than once"
    for spec in operation.inputs:
        if spec.shape == "named_quantities" and set(inputs.get(spec.name, ())) - set(names):
            yield "the model leaves an input unused"
