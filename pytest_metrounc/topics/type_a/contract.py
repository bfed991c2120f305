"""Type A evaluation."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import OBSERVATIONS, dof_given_out, rounded_up
from pytest_metrounc.topics._shared.invariants import order, shift

_WEIGHTED_MEAN = Output("mean", "estimate", "weighted mean", against="u")


OPERATIONS = (
    BuiltIn(
        "type_a",
        "Mean of repeated readings and its standard uncertainty.",
        (OBSERVATIONS,),
        (
            Output("u", "uncertainty", "standard uncertainty of the mean"),
            Output("mean", "estimate", "arithmetic mean", against="u"),
            Output("s", "uncertainty", "experimental standard deviation"),
            Output("dof", "count", "degrees of freedom"),
        ),
        "s = √(Σ(x − mean)² / (n − 1)); u = s / √n; dof = n − 1. Needs two readings.",
        "GUM 4.2; Bubela et al. (2016), eq. 11",
        title="Type A evaluation of repeated readings",
        example={"observations": [1.5, 2.0, 4.5]},
        dimensions=Dimensions("observations", "u mean s"),
        invariants=(shift("observations", "mean"), order()),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "type_a_weighted",
        "Mean of readings of unequal weight, with its uncertainty taken from their scatter.",
        (OBSERVATIONS, Input("weights", "numbers", "a positive weight for each reading")),
        (Output("u", "uncertainty", "standard uncertainty of the weighted mean"), _WEIGHTED_MEAN),
        "mean = Σ w·x / Σ w; u = √(Σ w·(x − mean)² / ((n − 1)·Σ w)).",
        "Bubela et al. (2016), eqs. 13 and 14",
        title="Type A evaluation of weighted readings",
        example={"observations": [1.5, 2.0, 4.5], "weights": [0.5, 1.0, 2.0]},
        dimensions=Dimensions("observations", "u mean"),
        invariants=(shift("observations", "mean"), order()),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "anova",
        "One-way analysis of variance: repeatability and the effect between groups.",
        (Input("groups", "table", "a list of readings for each group; the groups may differ in size"),),
        (
            Output("s_r", "uncertainty", "standard deviation within groups"),
            Output("s_between", "uncertainty", "standard deviation of the effect between groups"),
            Output("f", "score", "variance ratio F"),
        ),
        "With J groups of nⱼ readings, N in all: s_r = √MS_within; f = MS_between / MS_within; "
        "s_between = √(max(0, MS_between − MS_within) / n₀), where n₀ = (N − Σ nⱼ² / N) / (J − 1).",
        "GUM H.5",
        title="One-way analysis of variance",
        example={"groups": [[1, 2, 4], [2, 2, 3], [5, 1, 2]]},
        dimensions=Dimensions("groups", "s_r s_between"),
        invariants=(shift("groups"), order()),
    ),
    BuiltIn(
        "weighted_mean",
        "Mean of independent results, each weighted by its inverse variance.",
        (Input("values", "numbers", "the results"), Input("u", "numbers", "their standard uncertainties")),
        (
            _WEIGHTED_MEAN,
            Output("u", "uncertainty", "standard uncertainty of the weighted mean"),
            Output("chi2", "score", "observed chi-squared"),
        ),
        "w = 1 / uᵢ²; mean = Σ w·x / Σ w; u = 1 / √Σ w; chi2 = Σ w·(x − mean)².",
        "Inverse-variance weights",
        title="Weighted mean of independent results",
        example={"values": [1.5, 2.0, 4.5], "u": [0.5, 1.0, 2.0]},
        dimensions=Dimensions("values u", "mean u"),
        invariants=(shift("values", "mean"), order()),
        conventions=(rounded_up("u"),),
    ),
    BuiltIn(
        "pooled_sd",
        "Standard deviation of one reading, pooled from several series.",
        (
            Input("s", "numbers", "the experimental standard deviation of each series"),
            Input("dof", "numbers", "their degrees of freedom: n − 1 for a series of n readings"),
        ),
        (
            Output("s", "uncertainty", "pooled standard deviation of one reading"),
            Output("dof", "dof", "degrees of freedom of the pooled standard deviation"),
        ),
        "s = √(Σ dofⱼ·sⱼ² / Σ dofⱼ); dof = Σ dofⱼ. Each dofⱼ is finite and above zero. A series without "
        "scatter counts like any other. The mean of n later readings has u = s / √n, with this dof.",
        "GUM 4.2.4 and H.3.6",
        title="Pooled standard deviation",
        example={"s": [0.5, 1.0, 2.0], "dof": [4, 9, 2]},
        dimensions=Dimensions("s", "s"),
        invariants=(order(),),
        conventions=(*dof_given_out("dof"), rounded_up("s")),
    ),
)

TOPIC = Topic("Type A evaluation", OPERATIONS, position=10)
