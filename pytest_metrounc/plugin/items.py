"""pytest's nodes for case files, implementations and cases."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import pytest

from pytest_metrounc.adapters.interface import Adapter
from pytest_metrounc.cases.case import Case
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.messages import describe, headline
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.tolerances import Profile
from pytest_metrounc.evidence.reach import bounds
from pytest_metrounc.evidence.text import for_terminal, visible
from pytest_metrounc.generation.pending_cases import PendingCase
from pytest_metrounc.plugin.implementations import Implementation

if TYPE_CHECKING:
    from pytest_metrounc.adapters.workbook.adapter import WorkbookAdapter
    from pytest_metrounc.generation.running import GeneratedRunner


def put(adapter: Adapter, case: Case, profile: Profile) -> Result:
    if adapter.kind == "workbook":
        from pytest_metrounc.plugin.places import check_places

        return check_places(cast("WorkbookAdapter", adapter), case, profile)
    return check(adapter, case, profile)


class CaseFileNode(pytest.Collector):
    """Notes that pytest has collected a case file. It is no pytest.File, since --lf would skip one."""

    def __init__(self, *, found: Callable[[Path], None], **arguments: Any) -> None:
        super().__init__(**arguments)
        self._found = found

    def collect(self) -> Iterable[pytest.Item]:
        self._found(self.path)
        return ()


class ImplementationNode(pytest.Collector):
    """The parent of an implementation's cases. Its explicit node id is the same wherever the files lie."""

    def __init__(self, *, implementation: Implementation, profile: Profile, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.implementation, self.profile = implementation, profile

    @cached_property
    def runner(self) -> "GeneratedRunner":
        from pytest_metrounc.generation.running import GeneratedRunner

        return GeneratedRunner(self.implementation.adapter, self.profile)

    def collect(self) -> Iterable[pytest.Item]:
        return ()


class _DidNotPass(Exception):
    pass


class CaseItem(pytest.Item):
    def __init__(self, *, case: Case, parent: ImplementationNode, **arguments: Any) -> None:
        super().__init__(parent=parent, **arguments)
        self.case, self.implementation, self.profile = case, parent.implementation, parent.profile
        self.result: Result | None = None
        self._offers_a_case = False
        self.extra_keyword_matches.update((case.operation.name, *case.tags))

    def runtest(self) -> None:
        self.result = result = replace(self._result(), implementation=self.implementation.plan.name)
        match result.outcome:
            case "fail" | "error":
                raise _DidNotPass(self._story(result))
            case "deviation":
                pytest.xfail(for_terminal(result.deviation))
            case "unsupported" | "not run":
                pytest.skip(for_terminal(headline(result)))

    def finish(self, report: pytest.TestReport) -> None:
        """Hand the result over on the report, which is what reaches xdist's controller."""
        if self.result is not None:
            vars(report)["metrounc"] = self.result.packed()
            vars(report)["metrounc_offers_a_case"] = self._offers_a_case
            self.result = None
            if isinstance(report.longrepr, tuple):  # a skip's place would be this module
                report.longrepr = (str(self._place), 1, report.longrepr[2])

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, _DidNotPass | pytest.xfail.Exception):
            return str(excinfo.value)
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self._place, 0, f"{self.implementation.plan.name}: {self.name}"

    @property
    def _place(self) -> Path:
        """What the node id looks like as a path. The node's own path must exist, for --nf."""
        return self.path / "metrounc" / self.implementation.plan.name

    def _result(self) -> Result:
        return self._with_deviation(put(self.implementation.adapter, self.case, self.profile))

    def _with_deviation(self, result: Result) -> Result:
        """Nobody can list which drawn cases will fail, so one that passes under a deviation is a pass."""
        deviation = self.implementation.deviations.get(self.case.id)
        if deviation is None or (result.outcome == "pass" and self.case.origin not in ("bundled", "user")):
            return result
        accepted = replace(result, deviation=deviation.reason, bound=deviation.within)
        if deviation.within and accepted.outcome == "deviation" and not result.within(deviation.within):
            hint = f"This is beyond what the deviation at {deviation.place} accepts ({bounds([accepted])})."
            return replace(result, hints=(hint, *result.hints))
        return accepted

    def _story(self, failure: Result) -> str:
        return for_terminal(describe(failure))


class PendingItem(CaseItem):
    """A generated case or an invariant."""

    case: PendingCase
    parent: ImplementationNode

    def _result(self) -> Result:
        return self._with_deviation(self.parent.runner.result(self.case))

    def _story(self, failure: Result) -> str:
        to_keep = self.parent.runner.case_to_keep(self.case, failure)
        self._offers_a_case = bool(to_keep)
        return super()._story(failure) + visible(to_keep)
