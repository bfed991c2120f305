"""The ways in which a line of a budget goes wrong, each in words."""

import math
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from pytest_metrounc.procedures.answers import Answer
from pytest_metrounc.procedures.budget import Budget, Line
from pytest_metrounc.procedures.coverage import Term
from pytest_metrounc.procedures.expression import Expression
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.values import Undefined, plain

_ROOT_2, _ROOT_3, _ROOT_6 = map(math.sqrt, (2, 3, 6))
_UNIT = "a wrong unit?"
_SLIPS: Mapping[str, Mapping[float, str]] = {
    "rectangular": {
        2: "a full width taken as a half-width?",
        1 / 2: "a half-width halved again?",
        _ROOT_3: "its divisor, the root of 3, left out?",
        1 / _ROOT_3: "divided by 3, not by its root?",
        _ROOT_3 / 2: "divided by 2, not by the root of 3?",
        1 / _ROOT_2: "taken as triangular?",
        _ROOT_3 / _ROOT_2: "taken as U-shaped?",
    },
    "triangular": {
        2: "a full width taken as a half-width?",
        _ROOT_2: "taken as rectangular?",
        _ROOT_6: "its divisor left out?",
    },
    "arcsine": {2: "a full width taken as a half-width?", _ROOT_2 / _ROOT_3: "taken as rectangular?"},
    "normal": {
        2: "not divided by its k of 2?",
        1 / 2: "divided by 2 once too often?",
        2 / _ROOT_3: "divided by the root of 3, not by 2?",
    },
    "": {**{10.0**power: _UNIT for power in (-6, -3, -2, -1, 1, 2, 3, 6)}, _ROOT_2: "counted twice?"},
}
USUAL = (0.0, *dict.fromkeys(factor for slips in _SLIPS.values() for factor in slips))


def in_words(factor: float, distribution: str = "") -> str:
    """
    >>> in_words(2.00003, "rectangular")
    'is 2.00 times too large: a full width taken as a half-width?'
    """
    if factor < 1e-7:
        return "is left out."
    size, way = (factor, "large") if factor > 1 else (1 / factor, "small")
    amount = (
        f"{100 * abs(factor - 1):.2g} %"
        if size < 1.1
        else f"{size:.2f} times"
        if size < 100
        else f"{size:.0f} times"
    )
    slips = {**_SLIPS[""], **_SLIPS.get(distribution, {})}
    slip = next((words for usual, words in slips.items() if abs(factor / usual - 1) < 5e-4), "")
    return f"is {amount} too {way}" + (f": {slip}" if slip else ".")


class Form(NamedTuple):
    """A way for a line to be wrong: its contribution is start + factor·basis, for one factor in all cases."""

    basis: Callable[[Answer, Term], tuple[float, float]]
    """Gives start and basis."""
    words: Callable[[float], str]


def _size(term: Term) -> float:
    return abs(term.c * term.u)


def scaled(distribution: str) -> Form:
    return Form(lambda _, term: (0.0, _size(term)), partial(in_words, distribution=distribution))


def _form(words: str, basis: Callable[[Answer, Term], float], by_itself: str = "") -> Form:
    """`by_itself` holds for a factor of one."""
    return Form(
        lambda answer, term: (0.0, basis(answer, term)),
        lambda factor: (
            f"{by_itself if by_itself and abs(factor - 1) < 1e-3 else words.format(f'{factor:.4g}')}."
        ),
    )


def of_readings(line: Line) -> Iterator[Form]:
    if "readings" not in line.given:
        return

    def from_readings(u_of: Callable[[list[float]], float]) -> Callable[[Answer, Term], float]:
        return lambda answer, term: (
            abs(term.c) * u_of(plain(line.given["readings"].value(answer.calculation.known)))
        )

    def u(x: list[float]) -> float:
        return statistics.stdev(x) / math.sqrt(len(x)) if len(x) > 1 else math.nan

    for name, u_of, slip in (
        ("s", statistics.stdev, "is s, which is not divided by the root of n"),
        (
            "s / √n with n under s",
            lambda x: statistics.pstdev(x) / math.sqrt(len(x)),
            "divides by n, not n - 1 (STDEV.P, or NumPy's ddof=0)",
        ),
        ("s / n", lambda x: statistics.stdev(x) / len(x), "is s divided by n, not by its root"),
        (
            "s / √(n - 1)",
            lambda x: statistics.stdev(x) / math.sqrt(len(x) - 1),
            "is s divided by the root of n - 1, not of n",
        ),
        ("its u without the last reading", lambda x: u(x[:-1]), "leaves out the last reading"),
        ("its u without the first reading", lambda x: u(x[1:]), "leaves out the first reading"),
        ("the range of the readings", lambda x: max(x) - min(x), ""),
        ("the range of the readings over √n", lambda x: (max(x) - min(x)) / math.sqrt(len(x)), ""),
    ):
        yield _form(f"is {{}} times {name}", from_readings(u_of), slip)


