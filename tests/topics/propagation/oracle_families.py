"""Families of models whose output has a quantile function that can be found without simulation.

Each function returns that quantile function, or None for a model outside its family.
"""

from functools import reduce
from itertools import pairwise

from tests.topics.exact import mp
from tests.topics.propagation import oracle_shapes as shapes


def exact_quantile(output):
    families = (_of_one_term, _of_a_sum, _of_two_squares, _of_a_normal_mixture)
    return next(filter(None, (family(output) for family in families)), None)


def root(function, low, high, halvings):
    """The root of a rising function."""
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return mp.findroot(function, (low, high), solver="anderson", tol=1e-36, maxsteps=300, verify=False)


def _inverse(cdf, centre, scale, least=None):
    """Invert a distribution function. Every point tried narrows the search for later quantiles."""
    known = {}

    def probability(z):
        if z not in known:
            known[z] = cdf(centre + scale * z)
        return known[z]

    def quantile(level):
        if level == 0 and least is not None:
            return least
        low, high = -mp.one, mp.one
        while probability(low) >= level:
            low *= 2
        while probability(high) < level:
            high *= 2
        low = max(z for z, value in known.items() if value < level)
        high = min(z for z, value in known.items() if value >= level)
        halvings = int(mp.log(max(1, 16 * (high - low)), 2))
        return centre + scale * root(lambda z: probability(z) - level, low, high, halvings)

    return quantile


def _of_one_term(output):
    """A monotonic function of one deviation, or of its size."""
    if len(output.terms) != 1:
        return None
    term, sd = output.terms[0], output.sd[0]
    inner, reach = _inverse(lambda x: shapes.cdf(term, x), 0, sd), shapes.reach(term)
    tried = [output({0: x}) for x in mp.linspace(-min(reach, 8 * sd), min(reach, 8 * sd), 33)]
    is_even = all(mp.almosteq(a, b, 1e-40, 0) for a, b in zip(tried, reversed(tried), strict=True))
    directions = {mp.sign(b - a) for a, b in pairwise(tried[16:] if is_even else tried)}
    if directions not in ({1}, {-1}):
        return None

    def quantile(level):
        level = level if directions == {1} else 1 - level
        level = (1 + level) / 2 if is_even else level
        return output({0: {0: -reach, 0.5: 0, 1: reach}[level] if level in (0, 0.5, 1) else inner(level)})

    return quantile


def _of_a_sum(output):
    """An affine model of normal, rectangular, triangular and trapezoidal terms."""
    if not output.is_affine or not all(shapes.is_normal(term) or shapes.boxes(term) for term in output.terms):
        return None
    c = [abs(output.slope(index, {})) for index in range(len(output.terms))]
    widths = [k * w for k, term in zip(c, output.terms, strict=True) if k for w in shapes.boxes(term) or ()]
    sigma = mp.norm(
        [0, *(c[i] * output.sd[i] for i, term in enumerate(output.terms) if shapes.is_normal(term))]
    )
    centre, sd = output.moments
    return _inverse(lambda y: shapes.sum_cdf(widths, sigma, y - centre), centre, sd)


def _of_a_normal_mixture(output):
    """A model that is affine in normal terms once one term is held, by quadrature over that term."""
    for held, term in enumerate(output.terms):
        rest = [index for index in range(len(output.terms)) if index != held]
        if rest and all(shapes.is_normal(output.terms[i]) for i in rest) and output.has_degree(1, rest):
            parts = [
                (w, output({held: x}), mp.norm([output.slope(i, {held: x}) * output.sd[i] for i in rest]))
                for x, w in shapes.nodes(term)
            ]
            return _inverse(_mixture(parts), *output.moments)
    return None


def _mixture(parts):
    return lambda y: mp.fsum(weight * mp.ncdf((y - mean) / sd) for weight, mean, sd in parts)


def _of_two_squares(output):
    """X₁² + X₂² for jointly normal inputs, as a mixture of chi-squared distributions with even dof."""
    names = list(output.centre)
    if len(names) != 2 or output.model.replace(" ", "") != "{}**2+{}**2".format(*names):
        return None
    if not all(map(shapes.is_normal, output.terms)):
        return None
    factor = mp.matrix([[each.get(name, 0) for each in output.loadings] for name in names]) * mp.diag(
        output.sd
    )
    variances, axes = mp.eigsy(factor * factor.T)
    means, unit = axes.T * mp.matrix(list(output.centre.values())), min(variances)
    stream = _series(
        [1 - unit / v for v in variances], [m**2 / v for m, v in zip(means, variances, strict=True)]
    )
    series = []

    def cdf(y):
        x = max(y, 0) / (2 * unit)
        count = int(x + 14 * mp.sqrt(x)) + 50
        series.extend(next(stream) for _ in range(count - len(series)))
        return mp.exp(-x) * x * reduce(lambda total, term: total * x + term, series[count - 1 :: -1])

    return _inverse(cdf, *output.moments, least=mp.zero)


def _series(gammas, offsets):
    """Yield (c₀ + … + cₖ₋₁) / k! for k = 1, 2, …, where cₖ weighs the chi-squared with 2k + 2 dof.

    From the moment generating function, Σ cₖzᵏ = Π √((1 − γ) / (1 − γz))·exp(δ²(z − 1) / (2 − 2γz)), with δ²
    an offset. Its logarithmic derivative gives the recurrence.
    """
    c = mp.fprod(mp.sqrt(1 - gamma) for gamma in gammas) * mp.exp(-mp.fsum(offsets) / 2)
    once, twice, total, k = [0, 0], [0, 0], 0, 0
    while True:
        total, k = total + c, k + 1
        yield total / mp.factorial(k)
        once = [gamma * each + c for gamma, each in zip(gammas, once, strict=True)]
        twice = [gamma * each + a for gamma, each, a in zip(gammas, twice, once, strict=True)]
        rates = zip(gammas, offsets, once, twice, strict=True)
        c = mp.fsum(gamma * a + offset * (1 - gamma) * b for gamma, offset, a, b in rates) / (2 * k)
