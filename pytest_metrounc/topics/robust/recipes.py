"""Recipes for robust statistics."""

from collections.abc import Callable

import numpy as np

from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.invariants import Relation
from pytest_metrounc.operations.recipe import Choices, refined
from pytest_metrounc.topics import BUILT_IN
from pytest_metrounc.topics._shared import parts
from pytest_metrounc.topics.robust import variants
from pytest_metrounc.topics.robust.iterations import Pass


def _results(choices: Choices, least: int) -> list[float]:
    """A round with up to two outliers."""
    centre = parts.level(choices)
    results = parts.readings(choices, choices.integer(least, 30), centre)
    outliers = [choices.signed(choices.number(8, 60, 20, places=1)) for _ in range(choices.integer(0, 2, 1))]
    return [*(round(centre + each, 2) for each in outliers), *results]


def _stops_keep_invariants(name: str) -> Callable[[Inputs, Values], bool]:
    """A stop at three figures depends on the unit and the origin. That must not fail an invariant."""

    def fair(inputs: Inputs, _: Values) -> bool:
        first, room = _stopped(inputs)
        for invariant in BUILT_IN[name].all_invariants:
            if invariant.name in ("unit", "shift"):
                second, more = _stopped({**inputs, **invariant.change(inputs)})
                steps = [invariant.relation(output) or Relation() for output in Pass._fields]
                factor, shift = np.array([(step.factor, step.shift) for step in steps]).T
                if np.any(
                    abs(first * factor + shift - second) > room * factor + more + 1e-11 * second[:, 1:]
                ):
                    return False
        return True

    return fair


def _stopped(inputs: Inputs) -> tuple[np.ndarray, np.ndarray]:
    """The result of each variant, and half the range that a case accepts."""
    runs = variants.runs(inputs)
    results = [run[place] for run in runs for place in variants.stops(run)]
    return np.array(results), np.ptp(variants.accepted(runs), axis=0) / 2


@refined(variants=variants.SUMMARIES)
def robust_summary(choices: Choices) -> Inputs:
    """Results are tied about both quartiles, so that every definition of a quartile gives the same."""
    results = _results(choices, 9)
    ranked, count = sorted(range(len(results)), key=results.__getitem__), len(results)
    for order in (ranked, ranked[::-1]):
        tied = order[(count - 3) // 4 : (count + 2) // 4 + 1]
        for place in tied:
            results[place] = results[tied[0]]
    return {"results": results}


@refined(variants=variants.OF_A, fair=_stops_keep_invariants("algorithm_a"))
def algorithm_a(choices: Choices) -> Inputs:
    return {"results": _results(choices, 8)}


@refined(variants=variants.OF_S, fair=_stops_keep_invariants("algorithm_s"))
def algorithm_s(choices: Choices) -> Inputs:
    usual = [choices.number(0.5, 2, 1 + i % 4 / 4) for i in range(choices.integer(6, 25))]
    outliers = [choices.number(3, 20, 5, places=1) for _ in range(choices.integer(0, 2, 1))]
    return {"deviations": outliers + usual, "dof": choices.integer(1, 10)}
