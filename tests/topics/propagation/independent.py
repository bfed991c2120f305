"""Propagation through a model as a laboratory would write it: complex-step derivatives, plain Monte Carlo."""

import ast
import re
from functools import reduce

import numpy as np
from scipy import stats

TRIALS = 200_000

_OPERATORS = {"Add": np.add, "Sub": np.subtract, "Mult": np.multiply, "Div": np.divide, "Pow": np.power}
_FUNCTIONS = {
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    # These two are written so that they carry a complex step.
    "abs": lambda x: x * np.sign(np.real(x)),
    "atan2": lambda y, x: _angle(y, x) if np.iscomplexobj(x + y) else np.arctan2(y, x),
}


def _angle(y, x):
    turn = (x.real * y.imag - y.real * x.imag) / (x.real**2 + y.real**2)
    return np.arctan2(y.real, x.real) + 1j * turn


def _evaluate(model, values, functions=_FUNCTIONS):
    def visit(node):
        if isinstance(node, ast.Constant):
            return np.float64(node.value)
        if isinstance(node, ast.Name):
            return values.get(node.id[:-1], np.pi)
        if isinstance(node, ast.UnaryOp):
            return -visit(node.operand) if isinstance(node.op, ast.USub) else visit(node.operand)
        if isinstance(node, ast.BinOp):
            return _OPERATORS[type(node.op).__name__](visit(node.left), visit(node.right))
        name = node.func.id[:-1]
        return (functions.get(name) or getattr(np, name))(*map(visit, node.args))

    # A trailing underscore keeps a name such as lambda from being a keyword.
    return visit(ast.parse(re.sub(r"\b([^\W\d]\w*)", r"\1_", model), mode="eval").body)


def _standard_uncertainty(quantity):
    if "u" in quantity:
        return quantity["u"]
    a, beta, d = quantity["half_width"], quantity.get("beta", 0), quantity.get("d", 0)
    divisors = {"arcsine": 2, "triangular": 6, "trapezoidal": 6 / (1 + beta**2)}
    return np.sqrt(a**2 / divisors.get(quantity["distribution"], 3) + d**2 / 9)


def _correlation_matrix(names, correlations):
    matrix = np.identity(len(names))
    for each in correlations or []:
        i, j = names.index(each["first"]), names.index(each["second"])
        matrix[i, j] = matrix[j, i] = each["r"]
    return matrix


def propagate(model, inputs, correlations=None, corrections=None):
    extra = [(name, each) for name, listed in (corrections or {}).items() for each in listed]
    budget = [*inputs.items(), *extra]
    x = dict.fromkeys(inputs, np.float64(0))
    for name, each in budget:
        x[name] += each.get("sensitivity", 1) * each.get("value", 0)
    u = [each.get("sensitivity", 1) * _standard_uncertainty(each) for _, each in budget]
    stepped = [x | {name: x[name] + 1e-20j * size} for (name, _), size in zip(budget, u, strict=True)]
    cu = np.array([np.imag(_evaluate(model, each)) * 1e20 for each in stepped])
    r = _correlation_matrix([name for name, _ in budget], correlations)
    dof = np.array([each.get("dof", np.inf) for _, each in budget])
    result = {"u": float(np.sqrt(max(cu @ r @ cu, 0))), "value": float(_evaluate(model, x))}
    if np.isinf(dof[np.count_nonzero(r, axis=0) > 1]).all():
        spread = np.sum(cu**4 / dof)
        result["dof"] = float(result["u"] ** 4 / spread) if spread else np.inf
    return result


def _sample(quantity, rng, trials):
    kind, a, beta = quantity["distribution"], quantity.get("half_width"), quantity.get("beta", 0)
    if kind == "student_t" and np.isfinite(quantity.get("dof", np.inf)):
        x = quantity["u"] * rng.standard_t(quantity["dof"], trials)
    elif "u" in quantity:
        x = rng.normal(0, quantity["u"], trials)
    elif kind in ("triangular", "trapezoidal"):
        x = stats.trapezoid.rvs((1 - beta) / 2, (1 + beta) / 2, -a, 2 * a, size=trials, random_state=rng)
    elif kind == "arcsine":
        x = stats.arcsine.rvs(-a, 2 * a, size=trials, random_state=rng)
    else:
        limit = rng.uniform(a - quantity["d"], a + quantity["d"], trials) if "d" in quantity else a
        x = rng.uniform(-limit, limit, trials)
    return quantity.get("sensitivity", 1) * (quantity.get("value", 0) + x)


def simulate(model, inputs, p, correlations=None, corrections=None, interval=None, *, rng, trials):
    joined = sorted({each[key] for each in correlations or [] for key in ("first", "second")})
    x = {name: _sample(each, rng, trials) for name, each in inputs.items() if name not in joined}
    if joined:
        z = rng.multivariate_normal(np.zeros(len(joined)), _correlation_matrix(joined, correlations), trials)
        x |= {
            name: inputs[name].get("value", 0) + inputs[name]["u"] * z[:, i] for i, name in enumerate(joined)
        }
    for name, listed in (corrections or {}).items():
        x[name] = reduce(np.add, (_sample(each, rng, trials) for each in listed), x[name])
    y = np.sort(_evaluate(model, x))
    if interval == "shortest":
        inside = round(p * trials)
        start = np.argmin(y[inside:] - y[:-inside])
        low, high = y[start], y[start + inside]
    else:
        low, high = np.quantile(y, [(1 - p) / 2, (1 + p) / 2])
    found = {"u": y.std(ddof=1), "value": y.mean(), "low": low, "high": high}
    return {name: float(number) for name, number in found.items()} | {"trials": trials}


def propagate_distributions(model, inputs, p, correlations=None, corrections=None, interval=None):
    rng = np.random.default_rng(17025)
    return simulate(model, inputs, p, correlations, corrections, interval, rng=rng, trials=TRIALS)
