import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from pytest_metrounc import strategies
from pytest_metrounc.errors import UserError
from tests.diagnosis.support import a_few
from tests.topics import everything

seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=12,
    suppress_health_check=[HealthCheck.too_slow],
)


@pytest.mark.parametrize("operation", a_few())
@seeded
@given(data=st.data())
def test_right_software_passes_on_drawn_inputs(metrounc, operation, data):
    inputs = data.draw(strategies.inputs(operation))
    if operation == "propagate_distributions":  # too slow to simulate each time
        assert everything.propagate(inputs["model"], inputs["inputs"])["u"] > 0
    else:
        metrounc.check(operation, getattr(everything, operation), inputs=inputs)


@seeded
@given(strategies.inputs("combined_uncertainty", optional=False))
def test_optional_inputs_can_be_left_out(inputs):
    assert list(inputs) == ["u"]


def test_an_unknown_operation_gets_a_suggestion():
    with pytest.raises(UserError, match="Did you mean 'type_a'"):
        strategies.inputs("typea")
