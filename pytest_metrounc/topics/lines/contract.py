"""Straight lines and drift."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import OBSERVATIONS, rounded_up
from pytest_metrounc.topics._shared.invariants import order, shift

_SLOPE = Output("slope", "estimate", "slope b of the line", against="u_slope")
_U_SLOPE = Output("u_slope", "uncertainty", "standard uncertainty of the slope")
_S_RESIDUAL = Output("s_residual", "uncertainty", "standard deviation about the line")


OPERATIONS = (
    BuiltIn(
        "line_fit",
        "Straight line y = intercept + slope·x by ordinary least squares.",
        (Input("x", "numbers", "abscissae, taken as exact"), Input("y", "numbers", "ordinates")),
        (
            _SLOPE,
            Output("intercept", "estimate", "intercept of the line at x = 0", against="u_intercept"),
            _U_SLOPE,
            Output("u_intercept", "uncertainty", "standard uncertainty of the intercept"),
            Output("correlation", "score", "correlation between slope and intercept, not between x and y"),
            _S_RESIDUAL,
            Output("dof", "count", "degrees of freedom"),
        ),
        "Sxx = Σ(x − x̄)²; slope = Σ(x − x̄)(y − ȳ) / Sxx; s_residual = √(RSS / (n − 2)); "
        "u_slope = s_residual / √Sxx; u_intercept = u_slope·√(Σx² / n); correlation = −x̄ / √(Σx² / n); "
        "dof = n − 2.",
        "GUM H.3",
        title="Straight line by least squares",
        example={"x": [0.5, 1.0, 2.0], "y": [1.5, 2.0, 4.5]},
        dimensions=Dimensions("y", "slope intercept u_slope u_intercept s_residual"),
        invariants=(shift("y", "intercept"), order()),
    ),
    BuiltIn(
        "type_a_trend",
        "Type A evaluation of equally spaced readings that drift linearly.",
        (OBSERVATIONS,),
        (
            Output("u", "uncertainty", "standard uncertainty of the mean, about the fitted line"),
            _SLOPE,
            _S_RESIDUAL,
            Output("s_drift", "uncertainty", "what the drift adds to the plain standard deviation"),
            _U_SLOPE,
        ),
        "b is the least-squares slope per reading and RSS the residual sum of squares. "
        "s_residual = √(RSS / (n − 2)); u = s_residual / √n; s_drift = |b|·√(n(n + 1) / 12), so that the "
        "plain variance is s² = RSS / (n − 1) + s_drift²; u_slope = s_residual / √(n(n² − 1) / 12). "
        "Needs three readings.",
        "Derived for this project from least squares",
        title="Type A evaluation of drifting readings",
        example={"observations": [1.5, 2.0, 4.5]},
        dimensions=Dimensions("observations", "u slope s_residual s_drift u_slope"),
        invariants=(shift("observations"), order(negated="slope")),
        conventions=(rounded_up("u"),),
    ),
)

TOPIC = Topic("Straight lines and drift", OPERATIONS, position=30)
