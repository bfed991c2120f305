"""Inputs, outputs and conventions that several topics have."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import ROUND_UP, Context, Decimal
from typing import Any

from pytest_metrounc.operations import Input, Inputs, Operation, Output, Values
from pytest_metrounc.operations.conventions import Convention, Restate, with_inputs, with_output
from pytest_metrounc.operations.invariants import UNIT_FACTOR, Dimensions

P = Input("p", "number", "two-sided coverage probability, as a fraction")
OBSERVATIONS = Input("observations", "numbers", "repeated readings")
SCORES = Input("scores", "table", "raw scores: a row for each of m experts, a column for each of n objects")
EXPANDED_MAX = Input("expanded_max", "number", "largest permissible expanded uncertainty")
U_STANDARD = Input("u_standard", "number", "standard uncertainty of the working standard")
EN_OUTPUTS = (
    Output("en", "score", "E_n score; it has the sign of x1 − x2"),
    Output(
        "satisfactory",
        "verdict",
        "whether the E_n score is satisfactory; the unrounded |en| must be at most 1",
    ),
)
MODEL = Input("model", "text", "the measurement model, an arithmetic expression")
INPUTS = Input("inputs", "named_quantities", "a quantity for each name in the model")
CORRELATIONS = Input("correlations", "correlations", "{first, second, r}, by input name", optional=True)
MODEL_UNIT = replace(
    Dimensions("", "u value").invariant, change=lambda given: {"model": f"{UNIT_FACTOR} * ({given['model']})"}
)
TRUNCATED_DOF = "degrees of freedom are cut down to a whole number, as GUM G.4.1 allows"


def _limit_excluded(_: Operation, __: Inputs, values: Values) -> Values:
    return {"satisfactory": False} if "satisfactory" in values and values.get("en") in (1, -1) else {}


EN_CONVENTIONS = (
    Convention("unsigned_en", "E_n is given without its sign", with_output("en", abs)),
    Convention("exclusive_en_limit", "an E_n of exactly 1 is not satisfactory", _limit_excluded),
)


def _up(u: Any) -> Any:
    if isinstance(u, list | tuple):
        return [_up(each) for each in u]
    return float(Context(prec=2, rounding=ROUND_UP).plus(Decimal(repr(u))))


def rounded_up(*outputs: str) -> Convention:
    """For the uncertainties that an operation states."""

    def restate(_: Operation, __: Inputs, values: Values) -> Values:
        return {name: _up(values[name]) for name in outputs if name in values}

    doc = "uncertainties are rounded up to two significant digits, as GUM 7.2.6 allows"
    return Convention("rounded_up_uncertainty", doc, restate)


def dof_given_out(output: str) -> tuple[Convention, ...]:
    return _of_dof(lambda change: with_output(output, change))


def dof_taken_in(name: str) -> tuple[Convention, ...]:
    """For degrees of freedom that go into Student's t."""
    return _of_dof(
        lambda change: with_inputs(
            lambda given: {**given, name: change(given[name])} if name in given else given
        )
    )


def _of_dof(applied: Callable[[Callable[[float], float]], Restate]) -> tuple[Convention, ...]:
    return (
        Convention(
            "truncated_dof",
            TRUNCATED_DOF,
            applied(lambda dof: math.floor(dof) if 1 <= dof < math.inf else dof),
        ),
        Convention(
            "large_dof_infinite",
            "degrees of freedom above 10,000 count as infinite",
            applied(lambda dof: math.inf if dof > 10_000 else dof),
        ),
    )
