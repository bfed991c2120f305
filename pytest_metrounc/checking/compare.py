"""Comparing an answer with a case, number by number."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.case import Case, Expected, flattened, shape
from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.checking.tolerances import Limit, Profile, limit_for, size_of
from pytest_metrounc.operations import Output


class CannotCompare(Exception):
    pass


def compare(case: Case, reply: Reply, profile: Profile) -> tuple[Comparison, ...]:
    standard_errors = _standard_errors(case, reply.trials)
    return tuple(
        comparison
        for name in case.expect
        if name in reply.outputs
        for comparison in _compare_output(case, name, reply, profile, standard_errors.get(name, 0.0))
    )


def _compare_output(
    case: Case, name: str, reply: Reply, profile: Profile, standard_error: float
) -> Iterator[Comparison]:
    output, expected, observed = case.operation.output[name], case.expect[name], reply.outputs[name]
    if observed is None:
        raise CannotCompare(
            f"malformed answer: {name} is empty (None or null). Give a value, or leave it out."
        )
    if output.rank and shape(observed) != shape(expected.target):
        raise CannotCompare(
            f"malformed answer: {name} has {_extent(observed)} entries, "
            f"but {_extent(expected.target)} are expected."
        )
    uncertainties = _for_each_entry(_uncertainty(case, output, expected), expected.target, name)
    half_units = {} if output.exact else dict(flattened(reply.half_units.get(name, 0.0)))
    for (index, target), (_, got) in zip(flattened(expected.target), flattened(observed), strict=True):
        limit, size = Limit(0.0, "exact"), None
        if not isinstance(target, bool | str):
            uncertainty = _float(uncertainties[index])
            limit = limit_for(profile, output, expected, target, uncertainty, standard_error)
            size = float(size_of(output, float(target), expected.scale, uncertainty or None)[0])
        # A rounded result is the very digits that were typed, with nothing unknown behind them.
        half_unit = 0.0 if output.kind == "rounded" else half_units.get(index, 0.0)
        value = float(target) if isinstance(target, Decimal) else target
        if expected.range:
            value, half_width = expected.range.at(index)
            limit = limit.widened(half_width, expected.range.reason)
        yield Comparison(name, index, value, got, limit.amount, limit.reason, half_unit, size=size)


def _uncertainty(case: Case, output: Output, expected: Expected) -> Any:
    """What an estimate is judged against. It never comes from the answer, which could then excuse itself."""
    if output.against is None or expected.scale is not None:
        return None
    if output.against in case.expect:
        return case.expect[output.against].target
    if expected.value is None or expected.tolerance:
        return None
    try:
        uncertainty = case.operation.calculate(case.inputs).get(output.against)
    except (ValueError, ArithmeticError):
        uncertainty = None
    if uncertainty is None:
        raise CannotCompare(
            f"the case gives nothing to judge {output.name} against. Expect {output.against} too, "
            "or state a scale or a tolerance."
        )
    return list(uncertainty) if isinstance(uncertainty, tuple) else uncertainty


def _for_each_entry(uncertainty: Any, target: Any, name: str) -> dict[tuple[int, ...], Any]:
    if not isinstance(uncertainty, list):
        return dict.fromkeys(shape(target), uncertainty)
    if shape(uncertainty) != shape(target):
        raise CannotCompare(f"the case does not give one uncertainty for each entry of {name}. Correct it.")
    return dict(flattened(uncertainty))


def _standard_errors(case: Case, trials: int | None) -> Mapping[str, float]:
    if trials is None or case.operation.standard_errors is None:
        return {}
    try:
        return {
            name: float(error) for name, error in case.operation.standard_errors(case.inputs, trials).items()
        }
    except (ValueError, ArithmeticError) as error:
        raise CannotCompare(f"the standard errors of this case cannot be worked out: {error}") from None


def _float(number: float | Decimal | None) -> float | None:
    return None if number is None else abs(float(number))


def _extent(value: list[Any]) -> str:
    widths = sorted({len(row) for row in value if isinstance(row, list)})
    return f"{len(value)} × {' or '.join(map(str, widths))}" if widths else str(len(value))
