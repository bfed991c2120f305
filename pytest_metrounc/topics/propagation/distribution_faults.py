"""Faults that only the propagation of distributions can have."""

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference import propagate
from pytest_metrounc.reference._quantiles import normal_quantile
from pytest_metrounc.topics._shared import kinds, known, models, quantities
from pytest_metrounc.topics._shared.quantities import Keys


def _normal_interval(c: Given, value: float, u: float) -> Outputs:
    expanded = normal_quantile(c.p) * u
    return c.with_outputs(u=u, value=value, low=value - expanded, high=value + expanded)


def _first_order(c: Given) -> tuple[float, float]:
    linear = propagate(model=c.model, inputs=c.inputs, correlations=c.correlations, corrections=c.corrections)
    return linear.value, linear.u


def _normal(q: Keys) -> Keys:
    return q if q["distribution"] == "normal" else quantities.as_normal(q, quantities.u_of(q))


def _t_rescaled(q: Keys) -> Keys:
    return q | {"u": q["u"] * (1 - 2 / q["dof"]) ** 0.5} if q["distribution"] == "student_t" else q


FAULTS = faults(
    "propagate_distributions",
    Mistake(
        "always-symmetric",
        "the interval is the probabilistically symmetric one even where the shortest is asked for",
        "Search the sorted values for the shortest interval.",
        lambda c: c.recalculated(interval=None) if c.interval == "shortest" else c.right,
    ),
    Mistake(
        "always-shortest",
        "the interval is the shortest one even where the symmetric one is asked for",
        "Leave (1 - p) / 2 in each tail.",
        lambda c: c.recalculated(interval="shortest"),
    ),
    Mistake(
        "normal-interval",
        "the interval is the mean plus or minus a normal quantile times u",
        "Take its ends from the sorted values.",
        lambda c: _normal_interval(c, c.right["value"], c.right["u"]),
    ),
    Mistake(
        "first-order",
        "the model is linearised, and its output taken as normal",
        "Propagate the distributions themselves.",
        lambda c: _normal_interval(c, *_first_order(c)),
    ),
    Mistake(
        "value-at-estimates",
        "the value is the model at the input estimates, not the mean of the output",
        "Average the model's values.",
        lambda c: c.with_outputs(value=_first_order(c)[0]),
    ),
    quantities.of_quantities(
        "all-normal",
        "every input is drawn from a normal distribution",
        "Draw each from its own distribution.",
        _normal,
    ),
    quantities.of_quantities(
        "t-rescaled",
        "a Student's t input is scaled so that u is its standard deviation",
        "Use u as the scale of t (JCGM 101, 6.4.9).",
        _t_rescaled,
    ),
    quantities.of_quantities(
        "variance-for-u",
        "a normal input is drawn with its variance as the standard deviation",
        "Pass u to the generator, not its square.",
        lambda q: q | {"u": q["u"] ** 2} if q["distribution"] == "normal" else q,
    ),
    known.small_terms(10, models.without_small),
    models.SQUARE_AT_ZERO,
    quantities.T_AS_NORMAL,
    kinds.ONE_TAIL,
    kinds.ALWAYS_95,
)
