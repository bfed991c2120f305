"""The cases of a procedure, whose expected values are calculated from it."""

from collections.abc import Iterable

from pytest_metrounc.cases.case import Bound, Case, Expected, Origin, Source
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.files.yaml_tree import collector_paused
from pytest_metrounc.operations import Inputs
from pytest_metrounc.procedures.drawing import Drawn, at_random, draw, short_set
from pytest_metrounc.procedures.procedure import Calculation, Procedure
from pytest_metrounc.procedures.search import Lengths
from pytest_metrounc.procedures.values import STRAY, Undefined, leaves, plain

_LOST = "the roundings and legitimate variants of the steps before it"


@collector_paused()
def drawn_cases(
    procedure: Procedure, seeds: Seeds, lengths: Lengths | None = None, place: str = ""
) -> list[Case]:
    """`place` names one of several places in the software, which then gets cases of its own."""
    folder = "/".join(filter(None, (procedure.name, place)))
    cases = _numbered(
        procedure, f"procedure/{folder}/", draw(procedure, f"{place}{seeds.drawn}", lengths), "procedure"
    )
    fresh = at_random(procedure, f"{place} fresh {seeds.fresh}", seeds.added, lengths) if seeds.added else []
    return cases + _numbered(procedure, f"generated/{folder}/seed-{seeds.fresh}/", fresh, "generated")


def sheet_cases(procedure: Procedure) -> list[Case]:
    return _numbered(procedure, f"procedure/{procedure.name}/sheet-", short_set(procedure), "procedure")


def case_for(procedure: Procedure, name: str, inputs: Inputs, origin: Origin = "procedure") -> Case | None:
    """For inputs that were stored. None if they have no result, or are not fair."""
    try:
        calculation = procedure.calculation(inputs)
    except Undefined:
        return None
    return _case(procedure, name, Drawn(calculation), origin) if procedure.fair(calculation) else None


def _numbered(procedure: Procedure, start: str, drawn: Iterable[Drawn], origin: Origin) -> list[Case]:
    return [_case(procedure, f"{start}{number}", each, origin) for number, each in enumerate(drawn, 1)]


def _case(procedure: Procedure, name: str, drawn: Drawn, origin: Origin) -> Case:
    calculation, source = drawn.calculation, Source(procedure.source, procedure.source)
    expect = {each: expected(procedure, calculation, each) for each in procedure.comparable(calculation)}
    return Case(
        name,
        procedure,
        calculation.inputs,
        expect,
        source,
        drawn.purpose,
        "",
        (origin,),
        origin,
        procedure.place,
    )


def expected(procedure: Procedure, calculation: Calculation, name: str) -> Expected:
    """A step that is not reported need only be right to the profile's fraction of its own size."""
    output, x = procedure.output[name], plain(calculation.known[name])
    if output.exact:
        return Expected(x)
    entries = list(leaves(calculation.known[name]))
    scale, size = max(each.scale for each in entries), max(abs(each.x) for each in entries)
    lost = max(each.noise + each.jump for each in entries)
    if output.kind == "rounded":
        lost, scale = lost + STRAY * scale, 0.0
    elif "." not in name and name not in procedure.reports:
        scale = max(scale, size)
    own = not scale or all(each.scale == abs(each.x) > 0 for each in entries) or bool(output.against)
    matters = lost > 1e-9 * scale if scale else lost > 0
    return Expected(x, scale=None if own else scale, floor=Bound("abs", lost, _LOST) if matters else None)
