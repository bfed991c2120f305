"""Faulty versions of a procedure: another rule for k, another rounding, a floor left out, a wrong sign."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from pytest_metrounc.procedures.budget import Alteration, Budget
from pytest_metrounc.procedures.coverage import Coverage, Term
from pytest_metrounc.procedures.expression import Expression, constant
from pytest_metrounc.procedures.procedure import Formula, Procedure

_RULES = {
    "half_up": "to the nearest, a tie away from zero",
    "half_even": "to the nearest, a tie to the even digit",
    "up": "up",
    "down": "down",
}


class WrongRule(NamedTuple):
    """A hypothesis."""

    words: str
    procedure: Procedure
    alteration: Alteration | None = None


def wrong_rules(procedure: Procedure, figures: Iterable[float]) -> Iterator[WrongRule]:
    """`figures` are wrong answers, which may be a wrong floor that shows through."""
    for step in procedure.steps:
        if isinstance(step, Budget):
            for words, coverage in _coverages(step.coverage) if step.coverage else ():
                yield WrongRule(
                    f"the rule for k in {step.name}: {words}",
                    procedure.with_step(replace(step, coverage=coverage)),
                )
            yield from _of_lines(procedure, step)
            continue
        for part in step.expression.parts():
            for words, new in (*_roundings(part), *_selections(part), *_other_floors(part, figures)):
                changed = Formula(step.name, step.line, step.expression.with_part(part, new))
                yield WrongRule(words, procedure.with_step(changed))


def _coverages(stated: Coverage) -> Iterator[tuple[str, Coverage]]:
    for k in (1, 1.645, 1.65, 1.96, 2, 2.576, 3):
        yield f"k is always {k}", Coverage("fixed", constant(k))
    if stated.method in ("student", "dominant"):
        words = (
            "are not cut down" if stated.truncated else "are cut down to a whole number, as Excel's TINV does"
        )
        yield f"the degrees of freedom {words}", replace(stated, truncated=not stated.truncated)
    for p in (0.9, 0.909, 0.95, 0.9545, 0.975, 0.97725, 0.99, 0.9973):
        tail = " (a one-sided quantile?)" * (p in (0.9, 0.909, 0.975, 0.97725))
        if stated.method in ("exact", "dominant"):
            yield f"p is {p}{tail}", replace(stated, number=constant(p))
        for cut in (stated.truncated, True):
            yield f"k is Student's t at p = {p}{tail}", Coverage("student", constant(p), cut)


def _of_lines(procedure: Procedure, budget: Budget) -> Iterator[WrongRule]:
    def altering(words: str, name: str, change: Callable[[Term], Term]) -> WrongRule:
        def alter(step: str, terms: list[Term]) -> list[Term]:
            return [
                change(each) if step == budget.name and name in ("", each.name) else each for each in terms
            ]

        return WrongRule(words, procedure, alter)

    start = f"the rule for k in {budget.name}:"
    yield altering(
        f"{start} the degrees of freedom are taken as infinite", "", lambda term: term._replace(dof=1e99)
    )
    for name in (line.name for line in budget.lines):
        own = f"the line {name} of {budget.name}"
        yield altering(
            f"{own} has one degree of freedom too many", name, lambda term: term._replace(dof=term.dof + 1)
        )
        yield altering(
            f"the degrees of freedom of {own} are taken as infinite",
            name,
            lambda term: term._replace(dof=1e99),
        )
        yield altering(f"the value of {own} is left out", name, lambda term: term._replace(value=0.0))
        yield altering(
            f"the value of {own} has the wrong sign", name, lambda term: term._replace(value=-term.value)
        )
    if budget.correlations:
        yield WrongRule(
            f"the correlations of {budget.name} are ignored",
            procedure.with_step(replace(budget, correlations=())),
        )


def _roundings(part: Expression) -> Iterator[tuple[str, Expression]]:
    given, step = part.arguments, part.step
    if part.operation in ("round", "round_digits", "text"):
        start = f"the rounding in {step}: {given[0].text} is"
        for rule, words in _RULES.items():
            if rule != "half_even" or not given[2:] or "half_up" in given[2].type.words:
                yield f"{start} rounded {words}", replace(part, arguments=(*given[:2], constant(rule)))
        for by, words in ((1, "more"), (-1, "fewer")):
            moved = replace(given[1], operation="+", arguments=(given[1], constant(by)))
            yield (
                f"{start} rounded to one digit {words}",
                replace(part, arguments=(given[0], moved, *given[2:])),
            )
        if part.operation != "text":
            other, words = (
                ("round", "decimal places")
                if part.operation != "round"
                else ("round_digits", "significant digits")
            )
            yield f"{start} rounded to {words}", replace(part, operation=other)
            yield f"{start} not rounded", given[0]
    if part.operation in ("floor", "ceil"):
        other = "ceil" if part.operation == "floor" else "floor"
        yield f"the rounding in {step}: {other} stands for {part.operation}", replace(part, operation=other)


def _selections(part: Expression) -> Iterator[tuple[str, Expression]]:
    given, step = part.arguments, part.step
    if part.operation in ("max", "min") and len(given) > 1:
        bound, other = ("floor", "min") if part.operation == "max" else ("upper bound", "max")
        yield f"the {bound} in {step}: {other} stands for {part.operation}", replace(part, operation=other)
        for each in given:
            rest = tuple(one for one in given if one is not each)
            yield f"the {bound} in {step}: {each.text} is ignored", replace(part, arguments=rest)
    if part.operation == "abs":
        yield f"{step} keeps the sign of {given[0].text}", given[0]
    if part.operation in ("<", "<=", ">", ">="):
        other = part.operation[0] + "=" * (len(part.operation) == 1)
        yield f"{step} has {other} in {part.text}", replace(part, operation=other)


def _other_floors(part: Expression, figures: Iterable[float]) -> Iterator[tuple[str, Expression]]:
    given = part.arguments
    floors = (
        given[2].arguments if part.operation == "lookup" else given if part.operation in ("max", "if") else ()
    )
    for each in (each for each in floors if each.operation == "value" and each.type.numeric):
        for figure in figures:
            words = f"{part.step} has {figure:.6g} where the procedure has {each.text}"
            yield words, part.with_part(each, constant(figure))
