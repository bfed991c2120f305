"""Writing a run's evidence. This runs in the main process only."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from pytest_metrounc.adapters import journal
from pytest_metrounc.checking.runs import Run, Scope
from pytest_metrounc.evidence.building import document_of
from pytest_metrounc.evidence.filing import Filed, file_record, require_writable
from pytest_metrounc.evidence.laboratory import cut_by_comments, read_laboratory
from pytest_metrounc.evidence.record import Session
from pytest_metrounc.files.text import shown
from pytest_metrounc.plugin.settings import Settings


class Recorder:
    """Made before any case runs, so that a bad settings file or folder wastes no run."""

    def __init__(self, config: pytest.Config, settings: Settings, environment: pytest.MonkeyPatch) -> None:
        assert settings.evidence is not None
        self._settings, self._folder = settings, settings.evidence
        self._arguments = [str(each) for each in config.invocation_params.args]
        self._laboratory = read_laboratory(settings.laboratory)
        self._warnings = list(cut_by_comments(settings.laboratory)) if settings.laboratory else []
        require_writable(self._folder)
        self._started, self._here = _now(), Path.cwd()
        self._journal = TemporaryDirectory(prefix="metrounc-", ignore_cleanup_errors=True)
        config.add_cleanup(self._journal.cleanup)
        environment.setenv(journal.FOLDER, self._journal.name)

    def completed(self, run: Run) -> Run:
        """Add what the plan could not know: the code that was loaded later, and doubts about the settings."""
        seen: dict[Path, set[str]] = {}
        for path, sha256 in journal.entries(Path(self._journal.name), run.plan.spec):
            seen.setdefault(path, set()).add(sha256)
        loaded = {shown(path, self._here): hashes for path, hashes in sorted(seen.items())}
        changes = (f"{name} changed during the run" for name, hashes in loaded.items() if len(hashes) > 1)
        cut_short = run.cut_short or next(changes, "")
        # Only Python software keeps a journal, and that also holds the files of its plan.
        files = {name: min(hashes) for name, hashes in loaded.items()} or run.plan.files
        plan = replace(run.plan, files=files, warnings=(*run.plan.warnings, *self._warnings))
        return replace(run, plan=plan, cut_short=cut_short)

    def write(self, run: Run, scope: Scope, narrowing: Sequence[str]) -> Filed:
        settings = self._settings
        session = Session(
            started=self._started,
            finished=_now(),
            arguments=self._arguments,
            profile=settings.profile.name,
            profile_summary=settings.profile.summary,
            generate=settings.generate,
            seed=settings.seed,
            cut_short=run.cut_short,
        )
        return file_record(document_of(run, scope, narrowing, session, self._laboratory), self._folder)


def _now() -> str:
    return datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
