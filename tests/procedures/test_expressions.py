"""The language of expressions. Expected values are worked by hand."""

import math
from random import Random

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from pytest_metrounc.procedures.compiling import compiled
from pytest_metrounc.procedures.expression import Type
from pytest_metrounc.procedures.syntax import BadExpression
from pytest_metrounc.procedures.values import EXACT, Undefined, Value, plain
from tests.topics.speed import whole

TYPES = {
    "a": Type("number"),
    "x": Type("number", 1),
    "y": Type("number", 1),
    "mode": Type("word", words=frozenset({"oil", "air"})),
    "error.u": Type("number"),
}
KNOWN = {
    "a": Value(2.5, 2.5, grade=EXACT),
    "x": [Value(each, 1, grade=EXACT) for each in (4, 1, 7)],
    "y": [Value(each, 1, grade=EXACT) for each in (1, 2)],
    "mode": Value("oil"),
    "error.u": Value(0.5),
}


def value(text):
    return plain(compiled(text, TYPES, "step", later={"after"}).value(KNOWN))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-2**2 + 2**3**2 - 8 / 4 / 2", 507),
        ("2 * x - x[2]", [7, 1, 13]),
        ("[a, 1][1] * error.u", 1.25),
        ("x[count(x)]", 7),
        (
            "[mean(x), median(x), stdev(x), sum(x, y), count(x), max(x), min(x, a, 0.5)]",
            [4, 4, 3, 15, 3, 7, 0.5],
        ),
        ("[floor(-a), ceil(-a)]", [-3, -2]),
        (
            '[round(a, 0), round(-a, 0), round(a, 0, "half_even"), round(1.005, 2), round(149, -1)]',
            [3, -3, 2, 1.01, 150],
        ),
        ('[round(0.07, 2, "up"), round(-0.071, 2, "up"), round(0.079, 2, "down")]', [0.07, -0.08, 0.07]),
        ('[round_digits(0.0996, 2), round_digits(1201, 2, "up"), round_digits(0, 2)]', [0.1, 1300, 0]),
        (
            "[text(0.05, 3), text(-0.001, 2), text(1234.5, 0), text(149, -1)]",
            ["0.050", "0.00", "1235", "150"],
        ),
        ("lookup(x, [1, 4, 5], [10, 20, 30])", [20, 10, 30]),
        ('lookup(a, [0, 3], ["low", "high"])', "low"),
        ("interpolate(x, [1, 3, 7], [0, 10, 30])", [15, 0, 30]),
        ('if(mode == "oil" and not a > 3, 1, 2)', 1),
        ("a < 1 or a ≥ 2 and a <> 2.5", False),
        ("if(a!=2.5, 1 / 0, 3)", 3),
        ("if(x > 2, x, 0)", [4, 0, 7]),
        ("min(inf, 100)", 100),
        ("line_fit(x=[0, 1, 2], y=[1, 3, 5]).slope", 2),
        ("anova(groups=[[1, 3], [5, 7]]).f", 8),
        ('coverage_factor(components=[{distribution="rectangular", half_width=a}], p=0.9).expanded', 2.25),
        ("en(x1=1, x2=0, expanded1=3, expanded2=4).satisfactory", True),
    ],
)
def test_values(text, expected):
    words = isinstance(expected[0] if isinstance(expected, list) else expected, str)
    assert value(text) == (expected if words else pytest.approx(expected, rel=1e-9))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("aa + 1", "'aa' is no input or earlier step. Did you mean 'a'?"),
        ("after * 2", "'after' is not calculated yet"),
        ("2 * error", "Name one, such as error.u"),
        ("mode == oil", 'write "oil" in quotes'),
        ('mode == "Oil"', "mode is never \"Oil\". Did you mean 'oil'?"),
        ("max(a, 0,05)", "'0,05' may be one number or two"),
        ("if(a = 1, 2, 3)", "To compare, write =="),
        ("a = 1", "To compare, write =="),
        ("1 < a < 3", "Join two comparisons with 'and'"),
        ("if(a, 1, 2)", "a is not true or false"),
        ('if(a > 1, 1, "no")', "is not a number"),
        ("AVERAGE(x)", "Did you mean 'mean'?"),
        ("round(a)", "round takes 2 or 3 arguments, not 1"),
        ('round(a, 1, "ceiling")', "is no rule for rounding"),
        ("a[1]", "a is a single value"),
        ("x[1", "Close it with ']'"),
        ('"oil', "quotation mark is still open"),
        ("a^2", "Write a power with"),
        ("type_a(observations=x)", "as in type_a(...).u"),
        ("type_a(x).u", "Write name=value"),
        ("type_a(observations=a).u", "observations is a single value"),
        ("line_fit(x=x).slope", "line_fit lacks y"),
        ("type_a(observations=x).sem", "'sem' is not an output of type_a"),
        ('propagate_distributions(model="a").u', "Monte Carlo"),
        ("__import__(a).system", "nothing here has the part"),
        ("+".join(["a"] * 200), "over 150 operations"),
        ("(" * 300 + "a" + ")" * 300, "nesting"),
        ("a" * 5000, "over the limit"),
    ],
)
def test_a_bad_expression_gets_its_cause_and_remedy(text, words):
    with pytest.raises(BadExpression) as caught:
        value(text)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x + y", "a list of 2 entries meets a list of 3"),
        ("1 / (a - 2.5)", "divides by zero"),
        ("1 / (x[2] / 10 + 0.2 - 0.3)", "divides by zero"),
        ("sqrt(-a)", "sqrt has no result for -2.5"),
        ("x[0]", "the first is"),
        ("lookup(a, [3, 4], [1, 2])", "2.5 is below the first start, 3"),
        ("lookup(a, [2, 1], [1, 2])", "do not rise"),
        ("interpolate(a, [0, 2], [1, 2])", "outside the table"),
        ("round(a, 0.5)", "whole number"),
        ("stdev([a])", "at least 2"),
    ],
)
def test_what_has_no_result_says_why(text, words):
    with pytest.raises(Undefined, match=words):
        value(text)


