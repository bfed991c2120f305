"""Advice on a method itself. It changes no verdict."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from pytest_metrounc.procedures.budget import Budget, Model
from pytest_metrounc.procedures.coverage import Term
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import Undefined
from pytest_metrounc.reference._coverage.budget import Budget as Sum
from pytest_metrounc.reference._coverage.exact import Distribution
from pytest_metrounc.reference._roots import bisect

SENSITIVITY, COVERAGE, SECOND_ORDER = 0.02, 0.01, 0.02
"""What is worth a remark: a share of the derivative, of probability, and of u_c."""
TOO_WIDE = 1.15
"""The same, for k as a multiple of the exact one."""
_WELL_KNOWN = 50
"""Degrees of freedom, for a width that is good to 10 % (GUM G.4.2)."""
_PLACES = 7
"""Of a probability. It is rounded so that equals tie, and a smaller difference shows nothing."""
_USUAL_P = {2: 0.9545, 3: 0.9973}


def advice(procedure: Procedure, calculations: Sequence[Calculation]) -> Iterator[str]:
    for budget in procedure.budgets if calculations else ():
        telling = _telling(budget, calculations)
        if budget.model:
            yield from _sensitivities(budget, budget.model, calculations)
        if budget.model and not budget.correlations:
            yield from _second_order(budget, budget.model, telling)
        if budget.coverage and budget.coverage.method != "exact" and not budget.correlations:
            yield from _coverage(budget, telling)


def _telling(budget: Budget, calculations: Sequence[Calculation]) -> list[Calculation]:
    """The first case, and the one in which each line has its largest share."""
    sized = [each for each in calculations if each.known[f"{budget.name}.u"].x]

    def share(place: int, each: Calculation) -> float:
        return float(each.terms[budget.name][place].variance / each.known[f"{budget.name}.u"].x ** 2)

    chosen = (
        [max(sized, key=lambda each: share(place, each)) for place in range(len(budget.lines))]
        if sized
        else []
    )
    return list({id(each): each for each in (*sized[:1], *chosen)}.values())


def _sensitivities(budget: Budget, model: Model, calculations: Sequence[Calculation]) -> Iterator[str]:
    stated = {line.name for line in budget.lines if "sensitivity" in line.given and model.uses(line.name)}
    worst: dict[str, tuple[float, float, float]] = {}
    for each in calculations if stated else ():
        terms = each.terms[budget.name]
        with suppress(Undefined):
            slopes = model.slopes(each.known, {term.name: term.value for term in terms}, stated)
            for term in (term for term in terms if term.name in stated):
                c, slope = term.c, slopes[term.name]
                # Without correlations, the sign changes nothing.
                off = abs(c - slope if budget.correlations else abs(c) - abs(slope)) / (
                    max(abs(c), abs(slope)) or 1
                )
                worst[term.name] = max(worst.get(term.name, (0, 0, 0)), (off, c, slope))
    for name, (off, c, slope) in worst.items():
        if off > SENSITIVITY:
            yield (
                f"The stated sensitivity of {budget.name}.{name} is not the model's derivative. In one "
                "case it is "
                f"{c:.4g}, where the derivative is {slope:.4g}."
            )


def _second_order(budget: Budget, model: Model, calculations: Sequence[Calculation]) -> Iterator[str]:
    found = []
    for each in calculations:
        with suppress(Undefined):
            found.append(_further_variance(budget, model, each))
    growth, names = max(found, default=(0.0, ""), key=lambda each: abs(each[0]))
    if abs(growth) > SECOND_ORDER:
        yield (
            f"The model of {budget.name} is not linear enough: second-order terms (GUM 5.1.2) change u_c "
            "by up to "
            f"{100 * growth:+.2g} %, mostly that of {names}. Consider a line for it."
        )


def _further_variance(budget: Budget, model: Model, calculation: Calculation) -> tuple[float, str]:
    """Σ (½·f_ij² + f_i·f_ijj)·u_i²·u_j², from differences of the exact first derivatives."""
    terms = [term for term in calculation.terms[budget.name] if term.u and model.uses(term.name)]
    at, names = (
        {term.name: term.value for term in calculation.terms[budget.name]},
        {term.name for term in terms},
    )
    middle, parts = model.slopes(calculation.known, at, names), dict[str, float]()
    for j in terms:
        below, above = (
            model.slopes(calculation.known, at | {j.name: j.value + side * j.u / 4}, names)
            for side in (-1, 1)
        )
        for i in terms:
            low, f, high = below[i.name], middle[i.name], above[i.name]
            pair = " with ".join(sorted({i.name, j.name}))
            parts[pair] = (
                parts.get(pair, 0.0) + (2 * (high - low) ** 2 + 16 * f * (high - 2 * f + low)) * i.u**2
            )
    ratio = 1 + sum(parts.values()) / calculation.known[f"{budget.name}.u"].x ** 2
    return math.sqrt(max(ratio, 0.0)) - 1, max(parts, key=lambda pair: abs(parts[pair]), default="")


def _coverage(budget: Budget, calculations: Sequence[Calculation]) -> Iterator[str]:
    """Of the cases in which k covers least and most."""
    found = []
    for each in calculations:
        with suppress(Undefined, ValueError, ArithmeticError):
            found.append(_covered(budget, each))
    worst = max(found, key=lambda each: each.p - each.true, default=None)
    if worst and (true := math.floor(1000 * worst.true) / 1000) < worst.p - COVERAGE:
        yield (
            f"k = {worst.k:.3g} in {budget.name} stands for a coverage of {100 * worst.p:.4g} %. By the "
            f"exact distribution of its lines it covers only {100 * true:.1f} % in a case where the line "
            f"{worst.largest} is the largest."
        )
    known = [each for each in found if all(map(_has_known_shape, each.terms))]
    wide = max(known, key=lambda each: each.by(each.k / TOO_WIDE) - each.p, default=None)
    if wide and wide.by(wide.k / TOO_WIDE) > wide.p + 10**-_PLACES:
        enough = bisect(lambda k: wide.by(k) >= wide.p, 0.0, wide.k)
        yield (
            f"Where the line {wide.largest} is the largest, k = {wide.k:.3g} in {budget.name} covers more "
            f"than {100 * wide.p:.4g} %: by the exact distribution, {enough:.3g} would do."
        )


class _Covered(NamedTuple):
    k: float
    p: float
    """What k stands for."""
    true: float
    """What k really covers."""
    terms: list[Term]
    by: Callable[[float], float]
    """What a coverage factor of up to k really covers."""

    @property
    def largest(self) -> str:
        return max(self.terms, key=lambda term: term.variance).name


def _covered(budget: Budget, calculation: Calculation) -> _Covered:
    assert budget.coverage is not None
    k, p = calculation.known[f"{budget.name}.k"].x, budget.coverage.number.value(calculation.known).x
    if budget.coverage.method == "fixed":
        p = _USUAL_P.get(k, min(math.erf(k / math.sqrt(2)), 0.9999))
    terms = _notable(budget, calculation)
    exact = Distribution(Sum.of([term.component for term in terms]).terms, k, tolerance=1e-9)

    def by(factor: float) -> float:
        return round(exact.coverage(factor), _PLACES)

    if math.isnan(true := by(k)):
        raise Undefined("k is too large for its coverage to be calculated")
    return _Covered(k, p, true, terms, by)


def _notable(budget: Budget, calculation: Calculation) -> list[Term]:
    """Lines under a hundredth of u_c change nothing here. A normal one of finite dof is Student's t."""
    least = 1e-4 * calculation.known[f"{budget.name}.u"].x ** 2
    return [
        term._replace(distribution="student_t")
        if term.distribution == "normal" and math.isfinite(term.dof)
        else term
        for term in calculation.terms[budget.name]
        if term.variance > least
    ]


def _has_known_shape(term: Term) -> bool:
    """Few degrees of freedom say that a width is in doubt, and the exact distribution does not hold that."""
    return term.distribution == "student_t" or term.dof >= _WELL_KNOWN
