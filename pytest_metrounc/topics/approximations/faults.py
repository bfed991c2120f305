"""Faults in kurtosis and approximate coverage factors."""

import math
from collections.abc import Callable

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference import coverage_factor
from pytest_metrounc.reference._dominant import DOMINANCE, by_size, dominate, trapezoid_factor
from pytest_metrounc.reference._quantiles import normal_density, normal_quantile, student_quantile
from pytest_metrounc.reference._roots import first_crossing
from pytest_metrounc.topics._shared import kinds, known, quantities


def _unbiased(c: Given) -> Outputs:
    n, excess = len(c.observations), c.right["kurtosis"] - 3
    return {"kurtosis": 3 + (n - 1) * ((n + 1) * excess + 6) / ((n - 2) * (n - 3))}


def _weighted(c: Given, power: int, normal: float) -> Outputs:
    shares = (c.array("u") / math.hypot(*c.u)) ** power
    return {"kurtosis": normal + shares @ (c.array("kurtosis") - normal)}


def _exponential(c: Given, power: float, log: Callable[[float], float]) -> Outputs:
    if c.shape == "peaked_bimodal":
        return c.right
    return {"k": 1.62 * math.pow(3.8 * math.pow(c.kurtosis - 1.6, power), log(log(1 / (1 - c.p))))}


def _series(c: Given, term: Callable[[float], float]) -> Outputs:
    """The first root of the Gram-Charlier equation, with another polynomial in its kurtosis term."""

    def covers(k: float) -> bool:
        return bool(math.erf(k / math.sqrt(2)) + (c.kurtosis - 3) * term(k) * normal_density(k) >= c.p)

    return {"k": first_crossing(covers, (step / 20 for step in range(200)), 10)}


def _t(c: Given) -> float:
    return student_quantile(c.dof_a, c.p)


def _excess_term(c: Given, factor: float) -> Outputs:
    return _series(c, lambda k: factor * (3 * k - k**3) / 12)


def _by_rule(c: Given, limit: float = DOMINANCE, rest: Callable[..., float] = math.hypot) -> Outputs:
    """k_dominant with another test of whether one term dominates."""
    others = [each.size for each in by_size(c.components)[1:]]
    return {"k": trapezoid_factor(1, 0 if rest(0, *others) <= limit else others[0], c.p)}


def _with_beta(c: Given, formula: Callable[[float], float]) -> Outputs:
    """Another k where two terms dominate, from their true β."""
    terms = by_size(c.components)
    return c.right if dominate(terms, 1) else {"k": formula((1 - terms[1].size) / (1 + terms[1].size))}


