"""Whether an operation is well formed. A slip in one could otherwise let a wrong answer pass."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, get_args

from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.operations.contract import Input, Kind, Operation, Output, Shape

_RANKS = ("a single value", "a list", "a table")


def validate_operation(operation: object, place: str = "pytest_metrounc_operations") -> Operation:
    """Return it, or raise UserError for its first fault."""
    if not isinstance(operation, Operation):
        raise UserError(f"{quoted(operation)} is not an Operation with an output.", place=place)
    if problem := next(_problems(operation), None):
        raise UserError(f"the operation {quoted(operation.name)}: {problem}", place=place)
    return operation


def _problems(operation: Operation) -> Iterator[str]:
    """Each check may rely on those before it."""
    yield from _texts(operation, "name", "summary", "formula", "source", "title")
    if not operation.name.isidentifier():
        yield "its name must suit a function. Use letters, digits and '_'."
    yield from _parts(operation.inputs, Input, "inputs")
    yield from _parts(operation.outputs, Output, "outputs")
    if not operation.outputs:
        yield "it is not an Operation with an output. Add one."
    if operation.standard_errors is not None and not callable(operation.standard_errors):
        yield "standard_errors must be a function of the inputs and the number of trials, or None."
    for each in operation.inputs:
        yield from _one_of(each.shape, get_args(Shape), f"the shape of {each.name}")
    for output in operation.outputs:
        yield from _output(output)
    for output in operation.outputs:
        yield from _against(output, operation) if output.against is not None else ()


def _texts(owner: object, *names: str) -> Iterator[str]:
    for name in names:
        if not isinstance(value := getattr(owner, name), str):
            yield f"{name} must be text, not {quoted(value)}."


def _parts(parts: Any, kind: type, what: str) -> Iterator[str]:
    if not isinstance(parts, tuple | list) or not all(isinstance(each, kind) for each in parts):
        yield f"{what} must be a tuple of {kind.__name__} objects. A tuple of one needs a comma after it."
    for each in parts:
        yield from _texts(each, "name", "doc")
        if not each.name.strip():
            yield f"one of its {what} has no name. Give it one."
        if not isinstance(each.choices, tuple | list) or not all(isinstance(x, str) for x in each.choices):
            yield f"the choices of {each.name} must be a tuple of texts."
    for name, times in Counter(each.name for each in parts).items():
        if times > 1:
            yield f"{times} of its {what} are named {quoted(name)}. Give each its own name."


def _one_of(value: object, known: tuple[str, ...], what: str) -> Iterator[str]:
    if value not in known:
        yield f"{what} is {quoted(value)}, which is unknown. {suggest(str(value), known)}"


def _output(output: Output) -> Iterator[str]:
    yield from _one_of(output.kind, get_args(Kind), f"the kind of {output.name}")
    if type(output.rank) is not int or output.rank not in range(len(_RANKS)):
        yield f"the rank of {output.name} must be 0 (a single value), 1 (a list) or 2 (a table)."
    if output.name == "trials":
        yield "an answer states its Monte Carlo trials under the name 'trials'. Rename that output."


def _against(output: Output, operation: Operation) -> Iterator[str]:
    start = f"{output.name} is judged against {quoted(output.against)}"
    other = operation.output.get(output.against) if isinstance(output.against, str) else None
    if output.kind != "estimate":
        yield f"{start}, but only an estimate can be. Remove 'against', or make it an estimate."
    elif other is None:
        yield f"{start}, which is not an output. {suggest(str(output.against), operation.output)}"
    elif other.kind != "uncertainty":
        yield f"{start}, whose kind is {other.kind}. Name an output of the kind 'uncertainty'."
    elif other.rank not in (0, output.rank):
        yield (
            f"{start}, but is {_RANKS[output.rank]} where that is {_RANKS[other.rank]}. "
            "Give one uncertainty for all the entries, or one for each."
        )
