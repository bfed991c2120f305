"""Type B evaluation."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions, Relation, related
from pytest_metrounc.operations.quantities import DISTRIBUTIONS
from pytest_metrounc.topics._shared.contract import dof_given_out, dof_taken_in, rounded_up
from pytest_metrounc.topics._shared.invariants import rise

_DOF = Output("dof", "dof", "degrees of freedom")


OPERATIONS = (
    BuiltIn(
        "type_b",
        "Standard uncertainty from limits or from a quoted expanded uncertainty.",
        (
            Input("distribution", "text", "the assumed distribution", choices=DISTRIBUTIONS),
            Input("half_width", "number", "half-width a of a bounded distribution", optional=True),
            Input("lower", "number", "lower limit, in place of half_width", optional=True),
            Input("upper", "number", "upper limit, in place of half_width", optional=True),
            Input("beta", "number", "a trapezoid's top divided by its base", optional=True),
            Input("expanded", "number", "quoted expanded uncertainty (normal, student_t)", optional=True),
            Input("k", "number", "its coverage factor", optional=True),
            Input("p", "number", "its coverage probability, in place of k", optional=True),
            Input("dof", "number", "degrees of freedom, for student_t with p", optional=True),
            Input("d", "number", "how far each limit of a curvilinear trapezoid may be out", optional=True),
        ),
        (Output("u", "uncertainty", "standard uncertainty"),),
        "a = half_width, or (upper − lower) / 2. Rectangular a / √3; triangular a / √6; arcsine a / √2; "
        "trapezoidal a·√((1 + beta²) / 6); curvilinear trapezoid √(a² / 3 + d² / 9). "
        "Normal and Student's t: expanded / k, with k given or the two-sided quantile for p.",
        "GUM 4.3; JCGM 101, 6.4",
        title="Type B evaluation from limits or a certificate",
        example={"distribution": "curvilinear_trapezoid", "lower": 1, "upper": 3, "d": 0.5},
        dimensions=Dimensions("half_width lower upper expanded d", "u"),
        conventions=(*dof_taken_in("dof"), rounded_up("u")),
    ),
    BuiltIn(
        "type_b_dof",
        "Degrees of freedom of a Type B evaluation, from how well its uncertainty is known.",
        (Input("relative_uncertainty", "number", "relative uncertainty of u, as a fraction"),),
        (_DOF,),
        "dof = 1 / (2·relative_uncertainty²), infinite at zero.",
        "GUM G.4.2; Tsidelko et al. (2008), eq. 6",
        title="Degrees of freedom of a Type B evaluation",
        example={"relative_uncertainty": 0.25},
        invariants=(
            rise(
                "relative_uncertainty is halved",
                lambda given: related(given, "relative_uncertainty", Relation(0.5)),
                "dof",
            ),
        ),
        conventions=dof_given_out("dof"),
    ),
    BuiltIn(
        "type_b_dof_containment",
        "Degrees of freedom of a Type B evaluation, from uncertain containment limits and probability.",
        (
            Input("limit", "number", "containment limit L"),
            Input("u_limit", "number", "its standard uncertainty"),
            Input("p", "number", "probability of lying within ±L, as a fraction"),
            Input("u_p", "number", "its standard uncertainty"),
        ),
        (_DOF,),
        "dof = 1 / (2·(u_limit² / limit² + (π / 2)·exp(z²)·u_p² / z²)), with z the two-sided normal "
        "quantile for p. The paper does not say which quantile it means, so that is an interpretation.",
        "Castrup (2004), as given by Tsidelko et al. (2008), eq. 7",
        title="Degrees of freedom from containment limits",
        example={"limit": 2, "u_limit": 0.1, "p": 0.9, "u_p": 0.02},
        dimensions=Dimensions("limit u_limit"),
        interpreted=lambda inputs: True,
        conventions=dof_given_out("dof"),
    ),
)

TOPIC = Topic("Type B evaluation", OPERATIONS, position=20)
