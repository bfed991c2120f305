"""Reconciling results with the plan, and closing the run. This runs in the main process only."""

import io
import sys
from collections.abc import Generator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import pytest

from pytest_metrounc.adapters.specs import APART
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Plan, Run, Scope
from pytest_metrounc.errors import UserError
from pytest_metrounc.plugin.collection import Collection
from pytest_metrounc.plugin.progress import Progress
from pytest_metrounc.plugin.settings import Settings, usage_errors
from pytest_metrounc.plugin.signals import Signals
from pytest_metrounc.plugin.summary import summarise

if TYPE_CHECKING:
    from pytest_metrounc.adapters.workbook.adapter import WorkbookAdapter
    from pytest_metrounc.evidence.record import Workbook
    from pytest_metrounc.procedures.review import Review

_COLOURS = {"pass": "green", "fail": "red", "incomplete": "yellow"}
_RUNS_NOTHING = (
    "collectonly",
    "setuponly",
    "setupplan",
    "showfixtures",
    "show_fixtures_per_test",
    "cacheshow",
)


class Reporter:
    def __init__(self, config: pytest.Config, settings: Settings, collection: Collection) -> None:
        self._config, self._settings, self._collection = config, settings, collection
        self._from_worker: Scope | None = None
        self._reported: dict[str, dict[str, Result]] = {}
        self._failures: dict[tuple[str, str], tuple[bool, pytest.TestReport]] = {}
        self._cut_short = ""
        self._runs: list[Run] = []
        self._closing: list[str] = []
        self._recorder: Any = None
        self._signals = Signals()
        self.passed = False

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionstart(self) -> None:
        if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.errors == "strict":
            # Otherwise one letter outside a Windows code page makes pytest escape a whole message.
            sys.stdout.reconfigure(errors="backslashreplace")
        environment = pytest.MonkeyPatch()  # xdist's workers inherit it
        self._config.add_cleanup(environment.undo)
        environment.setenv(APART, "1" if self._apart else "")
        if self._apart or self._settings.evidence:
            self._signals.catch()
            self._config.add_cleanup(self._signals.restore)
        if self._settings.evidence and not self._runs_nothing:
            from pytest_metrounc.plugin.recording import Recorder

            with usage_errors():
                self._recorder = Recorder(self._config, self._settings, environment)

    def pytest_report_header(self) -> list[str]:
        names = ", ".join(f"{plan.name} {plan.version}".strip() for plan in self._scope.plans)
        return [f"metrounc: checking {names}; profile {self._settings.profile.name}"]

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput["metrounc_seed"] = self._settings.seed

    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node: Any, error: object) -> None:
        if error:
            self._cut_short = self._cut_short or "an xdist worker died"
        self._learn(getattr(node, "workeroutput", {}).get("metrounc_scope"))

    @pytest.hookimpl(wrapper=True, trylast=True)
    def pytest_runtestloop(self) -> Generator[None, object, object]:
        try:
            return (yield)
        finally:
            self._signals.hold()

    def pytest_keyboard_interrupt(self, excinfo: pytest.ExceptionInfo[BaseException]) -> None:
        self._signals.hold()
        by_hand = excinfo.type is KeyboardInterrupt
        self._cut_short = "the run was interrupted" if by_hand else f"pytest stopped: {excinfo.value}"

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self._learn(vars(report).pop("metrounc_scope", None))
        if packed := vars(report).pop("metrounc", None):
            result = Result.unpacked(packed)
            results = self._reported.setdefault(result.implementation, {})
            earlier = results.get(result.id)
            if earlier is None or earlier.outcome not in ("fail", "error"):  # a second try undoes no failure
                results[result.id] = result
            if report.failed and result.status == "answered":
                self._note_failure(result, report)

    def pytest_sessionfinish(self, session: pytest.Session, exitstatus: int) -> None:
        if self._runs_nothing or exitstatus == pytest.ExitCode.USAGE_ERROR:
            return
        if exitstatus == pytest.ExitCode.INTERNAL_ERROR:
            self._cut_short = "pytest had an internal error"
        if stopped := session.shouldfail or session.shouldstop:
            self._cut_short = self._cut_short or f"pytest stopped: {stopped}"
        self._runs = [self._diagnosed(plan) for plan in self._scope.plans]
        recorded = self._record()
        self._signals.restore()
        self.passed = recorded and {run.verdict for run in self._runs} == {"pass"}
        if session.exitstatus == pytest.ExitCode.OK and not self.passed:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_terminal_summary(self, terminalreporter: Any) -> Generator[None]:
        yield  # the summary comes last, after pytest's list of failures
        if not self._runs:
            return
        terminalreporter.section("metrounc")
        for line, verdict in summarise(
            self._runs, self._scope, self._settings, narrowing(self._config, self._settings)
        ):
            terminalreporter.line(line, **({_COLOURS[verdict]: True, "bold": True} if verdict else {}))
        for line in self._closing:
            terminalreporter.line(line)

    @property
    def _scope(self) -> Scope:
        return self._from_worker or self._collection.scope

    @property
    def _apart(self) -> bool:
        """Whether Python software gets a process of its own. A debugger needs it in this one."""
        config, settings = self._config, self._settings
        timed = config.getoption("metrounc_timeout") or config.getini("metrounc_timeout")
        debugged = config.getoption("usepdb", False) or config.getoption("trace", False)
        return len(settings.specs) > 1 or bool((settings.only or timed) and not debugged)

    @property
    def _runs_nothing(self) -> bool:
        return any(self._config.getoption(name, None) for name in _RUNS_NOTHING)

    def _learn(self, packed: dict[str, Any] | None) -> None:
        if packed and self._from_worker is None:
            self._from_worker = Scope.unpacked(packed)

    def _note_failure(self, result: Result, report: pytest.TestReport) -> None:
        """Keep an operation's first failure, where its cause will stand. A wrong number comes first."""
        key = result.implementation, result.operation
        if key not in self._failures or not self._failures[key][0]:
            wrong_number = any(each.finding == "fail" for each in result.comparisons)
            if wrong_number or (key not in self._failures and "refuse" in result.case):
                self._failures[key] = wrong_number, report

    def _diagnosed(self, plan: Plan) -> Run:
        causes: dict[str, str] = {}
        run = Run(plan, self._reported.get(plan.name, {}), self._cut_short, causes)
        if self._recorder:
            run = self._recorder.completed(run)
        run = replace(run, reviews=self._reviews(run), workbook=self._workbook(run))
        if self._failures:  # a run without one need not import the catalogue
            with suppress(KeyboardInterrupt), self._signals.let_through():  # Ctrl-C skips only the search
                from pytest_metrounc.diagnosis.causes import diagnose

                causes |= diagnose(run)
        if plan.reports and run.verdict == "fail":
            with suppress(KeyboardInterrupt), self._signals.let_through():
                from pytest_metrounc.procedures.explanation import explain

                found = {name: explain(each.procedure, run.of(name)) for name, each in run.reviews.items()}
                causes |= {name: sentence for name, sentence in found.items() if sentence}
        for operation, sentence in causes.items():
            if first := self._failures.get((plan.name, operation)):
                report = first[1]
                report.longrepr = f"{report.longrepr}\n\n  " + sentence.replace(" Remedy: ", "\n  Remedy: ")
        return run

    def _reviews(self, run: Run) -> "dict[str, Review]":
        if not run.plan.reports:
            return {}
        from pytest_metrounc.procedures.review import review

        known, seed = self._collection.registry.procedures, self._settings.procedure_seed
        return {name: review(known[name], seed, run.of(name)) for name in run.plan.reports}

    def _workbook(self, run: Run) -> "Workbook | None":
        if run.plan.kind != "workbook":
            return None
        from pytest_metrounc.plugin import workbook_review

        adapter = cast("WorkbookAdapter", self._collection.adapter_of(run.plan))
        reached = workbook_review.review(adapter, run)
        if self._settings.strength and not run.cut_short:
            with suppress(KeyboardInterrupt), self._signals.let_through(), Progress(self._config) as progress:
                return replace(reached, strength=workbook_review.strength(adapter, run, progress.show))
        return reached

    def _record(self) -> bool:
        try:
            for run in self._runs if self._recorder else ():
                folder: Path = self._recorder.write(run, self._scope, narrowing(self._config, self._settings))
                self._closing.append(f"Evidence: {folder}")
        except UserError as error:
            self._closing.append(f"ERROR: {error}")
            return False
        return True


def narrowing(config: pytest.Config, settings: Settings) -> list[str]:
    """The options that kept cases out of the run."""
    options = [f"--metrounc-select={pattern}" for pattern in settings.select]
    options += [] if settings.bundled else ["--metrounc-no-bundled"]
    options += [
        f"-{flag} {value}"
        for flag, name in (("k", "keyword"), ("m", "markexpr"))
        if (value := config.getoption(name))
    ]
    options += [f"--deselect={prefix}" for prefix in config.getoption("deselect") or ()]
    return options + [f"--{name}" for name in ("lf", "stepwise") if config.getoption(name, None)]
