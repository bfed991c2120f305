"""Proficiency testing."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.invariants import shift, swap

_PARTICIPANT = (Input("x", "number", "the result"), Input("assigned", "number", "the assigned value"))


OPERATIONS = (
    BuiltIn(
        "z_score",
        "z score in proficiency testing.",
        (*_PARTICIPANT, Input("sigma", "number", "standard deviation for proficiency assessment")),
        (Output("z", "score", "the score"), Output("satisfactory", "verdict", "whether |z| ≤ 2")),
        "z = (x − assigned) / sigma.",
        "Proficiency testing",
        title="Proficiency z score",
        example={"x": 1, "assigned": 2, "sigma": 0.3},
        dimensions=Dimensions("x assigned sigma"),
        invariants=(shift("x assigned"), swap("x", "assigned", "z")),
    ),
    BuiltIn(
        "zeta_score",
        "Zeta score in proficiency testing.",
        (
            *_PARTICIPANT,
            Input("u", "number", "standard uncertainty of x"),
            Input("u_assigned", "number", "standard uncertainty of the assigned value"),
        ),
        (Output("zeta", "score", "the score"), Output("satisfactory", "verdict", "whether |zeta| ≤ 2")),
        "zeta = (x − assigned) / √(u² + u_assigned²).",
        "Proficiency testing",
        title="Proficiency zeta score",
        example={"x": 1, "assigned": 2, "u": 0.3, "u_assigned": 0.4},
        dimensions=Dimensions("x assigned u u_assigned"),
        invariants=(shift("x assigned"), swap("x u", "assigned u_assigned", "zeta")),
    ),
)

TOPIC = Topic("Proficiency testing", OPERATIONS, position=110)
