"""Faults in test uncertainty ratios, guard bands and statements of conformity."""

import math
from collections.abc import Callable

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds
from pytest_metrounc.topics.conformity.variants import with_quantile

ZERO_LIMIT_DROPPED = Mistake(
    "zero-limit-dropped",
    "a limit of zero is taken as missing",
    "Test for a missing limit, not for zero.",
    lambda c: c.recalculated(lower=c.lower or None, upper=c.upper or None),
)
MISSING_LOWER_AS_ZERO = Mistake(
    "missing-lower-as-zero",
    "a missing lower limit is taken as zero",
    "Take it as minus infinity.",
    lambda c: c.recalculated(lower=c.lower or 0),
)


def _sorted_limits(c: Given) -> Outputs:
    if c.lower is None or c.upper is None:
        return c.right
    return c.recalculated(lower=min(c.lower, c.upper), upper=max(c.lower, c.upper))


CROSSED_ACCEPTED = Mistake(
    "accepts-crossed-limits",
    "a lower limit above the upper one is accepted",
    "Refuse it: one of them is mistyped.",
    _sorted_limits,
    accepts_invalid=True,
)


def _factor(method: str, formula: Callable[[float], float]) -> Callable[[Given], Outputs]:
    return lambda c: {"factor": formula(c.tur)} if c.method == method else c.right


def _uncertainty_times(factor: float) -> Callable[[Given], Outputs]:
    return lambda c: kinds.changed(c, "u relative_u", lambda u: u * factor)


def _relative_to(meant: str, used: str) -> Callable[[Given], Outputs]:
    return lambda c: c.recalculated(relative_to=used) if c.relative_to == meant else c.right


def _other_guard(c: Given) -> Outputs:
    return c.recalculated(guard="rejection" if c.guard == "acceptance" else "acceptance")


def _lower_moves_like_upper(c: Given) -> Outputs:
    return c.right if c.lower is None else c.with_outputs(lower=2 * c.lower - c.right["lower"])


def _lower_unguarded(c: Given) -> Outputs:
    if c.lower is None:
        return c.right
    return c.recalculated(lower=c.lower - c.guard_factor * c.expanded)


def _restated(**statements: str) -> Callable[[Given], Outputs]:
    return lambda c: {"statement": statements.get(c.right["statement"], c.right["statement"])}


def _symmetric(c: Given) -> Outputs:
    both = c.lower is not None and c.upper is not None and c.lower < 0 < c.upper
    return c.recalculated(lower=-c.upper) if both else c.right


_SYMMETRIC = Mistake(
    "symmetric-limits",
    "limits on both sides of zero are taken as plus and minus the upper one",
    "Use the lower limit as given.",
    _symmetric,
)

