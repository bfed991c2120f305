"""Where software departs from a procedure. A cause is named only if it gives every one of the answers."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from typing import TYPE_CHECKING

from pytest_metrounc.files.numbers import half_unit
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.procedures.answers import Answer, answers_of, excess, number, predictions
from pytest_metrounc.procedures.budget import Alteration, Budget
from pytest_metrounc.procedures.line_faults import in_words
from pytest_metrounc.procedures.procedure import Procedure
from pytest_metrounc.procedures.values import MISSED, Undefined
from pytest_metrounc.procedures.wrong_lines import WrongLines, candidates, nearest_line, of_one_distribution
from pytest_metrounc.procedures.wrong_rules import WrongRule, wrong_rules

if TYPE_CHECKING:
    from pytest_metrounc.checking.results import Result

_MOST_ANSWERS = 400
_LEAST_FAILURES = 3
_MOST_NAMED = 4


@own_arithmetic()
def explain(procedure: Procedure, results: "Iterable[Result]") -> str:
    every = answers_of(procedure, results)
    answered = [answer for answer in every if answer.comparisons]
    sentences = []
    if broken := [answer for answer in every if not answer.comparisons]:
        where = _condition(broken, answered)
        sentences += [f"It gives no result only where {where}."] if where else []
    firsts = Counter(min(each.wrong, key=procedure.order.index) for each in answered if each.wrong)
    if firsts:
        first, *later = sorted(firsts, key=procedure.order.index)
        sentences += _of_wrong_answers(procedure, answered, first)
        if others := ", ".join(f"{name} in {firsts[name]}" for name in later[:_MOST_NAMED]):
            sentences.append(f"In cases where {first} agrees, a later output departs first: {others}.")
    return " ".join(sentences)


def _of_wrong_answers(procedure: Procedure, answers: Sequence[Answer], first: str) -> Iterator[str]:
    given = {name for answer in answers for name in answer.observed}
    before = [name for name in procedure.order[: procedure.order.index(first)] if name in given]
    failing = [answer for answer in answers if first in answer.wrong]
    agreeing = (
        f", while {before[-1]} and all before it agree"
        if before[1:]
        else f", while {before[0]} agrees"
        if before
        else ""
    )
    yield f"The first output that departs is {first}, in {len(failing)} of {len(answers)} cases{agreeing}."
    sample = sorted(answers, key=lambda answer: first not in answer.wrong)
    sample = sample[: _MOST_ANSWERS // 2] + sample[_MOST_ANSWERS // 2 :][-_MOST_ANSWERS // 2 :]
    causes = (
        _causes(procedure, sample, first, before)
        if first.count(".") < 2 and len(failing) >= _LEAST_FAILURES
        else []
    )
    if len(causes) == 1:
        yield f"Likely cause: {causes[0]}"
    elif 1 < len(causes) <= _MOST_NAMED:
        listed = " ".join(f"({place}) {cause}" for place, cause in enumerate(causes, 1))
        yield f"Likely cause: one of these, which the answers cannot tell apart: {listed}"
    else:
        yield from _observations(
            procedure,
            first,
            failing,
            [each for each in answers if first in each.observed and first not in each.wrong],
            before,
        )


def _causes(
    procedure: Procedure, answers: Sequence[Answer], first: str, agreeing: Sequence[str]
) -> list[str]:
    """Later outputs may hold a second fault, so a cause need only give those up to the first wrong one."""
    upto = {name for name in procedure.order[: procedure.order.index(first) + 1] if name.count(".") < 2}

    def holds(faulty: Procedure, alteration: Callable[[Answer], Alteration | None]) -> bool:
        explained = 0
        for answer in answers:
            with suppress(Undefined):
                altered = faulty.altered(answer.calculation.inputs, alteration(answer))
                found = list(
                    predictions(altered, (each for each in answer.comparisons if each.output in upto))
                )
                if any(excess(*pair) for pair in found):
                    return False
                explained += any(
                    each.finding == "fail" and abs(number(value.x) - number(each.expected)) != 0
                    for each, value in found
                )
        return explained >= max(_LEAST_FAILURES, 0.7 * sum(first in answer.wrong for answer in answers))

    def follows(rule: WrongRule) -> bool:
        return holds(rule.procedure, lambda _: rule.alteration)

    def first_of(guesses: Iterable[WrongLines]) -> Iterator[str]:
        if found := next((guess for guess in guesses if holds(procedure, guess.alteration)), None):
            names = (
                f"each of the lines {', '.join(found.names)}"
                if found.names[1:]
                else f"the line {found.names[0]}"
            )
            yield f"{names} of {found.budget} {found.form.words(found.factor)}"

    suspects = [
        each for each in procedure.budgets if f"{each.name}.u" in upto and f"{each.name}.u" not in agreeing
    ]
    causes = [
        words
        for budget in suspects
        for guesses in candidates(procedure, budget, answers)
        for words in first_of(guesses)
    ]
    wrong = Counter(number(answer.observed[first].observed) for answer in answers if first in answer.wrong)
    figures = {
        x for x in (min(wrong), *(x for x, times in wrong.most_common(2) if times > 1)) if math.isfinite(x)
    }
    rules = filter(follows, wrong_rules(procedure, sorted(figures)))
    causes += dict.fromkeys(f"{rule.words}." for rule in rules)
    return causes or [
        words for budget in suspects for words in first_of(of_one_distribution(procedure, budget, answers))
    ]


def _observations(
    procedure: Procedure,
    first: str,
    failing: Sequence[Answer],
    passing: Sequence[Answer],
    agreeing: Sequence[str],
) -> Iterator[str]:
    """What is true of the run, where no cause is known."""
    step, _, part = first.partition(".")
    budget = next((each for each in procedure.budgets if each.name == step), None)
    if part in ("k", "expanded") and f"{step}.u" in agreeing:
        yield "So the fault lies in the rule for k, or in how k is applied."
    if budget and part in ("u", "expanded") and f"{step}.u" not in agreeing:
        yield from filter(None, [nearest_line(budget, [*failing, *passing])])
    if where := _condition(failing, passing, first):
        yield f"It is wrong only where {where}."
    pairs = [
        (number(each.observed), number(each.expected))
        for answer in failing
        for each in answer.comparisons
        if each.output == first and each.finding == "fail"
    ]
    if len(pairs) >= _LEAST_FAILURES and not procedure.output[first].exact and _are_rounded(pairs):
        yield (
            "Wherever it is wrong, it is the right value, rounded. Give all its digits, or state the "
            "rounding as a step of the procedure."
        )
        return
    ratios = [observed / expected if expected else math.nan for observed, expected in pairs]
    if len(ratios) >= _LEAST_FAILURES and all(
        abs(ratio - ratios[0]) <= min(1e-3 * abs(ratios[0]), 0.02 * abs(ratios[0] - 1)) for ratio in ratios
    ):
        if ratios[0] == 1:
            yield "Wherever it is wrong, it is the right number, printed with other digits."
        elif ratios[0] <= 0:
            yield (
                "Wherever it is wrong, it is "
                f"{f'{ratios[0]:.4g} times the right value' if ratios[0] else 'zero'}."
            )
        else:
            yield f"Wherever it is wrong, it {in_words(ratios[0], _distribution(budget, part))}"


def _are_rounded(pairs: Sequence[tuple[float, float]]) -> bool:
    return any(observed for observed, _ in pairs) and all(
        math.isfinite(observed) and abs(observed - expected) <= half_unit(Decimal(repr(observed))) * 1.001
        for observed, expected in pairs
    )


def _distribution(budget: Budget | None, part: str) -> str:
    lines = budget.lines if budget else ()
    return next(
        (line.distribution for line in lines if part in (f"{line.name}.u", f"{line.name}.contribution")), ""
    )


def _condition(failing: Sequence[Answer], passing: Sequence[Answer], output: str = "") -> str:
    """What all the failing cases have, and few of the passing ones."""

    def said(answer: Answer) -> set[str]:
        goals = answer.calculation.goals([output]).items()
        shown = (goal for goal, far in goals if goal.kind == "branch" and far < MISSED)
        return answer.conditions | {f"{goal.words}, and that shows in {output}" for goal in shown}

    shared, of_passing = set.intersection(*map(said, failing)), list(map(said, passing))
    passes = {words: sum(words in each for each in of_passing) for words in sorted(shared)}
    fewest = min(passes.values(), default=len(passing))
    if len(failing) < 2 or fewest > len(failing) or 2 * fewest >= len(passing):
        return ""
    best = min(passes, key=lambda words: (passes[words], len(words)))
    return f"{best} ({len(failing)} of the {len(failing) + fewest} such cases)"
