"""A scatter that comes from 1 − r² is lost in a very good fit, while summed residuals keep it."""

import pytest

from pytest_metrounc.diagnosis.trial import catching, prepared
from pytest_metrounc.generation.pending_cases import pending_cases
from tests.diagnosis.support import FAULTS, STANDARD, trials
from tests.generation.support import drawn, runner
from tests.support import bundled
from tests.topics import everything

each_operation = pytest.mark.parametrize(
    "operation", ["line_fit", "type_a_trend", "line_prediction", "inverse_prediction"]
)


@each_operation
def test_several_bundled_and_generated_cases_catch_it(operation):
    fault = FAULTS[f"{operation}/from-r-squared"]
    for cases in (trials(operation), prepared(drawn(operation, 30), operation)):
        assert len(list(catching(fault, cases, STANDARD))) >= 3


@each_operation
def test_right_software_passes_them_even_under_strict(operation):
    right = runner("strict", **{operation: getattr(everything, operation)})
    assert {right.result(each).outcome for each in pending_cases([operation], 60, seed=2)} == {"pass"}


def test_the_true_value_has_a_closed_form():
    """The residuals are (1, −2, 0, 2, −1)·10⁻⁷, so u_slope² = 10⁻¹³ / 3 / 10."""
    expected = bundled().cases["designed/line-fit/very-good-fit"].expect["u_slope"]
    assert expected.value == pytest.approx(1e-7 / 3**0.5, rel=1e-14, abs=0)
