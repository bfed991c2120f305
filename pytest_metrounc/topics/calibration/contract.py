"""Calibration lines and curves."""

from dataclasses import replace

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import rounded_up
from pytest_metrounc.topics._shared.invariants import order, rise, shift, sign
from pytest_metrounc.topics.calibration.conventions import OF_DETECTION, SCALED_BY_CHI2

_X = Input("x", "numbers", "values of the standards, taken as exact; repeat one for each of its readings")
_Y = Input("y", "numbers", "readings, one for each x")
_U_Y = Input("u_y", "numbers", "standard uncertainty of each y")
_REPLICATES = Input("replicates", "number", "how many readings of the sample are averaged")
_LINE = (
    Output("slope", "estimate", "slope of the line", against="u_slope"),
    Output("intercept", "estimate", "intercept of the line at x = 0", against="u_intercept"),
    Output("u_slope", "uncertainty", "standard uncertainty of the slope"),
    Output("u_intercept", "uncertainty", "standard uncertainty of the intercept"),
    Output("correlation", "score", "correlation between slope and intercept, not between x and y"),
    Output("chi2", "score", "weighted sum of squared residuals, χ²"),
)
_DOF = Output("dof", "count", "degrees of freedom of the line")
_OF_Y = Dimensions("y u_y", "slope intercept u_slope u_intercept")
_POINTS = {"x": [0.5, 1.0, 2.0, 3.0], "y": [1.5, 2.4, 4.5, 6.4]}
_AS_LINE_FIT = "The line, s_residual and Sxx are those of line_fit. "


