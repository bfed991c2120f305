"""Inputs, outputs and conventions that several topics have."""

import math
from collections.abc import Callable
from decimal import ROUND_UP, Context, Decimal

from pytest_metrounc.operations import Input, Inputs, Operation, Output, Values
from pytest_metrounc.operations.conventions import Convention, Restate, with_inputs, with_output

P = Input("p", "number", "two-sided coverage probability, as a fraction")
OBSERVATIONS = Input("observations", "numbers", "repeated readings")
SCORES = Input("scores", "table", "raw scores: a row for each of m experts, a column for each of n objects")
EXPANDED_MAX = Input("expanded_max", "number", "largest permissible expanded uncertainty")
U_STANDARD = Input("u_standard", "number", "standard uncertainty of the working standard")
EN_OUTPUTS = (
    Output("en", "score", "the score, with the sign of x1 − x2"),
    Output("satisfactory", "verdict", "whether the unrounded |en| ≤ 1"),
)
TRUNCATED_DOF = "degrees of freedom are cut down to a whole number, as GUM G.4.1 allows"


def _limit_excluded(_: Operation, __: Inputs, values: Values) -> Values:
    return {"satisfactory": False} if "satisfactory" in values and values.get("en") in (1, -1) else {}


EN_CONVENTIONS = (
    Convention("unsigned_en", "E_n is given without its sign", with_output("en", abs)),
    Convention("exclusive_en_limit", "an E_n of exactly 1 is not satisfactory", _limit_excluded),
)


def rounded_up(*outputs: str) -> Convention:
    """For the uncertainties that an operation states."""

    def restate(_: Operation, __: Inputs, values: Values) -> Values:
        two_digits = Context(prec=2, rounding=ROUND_UP)
        return {
            name: float(two_digits.plus(Decimal(repr(values[name])))) for name in outputs if name in values
        }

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
