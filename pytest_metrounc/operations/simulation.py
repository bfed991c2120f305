"""A quick, seeded run of a Monte Carlo operation, which knows its own scatter."""

import math
from typing import Any

import numpy as np

from pytest_metrounc.operations import Inputs, Operation

_BATCHES, _BATCH = 16, 10_000
TRIALS = _BATCHES * _BATCH


def simulated(operation: Operation, inputs: Inputs) -> dict[str, Any]:
    """The mean of each output over the batches, with its standard error. JCGM 101, 7.9.4."""
    runs = [operation.calculate({**inputs, "trials": _BATCH, "seed": seed}) for seed in range(_BATCHES)]
    batches = {name: np.array([run[name] for run in runs]) for name in operation.output}
    errors = {name: float(each.std(ddof=1)) / math.sqrt(_BATCHES) for name, each in batches.items()}
    return {name: float(each.mean()) for name, each in batches.items()} | {"standard_errors": errors}
