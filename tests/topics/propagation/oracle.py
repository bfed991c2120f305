"""Propagation through a model: first order by differences at 100 digits, distributions by exact methods."""

from tests.topics.exact import mp, real
from tests.topics.propagation.oracle_families import exact_quantile, root
from tests.topics.propagation.oracle_model import model_function
from tests.topics.propagation.oracle_output import Output, coefficients, estimates
from tests.topics.propagation.oracle_shapes import squared_u
from tests.topics.propagation.oracle_simulation import simulated_ends


def propagate(model, inputs, correlations=None, corrections=None):
    with mp.workdps(100):
        function, corrections = model_function(model), corrections or {}
        centre, r = estimates(inputs, corrections), coefficients(correlations or ())

        def contribution(name, quantity):
            step = mp.mpf("1e-30")
            shift = step * mp.sqrt(squared_u(quantity)) * real(quantity.get("sensitivity", 1))
            above, below = (function(centre | {name: centre[name] + each}) for each in (shift, -shift))
            return (above - below) / (2 * step)

        own = {name: contribution(name, quantity) for name, quantity in inputs.items()}
        parts = [(own[name], quantity) for name, quantity in inputs.items()]
        parts += [(contribution(name, each), each) for name in corrections for each in corrections[name]]
        squares = mp.fsum(part**2 for part, _ in parts)
        u = mp.sqrt(_cleaned(squares + mp.fsum(own[a] * r[a, b] * own[b] for a, b in r), squares))
        result = {"u": u, "value": _cleaned(function(centre), u)}
        if all(mp.isinf(_dof(inputs[name])) for name, _ in r):
            spread = mp.fsum(part**4 / _dof(quantity) for part, quantity in parts)
            result["dof"] = u**4 / spread if _cleaned(spread, squares**2) else mp.inf
        return result


def propagate_distributions(model, inputs, p, correlations=None, corrections=None, interval=None):
    """u and value are always exact. An end that needs simulation is a pair (value, standard error)."""
    output = Output(model, inputs, correlations or (), corrections or {})
    value, u = output.moments
    if quantile := exact_quantile(output):
        tail = _shortest_tail(quantile, real(p), u) if interval == "shortest" else (1 - real(p)) / 2
        low, high = (_cleaned(quantile(level), u) for level in (tail, min(tail + real(p), 1)))
    else:
        low, high = simulated_ends(output, float(p), interval == "shortest")
    return {"u": u, "value": _cleaned(value, u, "1e-20"), "low": low, "high": high}


def _shortest_tail(quantile, p, u):
    """The probability below the shortest interval of a distribution with one mode."""
    step, margin = mp.mpf("1e-18"), mp.mpf("1e-9")

    def growth(tail):
        ahead, here = (quantile(each + p) - quantile(each) for each in (tail + step, tail))
        return (ahead - here) / (step * u)

    if growth(margin) > 0:
        return mp.zero
    if growth(1 - p - margin) < 0:
        return 1 - p
    return root(lambda tail: _cleaned(growth(tail), 1, "1e-15"), margin, 1 - p - margin, halvings=7)


def _dof(quantity):
    return real(quantity.get("dof", mp.inf))


def _cleaned(number, scale, noise="1e-45"):
    """Zero for what is only the noise of the working precision."""
    return number if abs(number) > scale * mp.mpf(noise) else mp.zero
