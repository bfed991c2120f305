"""The help with models, quantities and correlations in the adapters that `metrounc init` writes."""

import math
import re

import pytest

from pytest_metrounc import evaluate_model
from pytest_metrounc.adapters.scaffold import adapter_text
from pytest_metrounc.checking.judge import check
from pytest_metrounc.checking.tolerances import PROFILES
from pytest_metrounc.topics import BUILT_IN
from tests.adapters.process.support import ask, started
from tests.adapters.test_scaffold import written
from tests.support import bundled

# Kragten's method needs all three helpers, and no derivative. Its cases then show any fault in one of them.
KRAGTEN = {
    "standalone": """
    x = {name: q.get("value", 0) for name, q in inputs.items()}
    low, high = {"forward": (0, 1), "backward": (-1, 0), "central": (-1, 1)}.get(step or "forward", (-.5, .5))
    def at(name, by):
        return evaluate_model(model, {**x, name: x[name] + by * standard_uncertainty(inputs[name])})
    d = [(at(name, high) - at(name, low)) / (high - low) for name in x]
    r = correlation_matrix(inputs, correlations)
    variance = sum(a * b * r[i][j] for i, a in enumerate(d) for j, b in enumerate(d))
    return {"u": math.sqrt(max(0, variance)), "value": evaluate_model(model, x)}
    """,
    "javascript": """
    const names = Object.keys(inputs);
    const x = Object.fromEntries(names.map((name) => [name, inputs[name].value ?? 0]));
    const ends = { forward: [0, 1], backward: [-1, 0], central: [-1, 1] };
    const [low, high] = ends[step ?? "forward"] ?? [-0.5, 0.5];
    const at = (name, by) =>
      evaluateModel(model, { ...x, [name]: x[name] + by * standardUncertainty(inputs[name]) });
    const d = names.map((name) => (at(name, high) - at(name, low)) / (high - low));
    const terms = correlationMatrix(names, correlations).flatMap((row, i) => row.map((r, j) => r*d[i]*d[j]));
    return { u: Math.sqrt(Math.max(0, terms.reduce((a, b) => a + b, 0))), value: evaluateModel(model, x) };
    """,
    "r": """
    x <- lapply(inputs, function(q) if (is.null(q$value)) 0 else q$value)
    f <- model_expression(model, names(inputs))
    ends <- switch(c(step, "forward")[1], forward = 0:1, backward = -1:0, central = c(-1, 1), c(-.5, .5))
    at <- function(by, i) eval(f, replace(x, i, x[[i]] + by * standard_uncertainty(inputs[[i]])))
    d <- vapply(seq_along(x), function(i) diff(sapply(ends, at, i)) / diff(ends), 0)
    list(u = sqrt(max(0, d %*% correlation_matrix(names(inputs), correlations) %*% d)), value = eval(f, x))
    """,
}
# A type of number that is not the language's plain one. Each gives the derivative by x at 2.
OWN_NUMBERS = {
    "standalone": """
    import cmath
    return {"u": evaluate_model(model, {"x": 2 + 1e-20j}, cmath).imag * 1e20}
    """,
    "javascript": """
    const dual = {
      constant: (c) => [c, 0],
      multiply: ([a, da], [b, db]) => [a * b, a * db + b * da],
      exp: ([a, da]) => [Math.exp(a), Math.exp(a) * da],
    };
    return { u: evaluateModel(model, { x: [2, 1] }, dual)[1] };
    """,
    "r": 'list(u = eval(D(model_expression(model, "x"), "x"), list(x = 2)))',
}


