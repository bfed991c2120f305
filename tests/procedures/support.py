"""Small procedures, and software for them, without a pytest run."""

import textwrap
from functools import cache
from types import SimpleNamespace

from pytest_metrounc.adapters.python import PythonAdapter
from pytest_metrounc.cases.drawn import drawn_cases
from pytest_metrounc.cases.reader import read_procedures
from pytest_metrounc.cases.suite import Seeds
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.files.yaml_tree import parse_yaml
from pytest_metrounc.procedures.reading import read_procedure
from tests.support import ROOT

EXAMPLE = ROOT / "examples" / "thermometer"


def procedure(text):
    return read_procedure("method", parse_yaml(textwrap.dedent(text).lstrip("\n")), "lab.yaml", "CP-1")


@cache
def thermometer():
    return read_procedures(EXAMPLE / "thermometer.metrounc.yaml")[0]


@cache
def cases(method, seed=0):
    return drawn_cases(method, Seeds(seed))


def run(method, function, profile="standard", seed=0):
    adapter = PythonAdapter(SimpleNamespace(**{method.name: function}), "lab", {method.name: method}, None)
    return [check(adapter, case, PROFILES[profile]) for case in cases(method, seed)]


def script(*changes, outputs=("error.value", "error.u", "reported")):
    """The example laboratory's script, with pairs of texts replaced."""
    source, names = (EXAMPLE / "cp07.py").read_text(encoding="utf-8"), {}
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source
        source = source.replace(old, new)
    exec(source, names)

    def adapter(resolution, medium, certificate, reference, indication):
        found = names["calibrate"](reference, indication, resolution, certificate, medium == "oil")
        given = {"error.value": found["error"], "error.u": found["uc"], "error.k": found["k"]}
        given |= {"error.expanded": found["k"] * found["uc"], "reported": found["U"]}
        return {name: given[name] for name in outputs}

    return adapter
