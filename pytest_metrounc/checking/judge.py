"""Putting a case to an implementation and judging the reply."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import Any

from pytest_metrounc.adapters.interface import Adapter, Question, Reply
from pytest_metrounc.cases.advice import invalid_inputs
from pytest_metrounc.cases.case import (
    INTERPRETATION,
    Case,
    Expected,
    Range,
    agrees,
    entrywise,
    flattened,
    shape,
)
from pytest_metrounc.checking.compare import CannotCompare, compare
from pytest_metrounc.checking.conventions import Statement, Version, closest
from pytest_metrounc.checking.results import Comparison, Result, all_pass
from pytest_metrounc.checking.tolerances import Profile, second_digit
from pytest_metrounc.files.numbers import half_unit
from pytest_metrounc.operations.arithmetic import own_arithmetic
from pytest_metrounc.operations.built_in import BuiltIn
from pytest_metrounc.operations.conventions import Convention, Recalculation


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
        tags=tuple(dict.fromkeys((*case.tags, *[INTERPRETATION] * _interpreted(case)))),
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
    if not any(each.counts for each in comparisons):
        return found | {"message": "the limits are so wide that zero would pass too, so nothing was shown"}
    if all_pass(comparisons):
        return found
    versions = _stated(case, profile).versions()
    best = closest(
        [each for each in versions if all_pass(compare(_under(case, each), reply, profile))], conventions
    )
    if best and not best.undeclared(conventions):
        return found | {"comparisons": compare(_under(case, best), reply, profile), "conventions": best.names}
    if best:
        advice = _to_declare(best.undeclared(conventions), comparisons, convention_line)
    else:
        advice = _other_method(case, reply, profile)
    return found | {"hints": (*_hints(case, reply, comparisons), *advice)}


def _stated(case: Case, profile: Profile) -> Statement:
    def admits(name: str, standard: Any) -> bool:
        try:
            return all_pass(compare(case, Reply("answered", {name: standard}), profile))
        except CannotCompare:
            return False

    values = {name: _floats(expected.target) for name, expected in case.expect.items()}
    return Statement(case.operation, case.inputs, values, admits)


def _under(case: Case, version: Version) -> Case:
    expect = {name: _restated(case, name, version) for name in version.changes}
    return replace(case, expect={**case.expect, **expect})


def _restated(case: Case, name: str, version: Version) -> Expected:
    expected, value = case.expect[name], version.changes[name]
    if isinstance(expected.target, Decimal) and math.isfinite(value):
        return replace(expected, printed=Decimal(repr(value)).quantize(expected.target))
    if expected.range is None or not all(math.isfinite(each) for _, each in flattened(value)):
        return replace(expected, value=value, range=None)
    ends = [_moved(case, name, end, version) for end in (expected.range.low, expected.range.high)]
    return replace(expected, value=value, range=Range.over([value, *ends], expected.range.reason))


def _moved(case: Case, name: str, end: Any, version: Version) -> Any:
    """An end of a range is restated as the value is. Where that is calculated anew, the end moves with it."""
    if not version.applied or any(isinstance(each.restate, Recalculation) for each in version.applied):
        return entrywise(
            lambda x, old, new: x + (new - old), end, case.expect[name].value, version.changes[name]
        )
    for each in version.applied:
        end = Statement(case.operation, case.inputs, {name: end}).changes(each.restate).get(name, end)
    return end


def _to_declare(undeclared: Sequence[Convention], comparisons: Sequence[Comparison], line: str) -> list[str]:
    """Software that merely rounds meets a convention in some cases, and would contradict it in the rest."""
    if all(_rounded_to_nearest(each) for each in comparisons if each.finding != "pass"):
        return ["The answer is the true value, rounded. The profile 'reporting' is for software that rounds."]
    return [
        f"The answer is right if {each.doc}. If that is intended, declare it with the line: "
        + line.format(each.name)
        for each in undeclared
    ]


def _rounded_to_nearest(each: Comparison) -> bool:
    """To two significant digits or more. A tie is left out, since it shows a rule of its own."""
    if each.error is None or not math.isfinite(each.error) or not each.expected:
        return False
    shown = Decimal(repr(float(each.observed))).normalize()
    return abs(each.error) < min(half_unit(shown), second_digit(abs(each.expected)))


def _other_method(case: Case, reply: Reply, profile: Profile) -> list[str]:
    stated = _stated(case, profile)
    for method in case.operation.other_methods if isinstance(case.operation, BuiltIn) else ():
        if all_pass(compare(_under(case, Version((), stated.changes(method.restate))), reply, profile)):
            return [method.advice]
    return []


def _floats(value: Any) -> Any:
    return entrywise(lambda each: float(each) if isinstance(each, Decimal) else each, value)


def _interpreted(case: Case) -> bool:
    if INTERPRETATION in case.tags:
        return True
    return (
        case.origin == "generated"
        and isinstance(case.operation, BuiltIn)
        and case.operation.interpreted(case.inputs)
    )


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
    if _interpreted(case) and any(each.finding == "fail" for each in comparisons):
        yield (
            "This case rests on an interpretation: its source leaves a point open, and we chose one reading. "
            "Software that follows another reading may be right."
        )
    if undecided := [each.label for each in comparisons if each.finding == "undecided"]:
        yield f"Too few digits to decide on {', '.join(undecided[:5])}. Type all that the program shows."
