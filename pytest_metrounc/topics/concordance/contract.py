"""Agreement between experts."""

from dataclasses import replace
from importlib import import_module
from types import ModuleType

from pytest_metrounc.operations import Input, Output
from pytest_metrounc.operations.built_in import BuiltIn, Topic
from pytest_metrounc.operations.conventions import Convention, Recalculation
from pytest_metrounc.topics._shared.contract import SCORES
from pytest_metrounc.topics._shared.invariants import order, shift, swap

_BUBELA = "Bubela et al. (2016), "


def _untied() -> ModuleType:
    return import_module("pytest_metrounc.reference._concordance")


_UNTIED_W = Convention(
    "untied_kendall_w",
    "Kendall's W is not corrected for ties",
    Recalculation(lambda _, inputs: {"w": _untied().untied_w(**inputs)}),
)
_UNTIED_INFLUENCE = replace(
    _UNTIED_W, restate=Recalculation(lambda _, inputs: vars(_untied().untied_influence(**inputs)))
)
_UNTIED_SPEARMAN = Convention(
    "untied_spearman",
    "Spearman's r is 1 − 6·Σd² / (n³ − n) even with ties",
    Recalculation(lambda _, inputs: vars(_untied().untied_spearman(**inputs))),
)


OPERATIONS = (
    BuiltIn(
        "kendall_w",
        "Kendall's coefficient of concordance, corrected for ties.",
        (SCORES,),
        (Output("w", "score", "concordance W, from 0 to 1"),),
        "Each row is ranked, ties taking mid-ranks; S is an object's rank sum. "
        "w = 12·Σ(S − S̄)² / (m²·(n³ − n) − m·Σ(t³ − t)), over every group of t tied scores in a row.",
        _BUBELA + "eq. 5",
        title="Kendall's coefficient of concordance",
        example={"scores": [[1, 2, 4], [2, 2, 3], [5, 1, 2]]},
        invariants=(shift("scores"), order()),
        conventions=(_UNTIED_W,),
    ),
    BuiltIn(
        "concordance_influence",
        "Each expert's effect on the concordance, on a ten-point scale.",
        (SCORES,),
        (
            Output("points", "score", "points for each expert", rank=1),
            Output("w_without", "score", "concordance W with each expert left out", rank=1),
        ),
        "5 points where W is unchanged without the expert. Where it rises: 4 for the smallest rise to 0 for "
        "the largest, linearly. Where it falls: 6 for the smallest fall to 10 for the largest. Where all "
        "rises (or falls) are equal, each is the largest. The last two rules are interpretations: the paper "
        "gives the rising side only. Needs three experts.",
        _BUBELA + "section 4.1",
        title="Each expert's effect on the concordance",
        example={"scores": [[1, 2, 4], [2, 2, 3], [5, 1, 2]]},
        invariants=(shift("scores"), order()),
        conventions=(_UNTIED_INFLUENCE,),
    ),
    BuiltIn(
        "spearman",
        "Spearman's rank correlation between two rounds of scoring.",
        (Input("first", "numbers", "raw scores, first round"), Input("second", "numbers", "second round")),
        (Output("r", "score", "rank correlation"), Output("points", "score", "reliability, 10·r")),
        "r is the product-moment correlation of the mid-ranks. Without ties that is 1 − 6·Σd² / (n³ − n).",
        _BUBELA + "eqs. 2 and 3",
        title="Spearman's rank correlation",
        example={"first": [1.5, 2.0, 4.5], "second": [2, 1, 3]},
        invariants=(shift("first"), order(), swap("first", "second")),
        conventions=(_UNTIED_SPEARMAN,),
    ),
)

TOPIC = Topic("Agreement between experts", OPERATIONS, position=140)
