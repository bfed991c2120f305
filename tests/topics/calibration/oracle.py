"""The oracle for calibration lines and curves."""

import math
from fractions import Fraction

from tests.topics.exact import fraction, mp, real, sqrt, student_quantile


def _dot(first, second, weights):
    return sum(a * b * w for a, b, w in zip(first, second, weights, strict=True))


def _fit(x, y, powers, weights=None):
    """By orthogonal polynomials: the coefficients, their unscaled covariance, and the sum of squares."""
    x, rest, weights = [fraction(each) for each in x], [fraction(each) for each in y], weights or [1] * len(x)
    basis, places = [], range(len(powers))
    for place, power in enumerate(powers):
        values, terms = [at**power for at in x], [Fraction(i == place) for i in places]
        for other, its_terms, norm, _ in basis:
            share = _dot(values, other, weights) / norm
            values, terms = _less(values, share, other), _less(terms, share, its_terms)
        norm = _dot(values, values, weights)
        amount = _dot(rest, values, weights) / norm
        rest = _less(rest, amount, values)
        basis.append((values, terms, norm, amount))
    coefficients = [sum(amount * terms[i] for _, terms, _, amount in basis) for i in places]
    covariance = [
        [sum(terms[i] * terms[j] / norm for _, terms, norm, _ in basis) for j in places] for i in places
    ]
    return coefficients, covariance, _dot(rest, rest, weights)


def _less(values, share, other):
    return [a - share * b for a, b in zip(values, other, strict=True)]


def _spreads(covariance, factor=1):
    (aa, ab), (_, bb) = covariance
    return {
        "u_slope": sqrt(factor * bb),
        "u_intercept": sqrt(factor * aa),
        "correlation": real(ab) / sqrt(aa * bb),
    }


def line_fit_weighted(x, y, u_y, weights):
    (a, b), covariance, chi2 = _fit(x, y, (0, 1), [fraction(u) ** -2 for u in u_y])
    factor = 1 if weights == "known" else chi2 / (len(x) - 2)
    return {"slope": b, "intercept": a, "chi2": chi2, **_spreads(covariance, factor)}


def polynomial_fit(x, y, degree, through_origin=0):
    coefficients, covariance, rss = _fit(x, y, range(through_origin, degree + 1))
    variance = rss / (len(x) - len(coefficients))
    u = [sqrt(variance * row[i]) for i, row in enumerate(covariance)]
    return {"coefficients": coefficients, "u_coefficients": u, "s_residual": sqrt(variance)}


def _distance(a, b, x, y, u_x, u_y):
    """From a point to the line, in standard uncertainties."""
    return (y - a - b * x) / (u_y**2 + (b * u_x) ** 2) ** 0.5


def _profile(b, points):
    """The least χ² for a slope, and the intercept that gives it."""
    weights = [1 / (u_y**2 + (b * u_x) ** 2) for _, _, u_x, u_y in points]
    a = sum(w * (y - b * x) for w, (x, y, _, _) in zip(weights, points, strict=True)) / sum(weights)
    return sum(w * (y - a - b * x) ** 2 for w, (x, y, _, _) in zip(weights, points, strict=True)), a


def _best_line(x, y, u_x, u_y):
    """The best of 720 directions, polished on a numerical derivative of χ²."""
    given = list(zip(x, y, u_x, u_y, strict=True))
    rough, points = ([tuple(map(kind, point)) for point in given] for kind in (float, real))
    unit, step = float((max(y) - min(y)) / (max(x) - min(x))), math.pi / 720
    angle = min(
        (step * (i + 0.5) for i in range(-360, 360)), key=lambda t: _profile(unit * math.tan(t), rough)
    )
    bracket = [mp.mpf(unit * math.tan(angle + side * step)) for side in (-1, 1)]

    def derivative(b):
        return mp.diff(lambda slope: _profile(slope, points)[0], b) * unit

    b = mp.findroot(derivative, bracket, solver="anderson", tol=1e-60)
    chi2, a = _profile(b, points)
    return a, b, mp.chop(chi2, 1e-80), points  # below that is only the rounding of an exact fit


def line_fit_total(x, y, u_x, u_y):
    """The covariance is (JᵀJ)⁻¹, for the Jacobian J of the distances."""
    a, b, chi2, points = _best_line(x, y, u_x, u_y)
    jacobian = mp.matrix([[_derivative(_distance, (a, b, *point), i) for i in (0, 1)] for point in points])
    return {"slope": b, "intercept": a, "chi2": chi2, **_spreads(((jacobian.T * jacobian) ** -1).tolist())}


def _derivative(function, at, *places):
    return mp.diff(function, at, [places.count(i) for i in range(len(at))])


def other_covariances(x, y, u_x, u_y):
    """From the Hessian of χ², and by the law of propagation through the minimum."""
    a, b, _, points = _best_line(x, y, u_x, u_y)

    def second(point, i, j):
        return _derivative(lambda *at: _distance(*at) ** 2, (a, b, *point), i, j)

    inverse = (
        mp.matrix([[sum(second(point, i, j) for point in points) for j in (0, 1)] for i in (0, 1)]) ** -1
    )
    pulls = mp.matrix([[second(point, i, j) * point[j] for i in (0, 1)] for point in points for j in (2, 3)])
    return [_spreads((2 * inverse).tolist()), _spreads((inverse * pulls.T * pulls * inverse).tolist())]


def _calibration(x, y):
    """The intercept, the slope, the variance of a reading, and that of the line as a function of x."""
    (a, b), ((aa, ab), (_, bb)), rss = _fit(x, y, (0, 1))
    variance = rss / (len(x) - 2)
    return (
        a,
        b,
        variance,
        lambda at: real(variance) * (real(aa) + 2 * real(at) * real(ab) + real(at) ** 2 * real(bb)),
    )


def line_prediction(x, y, at):
    a, b, _, of_line = _calibration(x, y)
    return {"u": sqrt(of_line(at)), "value": a + b * fraction(at), "dof": len(x) - 2}


def sample_uncertainty(x, y, replicates):
    """As a function of the sample's x."""
    _, b, variance, of_line = _calibration(x, y)
    return lambda at: sqrt(real(variance / replicates) + of_line(at)) / real(abs(b))


def inverse_prediction(x, y, reading, replicates):
    a, b, _, _ = _calibration(x, y)
    value = (fraction(reading) - a) / b
    return {"u": sample_uncertainty(x, y, replicates)(value), "value": value, "dof": len(x) - 2}


def detection_limits(x, y, alpha, replicates):
    u, dof = sample_uncertainty(x, y, replicates), len(x) - 2
    decision = student_quantile(dof, 1 - 2 * fraction(alpha)) * u(0)
    factor = 3 * student_quantile(dof, 1 - fraction(alpha))
    # (factor·u)² − x² is a parabola, which three of its points fix.
    left, middle, right = ((factor * u(r * decision) / decision) ** 2 - r**2 for r in (-1, 0, 1))
    roots = mp.polyroots(
        [(left + right) / 2 - middle, (right - left) / 2, middle], maxsteps=200, extraprec=100
    )
    limits = [r * decision for r in roots if not mp.im(r) and r > 0]
    return {"decision": decision, "detection": 2 * decision, "quantification": min(limits, default=None)}
