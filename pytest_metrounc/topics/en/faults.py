"""Faults in E_n scores."""

import math

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference._quantiles import normal_cdf
from pytest_metrounc.topics._shared import kinds, known
from pytest_metrounc.topics._shared.verdicts import VERDICTS, rescored, scored


def _over(c: Given, expanded: float) -> Outputs:
    return scored(c, (c.x1 - c.x2) / expanded)


def _with_shared(c: Given, factor: float) -> Outputs:
    """With another multiple of the covariance, which should be −2."""
    covariance = c.covariance if "covariance" in c.given else c.u_standard**2
    return _over(c, 2 * math.sqrt(c.u1**2 + c.u2**2 + factor * covariance))


def _power(c: Given, limit: float = 2, sigma: float | None = None) -> Outputs:
    d = c.delta / (sigma or math.hypot(c.sigma1, c.sigma2))
    return {"power": normal_cdf(d - limit) + normal_cdf(-d - limit)}


def _with_coefficient(c: Given, change: known.CorrelationChange) -> Outputs:
    kept = c.covariance and change({(1, 2): c.covariance / c.u1 / c.u2})[0]
    return c.right if kept else c.recalculated(covariance=0)


FAULTS = (
    *faults(
        "en en_permissible en_correlated en_shared_standard en_repeatability",
        *VERDICTS,
        kinds.single_precision("x1 x2"),
    ),
    *faults(
        "en",
        Mistake(
            "added-linearly",
            "the expanded uncertainties are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: _over(c, c.expanded1 + c.expanded2),
        ),
        Mistake(
            "root-missing",
            "the difference is divided by the sum of squares, without its root",
            "Take the square root.",
            lambda c: _over(c, c.expanded1**2 + c.expanded2**2),
        ),
        Mistake(
            "standard-uncertainties",
            "the difference is divided by standard uncertainties, as for a zeta score",
            "Use the expanded uncertainties.",
            lambda c: rescored(c, lambda en: 2 * en),
        ),
        Mistake(
            "expanded-twice",
            "uncertainties that are already expanded are doubled",
            "Use them as given.",
            lambda c: rescored(c, lambda en: en / 2),
        ),
        Mistake(
            "second-u-ignored",
            "the uncertainty of the second result is ignored",
            "Combine both uncertainties.",
            lambda c: _over(c, c.expanded1),
        ),
        Mistake(
            "first-u-twice",
            "the first uncertainty is used for both results",
            "Use each result's own.",
            lambda c: c.recalculated(expanded2=c.expanded1),
        ),
        kinds.negative_accepted("expanded1 expanded2", "uncertainty"),
    ),
    *faults(
        "en_permissible",
        Mistake(
            "root-2-missing",
            "the factor sqrt(2) is missing",
            "Divide by sqrt(2) * expanded_max.",
            lambda c: _over(c, c.expanded_max),
        ),
        Mistake(
            "two-for-root-2",
            "the permissible uncertainty is doubled",
            "Divide by sqrt(2) * expanded_max.",
            lambda c: _over(c, 2 * c.expanded_max),
        ),
        Mistake(
            "root-2-rounded",
            "sqrt(2) is rounded to 1.41",
            "Calculate the root.",
            lambda c: _over(c, 1.41 * c.expanded_max),
        ),
    ),
    *faults(
        "en_correlated en_shared_standard en_repeatability",
        Mistake(
            "not-expanded",
            "the coverage factor 2 is missing",
            "Divide by twice the standard uncertainty of the difference.",
            lambda c: rescored(c, lambda en: 2 * en),
        ),
        Mistake(
            "k-1.96",
            "the coverage factor is 1.96, where the formula has 2",
            "Use 2.",
            lambda c: rescored(c, lambda en: en * 2 / 1.96),
        ),
        kinds.negative_accepted("u1 u2 u_standard", "uncertainty"),
    ),
    *faults(
        "en_correlated en_shared_standard",
        Mistake(
            "covariance-ignored",
            "what the two results share is ignored",
            "Subtract twice the covariance.",
            lambda c: _with_shared(c, 0),
        ),
        Mistake(
            "covariance-added",
            "what the two results share is added, as for a sum",
            "Subtract twice the covariance.",
            lambda c: _with_shared(c, 2),
        ),
        Mistake(
            "covariance-once",
            "what the two results share is subtracted once, not twice",
            "Subtract twice the covariance.",
            lambda c: _with_shared(c, -1),
        ),
    ),
    *faults(
        "en_correlated",
        Mistake(
            "covariance-as-r",
            "the covariance is taken as a correlation coefficient",
            "Do not multiply it by u1 * u2.",
            lambda c: _with_shared(c, -2 * c.u1 * c.u2),
        ),
    ),
    *faults(
        "en_repeatability",
        Mistake(
            "added-linearly",
            "the uncertainties are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: _over(c, 2 * (c.u1 + c.u2)),
        ),
    ),
    *faults(
        "en_power",
        Mistake(
            "far-tail-missing",
            "only the nearer tail is counted",
            "Add the probability of a score beyond the other limit.",
            lambda c: {"power": normal_cdf(abs(c.delta) / math.hypot(c.sigma1, c.sigma2) - 2)},
        ),
        Mistake(
            "k-1.96",
            "the limit is 1.96 standard deviations, where U is 2",
            "Use 2.",
            lambda c: _power(c, 1.96),
        ),
        Mistake(
            "added-linearly",
            "the standard deviations are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: _power(c, sigma=c.sigma1 + c.sigma2),
        ),
        Mistake(
            "complement",
            "the result is the probability of missing the difference",
            "Subtract it from 1.",
            lambda c: {"power": 1 - c.right["power"]},
        ),
        kinds.as_percentage("power"),
    ),
    *faults("en", known.small_terms(10, lambda c, part: known.with_large(c, "expanded1 expanded2", part))),
    *faults("en_repeatability", known.small_terms(10, lambda c, part: known.with_large(c, "u1 u2", part))),
    *faults("en_correlated", *known.correlations(_with_coefficient)[:2]),  # one coefficient cannot cancel
)
