"""Precision experiments and their tests for outliers."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.invariants import order, shift, sign
from pytest_metrounc.topics.precision.conventions import REML

_GROUPS = Input("groups", "table", "the results at one level: a list for each laboratory")
_EXAMPLE = {"groups": [[1, 2, 4], [2, 2, 3], [5, 7, 6]]}
_TABLES = "At the usual levels of alpha, critical may come from a table."

OPERATIONS = (
    BuiltIn(
        "precision",
        "Repeatability and reproducibility of a method, from an interlaboratory experiment.",
        (_GROUPS,),
        (
            Output("s_reproducibility", "uncertainty", "reproducibility standard deviation"),
            Output("s_r", "uncertainty", "repeatability standard deviation"),
            Output("s_between", "uncertainty", "standard deviation between laboratories"),
            Output("mean", "estimate", "general mean", against="s_reproducibility"),
        ),
        "p laboratories give nᵢ results each, N in all, with means yᵢ and standard deviations sᵢ. "
        "mean = Σ nᵢ·yᵢ / N; s_r² = Σ(nᵢ − 1)·sᵢ² / (N − p); s_between² = max(0, (Σ nᵢ·(yᵢ − mean)² / "
        "(p − 1) − s_r²) / n₀), where n₀ = (N − Σ nᵢ² / N) / (p − 1); s_reproducibility² = s_r² + "
        "s_between². Needs two laboratories and a repeated result. No outlier is removed. A laboratory with "
        "one result is kept; some software drops it, so no case has one.",
        "ISO 5725-2",
        title="Repeatability and reproducibility",
        example=_EXAMPLE,
        dimensions=Dimensions("groups", "s_reproducibility s_r s_between mean"),
        invariants=(shift("groups", "mean"), order()),
        conventions=(REML,),
        interpreted=lambda inputs: any(len(cell) == 1 for cell in inputs.get("groups", ())),
    ),
    BuiltIn(
        "mandel",
        "How far each laboratory's mean and scatter are from those of the others.",
        (_GROUPS,),
        (
            Output("h", "score", "Mandel's h, of consistency between laboratories", rank=1),
            Output("k", "score", "Mandel's k, of consistency within laboratories", rank=1),
        ),
        "p laboratories have means yᵢ and standard deviations sᵢ. hᵢ = (yᵢ − mean(y)) / s(y), with the plain "
        "mean and the divisor p − 1; kᵢ = sᵢ·√(p / Σ s²). Needs three laboratories with two results each, "
        "and scatter both within and between them. Software differs where the numbers of results differ, "
        "so every case has equal numbers.",
        "ISO 5725-2",
        title="Mandel's h and k statistics",
        example=_EXAMPLE,
        dimensions=Dimensions("groups"),
        invariants=(shift("groups"), order(), sign("groups", "h")),
        interpreted=lambda inputs: len(set(map(len, inputs.get("groups", ())))) > 1,
    ),
    BuiltIn(
        "grubbs",
        "Test of whether the value farthest from the mean is an outlier.",
        (
            Input("values", "numbers", "the values, such as the laboratories' means"),
            Input("alpha", "number", "two-sided significance level, as a fraction"),
        ),
        (
            Output("g", "score", "Grubbs' statistic for one outlier"),
            Output("critical", "score", "critical value of Grubbs' statistic"),
        ),
        "g = max |x − mean| / s, with the divisor n − 1; critical = (n − 1)·t / √(n·(t² + n − 2)), where t "
        "is Student's quantile at 1 − alpha / 2n with n − 2 degrees of freedom. Needs three values with some "
        f"scatter. {_TABLES}",
        "ISO 5725-2",
        title="Grubbs' test for one outlier",
        example={"values": [1.5, 2.0, 2.2, 4.5], "alpha": 0.05},
        dimensions=Dimensions("values"),
        invariants=(shift("values"), order(), sign("values")),
    ),
    BuiltIn(
        "cochran",
        "Test of whether the largest of the laboratories' variances is an outlier.",
        (_GROUPS, Input("alpha", "number", "significance level, as a fraction")),
        (
            Output("c", "score", "Cochran's statistic for the largest variance"),
            Output("critical", "score", "critical value of Cochran's statistic"),
        ),
        "For p laboratories, c = max s² / Σ s²; critical = 1 / (1 + (p − 1) / F), where F is the quantile at "
        "1 − alpha / p of F(n − 1, (p − 1)·(n − 1)). n is the commonest number of results, or the least of "
        f"the commonest. Needs two laboratories with two results each, and some scatter. {_TABLES}",
        "ISO 5725-2",
        title="Cochran's test for an outlying variance",
        example={**_EXAMPLE, "alpha": 0.05},
        dimensions=Dimensions("groups"),
        invariants=(shift("groups"), order()),
    ),
)

TOPIC = Topic("Precision experiments", OPERATIONS, position=112)
