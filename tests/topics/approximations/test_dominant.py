import math

import pytest

from pytest_metrounc.reference import InvalidInput, coverage_factor, k_dominant
from tests.generation.support import drawn
from tests.topics.approximations import oracle


def rectangles(*half_widths):
    return [{"distribution": "rectangular", "half_width": each} for each in half_widths]


@pytest.mark.parametrize("half_widths", [(2,), (1, 1), (1, 0.35), (3, 7)])
@pytest.mark.parametrize("p", [0.3, 0.6827, 0.99])
def test_it_is_exact_without_other_terms(half_widths, p):
    given = {"components": rectangles(*half_widths), "p": p}
    assert k_dominant(**given).k == pytest.approx(coverage_factor(**given).k, rel=1e-9)


@pytest.mark.parametrize("half_widths", [(1, 0.3), (10, 3), (0.7, 0.21), (50, 9, 12)])
def test_a_term_dominates_alone_on_the_limit(half_widths):
    assert k_dominant(components=rectangles(*half_widths), p=0.95).k == pytest.approx(0.95 * math.sqrt(3))


def test_the_reference_agrees_with_the_oracle_on_drawn_inputs():
    for case in drawn("k_dominant", 30):
        assert case.expect["k"].value == pytest.approx(
            float(oracle.k_dominant(**case.inputs)["k"]), rel=1e-13
        )


@pytest.mark.parametrize(("u", "place"), [(1, "most"), (0.3, "second most")])
def test_a_large_term_of_another_shape_is_refused_by_name(u, place):
    with pytest.raises(InvalidInput, match=rf"^components\[1\] contributes {place}, but is not rectangular"):
        k_dominant(components=[*rectangles(1), {"distribution": "normal", "u": u}], p=0.95)
