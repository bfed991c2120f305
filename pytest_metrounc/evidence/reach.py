"""How far a run reached, in words. All of it is derived from the results, and none from the options."""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from decimal import ROUND_CEILING, Context
from typing import NamedTuple

from pytest_metrounc.cases.case import INTERPRETATION
from pytest_metrounc.checking.messages import is_exact
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.checking.verdicts import by_operation
from pytest_metrounc.evidence.text import clipped, counted, listed
from pytest_metrounc.evidence.titles import PROCEDURES, Titles

SECOND_HAND = "second-hand"
WIDE = 1e-3
"""A limit wider than this belongs in the conclusion."""
_UPWARDS = Context(prec=2, rounding=ROUND_CEILING)


class Applied(NamedTuple):
    share: float
    """The limit, as a fraction of the size."""
    result: Result
    value: Comparison


def fraction(share: float) -> str:
    """Rounded up, so that no limit or error looks smaller than it was.

    >>> [fraction(each) for each in (1e-9, 2.51e-7, 1e-4, 0.0412, 99.0)]
    ['1 part in 10^9', '2.6 parts in 10^7', '1 part in 10^4', '4.2 %', '9,900 %']
    """
    rounded = _UPWARDS.create_decimal(f"{share:.6g}").normalize()
    if rounded > 1000:
        return f"{float(rounded):.2g} times"
    if rounded.adjusted() >= -3:
        return f"{(100 * rounded).normalize():,f} %"
    parts = rounded.scaleb(-rounded.adjusted())
    return f"{parts} part{'s' * (parts != 1)} in 10^{-rounded.adjusted()}"


def applied(results: Sequence[Result]) -> list[Applied]:
    """The limits of the values that count, the tightest first. An invariant has no true value."""
    found = [
        Applied(0.0 if is_exact(value) else value.share(value.limit), result, value)
        for result in results
        for value in result.comparisons
        if result.origin != "invariant" and value.counts
    ]
    return sorted(found, key=lambda each: each.share)


def widest(results: Sequence[Result]) -> Applied | None:
    return next((each for each in reversed(applied(results)) if 0 < each.share < math.inf), None)


