"""The legitimate variants of robust statistics, and the scale for results that are mostly equal."""

import statistics
from itertools import pairwise

from tests.topics.exact import fraction, mp, real
from tests.topics.robust import oracle

_QUARTILE = mp.sqrt(2) * mp.erfinv(0.5)
_INSIDE = 2 * mp.ncdf(1.5) - 1
EXACT_CORRECTION = 1 / mp.sqrt(_INSIDE + 2.25 * (1 - _INSIDE) - 3 * mp.npdf(1.5))
ETA = (1.645, 1.517, 1.444, 1.395, 1.359, 1.332, 1.310, 1.292, 1.277, 1.264)
XI = (1.097, 1.054, 1.039, 1.032, 1.027, 1.024, 1.021, 1.019, 1.018, 1.017)
"""ISO 13528, Table C.1, for 1 to 10 degrees of freedom."""


def _summaries(case):
    x = sorted(map(fraction, case.inputs["results"]))
    ranges = [
        high - low for low, _, high in (statistics.quantiles(x, method=m) for m in ("inclusive", "exclusive"))
    ]
    ranges += [
        statistics.median(x[-half:]) - statistics.median(x[:half])
        for half in (len(x) // 2, (len(x) + 1) // 2)
    ]
    made = [{"made": real(factor) * real(oracle.deviation(x))} for factor in (1.483, 1.4826, 1 / _QUARTILE)]
    factors = (real(0.7413), 1 / real(1.349), 1 / (2 * _QUARTILE))
    niqr = [{"niqr": factor * real(each)} for factor in factors for each in ranges]
    return "the constant's digits and the definition of a quartile", made + niqr


def _may_stop(before, after):
    place = mp.mpf(10) ** (mp.floor(mp.log10(after[1])) - 2)
    pairs = list(zip(before, after, strict=True))
    return (
        all(mp.nstr(mp.mpf(a), 3) == mp.nstr(mp.mpf(b), 3) for a, b in pairs)
        or all(mp.nint(a / place) == mp.nint(b / place) for a, b in pairs)
        or abs(after[1] - before[1]) <= after[1] / 2**13
    )


def _from_earliest_stop(runs):
    for run in runs:
        stop = next(place for place, pair in enumerate(pairwise(run), 1) if place == 25 or _may_stop(*pair))
        yield from run[stop:]


def _of_a(case):
    results = tuple(case.inputs["results"])
    runs = [
        oracle.run_of_a(results, c, start) for c in (1.134, EXACT_CORRECTION) for start in (1.483, 1.4826)
    ]
    variants = [oracle.outputs_of_a(*each, len(results)) for each in _from_earliest_stop(runs)]
    return "the constant 1.134 or 1.13339, and where the iteration stops", variants


def _of_s(case):
    dof = case.inputs["dof"]
    factors = [oracle.factors(dof)] + ([(ETA[dof - 1], XI[dof - 1])] if dof in range(1, 11) else [])
    runs = [oracle.run_of_s(tuple(case.inputs["deviations"]), *each) for each in factors]
    return "tabled or exact factors, and where the iteration stops", [
        {"s": s} for _, s in _from_earliest_stop(runs)
    ]


SCALES = {"robust_summary": lambda case: max(case.inputs["results"]) - min(case.inputs["results"]) or 1}
VARIANTS = {"robust_summary": _summaries, "algorithm_a": _of_a, "algorithm_s": _of_s}
