"""Propagation through a model."""

from collections.abc import Mapping

from pytest_metrounc.operations import Input, Inputs, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.topics._shared.contract import (
    CORRELATIONS,
    INPUTS,
    MODEL,
    MODEL_UNIT,
    P,
    dof_given_out,
    rounded_up,
)
from pytest_metrounc.topics._shared.invariants import order, with_p
from pytest_metrounc.topics.propagation.differences import BY_DIFFERENCES

_CORRECTIONS = Input(
    "corrections", "corrections", "for an input's name, further quantities that add to it", optional=True
)


def _standard_errors(inputs: Inputs, trials: int) -> Mapping[str, float]:
    from pytest_metrounc.reference._standard_errors import of_propagate_distributions

    return of_propagate_distributions(inputs, trials)


OPERATIONS = (
    BuiltIn(
        "propagate",
        "First-order propagation of uncertainty through a model.",
        (MODEL, INPUTS, CORRELATIONS, _CORRECTIONS),
        (
            Output("u", "uncertainty", "combined standard uncertainty"),
            Output("value", "estimate", "the model at the input estimates", against="u"),
            Output("dof", "dof", "effective degrees of freedom, not truncated"),
        ),
        "The law of propagation with cᵢ = ∂model/∂xᵢ. A correction adds sensitivity·value to its input and "
        "is an independent component; a correlation joins the inputs themselves, without their corrections. "
        "dof follows Welch-Satterthwaite, and is not defined where an input with finite dof is correlated.",
        "GUM 5, H.1 and H.2",
        title="Law of propagation applied to a model",
        example={
            "model": "a * b",
            "inputs": {
                "a": {"distribution": "normal", "value": 2, "u": 0.1},
                "b": {"distribution": "rectangular", "value": 3, "half_width": 0.2},
            },
        },
        invariants=(MODEL_UNIT, order()),
        conventions=(*dof_given_out("dof"), rounded_up("u")),
        other_methods=BY_DIFFERENCES,
    ),
    BuiltIn(
        "propagate_distributions",
        "Propagation of distributions through a model.",
        (
            MODEL,
            INPUTS,
            P,
            CORRELATIONS,
            _CORRECTIONS,
            Input(
                "interval",
                "text",
                "kind of coverage interval; symmetric by default",
                optional=True,
                choices=("symmetric", "shortest"),
            ),
        ),
        (
            Output("u", "uncertainty", "standard deviation of the output"),
            Output("value", "estimate", "expectation of the output", against="u"),
            Output("low", "estimate", "lower end of the coverage interval", against="u"),
            Output("high", "estimate", "upper end of the coverage interval", against="u"),
        ),
        "The true distribution of the output, by any method. A symmetric interval leaves (1 − p) / 2 in each "
        "tail. dof shapes a student_t input only. Only normal inputs may be correlated.",
        "JCGM 101",
        _standard_errors,
        title="Propagation of distributions",
        example={
            "model": "a * b",
            "inputs": {
                "a": {"distribution": "normal", "value": 2, "u": 0.1},
                "b": {"distribution": "rectangular", "value": 3, "half_width": 0.2},
            },
            "p": 0.95,
        },
        invariants=(order(), with_p("high", "low")),
        conventions=(rounded_up("u"),),
        simulated=True,
    ),
)

TOPIC = Topic("Propagation through a model", OPERATIONS, position=50)
