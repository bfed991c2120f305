"""Rounding of results."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, with_inputs
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.invariants import sign

_HALF_EVEN = Convention(
    "half_even_rounding",
    "a tie is rounded to the even digit where no rule is given",
    with_inputs(lambda inputs: {"rule": "half_even", **inputs}),
)


OPERATIONS = (
    BuiltIn(
        "round_result",
        "Rounding of a result and its uncertainty for a certificate.",
        (
            Input("value", "number", "the estimate"),
            Input("u", "number", "its uncertainty"),
            Input("digits", "number", "significant digits to keep in u"),
            Input(
                "rule",
                "text",
                "rounding rule; half_up by default",
                optional=True,
                choices=("half_up", "half_even", "up"),
            ),
        ),
        (Output("u", "rounded", "rounded uncertainty"), Output("value", "rounded", "rounded estimate")),
        "Both are rounded as the decimals that were written. u keeps `digits` significant digits, and value "
        "ends at the last of those digits in the rounded u. half_up takes a tie away from zero. `up` raises "
        "u whenever a non-zero digit is dropped, and rounds value half up.",
        "GUM 7.2.6",
        title="Rounding of a result for a certificate",
        example={"value": 1.234, "u": 0.0567, "digits": 2, "rule": "up"},
        dimensions=Dimensions("value u", "value u", factor=1000),  # rounding commutes only with powers of ten
        invariants=(sign("value", "value"),),
        conventions=(_HALF_EVEN,),
    ),
)

TOPIC = Topic("Rounding of results", OPERATIONS, position=80)
