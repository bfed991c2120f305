"""The oracle for expert panels."""

from fractions import Fraction
from itertools import combinations, count

from tests.topics.exact import fraction, mp, normal_quantile, real, sqrt, student_quantile


def _dot(first, second):
    return sum(a * b for a, b in zip(first, second, strict=True))


def _columns(scores):
    return [[fraction(score) for score in column] for column in zip(*scores, strict=True)]


def expert_deviation(scores):
    m, columns = len(scores), _columns(scores)
    return {"deviations": [sum(abs(sum(x) - m * x[j]) for x in columns) / (2 * m) for j in range(m)]}


def conformism(errors_alone, errors_in_group):
    return {"level": int(errors_alone) - int(errors_in_group)}


def expert_quality(indices):
    return {"q": sum(map(fraction, indices)) / len(indices)}


def expert_attestation(competence, interest, impartiality, reliability):
    return {"attested": competence >= 3 and min(interest, impartiality, reliability) >= 5}


def panel_error(experts, p):
    return {"error": student_quantile(experts - 1, p) / sqrt(experts)}


def panel_size(error, p, s=1):
    """Counts upwards from the size that the normal quantile gives, which is always too small."""
    error = fraction(error) / fraction(s)
    start = max(2, int(mp.floor((normal_quantile(p) / real(error)) ** 2)))
    return {"experts": next(m for m in count(start) if panel_error(m, p)["error"] <= real(error))}


def _variance_of_mean(x, w):
    """From the differences between pairs of scores, without their mean."""
    pairs = sum(w[i] * w[j] * (x[i] - x[j]) ** 2 for i, j in combinations(range(len(x)), 2))
    return pairs / ((len(x) - 1) * sum(w) ** 2)


def panel_uncertainty(scores, p, weights=None, u_b=0):
    w = [fraction(each) for each in weights or [Fraction(1)] * len(scores)]
    columns = _columns(scores)
    variances = [_variance_of_mean(x, w) for x in columns]
    u_c = sqrt(sum(variances) + fraction(u_b) ** 2)
    return {
        "expanded": student_quantile(len(scores) - 1, p) * u_c,
        "u_a": sqrt(sum(variances)),
        "u_c": u_c,
        "means": [_dot(w, x) / sum(w) for x in columns],
        "u_objects": [sqrt(each) for each in variances],
    }


def weighted_rating(points, weights):
    w = [fraction(each) for each in weights]
    group = _dot(w, [sum(column) for column in _columns(points)]) / len(points)
    return {"ratings": [_dot(w, map(fraction, row)) for row in points], "group": group}


def mutual_rating(points):
    m = len(points)
    received = [sum(column) - column[j] for j, column in enumerate(_columns(points))]
    return {"ratings": [each / (m - 1) for each in received], "group": sum(received) / (m * (m - 1))}
