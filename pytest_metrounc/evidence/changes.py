"""What changed between two records."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal

from pytest_metrounc.checking.messages import headline
from pytest_metrounc.checking.results import Comparison
from pytest_metrounc.evidence.entries import result_of
from pytest_metrounc.evidence.record import Entry, Record
from pytest_metrounc.files.plain_json import digest

Kind = Literal["failure", "lost", "fixed", "moved", "gained", "still", "suite"]
KINDS: dict[Kind, str] = {
    "failure": "New failures",
    "lost": "Lost scope",
    "fixed": "Fixed",
    "moved": "Moved, and still passing",
    "still": "Failing in both",
    "gained": "Newly checked",
    "suite": "Changed or withdrawn cases",
}
REGRESSIONS: tuple[Kind, ...] = ("failure", "lost")
_ROUNDING = 1e-12
_SCATTER = 10
"""On other inputs, the same fault may give an error this many times as large."""
_DRAWN = ("generated", "invariant")


@dataclass(frozen=True, slots=True)
class Change:
    kind: Kind
    subject: str
    text: str = ""


def circumstances(old: Record, new: Record) -> Iterator[str]:
    """What differs about the runs themselves."""
    for name, before, after in (
        ("The profile", old.run.profile, new.run.profile),
        ("The suite", *(each.suite.digest and each.suite.digest[:12] for each in (old, new))),
        ("The generated cases", *(_drawing(each) for each in (old, new))),
        ("The procedures", *(_procedures(each) for each in (old, new))),
        ("The conventions", *(", ".join(each.software.conventions) for each in (old, new))),
        ("The harness", old.environment.harness, new.environment.harness),
    ):
        if before != after:
            yield f"{name} changed from {before or 'none'} to {after or 'none'}."


def changes(old: Record, new: Record) -> list[Change]:
    """Cases are matched by id. Generated ones are matched by operation, unless both runs drew the same."""
    redrawn: tuple[str, ...] = (
        _DRAWN if _drawing(old) != _drawing(new) or old.suite.version != new.suite.version else ()
    )
    if _procedures(old) != _procedures(new) or old.suite.version != new.suite.version:
        redrawn += ("procedure",)
    before, after = ({e.id: e for e in each.results if e.origin not in redrawn} for each in (old, new))
    deselected = set(new.scope.deselected)
    found = [change for name, entry in after.items() for change in _of_case(before.get(name), entry)]
    found += [
        _gone(entry, new, name in deselected, old)
        for name, entry in before.items()
        if name not in after and entry.checked
    ]
    return found + [change for origin in redrawn for change in _of_drawn(old, new, origin)]


def _procedures(record: Record) -> str:
    return ", ".join(
        f"{name} {digest(each.definition)[:12]} (seed {each.seed})"
        for name, each in record.procedures.items()
    )


def _drawing(record: Record) -> str:
    return f"{record.run.generate} an operation (seed {record.run.seed})" if record.run.generate else ""


def _of_case(old: Entry | None, new: Entry) -> Iterator[Change]:
    if old is None or not old.checked:
        if new.checked:
            yield Change("failure", new.id, _why(new)) if new.failing else Change("gained", new.id)
        return
    if not new.checked:
        yield Change("lost", new.id, f"now {new.outcome}: {new.message}")
        return
    # An invariant's expectation is the software's own answer, so it moves with the software.
    same = old.case.get("inputs") == new.case.get("inputs")
    if not same or (old.case != new.case and new.origin not in _DRAWN):
        yield Change("suite", new.id, "its inputs or expected values changed")
    pairs = _pairs(old, new) if same else []
    yield from _of_outcome(old, new, pairs)
    if new.status == "answered" and (outputs := _no_longer_checked(old, new)):
        yield Change("lost", new.id, f"no longer checked: {', '.join(outputs)}")


def _of_outcome(old: Entry, new: Entry, pairs: list[tuple[Comparison, Comparison]]) -> Iterator[Change]:
    unmoved = bool(pairs) and not any(_moved(old, new, *pair) for pair in pairs)
    remark = " (the answer is as before)" if unmoved else ""
    broken = [after for before, after in pairs if before.finding == "pass" != after.finding]
    if new.outcome == "pass" and old.outcome != "pass":
        yield Change("fixed", new.id, f"was {old.outcome}{remark}")
    elif new.outcome == "pass":
        yield from _of_passes(old, new, pairs)
    elif old.outcome == "pass" or (new.failing and not old.failing):
        accepted = "; an accepted deviation" if new.outcome == "deviation" else ""
        yield Change("failure", new.id, _why(new) + remark + accepted)
    elif broken or _newly_wrong(old, new):
        labels = ", ".join(each.label for each in broken[:5]) or _why(new)
        yield Change("failure", new.id, f"fails in a further way: {labels}{remark}")
    elif grown := [pair for pair in pairs if _grown(*pair) and _moved(old, new, *pair)]:
        before, after = grown[0]
        text = f"the error of {after.label} grew from {before.error:+.3g} to {after.error:+.3g}"
        yield Change("failure", new.id, text)
    else:
        yield Change("still", new.id, _why(new))


def _grown(before: Comparison, after: Comparison) -> bool:
    """A NaN is further out than any number."""
    if before.error is None or after.error is None or after.finding == "pass" or after.side:
        return False
    return math.isfinite(before.error) and not abs(after.error) <= abs(before.error)


def _newly_wrong(old: Entry, new: Entry) -> bool:
    """Whether a case that failed before has lost its answer, or gained an output that is wrong."""
    wrong = {each.output for each in new.comparisons if each.finding != "pass"}
    return (bool(old.comparisons) and new.status != "answered") or bool(wrong & set(old.not_checked))


def _of_passes(old: Entry, new: Entry, pairs: list[tuple[Comparison, Comparison]]) -> Iterator[Change]:
    for before, after in pairs:
        if _moved(old, new, before, after):
            text = f"{after.label} went from {before.observed} to {after.observed}"
            if _hidden(new, before, after):
                yield Change("failure", new.id, f"{text}, which passes only because the limit is now wider")
            else:
                yield Change("moved", new.id, text)


def _hidden(new: Entry, before: Comparison, after: Comparison) -> bool:
    """Whether a looser profile lets through what the old one would have failed."""
    comparable = not new.trials and not after.side and before.expected == after.expected
    return comparable and replace(after, limit=before.limit).finding == "fail"


def _pairs(old: Entry, new: Entry) -> list[tuple[Comparison, Comparison]]:
    before = {each.label: each for each in result_of(old).comparisons}
    return [(before[each.label], each) for each in result_of(new).comparisons if each.label in before]


def _moved(old: Entry, new: Entry, before: Comparison, after: Comparison) -> bool:
    """Beyond rounding and noise. A Monte Carlo limit is five standard errors, and the two add in squares."""
    if not (before.numeric and after.numeric and math.isfinite(before.observed - after.observed)):
        return str(before.observed) != str(after.observed)
    noise = math.hypot(before.limit if old.trials else 0.0, after.limit if new.trials else 0.0)
    rounding = min(_ROUNDING * abs(after.observed), 1e-3 * after.limit) + 4 * math.ulp(after.observed)
    typed = abs(before.half_unit - after.half_unit)
    return bool(abs(after.observed - before.observed) > noise + rounding + typed)


def _no_longer_checked(old: Entry, new: Entry) -> list[str]:
    """An output that the suite itself stopped expecting is no fault of the software."""
    lost = {each.output for each in old.comparisons} - {each.output for each in new.comparisons}
    return sorted(lost & set(new.not_checked) if new.origin == "bundled" else lost)


def _gone(entry: Entry, new: Record, deselected: bool, old: Record) -> Change:
    if entry.operation in new.scope.out_of_scope:
        return Change("lost", entry.id, f"{entry.operation} is no longer offered")
    if deselected:
        return Change("lost", entry.id, "deselected")
    if "refuse" in entry.case and new.scope.strict_left_out:
        return Change(
            "lost", entry.id, f"left out by the {new.run.profile} profile, which does not try invalid input"
        )
    if entry.origin == "bundled" and new.scope.strict_left_out and not old.scope.strict_left_out:
        left_out = f"left out by the {new.run.profile} profile, which does not try extreme input"
        if "extreme" in entry.tags or new.suite.digest == old.suite.digest:
            return Change("lost", entry.id, left_out)
        if old.format == 1 and old.run.profile != new.run.profile:  # which kept no tags
            return Change("lost", entry.id, f"withdrawn from the suite, or {left_out}")
    if entry.origin == "bundled" and new.results and new.suite.digest not in (None, old.suite.digest):
        return Change("suite", entry.id, "withdrawn from the suite")
    return Change("lost", entry.id, "not among the cases of the new run")


def _of_drawn(old: Record, new: Record, origin: str) -> Iterator[Change]:
    before, after = (_by_operation(each, origin) for each in (old, new))
    for operation in sorted(before | after):
        subject = f"{origin} cases of {operation}"
        was, now = ([e for e in each.get(operation, []) if e.outcome != "pass"] for each in (before, after))
        if operation not in after:
            yield Change("lost", subject, "none was checked in the new run")
        elif now:
            worst = max(now, key=_largest_error)
            still = was and _largest_error(worst) <= _SCATTER * max(map(_largest_error, was))
            still = still and any(e.failing for e in was) >= any(e.failing for e in now)
            yield Change("still" if still else "failure", subject, f"{len(now)}, such as {_why(worst)}")
        elif was:
            yield Change("fixed", subject, f"{len(was)} failed before, on other inputs")
        elif operation not in before:
            yield Change("gained", subject)
        if lost := sorted(_outputs(before.get(operation, [])) & _never_given(after.get(operation, []))):
            yield Change("lost", subject, f"no longer checked: {', '.join(lost)}")


def _largest_error(entry: Entry) -> float:
    """As a fraction of its size. A crash and a wrong label count as an error of the whole size."""
    shares = (each.share(each.error) for each in result_of(entry).wrong if each.error is not None)
    return max((share if math.isfinite(share) else 1.0 for share in shares), default=1.0)


def _by_operation(record: Record, origin: str) -> dict[str, list[Entry]]:
    groups: dict[str, list[Entry]] = {}
    for entry in record.results:
        if entry.origin == origin and entry.checked:
            groups.setdefault(entry.operation, []).append(entry)
    return groups


def _outputs(entries: list[Entry]) -> set[str]:
    return {each.output for entry in entries for each in entry.comparisons}


def _never_given(entries: list[Entry]) -> set[str]:
    return {name for entry in entries for name in entry.not_checked} - _outputs(entries)


def _why(entry: Entry) -> str:
    return headline(result_of(entry))
