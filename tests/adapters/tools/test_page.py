"""docs/tools.md and the deviations files are true of the versions that they name."""

import builtins
import re
from decimal import Decimal
from importlib.metadata import version

import numpy as np
import pytest

from pytest_metrounc.adapters.tools import TOOLS
from pytest_metrounc.adapters.tools._endless import stopped_if_endless
from pytest_metrounc.files.numbers import half_unit
from tests.adapters.tools import page

KINDS = [kind for tool in TOOLS for kind in page.kinds(tool)]
every_tool = pytest.mark.parametrize("tool", TOOLS)
every_kind = pytest.mark.parametrize("kind", KINDS, ids=lambda kind: f"{kind.tool}-{kind.example}")


def require_documented(tool):
    """Without importing the tool: pytester would unload it afterwards, and NumPy cannot be loaded twice."""
    page.require_installed(tool)
    if version(tool) != page.documented_version(tool):
        pytest.skip(f"the page is about {tool} {page.documented_version(tool)}, not {version(tool)}")


def shows(cell, value):
    """Whether a cell gives a value, to the digits that it has."""
    if isinstance(value, bool):
        return cell == str(value)
    if cell in ("nan", "inf", "True", "False"):
        return cell == str(float(value))
    return abs(float(value) - float(cell)) <= half_unit(Decimal(cell))


def called(kind):
    imports = re.search(r"The calls follow `(.+?)`", page.section(kind.tool))[1]
    statements, _, expression = f"{imports}; {kind.call}".rpartition("; ")
    names = {}
    exec(statements, names)
    return eval(expression, names)


@pytest.mark.exhaustive
@every_tool
def test_the_failing_cases_and_the_counts_are_the_pages(tool):
    require_documented(tool)
    run = page.results(tool, page.offered(tool))
    assert page.failing(run) == page.listed(tool)
    assert page.counts_row("standard", run) in page.section(tool), f"Run: {page.REFRESH}"


@every_tool
def test_the_page_lists_the_operations(tool):
    require_documented(tool)
    operations = ", ".join(f"`{name}`" for name in sorted(page.adapter(tool).identity.operations))
    assert re.search(rf"\| `{tool}` \| \w+ \| {operations} \|", page.PAGE.read_text(encoding="utf-8"))


@every_tool
def test_the_kinds_are_the_reasons_in_the_deviations_file(tool):
    reasons = {f"{kind.kind} ({kind.label})." for kind in page.kinds(tool)}
    assert reasons == {each.reason for each in page.deviations(tool)}
    assert {kind.label for kind in page.kinds(tool)} <= {"fault", "limit", "convention"}


@every_kind
def test_an_example_is_of_its_kind_and_expects_what_the_page_says(kind):
    (reason,) = [each.reason for each in page.deviations(kind.tool) if each.matches(kind.example)]
    assert reason.startswith(kind.kind)
    case = page.bundled().cases[kind.example]
    targets = [each for expected in case.expect.values() for each in np.ravel(expected.target).tolist()]
    assert any(shows(kind.expected, each) for each in targets)
    assert kind.gives != kind.expected


@every_kind
def test_an_example_fails_through_the_adapter(kind):
    require_documented(kind.tool)
    assert page.failing(page.results(kind.tool, [page.bundled().cases[kind.example]])) == {kind.example}


@every_kind
@pytest.mark.filterwarnings("ignore")
def test_a_direct_call_gives_what_the_page_says(kind):
    require_documented(kind.tool)
    if kind.gives == "no answer":
        with pytest.raises(TimeoutError), stopped_if_endless():
            called(kind)
    elif kind.gives.endswith("Error"):
        with pytest.raises(getattr(builtins, kind.gives)):
            called(kind)
    else:
        assert shows(kind.gives, called(kind))
