"""The implementations of a run, and which cases each is to answer."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import pytest

from pytest_metrounc.adapters.interface import Adapter, Context
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.deviations import Deviation
from pytest_metrounc.checking.runs import Plan
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.text import sha256, shown
from pytest_metrounc.plugin.registry import Registry
from pytest_metrounc.plugin.settings import Settings

_NOT_LIVE = "Generated cases and invariants were not used: it cannot answer a new question."


@dataclass
class Implementation:
    """An implementation under test."""

    adapter: Adapter
    plan: Plan
    runnable: list[str] = field(default_factory=list)
    """The ids of all the cases that it could run under the profile, apart from generated ones."""
    deviations: dict[str, Deviation] = field(default_factory=dict)
    """By case id."""
    drawn: list[Case] = field(default_factory=list)
    """The cases of the procedures that it offers."""

    def offered(self, cases: Iterable[Case]) -> list[Case]:
        names, procedures = self.adapter.identity.operations, self.plan.reports
        return [
            case
            for case in cases
            if case.operation.name in names
            and (case.operation.reports or case.operation.name not in procedures)
        ]

    def warn(self, own: Sequence[Case], warnings: Sequence[str], procedures: Iterable[str]) -> None:
        """Somebody wrote their own cases to be run, so those that cannot be are named."""
        if missing := [name for name in procedures if name in self.plan.out_of_scope]:
            warnings = [
                *warnings,
                f"Procedures not checked, since the software does not offer them: {', '.join(missing)}.",
            ]
        if lost := [
            case.id
            for case in own
            if case.operation.name in self.plan.out_of_scope and not case.operation.reports
        ]:
            names = ", ".join(lost[:5]) + (f" and {len(lost) - 5} more" if len(lost) > 5 else "")
            warnings = [*warnings, f"Own cases not run, since their operation is not offered: {names}."]
        self.plan = replace(self.plan, warnings=(*self.plan.warnings, *warnings))

    def settle(self, planned: dict[str, str]) -> None:
        """Fix the plan, once pytest has had its say on which cases run."""
        deselected = tuple(name for name in self.runnable if name not in planned)
        self.plan = replace(self.plan, planned=planned, deselected=deselected)


def context_of(config: pytest.Config, settings: Settings, registry: Registry) -> Context:
    return Context(registry.operations, settings.spec_folder, settings.timeout, runs_apart(config, settings))


def start_implementations(
    config: pytest.Config, settings: Settings, registry: Registry
) -> list[Implementation]:
    context = context_of(config, settings, registry)
    implementations: list[Implementation] = []
    for spec in settings.specs:
        adapter = open_adapter(spec, context, registry.implementations)
        config.add_cleanup(adapter.close)
        identity = adapter.identity
        plan = Plan(
            _free_name(identity.name, [implementation.plan.name for implementation in implementations]),
            identity.version,
            adapter.kind,
            spec,
            identity.conventions,
            (*identity.notes, _NOT_LIVE) if settings.generate and not adapter.live else identity.notes,
            identity.warnings,
            {shown(path): sha256(path) for path in identity.files},
            tuple(name for name in registry.operations if name not in identity.operations),
            reports={
                name: each.reports
                for name, each in registry.procedures.items()
                if name in identity.operations
            },
        )
        implementations.append(Implementation(adapter, plan))
    return implementations


def assign_deviations(
    deviations: Sequence[Deviation], implementations: Sequence[Implementation], cases: Sequence[Case]
) -> None:
    """A deviation that matches nothing is an error: it would hide that the case it meant has gone."""
    ids = (
        {
            implementation.plan.name: [
                case.id for case in (*implementation.offered(cases), *implementation.drawn)
            ]
            for implementation in implementations
        }
        if deviations
        else {}
    )
    for deviation in deviations:
        concerned = [
            implementation
            for implementation in implementations
            if deviation.concerns(implementation.plan.name)
        ]
        if not concerned:
            name = deviation.implementation or ""
            raise UserError(
                f"no implementation in this run is named {quoted(name)}. {suggest(name, ids)}",
                place=deviation.place,
            )
        matched = [
            (each, name) for each in concerned for name in ids[each.plan.name] if deviation.matches(name)
        ]
        if not matched:
            beyond = next((case.operation.name for case in cases if deviation.matches(case.id)), None)
            near = ids[concerned[0].plan.name][:5000]
            raise UserError(
                f"the deviation {quoted(deviation.case, 120)} matches no case in scope. "
                "Remove it, or correct it. "
                + (f"The software does not offer {beyond}." if beyond else suggest(deviation.case, near)),
                place=deviation.place,
            )
        for implementation, name in matched:
            implementation.deviations.setdefault(name, deviation)


def runs_apart(config: pytest.Config, settings: Settings) -> bool:
    """A debugger needs the software in this process."""
    timed = config.getoption("metrounc_timeout") or config.getini("metrounc_timeout")
    debugged = config.getoption("usepdb", False) or config.getoption("trace", False)
    return len(settings.specs) > 1 or bool((settings.only or timed) and not debugged)


def _free_name(name: str, taken: Sequence[str]) -> str:
    """A name that fits in a node id and that no other implementation of the run has."""
    plain = re.sub(r"::+|[\x00-\x1f\x7f]+", " ", name).strip()[:200] or "implementation"
    candidates = (plain if number == 1 else f"{plain}-{number}" for number in range(1, len(taken) + 2))
    return next(candidate for candidate in candidates if candidate not in taken)
