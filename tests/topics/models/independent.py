"""Further methods for models, as a laboratory would write them."""

import numpy as np

from tests.topics.models.dual import FUNCTIONS, Dual, parts
from tests.topics.propagation.independent import _correlation_matrix, _evaluate, _standard_uncertainty


def _budget(inputs):
    x = {name: np.float64(each.get("value", 0)) for name, each in inputs.items()}
    return x, {name: _standard_uncertainty(each) for name, each in inputs.items()}


def _derivative(model, x, u, *names):
    """By each of the names in turn, times their u."""
    for name in names:
        x = {key: Dual(each, u[key] * (key == name)) if u[key] else each for key, each in x.items()}
    found = _evaluate(model, x, FUNCTIONS)
    for _ in names:
        found = parts(found)[1]
    return found


def propagate_second_order(model, inputs, third=True):
    x, u = _budget(inputs)
    variance = 0
    for i in x:
        slope = _derivative(model, x, u, i)
        variance += slope**2 + sum(_derivative(model, x, u, i, j) ** 2 / 2 for j in x)
        variance += slope * sum(_derivative(model, x, u, i, j, j) for j in x if third)
    return {"u": float(np.sqrt(variance))}


def kragten(model, inputs, correlations=None, step="forward"):
    x, u = _budget(inputs)
    points = {"forward": (0, 1), "backward": (-1, 0), "central": (-1, 1), "central_half": (-0.5, 0.5)}[step]
    table = [[_evaluate(model, x | {name: x[name] + at * u[name]}) for at in points] for name in x]
    d = np.diff(table)[:, 0] / np.ptp(points)
    variance = d @ _correlation_matrix(list(x), correlations) @ d
    return {"u": float(np.sqrt(max(variance, 0))), "value": float(_evaluate(model, x))}


def propagate_multivariate(models, inputs, correlations=None):
    x, u = _budget(inputs)
    stepped = [x | {name: x[name] + 1e-20j * u[name]} for name in x]
    c = np.array([[np.imag(_evaluate(each["model"], at)) * 1e20 for at in stepped] for each in models])
    covariance = c @ _correlation_matrix(list(x), correlations) @ c.T
    sd = np.sqrt(np.maximum(covariance.diagonal(), 0))
    result = {"u": sd, "values": [float(_evaluate(each["model"], x)) for each in models]}
    return result | ({"correlation": covariance / np.outer(sd, sd)} if sd.all() else {})
