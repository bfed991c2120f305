"""Faults in propagation through a model: those of first order, and those that Monte Carlo shares."""

import math
import re
import sys
from collections.abc import Callable
from typing import Any

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.reference._derivatives import linearise
from pytest_metrounc.reference._expression import evaluate_model
from pytest_metrounc.reference._parser import parse
from pytest_metrounc.topics._shared import kinds, known, models, quantities
from pytest_metrounc.topics._shared.quantities import Keys, u_of
from pytest_metrounc.topics.propagation import distribution_faults

_NEGATED_POWER = re.compile(r"(^|\()\s*-\s*(\w+)\s*\*\*")


def _with_slopes(c: Given, slope: Callable[[str], float]) -> Outputs:
    """The budget with other sensitivity coefficients."""
    used = sorted(c.inputs.keys() & set(models.NAME.findall(c.model)))
    linear = " + ".join(f"({float(slope(name))!r})*{name}" for name in used)
    return c.recalculated(model=linear) | {"value": c.right["value"]}


def _forward(c: Given, step: Callable[[str], float]) -> Outputs:
    x = models.estimates(c)

    def slope(name: str) -> Any:
        h = step(name)
        return h and (evaluate_model(c.model, x | {name: x[name] + h}) - evaluate_model(c.model, x)) / h

    return _with_slopes(c, slope)


def _unsigned(c: Given) -> Outputs:
    if not c.correlations:
        return c.right
    _, slopes = linearise(
        parse(c.model), models.estimates(c), {name for name, q in c.inputs.items() if u_of(q)}
    )
    return _with_slopes(c, lambda name: abs(slopes.get(name, 0)))


def _occurrences_apart(c: Given) -> Outputs:
    """Each further occurrence of a name becomes an independent copy of its input."""
    inputs, corrections, seen = dict(c.inputs), dict(c.corrections or {}), set()

    def renamed(found: re.Match[str]) -> str:
        name = found[0]
        if name not in seen or name not in c.inputs:
            seen.add(name)
            return name
        inputs[copy := f"{name}__{found.start()}"] = inputs[name]
        if name in corrections:
            corrections[copy] = corrections[name]
        return copy

    return c.recalculated(
        model=models.NAME.sub(renamed, c.model), inputs=inputs, corrections=corrections or None
    )


def _dof_by_occurrence(c: Given) -> Outputs:
    apart = _occurrences_apart(c)
    if apart is c.right or "dof" not in c.right:
        return c.right
    return c.with_outputs(dof=apart["dof"] * (c.right["u"] / apart["u"]) ** 4)


def _corrections_twice(c: Given) -> Outputs:
    twice = {name: added + [q | {"value": 0} for q in added] for name, added in (c.corrections or {}).items()}
    return c.recalculated(corrections=twice or None)


def _from_limits(q: Keys) -> Keys:
    if q["distribution"] != "triangular":
        return q
    centre = q.get("value", 0)
    return q | {"half_width": math.hypot(centre - q["half_width"], centre + q["half_width"])}


def _swamped(c: Given) -> Outputs:
    """Each variance gains the rounding error of the largest."""
    if not c.correlations:
        return c.right
    noise = math.sqrt(sys.float_info.epsilon) * max(map(u_of, c.inputs.values()))
    inputs = {name: q | {"u": math.hypot(q["u"], noise)} if "u" in q else q for name, q in c.inputs.items()}
    return c.recalculated(inputs=inputs)


def _undefined_if(c: Given, condition: object) -> Outputs:
    return c.with_outputs(u=math.nan, dof=math.nan) if condition else c.right


def _correlated_zero(c: Given) -> bool:
    return any(u_of(c.inputs[pair[end]]) == 0 for pair in c.correlations or () for end in ("first", "second"))


def _with_r(c: Given, change: Callable[[float], float]) -> Outputs:
    return kinds.each_number(c, "correlations", change)


