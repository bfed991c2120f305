"""Advice on a method itself. It changes no verdict."""

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from contextlib import suppress

from pytest_metrounc.procedures.budget import Budget, Model
from pytest_metrounc.procedures.coverage import Term
from pytest_metrounc.procedures.functions import calculated
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import Undefined

SENSITIVITY, COVERAGE, SECOND_ORDER = 0.02, 0.01, 0.02
"""What is worth a remark: a share of the derivative, of probability, and of u_c."""
_WELL_KNOWN = 50
"""Degrees of freedom, for a width that is good to 10 % (GUM G.4.2)."""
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
    """The case whose k falls furthest short of the exact one is solved for its true probability."""
    assert budget.coverage is not None
    short = []
    for each in calculations:
        k, stated = each.known[f"{budget.name}.k"].x, budget.coverage.number.value(each.known).x
        p = (
            stated
            if budget.coverage.method != "fixed"
            else _USUAL_P.get(k, min(math.erf(k / math.sqrt(2)), 0.9999))
        )
        with suppress(Undefined):
            short.append((k / _exact(budget, each, p), k, p, each))
    if not short:
        return
    ratio, k, p, case = min(short, key=lambda each: each[0])
    with suppress(Undefined):
        # In tenths of a per cent, rounded down.
        true = (
            (
                bisect_left(
                    range(1000), k, 200, round(1000 * p), key=lambda q: _exact(budget, case, q / 1000)
                )
                - 1
            )
            / 1000
            if ratio < 0.98
            else p
        )
        if true < p - COVERAGE:
            largest = max(case.terms[budget.name], key=lambda term: term.variance).name
            yield (
                f"k = {k:.3g} in {budget.name} stands for a coverage of {100 * p:.4g} %. By the exact "
                "distribution of "
                f"its lines it covers only {100 * true:.1f} % in a case where the line {largest} is the "
                "largest."
            )
    known = [each for each in short if all(map(_has_known_shape, _notable(budget, each[3])))]
    if known and (widest := max(known, key=lambda each: each[0]))[0] > 1.15:
        ratio, k, p, case = widest
        largest = max(case.terms[budget.name], key=lambda term: term.variance).name
        yield (
            f"Where the line {largest} is the largest, k = {k:.3g} in {budget.name} covers more than "
            f"{100 * p:.4g} %: "
            f"by the exact distribution, {k / ratio:.3g} would do."
        )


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


def _exact(budget: Budget, calculation: Calculation, p: float) -> float:
    components = [term.component for term in _notable(budget, calculation)]
    return float(calculated("coverage_factor", components=components, p=p)["k"])
