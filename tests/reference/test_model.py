import math
from contextlib import suppress

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pytest_metrounc.reference._expression import evaluate_model
from pytest_metrounc.reference._monte_carlo import propagate_distributions
from pytest_metrounc.reference._parser import FUNCTIONS, MAX_DEPTH, MAX_LENGTH
from pytest_metrounc.reference._propagate import propagate
from pytest_metrounc.reference._validate import InvalidInput
from tests.topics.propagation.oracle_model import model_function
from tests.topics.propagation.support import normal

SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=300)
EVERY_FUNCTION = " + ".join(
    f"{weight}*{name}({', '.join(['x', '-2'][:arity])})"
    for weight, (name, arity) in enumerate(FUNCTIONS.items(), 1)
)


@pytest.mark.parametrize(
    ("model", "expected"),
    [
        ("-x**2", -9),
        ("(-x)**2", 9),
        ("2**3**2", 512),
        ("2**-1*x", 1.5),
        ("2**-1**2", 0.5),
        ("12/x*2", 8),
        ("12/-x/2", -2),
        ("10 - x - 1", 6),
        ("1 - -+x", 4),
        ("1 − x*1e−1", 0.7),
        (" .5 +\n2.E1\t+ 010 ", 30.5),
        ("atan2(0, -x)", math.pi),
        ("pi", math.pi),
    ],
)
def test_precedence_and_spelling(model, expected):
    assert evaluate_model(model, {"x": 3}) == pytest.approx(expected, rel=1e-15)


@pytest.mark.parametrize("name", ["lambda", "None", "Δθ", "Д_1", "µ", "x̄", "_a", "pi", "exp", "e1", "inf"])
def test_any_word_can_name_an_input(name):
    assert evaluate_model(f"2*{name} + 1", {name: 3}) == 7


@pytest.mark.parametrize(
    ("model", "message"),
    [
        ("x^2", r"column 2: '\^' has no meaning here. Write a power with \*\*"),
        ("x²", r"column 2: .* with \*\*"),
        ("x·x", r"column 2: .* product with \*"),
        ("y = x", "column 3: .* right-hand side"),
        ("2x", "column 2: an operator is missing before 'x'"),
        ("x*1,5", "column 4: .* decimals with a point"),
        ("sqrt(1,5)", "column 1: sqrt takes one argument, not 2"),
        ("atan2(x)", "atan2 takes two arguments, not 1"),
        ("(x", "column 3: a bracket is still open"),
        ("x)", "column 2: this bracket closes nothing"),
        ("x +", "column 4: a value is missing before the end"),
        ("", "column 1: a value is missing"),
        ("x // 2", "column 4: a value is missing before '/'"),
        ("1 + X", "column 5: 'X' is not an input. Did you mean 'x'"),
        ("sqrt + x", r"write sqrt\(...\)"),
        ("ln(x)", "'ln' is not a function. Did you mean 'log'"),
        ("print(x)", "'print' is not a function"),
        ("x.real", "column 2: '.' has no meaning"),
        ("1e999", "outside double precision"),
        ("1e-999", "outside double precision"),
        ("1/(x - 3)", "column 2: .*division by zero"),
        ("(-x)**0.5", r"column 5: '\*\*' fails"),
        ("9**9**9**9", "too large for double precision"),
        ("x**x**x**x", "too large for double precision"),
        ("1e308*x", "too large for double precision"),
        (None, "model must be text"),
    ],
)
def test_refusal_gives_the_place_cause_and_remedy(model, message):
    with pytest.raises(InvalidInput, match=message):
        evaluate_model(model, {"x": 3})


@pytest.mark.parametrize(("before", "after"), [("(", ")"), ("abs(", ")"), ("+", ""), ("", "**1")])
def test_nesting_is_limited(before, after):
    assert evaluate_model(before * MAX_DEPTH + "2" + after * MAX_DEPTH, {}) == 2
    for depth in (MAX_DEPTH + 1, 3000):
        with pytest.raises(InvalidInput, match="nesting passes the limit"):
            evaluate_model(before * depth + "2" + after * depth, {})


