"""Expert panels."""

import math

from pytest_metrounc.operations import Input, Inputs, Operation, Output, Values
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, Recalculation
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import SCORES, TRUNCATED_DOF, P, rounded_up
from pytest_metrounc.topics._shared.invariants import order, shift, swap, with_p

_BUBELA = "Bubela et al. (2016), "
_RATINGS = (
    Output("ratings", "score", "each expert's rating", rank=1),
    Output("group", "score", "mean rating of the group"),
)


def _by_effective_dof(operation: Operation, inputs: Inputs, whole: bool = False) -> Values:
    from pytest_metrounc.reference import effective_dof, k_student

    standard = operation.calculate(inputs)
    u = standard["u_objects"]
    dof = effective_dof(
        u=[*u, inputs.get("u_b", 0)], dof=[len(inputs["scores"]) - 1] * len(u) + [math.inf]
    ).dof
    cut = math.floor(round(dof, 9)) if whole and dof < math.inf else dof
    return {"expanded": k_student(dof=cut, p=inputs["p"]).k * standard["u_c"]}


def _then_truncated(operation: Operation, inputs: Inputs, values: Values) -> Values:
    follows = values.get("expanded") == _by_effective_dof(operation, inputs)["expanded"]
    return _by_effective_dof(operation, inputs, whole=True) if follows else {}


_EFFECTIVE_DOF = (
    Convention(
        "effective_dof_for_panel",
        "a panel's coverage factor has the effective degrees of freedom of Welch-Satterthwaite, not m − 1",
        Recalculation(_by_effective_dof),
    ),
    Convention("truncated_dof", TRUNCATED_DOF, _then_truncated),
)


