"""Conformity assessment."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import dof_taken_in
from pytest_metrounc.topics._shared.invariants import rise, shift
from pytest_metrounc.topics.conformity.conventions import BOTH_TAILS, EXACT_LOGNORMAL, risk_standard_errors

_LIMITS = (
    Input("lower", "number", "lower tolerance limit", optional=True),
    Input("upper", "number", "upper tolerance limit", optional=True),
)

OPERATIONS = (
    BuiltIn(
        "conformance_probability",
        "Probability that a normally distributed measurand lies within its tolerance limits.",
        (
            Input("value", "number", "the estimate"),
            Input("u", "number", "its standard uncertainty"),
            *_LIMITS,
        ),
        (Output("probability", "score", "conformance probability, as a fraction"),),
        "probability = Φ((upper − value) / u) − Φ((lower − value) / u). Needs at least one limit.",
        "JCGM 106, 7",
        title="Probability of conformance",
        example={"value": 1, "u": 0.5, "lower": 0, "upper": 3},
        dimensions=Dimensions("value u lower upper"),
        invariants=(shift("value lower upper"),),
    ),
    BuiltIn(
        "tur",
        "Ratio of a tolerance to the expanded uncertainty of its test.",
        (
            Input("lower", "number", "lower tolerance limit"),
            Input("upper", "number", "upper tolerance limit"),
            Input("expanded", "number", "expanded uncertainty of the test, at about 95 %"),
        ),
        (Output("tur", "score", "test uncertainty ratio"),),
        "tur = (upper − lower) / (2·expanded). With k = 2 this is the measurement capability index.",
        "JCGM 106, measurement capability index",
        title="Test uncertainty ratio",
        example={"lower": 9.8, "upper": 10.2, "expanded": 0.05},
        dimensions=Dimensions("lower upper expanded"),
        invariants=(shift("lower upper"),),
    ),
    BuiltIn(
        "tur_guard_band",
        "Factor that narrows a tolerance of ±L to acceptance limits of ±factor·L.",
        (
            Input("tur", "number", "test uncertainty ratio"),
            Input(
                "method",
                "text",
                "the rule for the guard band",
                choices=("subtract_u", "root_sum_of_squares", "rp10", "dobbert"),
            ),
        ),
        (Output("factor", "score", "guard band factor"),),
        "subtract_u: 1 − 1/tur. root_sum_of_squares: √(1 − 1/tur²). rp10: 1.25 − 1/tur. "
        "dobbert: 1 − (1.04 − exp(0.38·ln tur − 0.54)) / tur. The factor is at most 1, and one that is not "
        "above zero is refused. Some software applies no band above tur = 4, so no case goes there.",
        "Guard bands in calibration; NCSLI RP-10; Dobbert's managed guard band",
        title="Guard band from the test uncertainty ratio",
        example={"tur": 2.5, "method": "dobbert"},
        invariants=(rise("tur is raised to 3.9", lambda _: {"tur": 3.9}, "factor"),),
        interpreted=lambda inputs: inputs.get("tur", 0) > 4,
    ),
    BuiltIn(
        "acceptance_limits",
        "Limits at which a decision to accept, or to reject, is right with a stated probability.",
        (
            Input("p", "number", "one-sided probability of a right decision, as a fraction from 0.5"),
            Input("guard", "text", "the decision that is guarded", choices=("acceptance", "rejection")),
            *_LIMITS,
            Input("u", "number", "standard uncertainty, if it is constant", optional=True),
            Input("relative_u", "number", "relative standard uncertainty, as a fraction", optional=True),
            Input(
                "relative_to",
                "text",
                "whether relative_u is of the measured value, of the tolerance limit, or lognormal",
                optional=True,
                choices=("value", "limit", "lognormal"),
            ),
            Input("dof", "number", "degrees of freedom; infinite if left out", optional=True),
        ),
        (
            Output("upper", "estimate", "upper acceptance limit", against="upper_band"),
            Output("lower", "estimate", "lower acceptance limit", against="lower_band"),
            Output("upper_band", "uncertainty", "width of the guard band at the upper limit"),
            Output("lower_band", "uncertainty", "width of the guard band at the lower limit"),
        ),
        "q is the one-sided p quantile of Student's t, or of the normal distribution. Each tolerance limit T "
        "is treated alone: it moves inwards for guarded acceptance and outwards for guarded rejection. "
        "With u, A = T ± q·u. With r = relative_u and T > 0: A = T / (1 ∓ q·r) for value, T·(1 ± q·r) for "
        "limit, and T·exp(±q·r) for lognormal. A band is |A − T|. Needs at least one limit, and either u or "
        "both relative_u and relative_to. Bands that overlap are refused. For the usual p, q may come from "
        "a table with two or three decimals.",
        "JCGM 106, 8.3; Eurachem/CITAC guide to compliance assessment (2021)",
        title="Acceptance limits for a stated probability",
        example={"p": 0.95, "guard": "acceptance", "lower": 16, "upper": 18, "u": 0.1},
        dimensions=Dimensions("lower upper u", "upper lower upper_band lower_band"),
        conventions=(BOTH_TAILS, EXACT_LOGNORMAL, *dof_taken_in("dof")),
    ),
    BuiltIn(
        "decision",
        "Statement of conformity under a decision rule with a guard band.",
        (
            Input("value", "number", "the measured value"),
            Input("expanded", "number", "its expanded uncertainty"),
            Input("guard_factor", "number", "the guard band as a multiple of expanded; 0 for none"),
            Input("rule", "text", "two possible statements, or four", choices=("binary", "four_way")),
            *_LIMITS,
        ),
        (
            Output(
                "statement",
                "label",
                "statement of conformity",
                choices=("pass", "conditional_pass", "conditional_fail", "fail"),
            ),
        ),
        "w = guard_factor·expanded. binary: pass from lower + w to upper − w, otherwise fail; a negative w "
        "is guarded rejection. four_way, at an upper limit: pass up to upper − w, conditional_pass up to "
        "upper, conditional_fail up to upper + w, and fail beyond; w cannot be negative. Where the bands "
        "overlap, nothing passes. Needs at least one limit. The value is not rounded, and one on a boundary "
        "gets the better statement. Software differs there, so no case lies on a boundary.",
        "ILAC-G8:09/2019; JCGM 106, 8",
        title="Statement of conformity",
        example={"value": 9.9, "expanded": 0.2, "guard_factor": 1, "rule": "binary", "lower": 9, "upper": 10},
        dimensions=Dimensions("value expanded lower upper"),
        invariants=(shift("value lower upper"),),
    ),
    BuiltIn(
        "global_risk",
        "Shares of a process's items that measurement wrongly accepts and wrongly rejects.",
        (
            Input("mean", "number", "mean of the items' true values"),
            Input("sd", "number", "standard deviation of the true values, without the measurement's scatter"),
            Input("u", "number", "standard uncertainty of one measurement"),
            *_LIMITS,
            Input("accept_lower", "number", "lower acceptance limit; lower if left out", optional=True),
            Input("accept_upper", "number", "upper acceptance limit; upper if left out", optional=True),
            Input(
                "distribution",
                "text",
                "of the true values; normal if left out",
                optional=True,
                choices=("normal", "gamma"),
            ),
        ),
        (
            Output("consumer", "score", "global consumer's risk (false acceptance), as a fraction"),
            Output("producer", "score", "global producer's risk (false rejection), as a fraction"),
            Output("conditional_consumer", "score", "fraction of the accepted items that do not conform"),
            Output("conforming", "score", "fraction of all items that conform"),
        ),
        "g is the density of true values; gamma has shape (mean / sd)² and rate mean / sd². An item is "
        "accepted with a(x) = Φ((accept_upper − x) / u) − Φ((accept_lower − x) / u). consumer = ∫ g·a "
        "outside the tolerance. Inside it, producer = ∫ g·(1 − a) and conforming = ∫ g. "
        "conditional_consumer = consumer / (conforming − producer + consumer). Needs at least one tolerance "
        "limit. Simpson's rule passes with steps of up to half the smaller of u and sd.",
        "JCGM 106, 9.5",
        risk_standard_errors,
        title="Global consumer's and producer's risks",
        example={"mean": 1, "sd": 1, "u": 0.25, "lower": -1, "upper": 3, "accept_upper": 2.8},
        dimensions=Dimensions("mean sd u lower upper accept_lower accept_upper"),
    ),
)

TOPIC = Topic("Conformity assessment", OPERATIONS, position=120)
