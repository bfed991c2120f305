"""Propagation to second order, by finite differences, and to several outputs."""

from dataclasses import replace

from pytest_metrounc.operations import Input, Inputs, Operation, Output, Values
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, OtherMethod, Recalculation, with_inputs
from pytest_metrounc.operations.invariants import UNIT_FACTOR, Dimensions
from pytest_metrounc.topics._shared.contract import CORRELATIONS, INPUTS, MODEL, MODEL_UNIT, rounded_up
from pytest_metrounc.topics._shared.invariants import order

_QUANTITIES = {
    "a": {"distribution": "normal", "value": 2, "u": 0.1},
    "b": {"distribution": "rectangular", "value": 3, "half_width": 0.2},
}
_OTHER_STEPS = {
    "backward": "f(x) − f(x − u)",
    "central": "(f(x + u) − f(x − u)) / 2",
    "central_half": "f(x + u/2) − f(x − u/2)",
}
_UNIT_OF_EACH = replace(
    Dimensions("", "u values").invariant,
    change=lambda given: {
        "models": [each | {"model": f"{UNIT_FACTOR} * ({each['model']})"} for each in given["models"]]
    },
)


def _usual_step(step: str) -> Convention:
    return Convention(
        f"{step}_differences",
        f"a contribution in Kragten's method is {_OTHER_STEPS[step]} where no step is given",
        with_inputs(lambda inputs: {"step": step, **inputs}),
    )


def _without_third_derivatives(_: Operation, inputs: Inputs) -> Values:
    from pytest_metrounc.reference._second_order import combined, expanded

    f = expanded(**inputs)
    return {"u": combined(f._replace(third=0 * f.third))}


def _first_order(_: Operation, inputs: Inputs) -> Values:
    from pytest_metrounc.reference import propagate

    return {"u": propagate(**{name: each for name, each in inputs.items() if name != "step"}).u}


_FIRST_ORDER = OtherMethod(
    "The answer is that of the law of propagation with first derivatives. "
    "If that is intended, check the software with the operation propagate.",
    Recalculation(_first_order),
)

OPERATIONS = (
    BuiltIn(
        "propagate_second_order",
        "Propagation of uncertainty through a model, with the terms of next order.",
        (MODEL, INPUTS),
        (Output("u", "uncertainty", "combined standard uncertainty to second order"),),
        "u² = Σᵢ fᵢ²·uᵢ² + Σᵢ Σⱼ (fᵢⱼ² / 2 + fᵢ·fᵢⱼⱼ)·uᵢ²·uⱼ². The subscripts of f are partial derivatives "
        "of the model at the estimates, and both sums run over all inputs, which are independent. Each "
        "enters by its standard uncertainty alone, whatever its distribution. A negative u² is refused.",
        "GUM 5.1.2, note; EA-4/02 M:2022, S4 and S13",
        title="Law of propagation with second-order terms",
        example={"model": "a * b", "inputs": _QUANTITIES},
        invariants=(MODEL_UNIT, order()),
        conventions=(
            Convention(
                "second_derivatives_only",
                "second-order propagation leaves out the terms with third derivatives",
                Recalculation(_without_third_derivatives),
            ),
            rounded_up("u"),
        ),
        other_methods=(_FIRST_ORDER,),
    ),
    BuiltIn(
        "kragten",
        "Propagation of uncertainty by finite differences, as in Kragten's spreadsheet.",
        (
            MODEL,
            INPUTS,
            CORRELATIONS,
            Input(
                "step",
                "text",
                "kind of difference; forward by default",
                optional=True,
                choices=("forward", *_OTHER_STEPS),
            ),
        ),
        (
            Output("u", "uncertainty", "combined standard uncertainty by Kragten's method"),
            Output("value", "estimate", "the model at the input estimates", against="u"),
        ),
        "u = √(ΣΣ rᵢⱼ·dᵢ·dⱼ). For dᵢ, input i alone moves from its estimate x by its standard uncertainty u. "
        "forward: f(x + u) − f(x); "
        + "; ".join(f"{step}: {formula}" for step, formula in _OTHER_STEPS.items())
        + ". A step that is a small part of u gives the derivative: check that with propagate.",
        "Kragten (1994); Eurachem/CITAC Guide CG 4 (QUAM:2012), appendix A",
        title="Kragten's spreadsheet method",
        example={"model": "a / b", "inputs": _QUANTITIES},
        invariants=(MODEL_UNIT, order()),
        conventions=(*map(_usual_step, _OTHER_STEPS), rounded_up("u")),
        other_methods=(_FIRST_ORDER,),
    ),
    BuiltIn(
        "propagate_multivariate",
        "First-order propagation of uncertainty to several outputs, with their correlations.",
        (
            Input("models", "models", "{name, model} for each output, in the order of the results"),
            INPUTS,
            CORRELATIONS,
        ),
        (
            Output("u", "uncertainty", "standard uncertainty of each output", rank=1),
            Output("values", "estimate", "each model at the input estimates", rank=1, against="u"),
            Output("correlation", "fraction", "correlation matrix of the outputs", rank=2),
        ),
        "The outputs have the covariance matrix C·V·Cᵀ, where V has the entries rᵢⱼ·uᵢ·uⱼ, and C has a row "
        "of partial derivatives for each model. A model names inputs only, not other outputs. correlation "
        "is not defined where an output has no uncertainty. Give a complex quantity as its two parts.",
        "GUM H.2; JCGM 102",
        title="Law of propagation for several outputs",
        example={
            "models": [{"name": "product", "model": "a * b"}, {"name": "ratio", "model": "a / b"}],
            "inputs": _QUANTITIES,
        },
        invariants=(_UNIT_OF_EACH, order()),
        conventions=(rounded_up("u"),),
    ),
)

TOPIC = Topic("Further methods for models", OPERATIONS, position=55)