FAULTS = (
    *faults(
        "sample_kurtosis",
        Mistake(
            "n-cubed",
            "the formula has n^3 for n, as misprinted in Tsidelko et al. (2008), Table 2",
            "Multiply by n.",
            lambda c: c.times(len(c.observations) ** 2),
        ),
        Mistake(
            "n-missing",
            "the sums are not turned into moments: the factor n is missing",
            "Multiply by n.",
            lambda c: c.times(1 / len(c.observations)),
        ),
        Mistake(
            "sample-variance",
            "the fourth moment is divided by the squared variance with n - 1",
            "Divide both moments by n.",
            lambda c: c.times((1 - 1 / len(c.observations)) ** 2),
        ),
        Mistake(
            "bias-corrected",
            "the kurtosis is corrected for bias (KURT plus 3)",
            "Use the plain moments.",
            _unbiased,
        ),
        Mistake(
            "bias-corrected-excess",
            "the kurtosis is the excess corrected for bias (KURT)",
            "Use the plain moments.",
            lambda c: {"kurtosis": _unbiased(c)["kurtosis"] - 3},
        ),
    ),
    *faults(
        "combined_kurtosis",
        Mistake(
            "weighted-by-variance",
            "the kurtoses are averaged with the variances as weights",
            "Weight each excess by the square of its share of the variance.",
            lambda c: _weighted(c, 2, 3),
        ),
        Mistake(
            "cross-terms-missing",
            "the kurtoses are combined, not their excesses over 3",
            "Subtract 3 from each, and add 3 to the result.",
            lambda c: _weighted(c, 4, 0),
        ),
        Mistake(
            "equal-components",
            "the components are taken as equal",
            "Weight each excess by the square of its share of the variance.",
            lambda c: c.recalculated(u=[1] * len(c.u)),
        ),
        Mistake(
            "excess-returned",
            "the result is the excess over 3",
            "Add 3.",
            lambda c: {"kurtosis": c.right["kurtosis"] - 3},
        ),
        kinds.stops_short("u kurtosis", "components"),
        kinds.negative_accepted("u", "uncertainty"),
    ),
    *faults(
        "k_kurtosis k_gram_charlier k_jacobi k_empirical",
        kinds.ONE_TAIL,
        kinds.ALWAYS_95,
        kinds.PERCENTAGE_ACCEPTED,
    ),
    *faults(
        "k_kurtosis k_gram_charlier",
        Mistake(
            "kurtosis-as-excess",
            "the kurtosis is taken as the excess over 3",
            "Subtract 3 in the adapter.",
            lambda c: c.recalculated(kurtosis=c.kurtosis + 3),
        ),
    ),
    *faults(
        "k_kurtosis",
        Mistake(
            "natural-logarithm",
            "lg is taken as the natural logarithm in the exponential class",
            "Use base 10.",
            lambda c: _exponential(c, 2 / 3, math.log),
        ),
        Mistake(
            "exponent-rounded",
            "the exponent 2/3 is rounded to 0.67",
            "Calculate the fraction.",
            lambda c: _exponential(c, 0.67, math.log10),
        ),
        Mistake(
            "exponent-integer",
            "the exponent 2/3 is divided as integers, and so is zero",
            "Write 2.0 / 3.0.",
            lambda c: _exponential(c, 0, math.log10),
        ),
        kinds.ignored("shape", "the class of the distribution is", "Use each class's own formula."),
    ),
    *faults(
        "k_gram_charlier",
        Mistake(
            "misprinted",
            "the kurtosis term is (excess / 4) * (k - k^3), as misprinted in Tsidelko et al. (2008), eq. 9",
            "Use (excess / 12) * (3k - k^3) * density.",
            lambda c: _series(c, lambda k: (k - k**3) / 4),
        ),
        Mistake(
            "correction-sign",
            "the kurtosis term has the wrong sign",
            "Use (excess / 12) * (3k - k^3) * density.",
            lambda c: _excess_term(c, -1),
        ),
        Mistake(
            "correction-one-tail",
            "the kurtosis term is that of one tail: it divides by 24, not 12",
            "Use (excess / 12) * (3k - k^3) * density.",
            lambda c: _excess_term(c, 0.5),
        ),
        Mistake(
            "normal",
            "the kurtosis has no effect",
            "Add the kurtosis term to the normal probability.",
            lambda c: {"k": normal_quantile(c.p)},
        ),
        Mistake(
            "cornish-fisher",
            "k comes from the Cornish-Fisher expansion, not from the root of the series",
            "Solve the equation for k.",
            lambda c: {"k": (z := normal_quantile(c.p)) + (c.kurtosis - 3) * (z**3 - 3 * z) / 24},
        ),
    ),
    *faults(
        "k_jacobi",
        Mistake(
            "exact-k",
            "k is the exact coverage factor, not that of the four-term series",
            "Check it as coverage_factor.",
            lambda c: {"k": coverage_factor(components=c.components, p=c.p).k},
        ),
        quantities.SENSITIVITIES_IGNORED,
        *quantities.shapes("arcsine-halved", "triangular-as-rectangular", "trapezoid-as-triangular"),
        kinds.last_left_out("components", "component"),
    ),
    *faults(
        "k_empirical",
        Mistake(
            "divided-by-u-c",
            "the sum is divided by the combined uncertainty, not by u_a + u_b",
            "Divide by the plain sum.",
            lambda c: c.times((c.u_a + c.u_b) / math.hypot(c.u_a, c.u_b)),
        ),
        Mistake(
            "in-quadrature",
            "the two parts are combined in quadrature",
            "Add them, and divide by u_a + u_b.",
            lambda c: {"k": math.hypot(_t(c) * c.u_a, c.k_b * c.u_b) / math.hypot(c.u_a, c.u_b)},
        ),
        Mistake(
            "normal-for-t",
            "the normal quantile stands in for Student's t",
            "Use t with dof_a.",
            lambda c: c.recalculated(dof_a=math.inf),
        ),
        Mistake(
            "dof-less-one",
            "one is subtracted from dof_a, as if it were a number of readings",
            "Use the degrees of freedom as given.",
            lambda c: c.recalculated(dof_a=c.dof_a - 1),
        ),
        kinds.swapped("parts-swapped", "u_a", "u_b", "the Type A and Type B uncertainties"),
    ),
    *faults("sample_kurtosis", *kinds.OF_READINGS),
    *faults(
        "sample_kurtosis",
        known.tiny_scatter(lambda c: c.array("observations").var(), lambda c: {"kurtosis": 3}),
    ),
    *faults(
        "combined_kurtosis",
        known.small_terms(10, lambda c, fraction: c.recalculated(u=known.without_small(c.u, fraction))),
    ),
    *faults(
        "k_empirical",
        known.small_terms(100, lambda c, fraction: known.with_large(c, "u_a u_b", fraction)),
    ),
    *faults("k_jacobi k_dominant", quantities.SMALL_TERMS, quantities.SMALL_COEFFICIENTS),
    *faults(
        "k_dominant",
        Mistake(
            "always-one",
            "k is that of one rectangle even where a second term matters",
            "Use the trapezoid where the other terms exceed 0.3 of the largest.",
            lambda c: _by_rule(c, math.inf),
        ),
        Mistake(
            "always-two",
            "k is that of a trapezoid even where one term dominates",
            "Use p * sqrt(3) where the other terms are at most 0.3 of the largest.",
            lambda c: _by_rule(c, 0),
        ),
        Mistake(
            "variances-compared",
            "the limit 0.3 is applied to the ratio of the variances",
            "Apply it to the ratio of the standard uncertainties.",
            lambda c: _by_rule(c, math.sqrt(DOMINANCE)),
        ),
        Mistake(
            "second-alone",
            "only the second term is compared with the largest",
            "Compare the root sum of squares of all the others.",
            lambda c: _by_rule(c, rest=lambda *sizes: max(sizes)),
        ),
        Mistake(
            "others-added",
            "the other terms are added, not their squares, before they are compared with the largest",
            "Compare their root sum of squares.",
            lambda c: _by_rule(c, rest=lambda *sizes: sum(sizes)),
        ),
        Mistake(
            "beta-as-ratio",
            "beta is the ratio of the two half-widths",
            "Use their difference over their sum.",
            lambda c: _with_beta(c, lambda beta: trapezoid_factor(1, beta, c.p)),
        ),
        Mistake(
            "sloping-side-only",
            "the formula for the trapezoid's side is used where the interval ends on its flat top",
            "Use p * (1 + beta) / 2 for beta above p / (2 - p).",
            lambda c: _with_beta(
                c, lambda b: (1 - math.sqrt((1 - c.p) * (1 - b * b))) / math.sqrt((1 + b * b) / 6)
            ),
        ),
        Mistake(
            "exact-k",
            "k is the exact coverage factor, not that of the dominant terms alone",
            "Check it as coverage_factor.",
            lambda c: {"k": coverage_factor(components=c.components, p=c.p).k},
        ),
        kinds.ALWAYS_95,
        kinds.ONE_TAIL,
        quantities.SENSITIVITIES_IGNORED,
        quantities.NEGATIVE_WIDTH_ACCEPTED,
        kinds.PERCENTAGE_ACCEPTED,
    ),
)
