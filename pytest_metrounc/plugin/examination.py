"""Reviews, causes and warnings, worked out once the cases are over. No fault here may lose the record."""

import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, cast

import pytest

from pytest_metrounc.adapters.interface import Adapter
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.index import read_listed
from pytest_metrounc.checking.results import Result
from pytest_metrounc.checking.runs import Run
from pytest_metrounc.evidence.text import clipped
from pytest_metrounc.plugin.collection import Collection
from pytest_metrounc.plugin.implementations import context_of
from pytest_metrounc.plugin.items import put
from pytest_metrounc.plugin.progress import Progress
from pytest_metrounc.plugin.settings import Settings
from pytest_metrounc.plugin.signals import Signals

if TYPE_CHECKING:
    from pytest_metrounc.adapters.workbook.adapter import WorkbookAdapter


def our_fault(what: str, error: BaseException) -> str:
    return f"{what} failed in pytest-metrounc itself ({type(error).__name__}: {clipped(str(error), 200)})."


class Examination:
    def __init__(
        self, run: Run, config: pytest.Config, settings: Settings, collection: Collection, signals: Signals
    ) -> None:
        self._run, self._config, self._settings = run, config, settings
        self._collection, self._signals = collection, signals
        self._opened = ExitStack()

    def completed(self) -> Run:
        with self._guarded("Closing the software"), self._opened:
            for name in self._run.plan.reports:
                self._review(name)
            if self._run.plan.kind == "workbook":
                self._workbook()
            if self._run.verdict == "fail":  # a run without a failure need not import the catalogue
                self._diagnose()
            if self._run.plan.strict_left_out and self._settings.bundled and self._can_ask:
                self._try_the_impossible()
        return self._run

    @contextmanager
    def _guarded(self, what: str) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self._warn(f"{our_fault(what, error)} The results and the verdict stand.")

    @contextmanager
    def _optional(self, what: str) -> Iterator[None]:
        """Ctrl-C skips only this."""
        with self._guarded(what), suppress(KeyboardInterrupt), self._signals.let_through():
            yield

    def _warn(self, warning: str) -> None:
        plan = self._run.plan
        self._run = replace(self._run, plan=replace(plan, warnings=(*plan.warnings, warning)))

    def _review(self, name: str) -> None:
        from pytest_metrounc.procedures import review

        procedure, seed = self._collection.registry.procedures[name], self._settings.procedure_seed
        results = self._run.of(name)
        compared = list(dict.fromkeys(value.output for each in results for value in each.comparisons))
        found = review.Review(procedure, seed, compared, {}, ["The run could not be reviewed."], [])
        with self._guarded(f"The review of {name}"):
            found = review.review(procedure, seed, results)
        self._run = replace(self._run, reviews={**self._run.reviews, name: found})

    def _workbook(self) -> None:
        from pytest_metrounc.plugin import workbook_review

        run, adapter = self._run, cast("WorkbookAdapter", self._collection.adapter_of(self._run.plan))
        with self._guarded("The review of the workbook"):
            self._run = replace(run, workbook=workbook_review.review(adapter, run))
        if (reached := self._run.workbook) and self._settings.strength and not run.cut_short:
            with self._optional("The seeding of faults"), Progress(self._config) as progress:
                strength = workbook_review.strength(adapter, run, progress.show)
                self._run = replace(self._run, workbook=replace(reached, strength=strength))

    def _diagnose(self) -> None:
        run, causes = self._run, dict[str, str]()
        with self._optional("The search for a cause"):
            from pytest_metrounc.diagnosis.causes import diagnose

            causes |= diagnose(run, run.operations, self._recheck if self._can_ask else None)
        for name, review in run.reviews.items():
            with self._optional(f"The search for a cause in {name}"):
                from pytest_metrounc.procedures.explanation import explain

                borrowing = self._borrowing(name)  # such answers do not follow from the case alone
                own = [each for each in run.of(name) if not borrowing.keys() & each.wrong_places[:1]]
                if sentences := [*filter(None, [explain(review.procedure, own)]), *[*borrowing.values()][:3]]:
                    causes[name] = " ".join(sentences)
        self._run = replace(self._run, causes=causes)

    def _borrowing(self, name: str) -> dict[str, str]:
        """For each wrong place of a workbook that uses the inputs of another."""
        if not (wrong := {title for each in self._run.of(name) for title in each.wrong_places}):
            return {}
        adapter = cast("WorkbookAdapter", self._collection.adapter_of(self._run.plan))
        found = {each.title: adapter.borrowing(each) for each in adapter.places[name] if each.title in wrong}
        return {title: sentence for title, sentence in found.items() if sentence}

    def _try_the_impossible(self) -> None:
        """Of the operations that were checked, since the others were not asked for."""
        run, registry = self._run, self._collection.registry
        inputs = self._collection.adapter_of(run.plan).identity.operations
        offered = {each.operation for each in run.results if each.checked} - run.plan.reports.keys()
        with self._optional("The trial of impossible input"):
            from pytest_metrounc.diagnosis.impossible import answers_the_impossible

            files = registry.listed()[0] if offered else []
            cases = [each for file in files for each in file.cases if each.operation.name in offered]
            invalid = [each for each in cases if each.refuse]
            read = read_listed(invalid, registry.installed_operations)
            invalid = [read.get(each.id, each) for each in invalid]
            if warning := answers_the_impossible(inputs, invalid, self._recheck, run.plan.kind == "python"):
                self._warn(warning)

    @property
    def _can_ask(self) -> bool:
        return self._collection.adapter_of(self._run.plan).live and not self._run.cut_short

    def _recheck(self, case: Case) -> Result:
        return put(self._adapter, case, self._settings.profile)

    @cached_property
    def _adapter(self) -> Adapter:
        """xdist's controller closed its own before the workers started."""
        if not self._config.pluginmanager.has_plugin("dsession"):
            return self._collection.adapter_of(self._run.plan)
        registry = self._collection.registry
        context = context_of(self._config, self._settings, registry)
        self._opened.callback(os.chdir, Path.cwd())  # an adapter may move
        adapter = open_adapter(self._run.plan.spec, context, registry.implementations)
        self._opened.callback(adapter.close)
        return adapter
