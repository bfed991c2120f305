"""Restricted maximum likelihood, which ISO 5725-2:2019 allows beside the analysis of variance."""

import math
from typing import Any

from pytest_metrounc.operations import Inputs, Operation, Values
from pytest_metrounc.operations.conventions import Convention, Recalculation


def _reml(operation: Operation, inputs: Inputs) -> Values:
    """The likelihood depends on one unknown: the ratio of the variance between to that within."""
    import numpy as np  # slow to import, as the reference is

    from pytest_metrounc.reference._roots import bisect

    usual, sizes = operation.calculate(inputs), np.array([len(cell) for cell in inputs["groups"]])
    if len(set(sizes)) == 1 and (usual["s_between"] or not usual["s_r"]):
        return {}
    means = np.array([np.mean(np.subtract(cell, usual["mean"])) for cell in inputs["groups"]])
    squares, dof = usual["s_r"] ** 2 * (sizes.sum() - len(sizes)), sizes.sum() - 1

    def fit(ratio: float) -> tuple[Any, Any, Any]:
        """The weights, the mean, and the variance within."""
        w = sizes / (1 + sizes * ratio)
        mean = w @ means / w.sum()
        return w, mean, (squares + w @ (means - mean) ** 2) / dof

    def falls(ratio: float) -> bool:
        w, mean, within = fit(ratio)
        return bool(within * (w.sum() - w @ w / w.sum()) >= w**2 @ (means - mean) ** 2)

    ratio = 0.0 if falls(0) else bisect(falls, 0.0, 1e30)
    _, mean, within = fit(ratio)
    variances = {"s_reproducibility": within * (1 + ratio), "s_r": within, "s_between": within * ratio}
    return {name: math.sqrt(each) for name, each in variances.items()} | {"mean": usual["mean"] + mean}


REML = Convention(
    "reml",
    "the variances of a precision experiment come from restricted maximum likelihood",
    Recalculation(_reml),
)
