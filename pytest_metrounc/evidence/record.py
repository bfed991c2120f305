"""record.json. Filed records must stay readable for ever, so a new field needs a new format.

A field with a default came with format 2, and a record of format 1 does not have it.
"""

import sys
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, ClassVar, Literal

from pydantic import AfterValidator, ConfigDict, Field, StrictBool, TypeAdapter

from pytest_metrounc.adapters.interface import Status
from pytest_metrounc.checking.results import Finding, Outcome
from pytest_metrounc.checking.verdicts import Verdict
from pytest_metrounc.evidence.titles import Description

FORMAT = 2


def _within_a_double(number: int) -> int:
    if abs(number) > sys.float_info.max:
        raise ValueError("the number is too large")
    return number


Count = Annotated[int, Field(strict=True, ge=0)]
Sha256 = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Time = Annotated[str, Field(pattern=r"^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z$")]
Finite = Annotated[float, Field(strict=True, allow_inf_nan=False)]
Number = Finite | Literal["Infinity", "-Infinity", "NaN"]
Answer = StrictBool | Annotated[int, Field(strict=True), AfterValidator(_within_a_double)] | Finite | str


class _Closed:
    __slots__ = ()
    __pydantic_config__: ClassVar = ConfigDict(extra="forbid", use_attribute_docstrings=True)


@dataclass(frozen=True, slots=True)
class Value(_Closed):
    """One number, verdict or label against what was expected."""

    output: str
    index: list[Count]
    """Its place in a list or table, counted from 0."""
    expected: Answer
    observed: Answer
    error: Number | None
    """Observed less expected. Null for a verdict or label, where the text NaN or Infinity is no number."""
    limit: Number
    reason: str
    """Where the limit comes from."""
    side: Literal["", "above", "below"]
    """If not empty, the observed value must lie on this side of the expected one, by more than the limit."""
    half_unit: Number
    """Of the last digit of a typed answer; otherwise 0."""
    digits: Finite | None
    """Correct significant digits, from 0 to 17; null where there are none to count."""
    finding: Finding
    size: Number | None = None
    """What the error is a part of: the value, an estimate's uncertainty or a scale. A pass does not count
    if the limit reaches both this and the expected value, unless both are 0."""


@dataclass(frozen=True, slots=True)
class Entry(_Closed):
    """The result of one planned case."""

    id: str
    operation: str
    outcome: Outcome
    origin: Literal["bundled", "user", "generated", "invariant", "procedure"] | None
    """Where the expected values come from: the suite, the user's file, the reference implementation, the
    software's own answer to a related question, or a procedure. Null for a case that never reported."""
    source: str
    """A key of suite.sources, where the source is listed there."""
    where: str
    case: dict[str, Any]
    """inputs, and expect or refuse, in the keys of the case format. An invariant also has related."""
    status: Status
    """How the software replied."""
    comparisons: list[Value]
    not_checked: list[str]
    """Expected outputs that the software left out."""
    trials: Count | None
    """For a Monte Carlo answer."""
    conventions: list[str]
    """The declared conventions that the expected values follow."""
    deviation: str
    """The reason, if the case is listed as an accepted deviation."""
    message: str
    detail: str
    hints: list[str]
    bound: dict[Literal["abs", "rel"], Finite] | None = None
    """The largest error that the deviation accepts, if it states one."""
    tags: list[str] = field(default_factory=list)

    @property
    def failing(self) -> bool:
        return self.outcome in ("fail", "error")

    @property
    def checked(self) -> bool:
        return self.outcome not in ("unsupported", "not run")


@dataclass(frozen=True, slots=True)
class Software(_Closed):
    """What was checked."""

    name: str
    version: str
    kind: str
    """The kind of adapter."""
    spec: str
    """As given to --metrounc."""
    conventions: dict[str, str]
    """The meaning of each declared convention, by name."""
    files: dict[str, Sha256]
    """The adapter, workbook and files named, hashed before any case ran."""
    notes: list[str]
    warnings: list[str]

    @property
    def title(self) -> str:
        return f"{self.name} {self.version}".strip()


@dataclass(frozen=True, slots=True)
class Laboratory(_Closed):
    """From the settings file, as the laboratory states them. What it does not state is empty."""

    laboratory: str
    intended_use: str
    reason: str
    performed_by: str
    supersedes: str


@dataclass(frozen=True, slots=True)
class Session(_Closed):
    """When and how the cases were run. Times are UTC."""

    started: Time
    finished: Time
    arguments: list[str]
    """pytest's command line."""
    profile: str
    profile_summary: str
    generate: Count
    """Fresh cases for each operation; 0 for none, and no invariants."""
    seed: Count
    cut_short: str
    """Why the run ended early, if it did."""


