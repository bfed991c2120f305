"""The place of a fault, what a run could not have seen, and advice on the method."""

import math

import pytest

from pytest_metrounc.procedures.advice import advice
from pytest_metrounc.procedures.drawing import draw
from pytest_metrounc.procedures.explanation import explain
from pytest_metrounc.procedures.review import review
from tests.procedures.support import procedure, run, script, thermometer

TOTALS, CERTIFICATE = ("error.value", "error.u", "error.expanded", "reported"), ("error.value", "reported")


@pytest.mark.parametrize(
    ("old", "new", "outputs", "words"),
    [
        (
            "res / 2",
            "res",
            TOTALS,
            "the line display of error is 2.00 times too large: a full width taken as a half-width?",
        ),
        ("res / 2", "res", CERTIFICATE, "the line display of error is 2.00 times too large"),
        ("u_cert / 2", "0", ("error.expanded",), "the line calibration of error is left out"),
        (
            "stdev(ref) / math.sqrt(len(ref))",
            "stdev(ref) * 0.41",
            TOTALS,
            "the line standard of error is 8.3 % too small",
        ),
        (
            "stdev(uut) / math.sqrt(len(uut))",
            "stdev(uut)",
            TOTALS,
            "the line shown of error is s, which is not divided",
        ),
        ("0.01 if in_oil", "0.03 if in_oil", TOTALS, "the line gradient of error is wrong only where medium"),
        ("1.732", "1.7", TOTALS, "each of the lines display, gradient of error is 1.9 % too large"),
        ("int(veff)", "veff", TOTALS, "the rule for k in error: the degrees of freedom are not cut down"),
        ("0.97725", "0.975", CERTIFICATE, "the rule for k in error: k is Student's t at p = 0.95."),
        ("len(uut) - 1", "len(uut)", TOTALS, "the line shown of error has one degree of freedom too many"),
        ("rounding=ROUND_UP", "rounding='ROUND_HALF_UP'", CERTIFICATE, "is rounded to the nearest"),
        ("max(k * uc, cmc)", "k * uc", TOTALS, "the floor in reported: cmc is ignored"),
        ("else 0.06", "else 0.07", CERTIFICATE, "cmc has 0.07 where the procedure has 0.06"),
        (
            "mean(uut) - mean(ref)",
            "mean(uut) + mean(ref)",
            TOTALS,
            "the value of the line standard of error has the wrong sign",
        ),
    ],
)
def test_one_cause_is_named(old, new, outputs, words):
    found = explain(thermometer(), run(thermometer(), script(old, new, outputs=outputs)))
    assert words in found
    assert "one of these" not in found


def test_two_faults_in_one_budget_get_a_place_but_no_cause():
    found = explain(thermometer(), run(thermometer(), script("res / 2", "res", "u_cert / 2", "u_cert / 3")))
    assert found.startswith("The first output that departs is error.u")
    assert "cause" not in found


def test_a_line_that_explains_nearly_all_is_an_observation():
    found = explain(
        thermometer(), run(thermometer(), script("res / 2", "res", "u_cert / 2", "u_cert / 2.05"))
    )
    assert "follows the share of the line display: making that line larger" in found
    assert "cause" not in found


def test_a_crash_gets_its_condition():
    found = explain(thermometer(), run(thermometer(), script("uc = math", "1 / stdev(ref); uc = math")))
    assert "no result only where reference has equal entries only" in found


TWINS = """
    inputs: {a: {range: [1, 2]}, b: {range: [0.01, 9]}}
    steps:
      half: a / 2
      sum:
        lines:
          first: {distribution: rectangular, half_width: half}
          second: {u: a}
          third: {u: b}
          tiny: {u: 1e-3}
    reports: [sum.u]
"""


def twins(a, b, first=1):
    return math.sqrt((first * a / 2) ** 2 / 3 + a * a + b * b + 1e-6)


def test_lines_that_cannot_be_told_apart_are_all_named():
    method = procedure(TWINS)
    found = explain(method, run(method, lambda a, b: twins(a, b, 2)))
    assert all(words in found for words in ("cannot tell apart", "the line first", "the line second"))
    assert "the line third" not in found


def test_a_given_step_is_the_place():
    method = procedure(TWINS)
    found = explain(method, run(method, lambda a, b: {"half": a, "sum.u": twins(a, b, 2)}))
    assert found == (
        "The first output that departs is half, in 200 of 200 cases. Wherever it is wrong, it is 2.00 "
        "times too large."
    )