def limits(results: Sequence[Result], titles: Titles) -> Iterator[str]:
    every = applied(results)
    if sized := [each for each in every if 0 < each.share < math.inf]:
        usual, last = fraction(sized[(len(sized) - 1) // 2].share), sized[-1]
        top = max(share for share in {each.share for each in sized} if fraction(share) == usual)
        yield f"{usual} or tighter for {counted(sum(each.share <= top for each in sized), 'value')}."
        if wider := sum(each.share > top for each in sized):
            output = clipped(titles.output(last.result.operation, last.value.output), 60)
            place = f"{output}, in {clipped(last.result.id, 60)}"
            yield f"Wider for {wider:,}, up to {part_of(last.share, last.value)} ({place})."
    if zeros := [each.value.limit for each in every if math.isinf(each.share)]:
        yield f"Up to ±{max(zeros):.2g} for {counted(len(zeros), 'true zero')}."
    if exact := sum(not each.share for each in every):
        yield f"Exact for {counted(exact, 'value')}."
    if trials := sorted(each.trials for each in results if each.trials and each.comparisons):
        span = f"{trials[0]:,}" + f" to {trials[-1]:,}" * (trials[-1] > trials[0])
        yield f"They allow for the scatter of {counted(len(trials), 'Monte Carlo answer')} of {span} trials."
    if idle := sum(not value.counts for each in results for value in each.comparisons):
        yield f"Not counted: {counted(idle, 'value')} with a limit so wide that zero would pass."


def part_of(share: float, value: Comparison) -> str:
    own = value.size is None or math.isclose(value.size, abs(value.expected), rel_tol=0.01)
    whole = "the value" if own else "its uncertainty or scale"
    return f"{fraction(share)} {'' if share > 1000 else 'of '}{whole}"


def size_of_errors(results: Sequence[Result]) -> str:
    """Of some accepted deviations."""
    wrong = [value for each in results for value in each.wrong]
    errors = [(each.share(each.error), each) for each in wrong if each.error is not None]
    sized = [pair for pair in errors if math.isfinite(pair[0])]
    words = [f"errors up to {part_of(*max(sized, key=lambda pair: pair[0]))}"] if sized else []
    if len(sized) < len(wrong):
        words.append(f"{counted(len(wrong) - len(sized), 'value')} wrong outright")
    if unanswered := sum(not each.wrong for each in results):
        words.append(f"{unanswered:,} with no value to compare")
    return ", ".join(words)


def bounds(results: Sequence[Result]) -> str:
    if not all(each.bound for each in results):
        return "no bound"
    stated = sorted({pair for each in results for pair in (each.bound or {}).items()})
    return "bound " + listed([fraction(x) if kind == "rel" else f"±{x:g}" for kind, x in stated], 2)


def reason(result: Result, titles: Titles) -> str:
    """Why it was not checked. Where the message begins with the operation's name, its title stands there."""
    first, space, rest = result.message.partition(" ")
    named = titles.operation(first) if first == result.operation else first
    return named + space + rest or "no reason given"


def declined(results: Sequence[Result]) -> str:
    count = sum(each.outcome == "unsupported" and not each.comparisons for each in results)
    if not count:
        return ""
    share = min(max(100 * count / len(results), 0.1), 99.9) if count < len(results) else 100
    return f"The software declined {count:,} of the {counted(len(results), 'case')} ({share:.3g} %)."


def never_right(results: Sequence[Result]) -> list[str]:
    """The operations that were tried, but have no pass to show."""
    return [
        name
        for name, own in by_operation(results).items()
        if not any(each.outcome == "pass" and each.comparisons and each.origin != "invariant" for each in own)
        and any(each.outcome != "not run" for each in own)
    ]


def footing(results: Sequence[Result]) -> Iterator[str]:
    """The cases whose source is less firm than it looks."""
    tags = Counter(tag for each in results if each.checked for tag in each.tags)
    if tags[SECOND_HAND]:
        yield f"Second-hand figures, not read from the publication: {counted(tags[SECOND_HAND], 'case')}."
    if tags[INTERPRETATION]:
        yield f"Our interpretation of a point left open: {counted(tags[INTERPRETATION], 'case')}."


def left_out(
    results: Sequence[Result], titles: Titles, reports: Mapping[str, Collection[str]]
) -> dict[str, str]:
    """By operation. Software need not give the steps of a procedure that are not reported."""
    found = {}
    for name, own in by_operation(results).items():
        times = Counter(output for each in own for output in each.not_checked)
        given = {value.output for each in own for value in each.comparisons}
        if words := [
            titles.output(name, output) + f" in {counted(count, 'case')}" * (output in given)
            for output, count in times.items()
            if name not in reports or output in reports[name]
        ]:
            found[titles.operation(name)] = ", ".join(words)
    return found


def outputs_briefly(outputs: dict[str, str], most: int) -> str:
    return listed([f"{words} ({title})" for title, words in outputs.items()], most, "; ")


def not_offered(names: Collection[str], titles: Titles, offered: Collection[str]) -> str:
    """By topic. The laboratory's procedures are named, since somebody wrote them to be checked."""
    own = [titles.operation(name) for name in names if titles.topic(name) == PROCEDURES]
    mine = [listed(own, 3, "; ")] if own else []
    topics, touched = titles.topics(names), titles.topics(offered)
    del topics[PROCEDURES]
    if topics and set(touched) <= {PROCEDURES}:
        return "; ".join([*mine, f"the {topics.total()} general calculations of the bundled suite"])
    partly = [f"{count} more of {topic}" for topic, count in topics.items() if topic in touched]
    others = [topic for topic in topics if topic not in touched]
    if len(partly) > 2:
        partly = [f"part of {len(partly)} topics"]
    whole = [f"all of {len(others)} {'other ' * bool(partly)}topics"] if len(others) > 3 else others
    general = f"{counted(topics.total(), 'general calculation')} ({'; '.join([*partly, *whole])})"
    return "; ".join([*mine, *([general] if topics else [])])
