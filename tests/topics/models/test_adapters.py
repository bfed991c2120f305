"""The list of models through each kind of adapter, and the operations in a procedure."""

import re

import pytest

from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.topics import BUILT_IN
from tests.adapters.process.support import ask, started
from tests.adapters.test_scaffold import written
from tests.support import ROOT, metrounc

LENGTHS = {
    "javascript": "return { u: models.map((m) => m.name.length),"
    " values: models.map((m) => m.model.length) };",
    "r": "list(u = sapply(models, function(m) nchar(m$name)),"
    " values = sapply(models, function(m) nchar(m$model)))",
    "octave": "out.u = cellfun(@(m) numel(m.name), in.models);"
    " out.values = cellfun(@(m) numel(m.model), in.models);",
}
PROCEDURE = """
format: 1
procedures:
  trial:
    inputs: {x: {range: [1, 5]}}
    steps:
      pooled: "pooled_sd(s=[1, x], dof=[4, 1]).s"
      k: "k_dominant(components=[{distribution='rectangular', half_width=x}], p=0.95).k"
      second: "propagate_second_order(model='a**2', inputs={a={distribution='normal', u=x}}).u"
      sheet: "kragten(model='a**2', inputs={a={distribution='normal', value=1, u=x}}, step='backward').u"
      joint: >-
        sum(propagate_multivariate(models=[{name='y', model='a'}, {name='w', model='2*a'}],
        inputs={a={distribution='normal', u=x}}).u)
    reports: [pooled, k, second, sheet, joint]
"""


@pytest.mark.parametrize("language", LENGTHS)
def test_models_keep_their_order_in_every_language(tmp_path, language):
    path, spec = written(language, tmp_path, ["propagate_multivariate"])
    text = re.sub(".*not written yet.*", lambda _: LENGTHS[language], path.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    models = [{"name": "zzz", "model": "a"}, {"name": "10", "model": "a * 2"}, {"name": "2", "model": "-a"}]
    inputs = {"a": {"distribution": "normal", "u": 1}}
    with started(spec, tmp_path) as adapter:
        replies = [ask(adapter, "propagate_multivariate", models=models[:n], inputs=inputs) for n in (3, 1)]
    assert [each.outputs for each in replies] == [
        {"u": [3, 2, 1], "values": [1, 5, 2]},
        {"u": [3], "values": [1]},
    ]


def test_the_stored_form_opens_whole():
    (case,) = read_case_file(ROOT / "tests/frozen/cases/models.yaml", BUILT_IN).cases
    assert case.inputs["models"] == [{"name": "y", "model": "a + b"}, {"name": "1", "model": "2*a"}]


def test_each_operation_can_be_called_in_a_procedure(tmp_path):
    (tmp_path / "trial.metrounc.yaml").write_text(PROCEDURE, encoding="utf-8")
    printed = metrounc("calculate", tmp_path / "trial.metrounc.yaml", "x=4").output
    for step, value in {"pooled": "2", "k": "1.645", "second": "22.62", "sheet": "8", "joint": "12"}.items():
        assert re.search(rf"^\W*{step}\b.*\s{re.escape(value)}", printed, re.MULTILINE), printed
