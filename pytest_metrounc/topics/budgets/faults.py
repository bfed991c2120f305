"""Faults in combining a budget."""

import math
from typing import Any

import numpy as np

from pytest_metrounc.operations.fault import Given, Mistake, Outputs, faults
from pytest_metrounc.topics._shared import kinds, known


def _parts(c: Given) -> Any:
    return c.array("u") * (1 if c.sensitivities is None else c.array("sensitivities"))


def _combined(c: Given, parts: Any, cross: float = 1) -> Outputs:
    """From other contributions, or with the covariance terms multiplied by `cross`."""
    own = parts @ parts
    whole = own if c.correlation is None else parts @ c.array("correlation") @ parts
    return {"u_c": math.sqrt(max(0, own + cross * (whole - own)))}


def _first(c: Given, count: int) -> Outputs:
    return _combined(c, np.where(np.arange(len(c.u)) < count, _parts(c), 0))


def _whole_numbers(c: Given) -> Outputs:
    """An integer array stays one through division by its largest entry."""
    if not all(isinstance(u, int) for u in c.u) or c.sensitivities or c.correlation:
        return c.right
    return {"u_c": max(c.u) * math.hypot(*(u // (max(c.u) or 1) for u in c.u))}


def _any_matrix(c: Given, largest: float) -> Outputs:
    """Accept a symmetric matrix with ones on its diagonal and no entry beyond `largest`."""
    r = np.eye(0) if c.correlation is None else c.array("correlation")
    if (
        r.shape == (len(c.u),) * 2
        and (r == r.T).all()
        and (r.diagonal() == 1).all()
        and abs(r).max() <= largest
    ):
        return _combined(c, _parts(c))
    return c.right


def _welch(c: Given, above: Any, below: Any, power: int = 4) -> Outputs:
    return {"dof": np.linalg.norm(above) ** power / np.sum(np.abs(below) ** power / c.array("dof"))}


def _with_coefficients(c: Given, change: known.CorrelationChange) -> Outputs:
    if c.correlation is None:
        return c.right
    r, parts = c.array("correlation"), _parts(c)
    rows, columns = np.triu_indices(len(r), 1)
    given = r[rows, columns].tolist()
    if (changed := change(dict(zip(zip(rows, columns, strict=True), given, strict=True)))) == given:
        return c.right
    return {"u_c": math.sqrt(max(0, parts @ parts + 2 * (parts[rows] * parts[columns]) @ changed))}


FAULTS = (
    *faults(
        "combined_uncertainty effective_dof",
        kinds.ignored(
            "sensitivities", "the sensitivity coefficients are", "Multiply each u by its sensitivity."
        ),
        kinds.negative_accepted("u", "uncertainty"),
    ),
    *faults(
        "combined_uncertainty",
        kinds.root_missing("u_c"),
        Mistake(
            "added-linearly",
            "the contributions are added, not their squares",
            "Take the root of the sum of squares.",
            lambda c: {"u_c": np.abs(_parts(c)).sum()},
        ),
        Mistake(
            "root-mean-square",
            "the squares are averaged, not added",
            "Do not divide by the number of components.",
            lambda c: c.times(len(c.u) ** -0.5),
        ),
        Mistake(
            "sensitivities-not-squared",
            "each variance is multiplied by its sensitivity, not by the square of it",
            "Square the product of sensitivity and u.",
            lambda c: kinds.each_number(c, "sensitivities", lambda x: math.copysign(abs(x) ** 0.5, x)),
        ),
        Mistake(
            "signs-lost",
            "the sensitivities lose their signs, which matter with correlation",
            "Keep the signs in the covariance terms.",
            lambda c: kinds.each_number(c, "sensitivities", abs),
        ),
        kinds.ignored("correlation", "the correlations are", "Add the covariance terms."),
        Mistake(
            "covariance-once",
            "each pair's covariance term is counted once, not twice",
            "Double the sum over pairs.",
            lambda c: _combined(c, _parts(c), 0.5),
        ),
        Mistake(
            "covariance-doubled",
            "the covariance terms are doubled although the sum runs over both halves of the matrix",
            "Sum over one half, or drop the factor 2.",
            lambda c: _combined(c, _parts(c), 2),
        ),
        Mistake(
            "correlation-unsigned",
            "a negative correlation is taken as positive",
            "Keep the sign of r.",
            lambda c: kinds.each_number(c, "correlation", abs),
        ),
        Mistake(
            "integer-division",
            "whole-number uncertainties are divided as integers",
            "Convert them to floating point first.",
            _whole_numbers,
        ),
        Mistake(
            "contributions-rounded",
            "each contribution is rounded to two significant digits before it is combined",
            "Round only what is reported.",
            lambda c: _combined(c, np.array([float(f"{x:.2g}") for x in _parts(c)])),
        ),
        Mistake(
            "small-ones-dropped",
            "contributions under a tenth of the largest are dropped",
            "Combine them all.",
            lambda c: _combined(c, np.where(abs(x := _parts(c)) < abs(x).max() / 10, 0, x)),
        ),
        Mistake(
            "last-left-out",
            "the last component is left out",
            "Extend the range or the loop by one.",
            lambda c: _first(c, len(c.u) - 1),
        ),
        Mistake(
            "first-100-only",
            "only the first 100 components are used",
            "Make the range follow the data, or refuse more than it holds.",
            lambda c: _first(c, 100),
        ),
        Mistake(
            "accepts-any-r",
            "a correlation coefficient beyond 1 is accepted",
            "Refuse a matrix that is not positive semi-definite.",
            lambda c: _any_matrix(c, math.inf),
            accepts_invalid=True,
        ),
        Mistake(
            "accepts-impossible-matrix",
            "correlations that cannot hold together are accepted",
            "Refuse a matrix that is not positive semi-definite.",
            lambda c: _any_matrix(c, 1),
            accepts_invalid=True,
        ),
    ),
    *faults(
        "effective_dof",
        Mistake(
            "squares",
            "Welch-Satterthwaite uses squares, not fourth powers",
            "Raise u_c and each contribution to the fourth power.",
            lambda c: _welch(c, _parts(c), _parts(c), 2),
        ),
        Mistake(
            "sensitivities-above-only",
            "the sensitivities enter u_c but not the sum below it",
            "Use sensitivity times u in both.",
            lambda c: _welch(c, _parts(c), c.array("u")),
        ),
        Mistake(
            "infinite-left-out",
            "components with infinite degrees of freedom are left out of u_c too",
            "Keep them in u_c.",
            lambda c: _welch(c, _parts(c)[np.isfinite(c.dof)], _parts(c)),
        ),
        Mistake(
            "infinite-as-1000",
            "1000 stands in for infinite degrees of freedom",
            "Let such a component add nothing to the sum.",
            lambda c: kinds.each_number(c, "dof", lambda dof: 1000 if math.isinf(dof) else dof),
        ),
        Mistake(
            "dof-less-one",
            "one is subtracted from each dof, as if it were a number of readings",
            "Use the degrees of freedom as given.",
            lambda c: kinds.each_number(c, "dof", lambda dof: dof - 1),
        ),
        Mistake(
            "dof-added",
            "the degrees of freedom are added",
            "Use the Welch-Satterthwaite formula.",
            lambda c: {"dof": sum(c.dof)},
        ),
        Mistake(
            "smallest-dof",
            "the smallest degrees of freedom stand for the whole budget",
            "Use the Welch-Satterthwaite formula.",
            lambda c: {"dof": min(c.dof)},
        ),
        Mistake(
            "rounded-to-nearest",
            "the result is rounded to the nearest whole number",
            "Keep the fraction, or cut it off and declare truncated_dof.",
            lambda c: {"dof": kinds.half_up(c.right["dof"])},
        ),
        kinds.stops_short("u dof sensitivities", "components"),
        kinds.unequal_lengths_accepted("u dof sensitivities"),
    ),
    *faults(
        "expanded_uncertainty",
        Mistake(
            "always-k-2",
            "the coverage factor is always 2",
            "Use the k that is given.",
            lambda c: c.recalculated(k=2),
        ),
        Mistake(
            "divided-by-k", "u_c is divided by k", "Multiply it by k.", lambda c: c.recalculated(k=1 / c.k)
        ),
        Mistake(
            "u-c-rounded",
            "u_c is rounded to two significant digits before it is expanded",
            "Round only what is reported.",
            lambda c: c.recalculated(u_c=float(f"{c.u_c:.2g}")),
        ),
        Mistake(
            "relative-signed",
            "the relative uncertainty takes the sign of the estimate",
            "Divide by its absolute value.",
            lambda c: c.times(math.copysign(1, c.value or 1), "relative"),
        ),
        Mistake(
            "relative-not-expanded",
            "the relative uncertainty is that of u_c, not of U",
            "Divide U by the estimate.",
            lambda c: c.times(1 / c.k, "relative"),
        ),
        kinds.as_percentage("relative"),
        kinds.negative_accepted("u_c k", "uncertainty or coverage factor"),
    ),
    *faults(
        "combined_uncertainty effective_dof",
        known.small_terms(100, lambda c, part: c.recalculated(u=known.without_small(_parts(c), part, c.u))),
        known.small_coefficients(lambda c: kinds.each_number(c, "sensitivities", known.cut)),
        Mistake(
            "zero-factor",
            "a sensitivity of zero is taken for an empty cell, and so as 1",
            "Test for a missing value, not for zero.",
            lambda c: kinds.each_number(c, "sensitivities", lambda x: x or 1),
        ),
    ),
    *faults("combined_uncertainty", *known.correlations(_with_coefficients)),
)
