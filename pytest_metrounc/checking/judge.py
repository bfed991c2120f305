"""Putting a case to an implementation and judging the reply."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pytest_metrounc.adapters.interface import Adapter, Question, Reply
from pytest_metrounc.cases.advice import invalid_inputs
from pytest_metrounc.cases.case import Case, Expected, agrees, shape
from pytest_metrounc.checking.compare import CannotCompare, compare
from pytest_metrounc.checking.results import Comparison, Result, all_pass
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.conventions import Convention, Restate


def check(adapter: Adapter, case: Case, profile: Profile) -> Result:
    reply = adapter.ask(Question(case.id, case.operation, case.inputs))
    identity = adapter.identity
    return judge(case, reply, profile, identity.name, identity.conventions, adapter.convention_line)


@own_arithmetic()
def judge(
    case: Case,
    reply: Reply,
    profile: Profile,
    implementation: str = "",
    conventions: Collection[str] = (),
    convention_line: str = Adapter.convention_line,
) -> Result:
    try:
        found = _findings(case, reply, profile, conventions, convention_line)
    except CannotCompare as reason:
        found = {"status": "error", "message": str(reason)}
    replied: dict[str, Any] = {"status": reply.status, "message": reply.message, "trials": reply.trials}
    detail = "" if case.refuse and reply.status == "refused" else reply.detail
    return Result(
        implementation,
        case.as_json(),
        source=case.source.short,
        where=case.where,
        origin=case.origin,
        detail=detail,
        **replied | found,
    )


def _findings(
    case: Case, reply: Reply, profile: Profile, conventions: Collection[str], convention_line: str
) -> dict[str, Any]:
    if reply.status == "refused" and not case.refuse:
        if doubt := invalid_inputs(case):
            return {"message": f"the input was refused: {reply.message}", "hints": (doubt,)}
        return {"message": f"valid input was refused: {reply.message}"}
    if reply.status != "answered":
        return {}
    if case.refuse:
        answer = ", ".join(f"{name} = {value}" for name, value in reply.outputs.items())[:300]
        return {
            "message": f"the input is invalid and must be refused, but the answer was: {answer or 'empty'}"
        }
    comparisons = compare(case, reply, profile)
    found: dict[str, Any] = {
        "comparisons": comparisons,
        "not_checked": tuple(name for name in case.expect if name not in reply.outputs),
    }
    if not comparisons:
        return found | {"message": f"the answer has none of the expected outputs ({', '.join(case.expect)})"}
    if all_pass(comparisons):
        return found
    hints = list(_hints(case, reply, comparisons))
    explaining = [
        (applied, under)
        for applied, restated in _restatements(case)
        if all_pass(under := compare(restated, reply, profile))
    ]
    if explaining:
        applied, under = min(explaining, key=lambda each: sum(one.name not in conventions for one in each[0]))
        undeclared = [convention for convention in applied if convention.name not in conventions]
        if not undeclared:
            return found | {"comparisons": under, "conventions": tuple(each.name for each in applied)}
        hints += [
            f"The answer is right if {convention.doc}. If that is intended, declare it with the line: "
            + convention_line.format(convention.name)
            for convention in undeclared
        ]
    return found | {"hints": tuple(hints)}


def _restatements(case: Case) -> list[tuple[tuple[Convention, ...], Case]]:
    """The case as it reads under each combination of the conventions that change it, the smallest first."""
    versions: list[tuple[tuple[Convention, ...], Case]] = [((), case)]
    for convention in case.operation.conventions:
        changed = [(applied, _under(convention.restate, each)) for applied, each in versions]
        versions += [((*applied, convention), each) for applied, each in changed if each]
    return sorted(versions[1:], key=lambda version: len(version[0]))


def _under(restate: Restate, case: Case) -> Case | None:
    values = {name: _floats(expected.target) for name, expected in case.expect.items()}
    try:
        changed = {
            name: value
            for name, value in restate(case.operation, case.inputs, values).items()
            if value != values[name]
        }
    except (ValueError, ArithmeticError):  # a user's case with inputs that the reference refuses
        return None
    expect = {name: _restated(case.expect[name], value) for name, value in changed.items()}
    return replace(case, expect={**case.expect, **expect}) if expect else None


def _restated(expected: Expected, value: Any) -> Expected:
    if isinstance(expected.target, Decimal) and math.isfinite(value):
        return replace(expected, printed=Decimal(repr(value)).quantize(expected.target))
    return replace(expected, value=value)


def _floats(value: Any) -> Any:
    if isinstance(value, list):
        return [_floats(entry) for entry in value]
    return float(value) if isinstance(value, Decimal) else value


def _looks_rounded(expected: Expected, observed: Any) -> bool:
    plain = isinstance(expected.value, float) and expected.printed is None and not expected.tolerance
    return plain and expected.value != 0 and agrees(observed, Decimal(repr(expected.value)))


def _hints(case: Case, reply: Reply, comparisons: tuple[Comparison, ...]) -> Iterator[str]:
    for name in dict.fromkeys(each.output for each in comparisons if each.finding == "fail"):
        expected, observed = case.expect[name], reply.outputs[name]
        if (
            expected.discrepancy
            and shape(observed) == shape(expected.printed)
            and agrees(observed, expected.printed)
        ):
            yield f"This {name} is the source's printed figure, not the true one. {expected.explanation}"
        if case.origin == "user" and _looks_rounded(expected, observed):
            yield f"If the case's figure is rounded, write {name}: {{printed: {expected.value}}} there."
    if undecided := [each.label for each in comparisons if each.finding == "undecided"]:
        yield f"Too few digits to decide on {', '.join(undecided[:5])}. Type all that the program shows."
