"""The legitimate variants of a line with uncertainty in both variables, and of the quantification limit."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from pytest_metrounc import reference
from pytest_metrounc.operations import Inputs, Values
from pytest_metrounc.operations.recipe import Variants


def _covariances(inputs: Inputs) -> Iterator[Values]:
    line = reference.line_fit_total(**inputs)
    x, y, u_x, u_y = (np.asarray(inputs[name], dtype=float) for name in ("x", "y", "u_x", "u_y"))
    b, centre = line.slope, x.mean()
    w = 1 / (u_y**2 + (b * u_x) ** 2)
    pull = w * (y - line.intercept - b * x)
    rows = np.array([np.ones_like(x), x - centre + 2 * b * u_x**2 * pull])
    hessian = (w * rows) @ rows.T - np.diag([0, np.sum((u_x * pull) ** 2)])
    # What a step of one standard uncertainty in each y, and in each x, does to half the gradient of χ².
    by_y, by_x = u_y * w * rows, u_x * (b * w * rows - np.array([np.zeros_like(x), pull]))
    inverse = np.linalg.inv(hessian)
    for covariance in (inverse, inverse @ (by_y @ by_y.T + by_x @ by_x.T) @ inverse):
        yield _uncertainties(covariance, centre)


def _uncertainties(covariance: Any, centre: float) -> Values:
    """From the covariance of the line's height at `centre` and its slope."""
    to_origin = np.array([[1, -centre], [0, 1]])
    moved = to_origin @ covariance @ to_origin.T
    u_intercept, u_slope = np.sqrt(moved.diagonal())
    return {
        "u_slope": u_slope,
        "u_intercept": u_intercept,
        "correlation": moved[0, 1] / u_slope / u_intercept,
    }


def _without_iteration(inputs: Inputs) -> Iterator[Values]:
    x, y = inputs["x"], inputs["y"]
    line, decision = reference.line_fit(x=x, y=y), reference.detection_limits(**inputs).decision
    on_line = reference.line_prediction(x=x, y=y, at=3 * decision).u
    u = math.hypot(on_line, line.s_residual / math.sqrt(inputs["replicates"])) / abs(line.slope)
    yield {"quantification": 3 * reference.k_student(dof=line.dof, p=1 - inputs["alpha"]).k * u}


COVARIANCES = Variants("the adjusted, propagated or Hessian covariance", _covariances)
QUANTIFICATION = Variants("solved, or with u at three times the decision limit", _without_iteration)
