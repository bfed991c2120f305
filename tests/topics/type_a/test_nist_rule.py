"""The cancellation cases follow their rule, and their floors separate right software from wrong."""

from fractions import Fraction
from functools import reduce
from operator import add

import numpy as np
import pytest

from tests.topics import everything
from tests.topics.type_a import nist_rule

STANDARD, STRICT = 1e-4, 1e-9


def each_case(operation):
    cases = [pytest.param(*case, id=name) for name, *case in nist_rule.cases(operation)]
    return pytest.mark.parametrize(("data", "true", "floors"), cases)


def failures(answer, true, floors, fraction):
    """The outputs that miss. A mean is judged against its uncertainty, and NaN misses."""
    limits = {name: fraction * float(true["u" if name == "mean" else name]) for name in answer}
    return {
        name
        for name, got in answer.items()
        if not abs(got - float(true[name])) <= max(limits[name], floors.get(name, [0])[0])
    }


def in_turn(values):
    """A plain running sum, as in C or a spreadsheet; Python's own `sum` compensates."""
    return reduce(add, values)


def plain_two_pass(x):
    mean = in_turn(x) / len(x)
    return mean, in_turn([(each - mean) ** 2 for each in x])


def welford(x):
    mean = squares = 0
    for count, each in enumerate(x, 1):
        step = each - mean
        mean += step / count
        squares += step * (each - mean)
    return mean, squares


def one_pass(x):
    return np.mean(x), np.sum(np.square(x)) - np.sum(x) ** 2 / len(x)


def root(variance):
    return np.sqrt(variance) if variance >= 0 else np.nan


def type_a_by(method, x):
    mean, squares = method(x)
    s = root(squares / (len(x) - 1))
    return {"mean": mean, "s": s, "u": s / np.sqrt(len(x))}


def anova_by(method, groups):
    means, squares = zip(*map(method, groups), strict=True)
    n = len(groups[0])
    within, between = np.mean(squares) / (n - 1), n * method(means)[1] / (len(groups) - 1)
    with np.errstate(all="ignore"):
        return {"s_r": root(within), "s_between": root((between - within) / n), "f": between / within}


@pytest.mark.parametrize("operation", ["type_a", "anova"])
def test_the_files_are_what_the_rule_writes(operation):
    written = nist_rule.path(operation).read_text(encoding="utf-8")
    up_to_date = written == nist_rule.text(operation)
    assert up_to_date, "Run: python -m tests.topics.type_a.nist_rule"


@each_case("type_a")
def test_type_a_has_its_closed_form(data, true, floors):
    assert (true["mean"], float(true["s"])) == (Fraction(repr(data[0])), 0.1)


@each_case("anova")
def test_anova_has_its_closed_form(data, true, floors):
    assert (true["f"], float(true["s_r"])) == (len(data[0]), 0.1)


@each_case("type_a")
def test_sound_type_a_passes_strict(data, true, floors):
    for answer in everything.type_a(data), type_a_by(plain_two_pass, data), type_a_by(welford, data):
        assert not failures(answer, true, floors, STRICT)


@each_case("anova")
def test_sound_anova_passes_strict(data, true, floors):
    for answer in everything.anova(data), anova_by(plain_two_pass, data), anova_by(welford, data):
        assert not failures(answer, true, floors, STRICT)


@each_case("type_a")
def test_one_pass_type_a_fails_standard(data, true, floors):
    assert failures(type_a_by(one_pass, data), true, floors, STANDARD) >= {"s", "u"}


@each_case("anova")
def test_one_pass_anova_fails_standard(data, true, floors):
    assert "s_r" in failures(anova_by(one_pass, data), true, floors, STANDARD)


@each_case("type_a")
def test_no_floor_hides_a_wrong_divisor(data, true, floors):
    n = len(data)
    wrong = {"s": np.std(data), "u": np.std(data, ddof=1) / np.sqrt(n - 1), "mean": np.mean(data[:-1])}
    assert failures(wrong, true, floors, STANDARD) == set(wrong)


@each_case("anova")
def test_no_floor_hides_a_wrong_mean_square(data, true, floors):
    count, n = len(data), len(data[0])
    wrong = {
        "s_r": np.sqrt(np.mean(np.var(data, axis=1))),
        "s_between": np.std(np.mean(data, axis=1), ddof=1),  # The repeatability is not taken out.
        "f": everything.anova(data)["f"] * (count - 1) / count,
    }
    assert failures(wrong, true, floors, STANDARD) == set(wrong), f"{count} groups of {n}"
