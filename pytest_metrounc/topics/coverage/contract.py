"""Coverage factors."""

from collections.abc import Mapping

from pytest_metrounc.operations import Input, Inputs, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import P, dof_taken_in, rounded_up
from pytest_metrounc.topics._shared.invariants import order, with_p

_K = Output("k", "score", "coverage factor")


def _standard_errors(inputs: Inputs, trials: int) -> Mapping[str, float]:
    from pytest_metrounc.reference._coverage.standard_errors import of_coverage_factor

    return of_coverage_factor(inputs, trials)


OPERATIONS = (
    BuiltIn(
        "k_student",
        "Coverage factor from Student's t.",
        (Input("dof", "number", "degrees of freedom; fractional or infinite"), P),
        (_K,),
        "k is the (1 + p) / 2 quantile of t with dof degrees of freedom; of the normal at infinity.",
        "GUM G.3",
        title="Coverage factor from Student's t",
        example={"dof": 3, "p": 0.95},
        invariants=(with_p("k"),),
        conventions=dof_taken_in("dof"),
    ),
    BuiltIn(
        "coverage_factor",
        "True coverage factor of a sum of independent components, by any method.",
        (Input("components", "quantities", "the budget"), P),
        (
            _K,
            Output("u_c", "uncertainty", "combined standard uncertainty"),
            Output("expanded", "uncertainty", "half-width of the coverage interval"),
        ),
        "P(|Σ cᵢ·(Xᵢ − valueᵢ)| ≤ expanded) = p; u_c = √Σ(cᵢ·uᵢ)²; k = expanded / u_c. dof shapes a "
        "student_t component only, and its scale u, not its standard deviation, enters u_c. Any "
        "distribution but curvilinear_trapezoid may occur.",
        "Tsidelko et al. (2008), eqs. 1 to 4",
        _standard_errors,
        title="True coverage factor of a budget",
        example={
            "components": [
                {"distribution": "normal", "u": 1},
                {"distribution": "rectangular", "half_width": 2},
            ],
            "p": 0.95,
        },
        dimensions=Dimensions("components", "u_c expanded"),
        invariants=(order(), with_p("k expanded")),
        conventions=(rounded_up("u_c", "expanded"),),
    ),
)

TOPIC = Topic("Coverage factors", OPERATIONS, position=60)