FAULTS = (
    *faults(
        "propagate propagate_distributions",
        kinds.ignored("correlations", "the correlations are", "Propagate the inputs jointly."),
        kinds.ignored("corrections", "the corrections are", "Add each to its input, with its uncertainty."),
        Mistake(
            "corrections-twice",
            "the uncertainty of a correction is counted twice",
            "Add each component to its input once.",
            _corrections_twice,
        ),
        Mistake(
            "occurrences-independent",
            "an input that occurs twice in the model is treated as two independent ones",
            "Keep one quantity for each name.",
            _occurrences_apart,
        ),
        Mistake(
            "correlation-unsigned",
            "a negative correlation is taken as positive",
            "Keep the sign of r.",
            lambda c: _with_r(c, abs),
        ),
        Mistake(
            "minus-before-power",
            "-x**2 is read as (-x)**2, as a spreadsheet does",
            "Raise to the power first: write -(x^2).",
            lambda c: c.recalculated(model=_NEGATED_POWER.sub(r"\1(-\2)**", c.model)),
        ),
        Mistake(
            "mixed-scales",
            "small correlated uncertainties are lost in the rounding of a large one",
            "Decompose the correlation matrix, not the covariance matrix.",
            _swamped,
        ),
        quantities.of_quantities(
            "triangular-from-limits",
            "a triangular input's uncertainty depends on where it is centred",
            "Take it from the half-width alone.",
            _from_limits,
        ),
        *models.OF_CORRELATIONS,
        *models.OF_FUNCTIONS,
        *quantities.shapes(),
        kinds.root_missing("u"),
        quantities.NEGATIVE_WIDTH_ACCEPTED,
        Mistake(
            "accepts-any-r",
            "a correlation coefficient beyond 1 is accepted",
            "Refuse an r outside -1 to 1.",
            lambda c: _with_r(c, lambda r: max(-1, min(r, 1))),
            accepts_invalid=True,
        ),
    ),
    *faults(
        "propagate",
        Mistake(
            "sensitivities-one",
            "every sensitivity coefficient is taken as 1",
            "Differentiate the model by each input.",
            lambda c: _with_slopes(c, lambda _: 1),
        ),
        Mistake(
            "signs-lost",
            "the sensitivities lose their signs, which matter with correlation",
            "Keep the signs in the covariance terms.",
            _unsigned,
        ),
        Mistake(
            "covariance-once",
            "each pair's covariance term is counted once, not twice",
            "Double the sum over pairs.",
            lambda c: _with_r(c, lambda r: r / 2),
        ),
        Mistake(
            "step-of-u",
            "each sensitivity is a one-sided difference over a step of u, which curvature distorts",
            "Use the derivative, or a central difference over a small step.",
            lambda c: _forward(c, lambda name: u_of(c.inputs[name])),
        ),
        Mistake(
            "fixed-step",
            "each sensitivity is a difference over a step of 1e-6, whatever the size of the input",
            "Use the derivative, or scale the step to the input.",
            lambda c: _forward(c, lambda _: 1e-6),
        ),
        Mistake(
            "relative-step",
            "an input whose estimate is zero gets no sensitivity, as when a step is a fraction of the "
            "estimate",
            "Use the derivative, or scale the step to the uncertainty.",
            lambda c: _forward(c, lambda name: 1e-6 * models.estimates(c)[name]),
        ),
        Mistake(
            "common-logarithm",
            "log is taken to base 10",
            "Use the natural logarithm (LN).",
            lambda c: c.recalculated(model=re.sub(r"\blog\(", "log10(", c.model)),
        ),
        Mistake(
            "dof-by-occurrence",
            "an input that occurs twice in the model enters Welch-Satterthwaite twice",
            "Add its sensitivities first.",
            _dof_by_occurrence,
        ),
        Mistake(
            "negative-base",
            "a power of a negative estimate is differentiated through its logarithm, which gives NaN",
            "Use n * x^(n - 1) for a constant exponent.",
            lambda c: _undefined_if(
                c, any(models.estimates(c).get(name, 0) < 0 for name in models.POWER_OF_NAME.findall(c.model))
            ),
        ),
        Mistake(
            "zero-u-correlated",
            "a correlated input with no uncertainty leads to a division by zero, which gives NaN",
            "Treat it as a constant.",
            lambda c: _undefined_if(c, _correlated_zero(c)),
        ),
        kinds.single_precision("inputs"),
        *models.OF_DERIVATIVES,
        known.small_terms(100, models.without_small),
    ),
    *distribution_faults.FAULTS,
)
