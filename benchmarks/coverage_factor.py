"""Time the exact coverage factor against Monte Carlo with 10⁶ trials, on the same seeded budgets.

Run `python benchmarks/coverage_factor.py [BUDGETS]`, with the suncal and metrolopy extras installed. There
are 27 budgets unless you ask for fewer. Each time is the least CPU time of several runs, and each ratio the
median over the budgets.
"""

import math
import random
import statistics
import sys
import time
from functools import partial

import metrolopy
import numpy as np
import suncal

from pytest_metrounc import reference

P = 0.95
TRIALS = 10**6
SHAPES = ("normal", "rectangular", "triangular", "arcsine", "student_t")


def budget(size, seed):
    draw = random.Random(f"{size}/{seed}")
    components = []
    for shape in draw.choices(SHAPES, k=size):
        width = {"u" if shape in ("normal", "student_t") else "half_width": 10 ** draw.uniform(-1, 0)}
        dof = {"dof": draw.randint(3, 30)} if shape == "student_t" else {}
        components.append({"distribution": shape, **width, **dof})
    return components


def shapes(components):
    return [
        (each["distribution"], each.get("u", each.get("half_width")), each.get("dof")) for each in components
    ]


def exact(components):
    return reference.coverage_factor(components=components, p=P).expanded


def with_numpy(components):
    generator = np.random.default_rng(1)
    draws = {
        "normal": lambda a, _: generator.normal(0, a, TRIALS),
        "rectangular": lambda a, _: generator.uniform(-a, a, TRIALS),
        "triangular": lambda a, _: generator.triangular(-a, 0, a, TRIALS),
        "arcsine": lambda a, _: a * np.cos(generator.uniform(0, math.pi, TRIALS)),
        "student_t": lambda a, dof: a * generator.standard_t(dof, TRIALS),
    }
    return np.quantile(np.abs(sum(draws[shape](a, dof) for shape, a, dof in shapes(components))), P)


def with_metrolopy(components):
    makers = {
        "normal": lambda a, _: metrolopy.NormalDist(0, a),
        "rectangular": lambda a, _: metrolopy.UniformDist(center=0, half_width=a),
        "triangular": lambda a, _: metrolopy.TriangularDist(0, half_width=a),
        "arcsine": lambda a, _: metrolopy.ArcSinDist(center=0, half_width=a),
        "student_t": lambda a, dof: metrolopy.TDist(0, a, dof),
    }
    first, *rest = (metrolopy.gummy(makers[shape](a, dof)) for shape, a, dof in shapes(components))
    total = sum(rest, first)
    total.p, total.cimethod = P, "symmetric"
    total.sim(TRIALS)
    low, high = total.cisim
    return (high - low) / 2


def with_suncal(components):
    arguments = {
        "normal": lambda a, _: {"dist": "normal", "std": a},
        "rectangular": lambda a, _: {"dist": "uniform", "a": a},
        "triangular": lambda a, _: {"dist": "triangular", "a": a},
        "arcsine": lambda a, _: {"dist": "arcsine", "a": a},
        "student_t": lambda a, dof: {"dist": "t", "std": a * math.sqrt(dof / (dof - 2)), "df": dof},
    }
    names = [f"x{index}" for index in range(len(components))]
    model = suncal.Model("y = " + " + ".join(names))
    for name, (shape, a, dof) in zip(names, shapes(components), strict=True):
        model.var(name).measure(0).typeb(**arguments[shape](a, dof))
    interval = model.monte_carlo(samples=TRIALS).expand("y", conf=P)
    return (interval.high - interval.low) / 2


def seconds(call, runs, calls=1):
    """The least CPU time for one call. Short calls are timed in batches, since Windows's clock is coarse."""
    times = []
    for _ in range(runs):
        start = time.process_time()
        for _ in range(calls):
            call()
        times.append((time.process_time() - start) / calls)
    return min(times)


def exact_seconds(budgets):
    return [seconds(partial(exact, each), runs=3, calls=40) for each in budgets]


def rival_seconds(rival, components):
    if not math.isclose(rival(components), exact(components), rel_tol=0.01):
        sys.exit(f"{rival.__name__} does not compute the same interval for {components}.")
    return seconds(partial(rival, components), runs=2)


def milliseconds(times):
    return f"{1e3 * statistics.median(times):7.2f} ms"


def main(count=27):
    budgets = [budget(size, seed) for seed in range(3) for size in range(2, 11)][:count]
    ours = exact_seconds(budgets)
    print(f"exact      {milliseconds(ours)}, the median of {len(budgets)} budgets")
    for name, rival in (("NumPy", with_numpy), ("metrolopy", with_metrolopy), ("suncal", with_suncal)):
        theirs = [rival_seconds(rival, each) for each in budgets]
        ratio = statistics.median(their / our for their, our in zip(theirs, ours, strict=True))
        print(f"{name:10} {milliseconds(theirs)}, {ratio:.0f} times as long")
    ten, hundred = (
        statistics.median(exact_seconds([budget(size, seed) for seed in range(5)])) for size in (10, 100)
    )
    print(f"100 components cost {hundred / ten:.1f} times what 10 do")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
