"""What is special to the Python adapter that needs no package."""

import ast
import runpy
import sys

import pytest

from pytest_metrounc.adapters.process.command import joined
from pytest_metrounc.topics import BUILT_IN
from tests.adapters.process.support import ask, started
from tests.adapters.test_scaffold import written
from tests.procedures.test_running import SMALL
from tests.support import metrounc

UNWRITTEN = 'raise Unsupported("not written yet")'


def replace(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_it_has_the_grammar_of_python_3_8_and_imports_no_package(tmp_path):
    path, _ = written("standalone", tmp_path, BUILT_IN)
    nodes = list(ast.walk(ast.parse(path.read_bytes(), feature_version=(3, 8))))
    imported = {alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names}
    imported |= {node.module for node in nodes if isinstance(node, ast.ImportFrom)}
    assert "json" in imported
    assert imported <= sys.stdlib_module_names


def test_importing_it_says_how_to_run_it(tmp_path):
    path, _ = written("standalone", tmp_path, ["type_a"])
    with pytest.raises(ImportError, match="exec:python"):
        runpy.run_path(str(path))


def test_numpy_results_travel_and_an_input_that_became_required_is_unsupported(tmp_path):
    path, _ = written("standalone", tmp_path, ["critical_difference"])
    replace(path, "difference=None", "difference")
    replace(path, UNWRITTEN, "import numpy; return {'cd': numpy.float32(0.5), 'satisfactory': numpy.True_}")
    with started("exec:" + joined([sys.executable, str(path)]), tmp_path) as adapter:
        without = ask(adapter, "critical_difference", s_r=1, n1=2, n2=2)
        given = ask(adapter, "critical_difference", s_r=1, n1=2, n2=2, difference=1)
    assert (without.status, without.message) == ("unsupported", "the software requires difference")
    assert repr(given.outputs) == "{'cd': 0.5, 'satisfactory': True}"


def test_a_whole_number_in_a_model_reaches_the_software_as_it_is_written(tmp_path):
    path, spec = written("standalone", tmp_path, ["propagate"])
    probe = "type('Probe', (), {'__rpow__': lambda _, base: repr(base)})()"
    replace(path, UNWRITTEN, f"raise Unsupported(evaluate_model(model, dict(x={probe})))")
    with started(spec, tmp_path) as adapter:
        bases = [ask(adapter, "propagate", model=model, inputs={}).message for model in ("2**x", "2.0**x")]
    assert bases == ["2", "2.0"]


@pytest.mark.parametrize(("ten", "status"), [("10.0", 0), ("10.1", 1)])
def test_it_works_for_a_procedure(lab, ten, status):
    lab.write("own.metrounc.yaml", SMALL)
    path, spec = written("standalone", lab.path, ["Gauge"])
    replace(path, UNWRITTEN, f"return {{'sum': {{'value': x[0]}}, 'U': '6.0' if mode == 'a' else '{ten}'}}")
    assert lab.run(f"--metrounc={spec}", "--metrounc-no-bundled").ret == status


def test_a_python_file_is_an_ordinary_adapter_unless_asked_otherwise(tmp_path):
    assert "exec:" not in metrounc("init", "--output", tmp_path / "lab.py").output


@pytest.mark.parametrize("model", ["x**2", "2**x", "x**x"])
def test_numpys_numbers_keep_their_type(tmp_path, model):
    path, _ = written("standalone", tmp_path, ["propagate"])
    kind = "type(evaluate_model(model, dict(x=numpy.float64(2)))).__name__"
    replace(path, UNWRITTEN, f"import numpy; raise Unsupported({kind})")
    with started("exec:" + joined([sys.executable, str(path)]), tmp_path) as adapter:
        assert ask(adapter, "propagate", model=model, inputs={}).message == "float64"


def test_abs_is_found_under_the_name_magnitude(tmp_path):
    path, spec = written("standalone", tmp_path, ["propagate"])
    replace(path, UNWRITTEN, "raise Unsupported(evaluate_model(model, dict(x=-2), dict(magnitude=repr)))")
    with started(spec, tmp_path) as adapter:
        assert ask(adapter, "propagate", model="abs(x)", inputs={}).message == "-2"
