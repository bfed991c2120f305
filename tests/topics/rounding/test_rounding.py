import pytest

from pytest_metrounc.reference._rounding import round_result
from pytest_metrounc.reference._validate import InvalidInput


@pytest.mark.parametrize(
    ("value", "u", "digits", "rule", "expected"),
    [
        (1.005, 0.125, 2, "half_up", (1.01, 0.13)),
        (-0.125, 0.12, 2, "half_up", (-0.13, 0.12)),
        (1.025, 0.125, 2, "half_even", (1.02, 0.12)),
        (1.015, 0.135, 2, "half_even", (1.02, 0.14)),
        (1.004, 0.07, 1, "up", (1.0, 0.07)),
        (1.005, 0.0700001, 1, "up", (1.01, 0.08)),
        (0.997, 0.1, 1, "half_up", (1.0, 0.1)),
        (1.234, 0.096, 1, "half_up", (1.2, 0.1)),
        (1.23456, 0.1, 3, "half_up", (1.235, 0.1)),
        (12345, 996, 2, "half_up", (12300, 1000)),
        (-0.001, 0.5, 1, "half_up", (0.0, 0.5)),
        (1.5e300, 1.25e-300, 2, "half_up", (1.5e300, 1.3e-300)),
        (0.1, 0.30000000000000004, 17, "up", (0.1, 0.30000000000000004)),
    ],
)
def test_the_written_decimals_are_rounded(value, u, digits, rule, expected):
    result = round_result(value=value, u=u, digits=digits, rule=rule)
    assert [repr(result.value), repr(result.u)] == [repr(float(each)) for each in expected]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"u": 0}, "u must be greater than zero"),
        ({"u": 1.7e308}, "u is too large"),
        ({"digits": 0}, "digits must be a whole number, 1 or more"),
        ({"digits": 1.5}, "digits must be a whole number"),
        ({"digits": 18}, "digits must be from 1 to 17"),
        ({"rule": "down"}, "rule must be one of half_up, half_even, up"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(InvalidInput, match=message):
        round_result(**{"value": 1, "u": 0.1, "digits": 1} | change)
