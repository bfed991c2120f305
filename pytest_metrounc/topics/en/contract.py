"""E_n scores."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import EN_CONVENTIONS, EN_OUTPUTS, EXPANDED_MAX, U_STANDARD
from pytest_metrounc.topics._shared.invariants import shift, sign, swap

_RESULTS = (Input("x1", "number", "first result"), Input("x2", "number", "second result"))
_U = (
    Input("u1", "number", "standard uncertainty of x1"),
    Input("u2", "number", "standard uncertainty of x2"),
)
_EREMENKO = "Eremenko et al. (2022), "


OPERATIONS = (
    BuiltIn(
        "en",
        "Classical E_n of two independent results.",
        (
            *_RESULTS,
            Input("expanded1", "number", "expanded uncertainty of x1"),
            Input("expanded2", "number", "expanded uncertainty of x2"),
        ),
        EN_OUTPUTS,
        "en = (x1 − x2) / √(expanded1² + expanded2²).",
        _EREMENKO + "eq. 1",
        title="E_n score of two independent results",
        example={"x1": 1.0, "x2": 2.0, "expanded1": 0.3, "expanded2": 0.4},
        dimensions=Dimensions("x1 x2 expanded1 expanded2"),
        invariants=(shift("x1 x2"), swap("x1 expanded1", "x2 expanded2", "en")),
        conventions=EN_CONVENTIONS,
    ),
    BuiltIn(
        "en_permissible",
        "E_n against the largest permissible uncertainty.",
        (*_RESULTS, EXPANDED_MAX),
        EN_OUTPUTS,
        "en = (x1 − x2) / (√2·expanded_max).",
        _EREMENKO + "eq. 6",
        title="E_n score against the permissible uncertainty",
        example={"x1": 1.0, "x2": 2.0, "expanded_max": 0.5},
        dimensions=Dimensions("x1 x2 expanded_max"),
        invariants=(shift("x1 x2"), swap("x1", "x2", "en")),
        conventions=EN_CONVENTIONS,
    ),
    BuiltIn(
        "en_correlated",
        "E_n of two correlated results.",
        (*_RESULTS, *_U, Input("covariance", "number", "covariance of the results, at most u1·u2 in size")),
        EN_OUTPUTS,
        "en = (x1 − x2) / (2·√(u1² + u2² − 2·covariance)).",
        _EREMENKO + "eq. 7",
        title="E_n score of correlated results",
        example={"x1": 1.0, "x2": 2.0, "u1": 0.3, "u2": 0.4, "covariance": 0.05},
        dimensions=Dimensions("x1 x2 u1 u2", squares="covariance"),
        invariants=(shift("x1 x2"), swap("x1 u1", "x2 u2", "en")),
        conventions=EN_CONVENTIONS,
    ),
    BuiltIn(
        "en_shared_standard",
        "E_n of two results that share a working standard.",
        (*_RESULTS, *_U, U_STANDARD),
        EN_OUTPUTS,
        "en = (x1 − x2) / (2·√(u1² + u2² − 2·u_standard²)).",
        _EREMENKO + "eq. 8",
        title="E_n score with a shared standard",
        example={"x1": 1.0, "x2": 2.0, "u1": 0.3, "u2": 0.4, "u_standard": 0.1},
        dimensions=Dimensions("x1 x2 u1 u2 u_standard"),
        invariants=(shift("x1 x2"), swap("x1 u1", "x2 u2", "en")),
        conventions=EN_CONVENTIONS,
    ),
    BuiltIn(
        "en_repeatability",
        "E_n against repeatability alone.",
        (*_RESULTS, *_U),
        EN_OUTPUTS,
        "en = (x1 − x2) / (2·√(u1² + u2²)), where each u is s / √n.",
        _EREMENKO + "eq. 10",
        title="E_n score against repeatability",
        example={"x1": 1.0, "x2": 2.0, "u1": 0.3, "u2": 0.4},
        dimensions=Dimensions("x1 x2 u1 u2"),
        invariants=(shift("x1 x2"), swap("x1 u1", "x2 u2", "en")),
        conventions=EN_CONVENTIONS,
    ),
    BuiltIn(
        "en_power",
        "Probability that the classical E_n detects a true difference.",
        (
            Input("delta", "number", "true difference"),
            Input("sigma1", "number", "standard deviation of the first result"),
            Input("sigma2", "number", "standard deviation of the second result"),
        ),
        (Output("power", "score", "probability of an unsatisfactory E_n score, as a fraction"),),
        "One normal result each, with U = 2σ: power = Φ(d − 2) + Φ(−d − 2), "
        "d = delta / √(sigma1² + sigma2²). This model is an interpretation, and does not give the paper's "
        "figures: its simulation is not described fully.",
        _EREMENKO + "Table 2",
        title="Power of the E_n score to detect a difference",
        example={"delta": 1, "sigma1": 0.3, "sigma2": 0.4},
        dimensions=Dimensions("delta sigma1 sigma2"),
        invariants=(sign("delta"), swap("sigma1", "sigma2")),
        interpreted=lambda inputs: True,
    ),
)

TOPIC = Topic("E_n scores", OPERATIONS, position=90)