def others(procedure: Procedure, budget: Budget, line: Line, answers: Sequence[Answer]) -> Iterator[Form]:
    def outside(answer: Answer, term: Term) -> float:
        rest = sum(each.variance for each in answer.calculation.terms[budget.name] if each.name != term.name)
        return math.sqrt(term.variance + 2 * _size(term) * math.sqrt(rest))

    yield _form("has the fixed sensitivity {}", lambda _, term: term.u, "lacks its sensitivity coefficient")
    yield _form(
        "has its sensitivity squared, times {}",
        lambda _, term: _size(term) * abs(term.c),
        "has its sensitivity squared",
    )
    yield _form("is the fixed number {}", lambda _, __: 1.0)
    yield _form("has the fixed standard uncertainty {}", lambda _, term: abs(term.c))
    yield _form("is {} times its own square", lambda _, term: term.variance, "is squared twice")
    yield _form(
        "is {} times its own root", lambda _, term: math.sqrt(_size(term)), "is not squared in the sum"
    )
    yield _form("counts {} times as much as a term outside the root", outside, "is added outside the root")
    for condition in sorted({words for answer in answers for words in answer.conditions}):
        yield Form(
            partial(_only_where, condition),
            lambda factor, where=condition: (
                f"is wrong only where {where}. There it {in_words(factor, line.distribution)}"
            ),  # type: ignore[misc]
        )
        yield Form(
            partial(_fixed_where, condition),
            lambda u, where=condition: f"has the standard uncertainty {u:.4g} where {where}.",  # type: ignore[misc]
        )
    for name, x in _quantities(procedure, budget, line).items():
        yield from _following(name.replace("{", "{{").replace("}", "}}"), x)


def _only_where(condition: str, answer: Answer, term: Term) -> tuple[float, float]:
    return (0.0, _size(term)) if condition in answer.conditions else (_size(term), 0.0)


def _fixed_where(condition: str, answer: Answer, term: Term) -> tuple[float, float]:
    return (0.0, abs(term.c)) if condition in answer.conditions else (_size(term), 0.0)


def _following(name: str, x: Callable[[Calculation], float]) -> Iterator[Form]:
    yield _form(
        f"has a standard uncertainty of {{}} times {name}", lambda a, term: abs(term.c * x(a.calculation))
    )
    yield _form(f"has the sensitivity {{}} times {name}", lambda a, term: abs(term.u * x(a.calculation)))
    yield _form(f"is multiplied by {{}} times {name}", lambda a, term: abs(_size(term) * x(a.calculation)))
    yield _form(
        f"is multiplied by {{}} and divided by {name}",
        lambda a, term: _size(term) / (abs(x(a.calculation)) or math.nan),
    )
    yield Form(
        lambda a, term: (_size(term), abs(term.c) * x(a.calculation)),
        lambda factor: f"has a standard uncertainty that is out by {{:.4g}} times {name}.".format(factor),
    )


def _quantities(
    procedure: Procedure, budget: Budget, line: Line
) -> dict[str, Callable[[Calculation], float]]:
    """What a wrong line may have been made from."""

    def named(
        name: str, reduce: Callable[[list[float]], float] | None = None
    ) -> Callable[[Calculation], float]:
        return lambda each: reduce(plain(each.known[name])) if reduce else float(each.known[name].x)

    def value_of(part: Expression, calculation: Calculation) -> float:
        with suppress(Undefined):
            return float(part.value(calculation.known).x)
        return math.nan

    found: dict[str, Callable[[Calculation], float]] = {"one": lambda _: 1.0}
    for name, kind in procedure.types_before(budget).items():
        if kind.numeric and not kind.rank:
            found[name] = named(name)
        elif kind.numeric and kind.rank == 1:
            found[f"the mean of {name}"] = named(name, statistics.fmean)
            found[f"the root of the count of {name}"] = named(name, lambda x: math.sqrt(len(x)))
            found[f"√(n / (n - 1)) of {name}"] = named(name, lambda x: math.sqrt(len(x) / max(len(x) - 1, 1)))
            found[f"the standard deviation of {name}"] = named(
                name, lambda x: statistics.stdev(x) if x[1:] else 0.0
            )
    for part in (part for given in line.given.values() for part in given.parts()):
        if part.arguments and part.type.numeric and not part.type.rank and part.type.inputs:
            found[part.text] = partial(value_of, part)
    return found | {
        f"the u of {each.name}": named(f"{budget.name}.{each.name}.u")
        for each in budget.lines
        if each is not line
    }
