"""Approximate coverage factors."""

from pytest_metrounc.operations import Input, Inputs, Operation, Output, Values
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, Recalculation, with_output
from pytest_metrounc.operations.invariants import Dimensions
from pytest_metrounc.topics._shared.contract import OBSERVATIONS, P, dof_taken_in
from pytest_metrounc.topics._shared.invariants import order, shift, with_p

_K = Output("k", "score", "coverage factor")
_KURTOSIS = Output("kurtosis", "score", "kurtosis ε, 3 for a normal distribution")
_KURTOSIS_IN = Input("kurtosis", "number", "kurtosis ε of the sum, 3 for a normal distribution")
_EXCESS = Convention(
    "excess_kurtosis",
    "a sample's kurtosis is given less 3",
    with_output("kurtosis", lambda kurtosis: kurtosis - 3),
)


def _bias_corrected(operation: Operation, inputs: Inputs) -> Values:
    n, excess = len(inputs["observations"]), operation.calculate(inputs)["kurtosis"] - 3
    return {"kurtosis": 3 + ((n + 1) * excess + 6) * (n - 1) / ((n - 2) * (n - 3))} if n > 3 else {}


_BIAS_CORRECTED = Convention(
    "bias_corrected_kurtosis",
    "the kurtosis of four or more readings is corrected for bias, as by KURT in a spreadsheet or by pandas",
    Recalculation(_bias_corrected),
)


def _barely_dominant(inputs: Inputs) -> bool:
    from pytest_metrounc.reference._dominant import by_size, dominate

    return "components" in inputs and not dominate(by_size(inputs["components"]), 2)


