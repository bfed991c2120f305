"""Conformity assessment."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.invariants import shift

OPERATIONS = (
    BuiltIn(
        "conformance_probability",
        "Probability that a normally distributed measurand lies within its tolerance limits.",
        (
            Input("value", "number", "the estimate"),
            Input("u", "number", "its standard uncertainty"),
            Input("lower", "number", "lower tolerance limit", optional=True),
            Input("upper", "number", "upper tolerance limit", optional=True),
        ),
        (Output("probability", "score", "conformance probability, as a fraction"),),
        "probability = Φ((upper − value) / u) − Φ((lower − value) / u). Needs at least one limit.",
        "JCGM 106, 7",
        title="Probability of conformance",
        example={"value": 1, "u": 0.5, "lower": 0, "upper": 3},
        dimensions=Dimensions("value u lower upper"),
        invariants=(shift("value lower upper"),),
    ),
)

TOPIC = Topic("Conformity assessment", OPERATIONS, position=120)
