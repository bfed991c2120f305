"""Uncertainty budgets."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import dof_given_out, rounded_up
from pytest_metrounc.topics._shared.invariants import order

_U = Input("u", "numbers", "standard uncertainties of the components")
_SENSITIVITIES = Input("sensitivities", "numbers", "sensitivity coefficients c; 1 by default", optional=True)


OPERATIONS = (
    BuiltIn(
        "combined_uncertainty",
        "Law of propagation of uncertainty for a budget.",
        (_U, _SENSITIVITIES, Input("correlation", "table", "correlation matrix r", optional=True)),
        (Output("u_c", "uncertainty", "combined standard uncertainty"),),
        "u_c = √(ΣΣ cᵢ·uᵢ·rᵢⱼ·cⱼ·uⱼ). The matrix is symmetric and positive semi-definite, with ones on its "
        "diagonal; by default the components are independent.",
        "GUM 5; Bubela et al. (2016), eqs. 12 and 15; Eremenko et al. (2022), eq. 4",
        title="Combined standard uncertainty",
        example={"u": [1, 2], "sensitivities": [2, -1], "correlation": [[1, 0.5], [0.5, 1]]},
        dimensions=Dimensions("u", "u_c"),
        invariants=(order(),),
        conventions=(rounded_up("u_c"),),
    ),
    BuiltIn(
        "effective_dof",
        "Welch-Satterthwaite effective degrees of freedom.",
        (_U, Input("dof", "numbers", "their degrees of freedom; fractional or infinite"), _SENSITIVITIES),
        (Output("dof", "dof", "effective degrees of freedom, not truncated"),),
        "dof = u_c⁴ / Σ((cᵢ·uᵢ)⁴ / dofᵢ), infinite where the sum is zero.",
        "GUM G.4; Tsidelko et al. (2008), eq. 5",
        title="Effective degrees of freedom",
        example={"u": [0.5, 1.0, 2.0], "dof": [1.5, 2.0, 4.5], "sensitivities": [1.5, 2.0, 4.5]},
        dimensions=Dimensions("u"),
        invariants=(order(),),
        conventions=dof_given_out("dof"),
    ),
    BuiltIn(
        "expanded_uncertainty",
        "Expanded uncertainty, absolute and relative.",
        (
            Input("u_c", "number", "combined standard uncertainty"),
            Input("k", "number", "coverage factor"),
            Input("value", "number", "the estimate", optional=True),
        ),
        (
            Output("expanded", "uncertainty", "expanded uncertainty U"),
            Output("relative", "uncertainty", "U relative to the estimate, as a fraction; needs value"),
        ),
        "expanded = k·u_c; relative = expanded / |value|.",
        "GUM 6.2; Bubela et al. (2016), eq. 16",
        title="Expanded uncertainty",
        example={"u_c": 0.5, "k": 2, "value": 4},
        dimensions=Dimensions("u_c value", "expanded"),
        conventions=(rounded_up("expanded"),),
    ),
)

TOPIC = Topic("Uncertainty budgets", OPERATIONS, position=40)
