"""What makes drawn inputs fair: any right calculation in double precision must pass on them."""

import math
from collections.abc import Callable, Mapping

from pytest_metrounc import reference
from pytest_metrounc.cases.case import Expected, entry, flattened
from pytest_metrounc.checking.tolerances import size_of
from pytest_metrounc.generation.expectation import expected_of, with_variants
from pytest_metrounc.operations import Inputs, Kind, Operation, Output
from pytest_metrounc.operations.recipe import Rejected, require
from pytest_metrounc.topics import recipe_of


def fair_expectation(operation: Operation, inputs: Inputs) -> dict[str, Expected]:
    """The true outputs. Raises Rejected where a recipe's own precautions were not enough."""
    recipe = recipe_of(operation.name)
    try:
        values = (recipe.truth or operation.calculate)(inputs)
        plain = expected_of(operation, values, {})
        expect = with_variants(operation, inputs, plain)
    except (reference.InvalidInput, reference.AccuracyError):
        raise Rejected from None
    require(expect.keys() == plain.keys())
    for output, expected in expect.items():
        if (fair := _BY_KIND.get(operation.output[output].kind)) and output not in recipe.may_be_zero:
            require(all(fair(number) for _, number in flattened(expected.value)))
    require(recipe.fair(inputs, values))
    if recipe.variants:
        require(all(_narrow(operation.output[name], expect, recipe.variants.widest) for name in expect))
    return expect


def _narrow(output: Output, expect: Mapping[str, Expected], widest: float) -> bool:
    expected, against = expect[output.name], expect.get(output.against or "")
    return expected.range is None or all(
        expected.range.at(index)[1]
        <= widest
        * size_of(output, value, expected.scale, entry(against.value, index) if against else None)[0]
        for index, value in flattened(expected.value)
    )


def _clear_of_whole_numbers(dof: float) -> bool:
    return math.isinf(dof) or abs(dof - round(dof)) > max(0.02, 2e-4 * dof)


_BY_KIND: Mapping[Kind, Callable[[float], bool]] = {
    "uncertainty": lambda u: 1e-70 < u < 1e70,  # right software takes its fourth power
    "score": lambda score: score == 0 or abs(score) > 1e-3,
    "dof": _clear_of_whole_numbers,
}
