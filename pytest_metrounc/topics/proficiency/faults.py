"""Faults in proficiency scores."""

from pytest_metrounc.operations.fault import Mistake, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics._shared.verdicts import LIMIT_EXCLUDED, VERDICTS, rejudged, rescored, scored

FAULTS = (
    *faults(
        "z_score zeta_score",
        *VERDICTS,
        LIMIT_EXCLUDED,
        Mistake(
            "unsigned",
            "the score has lost its sign",
            "Keep the sign of x - assigned.",
            lambda c: rescored(c, abs),
        ),
        Mistake(
            "limit-3",
            "a score is judged satisfactory up to 3, the action limit",
            "Compare it with 2.",
            lambda c: rejudged(c, lambda score, _: abs(score) < 3),
        ),
        Mistake(
            "limit-1",
            "the score is judged against 1, as E_n is",
            "Compare it with 2.",
            lambda c: rejudged(c, lambda score, _: abs(score) <= 1),
        ),
        Mistake(
            "expanded",
            "the difference is divided by twice the standard deviation, as for E_n",
            "Leave out the coverage factor.",
            lambda c: rescored(c, lambda score: score / 2),
        ),
        kinds.single_precision("x assigned"),
        kinds.negative_accepted("sigma u u_assigned", "standard deviation"),
    ),
    *faults(
        "z_score",
        Mistake(
            "variance",
            "the difference is divided by the variance",
            "Divide by sigma.",
            lambda c: c.recalculated(sigma=c.sigma**2),
        ),
    ),
    *faults(
        "zeta_score",
        Mistake(
            "assigned-u-ignored",
            "the uncertainty of the assigned value is ignored",
            "Combine both uncertainties.",
            lambda c: c.recalculated(u_assigned=0),
        ),
        Mistake(
            "added-linearly",
            "the uncertainties are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: scored(c, (c.x - c.assigned) / (c.u + c.u_assigned)),
        ),
    ),
)
