"""The oracle for agreement between experts."""

from tests.topics.exact import fraction, sqrt


def _centred_ranks(row):
    """Twice each mid-rank's distance from the mean rank: the scores below it less those above it."""
    return [sum(1 if other < score else -1 for other in row if other != score) for score in row]


def _dot(first, second):
    return sum(a * b for a, b in zip(first, second, strict=True))


def _columns(scores):
    return [[fraction(score) for score in column] for column in zip(*scores, strict=True)]


def kendall_w(scores):
    """The share of the ranks' total sum of squares that lies between the objects."""
    ranks = [_centred_ranks(row) for row in scores]
    totals = [sum(column) for column in _columns(ranks)]
    return {"w": _dot(totals, totals) / (len(ranks) * sum(_dot(row, row) for row in ranks))}


def _points(change, changes):
    if change == 0:
        return 5
    sizes = [abs(other) for other in changes if other * change > 0]
    least, most = min(sizes), max(sizes)
    steps = 5 if abs(change) == most else 1 + 4 * (abs(change) - least) / (most - least)
    return 5 - steps if change > 0 else 5 + steps


def concordance_influence(scores):
    w = kendall_w(scores)["w"]
    without = [kendall_w([*scores[:j], *scores[j + 1 :]])["w"] for j in range(len(scores))]
    changes = [each - w for each in without]
    return {"points": [_points(change, changes) for change in changes], "w_without": without}


def spearman(first, second):
    a, b = _centred_ranks(first), _centred_ranks(second)
    r = _dot(a, b) / sqrt(_dot(a, a) * _dot(b, b))
    return {"r": r, "points": 10 * r}
