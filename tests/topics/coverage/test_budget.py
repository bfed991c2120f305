import re

import pytest

from pytest_metrounc.reference import InvalidInput, coverage_factor
from tests.topics.coverage.budgets import empirical, normal, rectangular


def polygon(*arguments, **more):
    return {"components": [empirical(*arguments, **more)], "method": "convolution"}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"p": 95}, "For 95 %, write 0.95"),
        ({"p": 1}, "p must be a fraction"),
        ({"method": "fast"}, "method must be one of exact, convolution, monte_carlo"),
        ({"components": []}, "components needs at least"),
        ({"components": [normal(1), rectangular(-1)]}, "components[1].half_width cannot be negative"),
        ({"components": [normal(0), rectangular(1, sensitivity=0)]}, "are not zero"),
        ({"components": [normal(1e200, sensitivity=1e200)]}, "Use another unit"),
        ({"components": [normal(1e308)]}, "Use another unit"),
        ({"components": [empirical([0, 1], [0.5, 0.5])]}, "only the convolution method"),
        ({"seed": 1}, "belong to the monte_carlo method"),
        ({"method": "monte_carlo", "trials": 100}, "trials must be at least 295 for p = 0.95"),
        ({"method": "monte_carlo", "trials": 1000.5}, "trials must be a whole number"),
        ({"method": "monte_carlo", "seed": -1}, "seed must be a whole number"),
        (polygon([0, 1], [3, 4]), "must add up to 1, not 7"),
        (polygon([0, 1], [1.5, -0.5]), "components[0].probabilities[1] cannot be negative"),
        (polygon([0, 1], [1]), "equally long"),
        (polygon([0, 1], [0.5, 0.5], u=1), "components[0] has 'u'"),
        (polygon([0.1] * 3, [0.2, 0.7, 0.1]), "are not zero"),
    ],
)
def test_bad_input_is_refused_by_name(changes, message):
    with pytest.raises(InvalidInput, match=re.escape(message)):
        coverage_factor(**{"components": [normal(1)], "p": 0.95, **changes})


@pytest.mark.parametrize("method", ["exact", "convolution", "monte_carlo"])
@pytest.mark.parametrize("more", [{"d": 0.5}, {"d": 0}, {}])
def test_a_curvilinear_trapezoid_is_sent_to_propagate_distributions(method, more):
    components = [normal(1), {"distribution": "curvilinear_trapezoid", "half_width": 1, **more}]
    message = r"components\[1\] is a curvilinear_trapezoid.*Use propagate_distributions"
    with pytest.raises(InvalidInput, match=message):
        coverage_factor(components=components, p=0.95, method=method)