def test_length_is_limited_and_a_long_sum_is_not_nesting():
    longest = "+x" * (MAX_LENGTH // 2)
    assert evaluate_model(longest, {"x": 1}) == MAX_LENGTH // 2
    with pytest.raises(InvalidInput, match=f"the limit is {MAX_LENGTH}"):
        evaluate_model(longest + " ", {"x": 1})


@pytest.mark.parametrize(
    ("x", "functions"), [(0.25, None), (0.25, vars(math)), (np.array([0.25]), np), (mpmath.mpf(0.25), mpmath)]
)
def test_any_number_type(x, functions):
    result = evaluate_model(EVERY_FUNCTION, {"x": x}, functions)
    assert type(result) is type(x)
    assert abs(result - float(model_function(EVERY_FUNCTION)({"x": 0.25}))) < 1e-13


@pytest.mark.parametrize(("module", "maker"), [("GTC", "ureal"), ("uncertainties", "ufloat")])
def test_uncertain_numbers_keep_their_uncertainty(module, maker):
    library = pytest.importorskip(module)
    functions = library if module == "GTC" else pytest.importorskip("uncertainties.umath")
    x = getattr(library, maker)(-2, 0.1)
    result = evaluate_model("x**2 + exp(x + 2)*10", {"x": x}, functions)
    assert (result.u if module == "GTC" else result.s) == pytest.approx(0.6)


def test_a_missing_function_is_named():
    assert evaluate_model("abs(x)", {"x": -1}, {}) == 1
    with pytest.raises(InvalidInput, match="functions has no 'sin'"):
        evaluate_model("sin(x)", {"x": 1}, {})


@pytest.mark.parametrize("values", [None, {"x": "1"}, {"x": None}, {"x": 10**400}])
def test_values_must_be_numbers(values):
    with pytest.raises(InvalidInput):
        evaluate_model("2*x", values)


WORDS = st.sampled_from([*"xy+-*/(),.^ 019e", "**", "pi", "1e308", *(f"{name}(" for name in FUNCTIONS)])
EXPRESSIONS = st.recursive(
    st.sampled_from(["x", "y", "0", "2", "0.5", "pi", "1e300", "1e-300"]),
    lambda inner: st.one_of(
        st.builds("{}{}{}".format, inner, st.sampled_from(["+", "-", "*", "/", "**", "*-", "**-"]), inner),
        st.builds(
            "{}({})".format, st.sampled_from(["", "-", *(f for f in FUNCTIONS if f != "atan2")]), inner
        ),
        st.builds("atan2({}, {})".format, inner, inner),
    ),
    max_leaves=8,
)


@SEEDED
@given(
    st.one_of(st.text(), st.lists(WORDS).map("".join), EXPRESSIONS, EXPRESSIONS.map("x*{}".format)),
    st.floats(allow_nan=False, allow_infinity=False),
    st.floats(0, 1e308),
)
@pytest.mark.filterwarnings("error")
def test_any_text_gives_a_result_or_a_refusal(model, x, u):
    inputs = {"x": normal(x, u, dof=4), "y": normal(0, 1)}
    with suppress(InvalidInput):
        assert math.isfinite(evaluate_model(model, {"x": x, "y": 0}))
    with suppress(InvalidInput):
        result = propagate(model=model, inputs=inputs)
        assert math.isfinite(result.u)
        assert math.isfinite(result.value)
        assert result.dof > 0
    with suppress(InvalidInput):
        result = propagate_distributions(model=model, inputs=inputs, p=0.9, trials=50, interval="shortest")
        assert all(map(math.isfinite, vars(result).values()))


@SEEDED
@given(st.lists(st.sampled_from(["+", "-", "*", "/", "**", "*-", "/-", "**-", "--"]), max_size=3))
def test_operators_group_as_in_python(operators):
    model = "-1.1" + "".join(f"{symbol}1.{index + 2}" for index, symbol in enumerate(operators))
    assert evaluate_model(model, {}) == pytest.approx(float(model_function(model)({})), abs=1e-13)


def test_numpys_numbers_keep_their_type_and_their_nan():
    x = np.float64(2)
    assert [type(evaluate_model(model, {"x": x}, np)) for model in ("x**2", "x**0.5", "2**x", "x**x")] == [
        np.float64
    ] * 4
    with np.errstate(all="ignore"):
        assert np.isnan(evaluate_model("sqrt(1 - x) + (1 - x)**0.5", {"x": x}, np))


def test_a_whole_base_reaches_a_library_as_an_integer():
    class Uncertain:
        def __rpow__(self, base):
            return repr(base)

    assert [evaluate_model(model, {"x": Uncertain()}) for model in ("2**x", "2.5**x")] == ["2", "2.5"]
