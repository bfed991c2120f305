"""Ordinal scales."""

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.topics._shared.invariants import order, rise

_MATRIX = Input("matrix", "table", "square matrix P of probabilities, a row for each true level")
_G = Output("g", "uncertainty", "inaccuracy G, from 0 to 1")
_REDYOGA = "Redyoga and Yaremchuk, "


OPERATIONS = (
    BuiltIn(
        "frobenius",
        "How far a scale's matrix is from the ideal one.",
        (_MATRIX,),
        (_G, Output("norm", "uncertainty", "Frobenius norm of P − I")),
        "With n levels: norm = √Σ(P − I)²; g = norm² / (2n). G is a normalised squared norm.",
        _REDYOGA + "eq. 1",
        title="Inaccuracy of an ordinal scale",
        example={"matrix": [[0.75, 0.5], [0.25, 0.5]]},
        invariants=(order(),),
    ),
    BuiltIn(
        "ordinal_dispersion",
        "Dispersion of a distribution over ordered levels.",
        (Input("probabilities", "numbers", "probability of each level, in order; they add up to 1"),),
        (Output("d", "score", "dispersion D, from 0 to 1"),),
        "d = 4 / (n − 1)·Σ Fₖ·(1 − Fₖ) over k < n, where F is the cumulative probability.",
        "Blair and Lacy, as given by " + _REDYOGA + "eq. 2",
        title="Dispersion on an ordinal scale",
        example={"probabilities": [0.25, 0.75]},
        invariants=(order(),),
    ),
    BuiltIn(
        "ordinal_compose",
        "A result on an ordinal scale, allowing for the uncertainty of the scale.",
        (Input("observed", "numbers", "probability or membership of each observed level"), _MATRIX),
        (
            Output("result", "fraction", "membership of each level", rank=1),
            Output("mode", "count", "the lowest level with the largest membership, counted from 1"),
            Output("span", "count", "number of levels from the first to the last non-zero one, inclusive"),
        ),
        "Max-min composition: resultᵢ = maxⱼ min(observedⱼ, Pᵢⱼ).",
        _REDYOGA + "eq. 3",
        title="Result on an uncertain ordinal scale",
        example={"observed": [0.5, 1], "matrix": [[0.75, 0.5], [0.25, 0.5]]},
        invariants=(order(unknown="mode"),),
    ),
    BuiltIn(
        "ordinal_calibrate",
        "Bayesian update of a scale's matrix by a calibration.",
        (
            Input("prior", "table", "square matrix before calibration, a column for each verbal level"),
            Input("likelihood", "table", "the matrix that calibration gave"),
        ),
        (
            Output("posterior", "fraction", "updated matrix of the scale", rank=2),
            Output("g_prior", "uncertainty", "inaccuracy G before the calibration"),
            Output("g_posterior", "uncertainty", "inaccuracy G after the calibration"),
            Output("modes_agree", "verdict", "whether each column peaks in the same rows of both inputs"),
        ),
        "The matrices are multiplied cell by cell, and each column is divided by its sum.",
        _REDYOGA + "eq. 4",
        title="Calibration of an ordinal scale",
        example={"prior": [[0.75, 0.5], [0.25, 0.5]], "likelihood": [[0.9, 0.2], [0.1, 0.8]]},
        invariants=(order(),),
    ),
    BuiltIn(
        "ordinal_arithmetize",
        "Numbers and a matrix for a verbal scale, by stochastic arithmetization.",
        (Input("levels", "number", "number of levels n"),),
        (
            Output("points", "fraction", "the number given to each level", rank=1),
            Output("matrix", "fraction", "matrix of the scale; a row for each level", rank=2),
            _G,
        ),
        "For i = 0 to n − 1: pointsᵢ = i / (n − 1), and class i reaches half a division either side of it. "
        "An inner row i holds the classes' probabilities under Beta(i, n − 1 − i), whose mean is pointsᵢ. "
        "Two things are interpretations. The paper cuts off the tails without saying how; here they are "
        "kept. And no beta distribution has a mean of 0 or 1, so an end level gives its neighbour what the "
        "neighbour gives it, and keeps the rest, as in the paper's Figures 7 and 8. Two levels give the "
        "ideal matrix.",
        _REDYOGA + "section 2",
        title="Arithmetization of a verbal scale",
        example={"levels": 3},
        invariants=(rise("levels is doubled", lambda given: {"levels": 2 * given["levels"]}, "g"),),
        interpreted=lambda inputs: True,
    ),
)

TOPIC = Topic("Ordinal scales", OPERATIONS, position=130)
