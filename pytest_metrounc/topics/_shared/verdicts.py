"""Mistakes that every score with a verdict can have: E_n, z and zeta."""

from collections.abc import Callable

from pytest_metrounc.operations.fault import Given, Mistake, Outputs
from pytest_metrounc.topics._shared import kinds

_JUST_OVER = 1 + 1e-12
"""A score on the limit stays on it, whatever the rounding of its arithmetic."""


def scored(c: Given, score: float) -> Outputs:
    """A wrong score, with the verdict that follows from it."""
    name = c.operation.outputs[0].name
    return c.with_outputs(**{name: score}, satisfactory=abs(score) <= _limit(c) * _JUST_OVER)


def rescored(c: Given, change: Callable[[float], float]) -> Outputs:
    score = c.right.get(c.operation.outputs[0].name)
    return c.right if score is None else scored(c, change(score))


def rejudged(c: Given, rule: Callable[[float, float], bool]) -> Outputs:
    """The true score, judged by a rule that takes the score and the limit."""
    score = c.right.get(c.operation.outputs[0].name)
    return c.right if score is None else c.with_outputs(satisfactory=rule(score, _limit(c)))


def _limit(c: Given) -> float:
    return 1 if "en" in c.operation.output else 2


VERDICTS = (
    Mistake(
        "sign-reversed",
        "the difference is taken the other way round",
        "Subtract the second value from the first.",
        lambda c: rescored(c, lambda score: -score),
    ),
    Mistake(
        "verdict-signed",
        "every negative score is judged satisfactory",
        "Compare its absolute value with the limit.",
        lambda c: rejudged(c, lambda score, limit: score <= limit),
    ),
    Mistake(
        "verdict-on-one-decimal",
        "the verdict is taken from the score rounded to one decimal",
        "Judge the unrounded score.",
        lambda c: rejudged(c, lambda score, limit: abs(kinds.half_up(score, 1)) <= limit),
    ),
    Mistake(
        "verdict-on-two-decimals",
        "the verdict is taken from the score rounded to two decimals",
        "Judge the unrounded score.",
        lambda c: rejudged(c, lambda score, limit: abs(kinds.half_up(score, 2)) <= limit),
    ),
)
LIMIT_EXCLUDED = Mistake(
    "limit-excluded",
    "a score exactly on the limit is judged unsatisfactory",
    "Compare with <=, not <.",
    lambda c: rejudged(c, lambda score, limit: abs(score) < limit),
)
