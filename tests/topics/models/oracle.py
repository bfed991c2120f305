"""Further methods for models: every derivative is a difference at 200 digits."""

from itertools import product

from tests.topics.exact import mp
from tests.topics.propagation.oracle import _cleaned
from tests.topics.propagation.oracle_model import model_function
from tests.topics.propagation.oracle_output import coefficients, estimates
from tests.topics.propagation.oracle_shapes import squared_u


def _moving(model, inputs):
    """The model as a function of moves: pairs of an input's name and a multiple of its u."""
    function, centre = model_function(model), estimates(inputs, {})
    u = {name: mp.sqrt(squared_u(each)) for name, each in inputs.items()}

    def moved(*moves):
        values = dict(centre)
        for name, times in moves:
            values[name] += times * u[name]
        return function(values)

    return moved


def _derivative(moved, *names):
    """By each of the names in turn, times their u."""
    step = mp.mpf("1e-35")
    terms = (
        mp.fprod(signs) * moved(*((name, sign * step) for name, sign in zip(names, signs, strict=True)))
        for signs in product((1, -1), repeat=len(names))
    )
    return mp.fsum(terms) / (2 * step) ** len(names)


def _covariance(first, second, correlations):
    """Of two outputs, from the contribution of each input to each."""
    own = mp.fsum(first[name] * second[name] for name in first)
    joint = mp.fsum(first[a] * r * second[b] for (a, b), r in coefficients(correlations or ()).items())
    return _cleaned(own + joint, mp.norm(list(first.values())) * mp.norm(list(second.values())))


def propagate_second_order(model, inputs):
    with mp.workdps(200):
        f = _moving(model, inputs)
        slopes = {i: _derivative(f, i) for i in inputs}
        further = (
            _derivative(f, i, j) ** 2 / 2 + slopes[i] * _derivative(f, i, j, j)
            for i, j in product(inputs, inputs)
        )
        u = mp.sqrt(mp.fsum(slope**2 for slope in slopes.values()) + mp.fsum(further))
        return {"u": _cleaned(u, abs(f()) or 1, "1e-30")}


def kragten(model, inputs, correlations=None, step="forward"):
    with mp.workdps(200):
        f = _moving(model, inputs)
        difference = {
            "forward": lambda name: f((name, 1)) - f(),
            "backward": lambda name: f() - f((name, -1)),
            "central": lambda name: (f((name, 1)) - f((name, -1))) / 2,
            "central_half": lambda name: f((name, 0.5)) - f((name, -0.5)),
        }[step]
        d = {name: difference(name) for name in inputs}
        u = mp.sqrt(_covariance(d, d, correlations))
        return {"u": u, "value": _cleaned(f(), u)}


def propagate_multivariate(models, inputs, correlations=None):
    with mp.workdps(200):
        functions = [_moving(each["model"], inputs) for each in models]
        rows = [{name: _derivative(f, name) for name in inputs} for f in functions]
        u = [mp.sqrt(_covariance(row, row, correlations)) for row in rows]
        result = {"u": u, "values": [_cleaned(f(), size) for f, size in zip(functions, u, strict=True)]}
        if all(u):
            result["correlation"] = [
                [_covariance(a, b, correlations) / (u[i] * u[j]) for j, b in enumerate(rows)]
                for i, a in enumerate(rows)
            ]
        return result
