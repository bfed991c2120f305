"""docs/fault-catalogue.md, from the catalogue and the bundled cases."""

from collections.abc import Sequence

from pytest_metrounc.cases.case import Case
from pytest_metrounc.cases.suite import BUNDLED, Suite, read_folders
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.diagnosis.trial import catching, prepared
from pytest_metrounc.operations.fault import Fault
from pytest_metrounc.topics import BUILT_IN, all_faults, faults_of

INTRODUCTION = """# Catalogue of faults

A fault is a wrong calculation, such as a standard deviation that divides by n in place of n − 1. The bundled
cases catch each fault on this page. If your software has one of them, the summary can name it as the likely
cause, and give the remedy. [Faults and diagnosis](faults.md) explains how."""


def page() -> str:
    missed = _let_through(list(Suite(read_folders([BUNDLED], BUILT_IN)).cases.values()))
    accepting = sum(fault.mistake.accepts_invalid for fault in all_faults())
    lines = [
        INTRODUCTION,
        "",
        "## What `reporting` lets through",
        "",
        "The `reporting` [profile](tolerances.md) has wide limits, so it misses some faults. "
        f"Of the {len(all_faults()) - accepting} faults that give a wrong answer, these {len(missed)} pass "
        "every bundled case under it:",
        "",
        *(f"- `{fault.id}`: {_plain(fault.mistake.cause)}." for fault in missed),
        "",
        "## By operation",
        "",
        f"There are {len(all_faults())} faults in {len(BUILT_IN)} operations. "
        "The id of a fault is `operation/name`. "
        f"The {accepting} faults marked † are right for valid input, but fail to refuse invalid input.",
    ]
    for operation in BUILT_IN:
        lines += [
            "",
            f"### {operation}",
            "",
            "| Name | Cause | Remedy |",
            "|---|---|---|",
            *map(_row, faults_of(operation)),
        ]
    return "\n".join(lines) + "\n"


def _let_through(cases: Sequence[Case]) -> list[Fault]:
    trials = {operation: prepared(cases, operation) for operation in BUILT_IN}
    return [
        fault
        for fault in all_faults()
        if not fault.mistake.accepts_invalid
        and not any(catching(fault, trials[fault.operation], PROFILES["reporting"]))
    ]


def _row(fault: Fault) -> str:
    mistake = fault.mistake
    name = f"`{mistake.name}`" + " †" * mistake.accepts_invalid
    return f"| {name} | {_plain(mistake.cause)} | {_plain(mistake.remedy)} |"


def _plain(text: str) -> str:
    return "".join(f"\\{letter}" if letter in "*|<>" else letter for letter in text)