OPERATIONS = (
    BuiltIn(
        "expert_deviation",
        "How far each expert is from the panel's mean.",
        (SCORES,),
        (Output("deviations", "uncertainty", "deviation of each expert", rank=1),),
        "deviation = Σ|mean score of the object − the expert's score| / 2, with the scores as given.",
        _BUBELA + "eq. 4, with absolute values",
        title="Deviation of each expert from the panel",
        example={"scores": [[1, 2, 4], [2, 2, 3], [5, 1, 2]]},
        invariants=(Dimensions("scores", "deviations").invariant, shift("scores"), order()),
    ),
    BuiltIn(
        "conformism",
        "An expert's level of conformism.",
        (
            Input("errors_alone", "number", "number of mistakes when judging alone"),
            Input("errors_in_group", "number", "number of mistakes when judging with a false group"),
        ),
        (Output("level", "count", "level of conformism"),),
        "level = errors_alone − errors_in_group.",
        _BUBELA + "eq. 1",
        title="Conformism of an expert",
        example={"errors_alone": 3, "errors_in_group": 1},
        invariants=(swap("errors_alone", "errors_in_group", "level"),),
    ),
    BuiltIn(
        "expert_quality",
        "An expert's combined quality index.",
        (Input("indices", "numbers", "the expert's indices, each from 0 to 10 points"),),
        (Output("q", "score", "combined quality index"),),
        "q is the arithmetic mean of the indices.",
        _BUBELA + "eq. 6",
        title="Quality index of an expert",
        example={"indices": [1.5, 2.0, 4.5]},
        invariants=(order(),),
    ),
    BuiltIn(
        "expert_attestation",
        "Whether an expert's indices reach the recommended lower limits.",
        tuple(
            Input(index, "number", f"{index} index, from 0 to 10 points")
            for index in ("competence", "interest", "impartiality", "reliability")
        ),
        (Output("attested", "verdict", "whether every limit is reached"),),
        "competence ≥ 3, and each of the other three ≥ 5.",
        _BUBELA + "Table 6",
        title="Attestation of an expert",
        example={"competence": 4, "interest": 6, "impartiality": 7, "reliability": 8},
        invariants=(swap("interest", "reliability"),),
    ),
    BuiltIn(
        "panel_error",
        "Error of a panel's mean, in standard deviations of one expert.",
        (Input("experts", "number", "number of experts m"), P),
        (Output("error", "score", "error Δ₁ of the panel's mean"),),
        "error = t(m − 1, p) / √m.",
        _BUBELA + "eq. 10",
        title="Error of a panel's mean",
        example={"experts": 5, "p": 0.95},
        invariants=(with_p("error"),),
    ),
    BuiltIn(
        "panel_size",
        "Number of experts needed for a given error.",
        (
            Input(
                "error", "number", "largest error, in standard deviations of one expert or in the unit of s"
            ),
            P,
            Input("s", "number", "standard deviation of one expert's score; 1 by default", optional=True),
        ),
        (Output("experts", "count", "number of experts"),),
        "The smallest m ≥ 2 with t(m − 1, p)·s / √m ≤ error.",
        _BUBELA + "eqs. 7 to 9",
        title="Number of experts needed",
        example={"error": 0.5, "p": 0.95, "s": 1.5},
        invariants=(with_p("experts"),),
    ),
    BuiltIn(
        "panel_uncertainty",
        "Uncertainty of a panel's scores for a series of objects.",
        (
            SCORES,
            P,
            Input("weights", "numbers", "a positive weight for each expert", optional=True),
            Input("u_b", "number", "combined Type B standard uncertainty", optional=True),
        ),
        (
            Output("expanded", "uncertainty", "expanded uncertainty"),
            Output("u_a", "uncertainty", "Type A uncertainty of the series"),
            Output("u_c", "uncertainty", "combined standard uncertainty"),
            Output("means", "estimate", "mean score of each object", rank=1, against="u_objects"),
            Output("u_objects", "uncertainty", "Type A uncertainty of each object", rank=1),
        ),
        "Each column gives a mean and u by type_a, or type_a_weighted. u_a = √Σ u_objects²; "
        "u_c = √(u_a² + u_b²); expanded = t(m − 1, p)·u_c. The paper leaves the coverage factor open, so "
        "effective degrees of freedom are accepted as a convention.",
        _BUBELA + "eqs. 11 to 16",
        title="Uncertainty of a panel's scores",
        example={
            "scores": [[1, 2, 4], [2, 2, 3], [5, 1, 2]],
            "p": 0.95,
            "weights": [0.5, 1.0, 2.0],
            "u_b": 0.1,
        },
        invariants=(
            Dimensions("scores u_b", "expanded u_a u_c means u_objects").invariant,
            shift("scores", "means"),
            order(),
            with_p("expanded"),
        ),
        conventions=(*_EFFECTIVE_DOF, rounded_up("expanded", "u_c")),
    ),
    BuiltIn(
        "weighted_rating",
        "Experts' ratings from a questionnaire about themselves, or from their documents.",
        (
            Input("points", "table", "a row for each expert, a column for each parameter, from 0 to 10"),
            Input("weights", "numbers", "a positive weight for each parameter"),
        ),
        _RATINGS,
        "rating = Σ weight·points. The weights are used as given; if they add up to 1, the rating is on the "
        "scale of the points.",
        _BUBELA + "section 4.1, the self-estimate and the documental estimate",
        title="Self-rating or documental rating of experts",
        example={"points": [[1, 2, 4], [5, 1, 2]], "weights": [0.5, 0.3, 0.2]},
        invariants=(order(),),
    ),
    BuiltIn(
        "mutual_rating",
        "Experts' ratings by one another.",
        (Input("points", "table", "square: row i holds the points that expert i gives, from 0 to 10"),),
        _RATINGS,
        "An expert's rating is the mean of that expert's column, without the cell on the diagonal.",
        _BUBELA + "section 4.1, the mutual estimate",
        title="Mutual rating of experts",
        example={"points": [[0, 2, 4], [2, 0, 3], [5, 1, 0]]},
        invariants=(order(),),
    ),
)

TOPIC = Topic("Expert panels", OPERATIONS, position=150)
