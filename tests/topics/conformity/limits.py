"""A small probability may be the difference of two large ones. Software may use tables and grids."""

import math
from decimal import ROUND_HALF_UP, Decimal

import numpy as np
from scipy import integrate, stats

from tests.topics.conformity import oracle
from tests.topics.exact import fraction, student_quantile


def _difference(case):
    given = case.inputs
    outside = max(
        given.get("lower", -math.inf) - given["value"], given["value"] - given.get("upper", math.inf)
    )
    size = "next to 1" if outside >= 5 * given["u"] else "below 1"
    reason = f"The formula subtracts two numbers {size}, each good to 2.2e-16."
    return {"probability": (2 * math.ulp(1), reason)}


def _tabled_quantiles(case):
    """1.645, 1.64, and 1.65, which is 1.645 rounded again."""
    p, dof, tabled = case.inputs["p"], case.inputs.get("dof", math.inf), []
    if p in (0.9, 0.95, 0.975, 0.99, 0.995, 0.999) and (math.isinf(dof) or dof == int(dof)):
        q = Decimal(float(student_quantile(dof, 2 * fraction(p) - 1)))
        tabled = [round(q, 3), round(q, 2), round(q, 3).quantize(Decimal("0.01"), ROUND_HALF_UP)]
    return "q from a table", [oracle.acceptance_limits(**case.inputs, q=float(q)) for q in tabled]


def _simpson(given, below, within, above):
    """Each part has its own number of steps to the smaller of u and sd."""
    mean, sd, u = given["mean"], given["sd"], given["u"]
    lower, upper = given.get("lower", -math.inf), given.get("upper", math.inf)
    process, start, end = stats.norm(mean, sd), mean - 10 * sd, mean + 10 * sd
    if given.get("distribution") == "gamma":
        process, start, end = stats.gamma((mean / sd) ** 2, scale=sd**2 / mean), max(0, start), mean + 30 * sd

    def shares(a, b, steps, whole=math.floor):
        x = np.linspace(a, b, 2 * max(1, whole(round((b - a) / min(u, sd) * steps / 2, 6))) + 1)
        under = stats.norm.cdf(given.get("accept_lower", lower), x, u)
        rejected = under + stats.norm.sf(given.get("accept_upper", upper), x, u)
        return [integrate.simpson(process.pdf(x) * part, dx=x[1] - x[0]) for part in (1 - rejected, rejected)]

    a, b = np.clip([lower, upper], start, end)
    consumer = shares(start, a, below)[0] + shares(b, end, above)[0]
    good, producer = shares(a, b, within, math.ceil)
    risks = {"consumer": consumer, "producer": producer}
    return risks | {"conditional_consumer": consumer / (consumer + good), "conforming": good + producer}


def _grids(case):
    """The error of Simpson's rule, either way. Rounding it up keeps the files the same on every machine."""
    grids = [_simpson(case.inputs, *steps) for steps in ((2, 2, 2), (2, 3, 8), (8, 3, 2))]
    low, high = {}, {}
    for name, true in case.true.items():
        if (error := max(abs(grid[name] - true) for grid in grids)) > 1e-10 * true:
            unit = Decimal(1).scaleb(Decimal(error).adjusted() - 1)
            low[name] = float(Decimal(true - error).quantize(unit, "ROUND_FLOOR"))
            high[name] = float(Decimal(true + error).quantize(unit, "ROUND_CEILING"))
    return "Simpson's rule on a grid", [low, high]


SCALES = {"acceptance_limits": lambda case: case.inputs["u"]}
FLOORS = {"conformance_probability": _difference}
VARIANTS = {"acceptance_limits": _tabled_quantiles, "global_risk": _grids}