FAULTS = (
    *faults(
        "tur",
        Mistake(
            "span-not-halved",
            "the whole tolerance is divided by U, or half of it by the standard uncertainty",
            "Divide the whole tolerance by 2 U.",
            lambda c: c.times(2),
        ),
        Mistake(
            "halved-twice",
            "half the tolerance is divided by 2 U",
            "Divide the whole tolerance by 2 U.",
            lambda c: c.times(0.5),
        ),
        Mistake(
            "inverted",
            "the uncertainty is divided by the tolerance",
            "Divide the tolerance by the uncertainty.",
            lambda c: {"tur": 1 / c.right["tur"]},
        ),
        Mistake(
            "whole-number",
            "the ratio is rounded to a whole number",
            "Keep its decimals: 3.6 does not meet a rule of 4 to 1.",
            lambda c: {"tur": kinds.half_up(c.right["tur"])},
        ),
        _SYMMETRIC,
        kinds.single_precision("lower upper"),
        kinds.negative_accepted("expanded", "uncertainty"),
        CROSSED_ACCEPTED,
    ),
    *faults(
        "tur_guard_band",
        Mistake(
            "band-for-factor",
            "the result is the share of the tolerance that is cut off, not the share that is left",
            "Subtract it from 1.",
            lambda c: {"factor": 1 - c.right["factor"]},
        ),
        Mistake(
            "method-ignored",
            "the uncertainty is subtracted, whatever the method",
            "Use the method that is given, or report it as unsupported.",
            lambda c: c.recalculated(method="subtract_u"),
        ),
        Mistake(
            "root-missing",
            "the root sum of squares lacks its square root",
            "Take the square root.",
            _factor("root_sum_of_squares", lambda tur: 1 - tur**-2),
        ),
        Mistake(
            "tur-not-squared",
            "the ratio is not squared in the root sum of squares",
            "Use sqrt(1 - 1 / tur^2).",
            _factor("root_sum_of_squares", lambda tur: math.sqrt(1 - 1 / tur)),
        ),
        Mistake(
            "common-logarithm",
            "Dobbert's formula uses the logarithm to base 10",
            "Use the natural logarithm: LN in a spreadsheet, not LOG.",
            _factor("dobbert", lambda tur: 1 - (1.04 - math.exp(0.38 * math.log10(tur) - 0.54)) / tur),
        ),
        kinds.as_percentage("factor"),
    ),
    *faults(
        "acceptance_limits",
        Mistake(
            "two-sided",
            "the quantile is two-sided, such as 1.96 for 95 %",
            "Take the quantile at p, not at (1 + p) / 2.",
            lambda c: c.recalculated(p=(1 + c.p) / 2),
        ),
        Mistake(
            "always-2",
            "the guard band is twice the standard uncertainty, whatever p is given",
            "Multiply by the quantile for p.",
            lambda c: with_quantile(c.given, 2),
        ),
        Mistake(
            "guard-reversed",
            "guarded acceptance and guarded rejection have changed places",
            "Move the limits inwards to guard acceptance, and outwards to guard rejection.",
            _other_guard,
        ),
        Mistake(
            "lower-moves-like-upper",
            "the lower limit moves in the same direction as the upper one",
            "Reverse the sign of its guard band.",
            _lower_moves_like_upper,
        ),
        Mistake(
            "u-halved",
            "the standard uncertainty is halved, as if it were expanded",
            "Use it as given.",
            _uncertainty_times(0.5),
        ),
        Mistake(
            "relative-to-limit",
            "a relative uncertainty of the measured value is taken at the tolerance limit",
            "Divide the limit by 1 +/- q * relative_u.",
            _relative_to("value", "limit"),
        ),
        Mistake(
            "relative-to-value",
            "a relative uncertainty of the tolerance limit is taken at the measured value",
            "Multiply the limit by 1 +/- q * relative_u.",
            _relative_to("limit", "value"),
        ),
        Mistake(
            "lognormal-as-normal",
            "a lognormal distribution is taken as normal",
            "Multiply the limit by exp(+/- q * relative_u).",
            _relative_to("lognormal", "limit"),
        ),
        kinds.ignored("dof", "the degrees of freedom are", "Take the quantile from Student's t."),
        kinds.ALWAYS_95,
        kinds.single_precision("lower upper"),
        kinds.negative_accepted("u relative_u", "uncertainty"),
        kinds.PERCENTAGE_ACCEPTED,
        CROSSED_ACCEPTED,
    ),
    *faults(
        "decision",
        Mistake(
            "no-guard-band",
            "the value is compared with the tolerance limits alone",
            "Apply the guard band.",
            lambda c: c.recalculated(guard_factor=0),
        ),
        Mistake(
            "factor-always-1",
            "the guard band is always U, whatever its factor",
            "Multiply U by guard_factor.",
            lambda c: c.recalculated(guard_factor=1),
        ),
        Mistake(
            "factor-unsigned",
            "a negative guard factor is taken as positive",
            "Keep its sign: it moves the limits outwards.",
            lambda c: c.recalculated(guard_factor=abs(c.guard_factor)),
        ),
        Mistake(
            "band-reversed",
            "the binary rule moves the limits the wrong way",
            "Move them inwards for a positive guard factor.",
            lambda c: c.recalculated(guard_factor=-c.guard_factor) if c.rule == "binary" else c.right,
        ),
        Mistake(
            "standard-u",
            "the guard band is made from the standard uncertainty",
            "Use the expanded uncertainty as given.",
            lambda c: c.recalculated(expanded=c.expanded / 2),
        ),
        Mistake(
            "expanded-twice",
            "the expanded uncertainty is doubled again",
            "Use the expanded uncertainty as given.",
            lambda c: c.recalculated(expanded=c.expanded * 2),
        ),
        Mistake(
            "lower-unguarded",
            "the guard band is missing at the lower limit",
            "Apply it at both limits.",
            _lower_unguarded,
        ),
        Mistake(
            "lower-ignored",
            "of two limits only the upper one is checked",
            "Check both.",
            lambda c: c.right if c.upper is None else c.recalculated(lower=None),
        ),
        Mistake(
            "conditionals-swapped",
            "conditional pass and conditional fail have changed places",
            "State a conditional pass inside the tolerance.",
            _restated(conditional_pass="conditional_fail", conditional_fail="conditional_pass"),
        ),
        Mistake(
            "no-conditional-fail",
            "every value outside the tolerance fails outright",
            "State a conditional fail within one guard band of the limit.",
            _restated(conditional_fail="fail"),
        ),
        Mistake(
            "conditional-as-pass",
            "a conditional pass is stated as a pass",
            "State a pass only inside the acceptance limits.",
            _restated(conditional_pass="pass"),
        ),
        _SYMMETRIC,
        MISSING_LOWER_AS_ZERO,
        ZERO_LIMIT_DROPPED,
        kinds.single_precision("value lower upper"),
        kinds.negative_accepted("expanded", "uncertainty"),
        CROSSED_ACCEPTED,
    ),
)
