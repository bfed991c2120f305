"""Which line of a budget is wrong, and how, judged from totals alone."""

import math
import statistics
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from pytest_metrounc.procedures.answers import Answer, excess, predictions
from pytest_metrounc.procedures.budget import Alteration, Budget
from pytest_metrounc.procedures.coverage import Term
from pytest_metrounc.procedures.line_faults import USUAL, Form, of_readings, others, scaled
from pytest_metrounc.procedures.procedure import Procedure
from pytest_metrounc.procedures.values import STRAY, Undefined

_SEARCHED = 20
"""The failing cases, and the passing ones, that a search for a factor uses."""


class WrongLines(NamedTuple):
    """A hypothesis."""

    budget: str
    names: Sequence[str]
    form: Form
    factor: float

    def alteration(self, answer: Answer) -> Alteration:
        def changed(term: Term) -> Term:
            start, basis = self.form.basis(answer, term)
            return term._replace(u=abs(start + self.factor * basis) / (abs(term.c) or 1), c=term.c or 1)

        return lambda budget, terms: [
            changed(each) if budget == self.budget and each.name in self.names else each for each in terms
        ]


def candidates(
    procedure: Procedure, budget: Budget, answers: Sequence[Answer]
) -> Iterator[Iterator[WrongLines]]:
    """For each line, the hypotheses that are worth a full trial, the simplest first."""
    totals = [(answer, u) for answer in answers if (u := _total(budget, answer))]
    algebraic = 2 * len(totals) > len(answers) and not budget.correlations

    def fitted(names: Sequence[str], forms: Sequence[Form]) -> Iterator[WrongLines]:
        for form in forms:
            guess = WrongLines(budget.name, names, form, 1.0)
            factors = _by_variance(guess, totals) if algebraic else _by_search(procedure, guess, answers)
            yield from (guess._replace(factor=factor) for factor in factors)

    for line in budget.lines:
        forms = [scaled(line.distribution), *of_readings(line)]
        yield fitted(
            [line.name], [*forms, *others(procedure, budget, line, answers)] if algebraic else forms[:3]
        )


def of_one_distribution(
    procedure: Procedure, budget: Budget, answers: Sequence[Answer]
) -> Iterator[WrongLines]:
    """One wrong divisor, which several lines share."""
    for distribution in dict.fromkeys(line.distribution for line in budget.lines):
        names = [line.name for line in budget.lines if line.distribution == distribution]
        if 1 < len(names) < len(budget.lines):
            guess = WrongLines(budget.name, names, scaled(distribution), 1.0)
            yield from (guess._replace(factor=factor) for factor in _by_search(procedure, guess, answers))


def nearest_line(budget: Budget, answers: Sequence[Answer]) -> str:
    """For where no fault gives every answer: the one line that comes close, by least squares."""
    totals = [
        (answer.calculation.terms[budget.name], u[0]) for answer in answers if (u := _total(budget, answer))
    ]
    sized = [(terms, u, true) for terms, u in totals if (true := sum(each.variance for each in terms))]
    errors = [u * u / true - 1 for _, u, true in sized]
    fits = []
    for place, line in enumerate(budget.lines if any(errors) and not budget.correlations else ()):
        if any(shares := [terms[place].variance / true for terms, _, true in sized]):
            slope = (
                statistics.linear_regression(shares, errors, proportional=True).slope if shares[1:] else 0.0
            )
            left = sum((error - slope * share) ** 2 for share, error in zip(shares, errors, strict=True))
            fits.append((left / sum(error * error for error in errors), line.name, slope))
    (left, name, slope), (second, *_) = sorted([*fits, (1.0, "", 0.0), (1.0, "", 0.0)])[:2]
    if left > 0.05 or second < 0.25:
        return ""
    return (
        f"The error in u_c² follows the share of the line {name}: making that line "
        f"{'larger' if slope > 0 else 'smaller'} "
        f"by one factor accounts for {math.floor(100 * (1 - left))} % of its sum of squares."
    )


def _total(budget: Budget, answer: Answer) -> tuple[float, float] | None:
    """The software's own u_c, with how far that may be out."""
    u, k, expanded = (answer.observed.get(f"{budget.name}.{part}") for part in ("u", "k", "expanded"))
    if u:
        given, factor = u, 1.0
    elif expanded and (k or (budget.coverage and budget.coverage.method == "fixed")):
        given, factor = expanded, k.observed if k else answer.calculation.known[f"{budget.name}.k"].x
    else:
        return None
    if not (0 < factor < math.inf and 0 <= given.observed < 1e150):
        return None
    return given.observed / factor, (given.limit + given.half_unit + 2 * STRAY * given.observed) / factor


def _by_variance(guess: WrongLines, totals: Sequence[tuple[Answer, tuple[float, float]]]) -> Iterator[float]:
    """Each case leaves the factor an interval. The estimate comes from the case with the narrowest."""
    low, high, best = -math.inf, math.inf, (math.inf, 1.0)
    for answer, (u, slack) in totals:
        terms = answer.calculation.terms[guess.budget]
        term = next(each for each in terms if each.name in guess.names)
        rest = sum(each.variance for each in terms if each is not term)
        start, basis = guess.form.basis(answer, term)
        if (u + slack) ** 2 < rest:
            return
        least, middle, most = (
            math.sqrt(max(0.0, max(x, 0.0) ** 2 - rest)) for x in (u - slack, u, u + slack)
        )
        if not basis and not least <= start <= most:
            return
        if basis and math.isfinite(basis):
            ends = sorted(((least - start) / basis, (most - start) / basis))
            low, high, best = (
                max(low, ends[0]),
                min(high, ends[1]),
                min(best, (ends[1] - ends[0], (middle - start) / basis)),
            )
            if low > high:
                return
    if math.isfinite(best[0]):
        yield from (usual for usual in (0.0, 1.0) if low <= usual <= high)
        yield min(max(best[1], low), high)


def _by_search(procedure: Procedure, guess: WrongLines, answers: Sequence[Answer]) -> Iterator[float]:
    """The first answer that disagrees tells which way to go.

    A small line that grows can lower k by more than it raises u_c, so its largest shares come first.
    """

    def share(answer: Answer) -> float:
        terms = answer.calculation.terms[guess.budget]
        own = sum(each.variance for each in terms if each.name in guess.names)
        return own and own / sum(each.variance for each in terms)

    ranked = sorted(answers, key=share, reverse=True)
    failing = [each for each in ranked if each.wrong][:_SEARCHED]
    order = sorted(
        [*failing, *[each for each in ranked if not each.wrong][:_SEARCHED]], key=share, reverse=True
    )

    def direction(factor: float) -> float:
        for answer in order:
            with suppress(Undefined):
                altered = procedure.altered(
                    answer.calculation.inputs, guess._replace(factor=factor).alteration(answer)
                )
                totals = [
                    each
                    for each in answer.comparisons
                    if each.output.count(".") < 2 and not each.output.endswith((".k", ".dof"))
                ]
                if off := next(filter(None, (excess(*pair) for pair in predictions(altered, totals))), 0.0):
                    return off
        return 0.0

    if not (at_zero := direction(0.0)):
        yield 0.0
    low, high = 1e-7, 1e7
    while at_zero > 0 and high > 1.00002 * low:
        if not (off := direction(factor := math.sqrt(low * high))):
            yield from sorted(
                (usual for usual in (1.0, *USUAL) if abs(usual / factor - 1) < 0.05),
                key=lambda usual: abs(usual - factor),
            )
            yield factor
        if not off or math.isnan(off):
            return
        low, high = (factor, high) if off > 0 else (low, factor)
