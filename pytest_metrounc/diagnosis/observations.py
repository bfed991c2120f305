"""What is true of an operation's failures where no cause is known: their condition and their size."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from pytest_metrounc.diagnosis.conditions import Condition
from pytest_metrounc.diagnosis.points import NO_RESULT, Point
from pytest_metrounc.diagnosis.questions import Enquiry
from pytest_metrounc.diagnosis.sizes import Size, Sizer, extent, lost_digits
from pytest_metrounc.diagnosis.software import spelled

_UNTESTED, _TESTED = 4.5, 1.5
"""The support that a condition needs from the cases alone, and once changed cases have borne it out."""
_LONGEST_EXAMPLE = 220
_MOST_OUTPUTS = 2
_FEW, _SIMPLE = 2, 5
"""Beside a size that fits every case, a condition needs more passing cases than this, and no higher cost."""


@dataclass
class Observation:
    """Of one output, or of the cases with no result. `words` says no more than the other fields hold."""

    output: str
    failing: list[Point]
    passing: list[Point]
    condition: Condition | None = None
    """Every failing case meets it."""
    sizes: list[Size] = field(default_factory=list)
    words: str = ""


def observe(points: Sequence[Point], enquiry: Enquiry) -> list[Observation]:
    """`points` are all the cases of the run that have valid inputs."""
    if not points:
        return []
    found: list[Observation] = []
    open_points = list(points)
    for _ in range(_MOST_OUTPUTS):
        if output := _leading(open_points, {each.output for each in found}):
            told = {size.guess.words for each in found for size in each.sizes}
            further = list(_of_wrong_answers(output, points, enquiry))
            if not told & {size.guess.words for each in further for size in each.sizes}:
                found += further
            open_points = [point for point in open_points if point.fails(output) is False]
            if sum(any(map(point.fails, point.compared)) for point in open_points) < 2:
                break
    if any(point.fails(NO_RESULT) for point in points):
        found.append(_of_no_result(points, enquiry))
    return [each for each in found if each.words]


def others(points: Sequence[Point], observed: Sequence[Observation]) -> str:
    """Which further outputs are wrong, and which never."""
    if not (told := {each.output for each in observed} - {NO_RESULT}):
        return ""
    compared = [each for point in points if point.result for each in point.result.comparisons]
    given, wrong = (
        {each.output for each in compared},
        {each.output for each in compared if each.finding != "pass"},
    )
    names = [name for name in points[0].operation.output if name in given - told]
    still = [name for name in names if any(point.fails(name) for point in points)]
    groups = {"Also wrong": still, "Never wrong": [name for name in names if name not in wrong]}
    return " ".join(f"{lead}: {', '.join(group)}." for lead, group in groups.items() if group)


def _leading(points: Sequence[Point], told: set[str]) -> str:
    """The first output of those that are wrong most often."""
    counts = Counter(
        name for point in points for name in point.compared if name not in told and point.fails(name)
    )
    most = max(counts.values(), default=0)
    return (
        next((name for name in points[0].operation.output if counts[name] > 0.7 * most), "") if most else ""
    )


def _begun(output: str, points: Sequence[Point]) -> Observation:
    failing = [point for point in points if point.fails(output)]
    return Observation(output, failing, [point for point in points if point.fails(output) is False])


def _of_wrong_answers(output: str, points: Sequence[Point], enquiry: Enquiry) -> Iterator[Observation]:
    seen, lead = _begun(output, points), f"{output} is wrong"
    if rounded := Sizer(output, points).rounding(points):
        seen.sizes = [rounded]
        which = "" if len(rounded.points) == len(seen.failing) else f" In {len(rounded.points)} of them,"
        seen.words = f"{lead} in {_share(seen)}.{which} {'it' if which else 'It'} is {rounded.guess.words}."
        yield seen
        for point in rounded.points:
            point.excuse(output)
        seen, lead = _begun(output, points), f"{output} is wrong by more than that"
        enquiry = Enquiry(points[0].operation, None, 0)  # every further answer would be rounded too
        if not seen.failing:
            return
    sizer = Sizer(output, points)
    size = sizer.rule(seen.failing, part=True)
    whole = size if size and len(size.points) == len(seen.failing) else None
    general = whole and len(seen.failing) > 2 * len(seen.passing) and sizer.everywhere(whole.guess)
    if not general or len(seen.passing) > _FEW:
        seen.condition = _condition(seen, points, enquiry)
    if general and seen.condition and sum(each.cost for each in seen.condition.clauses) > _SIMPLE:
        seen.condition = None  # the size says it better
    whole = _on_asking_again(seen, whole, points, enquiry)
    if whole:
        seen.sizes, sizes = [whole], [f"In each, it is {whole.guess.words}."]
    else:
        sizes = _by_clause(seen, sizer) or _roughly(seen, size, points)
    if seen.condition or seen.sizes or len({each.key for each in seen.failing}) > 2:
        example = _example(seen, enquiry) or ("" if whole else _simplest(seen, enquiry))
        seen.words = " ".join(filter(None, [f"{lead} {_where(seen)}.", *sizes, example]))
    yield seen


def _on_asking_again(
    seen: Observation, size: Size | None, points: Sequence[Point], enquiry: Enquiry
) -> Size | None:
    """Further answers may show that a rule was chance, or bear one out that a few failures could not."""
    asked = [each for each in enquiry.asked if each.fails(seen.output)]
    sizer = Sizer(seen.output, [*points, *enquiry.asked])
    if size and not size.guess.recalculated:
        return size
    if not asked or (size and 4 * sum(not sizer.gives(size.guess, each) for each in asked) <= len(asked)):
        return size
    found = sizer.rule([*seen.failing, *asked])
    return Size(found.guess, tuple(seen.failing)) if found else None


def _of_no_result(points: Sequence[Point], enquiry: Enquiry) -> Observation:
    seen = _begun(NO_RESULT, points)
    seen.condition = _condition(seen, points, enquiry)
    if seen.condition:
        refused = all(point.result and point.result.status == "refused" for point in seen.failing)
        lead = "valid input is refused" if refused else "there is no result"
        seen.words = f"{lead} {_where(seen)}. {_example(seen, enquiry)}".strip()
    return seen


def _condition(seen: Observation, points: Sequence[Point], enquiry: Enquiry) -> Condition | None:
    if (condition := enquiry.tested(seen.output, points)) is None:
        return None
    inside = sum(condition.holds(point.facts) for point in seen.passing)
    changed = sum(_is_cured(each, seen.output, condition) for each in enquiry.asked)
    needed = _TESTED if changed > 1 else _UNTESTED
    if condition.clauses[1:] and not condition.either and len({each.key for each in seen.failing}) < 3:
        return None  # variations of a case or two share too much by chance
    if inside > len(seen.failing) or 2 * inside > len(seen.passing):  # it is only a part of the condition
        needed += _UNTESTED
    return condition if condition.support >= needed and inside < len(seen.passing) else None


def _is_cured(point: Point, output: str, condition: Condition) -> bool:
    """Whether one change took a failing case out of the condition, and it passed."""
    failed = point.parent is not None and point.parent.fails(output)
    return bool(failed and point.fails(output) is False and not condition.holds(point.facts))


def _share(seen: Observation) -> str:
    count, total = len(seen.failing), len(seen.failing) + len(seen.passing)
    return f"all {count} cases" if count == total > 1 else f"{count} of {total} cases"


def _where(seen: Observation) -> str:
    if seen.condition is None:
        return f"in {_share(seen)}"
    count, inside = len(seen.failing), sum(seen.condition.holds(point.facts) for point in seen.passing)
    such = f"{count} of {count + inside} such cases" if inside else f"all {count} such cases"
    rest = len(seen.passing) - inside
    return (
        f"only where {seen.condition.words}: in {such if count + inside > 1 else 'the one such case'}, and "
        + (f"in none of the other {rest}" if rest > 1 else "not in the other one")
    )


def _by_clause(seen: Observation, sizer: Sizer) -> list[str]:
    """Two groups of failures may each have a rule of their own."""
    if seen.condition is None or not seen.condition.either:
        return []
    words = []
    for which, other in zip(("first", "second"), reversed(seen.condition.clauses), strict=True):
        group = [each for each in seen.failing if not other.holds(each.facts)]
        if group and (size := sizer.rule(group)):
            seen.sizes.append(size)
            words.append(f"Where only the {which} holds, it is {size.guess.words}.")
    return words


def _roughly(seen: Observation, part: Size | None, points: Sequence[Point]) -> list[str]:
    if part and len(part.points) < len(seen.failing):
        seen.sizes = [part]
        return [f"In {len(part.points)} of these, it is {part.guess.words}."]
    if words := lost_digits(seen.output, points):
        return [words]
    return [f"It is {words}."] if (words := extent(seen.output, seen.failing)) else []


def _example(seen: Observation, enquiry: Enquiry) -> str:
    """The shortest failing case, and the one change with which it passes."""
    pairs = []
    for point in enquiry.asked:
        if seen.condition and point.parent and _is_cured(point, seen.output, seen.condition):
            before, after = point.parent.inputs, point.inputs
            changed = spelled({name: value for name, value in after.items() if value != before.get(name)})
            gone = ", ".join(name for name in before if name not in after)
            change = " and ".join(filter(None, (changed and f"with {changed}", gone and f"without {gone}")))
            words = f"Asked again, it fails for {spelled(before)}, and passes {change}."
            if len(words) <= _LONGEST_EXAMPLE:
                pairs.append((len(words) + _distance(point, point.parent, seen.condition), words))
    return min(pairs)[1] if pairs else ""


def _distance(point: Point, parent: Point, condition: Condition) -> float:
    """How large a change is, in its text and in what the condition measures, as a number of characters."""
    keys = [(each.subject, each.trait) for each in condition.clauses if each.trait.measure]
    ends = [sorted(abs(each.facts.get(key, 0)) for each in (point, parent)) for key in keys]
    apart = sum(1 - low / high for low, high in ends if 0 < high < math.inf)
    return 3 * abs(len(point.key) - len(parent.key)) + 30 * apart


def _simplest(seen: Observation, enquiry: Enquiry) -> str:
    """A failure that is small enough to follow by hand. If a size was stated, it has that size."""
    asked = [each for each in enquiry.asked if each.fails(seen.output)]
    sized = seen.sizes[-1].points if seen.sizes and set(seen.sizes[-1].points) <= set(seen.failing) else ()
    point = min(sized or [*seen.failing, *asked], key=lambda each: len(each.key))
    wrong = next(each for each in point.compared[seen.output] if each.finding == "fail")
    given, true = (f"{x:.7g}" if wrong.numeric else str(x).lower() for x in (wrong.observed, wrong.expected))
    words = f"For {spelled(point.inputs)}, it gives {wrong.label} = {given}, not {true}."
    return words if len(words) <= _LONGEST_EXAMPLE and given != true else ""
