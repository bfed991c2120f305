"""Robust statistics."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.invariants import order, shift, sign

_RESULTS = Input("results", "numbers", "one result for each of p participants")
_EXAMPLE = {"results": [9.6, 9.9, 10.0, 10.1, 10.3, 12.5]}


OPERATIONS = (
    BuiltIn(
        "robust_summary",
        "The median of results, and their robust standard deviations MADe and nIQR.",
        (_RESULTS,),
        (
            Output("made", "uncertainty", "scaled median absolute deviation, MADe"),
            Output("median", "estimate", "median of the results", against="made"),
            Output("niqr", "uncertainty", "normalised interquartile range, nIQR"),
        ),
        "made = 1.483·median|x − median|; niqr = 0.7413·(Q₃ − Q₁), with the quartile q interpolated at place "
        "1 + (p − 1)·q of the sorted results. The constants 1.4826 and 1 / 1.349 and the exact ones also "
        "pass. So do quartiles at place (p + 1)·q, and those between, such as the medians of the two halves.",
        "ISO 13528, C.2",
        title="Median, MADe and nIQR",
        example=_EXAMPLE,
        dimensions=Dimensions("results", "made median niqr"),
        invariants=(shift("results", "median"), order()),
    ),
    BuiltIn(
        "algorithm_a",
        "Robust mean and standard deviation of results, by Algorithm A.",
        (_RESULTS,),
        (
            Output("s", "uncertainty", "robust standard deviation, s*"),
            Output("mean", "estimate", "robust mean, x*", against="u"),
            Output("u", "uncertainty", "standard uncertainty of the robust mean as an assigned value"),
        ),
        "Start with mean = the median and s = MADe, or the plain standard deviation if MADe is zero. Clip "
        "each original result to mean ± 1.5·s. The new mean is that of the clipped results, and the new s is "
        "1.134 times their standard deviation. Repeat to convergence; u = 1.25·s / √p. The exact constant "
        "1.13339 also passes. So does a stop once the third figures are steady, once s changes by less than "
        "1.2 parts in 10⁴, or after 25 passes. Needs three results, and is refused if s shrinks to zero.",
        "ISO 13528, C.3.1 and 7.7.7",
        title="Robust mean and standard deviation (Algorithm A)",
        example=_EXAMPLE,
        dimensions=Dimensions("results", "s mean u"),
        invariants=(shift("results", "mean"), order(), sign("results", "mean")),
    ),
    BuiltIn(
        "algorithm_s",
        "Robust pooled value of standard deviations or ranges, by Algorithm S.",
        (
            Input(
                "deviations", "numbers", "one standard deviation, or one range, for each of p participants"
            ),
            Input("dof", "number", "degrees of freedom of each; 1 for the range of a duplicate"),
        ),
        (Output("s", "uncertainty", "robust pooled standard deviation or range, w*"),),
        "η = √(χ²₀.₉(dof) / dof); ξ = 1 / √(P(χ²(dof + 2) ≤ dof·η²) + 0.1·η²). Start with s = the median, or "
        "the root mean square if that is zero. Repeat s = ξ·√(Σ min(w, η·s)² / p) on the original deviations "
        "w, to convergence. Ranges give a range. The tabled η and ξ also pass, as do the stops of "
        "algorithm_a. Refused if s shrinks to zero.",
        "ISO 13528, C.4",
        title="Robust pooled standard deviation (Algorithm S)",
        example={"deviations": [0.12, 0.15, 0.2, 0.22, 0.9], "dof": 3},
        dimensions=Dimensions("deviations", "s"),
        invariants=(order(),),
    ),
)

TOPIC = Topic("Robust statistics", OPERATIONS, position=111)
