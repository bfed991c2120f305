"""Competence of personnel."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import (
    EN_CONVENTIONS,
    EN_OUTPUTS,
    EXPANDED_MAX,
    U_STANDARD,
    rounded_up,
)
from pytest_metrounc.topics._shared.invariants import order, shift, swap

_EREMENKO = "Eremenko et al. (2022), "


OPERATIONS = (
    BuiltIn(
        "critical_difference",
        "Critical difference of two means under repeatability conditions.",
        (
            Input("s_r", "number", "repeatability standard deviation"),
            Input("n1", "number", "readings in the first mean"),
            Input("n2", "number", "readings in the second mean"),
            Input("difference", "number", "difference of the means", optional=True),
        ),
        (
            Output("cd", "uncertainty", "critical difference"),
            Output(
                "satisfactory",
                "verdict",
                "whether the difference is within the critical one; needs difference",
            ),
        ),
        "cd = 2.8·s_r·√(1 / (2·n1) + 1 / (2·n2)).",
        "ISO 5725-6, as given by " + _EREMENKO + "eqs. 2 and 3",
        title="Critical difference of two means",
        example={"s_r": 0.1, "n1": 2, "n2": 3, "difference": 0.1},
        dimensions=Dimensions("s_r difference", "cd"),
        invariants=(swap("n1", "n2"),),
    ),
    BuiltIn(
        "permissible_random_uncertainty",
        "What the permissible uncertainty leaves for random effects.",
        (EXPANDED_MAX, U_STANDARD),
        (Output("u", "uncertainty", "permissible random standard uncertainty"),),
        "u = √((expanded_max / 2)² − u_standard²).",
        _EREMENKO + "eq. 9",
        title="Permissible random uncertainty",
        example={"expanded_max": 1, "u_standard": 0.3},
        dimensions=Dimensions("expanded_max u_standard", "u"),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "personnel_uncertainty",
        "Uncertainty due to the people who calibrate.",
        (
            Input("results", "numbers", "each person's result"),
            Input("u_rest", "number", "the other components, combined", optional=True),
        ),
        (
            Output("u", "uncertainty", "standard uncertainty due to personnel"),
            Output(
                "negligible",
                "verdict",
                "whether the uncertainty due to personnel is negligible; u < u_rest / 3, so needs u_rest",
            ),
        ),
        "u = (largest − smallest result) / 2.8. That exactly a third is not negligible is an interpretation.",
        "ISO 5725-6, as given by " + _EREMENKO + "eq. 5; Yeremenko et al. (2022), eq. 3",
        title="Uncertainty due to personnel",
        example={"results": [1.5, 2.0, 4.5], "u_rest": 1},
        dimensions=Dimensions("results u_rest", "u"),
        invariants=(shift("results"), order()),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "competence",
        "The whole procedure that compares two people's readings.",
        (
            Input("observations1", "numbers", "the first person's readings"),
            Input("observations2", "numbers", "the second person's readings"),
            EXPANDED_MAX,
            U_STANDARD,
        ),
        (
            *EN_OUTPUTS,
            Output(
                "statistic",
                "label",
                "kind of E_n score that the comparison chose",
                choices=("en_repeatability", "en_permissible", "none"),
            ),
            Output(
                "u_personnel",
                "uncertainty",
                "standard uncertainty due to personnel; |difference of the means| / 2.8",
            ),
        ),
        "If neither s / √n exceeds permissible_random_uncertainty, the means are scored by en_repeatability. "
        "Otherwise an F test compares the two variances s²: if they are alike, the score is en_permissible; "
        "if not, statistic is none, there is no en, and the result is not satisfactory. The paper leaves "
        "open the test's level (here two-sided, 5 %), one s / √n exceeding alone, an s / √n exactly on the "
        "limit, and unlike variances: those four are interpretations.",
        _EREMENKO + "section 5.2",
        title="Comparison of two people's readings",
        example={
            "observations1": [1.5, 2.0, 4.5],
            "observations2": [0.5, 1.0, 2.0],
            "expanded_max": 1,
            "u_standard": 0.1,
        },
        dimensions=Dimensions("observations1 observations2 expanded_max u_standard", "u_personnel"),
        invariants=(shift("observations1 observations2"), swap("observations1", "observations2", "en")),
        conventions=EN_CONVENTIONS,
    ),
    BuiltIn(
        "permissible_uncertainty",
        "The largest expanded uncertainty with which an instrument may be calibrated.",
        (
            Input("instrument_limit", "number", "the instrument's permissible error or expanded uncertainty"),
            Input("expanded", "number", "expanded uncertainty of the calibration", optional=True),
        ),
        (
            Output("expanded_max", "uncertainty", "largest permissible expanded uncertainty"),
            Output(
                "adequate",
                "verdict",
                "whether the expanded uncertainty is within the permissible one; needs expanded",
            ),
        ),
        "expanded_max = instrument_limit / 3.",
        _EREMENKO + "section 5.2, step 1",
        title="Permissible uncertainty of a calibration",
        example={"instrument_limit": 0.6, "expanded": 0.15},
        dimensions=Dimensions("instrument_limit expanded", "expanded_max"),
    ),
    BuiltIn(
        "negligible_components",
        "Which components of a small budget may be left out, by the one-third rule.",
        (Input("u", "numbers", "each component's contribution to the standard uncertainty"),),
        (Output("negligible", "verdict", "whether each component may be left out", rank=1),),
        "A component is negligible if it is less than a third of the largest. The rule is for budgets of few "
        "components: many small ones can add up to a large one.",
        _EREMENKO + "section 2, from its reference 6",
        title="Negligible components of a budget",
        example={"u": [0.5, 0.1, 0.3]},
        dimensions=Dimensions("u"),
        invariants=(order(),),
    ),
)

TOPIC = Topic("Competence of personnel", OPERATIONS, position=100)
