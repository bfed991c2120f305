"""Proficiency testing."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.invariants import order, shift, swap

_PARTICIPANT = (Input("x", "number", "the result"), Input("assigned", "number", "the assigned value"))
_SIGMA = Input("sigma", "number", "standard deviation for proficiency assessment")
_U_ASSIGNED = Input("u_assigned", "number", "standard uncertainty of the assigned value")


OPERATIONS = (
    BuiltIn(
        "z_score",
        "z score in proficiency testing.",
        (*_PARTICIPANT, _SIGMA),
        (
            Output("z", "score", "z score"),
            Output("satisfactory", "verdict", "whether the z score is satisfactory; |z| ≤ 2"),
        ),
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
            _U_ASSIGNED,
        ),
        (
            Output("zeta", "score", "zeta score"),
            Output("satisfactory", "verdict", "whether the zeta score is satisfactory; |zeta| ≤ 2"),
        ),
        "zeta = (x − assigned) / √(u² + u_assigned²).",
        "Proficiency testing",
        title="Proficiency zeta score",
        example={"x": 1, "assigned": 2, "u": 0.3, "u_assigned": 0.4},
        dimensions=Dimensions("x assigned u u_assigned"),
        invariants=(shift("x assigned"), swap("x u", "assigned u_assigned", "zeta")),
    ),
    BuiltIn(
        "z_prime",
        "z′ score in proficiency testing, which allows for the uncertainty of the assigned value.",
        (*_PARTICIPANT, _SIGMA, _U_ASSIGNED),
        (
            Output("z", "score", "z′ score"),
            Output(
                "signal", "label", "signal that the score gives", choices=("acceptable", "warning", "action")
            ),
        ),
        "z = (x − assigned) / √(sigma² + u_assigned²). The signal is acceptable for |z| ≤ 2, action for "
        "|z| ≥ 3, and warning between. A score may be rounded before it is classed, so no bundled or "
        "generated case lies within 0.05 of a limit.",
        "ISO 13528, clause 9",
        title="Proficiency z′ score",
        example={"x": 1, "assigned": 2, "sigma": 0.3, "u_assigned": 0.2},
        dimensions=Dimensions("x assigned sigma u_assigned"),
        invariants=(shift("x assigned"), swap("x", "assigned", "z")),
    ),
    BuiltIn(
        "homogeneity",
        "Whether the items of a proficiency test are sufficiently alike.",
        (Input("groups", "table", "a row for each of g items, with m readings in every row"), _SIGMA),
        (
            Output("s_between", "uncertainty", "standard deviation between items"),
            Output("s_within", "uncertainty", "standard deviation within items"),
            Output("sufficient", "verdict", "whether the items are sufficiently homogeneous"),
            Output("wider_limit", "uncertainty", "wider limit for the standard deviation between items"),
        ),
        "s_within² is the mean of the variances within items, and s_x² the variance of their means. "
        "s_between = √max(0, s_x² − s_within² / m); sufficient is s_between ≤ 0.3·sigma; "
        "wider_limit = √(F₁·(0.3·sigma)² + F₂·s_within²), where F₁ = χ²₀.₉₅(g − 1) / (g − 1) and "
        "F₂ = (F₀.₉₅(g − 1, g(m − 1)) − 1) / m. For duplicates of up to 20 items, F₁ and F₂ tabled to two "
        "decimals also pass.",
        "ISO 13528, annex B",
        title="Homogeneity of proficiency test items",
        example={"groups": [[1.0, 1.2], [1.4, 1.5], [0.9, 1.2]], "sigma": 0.8},
        dimensions=Dimensions("groups sigma", "s_between s_within wider_limit"),
        invariants=(shift("groups"), order()),
    ),
)

TOPIC = Topic("Proficiency testing", OPERATIONS, position=110)
