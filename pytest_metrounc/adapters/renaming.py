"""Running an existing function whose names differ from the contract's."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

from pytest_metrounc.errors import UserError, suggest


def adapt(
    function: Callable[..., Any],
    *,
    inputs: Mapping[str, str] | None = None,
    outputs: Mapping[str, str | int] | None = None,
) -> Callable[..., Any]:
    """Give an existing function the names of an operation.

    `inputs` maps an operation's input to the function's parameter; those left out keep their names.
    `outputs` maps an operation's output to a key, attribute or position of the function's result.

    >>> def score(a, b, limit):
    ...     return (a - b) / limit, abs(a - b) <= 2 * limit
    >>> names = {"x": "a", "assigned": "b", "sigma": "limit"}
    >>> z_score = adapt(score, inputs=names, outputs={"z": 0, "satisfactory": 1})
    >>> z_score(x=13, assigned=10, sigma=2)
    {'z': 1.5, 'satisfactory': True}
    """
    signature = inspect.signature(function)
    renamed = _renamed(signature, inputs or {}, getattr(function, "__name__", "the function"))

    def adapted(**given: Any) -> Any:
        keywords = {(inputs or {}).get(name, name): value for name, value in given.items()}
        leading = [each for each in signature.parameters.values() if each.kind is each.POSITIONAL_ONLY]
        positional = [keywords.pop(each.name, each.default) for each in leading]
        result = function(*positional, **keywords)
        return result if outputs is None else {name: _part(result, key) for name, key in outputs.items()}

    adapted.__module__ = getattr(function, "__module__", None) or __name__  # whose code it is
    adapted.__signature__ = renamed  # type: ignore[attr-defined]
    return adapted


def _renamed(signature: inspect.Signature, inputs: Mapping[str, str], place: str) -> inspect.Signature:
    for parameter in inputs.values():
        if parameter not in signature.parameters:
            raise UserError(
                f"has no parameter '{parameter}'. {suggest(parameter, signature.parameters)}", place=place
            )
    names = {parameter: name for name, parameter in inputs.items()}
    if len(names) < len(inputs):
        raise UserError("two inputs go to one parameter. Give each its own.", place=place)
    return inspect.Signature(
        [
            each.replace(name=names.get(each.name, each.name), kind=each.KEYWORD_ONLY)
            for each in signature.parameters.values()
            if each.kind not in (each.VAR_POSITIONAL, each.VAR_KEYWORD)
        ]
    )


def _part(result: Any, key: str | int) -> Any:
    return result[key] if isinstance(key, int) or isinstance(result, Mapping) else getattr(result, key)
