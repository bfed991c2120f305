"""Reconciling results with the plan, and closing the run. This runs in the main process only."""

import io
import sys
from collections.abc import Generator
from typing import Any

import pytest

from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Plan, Run, Scope
from pytest_metrounc.errors import UserError
from pytest_metrounc.evidence.text import for_terminal
from pytest_metrounc.plugin.collection import Collection
from pytest_metrounc.plugin.examination import Examination, our_fault
from pytest_metrounc.plugin.failures import Failures
from pytest_metrounc.plugin.implementations import runs_apart
from pytest_metrounc.plugin.settings import Settings, usage_errors
from pytest_metrounc.plugin.signals import Signals
from pytest_metrounc.plugin.summary import summarise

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
        self._failures = Failures(every_one=config.getoption("verbose", 0) > 0)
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
        if runs_apart(self._config, self._settings) or self._settings.evidence:
            self._signals.catch()
            self._config.add_cleanup(self._signals.restore)
        if self._settings.evidence and not self._runs_nothing:
            from pytest_metrounc.plugin.recording import Recorder

            with usage_errors():
                self._recorder = Recorder(self._config, self._settings, environment)

    def pytest_report_header(self) -> list[str]:
        names = ", ".join(f"{plan.name} {plan.version}".strip() for plan in self._scope.plans)
        return [for_terminal(f"metrounc: checking {names}; profile {self._settings.profile.name}")]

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
            self._failures.note(result, report)

    def pytest_sessionfinish(self, session: pytest.Session, exitstatus: int) -> None:
        if self._runs_nothing or exitstatus == pytest.ExitCode.USAGE_ERROR:
            return
        if exitstatus == pytest.ExitCode.INTERNAL_ERROR:
            self._cut_short = "pytest had an internal error"
        if stopped := session.shouldfail or session.shouldstop:
            self._cut_short = self._cut_short or f"pytest stopped: {stopped}"
        self._runs = [self._examined(plan) for plan in self._scope.plans]
        recorded = self._record()
        self._signals.restore()
        for run in self._runs:
            self._failures.choose(run)
        self.passed = recorded and {run.verdict for run in self._runs} == {"pass"}
        if session.exitstatus == pytest.ExitCode.OK and not self.passed:
            session.exitstatus = pytest.ExitCode.TESTS_FAILED

    @pytest.hookimpl(wrapper=True, tryfirst=True)
    def pytest_terminal_summary(self, terminalreporter: Any) -> Generator[None]:
        with self._failures.shown(terminalreporter):
            yield  # the summary comes last, after pytest's list of failures
        if not self._runs:
            return
        terminalreporter.section("metrounc")
        for line, verdict in summarise(
            self._runs, self._scope, self._settings, narrowing(self._config, self._settings)
        ):
            style = {_COLOURS[verdict]: True, "bold": True} if verdict else {}
            terminalreporter.line(for_terminal(line), **style)
        for line in self._closing:
            terminalreporter.line(for_terminal(line))

    @property
    def _scope(self) -> Scope:
        return self._from_worker or self._collection.scope

    @property
    def _runs_nothing(self) -> bool:
        return any(self._config.getoption(name, None) for name in _RUNS_NOTHING)

    def _learn(self, packed: dict[str, Any] | None) -> None:
        if packed and self._from_worker is None:
            self._from_worker = Scope.unpacked(packed)

    def _examined(self, plan: Plan) -> Run:
        reported, operations = self._reported.get(plan.name, {}), self._collection.registry.operations
        run = Run(plan, reported, self._cut_short, operations=operations)
        if self._recorder:
            run = self._recorder.completed(run)
        return Examination(run, self._config, self._settings, self._collection, self._signals).completed()

    def _record(self) -> bool:
        """One implementation's trouble does not cost another its record."""
        whole = True
        for run in self._runs if self._recorder else ():
            try:
                folder, fault = self._recorder.write(
                    run, self._scope, narrowing(self._config, self._settings)
                )
            except UserError as error:
                self._closing.append(f"ERROR: {error}")
                whole = False
                continue
            self._closing.append(f"Evidence: {folder}")
            if fault:
                self._closing.append(f"ERROR: {our_fault('The report', fault)} The record was kept.")
                whole = False
        return whole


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