@dataclass(frozen=True, slots=True)
class Environment(_Closed):
    """Where the cases were run."""

    harness: str
    """The version of pytest-metrounc."""
    python: str
    platform: str
    packages: dict[str, str]


@dataclass(frozen=True, slots=True)
class Source(_Closed):
    """A publication, or another origin of cases."""

    citation: str
    doi: str


@dataclass(frozen=True, slots=True)
class Cases(_Closed):
    """The cases that were on offer."""

    version: str
    digest: Sha256 | None
    """Of the ids, inputs and expected values of all the bundled cases. Null where they were left out."""
    bundled_cases: Count
    own_cases: Count
    files: dict[str, Sha256]
    """The user's case files, the data that they read, and the deviations file."""
    sources: dict[str, Source]


@dataclass(frozen=True, slots=True)
class Extent(_Closed):
    """What was planned and run, and what was not."""

    planned: Count
    run: Count
    compared: Count
    """The number of values compared, less those that do not count."""
    narrowing: list[str]
    """The options that kept cases out."""
    deselected: list[str]
    """The ids of cases that the software could have run, but that were not planned."""
    out_of_scope: list[str]
    """The operations that the software does not offer."""
    strict_left_out: Count
    """Cases of invalid or extreme input, which only the strict profile runs."""


@dataclass(frozen=True, slots=True)
class Method(_Closed):
    """A procedure that the software offers."""

    title: str
    source: str
    """A key of suite.sources."""
    definition: dict[str, Any]
    """As it was written. Each value is text, and each mapping is {"keys": [[key, value], ...]}."""
    reports: list[str]
    """The outputs that reach the certificate."""
    seed: Count
    compared: list[str]
    """The outputs that were compared."""
    lines: dict[str, Finite | None]
    """The smallest error in each line that the run would have caught, as a fraction. Null for none."""
    unseen: list[str]
    """The branches and choices that showed in nothing that was compared."""
    advice: list[str]
    """On the method itself. It changes no verdict."""


@dataclass(frozen=True, slots=True)
class Agreement(_Closed):
    """The engine's results for the file as saved, against those stored in it, behind the mapped outputs."""

    saved_by: str
    compared: Count
    differing: Count
    first_difference: str
    """Its cell, values and cause."""


@dataclass(frozen=True, slots=True)
class Place(_Closed):
    """One place where a workbook calculates an operation."""

    operation: str
    name: str
    cases: Count
    failures: Count


@dataclass(frozen=True, slots=True)
class Sheet(_Closed):
    """Each kind of cell is given as ranges with spaces between them, such as 'B3 B10:F11'."""

    name: str
    inputs: str
    checked: str
    not_checked: str
    first_wrong: str


@dataclass(frozen=True, slots=True)
class Survivor(_Closed):
    """A seeded fault that no case would catch."""

    cell: str
    kind: str
    formula: str
    seeded: str
    changed: StrictBool
    """Whether it changed an output, though within the limits."""


@dataclass(frozen=True, slots=True)
class Strength(_Closed):
    """Faults seeded, one at a time, into the formulas behind the reported outputs."""

    seeded: Count
    caught: Count
    survivors: list[Survivor]
    problems: list[str]
    """What kept it from being measured in full."""


@dataclass(frozen=True, slots=True)
class Workbook(_Closed):
    """What the run reached in a workbook."""

    engine: str
    stored: Agreement
    stand_ins: dict[str, str]
    """The expression that stood in for each macro function. Those functions were not checked."""
    places: list[Place]
    formulas: Count
    checked: Count
    """The formulas between the inputs and the outputs that were compared."""
    not_reached: Count
    """The formulas that no other uses, and that were not checked."""
    results_not_reached: dict[str, str]
    """The first of those, each with its label."""
    sheets: list[Sheet]
    strength: Strength | None


@dataclass(frozen=True, slots=True)
class Record(_Closed):
    """One run of pytest-metrounc against one piece of software."""

    format: Literal[1, 2]
    digest: Sha256
    """SHA-256 of the record without this field, as JSON with sorted keys, no spaces and ASCII escapes."""
    verdict: Verdict
    counts: dict[Outcome, Count]
    software: Software
    settings: Laboratory
    run: Session
    environment: Environment
    suite: Cases
    scope: Extent
    causes: dict[str, str]
    """The likely cause or the pattern of an operation's failures, where one was found."""
    results: list[Entry]
    """One for each planned case, in the order of their ids."""
    procedures: dict[str, Method] = field(default_factory=dict)
    workbook: Workbook | None = field(default_factory=lambda: None)
    operations: dict[str, Description] = field(default_factory=dict)
    """All that were registered, in a metrologist's words."""


@cache
def record_type() -> TypeAdapter[Record]:
    return TypeAdapter(Record)
