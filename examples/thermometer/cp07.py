"""A laboratory's own script for calibrating thermometers, written with no thought of pytest-metrounc."""

import math
from decimal import ROUND_UP, Context
from statistics import mean, stdev

from scipy import stats

__version__ = "3.1"


def calibrate(ref, uut, res, u_cert, in_oil):
    budget = [  # standard uncertainty, degrees of freedom
        (stdev(uut) / math.sqrt(len(uut)), len(uut) - 1),
        (res / 2 / 1.732, math.inf),
        (stdev(ref) / math.sqrt(len(ref)), len(ref) - 1),
        (u_cert / 2, math.inf),
        ((0.01 if in_oil else 0.05) / 1.732, 50),
    ]
    uc = math.sqrt(sum(u**2 for u, _ in budget))
    veff = uc**4 / sum(u**4 / v for u, v in budget)
    k = stats.t.ppf(0.97725, int(veff))
    cmc = 0.05 if mean(ref) < 0 else 0.03 if mean(ref) < 100 else 0.06
    stated = Context(prec=2, rounding=ROUND_UP).create_decimal(str(max(k * uc, cmc)))
    return {"error": mean(uut) - mean(ref), "uc": uc, "k": k, "U": float(stated)}
