"""The adapters that `metrounc init` writes, each on its real interpreter."""

import math
import random
import re
import shlex
import struct
import subprocess
import sys
from pathlib import Path

import pytest

from pytest_metrounc.adapters.process.command import joined
from pytest_metrounc.adapters.scaffold import LANGUAGES
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.topics import BUILT_IN
from tests import external
from tests.adapters.process.support import ask, started
from tests.support import bundled, metrounc

FOREIGN = ["javascript", "r", "octave", "standalone"]

# What a user might write in place of "not written yet", in each of those languages.
BODIES = {
    "ordinal_compose": (
        "return { result: Float64Array.from(observed) };",
        "list(result = observed)",
        "out.result = in.observed;",
        "return {'result': tuple(observed)}",
    ),
    "ordinal_calibrate": (
        "return { posterior: prior, modes_agree: likelihood.length > 1 };",
        "list(posterior = if (length(likelihood) > 1) do.call(rbind, prior) else prior,"
        " modes_agree = length(likelihood) > 1)",
        "out.modes_agree = numel(in.likelihood) > 1; out.posterior = in.prior;"
        " if out.modes_agree, out.posterior = vertcat(in.prior{:}); end",
        "return {'posterior': prior, 'modes_agree': len(likelihood) > 1}",
    ),
    "coverage_factor": (
        "return { k: components.length, u_c: components.at(-1).dof };",
        "c(k = length(components), u_c = components[[length(components)]]$dof)",
        "out.k = numel(in.components); out.u_c = in.components{end}.dof;",
        "return {'k': len(components), 'u_c': components[-1]['dof']}",
    ),
    "propagate": (
        "return { u: inputs.x_1.u, value: corrections.x_1[0].value, dof: correlations[0].r };",
        "list(u = inputs$x_1$u, value = corrections$x_1[[1]]$value, dof = correlations[[1]]$r)",
        "out.u = in.inputs.x_1.u; out.value = in.corrections.x_1{1}.value; out.dof = in.correlations{1}.r;",
        "return dict(u=inputs['x_1']['u'], value=corrections['x_1'][0]['value'], dof=correlations[0]['r'])",
    ),
    "propagate_distributions": (
        "console.log('noise'); throw new Refused(model);",
        "print('noise'); cat('more'); refuse(model)",
        "disp('noise'); x = 1, refuse(in.model);",
        "print('noise'); os.write(1, b'more'); sys.stdin.read(); raise ValueError(model)",
    ),
    "competence": (
        "return { statistic: 'repeatability', satisfactory: false };",
        "list(statistic = 'repeatability', satisfactory = FALSE)",
        "out.statistic = 'repeatability'; out.satisfactory = false;",
        "return {'statistic': 'repeatability', 'satisfactory': False}",
    ),
    "z_score": ("no_such_function();", "no_such_function()", "no_such_function();", "no_such_function()"),
    "en": (
        "return { en: undefined };",
        "list(en = NULL)",
        "out.en = sqrt(-4);",
        "return {'en': (-4) ** 0.5}",
    ),
}


def oldest_python():
    """Python 3.8 where pyenv has it, and otherwise this one. The flags -I -S hide every installed package."""
    return str(next(Path.home().glob(".pyenv/versions/3.8.*/bin/python"), sys.executable))


def written(language, folder, names):
    """The file that init writes, and the SPEC in the command that it prints."""
    if language != "standalone" and (command := LANGUAGES[language].command):
        external.program(command[0])
    if language == "r":
        found = subprocess.run(["Rscript", "-e", "library(jsonlite)"], capture_output=True).returncode == 0
        external.require(found, "R's jsonlite")
    path = folder / "O'Brien's lab" / f"lab{LANGUAGES[language].suffixes[0]}"
    path.parent.mkdir()
    printed = metrounc("init", "--language", language, "--output", path, *names).output
    _, _, spec = shlex.split(re.search("then run: (.*)", printed)[1])
    return path, re.sub("^exec:python", lambda _: "exec:" + joined([oldest_python(), "-I", "-S"]), spec)


@pytest.mark.parametrize("language", ["python", *FOREIGN])
def test_it_runs_as_written_for_every_operation(tmp_path, language):
    path, spec = written(language, tmp_path, BUILT_IN)
    cases = bundled().cases.values()
    with started(spec, tmp_path) as adapter:
        identity = adapter.identity
        examples = [
            check(adapter, each, PROFILES["strict"]) for each in cases if each.operation.name == "type_a"
        ]
        others = {each.operation.name: each for each in cases if each.operation.name != "type_a"}
        reasons = {check(adapter, each, PROFILES["strict"]).message for each in others.values()}
    assert {result.outcome for result in examples} == {"pass"}
    assert reasons == {"not written yet"}
    assert {name: set(inputs) for name, inputs in identity.operations.items()} == {
        name: set(operation.input) for name, operation in BUILT_IN.items()
    }
    files = [each for each in identity.files if each != Path(oldest_python()).resolve()]
    assert (identity.name, files, identity.warnings) == ("example-not-your-software", [path], ())
    assert "says nothing about your software" in identity.notes[0]


