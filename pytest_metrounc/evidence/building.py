"""From a finished run to the content of its record."""

import platform
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from importlib.metadata import PackageNotFoundError, version
from typing import TYPE_CHECKING, Any

from pytest_metrounc import __version__
from pytest_metrounc.checking.runs import Plan, Run, Scope
from pytest_metrounc.evidence.entries import stored
from pytest_metrounc.evidence.record import (
    FORMAT,
    Cases,
    Environment,
    Extent,
    Laboratory,
    Method,
    Session,
    Software,
    Source,
)
from pytest_metrounc.evidence.titles import Titles
from pytest_metrounc.files.plain_json import digest
from pytest_metrounc.topics import CONVENTIONS

if TYPE_CHECKING:
    from pytest_metrounc.procedures.review import Review


def document_of(
    run: Run, scope: Scope, narrowing: Sequence[str], session: Session, laboratory: Laboratory
) -> dict[str, Any]:
    """The whole record as JSON values, with its digest."""
    content = {
        "verdict": run.verdict,
        "counts": run.counts,
        "software": asdict(_software(run.plan)),
        "settings": asdict(laboratory),
        "run": asdict(session),
        "environment": asdict(_environment()),
        "suite": asdict(_cases(scope, {result.source for result in run.results})),
        "scope": asdict(_extent(run, narrowing)),
        "procedures": {name: asdict(_method(review)) for name, review in run.reviews.items()},
        "workbook": run.workbook and asdict(run.workbook),
        "operations": {
            name: asdict(each) for name, each in Titles.of(run.operations, run.by_operation).described.items()
        },
        "causes": dict(sorted(run.causes.items())),
        "results": [stored(result) for result in run.results],
    }
    return {"format": FORMAT, "digest": digest_of({"format": FORMAT} | content)} | content


def digest_of(document: Mapping[str, Any]) -> str:
    return digest({key: value for key, value in document.items() if key != "digest"})


def _software(plan: Plan) -> Software:
    conventions = {name: CONVENTIONS[name].doc for name in plan.conventions}
    notes, warnings = list(plan.notes), list(plan.warnings)
    return Software(plan.name, plan.version, plan.kind, plan.spec, conventions, plan.files, notes, warnings)


def _method(review: "Review") -> Method:
    procedure = review.procedure
    return Method(
        procedure.title,
        procedure.source,
        dict(procedure.definition),
        list(procedure.reports),
        review.seed,
        review.compared,
        review.lines,
        review.unseen,
        review.advice,
    )


def _environment() -> Environment:
    python = f"{platform.python_implementation()} {platform.python_version()}"
    packages = {name: _version(name) for name in ("pytest", "numpy", "scipy")}
    return Environment(__version__, python, platform.platform(), packages)


def _version(package: str) -> str:
    try:
        return version(package)
    except PackageNotFoundError:
        return "unknown"


def _cases(scope: Scope, cited: set[str]) -> Cases:
    sources = {short: Source(*source) for short, source in sorted(scope.sources.items()) if short in cited}
    return Cases(
        __version__, scope.suite_digest or None, scope.bundled_cases, scope.own_cases, scope.files, sources
    )


def _extent(run: Run, narrowing: Sequence[str]) -> Extent:
    return Extent(
        planned=len(run.results),
        run=len(run.results) - run.counts["not run"],
        compared=run.compared,
        narrowing=list(narrowing),
        deselected=sorted(run.plan.deselected),
        out_of_scope=sorted(run.plan.out_of_scope),
        strict_left_out=run.plan.strict_left_out,
    )
