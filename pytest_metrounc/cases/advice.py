"""What is allowed in a case, but is probably a slip."""

from collections.abc import Iterable, Iterator

from pytest_metrounc.cases.case import Case, Expected, flattened


def doubts(cases: Iterable[Case]) -> Iterator[str]:
    for case in cases:
        for name, expected in case.expect.items():
            if case.operation.output[name].kind == "uncertainty" and (doubt := _doubt(expected)):
                yield f"{case.place}: {name} {doubt}"


def invalid_inputs(case: Case) -> str:
    """Why a user's case may be at fault and not the software: the reference implementation refuses it too."""
    try:
        if case.origin == "user" and not case.refuse:
            case.operation.calculate(case.inputs)
    except ValueError as error:
        return f"The reference implementation refuses these inputs: {error} Correct the case at {case.place}."
    except ArithmeticError:  # valid, but beyond its accuracy
        pass
    return ""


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
