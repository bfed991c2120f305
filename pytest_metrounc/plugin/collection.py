"""Collecting the cases. This runs wherever tests run: in the one process, or in each xdist worker."""

import os
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import pytest

from pytest_metrounc.adapters.interface import Adapter
from pytest_metrounc.cases.advice import doubts
from pytest_metrounc.cases.case import Case, CaseFile
from pytest_metrounc.cases.deviations import Deviation, read_deviations
from pytest_metrounc.cases.index import read_listed
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.cases.suite import Seeds, Suite, is_case_file, select
from pytest_metrounc.checking.runs import Plan, Scope
from pytest_metrounc.errors import UserError, quoted
from pytest_metrounc.files.text import sha256, shown
from pytest_metrounc.generation.pending_cases import PREFIXES, PendingCase, pending_cases
from pytest_metrounc.plugin.case_files import passed_over, refuse_stray_files, to_be_collected
from pytest_metrounc.plugin.implementations import Implementation, assign_deviations, start_implementations
from pytest_metrounc.plugin.items import CaseFileNode, CaseItem, ImplementationNode, PendingItem
from pytest_metrounc.plugin.registry import Registry
from pytest_metrounc.plugin.settings import Settings, usage_errors


class Collection:
    def __init__(self, config: pytest.Config, settings: Settings) -> None:
        self._config, self._settings = config, settings
        self._is_worker = hasattr(config, "workerinput")
        self._paths: dict[Path, Path] = {}
        self.implementations: list[Implementation] = []
        self._deviations: list[Deviation] = []
        self._problem: UserError | None = None
        self._announced = not self._is_worker
        self.scope = Scope(())

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionstart(self) -> None:
        """xdist's controller does this too: a bad adapter gives one message, before any worker starts."""
        folder = Path.cwd()
        with usage_errors():
            try:
                self._start()
            except UserError as problem:
                if not self._is_worker:
                    raise
                self._problem = problem
        if self._config.pluginmanager.has_plugin("dsession"):
            for implementation in self.implementations:
                implementation.adapter.close()
            os.chdir(folder)  # an adapter may have moved, and the workers start where the controller is

    def pytest_ignore_collect(self, collection_path: Path) -> bool | None:
        if self._settings.only and collection_path.is_file() and not is_case_file(collection_path):
            return True
        return None

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
        if not is_case_file(file_path):
            return None
        return CaseFileNode.from_parent(parent, name=file_path.name, path=file_path, found=self._found)

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_modifyitems(self, session: pytest.Session, items: list[pytest.Item]) -> None:
        if self._settings.only:
            items.clear()
        try:
            if self._problem:
                raise self._problem
            ours = list(self._items(session))
        except UserError as problem:
            items.clear()
            if not self._is_worker:
                raise pytest.UsageError(str(problem)) from None
            # An exception would crash the worker; the controller shows equal collection errors once.
            report = pytest.CollectReport("metrounc", "failed", str(problem), [])
        else:
            items += ours
            report = pytest.CollectReport("metrounc/", "passed", None, [*ours])  # for "collected N items"
        self._config.hook.pytest_collectreport(report=report)

    def pytest_collection_finish(self, session: pytest.Session) -> None:
        ours = [item for item in session.items if isinstance(item, CaseItem)]
        for implementation in self.implementations:
            implementation.settle(
                {
                    item.name: item.case.operation.name
                    for item in ours
                    if item.implementation is implementation
                }
            )
        self.scope = replace(
            self.scope, plans=tuple(implementation.plan for implementation in self.implementations)
        )
        if self._is_worker:
            self._config.workeroutput["metrounc_scope"] = self.scope.packed()  # type: ignore[attr-defined]

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_makereport(self, item: pytest.Item) -> Generator[None, Any, pytest.TestReport]:
        report: pytest.TestReport = yield
        if not self._announced:  # the controller collects nothing, and a worker may die before its end
            vars(report)["metrounc_scope"], self._announced = self.scope.packed(), True
        if isinstance(item, CaseItem):
            item.finish(report)
        return report

    def adapter_of(self, plan: Plan) -> Adapter:
        return next(each.adapter for each in self.implementations if each.plan.name == plan.name)

    def _start(self) -> None:
        refuse_stray_files(self._config, self._settings.only)
        self.registry = Registry.from_hooks(self._config.hook).with_procedures(to_be_collected(self._config))
        if self._settings.deviations:
            self._deviations = [  # one file serves runs with and without generated cases
                each
                for each in read_deviations(self._settings.deviations)
                if self._settings.generate or not each.case.startswith(PREFIXES)
            ]
        self.implementations = start_implementations(self._config, self._settings, self.registry)
        self.scope = Scope(tuple(implementation.plan for implementation in self.implementations))

    def _found(self, path: Path) -> None:
        self._paths.setdefault(path.resolve(), path)

    def _items(self, session: pytest.Session) -> Iterator[CaseItem]:
        settings = self._settings
        suite = self._suite()
        cases = list(suite.cases.values())
        every = [*cases, *self._pending_cases(suite)]
        for implementation in self.implementations:
            implementation.drawn = list(self._drawn(implementation, suite))
        drawn = [case for implementation in self.implementations for case in implementation.drawn]
        chosen = {case.id for case in select([*every, *drawn], settings.select)}
        assign_deviations(self._deviations, self.implementations, every)
        own = [case for case in cases if case.origin == "user"]
        warnings = [*passed_over(self._config, self._paths), *islice(doubts(own), 10)]
        needed = (
            case
            for each in self.implementations
            for case in each.offered(cases)
            if case.id in chosen or not each.adapter.live
        )
        read = read_listed(needed, self.registry.installed_operations)
        every = [read.get(case.id, case) for case in every]
        for implementation in self.implementations:
            implementation.warn(own, warnings, self.registry.procedures)
            yield from self._items_of(implementation, session, suite.cases | read, every, chosen)

    def _items_of(
        self,
        implementation: Implementation,
        session: pytest.Session,
        cases: Mapping[str, Case],
        every: Sequence[Case],
        chosen: set[str],
    ) -> Iterator[CaseItem]:
        adapter, drawn = implementation.adapter, implementation.drawn
        offered = [*implementation.offered(cases.values()), *drawn]
        in_scope = adapter.scope({**cases, **{case.id: case for case in drawn}})
        implementation.runnable = [
            case.id for case in self._in_profile(offered) if case.origin != "generated"
        ]
        left_out = len(offered) - len(self._in_profile(offered))
        implementation.plan = replace(implementation.plan, strict_left_out=left_out)
        name = f"metrounc/{implementation.plan.name}"
        parent = ImplementationNode.from_parent(
            session,
            name=name,
            nodeid=name,
            path=self._config.rootpath,
            implementation=implementation,
            profile=self._settings.profile,
        )
        for case in self._in_profile(
            [each for each in (*implementation.offered(every), *drawn) if each.id in chosen]
        ):
            if isinstance(case, PendingCase):
                if adapter.live:
                    yield PendingItem.from_parent(parent, name=case.id, case=case)
            elif case.id in in_scope:
                yield CaseItem.from_parent(parent, name=case.id, case=case)

    def _drawn(self, implementation: Implementation, suite: Suite) -> Iterator[Case]:
        settings = self._settings
        seeds = Seeds(settings.procedure_seed, settings.seed, settings.generate)
        for name in implementation.plan.reports:
            for case in implementation.adapter.cases_of(self.registry.procedures[name], seeds):
                yield _unless_taken(case, suite)

    def _pending_cases(self, suite: Suite) -> Iterator[Case]:
        offered = {
            name
            for implementation in self.implementations
            for name in implementation.adapter.identity.operations
        }
        built_in = sorted(offered - set(self.registry.procedures))
        for pending in pending_cases(built_in, self._settings.generate, self._settings.seed):
            yield _unless_taken(pending, suite)

    def _in_profile(self, cases: Sequence[Case]) -> list[Case]:
        return [case for case in cases if self._settings.profile.refusals or not case.strict_only]

    def _suite(self) -> Suite:
        for name in {name for each in self.implementations for name in each.plan.reports}:
            self._found(self.registry.procedure_files[name])  # however pytest came to pass it over
        self.registry = self.registry.with_late_hooks(self._config.hook)
        bundled, digest = (
            self.registry.listed() if self._settings.bundled and self._offers_more() else ([], "")
        )
        own = self._own_files(known={file.path for file in bundled})
        suite = Suite([*bundled, *own])
        paths = [path for file in own for path in (file.path, *file.data_files)]
        self.scope = replace(
            self.scope,
            suite_digest=digest,
            bundled_cases=sum(len(file.cases) for file in bundled),
            own_cases=sum(len(file.cases) for file in own),
            files={
                shown(path): sha256(path) for path in [*paths, *filter(None, [self._settings.deviations])]
            },
            sources={file.source.short: [file.source.citation, file.source.doi] for file in suite.files},
        )
        return suite

    def _offers_more(self) -> bool:
        """Than procedures, that is. No bundled case is a procedure's."""
        return any(
            each.adapter.identity.operations.keys() - each.plan.reports.keys()
            for each in self.implementations
        ) or not any(each.plan.reports for each in self.implementations)

    def _own_files(self, known: set[Path]) -> list[CaseFile]:
        files, problems = [], []
        for path in (path for resolved, path in self._paths.items() if resolved not in known):
            try:
                files.append(read_case_file(path, self.registry.operations))
            except UserError as problem:
                problems.append(str(problem))
        if problems:
            raise UserError("\n".join(problems))
        return files


def _unless_taken(case: Case, suite: Suite) -> Case:
    if taken := suite.cases.get(case.id):
        raise UserError(
            f"the id {quoted(case.id, 120)} is that of a generated case. Choose another.", place=taken.place
        )
    return case
