"""Uncertainty from validation and quality-control data."""

import math

from pytest_metrounc.operations import Input, Inputs, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, with_inputs
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import rounded_up
from pytest_metrounc.topics._shared.invariants import order, sign, swap


def _rms_of_references(inputs: Inputs) -> Inputs:
    u = inputs["u_references"]
    return {**inputs, "u_references": [math.hypot(*u) / math.sqrt(len(u))]} if len(set(u)) > 1 else inputs


OPERATIONS = (
    BuiltIn(
        "duplicates",
        "Repeatability from samples that were each analysed twice.",
        (
            Input("first", "numbers", "the first result of each sample"),
            Input("second", "numbers", "the second result of each sample"),
            Input(
                "relative",
                "text",
                "asks for a relative s_r, and gives its form; absolute if left out",
                optional=True,
                choices=("fraction", "percent"),
            ),
            Input(
                "method",
                "text",
                "the estimator; pooled if left out",
                optional=True,
                choices=("pooled", "mean_range", "sd_of_differences"),
            ),
        ),
        (Output("s_r", "uncertainty", "repeatability standard deviation from duplicates"),),
        "d = first − second. With relative, each d is divided by the mean of its pair, which must be above "
        "zero, and multiplied by 100 for percent. For n pairs, pooled: s_r = √(Σ d² / 2n). mean_range: "
        "s_r = mean |d| / 1.128, where the unrounded 2 / √π also passes. sd_of_differences: s_r = s(d) / √2, "
        "which needs two pairs.",
        "Nordtest TR 537; Eurachem/CITAC QUAM, example A4",
        title="Repeatability from duplicates",
        example={"first": [1.5, 2.0, 4.5], "second": [1.4, 2.3, 4.5]},
        invariants=(swap("first", "second"), order()),
        conventions=(rounded_up("s_r"),),
    ),
    BuiltIn(
        "top_down",
        "Combined uncertainty from within-laboratory reproducibility and the evidence on bias.",
        (
            Input("u_rw", "number", "within-laboratory reproducibility, as a standard uncertainty"),
            Input("biases", "numbers", "the bias on each reference material, proficiency test or recovery"),
            Input(
                "u_references",
                "numbers",
                "standard uncertainties of the reference values: one for each bias, or one for all",
            ),
            Input("s", "number", "with one reference material, the standard deviation on it", optional=True),
            Input("n", "number", "the number of results that gave s and the bias", optional=True),
        ),
        (
            Output("u_c", "uncertainty", "combined standard uncertainty"),
            Output("u_bias", "uncertainty", "standard uncertainty due to bias"),
            Output("rms", "uncertainty", "root mean square of the biases"),
        ),
        "rms = √(mean of bias²); u_bias = √(rms² + (mean of u_references)² + s² / n); "
        "u_c = √(u_rw² + u_bias²). The term s² / n needs s, n and a single bias, and is otherwise absent. "
        "The inputs are all absolute or all relative.",
        "Nordtest TR 537",
        title="Top-down uncertainty from quality-control data",
        example={"u_rw": 2.6, "biases": [4.5, -4.1, 2.3], "u_references": [1.5, 1.3, 2.2]},
        dimensions=Dimensions("u_rw biases u_references s", "u_c u_bias rms"),
        invariants=(sign("biases"), order()),
        conventions=(
            Convention(
                "rms_of_references",
                "the uncertainties of the reference values are combined as a root mean square, not a mean",
                with_inputs(_rms_of_references),
            ),
            rounded_up("u_c"),
        ),
    ),
)

TOPIC = Topic("Top-down uncertainty", OPERATIONS, position=118)
