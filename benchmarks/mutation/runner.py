"""Putting the cases to each mutant, in a child process that may hang or run out of memory."""

import gc
import json
import multiprocessing
import resource
import signal
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import NamedTuple

from benchmarks.mutation.mutants import Mutant
from benchmarks.mutation.subject import Implementation
from benchmarks.mutation.trials import Trial, ask, bundled_trials, probe_trials
from pytest_metrounc.adapters.interface import Reply

_MOST_PROBES = 2000
_MEMORY = 3 * 2**30


class Fate(NamedTuple):
    how: str = "survived"
    """Or, for a kill: wrong answer, crash, time-out or accepts invalid input."""
    case: str = ""
    standard: bool = False
    """Whether the `standard` profile kills it too."""
    probe: str = ""
    """A probe on which a survivor differs from the reference."""


class _Index:
    """Which trials reach a mutant."""

    def __init__(self, trials: Iterable[Trial], subject: Implementation) -> None:
        self.trials, self._subject = list(trials), subject
        self._reaching: dict[object, set[int]] = defaultdict(set)
        for number, trial in enumerate(self.trials):
            for key in (*trial.lines, *{module for module, _ in trial.lines}):
                self._reaching[key].add(number)

    def reaching(self, mutant: Mutant) -> list[Trial]:
        keys = [(mutant.module, row) for row in mutant.statement or ()]
        at_import = not keys or not self._subject.run_at_import.isdisjoint(keys)
        found = [
            self._reaching[key] for key in (self._subject.importers(mutant.module) if at_import else keys)
        ]
        return [self.trials[number] for number in sorted(set().union(*found))]


class Runner:
    def __init__(self, subject: Implementation, modules: Sequence[str]) -> None:
        warnings.simplefilter("ignore")
        self._subject = subject
        self.cases = _Index(bundled_trials(subject), subject)
        users = set().union(*map(subject.importers, modules))
        operations = {
            trial.case.operation.name
            for trial in self.cases.trials
            if any(module in users for module, _ in trial.lines)
        }
        self.probes = _Index(probe_trials(subject, sorted(operations)), subject)
        self._killers: list[Trial] = []
        self._if_stopped = multiprocessing.RawArray("c", 1000)
        gc.freeze()

    def fates(self, mutants: Sequence[Mutant]) -> Iterator[Fate]:
        """For mutants of one module. A child that is stopped has said beforehand what that would mean."""
        context, done = multiprocessing.get_context("fork"), 0
        while done < len(mutants):
            receiver, self._sender = context.Pipe(duplex=False)
            child = context.Process(target=self._work, args=(mutants[done:],))
            child.start()
            self._sender.close()
            for fate in _received(receiver):
                done += 1
                yield fate
            child.join()
            if child.exitcode == -signal.SIGPROF:
                done += 1
                yield Fate(*json.loads(self._if_stopped.value))
            elif child.exitcode:
                raise SystemExit(f"The child process ended with the code {child.exitcode}.")

    def _work(self, mutants: Sequence[Mutant]) -> None:
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
        for mutant in mutants:
            self._sender.send(self._fate(mutant))

    def _fate(self, mutant: Mutant) -> Fate:
        self._allow(1, Fate("time-out", "import", True))
        try:
            self._subject.load(mutant.module, mutant.source)
        except Exception:
            return Fate("crash", "import", True)
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
        cases = self.cases.reaching(mutant)
        valid = [trial for trial in cases if not trial.case.refuse]
        if killed := self._kill(trial for trial in valid if not trial.slow):
            return killed
        # A long simulation is run only where a probe gives cause, or where no other case comes.
        probe, slow = self._differing(self.probes.reaching(mutant)), [each for each in valid if each.slow]
        if (probe or slow == valid) and (killed := self._kill(slow)):
            return killed
        for trial in (trial for trial in cases if trial.case.refuse):
            fate = Fate("accepts invalid input", trial.case.id, probe=probe)
            if self._wrong(trial, fate) is not None:
                return fate
        return Fate(probe=probe)

    def _kill(self, trials: Iterable[Trial]) -> Fate | None:
        """Recent killers go first, and extreme cases last. The search goes on until `standard` kills too."""
        fate, recent = None, {trial: rank for rank, trial in enumerate(self._killers[-12:], 1)}
        for trial in sorted(trials, key=lambda trial: (trial.case.strict_only, -recent.get(trial, 0))):
            in_standard = not trial.case.strict_only
            answer = self._wrong(trial, fate or Fate("time-out", trial.case.id, in_standard))
            if answer is not None:
                how = "crash" if isinstance(answer, Reply) else "wrong answer"
                fate = Fate(how, trial.case.id, in_standard and not trial.passes(answer, "standard"))
                if fate.standard:
                    self._killers = [*(each for each in self._killers[-12:] if each is not trial), trial]
                    break
        return fate

    def _differing(self, probes: Sequence[Trial]) -> str:
        for trial in probes[:: len(probes) // _MOST_PROBES + 1]:
            if self._wrong(trial, Fate(probe=f"{trial.case.id} (time-out)")) is not None:
                return trial.case.id
        return ""

    def _wrong(self, trial: Trial, if_stopped: Fate) -> object:
        """The mutant's answer if it fails under `strict`, or else None."""
        self._allow(0.3 + 20 * trial.seconds, if_stopped)
        answer = ask(self._subject, trial.case)
        signal.setitimer(signal.ITIMER_PROF, 0)
        return None if repr(answer) == repr(trial.answer) or trial.passes(answer) else answer

    def _allow(self, seconds: float, if_stopped: Fate) -> None:
        """The timer counts processor time, and its signal ends the process."""
        self._if_stopped.value = json.dumps(if_stopped).encode()
        signal.setitimer(signal.ITIMER_PROF, seconds)


def _received(receiver: Connection) -> Iterator[Fate]:
    with receiver, suppress(EOFError):
        while True:
            yield receiver.recv()
