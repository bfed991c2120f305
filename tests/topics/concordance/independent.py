"""Agreement between experts, as a laboratory would write it."""

import numpy as np
from scipy import stats


def kendall_w(scores):
    m, n = np.shape(scores)
    sums = stats.rankdata(scores, axis=1).sum(axis=0)
    ties = sum(t**3 - t for row in scores for t in np.unique(row, return_counts=True)[1])
    return {"w": float(12 * np.sum((sums - sums.mean()) ** 2) / (m**2 * (n**3 - n) - m * ties))}


def concordance_influence(scores):
    without = np.array([kendall_w(np.delete(scores, j, axis=0))["w"] for j in range(len(scores))])
    change = without - kendall_w(scores)["w"]
    points = np.full(len(scores), 5.0)
    for side, ends in ((change > 1e-12, (4, 0)), (change < -1e-12, (6, 10))):
        size = np.abs(change[side])
        if size.size:
            points[side] = (
                np.interp(size, (size.min(), size.max()), ends) if np.ptp(size) > 1e-12 else ends[1]
            )
    return {"points": points.tolist(), "w_without": without.tolist()}


def spearman(first, second):
    r = float(stats.spearmanr(first, second).statistic)
    return {"r": r, "points": 10 * r}
