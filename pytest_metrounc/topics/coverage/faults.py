"""Faults in exact coverage factors."""

import math

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference import effective_dof
from pytest_metrounc.reference._quantiles import normal_quantile, student_quantile
from pytest_metrounc.reference._quantity import Quantity
from pytest_metrounc.topics._shared import kinds, quantities


def _with_k(c: Given, k: float) -> Outputs:
    return c.with_outputs(k=k, expanded=k * c.right["u_c"])


def _terms(c: Given) -> list[Quantity]:
    return [Quantity.of("component", each) for each in c.components]


def _welch(c: Given) -> Outputs:
    terms = _terms(c)
    dof = effective_dof(u=[each.contribution for each in terms], dof=[each.dof for each in terms]).dof
    return _with_k(c, student_quantile(dof, c.p))


def _largest_alone(c: Given) -> Outputs:
    largest = max(c.components, key=lambda each: Quantity.of("component", each).contribution)
    return _with_k(c, c.recalculated(components=[largest])["k"])


def _t_by_deviation(c: Given) -> Outputs:
    u_c = math.hypot(
        *(
            each.contribution / (math.sqrt(1 - 2 / each.dof) if each.distribution == "student_t" else 1)
            for each in _terms(c)
        )
    )
    return c.with_outputs(u_c=u_c, k=c.right["expanded"] / u_c)


def _interpolated(c: Given) -> Outputs:
    if not 1 < c.dof < 1e9:
        return c.right
    low, high = (student_quantile(math.floor(c.dof) + step, c.p) for step in (0, 1))
    return {"k": low + c.dof % 1 * (high - low)}


FAULTS = (
    *faults(
        "k_student",
        kinds.ONE_TAIL,
        Mistake(
            "lower-tail",
            "k is the one-sided quantile of the lower tail, and so negative (T.INV for T.INV.2T)",
            "Take the quantile at (1 + p) / 2.",
            lambda c: {"k": -c.recalculated(p=2 * c.p - 1)["k"]},
        ),
        Mistake(
            "tail-halved-twice",
            "the tail is halved for a function that is already two-sided",
            "Give T.INV.2T the whole of 1 - p.",
            lambda c: c.recalculated(p=(1 + c.p) / 2),
        ),
        Mistake(
            "p-for-tail",
            "p is passed where the tail probability 1 - p is expected",
            "Give T.INV.2T or TINV 1 - p.",
            lambda c: c.recalculated(p=1 - c.p),
        ),
        kinds.ALWAYS_95,
        Mistake(
            "normal",
            "the normal quantile stands in for Student's t",
            "Use t with the degrees of freedom.",
            lambda c: c.recalculated(dof=math.inf),
        ),
        Mistake(
            "normal-above-30",
            "the normal quantile stands in for t above 30 degrees of freedom",
            "Use t for all finite degrees of freedom.",
            lambda c: c.recalculated(dof=math.inf if c.dof > 30 else c.dof),
        ),
        Mistake(
            "dof-less-one",
            "one is subtracted from dof, as if it were a number of readings",
            "Use the degrees of freedom as given.",
            lambda c: c.recalculated(dof=c.dof - 1),
        ),
        Mistake(
            "dof-plus-one",
            "the number of readings stands in for the degrees of freedom",
            "Use the degrees of freedom as given.",
            lambda c: c.recalculated(dof=c.dof + 1),
        ),
        Mistake(
            "dof-rounded-up",
            "fractional degrees of freedom are rounded up",
            "Keep the fraction, or cut it off and declare truncated_dof.",
            lambda c: c.recalculated(dof=math.ceil(c.dof)) if c.dof < math.inf else c.right,
        ),
        Mistake(
            "dof-at-least-one",
            "degrees of freedom below 1 are raised to 1",
            "Use them as given, or report them as unsupported.",
            lambda c: c.recalculated(dof=max(c.dof, 1)),
        ),
        Mistake(
            "interpolated",
            "k is interpolated linearly between whole degrees of freedom",
            "Calculate the quantile for the fractional dof.",
            _interpolated,
        ),
        Mistake(
            "infinite-as-1000",
            "1000 stands in for infinite degrees of freedom",
            "Use the normal quantile.",
            lambda c: c.recalculated(dof=1000) if math.isinf(c.dof) else c.right,
        ),
        Mistake(
            "fails-at-infinity",
            "the quantile routine returns its search limit for infinite degrees of freedom",
            "Use the normal quantile.",
            lambda c: {"k": 1e100} if math.isinf(c.dof) else c.right,
        ),
        Mistake(
            "fails-when-huge",
            "the quantile routine breaks down for huge, finite degrees of freedom",
            "Use the normal quantile above about 1e10.",
            lambda c: {"k": 2.46e41} if 1e20 < c.dof < math.inf else c.right,
        ),
        Mistake(
            "two-decimals",
            "k has two decimals only, as in a printed table",
            "Calculate the quantile, or check with the reporting profile.",
            lambda c: {"k": kinds.half_up(c.right["k"], 2)},
        ),
        kinds.PERCENTAGE_ACCEPTED,
    ),
    *faults(
        "coverage_factor",
        Mistake(
            "always-k-2",
            "the coverage factor is always 2",
            "Find it from the distribution of the sum.",
            lambda c: _with_k(c, 2),
        ),
        Mistake(
            "normal",
            "the sum is taken as normal, whatever its components",
            "Convolve the distributions, or simulate the sum.",
            lambda c: _with_k(c, normal_quantile(c.p)),
        ),
        Mistake(
            "welch-satterthwaite",
            "k is Student's t for the effective degrees of freedom, which ignores the components' shapes",
            "Convolve the distributions, or simulate the sum.",
            _welch,
        ),
        Mistake(
            "largest-alone",
            "k is that of the largest component alone",
            "Convolve the distributions, or simulate the sum.",
            _largest_alone,
        ),
        Mistake(
            "full-width",
            "the whole width of the interval stands in for its half-width",
            "Halve it.",
            lambda c: c.times(2, "k", "expanded"),
        ),
        Mistake(
            "t-by-deviation",
            "a Student's t component enters u_c with its standard deviation, not its scale",
            "Combine the u of each component as given.",
            _t_by_deviation,
        ),
        kinds.ONE_TAIL,
        kinds.stops_short("components", "components"),
        quantities.SENSITIVITIES_IGNORED,
        quantities.T_AS_NORMAL,
        *quantities.shapes("rectangular-doubled", "arcsine-halved", "trapezoid-as-triangular"),
        quantities.NEGATIVE_WIDTH_ACCEPTED,
        kinds.PERCENTAGE_ACCEPTED,
    ),
    *faults("coverage_factor", quantities.SMALL_TERMS, quantities.SMALL_COEFFICIENTS),
)
