"""From the results of a run to its verdict. A run and the verification of its record use the same rules."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, Protocol

from pytest_metrounc.checking.results import Outcome, Result

Verdict = Literal["pass", "fail", "incomplete"]


class KnownOutput(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def kind(self) -> str: ...


class KnownOperation(Protocol):
    """As it is registered, or as a record describes it."""

    @property
    def title(self) -> str: ...
    @property
    def outputs(self) -> Sequence[KnownOutput]: ...


def verdict_of(counts: Mapping[Outcome, int], lacking: bool) -> Verdict:
    """A pass means that every planned case ran, and that the run was neither cut short nor too thin."""
    if counts["fail"] or counts["error"]:
        return "fail"
    return "incomplete" if counts["not run"] or lacking else "pass"


def by_operation(results: Iterable[Result]) -> dict[str, list[Result]]:
    groups: dict[str, list[Result]] = defaultdict(list)
    for result in results:
        groups[result.operation].append(result)
    return dict(sorted(groups.items()))


def shortfall_of(
    results: Sequence[Result], reports: Mapping[str, Sequence[str]], operations: Mapping[str, KnownOperation]
) -> str:
    """Why too little was shown for a pass, if so."""
    lacking = (_not_compared(name, needed, results) for name, needed in reports.items())
    return (
        nothing_true(results)
        or " ".join(filter(None, lacking))
        or _excused(results)
        or _too_slight(results, operations, reports)
        or _no_uncertainty(results, operations, reports)
    )


def nothing_true(results: Sequence[Result]) -> str:
    """The only shortfall that a record of format 1 knew."""
    values: Counter[str] = Counter()
    for result in results:
        values[result.origin] += len(result.findings)
    if not values.total():
        return "No value was compared."
    if values.total() == values["invariant"]:
        return "Only invariants were checked, which compare the software with itself."
    if "generated" in values and not values["generated"]:  # as a table of the published answers would
        return "No generated case was answered."
    return ""


def _not_compared(procedure: str, reports: Sequence[str], results: Sequence[Result]) -> str:
    """The ranges say what the laboratory can meet, so each drawn case needs all that is reported."""
    own = [each for each in results if each.operation == procedure and each.outcome != "not run"]
    drawn = [each for each in own if each.origin != "user" and each.outcome in ("pass", "unsupported")]
    for name in reports if own else ():
        if name not in _compared(own):
            return f"{name} of {procedure} reaches the certificate, but was never compared."
        if without := sum(all(value.output != name for value in each.comparisons) for each in drawn):
            return (
                f"{name} of {procedure} reaches the certificate, but was not compared in {without} of "
                "its cases."
            )
    return ""


def _excused(results: Sequence[Result]) -> str:
    """A deviation without a bound accepts any answer, so it cannot carry most of a run."""
    deviations = [each for each in results if each.outcome == "deviation"]
    passes = sum(
        each.outcome == "pass" and each.origin != "invariant" for each in results if each.comparisons
    )
    if deviations and not passes:
        return "No case with an expected value passed; the accepted deviations alone show nothing."
    if (unbounded := sum(not each.bound for each in deviations)) > passes:
        return f"More cases are deviations without a bound ({unbounded:,}) than passed ({passes:,})."
    return ""


def side_results_only(results: Sequence[Result], operations: Mapping[str, KnownOperation]) -> list[str]:
    """The operations whose cases asked for the main result or an uncertainty, and got only others."""
    found = []
    for name, own in by_operation(each for each in results if each.operation in operations).items():
        outputs = operations[name].outputs
        chief = {each.name for each in outputs if each is outputs[0] or each.kind == "uncertainty"}
        if (compared := _compared(own)) and not compared & chief and _missed(own) & chief:
            found.append(name)
    return found


def _too_slight(
    results: Sequence[Result], operations: Mapping[str, KnownOperation], reports: Mapping[str, Sequence[str]]
) -> str:
    """A library may offer only part of one operation, such as F. A count is no such part."""
    groups = {name: _compared(own) for name, own in by_operation(results).items()}
    slight = [name for name in side_results_only(results, operations) if name not in reports]
    nothing_else = all(name in slight for name, compared in groups.items() if compared)
    for name in slight:
        kinds = {each.kind for each in operations[name].outputs if each.name in groups[name]}
        if nothing_else or kinds <= {"count", "dof"}:
            title = operations[name].title or name
            return f"{title}: neither its main result nor an uncertainty was compared."
    return ""


def _no_uncertainty(
    results: Sequence[Result], operations: Mapping[str, KnownOperation], reports: Mapping[str, Sequence[str]]
) -> str:
    """The software gave estimates alone, where the cases asked for their uncertainties too."""
    compared, missed = set[str](), set[str]()
    for name, own in by_operation(results).items():
        kinds = {each.name: each.kind for each in operations[name].outputs} if name in operations else {}
        compared |= {"" if name in reports else kinds.get(output, "") for output in _compared(own)}
        missed |= {kinds.get(output, "") for output in _missed(own)}
    only_estimates = compared <= {"estimate", "count"} and "uncertainty" in missed
    return "No uncertainty was compared." if only_estimates else ""


def _compared(results: Sequence[Result]) -> set[str]:
    """With a true value."""
    true = (each for each in results if each.origin != "invariant")
    return {value.output for each in true for value in each.comparisons if value.counts}


def _missed(results: Sequence[Result]) -> set[str]:
    idle = {value.output for each in results for value in each.comparisons if not value.counts}
    return idle | {name for each in results for name in each.not_checked}
