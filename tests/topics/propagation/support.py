"""The bundled cases of propagation, judged as the harness judges them, and Monte Carlo with known faults."""

from functools import cache
from pathlib import Path

import numpy as np

from pytest_metrounc.adapters.interface import Reply
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.checking.judge import judge
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.topics import BUILT_IN
from tests.topics.propagation.independent import propagate, simulate

_FOLDER = Path(__file__).parents[3] / "reference_cases"


def normal(value, u, **more):
    return {"distribution": "normal", "value": value, "u": u, **more}


def pair(first, second, r):
    return {"first": first, "second": second, "r": r}


@cache
def valid_cases(operation):
    paths = sorted([*_FOLDER.glob("*/propagat*.yaml"), *_FOLDER.glob("jcgm-101/*.yaml")])
    cases = [case for path in paths for case in read_case_file(path, BUILT_IN).cases]
    return [case for case in cases if case.operation.name == operation and not case.refuse]


def limits(case, trials, profile="strict"):
    """What the harness allows each output of a Monte Carlo answer."""
    reply = Reply("answered", dict.fromkeys(case.expect, 0.0), trials=trials)
    return {each.output: each.limit for each in judge(case, reply, PROFILES[profile]).comparisons}


def worst_share(case, answer, allowed):
    """The largest error as a share of its limit. Up to 1 passes."""
    return max(abs(answer[name] - each.value) / allowed[name] for name, each in case.expect.items())


def run(inputs, seed, trials):
    return simulate(**inputs, rng=np.random.default_rng(seed), trials=trials)


def _first_order(inputs, seed, trials):
    linear = propagate(**{key: value for key, value in inputs.items() if key not in ("p", "interval")})
    x = {"x": normal(linear["value"], linear["u"])}
    return run({"model": "x", "inputs": x, "p": inputs["p"]}, seed, trials)


def _changed(change):
    return lambda inputs, seed, trials: run(inputs | change(inputs), seed, trials)


def _t_as_normal(inputs):
    given = inputs["inputs"]
    return {"inputs": {n: q | {"distribution": "normal"} if "u" in q else q for n, q in given.items()}}


def _doubled_corrections(inputs):
    return {"corrections": {name: 2 * listed for name, listed in inputs.get("corrections", {}).items()}}


FAULTS = {
    "symmetric for shortest": _changed(lambda inputs: {"interval": "symmetric"}),
    "shortest for symmetric": _changed(lambda inputs: {"interval": "shortest"}),
    "first-order result": _first_order,
    "correction counted twice": _changed(_doubled_corrections),
    "t sampled as normal": _changed(_t_as_normal),
    "correlation ignored": _changed(lambda inputs: {"correlations": None}),
}
