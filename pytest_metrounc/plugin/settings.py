"""The options of a run, from the command line or else the ini file."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import pytest

from pytest_metrounc.checking.tolerances import PROFILES, Profile
from pytest_metrounc.errors import UserError, quoted, suggest
from pytest_metrounc.files.numbers import parse_number

MAX_GENERATE = 100_000
_NEED_AN_IMPLEMENTATION = ("select", "no_bundled", "only", "deviations", "evidence", "settings", "generate")


@contextmanager
def usage_errors() -> Iterator[None]:
    """pytest shows a UsageError as its message alone."""
    try:
        yield
    except UserError as error:
        raise pytest.UsageError(str(error)) from None


@dataclass(frozen=True)
class Settings:
    specs: tuple[str, ...]
    spec_folder: Path
    select: tuple[str, ...]
    bundled: bool
    only: bool
    profile: Profile
    deviations: Path | None
    evidence: Path | None
    laboratory: Path | None
    """The settings file, with the laboratory's details."""
    generate: int
    seed: int
    timeout: float
    procedure_seed: int
    """A procedure's cases are the same in every run, unless a seed is given."""
    strength: bool = False

    @classmethod
    def of(cls, config: pytest.Config) -> Self:
        options = _Options(config)
        profile = options.value("metrounc_profile") or "standard"
        if profile not in PROFILES:
            raise UserError(
                f"{quoted(profile)} is not a profile. {suggest(profile, PROFILES)}",
                place=options.place("metrounc_profile"),
            )
        # xdist's workers must all generate the same cases, so the controller draws the seed.
        drawn = getattr(config, "workerinput", {}).get("metrounc_seed", secrets.randbelow(10**9))
        return cls(
            tuple(dict.fromkeys(options.value("metrounc"))),
            options.folder("metrounc"),
            tuple(options.value("metrounc_select")),
            not options.value("metrounc_no_bundled"),
            options.value("metrounc_only"),
            PROFILES[profile],
            options.path("metrounc_deviations"),
            options.path("metrounc_evidence"),
            options.path("metrounc_settings"),
            int(options.number("metrounc_generate", 0, MAX_GENERATE, 0)),
            int(options.number("metrounc_seed", 0, 10**15, drawn)),
            float(options.number("metrounc_timeout", 0.001, 10**6, 60.0)),
            int(options.number("metrounc_seed", 0, 10**15, 0)),
            options.value("metrounc_strength"),
        )

    def refuse_idle_options(self, config: pytest.Config) -> None:
        """An option that would have no effect is a slip."""
        for name in () if self.specs else _NEED_AN_IMPLEMENTATION:
            if config.getoption(f"metrounc_{name}"):
                raise UserError(
                    "no implementation is named, so nothing would be checked. Add --metrounc=SPEC.",
                    place=f"--metrounc-{name.replace('_', '-')}",
                )
        if config.getoption("metrounc_strength") and not any(
            each.startswith("workbook:") for each in self.specs
        ):
            raise UserError("faults are seeded only into a workbook. Remove it.", place="--metrounc-strength")
        if config.getoption("metrounc_settings") and not self.evidence:
            raise UserError("no record is written. Add --metrounc-evidence=DIR.", place="--metrounc-settings")


@dataclass(frozen=True)
class _Options:
    config: pytest.Config

    def value(self, name: str) -> Any:
        if (given := self.config.getoption(name)) == "":
            raise UserError("the value is empty. Give one after the '='.", place=self.place(name))
        try:
            return given or self.config.getini(name)
        except (TypeError, ValueError) as error:
            raise UserError(f"{error}. Write a list in brackets, and any number in quotes.") from None

    def on_command_line(self, name: str) -> bool:
        return self.config.getoption(name) is not None

    def place(self, name: str) -> str:
        return (
            "--" + name.replace("_", "-") if self.on_command_line(name) else f"{self.config.inipath}: {name}"
        )

    def folder(self, name: str) -> Path:
        """A relative path starts where it was written."""
        if self.on_command_line(name) or self.config.inipath is None:
            return self.config.invocation_params.dir
        return self.config.inipath.parent

    def path(self, name: str) -> Path | None:
        value = self.value(name)
        return self.folder(name) / Path(value).expanduser() if value else None

    def number(self, name: str, least: float, most: float, default: float) -> float:
        """An integer default asks for a whole number."""
        if (text := str(self.value(name))) == "":
            return default
        try:
            number = parse_number(text)
        except UserError as error:
            raise UserError(str(error), place=self.place(name)) from None
        whole = isinstance(default, int)
        if not least <= number <= most or (whole and number != int(number)):
            wanted = f"a {'whole ' if whole else ''}number from {least} to {most:,}"
            raise UserError(f"{quoted(text)} is out of range. Give {wanted}.", place=self.place(name))
        return number
