"""Records for tests, made in this process, which is quicker than running pytest."""

import json
import statistics
from dataclasses import replace
from types import SimpleNamespace

from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.results import Comparison, Result
from pytest_metrounc.checking.runs import Plan, Run, Scope
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.evidence.building import digest_of, document_of
from pytest_metrounc.evidence.laboratory import read_laboratory
from pytest_metrounc.evidence.record import Session, record_type
from pytest_metrounc.topics import BUILT_IN
from tests.support import bundled

TIME = "2026-01-02T03:04:05Z"


def result(name="own/a", observed=1.0, *, expected=1.0, limit=1e-4, operation="type_a", **more):
    case = {"id": name, "operation": operation, "inputs": {"observations": [1, 3]}}
    case |= {"expect": {"u": {"value": expected}}} | more.pop("case", {})
    value = Comparison("u", (), expected, observed, limit, "a stated limit", side=more.pop("side", ""))
    fields = {"status": "answered", "origin": "user", "comparisons": (value,)} | more
    return Result("labcalc", case, **fields)


def unanswered(name, status, message="why not", **more):
    return result(name, status=status, message=message, comparisons=(), **more)


def document(
    results,
    *,
    plan=None,
    session=None,
    details=None,
    suite="",
    narrowing=(),
    causes=None,
    unreported=(),
    operations=BUILT_IN,
):
    planned = {each.id: each.operation for each in results} | dict.fromkeys(unreported, "type_a")
    plan = replace(Plan("labcalc", "2.3", "python", "lab.py", (), (), (), {}, (), planned), **plan or {})
    standard = Session(TIME, TIME, ["--metrounc=lab.py"], "standard", PROFILES["standard"].summary, 0, 1, "")
    session = replace(standard, **session or {})
    run = Run(
        plan, {each.id: each for each in results}, session.cut_short, causes or {}, operations=operations
    )
    laboratory = replace(read_laboratory(None), **details or {})
    return json.loads(json.dumps(document_of(run, Scope((plan,), suite), narrowing, session, laboratory)))


def record(*results, **options):
    return parsed(document(results, **options))


def parsed(content):
    return record_type().validate_python(content)


def against_the_suite(profile="standard", only=None, **members):
    """The record of a run of some functions against the bundled cases, or `only` so many of them."""
    adapter = PythonAdapter(SimpleNamespace(**members), "labcalc", BUILT_IN, None)
    chosen = PROFILES[profile]
    offered = [case for case in bundled().cases.values() if case.operation.name in members]
    due = [case for case in offered if chosen.refusals or not case.strict_only]
    results = [check(adapter, case, chosen) for case in due[:only]]
    plan = {
        "out_of_scope": tuple(set(BUILT_IN) - set(members)),
        "conventions": adapter.identity.conventions,
        "strict_left_out": len(offered) - len(due),
        "deselected": tuple(case.id for case in due[len(results) :]),
    }
    session = {"profile": profile, "profile_summary": chosen.summary}
    return document(results, plan=plan, session=session, suite=bundled().digest)


def wrong_type_a(observations):
    s = statistics.pstdev(observations)
    return {"mean": statistics.fmean(observations), "s": s, "u": s / len(observations) ** 0.5}


def saved(content, folder, name="record.json", *, sealed=False):
    """`sealed` works the digest out again, as a forger would."""
    path = folder / name
    path.write_text(json.dumps(content | {"digest": digest_of(content)} if sealed else content), "utf-8")
    return path


def varied():
    """A record with every outcome, every origin and every kind of value."""
    verdict = Comparison("satisfactory", (), True, True, 0.0, "exact")
    label = Comparison("grade", (1, 0), "NaN", "NaN", 0.0, "exact")
    typed = Comparison("u", (), 0.125, 0.13, 1e-5, "a stated limit", half_unit=0.005)
    erratum = {"expect": {"u": {"value": 1.0, "printed": "1.40", "erratum": "Two digits are swapped."}}}
    related = {"related": {"inputs": {"observations": [2, 6]}, "outputs": {"u": 2.0}}}
    results = [
        result("own/pass", 1.00001, case=erratum, source="A paper", where="Table 1"),
        result("own/fail", 1.25, hints=("Look at the divisor.",)),
        result("own/nan", float("nan")),
        result("own/infinite", float("inf"), expected=float("inf"), limit=0.0),
        result("own/exact", operation="en", comparisons=(verdict, label), not_checked=("en",)),
        result("own/typed", comparisons=(typed,)),
        result("own/accepted", 2.0, deviation="Never used for two readings."),
        result("own/sampled", 1.001, limit=0.01, trials=10_000, operation="propagate_distributions"),
        result("generated/type_a/1", 3.0, origin="generated"),
        result("invariant/type_a/1", 0.5, origin="invariant", side="above", case=related),
        unanswered("own/crash", "error", "ZeroDivisionError", detail='  File "lab.py", line 3'),
        unanswered("own/refused", "refused", case={"refuse": True}),
        unanswered("own/unsupported", "unsupported", "no weights"),
    ]
    return document(
        results,
        plan={"deselected": ("own/left",), "out_of_scope": ("anova",), "conventions": ("unsigned_en",)},
        session={"generate": 1, "seed": 4711, "cut_short": "the run was interrupted"},
        details={"laboratory": "Лабораторія крутного моменту", "performed_by": "Відділ якості"},
        narrowing=["-k own"],
        causes={"type_a": "Likely cause: the standard deviation divides by n."},
        unreported=["own/never"],
    )
