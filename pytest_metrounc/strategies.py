"""Hypothesis strategies, for a laboratory's own property tests."""

from typing import Any

from hypothesis import strategies as st

from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.generation.drawing import fair_inputs
from pytest_metrounc.operations import Operation
from pytest_metrounc.operations.recipe import Choices, Rejected
from pytest_metrounc.topics import BUILT_IN

__all__ = ["inputs"]


def inputs(operation: str, *, optional: bool = True) -> st.SearchStrategy[dict[str, Any]]:
    """Valid, well-conditioned keyword inputs of a built-in operation, as --metrounc-generate draws them.

    With `optional=False` they hold only the inputs that the calculation cannot do without.
    """
    if not isinstance(operation, str) or operation not in BUILT_IN:
        raise UserError(
            f"{quoted(operation)} is not a built-in operation. {suggest(str(operation), BUILT_IN)}",
            place="strategies.inputs",
        )
    return _attempts(BUILT_IN[operation], optional).filter(bool)


@st.composite
def _attempts(draw: st.DrawFn, operation: Operation, optional: bool) -> dict[str, Any]:
    choices = Choices(lambda bound: draw(st.integers(0, bound - 1)), () if optional else (0,))
    try:
        return dict(fair_inputs(operation, choices)[0])
    except Rejected:
        return {}
