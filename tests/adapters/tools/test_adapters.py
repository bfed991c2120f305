import subprocess
import sys
from importlib.metadata import version

import numpy as np
import pytest

from pytest_metrounc.adapters import tools
from pytest_metrounc.adapters.interface import Context, Question
from pytest_metrounc.adapters.specs import open_adapter
from pytest_metrounc.adapters.tools._refusals import refusing
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.errors import UserError
from pytest_metrounc.topics import BUILT_IN
from tests.adapters.tools import page
from tests.adapters.tools.test_page import every_tool, require_documented
from tests.support import ROOT

X = {"distribution": "normal", "value": 1, "u": 0.1}
POINTS = {"x": [1, 2, 4], "y": [1.1, 2.3, 3.6]}
SIMULATION = {"model": "a - 2*b", "inputs": {"a": X, "b": X}, "p": 0.95}


def ask(tool, operation, **inputs):
    return page.adapter(tool).ask(Question("own", BUILT_IN[operation], inputs))


@every_tool
def test_any_version_states_itself_and_has_every_operation_compared(tool):
    identity = page.adapter(tool).identity
    assert (identity.name, identity.version, identity.warnings) == (tool, version(tool), ())
    for operation in identity.operations:
        cases = [case for case in page.offered(tool) if case.operation.name == operation]
        answers = (result for case in cases for result in page.results(tool, [case]))
        not_in_every_version = tool == "scipy" and operation in ("conformance_probability", "line_fit_total")
        assert any(result.comparisons for result in answers) or not_in_every_version, operation


def test_the_registry_imports_no_tool():
    code = "import sys, pytest_metrounc.adapters.tools as t; print({*t._PACKAGES, 'numpy'} & {*sys.modules})"
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8", check=True)
    assert run.stdout.strip() == "set()"


def test_a_missing_tool_gives_the_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "GTC", None)
    with pytest.raises(UserError, match=r"^gtc: GTC is not installed.* python -m pip install GTC$"):
        tools.TOOLS["gtc"]()


@pytest.mark.parametrize("tool", ["metrolopy", "suncal"])
def test_a_simulation_repeats_and_leaves_numpys_generator_alone(tool):
    page.adapter(tool)
    np.random.seed(1)
    first = ask(tool, "propagate_distributions", **SIMULATION)
    assert np.random.random() == np.random.RandomState(1).random()
    assert first.trials == 100_000
    assert first.outputs == ask(tool, "propagate_distributions", **SIMULATION).outputs


@pytest.mark.parametrize("tool", ["gtc", "metrolopy", "suncal", "uncertainties"])
@pytest.mark.parametrize(
    "inputs",
    [
        {"model": "x +"},
        {"model": "y"},
        {"model": "__import__('os').getcwd()"},
        {"inputs": {"x": {"distribution": "normal"}}},
        {"inputs": {"x": X | {"sensitivity": 2}}},
        {"correlations": [{"first": "x", "second": "x", "r": 0.5}]},
        {"corrections": {"y": [X]}},
    ],
)
def test_a_tool_earns_no_refusal_for_input_that_it_never_saw(tool, inputs):
    assert ask(tool, "propagate", **{"model": "x", "inputs": {"x": X}} | inputs).status == "unsupported"


@pytest.mark.parametrize(
    ("tool", "operation", "inputs"),
    [
        ("gtc", "line_fit_weighted", POINTS | {"u_y": [1, 1, 1], "weights": "other"}),
        ("gtc", "inverse_prediction", POINTS | {"reading": 2, "replicates": 1.5}),
        ("gtc", "propagate_multivariate", {"models": [], "inputs": {"x": X}}),
        ("pt13528", "cochran", {"groups": [[1], [2]], "alpha": 0.05}),
        ("statsmodels", "polynomial_fit", POINTS | {"degree": 1.5}),
        ("statsmodels", "weighted_mean", {"values": [1, 2], "u": [-1, 1]}),
        ("suncal", "global_risk", {"mean": 0, "sd": 1, "u": 0.1, "upper": 2, "accept_lower": -1}),
    ],
)
def test_input_that_would_change_on_its_way_to_a_tool_is_unsupported(tool, operation, inputs):
    assert ask(tool, operation, **inputs).status == "unsupported"


def test_a_long_fit_that_settles_is_not_stopped():
    x = list(range(5000))
    u = [0.1] * len(x)
    reply = ask("suncal", "line_fit_total", x=x, y=[2 * each + (-1) ** each for each in x], u_x=u, u_y=u)
    assert reply.outputs["slope"] == pytest.approx(2, abs=1e-5)
    assert sys.getprofile() is None


def test_the_functions_in_the_manual_pass_as_they_are(tmp_path):
    manual = (ROOT / "docs/adapters.md").read_text(encoding="utf-8")
    code = manual.split("## Functions that you already have")[1].split("```")[1].removeprefix("python")
    (tmp_path / "ready.py").write_text(code, encoding="utf-8")
    adapter = open_adapter("ready.py", Context(BUILT_IN, tmp_path), {})
    cases = [case for case in page.offered("scipy") if case.operation.name in adapter.identity.operations]
    assert {case.operation.name for case in cases} == {"type_a", "robust_summary", "spearman"}
    assert {check(adapter, case, PROFILES["standard"]).outcome for case in cases} == {"pass"}


@pytest.mark.parametrize(
    ("tool", "operation", "inputs"),
    [
        ("gtc", "k_student", {"dof": 4, "p": 95}),
        ("gtc", "type_a", {"observations": [1]}),
        ("gtc", "propagate", {"model": "log(-x)", "inputs": {"x": X}}),
        ("scipy", "anova", {"groups": [[1, 2]]}),
        ("uncertainties", "combined_uncertainty", {"u": [-1]}),
    ],
)
def test_a_tools_own_rejection_is_a_refusal(tool, operation, inputs):
    require_documented(tool)
    assert ask(tool, operation, **inputs).status == "refused"


def test_an_accident_is_not_a_refusal():
    with pytest.raises(RuntimeError), refusing(RuntimeError, "invalid"):
        raise RuntimeError("numerical instability")


def test_the_strict_profile_finds_an_impossible_correlation_answered():
    require_documented("uncertainties")
    cases = [case for case in page.offered("uncertainties", "strict") if case.id.endswith("/r-above-one")]
    (result,) = page.results("uncertainties", cases, "strict")
    assert result.outcome == "fail"
    assert "u_c = 0.78" in result.message


@pytest.mark.exhaustive
def test_a_run_finds_the_arcsine_fault_and_the_deviations_file_accepts_it(lab):
    require_documented("metrolopy")
    arguments = ["--metrounc=metrolopy", "--metrounc-select=designed/type-b/arcsine/unit-half-width"]
    found = lab.run(*arguments)
    found.assert_outcomes(failed=1)
    found.stdout.fnmatch_lines(["*u *0.7071* 0.3535*", "metrolopy 1.1.1: FAIL*"])
    accepted = lab.run(*arguments, f"--metrounc-deviations={ROOT / 'examples/tools/metrolopy.yaml'}")
    accepted.assert_outcomes(xfailed=1)
