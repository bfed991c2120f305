"""A model's output as a function of independent deviations, and its exact moments."""

from functools import cached_property
from itertools import product

from tests.topics.exact import mp, real
from tests.topics.propagation.oracle_model import model_function
from tests.topics.propagation.oracle_shapes import is_normal, nodes, squared_u, variance

_STANDARD_NORMAL = {"distribution": "normal", "u": 1}


def estimates(inputs, corrections):
    return {
        name: real(quantity.get("value", 0))
        + mp.fsum(real(c.get("sensitivity", 1)) * real(c.get("value", 0)) for c in corrections.get(name, ()))
        for name, quantity in inputs.items()
    }


def coefficients(correlations):
    """Each r, by its pair of names in both orders."""
    keys = (("first", "second"), ("second", "first"))
    return {(each[a], each[b]): real(each["r"]) for each in correlations for a, b in keys if each["r"]}


class Output:
    """`terms` are the independent deviations, and `loadings` say how much of each goes to each input."""

    def __init__(self, model, inputs, correlations, corrections):
        self.model, self.centre = model, estimates(inputs, corrections)
        self._function = model_function(model)
        r = coefficients(correlations)
        joined = [name for name in inputs if any(name in pair for pair in r)]
        found = [(_STANDARD_NORMAL, column) for column in _cholesky(joined, r, inputs)]
        found += [(inputs[name], {name: mp.one}) for name in inputs if name not in joined]
        for name, listed in corrections.items():
            found += [(each, {name: real(each.get("sensitivity", 1))}) for each in listed]
        self.terms = [term for term, _ in found if squared_u(term)]
        self.loadings = [loading for term, loading in found if squared_u(term)]
        self.sd = [mp.sqrt(variance(term)) for term in self.terms]

    def inputs_at(self, deviations, number=real):
        """The inputs for some deviations, given by the index of their term. The rest are zero."""
        values = {name: number(value) for name, value in self.centre.items()}
        for index, deviation in deviations.items():
            for name, loading in self.loadings[index].items():
                values[name] = values[name] + number(loading) * deviation
        return values

    def __call__(self, deviations):
        return self._function(self.inputs_at(deviations))

    def slope(self, index, given):
        """For a term in which the output is affine."""
        return (self(given | {index: self.sd[index]}) - self(given)) / self.sd[index]

    def has_degree(self, degree, indices):
        """Whether the output is a polynomial of that degree in these terms, tried along an irregular line."""
        start = {index: sd * mp.sin(index + 1) / 3 for index, sd in enumerate(self.sd)}
        step = {index: self.sd[index] * mp.cos(index + 1) / 3 for index in indices}
        y = [self(start | {i: start[i] - k * step[i] for i in indices}) for k in range(-2, degree + 3)]
        noise = max(map(abs, y)) * mp.mpf("1e-40")
        return all(abs(mp.difference(y[k:], degree + 1)) <= noise for k in range(4))

    @cached_property
    def is_affine(self):
        return self.has_degree(1, range(len(self.terms)))

    @cached_property
    def moments(self):
        """The expectation and the standard deviation."""
        centre = self({})
        if self.is_affine:
            return centre, mp.norm([self.slope(index, {}) * sd for index, sd in enumerate(self.sd)])
        first = second = 0
        for point in product(*map(self._rule, range(len(self.terms)))):
            y, weight = self(dict(enumerate(x for x, _ in point))) - centre, mp.fprod(w for _, w in point)
            first, second = first + weight * y, second + weight * y**2
        return centre + first, mp.sqrt(second - first**2)

    def _rule(self, index):
        """A few points with the right moments are exact for a polynomial of low degree."""
        sd = self.sd[index]
        if self.has_degree(1, [index]):
            return [(-sd, 0.5), (sd, 0.5)]
        if is_normal(self.terms[index]) and self.has_degree(2, [index]):
            return [(-sd * mp.sqrt(3), mp.one / 6), (0, mp.mpf(2) / 3), (sd * mp.sqrt(3), mp.one / 6)]
        return nodes(self.terms[index])


def _cholesky(names, r, inputs):
    """The columns of a factor of the covariance matrix, leaving out those that a singular one lacks."""
    columns = []
    for pivot in names:
        rest = {
            name: r.get((name, pivot), int(name == pivot)) - mp.fsum(c[name] * c[pivot] for c in columns)
            for name in names
        }
        if rest[pivot] > 1e-40:
            columns.append({name: entry / mp.sqrt(rest[pivot]) for name, entry in rest.items()})
    return [{name: entry * real(inputs[name]["u"]) for name, entry in c.items()} for c in columns]
