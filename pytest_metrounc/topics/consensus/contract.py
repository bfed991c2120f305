"""Consensus values and degrees of equivalence."""

import math

from pytest_metrounc.operations import Input, Inputs, Operation, Output, Values
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, Recalculation
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import rounded_up
from pytest_metrounc.topics._shared.invariants import order, shift

_RESULTS = (
    Input("values", "numbers", "the laboratories' independent results, all of which are used"),
    Input("u", "numbers", "their standard uncertainties"),
)
_EXAMPLE = {"values": [1.5, 2.0, 4.5], "u": [0.5, 1.0, 0.8]}


def _knapp_hartung(least: float) -> Recalculation:
    def variant(operation: Operation, inputs: Inputs) -> Values:
        found = operation.calculate(inputs)
        pairs = zip(inputs["values"], inputs["u"], strict=True)
        q = sum(((x - found["value"]) / math.hypot(u, found["tau"])) ** 2 for x, u in pairs)
        return {"u": found["u"] * max(least, math.sqrt(q / (len(inputs["u"]) - 1)))}

    return Recalculation(variant)


def _modified_mandel_paule(_: Operation, inputs: Inputs) -> Values:
    from pytest_metrounc.reference._consensus import Comparison  # slow to import

    if inputs["method"] != "mandel_paule":
        return {}
    results = Comparison(inputs["values"], inputs["u"])
    return vars(results.consensus(results.mandel_paule(results.dof + 1)))


OPERATIONS = (
    BuiltIn(
        "consensus",
        "Consensus value of results that may scatter more than their uncertainties explain.",
        (
            *_RESULTS,
            Input("method", "text", "how tau is estimated", choices=("dersimonian_laird", "mandel_paule")),
        ),
        (
            Output("value", "estimate", "consensus value", against="u"),
            Output("u", "uncertainty", "standard uncertainty of the consensus value"),
            Output("tau", "uncertainty", "standard deviation between laboratories (dark uncertainty)"),
        ),
        "w = 1 / (uᵢ² + tau²); value = Σ w·x / Σ w; u = 1 / √Σ w; Q(tau) = Σ w·(x − value)². tau = 0 if "
        "Q(0) ≤ n − 1. Otherwise dersimonian_laird has tau² = (Q(0) − n + 1) / (Σ w − Σ w² / Σ w) with the "
        "weights for tau = 0, and mandel_paule solves Q(tau) = n − 1. Its iteration may stop within 1.2e-4 "
        "of the variance of the results. Needs two results. Software that finds u in another way, such as "
        "a bootstrap, leaves u out.",
        "DerSimonian–Laird; Paule and Mandel (1982); Koepke et al. (2017)",
        title="Consensus value of a comparison",
        example={**_EXAMPLE, "method": "mandel_paule"},
        dimensions=Dimensions("values u", "value u tau"),
        invariants=(shift("values", "value"), order()),
        conventions=(
            Convention(
                "knapp_hartung", "a consensus value's u is multiplied by sqrt(Q / (n - 1))", _knapp_hartung(0)
            ),
            Convention(
                "modified_knapp_hartung",
                "a consensus value's u is multiplied by sqrt(Q / (n - 1)) where that is above 1",
                _knapp_hartung(1),
            ),
            Convention(
                "modified_mandel_paule",
                "the Mandel-Paule method solves Q = n, not Q = n - 1",
                Recalculation(_modified_mandel_paule),
            ),
            rounded_up("u"),
        ),
    ),
    BuiltIn(
        "degrees_of_equivalence",
        "Deviation of each result from the weighted mean, of which it is a part.",
        _RESULTS,
        (
            Output("u_d", "uncertainty", "standard uncertainties of the degrees of equivalence", rank=1),
            Output("d", "estimate", "degrees of equivalence", rank=1, against="u_d"),
            Output("consistent", "verdict", "whether the results pass the chi-squared test at 5 %"),
        ),
        "w = 1 / uᵢ²; mean = Σ w·x / Σ w; dᵢ = xᵢ − mean; u_dᵢ = √(uᵢ² − 1 / Σ w). consistent is true if "
        "chi-squared with n − 1 degrees of freedom exceeds Σ w·d² with a probability of at least 0.05. "
        "No result is dropped, even if they are not consistent. Needs two results.",
        "Cox (2002), procedure A",
        title="Degrees of equivalence in a comparison",
        example=_EXAMPLE,
        dimensions=Dimensions("values u", "u_d d"),
        invariants=(shift("values"), order()),
    ),
)

TOPIC = Topic("Consensus values", OPERATIONS, position=115)
