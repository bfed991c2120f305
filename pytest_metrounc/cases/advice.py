"""What is allowed in a case, but is probably a slip."""

from collections.abc import Iterable, Iterator
from typing import Any

from pytest_metrounc.cases.case import Bound, Case, Expected, agrees, flattened, shape


def doubts(cases: Iterable[Case]) -> Iterator[str]:
    for case in cases:
        if case.operation.reports and (doubt := _against_the_procedure(case)):
            yield f"{case.place}: {doubt}"
        for name, expected in case.expect.items():
            if case.operation.output[name].kind == "uncertainty" and (doubt := _doubt(expected)):
                yield f"{case.place}: {name} {doubt}"


def invalid_inputs(case: Case) -> str:
    """Why a user's case may be at fault and not the software: the reference implementation refuses it too."""
    try:
        if case.origin == "user" and not case.refuse:
            case.operation.calculate(case.inputs)
    except ValueError as error:
        return (
            f"The {'procedure' if case.operation.reports else 'reference implementation'} refuses these "
            f"inputs: {error} Correct the case at {case.place}."
        )
    except ArithmeticError:  # valid, but beyond its accuracy
        pass
    return ""


def _against_the_procedure(case: Case) -> str:
    """A hand-checked example also checks the procedure as it is stated."""
    try:
        true = case.operation.calculate(case.inputs)
    except ValueError:
        return ""
    for name, expected in case.expect.items():
        if name in true and not _meets(true[name], expected):
            shown = f"{true[name]:.10g}" if isinstance(true[name], float) else true[name]
            return (
                f"the procedure itself gives {name} = {shown}, not {expected.target}. Correct the "
                "procedure or the case."
            )
    return ""


def _meets(true: Any, expected: Expected) -> bool:
    if shape(true) != shape(expected.target):
        return False
    if expected.value is None:
        return agrees(true, expected.printed)
    bound = expected.tolerance or Bound("rel", 1e-4)
    return all(
        x == value or (not isinstance(x, str) and abs(x - value) <= bound.at(expected.scale or value))
        for (_, x), (_, value) in zip(flattened(true), flattened(expected.value), strict=True)
    )


def _doubt(expected: Expected) -> str:
    values = [abs(float(value)) for _, value in flattened(expected.target)]
    if expected.tolerance:
        if any(0 < value <= expected.tolerance.at(value) for value in values):
            return (
                "has a tolerance as large as itself, so even zero passes. Give it a smaller one of its own."
            )
    elif 0 in values and expected.value is not None and expected.scale is None and not expected.floor:
        return "is zero and has no 'scale', so only an exact zero passes. State the size to judge it against."
    return ""