PIECES = [
    *[
        "a",
        "x",
        "y",
        "mode",
        "error",
        ".u",
        "0",
        "1",
        "2.5",
        "1e300",
        "inf",
        "pi",
        "+",
        "-",
        "*",
        "/",
        "**",
        "<",
        "==",
        "and",
        "or",
        "not",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        ",",
        "=",
        ".",
    ],
    '"oil"',
    '"up"',
]
FORMS = [
    *(
        "({} + {})",
        "({} * {})",
        "({} / {})",
        "({} ** {})",
        "({} - {})",
        "-{}",
        "({} < {})",
        "({} == {})",
        "not {}",
    ),
    *(
        "({} and {})",
        "if({}, {}, {})",
        "[{}, {}]",
        "{}[{}]",
        "max({}, {})",
        "min({})",
        "mean({})",
        "stdev({})",
    ),
    *(
        "sum({})",
        "median({})",
        "count({})",
        "floor({})",
        "round({}, {})",
        "round_digits({}, {})",
        "text({}, {})",
    ),
    *(
        "lookup({}, {}, {})",
        "interpolate({}, {}, {})",
        "sqrt({})",
        "log({})",
        "exp({})",
        "abs({})",
        "atan2({}, {})",
    ),
    *(
        "type_a(observations={}).u",
        "k_student(dof={}, p=0.9).k",
        "z_score(x={}, assigned={}, sigma=1).satisfactory",
    ),
]


def grown(chance, depth):
    if not depth:
        return chance.choice(
            ["a", "a", "x", "x", "y", "mode", "0", "1", "2", "1e300", "1e-300", "inf", '"oil"']
        )
    form = chance.choice(FORMS)
    return form.format(*(grown(chance, chance.randrange(depth)) for _ in range(3)))


def tried(text):
    """Whether it has a value. That value is of its type, and its own text gives it again."""
    try:
        expression = compiled(text, TYPES)
        found = plain(expression.value(KNOWN))
    except (BadExpression, Undefined):
        return False
    assert plain(compiled(expression.text, TYPES).value(KNOWN)) == found, text
    for _ in range(expression.type.rank):
        found = found[0]
    kinds = {"word": str, "printed": str, "verdict": bool}
    assert isinstance(found, kinds.get(expression.type.kind, int | float)), text
    assert found == found, text
    return True


@pytest.mark.parametrize("count", [3000, whole(100_000, slow=True)])
def test_any_text_gives_a_value_or_our_own_error(count):
    chance = Random(count)
    assert (
        sum(tried(" ".join(chance.choices(PIECES, k=chance.randint(1, 7)))) for _ in range(count))
        > count / 100
    )
    assert sum(tried(grown(chance, 3)) for _ in range(count)) > count / 10


@seed(1)
@settings(max_examples=200, database=None, deadline=None)
@given(st.text(max_size=12))
def test_any_characters_give_a_value_or_our_own_error(text):
    assert tried(f"({text})") <= tried(text) or ")" in text


@seed(2)
@settings(max_examples=200, database=None, deadline=None)
@given(st.integers(-(10**7), 10**7), st.integers(0, 3))
def test_rounding_is_that_of_the_decimals(thousandths, places):
    unit, sign = 10 ** (3 - places), math.copysign(1, thousandths)
    whole = {"down": abs(thousandths) // unit, "up": -(-abs(thousandths) // unit)}
    whole["half_up"] = (2 * abs(thousandths) + unit) // (2 * unit)
    for rule, expected in whole.items():
        assert value(f'round({thousandths / 1000}, {places}, "{rule}")') == sign * expected / 10**places
