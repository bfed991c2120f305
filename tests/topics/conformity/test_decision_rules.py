import math
from functools import partial

import pytest
from scipy import optimize, special

from pytest_metrounc.reference import (
    InvalidInput,
    acceptance_limits,
    conformance_probability,
    decision,
    tur_guard_band,
)
from tests.topics.conformity import independent
from tests.topics.support import (
    caught_by_fewer_than_two_cases,
    not_passed,
    passes_only_if_declared,
)

TABLED = (0.9, 0.95, 0.975, 0.99, 0.999)


def test_every_fault_is_caught_twice():
    assert caught_by_fewer_than_two_cases("conformity") == []


@pytest.mark.parametrize(
    "table",
    [lambda q: round(q, 3), lambda q: round(q, 2), lambda q: 1.65 if round(q, 3) == 1.645 else q],
    ids=["1.645", "1.64", "1.65"],
)
def test_a_quantile_from_a_table_passes(table):
    def software(p, **inputs):
        tabled = p in TABLED and not inputs.get("dof", 0) % 1
        return independent.acceptance_limits(p, **inputs, table=table if tabled else float)

    assert not_passed("acceptance_limits", software) == []


def test_limits_that_allow_for_both_tails_pass_if_declared():
    def software(**inputs):
        if not {"lower", "upper", "u"} <= inputs.keys():
            return independent.acceptance_limits(**inputs)
        p, u, half = inputs["p"], inputs["u"], (inputs["upper"] - inputs["lower"]) / 2
        cdf = partial(special.stdtr, inputs["dof"]) if "dof" in inputs else special.ndtr
        wanted = p if inputs["guard"] == "acceptance" else 1 - p
        y = u * optimize.brentq(lambda z: cdf(half / u - z) - cdf(-half / u - z) - wanted, 0, half / u + 50)
        limits = {"upper": inputs["upper"] - half + y, "lower": inputs["lower"] + half - y}
        return limits | dict.fromkeys(("upper_band", "lower_band"), abs(y - half))

    passes_only_if_declared("acceptance_limits", software, "both_tails")


def test_the_exact_lognormal_passes_if_declared():
    def software(**inputs):
        if inputs.get("relative_to") == "lognormal":
            inputs["relative_u"] = math.sqrt(math.log(1 + inputs["relative_u"] ** 2))
        return independent.acceptance_limits(**inputs)

    passes_only_if_declared("acceptance_limits", software, "exact_lognormal")


@pytest.mark.parametrize(("guard", "conforms"), [("acceptance", 0.95), ("rejection", 0.05)])
def test_a_reading_on_the_acceptance_limit_has_the_stated_probability(guard, conforms):
    limit = acceptance_limits(p=0.95, guard=guard, lower=3, relative_u=0.1, relative_to="value")
    found = conformance_probability(value=limit.lower, u=0.1 * limit.lower, lower=3)
    assert found.probability == pytest.approx(conforms, rel=1e-12)
    assert (limit.upper, limit.upper_band) == (None, None)


def test_even_odds_need_no_guard_band():
    assert acceptance_limits(p=0.5, guard="acceptance", upper=3, u=1).upper == 3


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"u": 0.4}, "overlap, so nothing can be accepted"),
        ({"u": 0.1, "p": 0.05}, "p must be 0.5 or more"),
        ({"u": 0.1, "relative_to": "value"}, "either u alone"),
        ({"relative_u": 0.1}, "together with relative_to"),
        ({"relative_u": 5, "relative_to": "value"}, "not in per cent"),
        ({"relative_u": 5, "relative_to": "limit"}, "not in per cent"),
        ({"relative_u": 1e308, "relative_to": "lognormal"}, "not in per cent"),
        ({"relative_u": 0.1, "relative_to": "limit", "lower": 0}, "lower must be greater than zero"),
    ],
)
def test_refusals_of_acceptance_limits(inputs, message):
    with pytest.raises(InvalidInput, match=message):
        acceptance_limits(**{"p": 0.95, "guard": "acceptance", "lower": 1, "upper": 2} | inputs)


@pytest.mark.parametrize(
    ("value", "statement"), [(0.2, "pass"), (0.3, "conditional_pass"), (0.4, "conditional_fail")]
)
def test_a_value_on_a_boundary_as_written_gets_the_better_statement(value, statement):
    """In doubles, 0.3 − 0.1 is below 0.2."""
    assert (
        decision(value=value, expanded=0.1, guard_factor=1, rule="four_way", upper=0.3).statement == statement
    )


def test_software_that_excludes_the_boundaries_passes():
    def software(value, expanded, guard_factor, rule, lower=-math.inf, upper=math.inf):
        hair = 1e-6 * expanded
        return independent.decision(value, expanded, guard_factor, rule, lower + hair, upper - hair)

    assert not_passed("decision", software) == []


def test_software_that_rounds_the_value_to_the_second_digit_of_its_uncertainty_passes():
    def software(value, expanded, **inputs):
        return independent.decision(round(value, 1 - math.floor(math.log10(expanded))), expanded, **inputs)

    assert not_passed("decision", software) == []


@pytest.mark.parametrize("method", ["rp10", "dobbert"])
def test_a_guard_band_never_widens_the_tolerance(method):
    assert tur_guard_band(tur=10, method=method).factor == 1