@pytest.fixture(scope="module", params=FOREIGN)
def adapter(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("scaffold")
    path, spec = written(request.param, folder, BODIES)
    bodies = (each[FOREIGN.index(request.param)] for each in BODIES.values())
    text = re.sub(r"\S.*not written yet.*", lambda _: next(bodies), path.read_text(encoding="utf-8"))
    path.write_text(re.sub(r"(//|#|%) (?=.*['\"]unsigned_en)", "", text), encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LC_ALL", "C")
        process = started(spec, folder)
    with process as running:
        yield running


def test_without_the_example_it_claims_nothing_and_a_convention_can_be_declared(adapter):
    identity = adapter.identity
    assert (identity.name, identity.notes, identity.conventions) == ("my-software", (), ("unsigned_en",))
    assert list(identity.operations) == list(BODIES)


DOUBLES = [each for each in struct.unpack("500d", random.Random(1).randbytes(4000)) if math.isfinite(each)]


@pytest.mark.parametrize(
    "numbers", [[], [0.1], [math.inf], [1e-20, -math.inf, 5e-324, 2**53, 1 + 2**-52, 10000000.2], DOUBLES]
)
def test_lists_keep_their_shape_and_every_digit(adapter, numbers):
    assert ask(adapter, "ordinal_compose", observed=numbers, matrix=[[1]]).outputs == {"result": numbers}


def test_nan_travels(adapter):
    reply = ask(adapter, "ordinal_compose", observed=[math.nan, 1], matrix=[[1]])
    assert repr(reply.outputs) == "{'result': [nan, 1]}"


@pytest.mark.parametrize("as_matrix", [False, True])
@pytest.mark.parametrize("table", [[[1]], [[1, 2]], [[1], [2]], [[1, 2, 3], [4, math.inf, 6]]])
def test_tables_keep_their_shape(adapter, table, as_matrix):
    reply = ask(adapter, "ordinal_calibrate", prior=table, likelihood=[[1]] * (1 + as_matrix))
    assert reply.outputs == {"posterior": table, "modes_agree": as_matrix}


def test_a_ragged_table_stays_ragged(adapter):
    table = [[1, 2], [3], []]
    assert ask(adapter, "ordinal_calibrate", prior=table, likelihood=[[1]]).outputs["posterior"] == table


@pytest.mark.parametrize("others", [[], [{"distribution": "arcsine", "half_width": 1}]])
def test_lists_of_quantities(adapter, others):
    components = [*others, {"distribution": "normal", "u": 1, "dof": math.inf}]
    reply = ask(adapter, "coverage_factor", components=components, p=0.95)
    assert reply.outputs == {"k": len(components), "u_c": math.inf}


def test_nested_inputs(adapter):
    reply = ask(
        adapter,
        "propagate",
        model="x_1 * λ",
        inputs={"λ": {"distribution": "normal"}, "x_1": {"distribution": "normal", "u": 1e-300}},
        corrections={"λ": [], "x_1": [{"distribution": "normal", "value": -0.1}]},
        correlations=[{"first": "x_1", "second": "λ", "r": 0.3}],
    )
    assert reply.outputs == {"u": 1e-300, "value": -0.1, "dof": 0.3}


def test_text_survives_printing_is_harmless_and_a_refusal_is_one(adapter):
    model = 'λ, [1]: {"a"} \\ \n100%s'
    reply = ask(adapter, "propagate_distributions", model=model, inputs={}, p=0.95)
    assert (reply.status, reply.message) == ("refused", model)


def test_labels_and_verdicts(adapter):
    reply = ask(adapter, "competence", observations1=[1], observations2=[1], expanded_max=1, u_standard=1)
    assert reply.outputs == {"statistic": "repeatability", "satisfactory": False}


def test_a_mistake_is_an_error_and_never_a_number(adapter):
    reply = ask(adapter, "z_score", x=1, assigned=1, sigma=1)
    assert reply.status == "error"
    assert "no_such_function" in reply.message
    reply = ask(adapter, "en", x1=1, x2=1, expanded1=1, expanded2=1)
    assert reply.outputs == {"en": None} or re.search("must be (a )?real number|complex", reply.message)
