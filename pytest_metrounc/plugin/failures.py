"""pytest's list of failures, with each kind once. JUnit and the record hold them all."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import pytest

from pytest_metrounc.checking.kinds import kinds_of
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Run
from pytest_metrounc.evidence.text import counted, for_terminal


class Failures:
    def __init__(self, every_one: bool) -> None:
        self._every_one = every_one
        self._reports: dict[tuple[str, str], pytest.TestReport] = {}
        self._examples: list[pytest.TestReport] = []

    def note(self, result: Result, report: pytest.TestReport) -> None:
        if report.failed and result.outcome in ("fail", "error"):
            self._reports.setdefault((result.implementation, result.id), report)

    def choose(self, run: Run) -> None:
        """Pick the example of each kind. An operation's first also gets the likely cause."""
        causes = dict(run.causes)
        for kind in kinds_of(each for each in run.results if (run.plan.name, each.id) in self._reports):
            report = self._example(kind)
            self._examples.append(report)
            cause = causes.pop(kind[0].operation, "").replace(" Remedy: ", "\n  Remedy: ")
            more = [] if cause in report.longreprtext else [cause]
            if len(kind) > 1 and not self._every_one:
                more.append(f"This stands for {counted(len(kind), 'case')} of its kind; -v shows them all.")
            if words := "\n  ".join(filter(None, more)):
                report.longrepr = f"{report.longrepr}\n\n  {for_terminal(words)}"

    @contextmanager
    def shown(self, terminal: Any) -> Iterator[None]:
        """pytest counts its failures after it has listed them, so the count stays whole."""
        every = terminal.stats.get("failed")
        if every and self._examples and not self._every_one:
            ours = {id(report) for report in self._reports.values()}
            terminal.stats["failed"] = [each for each in every if id(each) not in ours] + self._examples
        try:
            yield
        finally:
            if every:
                terminal.stats["failed"] = every

    def _example(self, kind: Sequence[Result]) -> pytest.TestReport:
        """Where only generated cases fail, one that comes with a case to keep."""
        reports = [self._reports[each.implementation, each.id] for each in kind]
        offering = (each for each in reports if vars(each).get("metrounc_offers_a_case"))
        return next(offering, reports[0]) if kind[0].origin == "generated" else reports[0]
