import io
import json
import math

import numpy as np
import pytest

from pytest_metrounc import reference
from pytest_metrounc.adapters.process.server import serve_requests
from pytest_metrounc.adapters.sheets.layout import input_entries
from pytest_metrounc.cases.reader import read_case_file
from pytest_metrounc.checking.messages import describe
from pytest_metrounc.errors import UserError
from pytest_metrounc.reference import InvalidInput, kragten, propagate_multivariate, propagate_second_order
from pytest_metrounc.topics import BUILT_IN
from tests.diagnosis.support import STRICT, run, trials
from tests.generation.support import adapter, drawn
from tests.support import bundled
from tests.topics.models import independent, oracle

pytestmark = pytest.mark.filterwarnings("error")

NAMES = ["propagate_second_order", "kragten", "propagate_multivariate"]


def normal(value, u):
    return {"distribution": "normal", "value": value, "u": u}


def listed(**models):
    return [{"name": name, "model": model} for name, model in models.items()]


def outcomes(operation, function, conventions=()):
    """Of the bundled cases and some generated ones."""
    cases = [each.case for each in trials(operation) if not each.case.refuse] + drawn(operation, 10)
    return {result.outcome for result in run(operation, function, STRICT, conventions, cases)}


AB = {"a": normal(3, 0.4), "b": normal(5, 0.7)}


@pytest.mark.parametrize("name", NAMES)
def test_the_reference_agrees_with_the_oracle_on_drawn_inputs(name):
    for case in drawn(name, 12):
        for output, true in getattr(oracle, name)(**case.inputs).items():
            assert case.expect[output].value == pytest.approx(np.array(true, dtype=float), rel=1e-10)


@pytest.mark.parametrize(
    ("model", "variance"),
    [
        ("a * b", 25 * 0.16 + 9 * 0.49 + 0.16 * 0.49),
        ("a**2", 4 * 9 * 0.16 + 2 * 0.16**2),
        ("exp(a)", math.exp(6) * (0.16 + 1.5 * 0.16**2)),
        ("2 * pi", 0),
    ],
)
def test_second_order_gives_the_closed_forms(model, variance):
    assert propagate_second_order(model=model, inputs=AB).u ** 2 == pytest.approx(variance, rel=1e-14)


def test_second_derivatives_alone_pass_once_declared():
    def software(model, inputs):
        return independent.propagate_second_order(model, inputs, third=False)

    assert "fail" in outcomes("propagate_second_order", software)
    assert outcomes("propagate_second_order", software, ["second_derivatives_only"]) == {"pass"}


@pytest.mark.parametrize("step", ["backward", "central", "central_half"])
def test_a_sheet_with_another_step_passes_once_declared(step):
    def sheet(model, inputs, correlations=None):
        with np.errstate(invalid="raise"):
            return independent.kragten(model, inputs, correlations, step)

    assert "fail" in outcomes("kragten", sheet)
    assert outcomes("kragten", sheet, [f"{step}_differences"]) == {"pass", "unsupported"}


def test_a_small_central_step_passes_as_the_law_of_propagation():
    def software(model, inputs):
        narrow = {name: each | {"u": each["u"] / 100} for name, each in inputs.items()}
        return 100 * independent.kragten(model, narrow, step="central")["u"]

    cases = [bundled().cases[f"quam/a{number}/first-order"] for number in (1, 2, 3, 4, 5, 7)]
    assert {result.outcome for result in run("propagate", software, cases=cases)} == {"pass"}


def test_derivatives_fail_as_kragten_with_a_pointer():
    def software(model, inputs):
        return reference.propagate(model=model, inputs=inputs).u

    (result,) = run("kragten", software, cases=[bundled().cases["designed/kragten/quotient"]])
    assert result.outcome == "fail"
    assert "with the operation propagate." in " ".join(describe(result).split())


def test_every_uncertainty_of_a_list_may_be_rounded_up():
    (convention,) = BUILT_IN["propagate_multivariate"].conventions
    u = propagate_multivariate(models=listed(s="a + b", p="3.03 * b"), inputs=AB).u
    assert convention.restate(None, {}, {"u": list(u)}) == {"u": [0.81, 2.2]}  # from 0.806 and 2.121


def test_an_output_without_uncertainty_leaves_no_correlation():
    result = propagate_multivariate(models=listed(y="a", w="b - b"), inputs=AB)
    assert (result.u, result.correlation) == ((0.4, 0), None)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: kragten(model="a", inputs=AB, step="up"), "^step must be one of forward, backward"),
        (lambda: kragten(model="sqrt(3.1 - a)", inputs=AB), r"^The forward step moves inputs\.a to 3\.4"),
        (lambda: propagate_second_order(model="abs(a - 3)", inputs=AB), "column 1.*no derivatives"),
        (lambda: propagate_second_order(model="sin(9 * (a - 3))", inputs=AB), "negative variance"),
        (lambda: propagate_multivariate(models={"y": "a"}, inputs=AB), "^models must be a list"),
        (lambda: propagate_multivariate(models=["a"], inputs=AB), r"^models\[0\] must have the keys"),
        (lambda: propagate_multivariate(models=listed(y="a") * 2, inputs=AB), r"^models\[1\] repeats"),
        (
            lambda: propagate_multivariate(models=listed(y="a", w="2 * y"), inputs=AB),
            r"^models\[1\]: model, column 5: 'y' is not an input",
        ),
    ],
)
def test_a_refusal_names_its_place(call, message):
    with pytest.raises(InvalidInput, match=message):
        call()


@pytest.mark.parametrize("name", NAMES)
def test_extreme_numbers_give_a_finite_result_or_a_refusal(name):
    sizes, answered = [0, 5e-324, 1e-200, 1, 1e200, 1.7e308], 0
    for model in ("a + b", "a * b", "b / a", "a**b", "atan2(a, b)", "exp(a)", "log(a)", "tanh(a)"):
        given = {"models": listed(y=model, w="b")} if name == "propagate_multivariate" else {"model": model}
        for a in (normal(value, u) for value in sizes for u in sizes):
            try:
                result = getattr(reference, name)(**given, inputs=AB | {"a": a})
            except InvalidInput:
                continue
            answered += 1
            assert all(np.isfinite(each).all() for each in vars(result).values() if each), (model, a)
    assert answered > 100


def test_models_written_as_a_mapping_get_the_remedy(tmp_path):
    (tmp_path / "case.yaml").write_text(
        "format: 1\ncases:\n  - {id: a, operation: propagate_multivariate, refuse: true, "
        "inputs: {models: {y: a}, inputs: {}}}\n",
        encoding="utf-8",
    )
    with pytest.raises(UserError, match=r"models must be a list\. Write each entry as"):
        read_case_file(tmp_path / "case.yaml", BUILT_IN)


def test_names_and_models_stay_text_in_a_server_and_in_a_sheet():
    inputs = {"models": listed(NaN="Infinity", A="2 * Infinity"), "inputs": {"Infinity": normal(1, 0.5)}}
    request, replies = {"id": 1, "operation": "propagate_multivariate", "inputs": inputs}, io.BytesIO()
    software = adapter(propagate_multivariate=propagate_multivariate)
    serve_requests(software, BUILT_IN, io.BytesIO(json.dumps(request).encode() + b"\n"), replies)
    assert json.loads(replies.getvalue())["outputs"]["u"] == [0.5, 1]
    assert dict(input_entries(inputs))["models[2].name"] == "A"
