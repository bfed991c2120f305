"""The oracle for Type A evaluation."""

from fractions import Fraction

from tests.topics.exact import fraction, sqrt


def _fractions(numbers):
    return [fraction(each) for each in numbers]


def _dot(first, second):
    return sum(a * b for a, b in zip(first, second, strict=True))


def _weighted(values, weights):
    """The weighted mean, and the weighted sum of squares about it."""
    mean = _dot(weights, values) / sum(weights)
    return mean, _dot(weights, [x * x for x in values]) - sum(weights) * mean**2


def _squares(values):
    return _dot(values, values) - sum(values) ** 2 / len(values)


def type_a(observations):
    x, n = _fractions(observations), len(observations)
    variance = _squares(x) / (n - 1)
    return {"u": sqrt(variance / n), "mean": sum(x) / n, "s": sqrt(variance), "dof": n - 1}


def type_a_weighted(observations, weights):
    w = _fractions(weights)
    mean, squares = _weighted(_fractions(observations), w)
    return {"u": sqrt(squares / ((len(w) - 1) * sum(w))), "mean": mean}


def anova(groups):
    """The sum of squares between groups is what the groups leave of the total."""
    groups = [_fractions(group) for group in groups]
    readings = [x for group in groups for x in group]
    count, total = len(groups), len(readings)
    squares = sum(_squares(group) for group in groups)
    within = squares / (total - count)
    between = (_squares(readings) - squares) / (count - 1)
    size = Fraction(total**2 - sum(len(group) ** 2 for group in groups), total * (count - 1))
    outputs = {"s_r": sqrt(within), "s_between": sqrt(max(0, between - within) / size)}
    return outputs | ({"f": between / within} if within else {})


def weighted_mean(values, u):
    weights = [each**-2 for each in _fractions(u)]
    mean, chi2 = _weighted(_fractions(values), weights)
    return {"mean": mean, "u": sqrt(1 / sum(weights)), "chi2": chi2}


def pooled_sd(s, dof):
    """The series' sums of squares, added up."""
    squares = sum(fraction(each) ** 2 * fraction(nu) for each, nu in zip(s, dof, strict=True))
    return {"s": sqrt(squares / sum(_fractions(dof))), "dof": sum(_fractions(dof))}