OPERATIONS = (
    BuiltIn(
        "sample_kurtosis",
        "Kurtosis of a sample, from its plain moments.",
        (OBSERVATIONS,),
        (_KURTOSIS,),
        "kurtosis = n·Σ(x − mean)⁴ / (Σ(x − mean)²)².",
        "Tsidelko et al. (2008), Table 2, corrected",
        title="Kurtosis of a sample",
        example={"observations": [1.5, 2.0, 4.5]},
        dimensions=Dimensions("observations"),
        invariants=(shift("observations"), order()),
        conventions=(_BIAS_CORRECTED, _EXCESS),
    ),
    BuiltIn(
        "combined_kurtosis",
        "Kurtosis of a sum of independent components.",
        (
            Input("u", "numbers", "standard uncertainties of the components"),
            Input("kurtosis", "numbers", "their kurtoses"),
        ),
        (_KURTOSIS,),
        "kurtosis = 3 + Σ(εᵢ − 3)·uᵢ⁴ / (Σ uᵢ²)².",
        "Tsidelko et al. (2008), Table 2",
        title="Kurtosis of a sum",
        example={"u": [0.5, 1.0, 2.0], "kurtosis": [1.5, 2.0, 4.5]},
        dimensions=Dimensions("u"),
        invariants=(order(),),
    ),
    BuiltIn(
        "k_kurtosis",
        "Approximate coverage factor from the kurtosis and a class of distributions.",
        (
            _KURTOSIS_IN,
            P,
            Input(
                "shape",
                "text",
                "class of the distribution; exponential by default",
                optional=True,
                choices=("exponential", "peaked_bimodal"),
            ),
        ),
        (_K,),
        "exponential: k = 1.62·(3.8·(ε − 1.6)^(2/3))^(lg lg(1 / (1 − p))), for ε > 1.6. peaked_bimodal: "
        "k = 1.23·(1 + √((ε − 1) / 2.5)·lg(0.175 / (1 − p))). The paper gives no formula for the second "
        "class; this one gives all six of its figures, and is believed to come from its reference 11, which "
        "was not consulted. The rules that pick a class are not published, so the class is an input.",
        "Tsidelko et al. (2008), eq. 11",
        title="Coverage factor from the kurtosis",
        example={"kurtosis": 2.4, "p": 0.95, "shape": "exponential"},
        interpreted=lambda inputs: inputs.get("shape") == "peaked_bimodal",
        invariants=(with_p("k"),),
    ),
    BuiltIn(
        "k_gram_charlier",
        "Approximate coverage factor from the Gram-Charlier series.",
        (_KURTOSIS_IN, P),
        (_K,),
        "k is the smallest positive root of p = 2Φ(k) − 1 + ((ε − 3) / 12)·(3k − k³)·φ(k).",
        "Tsidelko et al. (2008), eq. 9, corrected",
        title="Coverage factor from the Gram-Charlier series",
        example={"kurtosis": 2.4, "p": 0.95},
        invariants=(with_p("k"),),
    ),
    BuiltIn(
        "k_jacobi",
        "Approximate coverage factor of a bounded sum, from four Jacobi polynomials.",
        (Input("components", "quantities", "rectangular, triangular, trapezoidal or arcsine quantities"), P),
        (_K,),
        "With A = Σ|cᵢ|·half_widthᵢ and y = sum / A: F(y) = (1 + y) / 2 + (1 − y²)·Σ pᵢ·ψᵢ(y) / hᵢ for i = 0 "
        "to 3. ψᵢ is the Jacobi polynomial Pᵢ^(1,1), hᵢ = ∫(1 − y²)·ψᵢ² dy, and pᵢ = ∫(true F − (1 + y) / 2)"
        "·ψᵢ dy follows from the moments. k = y·A / u_c at the smallest y > 0 with F(y) = (1 + p) / 2.",
        "Tsidelko et al. (2008), eq. 10, with the coefficients derived from orthogonality",
        title="Coverage factor from Jacobi polynomials",
        interpreted=lambda inputs: True,
        example={"components": [{"distribution": "arcsine", "half_width": 2, "sensitivity": 3}], "p": 0.95},
        dimensions=Dimensions("components"),
        invariants=(order(), with_p("k")),
    ),
    BuiltIn(
        "k_empirical",
        "Empirical coverage factor for a Type A and a Type B part.",
        (
            Input("u_a", "number", "Type A standard uncertainty"),
            Input("dof_a", "number", "its degrees of freedom"),
            Input("u_b", "number", "Type B standard uncertainty"),
            Input("k_b", "number", "coverage factor of the Type B part at p"),
            P,
        ),
        (_K,),
        "k = (t(dof_a, p)·u_a + k_b·u_b) / (u_a + u_b).",
        "Tsidelko et al. (2008), Table 1",
        title="Empirical coverage factor",
        example={"u_a": 1, "dof_a": 4, "u_b": 2, "k_b": 1.65, "p": 0.95},
        dimensions=Dimensions("u_a u_b"),
        invariants=(with_p("k"),),
        conventions=dof_taken_in("dof_a"),
    ),
    BuiltIn(
        "k_dominant",
        "Approximate coverage factor of a budget in which one or two rectangular terms dominate.",
        (Input("components", "quantities", "the independent terms of the budget"), P),
        (Output("k", "score", "coverage factor for dominant rectangular terms"),),
        "Terms are ordered by their contributions |c|·u. If the largest is rectangular, and the root sum of "
        "squares of the others is at most 0.3 of it, k = p·√3. Otherwise the two largest must be "
        "rectangular. With their contributions u₁ and u₂, β = (u₁ − u₂) / (u₁ + u₂), and "
        "k = (1 − √((1 − p)·(1 − β²))) / √((1 + β²) / 6) for β ≤ p / (2 − p), or else "
        "k = p·(1 + β) / (2·√((1 + β²) / 6)). No limit is set on the terms beside those two, since in S11 "
        "they are 0.34 of them; above 0.3, that is an interpretation. U = k·u_c, with the whole u_c. "
        "For the true k, use coverage_factor.",
        "EA-4/02 M:2022, S9 to S11",
        title="Coverage factor for dominant rectangular terms",
        example={
            "components": [
                {"distribution": "rectangular", "half_width": 2, "sensitivity": 3},
                {"distribution": "rectangular", "half_width": 4},
            ],
            "p": 0.95,
        },
        interpreted=_barely_dominant,
        dimensions=Dimensions("components"),
        invariants=(order(), with_p("k")),
    ),
)

TOPIC = Topic("Approximate coverage factors", OPERATIONS, position=70)