OPERATIONS = (
    BuiltIn(
        "line_fit_weighted",
        "Straight line y = intercept + slope·x through readings of unequal uncertainty.",
        (
            _X,
            _Y,
            _U_Y,
            Input(
                "weights",
                "text",
                "whether u_y is known in size, or only relative from point to point",
                choices=("known", "relative"),
            ),
        ),
        _LINE,
        "w = 1 / u_y²; x̄ and ȳ are weighted means; Sxx = Σw(x − x̄)²; slope = Σw(x − x̄)(y − ȳ) / Sxx; "
        "intercept = ȳ − slope·x̄; chi2 = Σw(y − intercept − slope·x)²; u_slope = 1 / √Sxx; "
        "u_intercept = √(1 / Σw + x̄² / Sxx); correlation = −x̄·u_slope / u_intercept. With relative weights, "
        "both uncertainties are then multiplied by √(chi2 / (n − 2)). Needs two points, or three with "
        "relative weights.",
        "ISO/TS 28037, clause 6",
        title="Weighted straight line",
        example={**_POINTS, "u_y": [0.1, 0.1, 0.2, 0.3], "weights": "relative"},
        dimensions=_OF_Y,
        invariants=(shift("y", "intercept"), order()),
    ),
    BuiltIn(
        "line_fit_total",
        "Straight line y = intercept + slope·x through points that are uncertain in both variables.",
        (
            Input("x", "numbers", "values of the standards"),
            _Y,
            Input("u_x", "numbers", "standard uncertainty of each x; may be zero"),
            _U_Y,
        ),
        _LINE,
        "The line gives the lowest minimum of chi2 = Σw·r², where r = y − intercept − slope·x and "
        "w = 1 / (u_y² + slope²·u_x²). All x and y are independent. The uncertainties are those of "
        "line_fit_weighted with these w as known weights, at the adjusted abscissae x + slope·u_x²·w·r. "
        "Those from the law of propagation, or from the Hessian of chi2, also pass.",
        "ISO/TS 28037, clause 7",
        title="Straight line with uncertainty in both variables",
        example={**_POINTS, "u_x": [0.05, 0.05, 0.1, 0.1], "u_y": [0.1, 0.1, 0.2, 0.3]},
        dimensions=_OF_Y,
        invariants=(shift("y", "intercept"), order()),
        conventions=(SCALED_BY_CHI2,),
    ),
    BuiltIn(
        "polynomial_fit",
        "Polynomial y = c₀ + c₁·x + c₂·x² + … by ordinary least squares.",
        (
            _X,
            _Y,
            Input("degree", "number", "the highest power of x, from 1 to 10"),
            Input("through_origin", "number", "1 to leave out c₀; 0, the default, to fit it", optional=True),
        ),
        (
            Output("coefficients", "estimate", "coefficients, in rising powers", 1, "u_coefficients"),
            Output("u_coefficients", "uncertainty", "standard uncertainty of each coefficient", 1),
            Output("s_residual", "uncertainty", "standard deviation about the curve"),
        ),
        "X has a row (1, x, x², …) for each of n points, and q columns. coefficients = (XᵀX)⁻¹Xᵀy; "
        "s_residual = √(RSS / (n − q)); u_coefficients = s_residual·√diag (XᵀX)⁻¹. Through the origin, X has "
        "no column of ones, and both lists start at c₁. Needs more than q points.",
        "Least squares",
        title="Polynomial by least squares",
        example={**_POINTS, "degree": 2},
        dimensions=Dimensions("y", "coefficients u_coefficients s_residual"),
        invariants=(sign("y", "coefficients"), replace(order(), reverses=False)),
    ),
    BuiltIn(
        "line_prediction",
        "The value of a fitted straight line at one x, with its uncertainty.",
        (_X, _Y, Input("at", "number", "the x at which the line is read")),
        (
            Output("u", "uncertainty", "standard uncertainty of the value on the line"),
            Output("value", "estimate", "value on the line", against="u"),
            _DOF,
        ),
        _AS_LINE_FIT + "value = intercept + slope·at; u = s_residual·√(1 / n + (at − x̄)² / Sxx); "
        "dof = n − 2. u is that of the line, without the scatter of a further reading.",
        "GUM H.3.4",
        title="Value read from a calibration line",
        example={**_POINTS, "at": 2.5},
        dimensions=Dimensions("y", "u value"),
        invariants=(shift("x at"), order()),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "inverse_prediction",
        "The x of a sample, such as its concentration, from its reading and a straight calibration line.",
        (_X, _Y, Input("reading", "number", "the mean reading of the sample"), _REPLICATES),
        (
            Output("u", "uncertainty", "standard uncertainty of the sample's value"),
            Output("value", "estimate", "value of the sample, read back from the line", against="u"),
            _DOF,
        ),
        _AS_LINE_FIT + "value = (reading − intercept) / slope; "
        "u = (s_residual / |slope|)·√(1 / replicates + 1 / n + (value − x̄)² / Sxx); dof = n − 2. n counts "
        "every calibration reading, not the levels. Needs a slope, and scatter about the line.",
        "QUAM, E.4; DIN 32645",
        title="Sample value read back from a calibration line",
        example={**_POINTS, "reading": 3.2, "replicates": 2},
        dimensions=Dimensions("x", "u value"),
        invariants=(shift("y reading"), order()),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "detection_limits",
        "Decision, detection and quantification limits from a straight calibration line.",
        (
            _X,
            _Y,
            Input("alpha", "number", "the risk of a false positive, and of a false negative, as a fraction"),
            _REPLICATES,
        ),
        (
            Output("decision", "uncertainty", "decision limit, in the unit of x"),
            Output("detection", "uncertainty", "detection limit, in the unit of x"),
            Output("quantification", "uncertainty", "quantification limit, in the unit of x"),
        ),
        "u(x) is the u of inverse_prediction for a sample at x, and t(q) is Student's quantile with n − 2 "
        "degrees of freedom. decision = t(1 − alpha)·u(0); detection = 2·decision; quantification is the "
        "least x with x = 3·t(1 − alpha / 2)·u(x), and is absent if there is none. Taking u at 3·decision "
        "instead also passes. Needs a slope, and scatter about the line.",
        "DIN 32645",
        title="Limits of detection from a calibration line",
        example={**_POINTS, "alpha": 0.05, "replicates": 1},
        dimensions=Dimensions("x", "decision detection quantification"),
        invariants=(
            shift("y"),
            order(),
            rise("alpha is lowered to 0.005", lambda _: {"alpha": 0.005}, "decision detection"),
        ),
        conventions=OF_DETECTION,
    ),
)

TOPIC = Topic("Calibration lines and curves", OPERATIONS, position=35)
