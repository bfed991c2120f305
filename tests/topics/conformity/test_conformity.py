import mpmath
import pytest

from pytest_metrounc.reference._conformity import conformance_probability
from pytest_metrounc.reference._validate import InvalidInput


@pytest.mark.parametrize(
    ("lower", "upper"),
    [
        *[(-1, 2), (20, 21), (-21, -20), (30, None), (None, -30), (-1, None), (None, 1), (2, 2)],
        *[(-1e-20, 1e-20), (0.5, 0.5006), (0.5, 0.502), (3, 3.0002), (30, 30.000000001), (30, 30.0009)],
    ],
)
def test_tails_and_narrow_limits_keep_their_digits(lower, upper):
    with mpmath.workdps(250):
        low, high = mpmath.mpf(str(lower or "-inf")), mpmath.mpf(str(upper or "inf"))
        expected = float(mpmath.ncdf(high) - mpmath.ncdf(low))
    result = conformance_probability(value=0, u=1, lower=lower, upper=upper)
    assert result.probability == pytest.approx(expected, rel=1e-11, abs=0)


@pytest.mark.parametrize(("value", "probability"), [(0, 1), (1e300, 0.5), (-1e301, 0), (1e301, 0)])
def test_limits_beyond_any_float_number_of_standard_deviations(value, probability):
    assert (
        conformance_probability(value=value, u=1e-300, lower=-1e300, upper=1e300).probability == probability
    )


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"u": 1}, "Give lower, upper or both"),
        ({"u": 0, "lower": 0}, "u must be greater than zero"),
        ({"u": 1, "lower": 1, "upper": 0}, "Swap them"),
    ],
)
def test_refusals(inputs, message):
    with pytest.raises(InvalidInput, match=message):
        conformance_probability(value=0, **inputs)