def test_the_smallest_error_caught_is_true_of_each_line():
    """`first` has a share of 1/13 at most, so 0.1 % of it is 0.008 % of u_c, and 0.2 % is 0.015 %."""
    method = procedure(TWINS)
    lines = review(method, 0, run(method, twins)).lines
    assert lines == {"sum.first": 0.002, "sum.second": 0.0002, "sum.third": 0.0002, "sum.tiny": None}
    for factor, caught in ((1.002, True), (0.998, True), (1.001, False)):
        results = run(method, lambda a, b, first=factor: twins(a, b, first))
        assert any(each.outcome == "fail" for each in results) == caught


def test_branches_that_never_show_are_listed():
    method = procedure(
        """
        inputs: {a: {range: [1, 2]}}
        steps: {low: 'if(a > 1.5, 0.1, 0.2)', stated: 'max(a, low) + if(a > 3, 1, 0)'}
        reports: [stated]
        """
    )
    assert sorted(review(method, 0, run(method, lambda a: a)).unseen) == [
        "An error within the limit, which is up to 0.0001 in stated.",
        "In low, a > 1.5 is false: this changes nothing that was compared.",
        "In low, a > 1.5 is true: this changes nothing that was compared.",
        "In stated, a > 3 is true: no case has this.",
        "In stated, max(a, low) gives low: no case has this.",
    ]


@pytest.mark.parametrize(
    ("budget", "words"),
    [
        ("{model: 3 * x, lines: {x: {u: a, sensitivity: 2}}}", "it is 2, where the derivative is 3."),
        ("{model: -3 * x, lines: {x: {u: a, sensitivity: 3}}, coverage: {k: 2}}", None),
        # With 2 degrees of freedom, P(|t| ≤ 2) is 2 / √6.
        ("{lines: {x: {distribution: student_t, u: a, dof: 2}}, coverage: {k: 2}}", "covers only 81.6 %"),
        ("{lines: {x: {u: a, dof: 2}}, coverage: {k: 2}}", "covers only 81.6 %"),
        ("{lines: {x: {u: a, dof: 2}}, coverage: {p: 0.95}}", None),
        # Student's k is the exact one for a single line, however near p is to 1.
        ("{lines: {x: {u: a, dof: 1}}, coverage: {p: 0.999999999}}", None),
        ("{lines: {x: {u: a, dof: 1}}, coverage: {p: 0.99999996}}", None),
        ("{lines: {x: {distribution: rectangular, half_width: a, dof: 2}}, coverage: {p: 0.95}}", None),
        ("{lines: {x: {distribution: rectangular, half_width: a}}, coverage: {k: 2}}", "1.65 would do"),
        pytest.param(
            "{lines: {x: {distribution: arcsine, half_width: a}}, coverage: {k: 1.0e+308}}",
            None,
            marks=pytest.mark.filterwarnings("ignore::RuntimeWarning"),
        ),
        # The variance of x·y at (1, 0) is u_y²·(1 + u_x²).
        (
            "{model: x * y, lines: {x: {value: 1, u: 0.75}, y: {u: a}}}",
            "by up to +25 %, mostly that of x with y",
        ),
    ],
)
def test_advice(budget, words):
    method = procedure(f"inputs: {{a: {{range: [1, 2]}}}}\nsteps: {{b: {budget}}}\nreports: [b.u]\ndraws: 5")
    found = list(advice(method, [each.calculation for each in draw(method)]))
    assert [words in each for each in found] == ([True] if words else [])


def test_a_line_is_judged_in_the_branch_where_it_shows_least():
    """In water it has 10⁻⁴ of the variance, so leaving it out moves u by half of its limit."""
    method = procedure("""
        inputs: {liquid: {choices: [water, oil]}, a: {range: [1, 2]}}
        steps:
          beta: if(liquid == "water", 0.01, 10)
          b: {model: main + beta * dt, lines: {main: {u: a}, dt: {u: 1}}}
        reports: [b.u]
        draws: 20
    """)
    results = run(method, lambda liquid, a: (a**2 + (1e-4 if liquid == "water" else 100)) ** 0.5)
    assert review(method, 0, results).lines["b.dt"] is None


def test_a_second_fault_in_other_cases_is_mentioned():
    faults = "0.01 if in_oil", "0.03 if in_oil", "rounding=ROUND_UP", "rounding='ROUND_DOWN'"
    found = explain(thermometer(), run(thermometer(), script(*faults)))
    assert "In cases where error.u agrees, a later output departs first: reported in " in found