@pytest.fixture(scope="module", params=KRAGTEN)
def adapter(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("helpers")
    path, spec = written(request.param, folder, ["kragten", "propagate_second_order"])
    bodies = iter([KRAGTEN[request.param], OWN_NUMBERS[request.param]])
    text = re.sub(".*not written yet.*", lambda _: next(bodies), path.read_text(encoding="utf-8"))
    path.write_text(text, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LC_ALL", "C")
        process = started(spec, folder)
    with process as running:
        yield running


def cases_of(operation):
    return [each for each in bundled().cases.values() if each.operation.name == operation and not each.refuse]


def normal(**values):
    return {name: {"distribution": "normal", "value": value, "u": 1} for name, value in values.items()}


def test_the_bundled_cases_of_kragten_pass(adapter):
    results = {each.id: check(adapter, each, PROFILES["standard"]) for each in cases_of("kragten")}
    assert len(results) > 20
    assert {name: each.message for name, each in results.items() if each.outcome != "pass"} == {}


def test_every_bundled_model_has_the_value_of_the_reference(adapter):
    cases = cases_of("propagate")
    assert len(cases) > 50
    for case in cases:
        values = {name: each.get("value", 0) for name, each in case.inputs["inputs"].items()}
        for name, listed in case.inputs.get("corrections", {}).items():
            values[name] += sum(each.get("sensitivity", 1) * each.get("value", 0) for each in listed)
        exact = {name: each | {"u": 0} for name, each in normal(**values).items()}
        reply = ask(adapter, "kragten", model=case.inputs["model"], inputs=exact)
        expected = evaluate_model(case.inputs["model"], values)
        assert reply.outputs["value"] == pytest.approx(expected, rel=1e-12, abs=1e-15), case.id


@pytest.mark.parametrize(
    ("model", "values", "expected"),
    [
        ("-x**2", {"x": 3}, -9),
        ("x**3**2", {"x": 2}, 512),
        ("x**-1*4", {"x": 2}, 2),
        ("8/x*2 - 1 - 1", {"x": 2}, 6),
        ("(−x)**3 + +.5e1 - -1.", {"x": 2}, -2),
        ("atan2(x, -x) / pi", {"x": 2}, 0.75),
        ("pi * e", {"pi": 3, "e": 2}, 6),
        ("sqrt(sqrt) + negate", {"sqrt": 9, "negate": 1}, 4),
        ("lambda * Δt + if + TRUE + _a", {"lambda": 2, "Δt": 3, "if": 4, "TRUE": 5, "_a": 6}, 21),
        ("constructor + __proto__", {"constructor": 1, "__proto__": 2}, 3),
        pytest.param("+".join("x" * 500), {"x": 1}, 500, id="long"),
    ],
)
def test_the_grammar(adapter, model, values, expected):
    reply = ask(adapter, "kragten", model=model, inputs=normal(**values))
    assert reply.outputs["value"] == pytest.approx(expected, rel=1e-15)


def test_a_model_is_evaluated_over_other_numbers(adapter):
    reply = ask(adapter, "propagate_second_order", model="3 * x * exp(x)", inputs=normal(x=2))
    assert reply.outputs["u"] == pytest.approx(9 * math.exp(2), rel=1e-14)


@pytest.mark.parametrize(
    "model",
    [
        *("", "x +", "(x", "x)", "2x", "x^2", "x, x", "sqrt", "sqrt()", "sqrt(x, x)", "atan2(x)", "x(1)"),
        *("y", "T", "toString", "quit()", "exit(1)", "process.exit(1)", "x; x", "x <- 1", "x.real", "'x'"),
    ],
)
def test_anything_else_is_neither_run_nor_counted_as_a_refusal(adapter, model):
    reply = ask(adapter, "kragten", model=model, inputs=normal(x=2))
    assert (reply.status, reply.message) == ("unsupported", "the adapter cannot read this model")


@pytest.mark.parametrize(
    ("quantity", "variance"),
    [
        ({"distribution": "student_t", "u": 3, "dof": 4}, 9),
        ({"distribution": "rectangular", "half_width": 3}, 3),
        ({"distribution": "triangular", "half_width": 3}, 1.5),
        ({"distribution": "arcsine", "half_width": 3}, 4.5),
        ({"distribution": "trapezoidal", "half_width": 3, "beta": 0.5}, 1.875),
        ({"distribution": "curvilinear_trapezoid", "half_width": 3, "d": 1.5}, 3.25),
    ],
)
def test_each_distribution(adapter, quantity, variance):
    reply = ask(adapter, "kragten", model="x", inputs={"x": quantity})
    assert reply.outputs["u"] ** 2 == pytest.approx(variance, rel=1e-14)


@pytest.mark.parametrize(
    "quantity",
    [
        {"u": 1},
        {"distribution": "lognormal", "u": 1},
        {"distribution": "normal", "half_width": 1},
        {"distribution": "rectangular", "u": 1},
        {"distribution": "rectangular", "u": 1, "half_width": 1},
        {"distribution": "trapezoidal", "half_width": 1},
        {"distribution": "trapezoidal", "half_width": 1, "beta": 2},
        {"distribution": "curvilinear_trapezoid", "half_width": 1, "dof": 0.5},
        {"distribution": "curvilinear_trapezoid", "half_width": -1, "d": 0},
    ],
)
def test_a_quantity_without_a_meaning_is_unsupported(adapter, quantity):
    assert ask(adapter, "kragten", model="x", inputs={"x": quantity}).status == "unsupported"


@pytest.mark.parametrize("pairs", [["aa"], ["az"], ["ab", "ba"]])
def test_correlations_that_fit_no_matrix_are_unsupported(adapter, pairs):
    correlations = [{"first": first, "second": second, "r": 0} for first, second in pairs]
    reply = ask(adapter, "kragten", model="a + b", inputs=normal(a=0, b=0), correlations=correlations)
    assert reply.status == "unsupported"


def test_an_impossible_coefficient_is_left_for_the_software_to_refuse(adapter):
    correlations = [{"first": "b", "second": "a", "r": 3.5}]
    reply = ask(adapter, "kragten", model="a + b", inputs=normal(a=0, b=0), correlations=correlations)
    assert reply.outputs["u"] == 3


@pytest.mark.parametrize("language", KRAGTEN)
@pytest.mark.parametrize(
    ("operation", "helpers"),
    [
        ("type_a", set()),
        ("combined_uncertainty", set()),
        ("coverage_factor", {"quantity"}),
        ("propagate_second_order", {"quantity", "model"}),
        ("propagate_multivariate", {"quantity", "model", "correlations"}),
    ],
)
def test_only_the_help_that_is_needed_is_written(language, operation, helpers):
    text = adapter_text(language, [BUILT_IN[operation]], BUILT_IN, "adapter")
    assert set(re.findall(r"the adapter cannot \w+ (?:this|these) (\w+)", text)) == helpers
    assert ("Help with the inputs" in text) == bool(helpers)
